# Extracted from book/7-computing/schubert-type-a.md. Edit that, not this.
"""Schubert polynomials in SymPy, by removing a decreasing word for each variable."""

from collections import defaultdict
from functools import cache
from typing import TYPE_CHECKING

from bstlib.chapters.introduction.edelman_greene import checked_permutation
from bstlib.support.inputs import Integers, budget
from bstlib.support.limits import MAX_SEARCH_STEPS, Budget
from bstlib.support.polynomials import Builder, Nested, checked_variables

if TYPE_CHECKING:
    import sympy

Permutation = tuple[int, ...]


def beginnings(w: Permutation, steps: Budget) -> list[tuple[int, Permutation]]:
    """For each decreasing word that can begin w: its length, and what is left of w."""
    m, *rest = w
    found = [(m - 1, tuple([x - (x > m) for x in rest]))]
    for a in range(len(rest) - 1, m - 1, -1):  # the letter a + 1, now lowered
        steps.spend(len(found) * (1 + len(w) // 32))
        for letters, v in found[:]:
            if (left := v.index(a + 1)) < (right := v.index(a)):
                steps.spend(len(v) // 4)
                exchanged = list(v)
                exchanged[left], exchanged[right] = a, a + 1
                found.append((letters + 1, tuple(exchanged)))
    return found


def schubert_sum(w: Permutation, builder: Builder) -> Nested:
    """The Schubert polynomial of w, with one decreasing word for each variable."""
    steps = builder.steps
    pieces = cache(lambda u: beginnings(u, steps))

    @cache
    def total(summands: frozenset[tuple[Permutation, int]], variables: int) -> Nested:
        if variables == 0:  # only the identity has a constant term
            return builder.constant(sum(c for u, c in summands if [*u] == sorted(u)))
        by_power: defaultdict[int, dict[Permutation, int]] = defaultdict(dict)
        for u, c in summands:
            steps.spend(len(found := pieces(u)))
            for power, v in found:
                by_power[power][v] = by_power[power].get(v, 0) + c
        parts = {
            power: total(frozenset(smaller.items()), variables - 1)
            for power, smaller in by_power.items()
        }
        return builder.by_powers(parts, variables)

    return total(frozenset([(w, 1)]), builder.variables)


def schubert_polynomial(
    permutation: Integers,
    variables: int | None = None,
    *,
    max_steps: int = MAX_SEARCH_STEPS,
) -> "sympy.Poly":
    """The Schubert polynomial in x1, x2, ...: the sum of the flagged labellings.

    By default there is a variable for each value. With fewer, the others are set to 0.
    SymPy's ``==`` compares the lists of variables too, so to compare polynomials, ask
    for the same number.

    >>> S = type_a.schubert_polynomial
    >>> S([3, 2, 1]).as_expr()
    x1**2*x2
    >>> S([2, 1]) ** 2 == S([3, 1, 2])
    False
    >>> S([2, 1], variables=3) ** 2 == S([3, 1, 2], variables=3)
    True
    """
    w = checked_permutation(permutation)
    n = checked_variables(max(len(w), 1) if variables is None else variables)
    steps = budget("this Schubert polynomial", max_steps)
    builder, padded = Builder(n, steps), (*w, *range(len(w) + 1, n + 1))
    return builder.finished(schubert_sum(padded, builder))
