# Extracted from book/7-computing/quick-polynomials.md. Edit that, not this.
"""Schur Q- and Stanley polynomials in SymPy, by removing a strip for each variable."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import accumulate, pairwise, product
from math import comb, factorial, perm, prod
from operator import eq
from typing import TYPE_CHECKING

from bstlib.chapters.beyond.expansions import stanley_expansion
from bstlib.chapters.insertion.symmetric_functions import stanley_terms
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.support.inputs import Integers, budget
from bstlib.support.limits import (
    MAX_LISTED_CELLS,
    MAX_SEARCH_STEPS,
    Budget,
    LimitError,
    within,
)
from bstlib.support.polynomials import (
    Builder,
    Exponents,
    checked_variables,
    list_cost,
    within_terms,
)

if TYPE_CHECKING:
    import sympy

Parts = tuple[int, ...]


def strips(shape: Parts) -> Iterator[tuple[Parts, int]]:
    """Each shape left when the largest number goes, and the ways to mark its cells."""
    below = (*shape[1:], 0)
    choices = [range(low, high + 1) for low, high in zip(below, shape, strict=False)]
    for rows in product(*choices):
        if len(set(rows)) == len(rows):
            losing = len(rows) - sum(map(eq, rows, shape))
            joined = sum(map(eq, rows, shape[1:]))
            yield rows if all(rows) else rows[:-1], 2 ** (losing - joined)


def dominated(shape: Parts, variables: int) -> Iterator[Exponents]:
    """The partitions that a shape dominates, with at most `variables` parts."""
    size = sum(shape)
    bounds = [*accumulate(shape), *[size] * variables]

    def extend(powers: Exponents, used: int) -> Iterator[Exponents]:
        if used == size:
            yield powers
            return
        least = -((used - size) // (variables - len(powers)))  # or the rest cannot fit
        most = min([bounds[len(powers)] - used, *powers[-1:]])
        for power in range(least, most + 1):
            yield from extend((*powers, power), used + power)

    return extend((), 0) if len(shape) <= variables else iter(())


def _wanted(
    shapes: list[Parts], variables: int, steps: Budget
) -> list[list[Exponents]]:
    """The exponents for each shape, unless they are sure to exceed a limit."""
    seen, wanted = set[Exponents](), list[list[Exponents]]()
    terms = cost_of_lists = 0
    for shape in shapes:
        if 0 < len(shape) <= variables:  # the first row's overhang may go anywhere
            overhang = shape[0] - sum(shape[1:2])
            within_terms(comb(overhang + variables - 1, overhang))
        wanted.append([])
        for powers in dominated(shape, variables):
            steps.spend(1)
            wanted[-1].append(powers)
            if powers not in seen:
                seen.add(powers)
                repeats = prod(map(factorial, Counter(powers).values()))
                within_terms(terms := terms + perm(variables, len(powers)) // repeats)
                # Each power that the last variable can have gets a list of its own.
                cost_of_lists += sum(map(list_cost, set(powers)))
                steps.foresee(cost_of_lists)
    return wanted


def decreasing_terms(
    expansion: Mapping[StrictPartition, int], variables: int, steps: Budget
) -> Counter[Exponents]:
    """The terms with decreasing exponents in a sum of Schur Q-polynomials."""

    @cache
    def strips_by_size(shape: Parts) -> defaultdict[int, list[tuple[Parts, int]]]:
        found, size = defaultdict(list), sum(shape)
        fewest = prod(high - low for high, low in pairwise((*shape, 0)))
        steps.foresee(fewest * len(shape))
        for smaller, ways in strips(shape):
            steps.spend(len(shape))
            found[size - sum(smaller)].append((smaller, ways))
        return found

    @cache
    def coefficient(shape: Parts, powers: Exponents) -> int:
        if len(shape) > len(powers):  # a strip takes away one row at most
            return 0
        if len(powers) <= 1:
            return 2 if shape else 1
        choices, rest = strips_by_size(shape)[powers[0]], powers[1:]
        steps.spend(1 + len(choices))
        return sum([ways * coefficient(smaller, rest) for smaller, ways in choices])

    terms: Counter[Exponents] = Counter()
    wanted = _wanted([*expansion], variables, steps)
    for (shape, times), exponents in zip(expansion.items(), wanted, strict=True):
        for powers in exponents:
            terms[powers] += times * coefficient(shape, powers)
    return terms


def schur_q_polynomial(
    shape: Integers, variables: int, *, max_steps: int = MAX_SEARCH_STEPS
) -> "sympy.Poly":
    """The Schur Q-function of a shape in x1, x2, ...: the sum of its marked tableaux.

    >>> schur_q_polynomial([2, 1], 2).as_expr()
    4*x1**2*x2 + 4*x1*x2**2
    """
    parts, n = StrictPartition(shape), checked_variables(variables)
    within(parts.size, MAX_LISTED_CELLS, "factors in a term")
    steps = budget("this Schur Q-polynomial", max_steps)
    return Builder(n, steps).symmetric(decreasing_terms({parts: 1}, n, steps))


def _without_idle_values(w: SignedPermutation) -> SignedPermutation:
    """Leave out each value that w's reduced words never move. They keep their peaks."""
    largest_so_far = accumulate(map(abs, w), max)
    # A negative value crosses every wire before it, to reach the letter 0 and return.
    last_negative = max((k for k, x in enumerate(w, 1) if x < 0), default=0)
    moved = []
    for k, (x, largest) in enumerate(zip(w, largest_so_far, strict=True), 1):
        is_idle = k > last_negative and x == largest == k
        if not is_idle:
            moved.append(x)
    rank = {size: k for k, size in enumerate(sorted(map(abs, moved)), 1)}
    return SignedPermutation([rank[x] if x > 0 else -rank[-x] for x in moved])


def stanley_polynomial(
    w: Integers, variables: int, *, max_steps: int = MAX_SEARCH_STEPS
) -> "sympy.Poly":
    """The type C Stanley symmetric function of w in x1, x2, ....

    >>> stanley_polynomial([-1], 2).as_expr()
    2*x1 + 2*x2
    """
    w, n = _without_idle_values(SignedPermutation(w)), checked_variables(variables)
    within(w.length(), MAX_LISTED_CELLS, "factors in a term")
    steps = budget("this Stanley polynomial", max_steps)
    try:
        expansion = stanley_expansion(w, max_steps=max_steps)
    except LimitError:  # in a large group, a few words can have a long tree
        if len(w) > MAX_LISTED_CELLS:  # but here they cannot be listed
            raise
        cut = stanley_terms(w, min(n, w.length()), max_steps).items()
        terms = {tuple(sorted(filter(None, x), reverse=True)): c for x, c in cut}
    else:
        terms = decreasing_terms(expansion, n, steps)
    return Builder(n, steps).symmetric(terms)
