"""Run each check of the book against the extracted package, on both its ranges."""

import ast
import importlib
from functools import cache, partial

import pytest

from book._ext.notebooks import EXPORTS
from book._ext.statements import checks
from bstlib.support.checks import Check, Disagreement
from rules import PAGES

CHECKS = [check for page in PAGES for check in checks(page)]


def put_off(claim, scope, *, book, tests, iff=False):
    """In place of `check`, which would run the book's range at once."""
    return partial(Check, claim, scope, tests, iff)


@cache
def namespace(page):
    """The notebook's imports and checks, with its definitions taken from bstlib."""
    names = {}
    unexported = [cell for cell in page.code() if cell not in page.code(*EXPORTS)]
    for node in ast.parse("\n".join(page.code())).body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            exec(ast.unparse(node), names)
    for module in page.modules.values():
        names |= vars(importlib.import_module(module))
    names["check"] = put_off
    for node in ast.parse("\n".join(unexported)).body:
        if isinstance(node, ast.FunctionDef):
            exec(ast.unparse(node), names)
    return names


def each(chosen):
    cases = [
        pytest.param(x.page, x, id=f"{x.page.docname}:{x.function}") for x in chosen
    ]
    return pytest.mark.parametrize(("page", "check"), cases)


def run(page, check, bound):
    try:
        verdict = namespace(page)[check.function].run(bound)
    except Disagreement as failure:
        raise pytest.fail.Exception(f"{page}: {failure}", pytrace=False) from None
    assert verdict.startswith("✓")


@each(CHECKS)
def test_on_the_range_of_the_book(page, check):
    run(page, check, check.book)


@pytest.mark.larger_range
@each(check for check in CHECKS if check.tests != check.book)
def test_on_the_larger_range(page, check):
    run(page, check, check.tests)
