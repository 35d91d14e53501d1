"""Which files of the package some code can reach, by its imports."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import bstlib
from book._ext.notebooks import ROOT

_FRONTS = {"bstlib": bstlib, "bstlib.type_a": bstlib.type_a}  # they only hand names on
_DOTTED = re.compile(r"\bbstlib(?:\.\w+)+")
_FROM = re.compile(r"\bfrom (bstlib[\w.]*) import (\([^)]*\)|.*)")
_USES_A_FRONT = re.compile(r"\bimport bstlib\b|\bfrom bstlib(?:\.type_a)? import")


def _named_modules(source: str) -> Iterator[str]:
    """Every dotted name that may be a module. One in a string counts too."""
    yield from _DOTTED.findall(source)
    for package, names in _FROM.findall(source):
        yield from (f"{package}.{name}" for name in re.findall(r"\w+", names))
    if _USES_A_FRONT.search(source):
        words = set(re.findall(r"\w+", source))
        for front in _FRONTS.values():
            for name in words.intersection(front.__all__):
                yield getattr(getattr(front, name), "__module__", "")


def _files_named(source: str) -> set[Path]:
    files = set()
    for name in set(_named_modules(source)):
        while name and name not in _FRONTS:  # a module, and the packages above it
            path = ROOT / name.replace(".", "/")
            files |= {path.with_suffix(".py"), path / "__init__.py"}
            name = name.rpartition(".")[0]
    return {file for file in files if file.is_file()}


@cache
def _imported_by(file: Path) -> set[Path]:
    return _files_named(file.read_text("utf-8"))


def reach(source: str) -> set[Path]:
    """The files that the code names, those that they name, and so on."""
    found = _files_named(source)
    while more := set[Path]().union(*map(_imported_by, found)) - found:
        found |= more
    return found
