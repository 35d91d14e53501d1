"""Give the pages of Chapters 1 to 6 what their scripts need to run the cells."""

import json

from docutils import nodes
from sphinx.application import Sphinx

from book._ext.notebooks import BOOK, Page, is_live
from book._ext.pages.folds import has_class, label_of
from book._static.live.needs import Cell, needs

_KINDS = ("export", "figure", "check", "example", "exercise")


def _described(box: nodes.Element) -> Cell:
    kind = next((x for x in _KINDS if has_class(box, f"tag_{x}")), "code")
    code = next(box.findall(lambda node: has_class(node, "cell_input"))).astext()
    return Cell(kind, code.rstrip(), code.rstrip())


def prepare(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    if app.builder.format != "html" or not is_live(docname):
        return
    for paragraph in list(doctree.findall(nodes.paragraph)):
        if label_of(paragraph).startswith("Exercise"):
            empty = nodes.container(classes=["cell_input"])
            box = nodes.container("", empty, classes=["cell", "tag_exercise"])
            paragraph.parent.insert(paragraph.parent.index(paragraph) + 1, box)


def add_scripts(
    app: Sphinx, pagename: str, template: str, context: object, doctree: nodes.document
) -> None:
    page = Page(BOOK, pagename)
    if not is_live(pagename):
        return
    boxes = doctree.findall(nodes.container)
    cells = [_described(box) for box in boxes if has_class(box, "cell")]
    data = {
        "imports": "\n".join(page.code("remove-cell")),
        "module": page.module,
        "cells": [
            {"kind": cell.kind, "original": cell.original, "needs": needed}
            for cell, needed in zip(cells, needs(cells), strict=True)
        ],
    }
    script = json.dumps(data).replace("<", r"\u003c")
    app.add_js_file(None, body=f"window.BSTLIB_PAGE = {script};")
    for name in ("cell", "saved", "live"):
        app.add_js_file(f"live/{name}.js")
    app.add_css_file("live/live.css")


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-resolved", prepare)
    app.connect("html-page-context", add_scripts)
    return {"parallel_read_safe": True}
