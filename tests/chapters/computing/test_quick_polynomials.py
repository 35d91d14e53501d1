"""Schur Q- and Stanley polynomials that no listing reaches."""

from math import comb

import pytest
import sympy

import bstlib as b
from bstlib.chapters.computing import quick_polynomials


def test_a_polynomial_in_many_variables():
    """Q_(3) has 8 for each x y z, 4 for each x x y and 2 for each x x x."""
    q = b.schur_q_polynomial([3], 100)
    x, y, z = q.gens[3], q.gens[50], q.gens[99]
    assert [q.coeff_monomial(m) for m in (x * y * z, x * z**2, y**3)] == [8, 4, 2]
    small = b.schur_q_polynomial([3], 7)
    assert len(small.terms()) == comb(9, 3)
    assert small == sympy.Poly(small.as_expr(), *small.gens)
    assert b.schur_q_polynomial([3, 2, 1], 2).is_zero
    assert b.schur_q_polynomial([], 2).is_one


def test_polynomials_that_no_listing_reaches():
    """The product of all the variables counts the standard tableaux."""
    w = [3, -5, 1, -2, -4]
    F = b.stanley_polynomial(w, 4)
    assert b.stanley_polynomial(w, 5).eval(sympy.Symbol("x5"), 0) == F and not F.is_zero
    Q = b.schur_q_polynomial([6, 4, 2], 12)
    assert Q.nth(*[1] * 12) == 2**12 * b.count_standard([6, 4, 2])


def test_few_words_with_a_long_tree():
    """One increasing word has no peak, so it gives the Q-function of one row."""
    w = b.word_product([*range(1, 41)])
    with pytest.raises(b.LimitError):
        b.stanley_expansion(w, max_steps=300)
    assert b.stanley_polynomial(w, 1, max_steps=300) == b.schur_q_polynomial([40], 1)


@pytest.mark.parametrize("word", [[10_000], [100, 200, 300], [0, 5_000]])
def test_values_that_stay_cost_nothing(word):
    """Each of some letters that commute gives a factor 2 x1 + 2 x2 + 2 x3."""
    F = b.stanley_polynomial(b.word_product(word), 3, max_steps=1000)
    assert b.schur_q_polynomial([1], 3) ** len(word) == F


@pytest.mark.parametrize(
    ("shape", "variables", "reason"),
    [
        ([2500], 3, "limit of 5,000,000 steps"),
        ([2500], 4, "at least 2,610,421,251"),  # 2503 choose 3
        ([1300, 1200], 3, "limit of 5,000,000 steps"),
    ],
)
def test_a_sure_refusal_comes_before_any_strip(shape, variables, reason, monkeypatch):
    monkeypatch.delattr(quick_polynomials, "strips")
    with pytest.raises(b.LimitError, match=reason):
        b.schur_q_polynomial(shape, variables)
