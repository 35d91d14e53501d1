"""Schur Q- and Stanley polynomials that no listing reaches."""

from math import comb

import pytest
import sympy

import bstlib as b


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
    """Three letters that commute give the cube of 2 x1 + 2 x2."""
    w = b.word_product([100, 200, 300])
    with pytest.raises(b.LimitError):
        b.stanley_expansion(w, max_steps=1000)
    assert (
        b.stanley_polynomial(w, 2, max_steps=1000) == b.schur_q_polynomial([1], 2) ** 3
    )
