# Extracted from book/4-insertion/bumps.md. Edit that, not this.
"""The Coxeter–Knuth moves of type B, of which a row step is a chain."""

from collections.abc import Iterator

from bstlib.chapters.insertion.decompositions import unimodal_lengths
from bstlib.chapters.preliminaries.words import Word, checked_reduced
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_LISTED_CELLS, within


def longest_length(word: Word) -> int:
    """The greatest length of a unimodal subsequence of a word."""
    return unimodal_lengths(word)[-1]


def type_a_move(three: Word) -> Word:
    """What a move of type A makes of three letters, or () if they have none."""
    x, y, z = three
    if y < x < z or z < x < y:
        return x, z, y
    if x < z < y or y < z < x:
        return y, x, z
    is_braid = x == z and abs(x - y) == 1 and 0 not in three
    return (y, x, y) if is_braid else ()


def is_guarded(four: Word) -> bool:
    """Whether the first of four letters guards a move of the other three."""
    three, other = four[1:], type_a_move(four[1:])
    if not other:
        return False
    valley = three if three[1] < other[1] else other
    return four[0] < valley[0]


def coxeter_knuth_moves(word: Integers) -> frozenset[Word]:
    """The words that one Coxeter–Knuth move of type B makes of a reduced word.

    They all have its insertion tableau. With NetworkX, the Coxeter–Knuth graph of w is
    ``networkx.Graph({a: coxeter_knuth_moves(a) for a in reduced_words(w)})``.

    >>> sorted(coxeter_knuth_moves([1, 4, 7, 2]))
    [(1, 4, 2, 7)]
    """
    letters, found = checked_reduced(word), set()
    within(len(letters), MAX_LISTED_CELLS, "letters to list moves")
    for t in range(len(letters) - 3):
        front, four, back = letters[:t], letters[t : t + 4], letters[t + 4 :]
        if is_guarded(four):
            found.add((*front, four[0], *type_a_move(four[1:]), *back))
        if is_guarded(four[::-1]):
            found.add((*front, *type_a_move(four[:3]), four[3], *back))
        if four in [(0, 1, 0, 1), (1, 0, 1, 0)]:
            found.add((*front, *four[::-1], *back))
    return frozenset(found)


def bumped(X: Word, a: int) -> tuple[int, Word]:
    """What the letter a bumps out of an increasing word X, and what X becomes."""
    c = min(x for x in X if x > a)
    return c, X if a in X else tuple(a if x == c else x for x in X)


def coxeter_knuth_class(word: Word) -> set[Word]:
    """The words that chains of Coxeter–Knuth moves make of a reduced word."""
    reached, newest = {word}, {word}
    while newest:
        newest = {v for u in newest for v in coxeter_knuth_moves(u)} - reached
        reached |= newest
    return reached


def moves_of_step(row: Word, a: int) -> Iterator[tuple[range, Word]]:
    """Each move of a row step that passes on a letter: its places, and its result."""
    word, between_bumps = (*row, a), row.index(min(row))
    for t in reversed(range(len(row) - 1)):
        if t != between_bumps:
            is_case_2_0 = word[t : t + 4] == (1, 0, 1, 0)
            new = (0, 1, 0, 1) if is_case_2_0 else type_a_move(word[t : t + 3])
            word = (*word[:t], *new, *word[t + len(new) :])
            yield range(t, t + len(new)), word
