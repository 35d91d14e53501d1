# Extracted from book/2-preliminaries/words.md. Edit that, not this.
"""Words in the simple reflections, and the reduced words of a signed permutation."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from bstlib.chapters.preliminaries.permutations import (
    SignedPermutation,
    apply_letter,
    inversions,
    is_descent,
)
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.tableaux import ShiftedRows
from bstlib.support.inputs import Integers, integers, natural, reject
from bstlib.support.limits import MAX_CELLS, MAX_LISTED_CELLS, within
from bstlib.support.search import paths

Word = tuple[int, ...]


def checked_word(word: Integers) -> Word:
    """The argument as a tuple of letters."""
    if isinstance(word, ShiftedRows):
        raise TypeError(
            "expected a word, not a tableau; balanced_to_word gives the word of a "
            "balanced one"
        )
    letters = integers(word, "the word", "letter")
    if min(letters, default=0) < 0:
        k = next(k for k, letter in enumerate(letters, 1) if letter < 0)
        raise ValueError(
            f"letter {k} of the word is {letters[k - 1]}, which is below 0"
        )
    within(max(letters, default=0) + 1, MAX_CELLS, "positions for the word to act on")
    return letters


def identity_for(word: Word, n: int | None = None) -> list[int]:
    """The identity of B_n, or of the smallest group that has all the letters."""
    least = max(word, default=-1) + 1
    n = least if n is None else natural(n, "the rank n")
    within(n, MAX_CELLS, "values")
    if n < least:
        raise ValueError(f"B_{n} has no letter {least - 1}")
    return list(range(1, n + 1))


def word_product(word: Integers, n: int | None = None) -> SignedPermutation:
    """The product of a word's simple reflections, in Bₙ or the least group possible.

    >>> print(word_product([2, 1, 0, 3, 1]))
    1 -3 4 2
    """
    letters = checked_word(word)
    values = identity_for(letters, n)
    for a in letters:
        apply_letter(values, a)
    return SignedPermutation(values)


def reduced_fault(word: Word) -> str | None:
    """Why the word is not reduced, if it is not."""
    values = identity_for(word)
    for k, a in enumerate(word, 1):
        if is_descent(values, a):
            undone = Root(values[a - 1] if a else 0, values[a])
            return f"letter {k}, which is {a}, undoes the earlier inversion {undone}"
        apply_letter(values, a)
    return None


def is_reduced(word: Integers) -> bool:
    """Whether no shorter word has the same product.

    >>> is_reduced([0, 1, 0, 1]), is_reduced([1, 2, 1, 2])
    (True, False)
    """
    return reduced_fault(checked_word(word)) is None


def checked_reduced(word: Integers) -> Word:
    """The argument as a tuple of letters, if it is a reduced word."""
    letters = checked_word(word)
    if (fault := reduced_fault(letters)) and min(letters) > 0:
        n = max(letters)
        if reduced_fault(tuple(n - a for a in letters)) is None:
            fault += (
                f". It is reduced in SageMath's convention, where {n} changes a sign; "
                f"word_from_sage(word, {n}) converts it"
            )
    reject(fault, "not a reduced word")
    return letters


def relation_length(a: int, b: int) -> int:
    """The number of letters on each side of the Coxeter relation of two letters."""
    if abs(a - b) > 1:
        return 2
    return 4 if 0 in (a, b) else 3


def braid_moves(word: Integers) -> frozenset[Word]:
    """The words that are one Coxeter relation away from a word, commutations included.

    A commutation changes two letters, and the longer relations three or four.
    With NetworkX, the graph of the reduced words of w is
    ``networkx.Graph({a: braid_moves(a) for a in reduced_words(w)})``.

    >>> sorted(braid_moves([2, 0, 1, 0, 1]))
    [(0, 2, 1, 0, 1), (2, 1, 0, 1, 0)]
    """
    letters, found = checked_word(word), set()
    within(len(letters), MAX_LISTED_CELLS, "letters to list moves")
    for t, (a, b) in enumerate(pairwise(letters)):
        m = relation_length(a, b)
        one_side, other_side = (a, b, a, b)[:m], (b, a, b, a)[:m]
        if a != b and letters[t : t + m] == one_side:
            found.add((*letters[:t], *other_side, *letters[t + m :]))
    return frozenset(found)


def descents(values: Word) -> Iterator[tuple[int, Word]]:
    """Each descent of a signed permutation, and the shorter one that it leads to."""
    for a in range(len(values)):
        if is_descent(values, a):
            shorter = list(values)
            apply_letter(shorter, a)
            yield a, tuple(shorter)


def reduced_words(w: Integers) -> Iterator[Word]:
    """The reduced words of w, listed lazily in dictionary order.

    >>> list(reduced_words([-1, -2]))
    [(0, 1, 0, 1), (1, 0, 1, 0)]
    """
    inverse = SignedPermutation(w).inverse()
    length = inverse.length()
    within(max(length, len(inverse)), MAX_LISTED_CELLS, "letters to list words")
    return paths(tuple(inverse), descents, length)


def count_by_descents(w: SignedPermutation) -> int:
    """The number of reduced words, as the number of ways down to the identity."""
    ways = Counter([tuple(w)])
    for _ in range(w.length()):
        above, ways = ways, Counter()
        for values, count in above.items():
            for _, shorter in descents(values):
                ways[shorter] += count
    return ways.total()


def reduced_word(w: Integers) -> Word:
    """One reduced word of w, found in time proportional to its length and rank.

    >>> word_product(reduced_word([1, -3, 4, 2]))
    SignedPermutation([1, -3, 4, 2])
    """
    w = SignedPermutation(w)
    within(w.length(), MAX_CELLS, "letters in a word")
    values, undone, a = list(w), [], 0
    while a < len(values):
        if is_descent(values, a):
            apply_letter(values, a)
            undone.append(a)
            a = max(a - 1, 0)
        else:
            a += 1
    return tuple(reversed(undone))


def weak_le(u: Integers, w: Integers) -> bool:
    """Whether u is below or equal to w in the right weak order.

    That is, each inversion of u is one of w, or some reduced word of w begins with one
    of u. The ranks may differ. For the left order, compare the inverses. The operator
    ``<`` only sorts.

    >>> weak_le([3, 1, 2], [1, -3, 4, 2]), weak_le([2, 1], [1, -3, 4, 2])
    (True, False)
    """
    return inversions(u) <= inversions(w)
