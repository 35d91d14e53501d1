# Extracted from book/2-preliminaries/standard.md. Edit that, not this.
"""Standard shifted tableaux (Definition 2.1)."""

from collections.abc import Iterator
from itertools import pairwise

from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
    filling_fault,
    is_filling,
    trusted_tableau,
)
from bstlib.support.inputs import Integers, reject
from bstlib.support.limits import MAX_LISTED_CELLS, within
from bstlib.support.search import paths


def neighbours(T: ShiftedTableau) -> Iterator[tuple[int, int]]:
    """Each entry with the one to its right, and each with the one below it."""
    for row in T:
        yield from pairwise(row)
    for upper, lower in pairwise(T):
        yield from zip(upper[1:], lower, strict=False)  # mind the shift


def is_standard(tableau: TableauLike) -> bool:
    """Whether 1, ..., N increase along the rows and columns (Definition 2.1).

    >>> is_standard([[1, 2, 3, 5, 6, 9], [4, 7], [8]])
    True
    >>> is_standard([[1, 3, 4], [2]])
    False
    """
    T = as_tableau(tableau)
    return is_filling(T) and all(x < y for x, y in neighbours(T))


def standard_fault(tableau: ShiftedTableau) -> str | None:
    """Why the tableau is not standard, if it is not."""
    if is_standard(tableau):
        return None
    if fault := filling_fault(tableau):
        return fault
    cell = {x: place for place, x in tableau.items()}
    wrong = (pair for pair in neighbours(tableau) if pair[0] > pair[1])
    x, y = min(wrong, key=lambda pair: cell[pair[1]])
    where = "to its left" if cell[x][0] == cell[y][0] else "above it"
    return f"cell {cell[y]} holds {y}, which is less than the {x} {where}"


def checked_standard(tableau: TableauLike) -> ShiftedTableau:
    """The argument as a tableau, if it is standard."""
    result = as_tableau(tableau)
    reject(standard_fault(result), "not a standard tableau")
    return result


def standard_tableaux(shape: Integers) -> Iterator[ShiftedTableau]:
    """The standard tableaux of a shape, listed lazily.

    >>> [t.rows for t in standard_tableaux([3, 1])]
    [((1, 2, 3), (4,)), ((1, 2, 4), (3,))]
    """
    parts = StrictPartition(shape)
    within(parts.size, MAX_LISTED_CELLS, "cells to list tableaux")

    def grow(lengths: tuple[int, ...]) -> Iterator[tuple[int, tuple[int, ...]]]:
        for i, length in enumerate(lengths):
            if length < parts[i] and (i == 0 or length + 1 < lengths[i - 1]):
                yield i, (*lengths[:i], length + 1, *lengths[i + 1 :])

    def tableau(history: tuple[int, ...]) -> ShiftedTableau:
        rows: list[list[int]] = [[] for _ in parts]
        for entry, i in enumerate(history, 1):
            rows[i].append(entry)
        return trusted_tableau(tuple(map(tuple, rows)), parts)

    return map(tableau, paths((0,) * len(parts), grow, parts.size))
