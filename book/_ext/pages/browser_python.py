"""Put Python for the browser beside the book: Pyodide, the wheel, SymPy, an editor."""

import importlib.metadata
import json
import shutil
import subprocess
import sys
import zipfile
from hashlib import sha256
from pathlib import Path

from sphinx.application import Sphinx

import bstlib
from book._ext.notebooks import BOOK, NPM, ROOT
from book._ext.pages import licences

WHEEL = f"bstlib-{bstlib.__version__}-py3-none-any.whl"
HAS_PYODIDE = (NPM / "pyodide").is_dir() and (NPM / "esbuild").is_dir()
_PYODIDE = [
    "pyodide/pyodide.mjs",
    "pyodide/pyodide.asm.mjs",
    "pyodide/pyodide.asm.wasm",
    "pyodide/pyodide-lock.json",
    "pyodide/python_stdlib.zip",
]
_START_UP = ["worker.js", *_PYODIDE, WHEEL, "scripts.zip"]
_ON_DEMAND = ["editor.js", "sympy.zip"]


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


def _listed(file: Path) -> dict[str, int | str]:
    """What a page checks a download against, so that it runs its own edition alone."""
    content = file.read_bytes()
    return {"size": len(content), "sha256": sha256(content).hexdigest()}


def install(app: Sphinx) -> None:
    if app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static", "python")
    folder.mkdir(parents=True, exist_ok=True)
    _build_wheel(folder)
    notices = list(licences.of_the_pages())
    build: dict[str, object] = {"files": {}}
    if HAS_PYODIDE:
        app.tags.add("pyodide")  # for prose that promises Python in the page
        (folder / "pyodide").mkdir(exist_ok=True)
        for name in _PYODIDE:
            shutil.copyfile(NPM / name, folder / name)
        shutil.copyfile(BOOK / "_static/python/worker.js", folder / "worker.js")
        _pack_sympy(folder / "sympy.zip")
        _pack_scripts(folder / "scripts.zip")
        notices += licences.of_the_live_cells(_bundle_editor(folder / "editor.js"))
        files = {name: _listed(folder / name) for name in _START_UP + _ON_DEMAND}
        build = {"files": files, "startUp": _START_UP}
    licences.write(folder.parent / "licences.txt", notices)
    script = f"window.BSTLIB_BUILD = {json.dumps(build)};\n"
    (folder / "build.js").write_text(script, "utf-8")


def add_client(app: Sphinx) -> None:
    """Let the page that is being written ask for Python."""
    app.add_js_file("theme/elements.js", priority=400)
    for name in "build", "downloads", "loader", "client":
        app.add_js_file(f"python/{name}.js", priority=400)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", install)
    return {"parallel_read_safe": True}
