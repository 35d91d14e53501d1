"""Set the formulas when the book is built, so that a page arrives whole and stays put.

Without Node.js they are left to MathJax in the reader's browser.
"""

import json
import re
import shutil
import subprocess
from html import unescape
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.errors import ExtensionError

from book._ext.pages.typeface import embedded

_NODE = shutil.which("node")
_FORMULA = re.compile(
    r'(?s)(class="math notranslate[^>]*>\s*)\\([(\[])(.*?)\\[)\]](?=\s*</)'
)
_LOADER = re.compile(r"<script[^>]*mathjax/tex-chtml\.js[^>]*></script>")
_COMMON_FONTS = re.compile(r'url\("([^"]*(?:Main-Regular|Math-Italic|Zero)\.woff)"\)')


def _tex(match: re.Match[str]) -> tuple[str, bool]:
    return unescape(match[3]), match[2] == "["


def set_formulas(app: Sphinx, error: Exception | None) -> None:
    if app.builder.format != "html" or error or not _NODE:
        return
    static = Path(app.outdir, "_static")
    files = [x for x in Path(app.outdir).rglob("*.html") if static not in x.parents]
    texts = {file: file.read_text("utf-8") for file in files}
    formulas = sorted({_tex(m) for x in texts.values() for m in _FORMULA.finditer(x)})
    command = [_NODE, str(Path(__file__).with_suffix(".js")), str(static / "mathjax")]
    run = subprocess.run(
        command, input=json.dumps(formulas), capture_output=True, encoding="utf-8"
    )
    if run.returncode:
        raise ExtensionError(run.stderr)
    result = json.loads(run.stdout)
    html = dict(zip(formulas, result["html"], strict=True))
    for file, text in texts.items():
        text = _FORMULA.sub(lambda match: match[1] + html[_tex(match)], text)
        file.write_text(_LOADER.sub("", text), "utf-8")
    css = _COMMON_FONTS.sub(
        lambda m: embedded((static / m[1]).read_bytes()), result["css"]
    )
    (static / "formulas.css").write_text(css, "utf-8")


def setup(app: Sphinx) -> dict[str, bool]:
    if _NODE:
        app.add_css_file("formulas.css", priority=300)
    app.set_html_assets_policy("always")  # a page may have formulas in previews alone
    app.connect("build-finished", set_formulas, priority=600)  # once MathJax is copied
    return {"parallel_read_safe": True}
