# Extracted from book/6-beyond/shape-wires.md. Edit that, not this.
"""The signed permutation of a shape, and the two wires of each of its cells."""

from itertools import count, islice

from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells, row_columns
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, within
from bstlib.text.writing import Cell


def tidy_element(shape: StrictPartition) -> tuple[int, ...]:
    """The signed permutation whose inversions are the roots of a shape's cells."""
    d, w = len(shape), list[int]()
    large = count(d + 1)
    for p in range(1, d + 1):
        y = row_columns(shape, d + 1 - p)[-1]
        w += islice(large, max(0, y - len(w)))
        w.insert(y, -p)
    return tuple(w)


def column_terms(shape: StrictPartition) -> list[int]:
    """The wires that head the columns of a shape with d rows, from column 1 - d on."""
    return [*range(len(shape) - 1, -1, -1), *tidy_element(shape)]


def shape_roots(shape: Integers) -> dict[Cell, Root]:
    """The root of each cell. Together they are the inversions of the shape's element.

    >>> print(*shape_roots([6, 2, 1]).values())
    e3+e2 e3+e1 e3 e3-e2 e3-e1 e4+e3 e2+e1 e2 e1
    """
    parts = StrictPartition(shape)
    within(parts.size, MAX_CELLS, "cells")
    d, terms = len(parts), column_terms(parts)
    return {(i, j): Root(d + 1 - i, -terms[j + d - 1]) for i, j in cells(parts)}
