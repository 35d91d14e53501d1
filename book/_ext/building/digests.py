"""Tell whether the inputs of a build have changed."""

from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path

from book._ext.notebooks import ROOT

SETTINGS = [ROOT / name for name in ("conf.py", "constraints.txt", "pyproject.toml")]


def digest(files: Iterable[Path], *texts: object) -> str:
    """A short name for the contents of some files, and for some other facts."""
    contents = [(str(x), sha256(x.read_bytes()).hexdigest()) for x in sorted(files)]
    return sha256(repr([contents, texts]).encode()).hexdigest()
