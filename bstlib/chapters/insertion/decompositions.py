# Extracted from book/4-insertion/decompositions.md. Edit that, not this.
"""Standard decomposition tableaux (Definition 4.2)."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import combinations

from bstlib.chapters.insertion.kraskiewicz import is_unimodal, reading_word
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import (
    Word,
    checked_word,
    reduced_fault,
    reduced_words,
)


def longest_unimodal(word: Word) -> tuple[int, ...]:
    """The times of the letters of a longest unimodal subsequence."""
    times = range(len(word))
    tried = (x for k in range(len(word), -1, -1) for x in combinations(times, k))
    return next(x for x in tried if is_unimodal(tuple(word[t] for t in x)))


def decomposition_fault(tableau: ShiftedTableau) -> str | None:
    """Why the tableau is no standard decomposition tableau, if it is none."""
    word = checked_word(reading_word(tableau))
    if fault := reduced_fault(word):
        return f"its reading word is not reduced: {fault}"
    lengths, end = unimodal_lengths(word), len(word)
    for i, row in enumerate(tableau, 1):
        if not is_unimodal(row):
            return f"row {i} does not decrease and then increase"
        if lengths[end] > len(row):
            return (
                f"row {i} has {len(row)} letters, but it and the rows below hold a "
                f"unimodal subsequence of {lengths[end]}"
            )
        end -= len(row)
    return None


def is_decomposition_tableau(tableau: TableauLike) -> bool:
    """Whether this is a standard decomposition tableau of its reading word's product.

    >>> is_decomposition_tableau([[2, 1, 0, 1, 2, 3], [1, 0], [0]])
    True
    """
    return decomposition_fault(as_tableau(tableau)) is None


def decompositions_by_cutting(w: SignedPermutation) -> Iterator[ShiftedTableau]:
    """The standard decomposition tableaux of w, found among all its reduced words."""
    for word in reduced_words(w):
        lengths, end, rows = unimodal_lengths(word), len(word), []
        while end and is_unimodal(row := word[end - lengths[end] : end]):
            rows.append(row)
            end -= len(row)
        if end == 0:
            yield ShiftedTableau(rows)


def unimodal_lengths(word: Word) -> list[int]:
    """For k = 0, 1, ..., the greatest unimodal length in a word's first k letters."""
    highest: list[int] = []  # negated, to keep it sorted
    lowest: list[int] = []  # lowest[k] serves all the lengths up to reach[k + 1]
    reach, lengths = [0], [0]
    first = 0  # what is beaten at the front is skipped, as deleting it would be slow
    for a in word:
        falling, k = bisect_left(highest, -a), bisect_left(lowest, a, first)
        highest[falling : falling + 1] = [-a]
        longest = max(falling, reach[k]) + 1
        beaten = bisect_right(reach, longest, k + 1)
        if k == first < beaten - 2:
            k = first = beaten - 2
            reach[first] = 0
        lowest[k : beaten - 1], reach[k + 1 : beaten] = [a], [longest]
        lengths.append(reach[-1])
    return lengths
