"""The compiled path gives what the Python path gives, and is optional."""

import os
import subprocess
import sys
from unittest import mock

import pytest
from hypothesis import given, settings

import bstlib as b
import strategies


def on_both_paths(work):
    results = []
    for backend in ("python", "numba"):
        with mock.patch.dict(os.environ, BSTLIB_BACKEND=backend):
            results.append(work())
    assert repr(results[0]) == repr(results[1])  # so no NumPy integers leak out
    return results[0]


@settings(max_examples=40)
@given(strategies.shapes(200, 12), strategies.seeds)
def test_tableaux_whose_letters_span_several_blocks(shape, seed):
    standard = on_both_paths(lambda: b.random_standard(shape, seed))
    balanced = on_both_paths(lambda: b.to_balanced(standard))
    assert on_both_paths(lambda: b.to_standard(balanced)) == standard


@given(strategies.reduced_words(largest_rank=200, tries=3000))
def test_words_of_any_element(word):
    P, Q = on_both_paths(lambda: b.kraskiewicz(word))
    assert on_both_paths(lambda: b.kraskiewicz_inverse(P, Q)) == word


def test_the_kernels_stay_inside_their_arrays(tmp_path):
    script = """
import bstlib as b
for shape in [], [1], [64], [65, 64, 1], b.trapezoid(64, 0), [300, 130, 129, 3]:
    t = b.random_balanced(shape, 1)
    assert b.to_balanced(b.to_standard(t)) == t
for word in [63], [64, 0], [127, 63, 64, 0], []:
    assert list(b.kraskiewicz_inverse(*b.kraskiewicz(word))) == word
print(b.verify(9).tableaux)
"""
    env = {
        "NUMBA_BOUNDSCHECK": "1",
        "NUMBA_CACHE_DIR": str(tmp_path),
        "BSTLIB_BACKEND": "numba",
    }
    assert python(script, **env) == "269"  # the sum of OEIS A061343


def python(script, **env):
    command = [sys.executable, "-c", script]
    return subprocess.check_output(command, env=os.environ | env, text=True).strip()


@pytest.mark.parametrize("installed", [True, False])
def test_large_work_uses_numba_if_it_is_there(installed):
    script = f"""
import sys
if not {installed}:
    sys.modules["numba"] = sys.modules["numpy"] = None
import bstlib
t = bstlib.random_balanced(bstlib.trapezoid(185, 0), seed=1)
print(bstlib.is_balanced(t), any("computing.compiled" in name for name in sys.modules))
"""
    assert python(script) == f"True {installed}"


def test_an_unknown_backend_is_refused(monkeypatch):
    monkeypatch.setenv("BSTLIB_BACKEND", "fortran")
    with pytest.raises(ValueError, match="auto, python or numba"):
        b.to_standard([[1]])
