"""The code in view is the code that runs: break it, and its own page notices."""

import ast
import json
import signal
import sys
from contextlib import contextmanager

import pytest

from book._ext.notebooks import DOCTEST, is_live, pages
from book._static.live.cells import answer
from book._static.live.needs import Cell, needs
from bstlib.support.examples import example_verdict

LIVE = [page for page in pages() if is_live(page.docname)]
# Appended to a cell, each replaces one of its functions by a broken one.
STUCK = """
def stuck(function, answers=[]):
    '''Gives its first answer to every call, or with no arguments, loses an item.'''
    from collections.abc import Iterator

    def broken(*arguments, **options):
        if not answers:
            answer = function(*arguments, **options)
            lazy = isinstance(answer, Iterator)
            answers.append((list(answer) if lazy else answer, lazy))
        answer, lazy = answers[0]
        return iter(answer) if lazy else answer if arguments else answer[:-1]

    return broken

{0} = stuck({0})
"""
RAISING = "\ndef {0}(*arguments, **options): raise RuntimeError('it was called')"


def cells_of(page):
    """The cells as the browser gets them, and whether each is in view."""
    found = []
    for cell in page.code_cells[1:]:
        tags = cell.metadata.get("tags", ["code"])
        in_view = tags[0] in ("export", "code") and "fold" not in cell.metadata
        found.append((tags[0], cell.source, in_view))
    return found + [("example", text, False) for text in DOCTEST.findall(page.text)]


def functions_in(source):
    return [x.name for x in ast.parse(source).body if isinstance(x, ast.FunctionDef)]


IN_VIEW = [
    (page, k, functions_in(source))
    for page in LIVE
    for k, (_, source, in_view) in enumerate(cells_of(page))
    if in_view and functions_in(source)
]


def outputs_after(page, k, addition, kinds):
    """The outputs of the cells of some kinds that depend on an edit, as they come."""
    cells = [
        {"kind": kind, "original": x, "source": x} for kind, x, _ in cells_of(page)
    ]
    cells[k]["source"] += addition
    asked = {"imports": page.code()[0], "module": page.module, "cells": cells}
    asked["resets"] = page.docname
    needed = json.loads(answer(json.dumps(asked), None))
    for kind in kinds:
        for m in (m for m, cell in enumerate(cells) if cell["kind"] == kind):
            outputs = []
            if k in needed[m]:
                answer(
                    json.dumps(asked | {"run": m}), lambda *x, to=outputs: to.append(x)
                )
            yield from outputs


@contextmanager
def no_endless_loop():
    """A hang shows the reader nothing, so it does not count as noticing."""
    if sys.platform == "win32":
        yield
        return
    rang = []

    def ring(*_):
        rang.append(True)
        raise KeyboardInterrupt

    before = signal.signal(signal.SIGALRM, ring)
    signal.alarm(120)
    try:
        yield
    finally:
        signal.alarm(0)
        signal.signal(signal.SIGALRM, before)
    assert not rang


@pytest.mark.parametrize(
    ("page", "k", "name"),
    [
        pytest.param(page, k, name, id=f"{page.docname}:{name}")
        for page, k, names in IN_VIEW
        for name in names
    ],
)
def test_a_broken_function_fails_a_check_or_an_example(page, k, name):
    with no_endless_loop():
        outputs = outputs_after(page, k, STUCK.format(name), ["example", "check"])
        assert any(kind == "failed" for kind, _ in outputs)


def test_a_check_that_crashes_by_itself_still_shows_its_case():
    page, k, _ = next(x for x in IN_VIEW if "hook_sizes" in x[2])
    outputs = outputs_after(page, k, "\ndef hook_sizes(shape): return []", ["check"])
    kind, text = next(outputs)
    assert kind == "failed"
    assert "fails on shape = (1)" in text
    assert "<svg" in text


def test_a_failed_example_shows_only_its_first_wrong_line():
    page, k, _ = next(x for x in IN_VIEW if "row_step" in x[2])
    wrong = cells_of(page)[k][1].replace("else c - 1", "else c")
    _, text = next(outputs_after(page, k, f"\n{wrong}", ["example"]))
    assert "<dt>as printed, line 8</dt><dd>1 -&gt; 2101 / 101 / 0</dd>" in text
    assert text.count("-&gt;") == 2


@pytest.mark.parametrize(
    ("page", "k", "names"),
    [pytest.param(*x, id=f"{x[0].docname}:{x[2][0]}") for x in IN_VIEW],
)
def test_a_figure_runs_each_cell_in_view(page, k, names):
    outputs = outputs_after(page, k, "".join(map(RAISING.format, names)), ["figure"])
    assert any("it was called" in text for _, text in outputs)


@pytest.mark.parametrize("page", LIVE, ids=lambda page: page.docname)
def test_a_check_stands_below_its_code(page):
    """Or a notebook that is run from the top would check the package's copy."""
    cells = [Cell(kind, source, source) for kind, source, _ in cells_of(page)]
    for k, needed in enumerate(needs(cells)):
        assert cells[k].kind != "check" or max(needed, default=0) <= k, cells[k].source


@pytest.mark.parametrize("page", LIVE, ids=lambda page: page.docname)
def test_a_figure_has_its_data_at_the_top(page):
    """The input ends at the first blank line. Below it no values are spelled out."""
    for source in page.code("figure"):
        given, _, rest = source.partition("\n\n")
        assert all(isinstance(x, ast.Assign) for x in ast.parse(given).body), source
        for node in ast.walk(ast.parse(rest)):
            if isinstance(node, ast.List | ast.Tuple | ast.Set) and len(node.elts) > 2:
                spelled = [ast.unparse(x).lstrip("-").isdigit() for x in node.elts]
                assert not all(spelled), ast.unparse(node)


@pytest.mark.parametrize(
    "page", [x for x in LIVE if DOCTEST.search(x.text)], ids=lambda page: page.docname
)
def test_the_examples_hold_on_both_paths(page, backend):
    for text in DOCTEST.findall(page.text):
        assert example_verdict(text).startswith("✓")
