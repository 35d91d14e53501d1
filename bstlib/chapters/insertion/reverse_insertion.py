# Extracted from book/4-insertion/reverse-insertion.md. Edit that, not this.
"""Reverse Kraśkiewicz insertion."""

from collections.abc import Iterable

from bstlib.chapters.insertion.decompositions import decomposition_fault
from bstlib.chapters.insertion.kraskiewicz import Row, join_row, pass_through, split_row
from bstlib.chapters.preliminaries.standard import standard_fault
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word
from bstlib.support.inputs import integer, reject
from bstlib.support.two_ended import quick_at_front


def mirrored(P: Iterable[Word]) -> list[Row]:
    """Each row of an insertion tableau reversed, and split into its two parts."""
    rows = [split_row(row[::-1]) for row in P]
    # For speed alone: a rising part will shrink at its front.
    return [quick_at_front(row, len(row[1])) for row in rows]


def take_back(mirrors: list[Row], i: int) -> int:
    """Undo, in mirrored rows, the insertion that ended in row i. Return its letter."""
    falling, rising = mirrors[i - 1]
    a = falling.pop()
    if rising and not falling:  # the smallest letter belongs to the falling part
        falling.append(rising.pop(0))
    rows_above = mirrors[: i - 1]
    _, passed = pass_through(rows_above[::-1], a)
    assert passed is not None, "by Lemma 4.B, nothing settles on the way up"
    return passed


def uninsert(insertion: TableauLike, row: int) -> tuple[ShiftedTableau, int]:
    """Undo an insertion that ended in a given row: the earlier P, and the letter.

    >>> P, letter = uninsert([[2, 0, 1, 2], [0, 1]], 2)
    >>> P.rows, letter
    (((1, 0, 1, 2), (0,)), 1)
    """
    p, i = as_tableau(insertion), integer(row, "the row")
    reject(decomposition_fault(p), "P is not a standard decomposition tableau")
    if i not in [h for h, _ in p.shape.corners()]:
        raise ValueError(f"the shape {p.shape} has no corner in row {i}")
    mirrors = mirrored(p)
    letter = take_back(mirrors, i)
    return ShiftedTableau(join_row(x)[::-1] for x in mirrors if any(x)), letter


def checked_pair(
    insertion: TableauLike, recording: TableauLike
) -> tuple[ShiftedTableau, ShiftedTableau]:
    """The arguments as tableaux, if some word inserts to them."""
    p, q = as_tableau(insertion), as_tableau(recording)
    problem = "no word inserts to this pair"
    if p.shape != q.shape:
        raise ValueError(f"{problem}: P has shape {p.shape} but Q has shape {q.shape}")
    reject(standard_fault(q), f"{problem}, as Q is not standard")
    reject(
        decomposition_fault(p), f"{problem}, as P is no standard decomposition tableau"
    )
    return p, q


def recover_word(p: ShiftedTableau, q: ShiftedTableau) -> Word:
    """The word that inserts to a valid pair (P, Q)."""
    row_of = {t: i for i, row in enumerate(q, 1) for t in row}
    mirrors = mirrored(p)
    letters = [take_back(mirrors, row_of[t]) for t in range(len(row_of), 0, -1)]
    return tuple(reversed(letters))
