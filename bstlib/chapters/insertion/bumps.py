# Extracted from book/4-insertion/bumps.md. Edit that, not this.
"""The greatest length of a unimodal subsequence, which a row step keeps."""

from bstlib.chapters.insertion.decompositions import unimodal_lengths
from bstlib.chapters.insertion.kraskiewicz import split_row
from bstlib.chapters.preliminaries.words import Word


def bumped(X: Word, a: int) -> tuple[int, Word]:
    """What the letter a bumps out of an increasing word X, and what X becomes."""
    c = min(x for x in X if x > a)
    return c, X if a in X else tuple(a if x == c else x for x in X)


def rewritings(row: Word, a: int) -> tuple[Word, Word, Word]:
    """A row and a letter as one word: before a row step, between its bumps, after."""
    falling, rising = split_row(row)
    c, U = bumped(tuple(rising), a)
    # The second bump is the first with larger and smaller exchanged.
    passed, D = bumped(tuple(-x for x in reversed(falling)), -c)
    return (*row, a), (*reversed(falling), c, *U), (-passed, *(-x for x in D), *U)


def longest_length(word: Word) -> int:
    """The greatest length of a unimodal subsequence of a word."""
    return unimodal_lengths(word)[-1]
