"""Run each check of the book on its larger range, against the extracted package."""

import ast
import importlib
from functools import cache

import pytest

from notebooks import pages
from statements import checks


@cache
def namespace(page):
    """The notebook's imports and checks, with its definitions taken from bstlib."""
    names = {}
    for node in ast.parse("\n".join(page.code())).body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            exec(ast.unparse(node), names)
    if page.module:
        names |= vars(importlib.import_module(page.module))
    exec("\n".join(page.code("check")), names)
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
    assert check.run(check.tests).startswith("✓")
