# Extracted from book/4-insertion/peaks.md. Edit that, not this.
"""The descents and peaks of a word, and those of a standard tableau."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.standard import standard_fault
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedRows,
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word, checked_word
from bstlib.support.inputs import Integers, sequence
from bstlib.support.sage import sage_marks


def descent_set(word_or_tableau: Integers | TableauLike) -> frozenset[int]:
    """The times, from 1 on, at which a word or a standard tableau descends.

    A word descends at t if its t-th letter is greater than the next, and a tableau if
    t + 1 is in a lower row than t. The sum of the set is the major index.

    >>> sorted(descent_set([2, 0, 1, 0, 1, 2, 1, 0, 3]))
    [1, 3, 6, 7]
    >>> sorted(descent_set([[1, 2, 3, 5, 6, 9], [4, 7], [8]]))
    [3, 6, 7]
    """
    given = _word_or_standard(word_or_tableau)
    if isinstance(given, ShiftedTableau):
        row = {t: i for (i, _), t in given.items()}
        return frozenset(t for t in range(1, len(row)) if row[t + 1] > row[t])
    return frozenset(t for t, (a, b) in enumerate(pairwise(given), 1) if a > b)


def peak_set(word_or_tableau: Integers | TableauLike) -> frozenset[int]:
    """The times t > 1 at which a word or a standard tableau descends, but not at t - 1.

    >>> sorted(peak_set([2, 0, 1, 0, 1, 2, 1, 0, 3]))
    [3, 6]
    """
    descents = descent_set(word_or_tableau)
    return frozenset(t for t in descents if t > 1 and t - 1 not in descents)


def _word_or_standard(given: Any) -> Word | ShiftedTableau:
    """The argument as a standard tableau if it has rows, and otherwise as a word."""
    if isinstance(given, SignedPermutation):
        raise TypeError(
            f"expected a word or a standard tableau, not the signed permutation "
            f"{given}; its own descents are w.descents()"
        )
    if not isinstance(given, ShiftedRows) and sage_marks(given) is None:
        given = sequence(given, "a word or a standard tableau")
        has_rows = bool(given) and isinstance(given[0], Iterable)
        if not has_rows:
            return checked_word(given)
    tableau = as_tableau(given)
    if fault := standard_fault(tableau):
        raise ValueError(
            f"not a standard tableau: {fault}. A balanced tableau has the descents of "
            "its word, from balanced_to_word, or of its partner, from to_standard"
        )
    return tableau
