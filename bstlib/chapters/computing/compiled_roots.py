# Extracted from book/7-computing/compiled-roots.md. Edit that, not this.
"""The compiled path, from tableaux to tableaux. Each map gives None on bad input."""

from collections.abc import Sequence
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

import numpy as np

from bstlib.chapters.beyond.shape_wires import column_terms
from bstlib.chapters.computing.compiled_insertion import (
    Array,
    compiled,
    insert_array,
    uninsert_array,
    zeros,
)
from bstlib.chapters.general_case.shape_words import shape_decomposition
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, trusted_tableau
from bstlib.chapters.preliminaries.words import Word


class Layout(NamedTuple):
    """What the kernels need to know of a shape. Rows and columns count from 0."""

    starts: Array  # where each row begins in a flat tableau, and where the last ends
    terms: Array  # the term of each column
    columns: Array  # the column of each term


def layout(shape: StrictPartition) -> Layout:
    """The arrays that describe a shape to the compiled kernels."""
    terms = np.array(column_terms(shape), np.int64)
    columns = zeros(2 * (len(terms) - len(shape)) + 1)
    columns[terms] = np.arange(len(terms))
    return Layout(np.array([0, *accumulate(shape)], np.int64), terms, columns)


def flat(tableau: ShiftedTableau) -> Array:
    """The entries row by row; all zero if one is too large to be valid anyway."""
    try:
        return np.fromiter(chain.from_iterable(tableau), np.int64, tableau.shape.size)
    except OverflowError:
        return zeros(tableau.shape.size)


def _tableau(entries: Array, parts: Sequence[int]) -> ShiftedTableau:
    """The tableau of a flat array of entries, which is known to be valid."""
    ends = pairwise([0, *accumulate(parts)])
    rows = tuple(tuple(entries[start:stop].tolist()) for start, stop in ends)
    return trusted_tableau(rows, StrictPartition(parts))


@compiled
def spell(
    entries: Array, shape: Layout, letters: Array, rows: Array, place: Array
) -> bool:
    """Write the word of a balanced tableau into `letters`, if it is balanced."""
    d, n = len(shape.starts) - 1, len(place) // 2
    rows[:] = 0
    for i in range(d):
        for k in range(shape.starts[i], shape.starts[i + 1]):
            t = entries[k] - 1
            if not 0 <= t < len(entries) or rows[t]:
                return False
            rows[t], letters[t] = d - i, -shape.terms[k - shape.starts[i] + i]
    for value in range(-n, n + 1):
        place[value] = value
    for t in range(len(entries)):
        i, j = rows[t], letters[t]  # the root is e_i - e_j
        p, q = place[i], place[j]
        if p != q + 1:
            return False
        letters[t] = min(abs(p), abs(q))
        if j == 0:
            place[i], place[-i] = -p, p
        else:
            place[i], place[-i], place[j], place[-j] = q, -q, p, -p
    return True


@compiled
def timetable(letters: Array, shape: Layout, entries: Array, values: Array) -> None:
    """Write the balanced tableau of a reduced word of the shape into `entries`."""
    d = len(shape.starts) - 1
    for k in range(len(values)):
        values[k] = k
    for t, a in enumerate(letters):
        one, other = values[a + 1], -values[a]
        high, low = max(one, other), min(one, other)
        i, term = (d - high, low) if high <= d else (d - low, high)
        entries[shape.starts[i] + shape.columns[term] - i] = t + 1
        if a == 0:
            values[1] = -one
        else:
            values[a], values[a + 1] = one, -other


@compiled
def is_flat_standard(entries: Array, starts: Array, seen: Array) -> bool:
    """Whether a flat tableau is standard."""
    seen[:] = 0
    for i in range(len(starts) - 1):
        for k in range(starts[i], starts[i + 1]):
            left = entries[k - 1] if k > starts[i] else 0
            above = entries[k - starts[i] + starts[i - 1] + 1] if i else 0
            if (
                not max(left, above) < entries[k] <= len(entries)
                or seen[entries[k] - 1]
            ):
                return False
            seen[entries[k] - 1] = 1
    return True


@compiled
def _is_reduced(letters: Array, values: Array) -> bool:
    """Whether a word is reduced. `values` starts as 0, 1, 2, ..., and is changed."""
    for a in letters:
        left, right = values[a], values[a + 1]
        if left > right:
            return False
        values[a], values[a + 1] = (right, left) if a else (0, -right)
    return True


def compiled_to_standard(balanced: ShiftedTableau) -> ShiftedTableau | None:
    """The standard partner of a balanced tableau."""
    shape, size = layout(balanced.shape), balanced.shape.size
    letters = zeros(size)
    if not spell(
        flat(balanced), shape, letters, zeros(size), zeros(len(shape.columns))
    ):
        return None
    return _tableau(*insert_array(letters)[1:])


def compiled_to_balanced(standard: ShiftedTableau) -> ShiftedTableau | None:
    """The balanced partner of a standard tableau."""
    parts = standard.shape
    shape, q, entries = layout(parts), flat(standard), zeros(parts.size)
    if not is_flat_standard(q, shape.starts, entries):
        return None
    letters = uninsert_array(flat(shape_decomposition(parts)), q, parts)
    timetable(letters, shape, entries, zeros(len(shape.columns) // 2 + 1))
    return _tableau(entries, parts)


def compiled_insert(word: Word) -> tuple[ShiftedTableau, ShiftedTableau] | None:
    """The insertion and recording tableaux of a word, or None if it is not reduced."""
    letters = np.fromiter(word, np.int64, len(word))
    if not _is_reduced(letters, np.arange(letters.max(initial=0) + 2, dtype=np.int64)):
        return None
    p, q, parts = insert_array(letters)
    return _tableau(p, parts), _tableau(q, parts)


def compiled_recover(p: ShiftedTableau, q: ShiftedTableau) -> Word:
    """The word that inserts to a pair (P, Q), which is known to be valid."""
    return tuple(uninsert_array(flat(p), flat(q), p.shape).tolist())
