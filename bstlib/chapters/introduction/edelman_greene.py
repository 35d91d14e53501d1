# Extracted from book/1-introduction/edelman-greene.md. Edit that, not this.
"""Reduced words of ordinary permutations, and Edelman–Greene insertion."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator

from bstlib.chapters.introduction.ordinary_tableaux import (
    Tableau,
    checked_rows,
    is_standard,
)
from bstlib.support.inputs import Integers, integers
from bstlib.support.limits import MAX_LISTED_CELLS, within
from bstlib.support.search import paths


def swapped_values(word: Integers) -> list[tuple[int, int]]:
    """The pair (smaller, larger) that each letter of a reduced word swaps."""
    value: dict[int, int] = {}  # by position, where it has changed
    pairs = []
    for k, a in enumerate(integers(word, "the word", "letter"), 1):
        if a < 1:
            raise ValueError(f"letter {k} is {a}; in type A the letters start at 1")
        left, right = value.get(a, a), value.get(a + 1, a + 1)
        if left > right:
            raise ValueError(
                f"not a reduced word: letter {k} swaps {left} and {right} back"
            )
        value[a], value[a + 1] = right, left
        pairs.append((left, right))
    return pairs


def _length(values: tuple[int, ...]) -> int:
    """The number of pairs that a permutation has out of order."""
    return sum(x > y for k, x in enumerate(values) for y in values[k:])


def checked_permutation(permutation: Integers) -> tuple[int, ...]:
    """The argument as a tuple, if it is a permutation within the listing limit."""
    values = integers(permutation, "the permutation", "value")
    within(len(values), MAX_LISTED_CELLS, "values in a listing")
    if sorted(values) != list(range(1, len(values) + 1)):
        raise ValueError(f"{values} is not a permutation of 1 to {len(values)}")
    within(_length(values), MAX_LISTED_CELLS, "letters or cells in a listing")
    return values


def reduced_words(permutation: Integers) -> Iterator[tuple[int, ...]]:
    """The reduced words of a permutation of 1, ..., n, listed lazily.

    >>> list(type_a.reduced_words([3, 2, 1]))
    [(1, 2, 1), (2, 1, 2)]
    """
    values = checked_permutation(permutation)

    def first_letters(p: tuple[int, ...]) -> Iterator[tuple[int, tuple[int, ...]]]:
        for a in range(1, len(p)):
            if p[a - 1] > p[a]:
                yield a, (*p[: a - 1], p[a], p[a - 1], *p[a + 1 :])

    places = tuple(sorted(range(len(values)), key=values.__getitem__))
    return paths(places, first_letters, _length(values))


def bump_down(P: list[list[int]], a: int) -> int:
    """Insert a letter into P, in type A. Return the row that grows, counted from 0."""
    for i, row in enumerate(P):
        if a > row[-1]:
            row.append(a)
            return i
        k = bisect_left(row, a)  # where the least letter that is at least a stands
        if row[k] == a:
            a += 1
        else:
            row[k], a = a, row[k]
    P.append([a])
    return len(P) - 1


def edelman_greene(word: Integers) -> tuple[Tableau, Tableau]:
    """The insertion tableau P and the recording tableau Q of a reduced word.

    >>> type_a.edelman_greene([1, 2, 1])
    (((1, 2), (2,)), ((1, 2), (3,)))
    """
    letters = integers(word, "the word", "letter")
    swapped_values(letters)  # raises unless the word is reduced
    P: list[list[int]] = []
    Q: defaultdict[int, list[int]] = defaultdict(list)
    for time, a in enumerate(letters, 1):
        Q[bump_down(P, a)].append(time)
    return tuple(map(tuple, P)), tuple(map(tuple, Q.values()))


def bump_up(P: list[list[int]], i: int) -> int:
    """Undo an insertion that ended in row i, counted from 0, and return its letter."""
    a = P[i].pop()
    for row in reversed(P[:i]):
        k = bisect_right(row, a) - 1  # the greatest letter that is at most a
        if row[k] == a:
            a -= 1
        else:
            row[k], a = a, row[k]
    return a


def edelman_greene_inverse(
    insertion: Iterable[Integers], recording: Iterable[Integers]
) -> tuple[int, ...]:
    """The reduced word that Edelman–Greene insertion sends to (P, Q).

    >>> type_a.edelman_greene_inverse([[1, 2], [2]], [[1, 3], [2]])
    (2, 1, 2)
    """
    p, q = checked_rows(insertion), checked_rows(recording)
    if not is_standard(q) or list(map(len, p)) != list(map(len, q)):
        raise ValueError("Q must be a standard tableau of the same shape as P")
    if edelman_greene([a for row in reversed(p) for a in row])[0] != p:
        raise ValueError("the rows and columns of P must increase")
    P = [list(row) for row in p]
    ends = sorted(((t, i) for i, row in enumerate(q) for t in row), reverse=True)
    return tuple(bump_up(P, i) for _, i in ends)[::-1]
