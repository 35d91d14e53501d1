# Extracted from book/6-beyond/sagan-worley.md. Edit that, not this.
"""The shifted insertion of Sagan and Worley, and its inverse."""

from bisect import bisect_left, bisect_right
from collections import defaultdict

from bstlib.chapters.beyond.marked_tableaux import MarkedTableau, is_semistandard
from bstlib.chapters.preliminaries.standard import standard_fault
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word
from bstlib.support.inputs import Integers, integers, natural, reject
from bstlib.support.limits import MAX_SLID_CELLS, within


def bump_by_rows(rows: list[list[int]], x: int) -> tuple[int, bool]:
    """Insert x. Return the row of the new cell, and whether columns led to it."""
    for i, row in enumerate(rows):
        k = bisect_right(row, x)
        if k == len(row):
            row.append(x)
            return i, False
        row[k], x = x, row[k]
        if k == 0:
            return bump_by_columns(rows, x, i), True
    rows.append([x])
    return len(rows) - 1, False


def bump_by_columns(rows: list[list[int]], x: int, i: int) -> int:
    """Go on by columns with x, bumped from row i. Return the row of the new cell."""
    k = 1
    while True:
        while i and (k + 1 >= len(rows[i - 1]) or rows[i - 1][k + 1] >= x):
            i, k = i - 1, k + 1
        if k == len(rows[i]):
            rows[i].append(x)
            return i
        rows[i][k], x, k = x, rows[i][k], k + 1


def sagan_worley(word: Integers) -> tuple[ShiftedTableau, MarkedTableau]:
    """The tableaux P and Q of Sagan–Worley insertion. The primes are in Q.

    The letters are whole numbers of 0 or more, and may repeat.

    >>> P, Q = sagan_worley([2, 6, 5, 1, 7, 4, 3])
    >>> P.rows, Q.rows
    (((1, 2, 3, 6, 7), (4, 5)), ((1, 2, -4, 5, -7), (3, -6)))
    """
    letters = integers(word, "the word", "letter")
    within(len(letters), MAX_SLID_CELLS, "letters for Sagan–Worley insertion")
    natural(min(letters, default=0), "each letter")
    rows: list[list[int]] = []
    times: defaultdict[int, list[int]] = defaultdict(list)
    for t, x in enumerate(letters, 1):
        i, by_columns = bump_by_rows(rows, x)
        times[i].append(-t if by_columns else t)
    return ShiftedTableau(rows), MarkedTableau(list(times.values()))


def _step_back(rows: list[list[int]], i: int, by_columns: bool) -> int:
    """Undo the Sagan–Worley insertion that ended in row i, and return its letter."""
    x, k = rows[i].pop(), len(rows[i])
    while by_columns and k:
        k -= 1
        while (
            k
            and i + 1 < len(rows)
            and k <= len(rows[i + 1])
            and rows[i + 1][k - 1] <= x
        ):
            i, k = i + 1, k - 1
        rows[i][k], x = x, rows[i][k]
    for row in reversed(rows[:i]):
        k = bisect_left(row, x) - 1
        row[k], x = x, row[k]
    return x


def sagan_worley_inverse(insertion: TableauLike, recording: TableauLike) -> Word:
    """The word that Sagan–Worley insertion sends to (P, Q).

    >>> sagan_worley_inverse([[1, 2, 3, 6, 7], [4, 5]], [[1, 2, -4, 5, -7], [3, -6]])
    (2, 6, 5, 1, 7, 4, 3)
    """
    P, Q = as_tableau(insertion), MarkedTableau(recording)
    within(P.shape.size, MAX_SLID_CELLS, "letters for Sagan–Worley insertion")
    if P.shape != Q.shape:
        raise ValueError(f"P has the shape {P.shape}, but Q has the shape {Q.shape}")
    times = ShiftedTableau(map(abs, row) for row in Q)
    reject(standard_fault(times), "Q is not standard")
    if any(row[0] < 0 for row in Q):
        raise ValueError("Q may not have a prime at the start of a row")
    if not is_semistandard([x + 1 for x in row] for row in P):
        raise ValueError("the rows of P must weakly increase, and its columns strictly")
    rows = [list(row) for row in P]
    steps = sorted((abs(t), i, t < 0) for i, row in enumerate(Q) for t in row)
    word = tuple(_step_back(rows, i, prime) for _, i, prime in reversed(steps))[::-1]
    if sagan_worley(word) != (P, Q):
        raise ValueError(
            "no word gives this pair: Q does not suit the repeated entries of P"
        )
    return word
