# Extracted from book/reference/formats.md. Edit that, not this.
"""Read and write tableaux, shapes, signed permutations and words."""

from bstlib.chapters.beyond.marked_tableaux import MarkedTableau
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word, checked_word
from bstlib.chapters.trapezoid.trapezoids import trapezoid
from bstlib.support.sage import sage_marks
from bstlib.text.source import Source
from bstlib.text.writing import write_json

# Each reader is imported when it is first needed, since compiling its patterns would
# add to the start of every program.


def parse_tableau(text: Source) -> ShiftedTableau:
    """Read a tableau from typed rows, nested lists, CSV or ``ytableau`` source.

    >>> parse_tableau("6 3 4 1 5 9 / 7 8 / 2").rows
    ((6, 3, 4, 1, 5, 9), (7, 8), (2,))
    """
    from bstlib.text.read_tableau import read_tableau

    return ShiftedTableau(read_tableau(text))


def parse_marked_tableau(text: Source) -> MarkedTableau:
    """Read a marked tableau, in any form that `parse_tableau` reads.

    >>> parse_marked_tableau("1' 1 2' / 2'").rows
    ((-1, 1, -2), (-2,))
    """
    from bstlib.text.read_tableau import read_tableau

    return MarkedTableau(read_tableau(text, primes=True))


def parse_shape(text: Source) -> StrictPartition:
    """Read a shape from its parts, or from the name of a trapezoid.

    >>> parse_shape("(6, 2, 1, 0)"), parse_shape("Z(3,2)")
    (StrictPartition((6, 2, 1)), StrictPartition((7, 5, 3)))
    """
    from bstlib.text.read_shape import read_shape

    return StrictPartition(read_shape(text, trapezoid))


def parse_permutation(text: Source) -> SignedPermutation:
    r"""Read a signed permutation in one-line notation, with minus signs or bars.

    >>> parse_permutation(r"45\bar1\bar2\bar3")
    SignedPermutation([4, 5, -1, -2, -3])
    """
    from bstlib.text.read_permutation import read_permutation

    return SignedPermutation(read_permutation(text))


def parse_word(text: Source) -> Word:
    """Read a word from its letters or its generators. It need not be reduced.

    >>> parse_word("21031"), parse_word("s_2 s_1 s_{10}")
    ((2, 1, 0, 3, 1), (2, 1, 10))
    """
    from bstlib.text.read_word import read_word

    return checked_word(read_word(text))


def either_kind(tableau: TableauLike) -> ShiftedTableau | MarkedTableau:
    """The argument as a marked tableau if it is one, and otherwise as a plain one."""
    if any(x < 0 for row in sage_marks(tableau) or () for x in row):
        return MarkedTableau(tableau)
    return tableau if isinstance(tableau, MarkedTableau) else as_tableau(tableau)


def to_json(tableau: TableauLike) -> str:
    """The stored form of a tableau: a JSON list of its rows, longest first.

    >>> to_json([[2, 3, 4], [1]])
    '[[2, 3, 4], [1]]'
    """
    return write_json(either_kind(tableau).rows)
