"""Schubert polynomials that no listing reaches."""

from functools import cache
from math import factorial

import bstlib as b
from bstlib import type_a


def test_forced_columns_are_not_searched():
    assert type_a.schubert_polynomial([*range(2, 41), 1]).monoms() == [(1,) * 39 + (0,)]
    assert type_a.schubert_polynomial(range(12, 0, -1)).monoms() == [
        (*range(11, -1, -1),)
    ]


def test_a_schubert_polynomial_of_twelve_values():
    """Macdonald: at x = 1, it is the sum of the products of the letters of the reduced
    words, divided by the factorial of their length."""

    @cache
    def products(w):
        descents = [a for a in range(1, len(w)) if w[a - 1] > w[a]]
        shorter = ((a, (*w[: a - 1], w[a], w[a - 1], *w[a + 1 :])) for a in descents)
        return sum(a * products(v) for a, v in shorter) if descents else 1

    w = (3, 1, 7, 5, 2, 9, 4, 12, 6, 11, 8, 10)
    S = b.type_a.schubert_polynomial(w)
    assert sum(S.coeffs()) * factorial(S.total_degree()) == products(w)
    assert b.type_a.schubert_polynomial([1, 2, 4, 3], 1).as_expr() == S.gens[0]
    assert b.type_a.schubert_polynomial([1, 3, 4, 2], 1).is_zero
