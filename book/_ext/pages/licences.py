"""Collect the licences of the software that the built site carries, in one file."""

import importlib.metadata
import json
import platform
import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from pathlib import Path

from book._ext.notebooks import NPM, ROOT
from book._ext.pages.typeface import FONTS

Notice = tuple[str, str]  # what it covers, and its text
_THEME = ("sphinx", "sphinx-copybutton", "myst-nb", "pygments")


def _texts(files: Iterable[Path], owner: str) -> str:
    if not (texts := [file.read_text("utf-8").strip() for file in sorted(files)]):
        raise FileNotFoundError(f"found no licence text for {owner}")
    return "\n\n".join(texts)


def _files(distribution: str, pattern: str) -> list[Path]:
    files = importlib.metadata.files(distribution) or ()
    return [Path(str(file.locate())) for file in files if file.match(pattern)]


def _from_python(name: str) -> Notice:
    title = f"{name} {importlib.metadata.version(name)}"
    return title, _texts(_files(name, "*LICENSE*"), name)


def _from_npm(folder: Path) -> Notice:
    package = json.loads((folder / "package.json").read_text("utf-8"))
    title = f"{package['name']} {package['version']}"
    return title, _texts(folder.glob("LICENSE*"), title)


def of_the_pages() -> Iterator[Notice]:
    yield "This book, and bstlib", _texts([ROOT / "LICENSE"], "bstlib")
    # Its package has no copy of the licence, so the standard text comes from another.
    apache = _texts(_files("packaging", "LICENSE.APACHE"), "MathJax")
    yield "MathJax, by the MathJax Consortium", apache
    yield from map(_from_python, _THEME)
    if FONTS.is_dir():
        yield "The text face, cut from CMU Serif", _texts([FONTS / "OFL.txt"], "CMU")


def of_the_live_cells(bundled: Iterable[str]) -> Iterator[Notice]:
    """`bundled` names the files that went into the editor."""
    pyodide = json.loads((NPM / "pyodide/package.json").read_text("utf-8"))
    source = pyodide["repository"]["url"].removeprefix("git+")
    mozilla = _texts([NPM / "dompurify/LICENSE-MPL"], "Pyodide")  # as for MathJax
    yield f"Pyodide {pyodide['version']}", f"Its source is at {source}\n\n{mozilla}"

    homes = Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)
    python = [file for home in homes for file in home.glob("LICENSE.txt")][:1]
    origin = (
        f"This is the text that comes with Python {platform.python_version()}. The "
        "notices of the software\ninside CPython are at "
        "https://docs.python.org/3/license.html"
    )
    yield (
        "CPython and its library, in Pyodide",
        f"{origin}\n\n{_texts(python, 'CPython')}",
    )
    yield from map(_from_python, ["sympy", "mpmath"])
    names = re.findall(r"(?m)^node_modules/((?:@[^/]+/)?[^/]+)/", "\n".join(bundled))
    yield from (_from_npm(NPM / name) for name in sorted(set(names)))


def write(path: Path, notices: Iterable[Notice]) -> None:
    rule = "=" * 78
    parts = (f"{rule}\n{title}\n{rule}\n\n{text}\n" for title, text in notices)
    path.write_text("\n".join(parts), "utf-8-sig")  # a plain server names no encoding
