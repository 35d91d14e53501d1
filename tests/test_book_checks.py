"""Run each check of the book on its larger range, against the extracted package."""

import ast
import importlib
from functools import cache, partial

import pytest

from book._ext.notebooks import pages
from book._ext.statements import checks
from bstlib.support.checks import Check


def put_off(claim, scope, *, book, tests, iff=False):
    """In place of `check`, which would also run the book's smaller range."""
    return partial(Check, claim, scope, tests, iff)


@cache
def namespace(page):
    """The notebook's imports and checks, with its definitions taken from bstlib."""
    names = {}
    unexported = [cell for cell in page.code() if cell not in page.code("export")]
    for node in ast.parse("\n".join(page.code())).body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            exec(ast.unparse(node), names)
    if page.module:
        names |= vars(importlib.import_module(page.module))
    names["check"] = put_off
    for node in ast.parse("\n".join(unexported)).body:
        if isinstance(node, ast.FunctionDef):
            exec(ast.unparse(node), names)
    return names


@pytest.mark.parametrize(
    ("page", "name"),
    [
        pytest.param(page, check.function, id=f"{page.docname}:{check.function}")
        for page in pages()
        for check in checks(page)
    ],
)
def test_on_the_larger_range(page, name):
    check = namespace(page)[name]
    assert check.cases.__doc__, "say what is compared with what"
    assert check.run(check.tests).startswith("✓")
