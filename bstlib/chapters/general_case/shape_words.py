# Extracted from book/5-general-case/shape-words.md. Edit that, not this.
"""The fixed ending, signed permutation and insertion tableau of a shape."""

from bstlib.chapters.general_case.standard_padding import checked_r, padding_cells
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition, row_columns
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, trusted_tableau
from bstlib.chapters.preliminaries.words import Word, word_product
from bstlib.chapters.trapezoid.trapezoids import trapezoid_permutation
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, within


def padding_word(shape: Integers, r: int | None = None) -> Word:
    """The ending shared by the words of all padded tableaux of a shape.

    >>> padding_word([6, 2, 1], r=2)
    (4, 1, 2, 3, 1, 2)
    """
    parts = StrictPartition(shape)
    return tuple(j for _, j in padding_cells(parts, checked_r(parts, r)))


def permutation_by_cutting(shape: StrictPartition, r: int) -> SignedPermutation:
    """What is left of the trapezoid's signed permutation without the padding word."""
    d = len(shape)
    undo = word_product(padding_word(shape, r)[::-1], d + r)
    return trapezoid_permutation(d, r) * undo


def shape_decomposition(shape: Integers) -> ShiftedTableau:
    """The only standard decomposition tableau of the signed permutation of a shape.

    >>> shape_decomposition([6, 2, 1]).rows
    ((2, 1, 0, 1, 2, 3), (1, 0), (0,))
    """
    parts = StrictPartition(shape)
    within(parts.size, MAX_CELLS, "cells")
    rows, g = [], list[int]()  # g holds g_i, ..., g_(d-1)
    for i in range(len(parts), 0, -1):
        y = row_columns(parts, i)[-1]
        rows.append((*g, *range(y + 1)))
        g.insert(0, 1 + max(rows[-1][0], y))
    return trusted_tableau(tuple(reversed(rows)), parts)
