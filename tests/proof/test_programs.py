"""The package gives what the programs proved in Lean give. Run by `make proof`."""

import json
import random
import subprocess

import pytest

import bstlib
from book._ext.lean_source import LEAN
from bstlib.chapters.computing import fastest_path
from bstlib.chapters.preliminaries.shapes import shapes_up_to
from bstlib.chapters.preliminaries.tableaux import all_fillings

ALL_TABLEAUX_UP_TO = 11
RANDOM_TABLEAUX_UP_TO = 300
ALL_FILLINGS_UP_TO = 8


def run_lean(command, text):
    program = LEAN / ".lake/build/bin/programs"
    return subprocess.run(
        [program, command], input=text, capture_output=True, text=True
    )


def ask_lean(command, questions):
    """Each question with Lean's answer. Lean refuses a tableau of the wrong kind."""
    done = run_lean(command, "".join(json.dumps(x) + "\n" for x in questions))
    assert done.returncode == 0, done.stderr
    answers = map(json.loads, done.stdout.splitlines())
    return list(zip(questions, answers, strict=True))


def rows(tableau):
    return [list(row) for row in tableau]


def random_shape(size, rng):
    """A staircase of random height, with the other cells in random columns."""
    height = rng.choice([d for d in range(1, size + 1) if d * (d + 1) // 2 <= size])
    parts = list(range(height, 0, -1))
    while spare := size - sum(parts):
        column = rng.randint(1, min(height, spare))
        parts[:column] = [part + 1 for part in parts[:column]]
    return parts


@pytest.fixture
def only_that_backend(backend, monkeypatch):
    """The compiled path may hand a tableau back to Python. Here it must not."""
    if backend == "numba":
        for step in ("spelled_word", "recover_word"):
            monkeypatch.setattr(
                fastest_path, step, lambda *_: pytest.fail("it fell back to Python")
            )


@pytest.fixture(scope="module")
def random_pairs():
    """Standard tableaux of every size, each with Lean's balanced partner."""
    rng = random.Random(1)
    sizes = range(ALL_TABLEAUX_UP_TO + 1, RANDOM_TABLEAUX_UP_TO + 1)
    shapes = [random_shape(size, rng) for size in sizes]
    shapes += [[RANDOM_TABLEAUX_UP_TO], list(range(24, 0, -1)), bstlib.trapezoid(17, 0)]
    standard = [rows(bstlib.random_standard(shape, rng)) for shape in shapes]
    return ask_lean("to-balanced", standard)


@pytest.mark.parametrize(
    ("listing", "command", "partner"),
    [
        (bstlib.balanced_tableaux, "to-standard", bstlib.to_standard),
        (bstlib.standard_tableaux, "to-balanced", bstlib.to_balanced),
    ],
    ids=["to_standard", "to_balanced"],
)
def test_every_small_tableau_has_leans_partner(
    listing, command, partner, only_that_backend
):
    shapes = [list(shape) for shape in shapes_up_to(ALL_TABLEAUX_UP_TO)]
    tableaux = []
    for shape, count in ask_lean("count", shapes):
        listed = set(listing(shape))
        assert len(listed) == count, f"the package does not list all of shape {shape}"
        tableaux += sorted(map(rows, listed))
    for tableau, by_lean in ask_lean(command, tableaux):
        assert rows(partner(tableau)) == by_lean, f"{command} of {tableau}"


def test_random_standard_tableaux_have_leans_partner(random_pairs, only_that_backend):
    for standard, by_lean in random_pairs:
        assert rows(bstlib.to_balanced(standard)) == by_lean, standard


def test_random_balanced_tableaux_have_leans_partner(random_pairs, only_that_backend):
    for balanced, by_lean in ask_lean("to-standard", [B for _, B in random_pairs]):
        assert rows(bstlib.to_standard(balanced)) == by_lean, balanced


@pytest.mark.parametrize(
    ("command", "holds"),
    [("is-balanced", bstlib.is_balanced), ("is-standard", bstlib.is_standard)],
    ids=["is_balanced", "is_standard"],
)
def test_every_small_filling_has_leans_verdict(command, holds):
    shapes = shapes_up_to(ALL_FILLINGS_UP_TO)
    verdicts = ask_lean(command, [rows(x) for s in shapes for x in all_fillings(s)])
    assert {by_lean for _, by_lean in verdicts} == {True, False}
    assert [x for x, by_lean in verdicts if holds(x) != by_lean][:5] == []


@pytest.mark.parametrize(
    ("command", "line", "cause"),
    [
        ("to-standard", "[[1,2,3],[4]]", "not balanced"),
        ("to-balanced", "[[2,1]]", "not standard"),
        ("is-balanced", "[[1],[2]]", "not a strict partition"),
        ("is-standard", "[[1,3]]", "not 1 to 2"),
        ("count", "[2,0]", "not a strict partition"),
        ("count", "4 2", "line 1"),
        ("to-nothing", "[[1]]", "usage"),
    ],
)
def test_lean_refuses_bad_input(command, line, cause):
    done = run_lean(command, line + "\n")
    assert done.returncode != 0
    assert cause in done.stderr
