"""Build the explorer: its example, and if npm has fetched Pyodide, its Python."""

import json
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from notebooks import BOOK, ROOT

EXAMPLE = {"text": "6 3 4 1 5 9 / 7 8 / 2", "start": "balanced", "r": "2"}
PYODIDE = ROOT / "node_modules" / "pyodide"


class Explorer(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        markup = Path(__file__).with_suffix(".html").read_text(encoding="utf-8")
        return [nodes.raw("", markup, format="html")]


def add_assets(app: Sphinx, pagename: str, *_: object) -> None:
    if pagename == "explorer":
        app.add_css_file("explorer/explorer.css")
        app.add_js_file("explorer/example.js")
        app.add_js_file("explorer/explorer.js")


def install_python(folder: Path) -> str | None:
    """Put Pyodide and the wheel in the folder, and return the wheel's name."""
    if not PYODIDE.is_dir():
        return None
    unused = shutil.ignore_patterns("*.html", "*.map", "*.d.ts")
    shutil.copytree(PYODIDE, folder / "pyodide", ignore=unused, dirs_exist_ok=True)
    for old in folder.glob("*.whl"):
        old.unlink()
    command = ["build", "--wheel", "--no-isolation", "--outdir", str(folder), str(ROOT)]
    subprocess.run([sys.executable, "-m", *command], check=True, capture_output=True)
    return next(folder.glob("*.whl")).name


def write_data(app: Sphinx) -> None:
    if app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static", "explorer")
    folder.mkdir(parents=True, exist_ok=True)
    explore = runpy.run_path(str(BOOK / "_static/explorer/walkthrough.py"))["explore"]
    example = json.loads(explore(json.dumps(EXAMPLE)))
    data = json.dumps({"example": example, "wheel": install_python(folder)})
    # A script rather than JSON, since a page opened from a file may not fetch.
    (folder / "example.js").write_text(f"window.BSTLIB_EXPLORER = {data};\n", "utf-8")


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("explorer", Explorer)
    app.connect("builder-inited", write_data)
    app.connect("html-page-context", add_assets)
    return {"parallel_read_safe": True}
