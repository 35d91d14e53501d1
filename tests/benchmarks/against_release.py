"""Time the listings of marked tableaux beside those of version 1.2.0, from git."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from zipfile import ZipFile

from timing import row

ROOT, RELEASE = Path(__file__).resolve().parents[2], "85a8b80"
# Two versions of a package cannot share a process.
LISTING = """
import gc, sys, timeit, bstlib
assert bstlib.__file__.startswith(sys.argv[1]), bstlib.__file__
listing = lambda: list(getattr(bstlib, sys.argv[2])((5, 3, 1), 4))
print(min(timeit.repeat(listing, "gc.enable()", number=1, repeat=3, globals=vars())))
print(listing())
"""


def unpacked(folder):
    """Whether the old package could be put into the folder."""
    archive = Path(folder, "old.zip")
    command = ["git", "archive", "-o", archive, RELEASE, "bstlib"]
    try:
        subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    with ZipFile(archive) as files:
        files.extractall(folder)
    return True


def timed(folder, name):
    """The seconds that one version's listing takes, and its items as text."""
    command = [sys.executable, "-c", LISTING, str(folder), name]
    settings = os.environ | {"PYTHONPATH": str(folder)}
    printed = subprocess.check_output(command, cwd=folder, env=settings, text=True)
    seconds, items = printed.split("\n", 1)
    return float(seconds), items


def rows():
    with tempfile.TemporaryDirectory() as folder:
        old = Path(folder).resolve()
        if not unpacked(old):
            yield f"| version 1.2.0 is left out, as git lacks {RELEASE} | | | | |"
            return
        for name in "marked_tableaux", "marked_balanced_tableaux":
            runs = [[timed(x, name) for x in (ROOT, old)] for _ in range(4)]
            assert len({items for run in runs for _, items in run}) == 1, name
            times = (min(version)[0] for version in zip(*runs, strict=True))
            work = f"`{name}` of (5,3,1) up to 4; version 1.2.0, in the same order"
            yield row(work, *times, 4)


if __name__ == "__main__":
    print(*rows(), sep="\n")
