# Extracted from book/1-introduction/staircases.md. Edit that, not this.
"""Balanced staircases are the reduced words of the longest permutation."""

from collections.abc import Iterable

from bstlib.chapters.introduction.edelman_greene import swapped_values
from bstlib.chapters.introduction.ordinary_tableaux import (
    Tableau,
    checked_rows,
    is_balanced,
)
from bstlib.support.inputs import Integers


def word_to_balanced(word: Integers) -> Tableau:
    """The balanced staircase of a reduced word of the longest permutation.

    >>> type_a.word_to_balanced([1, 2, 1])
    ((2, 3), (1,))
    """
    time = {pair: t for t, pair in enumerate(swapped_values(word), 1)}
    n = max((large for _, large in time), default=1)
    if len(time) != n * (n - 1) // 2:
        raise ValueError(f"the word does not reverse the whole list 1 to {n}")
    return tuple(tuple(time[j, v] for j in range(1, v)) for v in range(n, 1, -1))


def balanced_to_word(tableau: Iterable[Integers]) -> tuple[int, ...]:
    """The reduced word of the longest permutation that a balanced staircase encodes.

    >>> type_a.balanced_to_word([[2, 3], [1]])
    (1, 2, 1)
    """
    rows = checked_rows(tableau)
    n = len(rows) + 1
    if [len(row) for row in rows] != list(range(n - 1, 0, -1)) or not is_balanced(rows):
        raise ValueError("expected a balanced tableau of shape (n - 1, ..., 2, 1)")
    swaps = [(t, j, n - i) for i, row in enumerate(rows) for j, t in enumerate(row, 1)]
    place, word = list(range(n + 1)), []
    for _, small, large in sorted(swaps):
        word.append(place[small])
        place[small], place[large] = place[large], place[small]
    return tuple(word)
