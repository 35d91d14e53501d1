# Extracted from book/reference/from-sagemath.md. Edit that, not this.
"""Convert tableaux, signed permutations and words for SageMath."""

from bstlib.chapters.beyond.marked_tableaux import MarkedTableau, semistandard_fault
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.tableaux import TableauLike
from bstlib.chapters.preliminaries.words import checked_word
from bstlib.support.inputs import Integers, natural, reject
from bstlib.support.sage import is_sage


def tableau_to_sage(tableau: TableauLike) -> list[list[int | str]]:
    """The rows that SageMath's ``ShiftedPrimedTableau`` takes, with `2p` for `2'`.

    The tableau must be standard or semistandard. If a row starts with a prime, give
    Sage ``primed_diagonal=True`` too.

    >>> tableau_to_sage(parse_marked_tableau("1 2' 2 / 3"))
    [[1, '2p', 2], [3]]
    """
    T = MarkedTableau(tableau)
    reject(semistandard_fault(T), "SageMath takes only semistandard tableaux")
    return [[x if x > 0 else f"{-x}p" for x in row] for row in T]


def permutation_to_sage(w: Integers) -> list[int]:
    """The list that SageMath's ``SignedPermutations(n)`` uses for the same element.

    >>> permutation_to_sage([-1, 2, 3])
    [1, 2, -3]
    """
    inverse = list(SignedPermutation(w).inverse())
    top = len(inverse) + 1
    return [top - x if x > 0 else -top - x for x in reversed(inverse)]


def permutation_from_sage(values: Integers) -> list[int]:
    """The paper's one-line notation for an element of ``SignedPermutations(n)``.

    >>> permutation_from_sage([1, 2, -3])
    [-1, 2, 3]
    """
    if is_sage(values, "SignedPermutation"):
        values = list(values)  # here it is expected, and needs no warning
    return permutation_to_sage(values)  # the conversion is its own inverse


def _mirrored_word(word: Integers, n: int, lowest: int) -> list[int]:
    """The word with each letter a turned into n - a. Its letters start at `lowest`."""
    letters, n = checked_word(word), natural(n, "the rank n")
    for k, a in enumerate(letters, 1):
        if not lowest <= a < n + lowest:
            raise ValueError(
                f"letter {k} is {a}; expected {lowest} to {n + lowest - 1}"
            )
    return [n - a for a in letters]


def word_to_sage(word: Integers, n: int) -> list[int]:
    """A word in the letters 0 to n - 1, rewritten in SageMath's letters 1 to n.

    >>> word_to_sage([2, 1, 0, 3, 1], 4)
    [2, 3, 4, 1, 3]
    """
    return _mirrored_word(word, n, lowest=0)


def word_from_sage(word: Integers, n: int) -> list[int]:
    """A word in SageMath's letters 1 to n, rewritten in the letters 0 to n - 1.

    >>> word_from_sage([2, 3, 4, 1, 3], 4)
    [2, 1, 0, 3, 1]
    """
    return _mirrored_word(word, n, lowest=1)
