"""A Numba that fails costs time, and never a result."""

import os
import shutil
import subprocess
import sys

import pytest

from book._ext.notebooks import ROOT

WORK = """
import bstlib as b
B = b.random_balanced([6, 2, 1], seed=1)
word = b.kraskiewicz_inverse(*b.kraskiewicz([0, 1, 0, 1, 2, 1]))
print(B.rows, b.to_standard(B).rows, word, b.verify(6))
"""
FULL_DISK = """
from numba.core.caching import IndexDataCacheFile
def full(*_): raise OSError(28, "No space left on device")
IndexDataCacheFile.save = full
"""
NO_FOLDER = """
from numba.core import caching
def refuse(*_): raise PermissionError(13, "Permission denied")
caching._CacheLocator.ensure_cache_path = refuse
"""
NO_LIBRARY = """
import ctypes
def refuse(*_, **__): raise OSError("cannot open shared object file")
ctypes.CDLL.__init__ = refuse
"""


def python(script, folder, **env):
    env = {"BSTLIB_BACKEND": "numba", "NUMBA_CACHE_DIR": str(folder / "cache")} | env
    command = [sys.executable, "-c", script]
    done = subprocess.run(
        command, cwd=folder, env=os.environ | env, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout, done.stderr


@pytest.mark.parametrize(
    ("sabotage", "env", "cause"),
    [
        (NO_LIBRARY, {}, "Numba does not load"),
        ("", {"NUMBA_DISABLE_JIT": "1"}, "NUMBA_DISABLE_JIT is set"),
        (FULL_DISK, {}, "No space left"),
    ],
    ids=["library", "disabled", "full disk"],
)
def test_python_takes_over_and_says_why(sabotage, env, cause, tmp_path):
    output, warning = python(sabotage + WORK, tmp_path, **env)
    assert (output, "") == python(WORK, tmp_path, BSTLIB_BACKEND="python")
    assert cause in warning and warning.count("goes on in Python") == 1


def test_with_no_folder_for_a_cache_it_still_compiles(tmp_path):
    script = "import bstlib; print(bstlib.verify(6).tableaux, *_census.signatures)"
    kernel = "from bstlib.chapters.computing.round_trips import _census\n"
    output, warning = python(NO_FOLDER + kernel + script, tmp_path)
    assert output.startswith("25 (") and not warning


def test_the_warning_can_be_made_an_error(tmp_path):
    script = """
import bstlib, warnings
warnings.simplefilter("error")
for _ in range(2):
    try:
        bstlib.verify(6)
    except RuntimeWarning as warning:
        print(warning)
"""
    output, _ = python(script, tmp_path, NUMBA_DISABLE_JIT="1")
    assert output.count("because NUMBA_DISABLE_JIT is set") == 2


def test_the_cache_follows_all_the_kernels_and_may_be_damaged(tmp_path):
    copy = shutil.copytree(ROOT / "bstlib", tmp_path / "bstlib")
    script = "import bstlib; print(bstlib.to_standard([[2, 3], [1]]).rows)"
    assert python(script, tmp_path) == ("((1, 2), (3,))\n", "")
    first = set(tmp_path.glob("cache/**/compiled_roots*.nbi"))
    for file in tmp_path.glob("cache/**/*.nb?"):
        file.write_bytes(b"")
    output, warning = python(script, tmp_path)
    assert output == "((1, 2), (3,))\n" and "cache is damaged" in warning

    # After a change to one file, a kernel of another must not look at its old cache.
    with (copy / "chapters/computing/compiled_insertion.py").open("a") as file:
        file.write("# upgraded\n")
    assert python(script, tmp_path) == (output, "")
    assert first and set(tmp_path.glob("cache/**/compiled_roots*.nbi")) > first
