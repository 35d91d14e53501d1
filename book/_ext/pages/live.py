"""Give the live pages what their scripts need to run the cells."""

import json
from collections.abc import Iterable

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

from book._ext.notebooks import BOOK, Page, page_named
from book._ext.pages.addresses import MOVED_PAGES
from book._ext.pages.browser_python import HAS_PYODIDE, add_client
from book._ext.pages.folds import has_class, label_of
from book._static.live.needs import Cell, needs, title_of
from bstlib.text.writing import ordinal

_logger = logging.getLogger(__name__)
_EXERCISE = "exercise-"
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


def _exercise_box(paragraph: nodes.paragraph) -> nodes.container:
    """A reader's answer is stored under the exercise's name, so it must have one."""
    names = [x for x in paragraph["ids"] if x.startswith(_EXERCISE)]
    if not names:
        advice = f"Name it in the line above, as in ({_EXERCISE}long-list)="
        _logger.warning("This exercise has no name. %s", advice, location=paragraph)
    empty = nodes.container(classes=["cell_input"])
    box = nodes.container("", empty, classes=["cell", "tag_exercise"])
    box["exercise"] = {"title": label_of(paragraph).rstrip("."), "name": "".join(names)}
    return box


def prepare(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    if app.builder.format != "html" or not Page(BOOK, docname).traits.live:
        return
    for paragraph in list(doctree.findall(nodes.paragraph)):
        if label_of(paragraph).startswith(("Exercise", "Problem")):
            place = paragraph.parent.index(paragraph) + 1
            paragraph.parent.insert(place, _exercise_box(paragraph))


def _title(cells: list[Cell], k: int) -> str:
    """What the page calls a cell, when it says which one is running."""
    kind, source, _ = cells[k]
    if kind in ("export", "code"):
        return title_of(source)
    return f"the {ordinal(sum(x.kind == kind for x in cells[: k + 1]))} {kind}"


def add_scripts(
    app: Sphinx, pagename: str, template: str, context: object, doctree: nodes.document
) -> None:
    page = page_named(pagename)
    if page is None or not page.traits.live:
        return
    boxes = [x for x in doctree.findall(nodes.container) if has_class(x, "cell")]
    cells = list(map(_described, boxes))
    labels = app.env.domains.standard_domain.anonlabels
    data = {
        "names": [pagename, *(x for x, new in MOVED_PAGES.items() if new == pagename)],
        "exercises": sorted(x for x in labels if x.startswith(_EXERCISE)),
        "imports": "\n".join(page.code("remove-cell")),
        "modules": list(page.modules.values()),
        "cells": [
            {"kind": cells[k].kind, "original": cells[k].original, "needs": needed}
            | boxes[k].get("exercise", {"title": _title(cells, k)})
            for k, needed in enumerate(needs(cells))
        ],
    }
    script = json.dumps(data).replace("<", r"\u003c")
    app.add_js_file(None, body=f"window.BSTLIB_PAGE = {script};")
    add_client(app)
    for name in ("queue", "earlier", "saved", "outputs", "cell", "shelf", "live"):
        app.add_js_file(f"live/{name}.js")
    app.add_css_file("live/live.css")


def setup(app: Sphinx) -> dict[str, bool]:
    if HAS_PYODIDE:  # or there would be buttons that can do nothing
        app.connect("doctree-resolved", prepare)
        app.connect("html-page-context", add_scripts)
    return {"parallel_read_safe": True}
