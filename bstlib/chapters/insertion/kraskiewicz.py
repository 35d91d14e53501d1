# Extracted from book/4-insertion/kraskiewicz.md. Edit that, not this.
"""Kraśkiewicz insertion, case by case."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product

from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import (
    Word,
    checked_reduced,
    is_reduced,
    word_product,
)
from bstlib.support.inputs import Integers, natural
from bstlib.support.two_ended import MANY_CHANGES, Part, quick_at_front
from bstlib.text.writing import abridged

Row = tuple[Part, Part]  # a part is a list of letters


def is_unimodal(letters: Word) -> bool:
    """Whether the letters strictly decrease and then strictly increase."""
    signs = [(b > a) - (b < a) for a, b in pairwise(letters)]
    return 0 not in signs and signs == sorted(signs)


def split_row(letters: Sequence[int]) -> Row:
    """The decreasing and the increasing part of a unimodal sequence, each sorted."""
    lowest = letters.index(min(letters))
    return list(letters[lowest::-1]), list(letters[lowest + 1 :])


def join_row(row: Row) -> Word:
    """The letters of a row from left to right, given its two parts."""
    falling, rising = row
    return (*reversed(falling), *rising)


def pass_through(rows: list[Row], a: int) -> tuple[int, int | None]:
    """Let a arrive at the first row, and what each row passes on at the next.

    Return how many rows passed a letter on, and the last letter, unless it settled.
    """
    for i, (falling, rising) in enumerate(rows):
        if not rising or a > rising[-1]:  # Cases 0 and 1
            if falling and a > falling[0]:
                rising.append(a)
            else:
                falling.insert(0, a)
            return i, None
        if a == 0 and falling[:2] == [0, 1] and rising[0] == 1:  # Case 2.0
            continue

        k = bisect_left(rising, a)
        if rising[k] != a:  # Case 2.1.1
            c, rising[k] = rising[k], a
        else:  # Case 2.1.2
            c = a + 1

        k = bisect_right(falling, c) - 1
        if falling[k] != c:  # Case 2.1.3
            a, falling[k] = falling[k], c
        else:  # Case 2.1.4
            a = c - 1

        if rising[0] < falling[0]:  # the smallest letter belongs to the falling part
            falling.insert(0, rising.pop(0))
    return len(rows), a


def checked_unimodal(letters: Word) -> Word:
    """The letters of a row, if they are unimodal and a reduced word."""
    if not is_unimodal(letters):
        raise ValueError(f"the row {abridged(letters)} is not unimodal")
    return checked_reduced(letters)


def followed_by(word: Word, a: int, name: str) -> Word:
    """A reduced word and then a, if that is reduced. A refusal uses the word's name."""
    descents = word_product(word).descents()
    if natural(a, "a") in descents:
        raise ValueError(
            f"a = {a} cannot follow {name} in a reduced word; take a letter other "
            f"than {abridged(descents, ' or ')}"
        )
    return checked_reduced((*word, a))


def checked_row(letters: Word, a: int) -> Word:
    """The letters, if they are unimodal, and still a reduced word with a at the end."""
    row = checked_unimodal(letters)
    return followed_by(row, a, f"the row {abridged(row)}")[:-1]


def stepped(letters: Word, a: int) -> tuple[Word, int | None]:
    """What a row step leaves of a row that is written out, and what it passes on."""
    row = split_row(letters) if letters else ([], [])
    _, passed = pass_through([row], a)
    return join_row(row), passed


def row_step_cases(n: int) -> Iterator[tuple[Word, int]]:
    """Each unimodal row R and letter a, from 0 to n - 1, for which R a is reduced."""
    parts = [x for k in range(n + 1) for x in combinations(range(n), k)]
    rows = {(*falling[::-1], *rising) for falling, rising in product(parts, parts)}
    for row, a in product(sorted(rows), range(n)):
        if row and is_reduced((*row, a)):
            yield row, a


def insert_letter(rows: list[Row], a: int) -> int:
    """Insert a letter into P. Return the row that gains a cell, counted from 0."""
    i, passed = pass_through(rows, a)
    if passed is not None:
        rows.append(([passed], []))
    return i


def insert_letters(word: Word) -> tuple[list[Row], list[list[int]]]:
    """The rows of the insertion and recording tableaux of a reduced word, unchecked."""
    P: list[Row] = []
    Q: defaultdict[int, list[int]] = defaultdict(list)
    for t, a in enumerate(word, 1):
        Q[insert_letter(P, a)].append(t)
        if t % MANY_CHANGES == 0:  # for speed alone: a falling part grows at its front
            P = [quick_at_front(row, len(row[0])) for row in P]
    return P, list(Q.values())


def insert_word(word: Integers) -> tuple[ShiftedTableau, ShiftedTableau]:
    """The insertion tableau P and the recording tableau Q of a reduced word."""
    P, Q = insert_letters(checked_reduced(word))
    return ShiftedTableau(list(map(join_row, P))), ShiftedTableau(Q)


def reading_word(tableau: TableauLike) -> Word:
    """The entries from left to right, starting with the last row.

    >>> reading_word([[2, 1, 0, 2], [1, 0], [0]])
    (0, 1, 0, 2, 1, 0, 2)
    """
    return tuple(a for row in reversed(as_tableau(tableau).rows) for a in row)
