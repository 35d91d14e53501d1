"""SageMath's objects, played by stand-ins. `make bench` tries the real ones."""

import subprocess
import sys
import warnings
from types import SimpleNamespace

import pytest
from hypothesis import given

import bstlib as b
import strategies


def sage_object(name, items):
    """As in Sage, the object's own class is a subclass that was made for its parent."""
    base = type(name, (list,), {"__module__": "sage.combinat"})
    return type("element_class", (base,), {"__module__": "sage.combinat"})(items)


def sage_tableau(rows):
    def entry(x):
        return x and SimpleNamespace(integer=lambda: abs(x), is_primed=lambda: x < 0)

    return sage_object("ShiftedPrimedTableau", [[*map(entry, row)] for row in rows])


def test_a_tableau_without_primes_is_taken_as_plain_or_as_marked():
    T = sage_tableau([[1, 2, 3, 5, 6, 9], [4, 7], [8]])  # Example 5.13
    assert b.to_balanced(T).rows == ((6, 3, 4, 1, 5, 9), (7, 8), (2,))
    assert b.is_semistandard(T)
    assert b.to_text(T) == "1 2 3 5 6 9\n  4 7\n    8"


def test_a_tableau_with_primes_goes_there_and_back():
    T = sage_tableau([[1, -2, 2], [3]])
    assert b.MarkedTableau(T) == b.parse_marked_tableau("1 2' 2 / 3")
    assert b.to_json(T) == "[[1, -2, 2], [3]]"
    assert b.tableau_to_sage(T) == [[1, "2p", 2], [3]]
    with pytest.raises(ValueError, match=r"cell \(1, 0\) holds 2′.*without primes"):
        b.is_standard(T)


def test_what_the_other_side_cannot_hold_is_refused():
    with pytest.raises(ValueError, match="skew shape"):
        b.is_standard(sage_tableau([[None, 1, 2], [3]]))
    with pytest.raises(ValueError, match="only semistandard"):
        b.tableau_to_sage([[2, 3, 4], [1]])


@pytest.mark.parametrize("function", [b.SignedPermutation, b.stanley_expansion])
def test_a_signed_permutation_warns_at_the_callers_line(function):
    w = sage_object("SignedPermutation", [-1, 2, 3, 4])
    with pytest.warns(b.AmbiguityWarning, match="permutation_from_sage") as caught:
        assert function(w) == function([-1, 2, 3, 4])
    assert [x.filename for x in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert b.permutation_from_sage(w) == [1, 2, 3, -4]
        function(b.SignedPermutation(list(w)))


def test_sage_is_never_imported(tmp_path):
    (tmp_path / "sage.py").write_text("raise SystemExit('imported')")
    script = "import bstlib as b; b.tableau_to_sage([[1]]); b.SignedPermutation([1])"
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)


@given(strategies.reduced_words())
def test_conversion_to_sage(word):
    """Multiply out as Sage does: generator n negates n, and each acts on values."""
    w = b.word_product(word)
    n, values = len(w), list(range(1, len(w) + 1))
    for a in b.word_to_sage(word, n):
        images = {n: -n} if a == n else {a: a + 1, a + 1: a}
        values = [images.get(x, x) if x > 0 else -images.get(-x, -x) for x in values]
    assert b.permutation_to_sage(w) == values
    assert b.permutation_from_sage(values) == list(w)
    assert b.word_from_sage(b.word_to_sage(word, n), n) == list(word)
