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
from book._ext.notebooks import BOOK, NPM, ROOT
from book._ext.pages import licences

WHEEL = f"bstlib-{bstlib.__version__}-py3-none-any.whl"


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


def _bundle_editor(bundle: Path) -> list[str]:
    """Write the bundle, and return the files that went into it."""
    entry, report = BOOK / "_static/live/editor.mjs", bundle.with_suffix(".json")
    options = ["--bundle", "--minify", "--format=esm", "--log-level=error"]
    options += [f"--outfile={bundle}", f"--metafile={report}"]
    esbuild = shutil.which("esbuild", path=NPM / ".bin") or "esbuild"
    subprocess.run([esbuild, entry, *options], check=True, cwd=ROOT)
    inputs = json.loads(report.read_text("utf-8"))["inputs"]
    report.unlink()
    return list(inputs)


def install(app: Sphinx) -> None:
    if app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static", "python")
    folder.mkdir(parents=True, exist_ok=True)
    _build_wheel(folder)
    notices = list(licences.of_the_pages())
    if fetched := (NPM / "pyodide").is_dir() and (NPM / "esbuild").is_dir():
        unused = shutil.ignore_patterns("*.html", "*.map", "*.d.ts")
        shutil.copytree(
            NPM / "pyodide", folder / "pyodide", ignore=unused, dirs_exist_ok=True
        )
        _pack_sympy(folder / "sympy.zip")
        _pack_scripts(folder / "scripts.zip")
        notices += licences.of_the_live_cells(_bundle_editor(folder / "editor.js"))
    licences.write(folder.parent / "licences.txt", notices)
    build = json.dumps({"wheel": WHEEL, "pyodide": fetched})
    (folder / "build.js").write_text(f"window.BSTLIB_BUILD = {build};\n", "utf-8")


def add_client(app: Sphinx) -> None:
    """Let the page that is being written ask for Python."""
    app.add_js_file("python/build.js", priority=400)
    app.add_js_file("python/client.js", priority=400)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", install)
    return {"parallel_read_safe": True}
