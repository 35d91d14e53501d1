"""Each page's cells are seen by the tools, and what they export is fit to read."""

import ast

from book._ext.notebooks import EXPORTS, QUOTED_MARKUP, ROOT
from rules import PAGES, for_each, require


@for_each(PAGES)
def test_jupyter_and_ruff_see_every_code_cell(page):
    """Without the right header, both pass over a notebook in silence."""
    written = QUOTED_MARKUP.sub("", page.text).count("```{code-cell}")
    is_seen = len(page.code()) == written
    if page.is_notebook:
        language = page.notebook().metadata.get("kernelspec", {}).get("language")
        is_seen = is_seen and language == "python"
    advice = "Copy `jupytext:` and `kernelspec:` from another page's front matter"
    require(is_seen, page, "Jupyter does not see its cells as Python", advice)


def definitions_in(body):
    """The functions and classes, with their methods, but not Python's own hooks."""
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            if not node.name.endswith("_"):
                yield node
            if isinstance(node, ast.ClassDef):
                yield from definitions_in(node.body)


@for_each([page for page in PAGES if page.modules])
def test_every_exported_definition_has_a_docstring(page):
    for node in definitions_in(page.parse("\n".join(page.code(*EXPORTS))).body):
        require(
            ast.get_docstring(node),
            page,
            f"{node.name} is exported, but has no docstring",
            "Give it one that makes sense in help(), away from the page",
        )


@for_each([page for page in PAGES if "export" in page.modules])
def test_only_a_value_that_shows_itself_draws_in_a_chapter(page):
    file = ROOT / f"{page.modules['export'].replace('.', '/')}.py"
    tree = ast.parse(file.read_text("utf-8"))
    drawing = {
        alias.name
        for node in tree.body
        if isinstance(node, ast.ImportFrom) and node.module.startswith("bstlib.drawing")
        for alias in node.names
    }
    for node in (x for x in tree.body if isinstance(x, ast.FunctionDef)):
        used = {x.id for x in ast.walk(node) if isinstance(x, ast.Name)}
        require(
            not used & drawing,
            page,
            f"{node.name} draws, but is exported with the mathematics",
            "Move it to a cell tagged export-figure",
        )
