# Extracted from book/5-general-case/balanced-padding.md. Edit that, not this.
"""Swap-and-add, and the padding of balanced tableaux (Lemmas 5.10 and 5.11)."""

from collections.abc import Iterator
from itertools import accumulate, islice

from bstlib.chapters.general_case.standard_padding import (
    checked_r,
    padding_cells,
    padding_fault,
)
from bstlib.chapters.preliminaries.balanced import checked_balanced
from bstlib.chapters.preliminaries.shapes import StrictPartition, row_columns
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike
from bstlib.chapters.trapezoid.trapezoids import trapezoid_sides
from bstlib.support.inputs import Integers, integer, reject


def swap_above(rows: list[list[int]], i: int, j: int) -> None:
    """Exchange columns j and j + 1 in the rows above row i."""
    for h, row in enumerate(rows[: i - 1], 1):
        k = j - h + len(rows)  # where column j is in this row's list
        row[k], row[k + 1] = row[k + 1], row[k]


def add_cell(rows: list[list[int]], i: int, j: int, entry: int) -> None:
    """Swap-and-add in place: swap the columns above cell (i, j), and fill that cell."""
    swap_above(rows, i, j)
    rows[i - 1].append(entry)


def remove_cell(rows: list[list[int]], i: int, j: int) -> None:
    """Undo swap-and-add in place: take cell (i, j) off its row, and swap back."""
    rows[i - 1].pop()
    swap_above(rows, i, j)


def swap_and_add(balanced: TableauLike, row: int) -> ShiftedTableau:
    """Add one cell to a row of a balanced tableau, and keep it balanced (Lemma 5.10).

    >>> swap_and_add([[6, 3, 4, 1, 5, 9, 10], [7, 8], [2]], 2).rows
    ((6, 3, 4, 5, 1, 9, 10), (7, 8, 11), (2,))
    """
    t, i = checked_balanced(balanced), integer(row, "the row")
    if not 1 <= i <= len(t.shape):
        raise ValueError(f"the shape {t.shape} has no row {i}")
    if i > 1 and t.shape[i - 2] < t.shape[i - 1] + 3:
        raise ValueError(f"row {i - 1} must be at least 3 cells longer than row {i}")
    rows = [list(entries) for entries in t]
    add_cell(rows, i, row_columns(t.shape, i).stop, t.shape.size + 1)
    return ShiftedTableau(rows)


def remove_and_swap(balanced: TableauLike) -> ShiftedTableau:
    """Undo `swap_and_add`: take out the largest entry, and swap the columns back.

    >>> remove_and_swap([[6, 3, 4, 5, 1, 9, 10], [7, 8, 11], [2]]).rows
    ((6, 3, 4, 1, 5, 9, 10), (7, 8), (2,))
    """
    t = checked_balanced(balanced)
    i = next((i for i, row in enumerate(t, 1) if row[-1] == t.shape.size), 0)
    if not i or (j := row_columns(t.shape, i)[-1]) == 0:
        raise ValueError("the largest entry must end its row, in a positive column")
    # The row above reaches further, or its last entry would not be largest in its hook.
    rows = [list(entries) for entries in t]
    remove_cell(rows, i, j)
    return ShiftedTableau(rows)


def pad_balanced(balanced: TableauLike, r: int | None = None) -> ShiftedTableau:
    """Fill out a balanced tableau to the trapezoid Z(d, r) (Lemma 5.11).

    >>> pad_balanced([[6, 3, 4, 1, 5, 9], [7, 8], [2]], r=2).rows
    ((6, 3, 4, 9, 10, 5, 1), (7, 8, 12, 13, 11), (2, 14, 15))
    """
    B = checked_balanced(balanced)
    rows = [list(row) for row in B]
    missing = padding_cells(B.shape, checked_r(B.shape, r))
    for entry, (i, j) in enumerate(missing, B.shape.size + 1):
        add_cell(rows, i, j, entry)
    return ShiftedTableau(rows)


def unpad_balanced(padded: TableauLike, shape: Integers) -> ShiftedTableau:
    """The balanced tableau of a given shape that was padded to this one.

    >>> padded = [[6, 3, 4, 9, 10, 5, 1], [7, 8, 12, 13, 11], [2, 14, 15]]
    >>> unpad_balanced(padded, [6, 2, 1]).rows
    ((6, 3, 4, 1, 5, 9), (7, 8), (2,))
    """
    Z, parts = checked_balanced(padded), StrictPartition(shape)
    reject(padding_fault(Z, parts), f"not a padded tableau of the shape {parts}")
    rows = [list(row) for row in Z]
    for i, j in reversed(padding_cells(parts, trapezoid_sides(Z.shape)[1])):
        remove_cell(rows, i, j)
    return ShiftedTableau(rows)


def padding_steps(
    balanced: TableauLike, r: int | None = None
) -> Iterator[ShiftedTableau]:
    """The balanced tableau after each swap-and-add on the way to Z(d, r).

    >>> [t.rows for t in padding_steps([[2, 3], [1]], r=0)]
    [((2, 3, 4), (1,))]
    """
    t = checked_balanced(balanced)
    missing = padding_cells(t.shape, checked_r(t.shape, r))
    return islice(accumulate((i for i, _ in missing), swap_and_add, initial=t), 1, None)
