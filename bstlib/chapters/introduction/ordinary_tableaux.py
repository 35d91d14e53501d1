# Extracted from book/1-introduction/ordinary-tableaux.md. Edit that, not this.
"""Standard and balanced tableaux of ordinary shapes."""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import factorial, prod

from bstlib.support.inputs import Integers, in_role, integers, sequence
from bstlib.support.limits import MAX_ORDINARY_CELLS, within

Tableau = tuple[tuple[int, ...], ...]


def checked_partition(shape: Integers) -> tuple[int, ...]:
    """The argument as a tuple, if it is a partition."""
    in_role(shape, "shape")
    parts = integers(shape, "the shape", "part")
    for i, (part, following) in enumerate(pairwise((*parts, 1)), 1):
        if part < following:
            raise ValueError(f"not a partition: part {i} of {parts} is too small")
    return parts


def checked_rows(tableau: Iterable[Integers]) -> Tableau:
    """The argument as a tuple of rows, if their lengths form a partition."""
    given = enumerate(sequence(tableau, "a tableau"), 1)
    rows = tuple(integers(row, f"row {i}", "entry") for i, row in given)
    checked_partition(map(len, rows))
    return rows


def arms_and_legs(rows: Tableau) -> Iterator[tuple[int, list[int], list[int]]]:
    """Each entry, last to first, with its sorted arm and leg. The lists are reused."""
    legs: defaultdict[int, list[int]] = defaultdict(list)
    for row in reversed(rows):
        arm: list[int] = []
        for j, x in reversed([*enumerate(row)]):
            yield x, arm, legs[j]
            insort(arm, x)
            insort(legs[j], x)


def larger(x: int, arm: list[int], leg: list[int]) -> int:
    """How many entries of the arm and the leg exceed x."""
    return len(arm) - bisect_right(arm, x) + len(leg) - bisect_right(leg, x)


def uses_each_once(rows: Tableau) -> bool:
    """Whether the entries of an ordinary tableau are 1, 2, ..., N in some order."""
    within(sum(map(len, rows)), MAX_ORDINARY_CELLS, "cells in an ordinary shape")
    entries = sorted(entry for row in rows for entry in row)
    return entries == list(range(1, len(entries) + 1))


def is_balanced(tableau: Iterable[Integers]) -> bool:
    """Whether each of 1, ..., N has one larger entry in its hook per cell of its arm.

    >>> type_a.is_balanced([[1, 2], [3]]), type_a.is_balanced([[2, 1], [3]])
    (False, True)
    """
    rows = checked_rows(tableau)
    return uses_each_once(rows) and all(
        larger(x, arm, leg) == len(arm) for x, arm, leg in arms_and_legs(rows)
    )


def is_standard(tableau: Iterable[Integers]) -> bool:
    """Whether 1, ..., N increase along the rows and columns of an ordinary shape.

    >>> type_a.is_standard([[1, 2], [3]]), type_a.is_standard([[2, 1], [3]])
    (True, False)
    """
    rows = checked_rows(tableau)
    return uses_each_once(rows) and all(
        larger(x, arm, leg) == len(arm) + len(leg)
        for x, arm, leg in arms_and_legs(rows)
    )


def count_standard(shape: Integers) -> int:
    """The number of standard tableaux of an ordinary shape, by the hook formula.

    >>> type_a.count_standard([3, 2, 1])
    16
    """
    parts = checked_partition(shape)
    within(sum(parts), MAX_ORDINARY_CELLS, "cells in an ordinary shape")
    blank = tuple((0,) * part for part in parts)
    sizes = [1 + len(arm) + len(leg) for _, arm, leg in arms_and_legs(blank)]
    return factorial(len(sizes)) // prod(sizes)
