"""Build the explorer's page, with the answers for the paper's example built in."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import bstlib
from book._ext.notebooks import BOOK
from book._static.explorer.pair import answer

EXAMPLE = {"tableau": "6 3 4 1 5 9 / 7 8 / 2"}
# In the order in which explorer.js writes the names of a state.
STATES = [
    given | route
    for given in (EXAMPLE, {"tableau": "1 2 3 5 6 9 / 4 7 / 8", "start": "standard"})
    for route in ({}, {"r": ""}, {"r": "2"})
]


class Explorer(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        markup = (BOOK / "_static/explorer/explorer.html").read_text(encoding="utf-8")
        return [nodes.raw("", markup, format="html")]


def add_assets(app: Sphinx, pagename: str, *_: object) -> None:
    if pagename == "explorer":
        app.add_css_file("explorer/explorer.css")
        for name in ("example", "board", "explorer"):
            app.add_js_file(f"explorer/{name}.js")


def _answers() -> Iterator[tuple[str, Any]]:
    for state in STATES:

        def asked(state: dict[str, str] = state, **request: object) -> tuple[str, Any]:
            key = json.dumps([list(state.items()), request], separators=(",", ":"))
            return key, json.loads(answer(json.dumps({"state": state, **request})))

        yield (overview := asked())
        times = overview[1]["times"]
        yield from (asked(time=time) for time in range(times + 1))
        whole = times if "r" in state else 0
        yield from (asked(cell=cell, time=whole) for cell in bstlib.cells([6, 2, 1]))


def write_example(app: Sphinx) -> None:
    if app.builder.format == "html":
        script = Path(app.outdir, "_static/explorer/example.js")
        script.parent.mkdir(parents=True, exist_ok=True)
        data = json.dumps({"example": EXAMPLE, "answers": dict(_answers())})
        # A script rather than JSON, since a page opened from a file may not fetch.
        script.write_text(f"window.BSTLIB_EXPLORER = {data};\n", "utf-8")


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("explorer", Explorer)
    app.connect("builder-inited", write_example)
    app.connect("html-page-context", add_assets)
    return {"parallel_read_safe": True}
