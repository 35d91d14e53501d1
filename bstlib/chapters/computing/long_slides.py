# Extracted from book/7-computing/long-slides.md. Edit that, not this.
"""Promotion and evacuation of large tableaux."""

from itertools import pairwise

from bstlib.chapters.preliminaries.standard import checked_standard
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    trusted_tableau,
)
from bstlib.support.limits import MAX_SLID_CELLS, within


def slide_out(rows: list[list[int]]) -> int:
    """Slide the least entry out of some rows. Return the row that shrank, from 0."""
    k = 0  # the place of the hole in its row
    for i, (row, below) in enumerate(pairwise(rows)):
        del row[k]  # now row[k] is right of the hole, and below[k - 1] is under it
        k, last = max(k, 1), len(below)
        while k <= last and k < len(row) and row[k] < below[k - 1]:
            k += 1
        if k > last:
            return i
        row.insert(k, below[k - 1])
        k -= 1
    del rows[-1][k]
    return len(rows) - 1


def evacuation(tableau: TableauLike) -> ShiftedTableau:
    """Slide out the entries of a standard tableau, and number the vacated cells down.

    >>> evacuation([[1, 2, 3], [4]]).rows
    ((1, 2, 4), (3,))
    """
    T = checked_standard(tableau)
    within(T.shape.size, MAX_SLID_CELLS, "cells to evacuate")
    rows, vacated = [list(row) for row in T], [list[int]() for _ in T]
    for t in range(T.shape.size, 0, -1):
        vacated[slide_out(rows)].append(t)
    return trusted_tableau(tuple(tuple(reversed(row)) for row in vacated), T.shape)


def promotion(tableau: TableauLike) -> ShiftedTableau:
    """Remove the largest entry of a standard tableau, slide, and put a new 1 first.

    >>> promotion([[1, 2, 3], [4]]).rows
    ((1, 2, 4), (3,))
    """
    T = checked_standard(tableau)
    if not (rows := [list(row) for row in T]):
        return T
    i = max(range(len(rows)), key=lambda i: rows[i][-1])
    k = len(rows[i]) - 1
    while i or k:
        up = i > 0 and (k == 0 or rows[i - 1][k + 1] > rows[i][k - 1])
        m, n = (i - 1, k + 1) if up else (i, k - 1)
        rows[i][k] = rows[m][n]
        i, k = m, n
    rows[0][0] = 0
    return trusted_tableau(tuple(tuple(t + 1 for t in row) for row in rows), T.shape)
