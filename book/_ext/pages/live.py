"""Give the live pages what their scripts need to run the cells."""

import json
from collections.abc import Iterable

from docutils import nodes
from sphinx.application import Sphinx

from book._ext.notebooks import BOOK, Page, page_named
from book._ext.pages.browser_python import add_client
from book._ext.pages.folds import has_class, label_of
from book._static.live.needs import Cell, needs

_KINDS = {"export-figure": "export"} | {
    tag: tag for tag in ("export", "figure", "check", "example", "exercise")
}


def kind_of(tags: Iterable[str]) -> str:
    """What a cell with these tags is to the scripts."""
    return next((_KINDS[tag] for tag in tags if tag in _KINDS), "code")


def _described(box: nodes.Element) -> Cell:
    kind = kind_of(name.removeprefix("tag_") for name in box["classes"])
    code = next(box.findall(lambda node: has_class(node, "cell_input"))).astext()
    return Cell(kind, code.rstrip(), code.rstrip())


def prepare(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    if app.builder.format != "html" or not Page(BOOK, docname).traits.live:
        return
    for paragraph in list(doctree.findall(nodes.paragraph)):
        if label_of(paragraph).startswith("Exercise"):
            empty = nodes.container(classes=["cell_input"])
            box = nodes.container("", empty, classes=["cell", "tag_exercise"])
            paragraph.parent.insert(paragraph.parent.index(paragraph) + 1, box)


def add_scripts(
    app: Sphinx, pagename: str, template: str, context: object, doctree: nodes.document
) -> None:
    page = page_named(pagename)
    if page is None or not page.traits.live:
        return
    boxes = doctree.findall(nodes.container)
    cells = [_described(box) for box in boxes if has_class(box, "cell")]
    data = {
        "imports": "\n".join(page.code("remove-cell")),
        "modules": list(page.modules.values()),
        "cells": [
            {"kind": cell.kind, "original": cell.original, "needs": needed}
            for cell, needed in zip(cells, needs(cells), strict=True)
        ],
    }
    script = json.dumps(data).replace("<", r"\u003c")
    app.add_js_file(None, body=f"window.BSTLIB_PAGE = {script};")
    add_client(app)
    for name in ("cell", "saved", "live"):
        app.add_js_file(f"live/{name}.js")
    app.add_css_file("live/live.css")


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-resolved", prepare)
    app.connect("html-page-context", add_scripts)
    return {"parallel_read_safe": True}
