# Extracted from book/2-preliminaries/hooks.md. Edit that, not this.
"""Shifted hooks, and the hook formula (Theorem 2.2)."""

from collections import Counter
from collections.abc import Iterator
from math import factorial, prod

from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    cells,
    located,
    row_columns,
    row_length,
)
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, MAX_COUNTED_CELLS, within
from bstlib.text.writing import Cell


def hook(shape: Integers, cell: Integers) -> frozenset[Cell]:
    """The cell, its arm and its leg, and for j < 0 all of row d + 1 + j.

    >>> sorted(hook([6, 2, 1], (1, -1)))
    [(1, -1), (1, 0), (1, 1), (1, 2), (1, 3), (2, -1), (3, 0)]
    """
    shape, d, i, j = located(shape, cell)
    within(shape.size, MAX_CELLS, "cells")
    arm = [(i, k) for k in range(j + 1, row_columns(shape, i).stop)]
    leg = [(k, j) for k in range(i + 1, d + 1) if j in row_columns(shape, k)]
    turn = [(d + 1 + j, k) for k in row_columns(shape, d + 1 + j)] if j < 0 else []
    return frozenset([(i, j), *arm, *leg, *turn])


def hook_sizes(shape: StrictPartition) -> Iterator[int]:
    """The number of cells in each hook of a shape, row by row."""
    d, lowest_row = len(shape), {j: i for i, j in cells(shape)}
    for i in range(1, d + 1):
        for j in (columns := row_columns(shape, i)):
            arm, leg = columns[-1] - j, lowest_row[j] - i
            turn = row_length(shape, d + 1 + j) if j < 0 else 0
            yield 1 + arm + leg + turn


def count_standard(shape: Integers) -> int:
    """The number of standard tableaux, by the hook formula (Theorem 2.2).

    By Theorem 1.1 it is also the number of balanced tableaux.

    >>> count_standard([7, 5, 3, 1])
    24024
    """
    parts = StrictPartition(shape)
    within(parts.size, MAX_COUNTED_CELLS, "cells to count")
    product: int = prod(size**k for size, k in Counter(hook_sizes(parts)).items())
    return factorial(parts.size) // product
