# Extracted from book/4-insertion/trapezoid-insertion.md. Edit that, not this.
"""The insertion tableau of a trapezoid (Proposition 4.9)."""

from bstlib.chapters.preliminaries.shapes import cells
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, filled
from bstlib.chapters.trapezoid.trapezoids import trapezoid
from bstlib.support.limits import MAX_CHAIN_CELLS, within


def trapezoid_decomposition(d: int, r: int) -> ShiftedTableau:
    """The only decomposition tableau of the signed permutation of Z(d, r).

    >>> print(trapezoid_decomposition(3, 2))
    4 3 0 1 2 3 4
      3 0 1 2 3
        0 1 2
    """
    shape = trapezoid(d, r)
    within(shape.size, MAX_CHAIN_CELLS, "cells in the trapezoid")
    return filled(shape, {(i, j): r - j if j < 0 else j for i, j in cells(shape)})
