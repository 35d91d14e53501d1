"""Put Python for the browser beside the book: Pyodide, the wheel, SymPy, an editor."""

import importlib.metadata
import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from sphinx.application import Sphinx

import bstlib
from book._ext.notebooks import BOOK, ROOT

WHEEL = f"bstlib-{bstlib.__version__}-py3-none-any.whl"
_NPM = ROOT / "node_modules"


def _build_wheel(folder: Path) -> None:
    command = ["build", "--wheel", "--no-isolation", "--outdir", str(folder), str(ROOT)]
    subprocess.run([sys.executable, "-m", *command], check=True, capture_output=True)


def _pack_sympy(archive: Path) -> None:
    """The installed SymPy and mpmath, with their licences and without their tests."""
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for name in ("sympy", "mpmath"):
            for file in importlib.metadata.files(name) or ():
                wanted = file.suffix == ".py" or file.name.startswith("LICENSE")
                if wanted and not {"tests", "benchmarks", ".."} & set(file.parts):
                    packed.write(str(file.locate()), file.as_posix())


def _pack_scripts(archive: Path) -> None:
    """Our own Python for the browser, under the names that it has in the build."""
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for path in sorted(BOOK.glob("_static/*/*.py")):
            packed.write(path, path.relative_to(ROOT).as_posix())


def _bundle_editor(bundle: Path) -> None:
    entry = BOOK / "_static/live/editor.mjs"
    options = ["--bundle", "--minify", "--format=esm", "--log-level=error"]
    esbuild = shutil.which("esbuild", path=_NPM / ".bin") or "esbuild"
    subprocess.run([esbuild, entry, *options, f"--outfile={bundle}"], check=True)
    licences = sorted(_NPM.glob("@codemirror/*/LICENSE")) + sorted(
        _NPM.glob("@lezer/*/LICENSE")
    )
    texts = dict.fromkeys(path.read_text("utf-8") for path in licences)
    bundle.with_name("editor-licences.txt").write_text("\n\n".join(texts), "utf-8")


def install(app: Sphinx) -> None:
    if app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static", "python")
    folder.mkdir(parents=True, exist_ok=True)
    _build_wheel(folder)
    if fetched := (_NPM / "pyodide").is_dir() and (_NPM / "esbuild").is_dir():
        unused = shutil.ignore_patterns("*.html", "*.map", "*.d.ts")
        shutil.copytree(
            _NPM / "pyodide", folder / "pyodide", ignore=unused, dirs_exist_ok=True
        )
        _pack_sympy(folder / "sympy.zip")
        _pack_scripts(folder / "scripts.zip")
        _bundle_editor(folder / "editor.js")
    build = json.dumps({"wheel": WHEEL, "pyodide": fetched})
    (folder / "build.js").write_text(f"window.BSTLIB_BUILD = {build};\n", "utf-8")


def add_client(app: Sphinx, pagename: str, *_: object) -> None:
    if pagename == "explorer" or pagename[0].isdigit():
        app.add_js_file("python/build.js", priority=400)
        app.add_js_file("python/client.js", priority=400)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", install)
    app.connect("html-page-context", add_client)
    return {"parallel_read_safe": True}
