# Extracted from book/reference/formats.md. Edit that, not this.
"""Read and write tableaux, shapes, signed permutations and words."""

from collections.abc import Iterable

from bstlib.chapters.beyond.marked_tableaux import MarkedTableau
from bstlib.chapters.preliminaries.balanced import extended_hook
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition, checked_cell
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word, checked_word
from bstlib.chapters.trapezoid.trapezoids import trapezoid
from bstlib.drawing.diagrams import describe, diagram
from bstlib.drawing.pictures import Picture
from bstlib.support.inputs import Integers, natural
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.read_permutation import read_permutation
from bstlib.text.read_shape import read_shape
from bstlib.text.read_tableau import read_tableau
from bstlib.text.read_word import read_word
from bstlib.text.source import Source
from bstlib.text.writing import (
    Cell,
    Rows,
    abridged,
    cell_entries,
    write_json,
    write_latex,
    write_text,
)


def parse_tableau(text: Source) -> ShiftedTableau:
    """Read a tableau from typed rows, nested lists, CSV or ``ytableau`` source.

    >>> parse_tableau("6 3 4 1 5 9 / 7 8 / 2").rows
    ((6, 3, 4, 1, 5, 9), (7, 8), (2,))
    """
    return ShiftedTableau(read_tableau(text))


def parse_marked_tableau(text: Source) -> MarkedTableau:
    """Read a marked tableau, in any form that `parse_tableau` reads.

    >>> parse_marked_tableau("1' 1 2' / 2'").rows
    ((-1, 1, -2), (-2,))
    """
    return MarkedTableau(read_tableau(text, primes=True))


def parse_shape(text: Source) -> StrictPartition:
    """Read a shape from its parts, or from the name of a trapezoid.

    >>> parse_shape("(6, 2, 1, 0)"), parse_shape("Z(3,2)")
    (StrictPartition((6, 2, 1)), StrictPartition((7, 5, 3)))
    """
    return StrictPartition(read_shape(text, trapezoid))


def parse_permutation(text: Source) -> SignedPermutation:
    r"""Read a signed permutation in one-line notation, with minus signs or bars.

    >>> parse_permutation(r"45\bar1\bar2\bar3")
    SignedPermutation([4, 5, -1, -2, -3])
    """
    return SignedPermutation(read_permutation(text))


def parse_word(text: Source) -> Word:
    """Read a word from its letters or its generators. It need not be reduced.

    >>> parse_word("21031"), parse_word("s_2 s_1 s_{10}")
    ((2, 1, 0, 3, 1), (2, 1, 10))
    """
    return checked_word(read_word(text))


def _either_kind(tableau: TableauLike) -> ShiftedTableau | MarkedTableau:
    return tableau if isinstance(tableau, MarkedTableau) else as_tableau(tableau)


def _marked(
    rows: Rows, highlight: Iterable[Integers], hook: Integers | None
) -> tuple[dict[Cell, str], dict[Cell, object]]:
    """The colour of each marked cell, and the entry of the hook's extra cell."""
    shape, fills, extra = StrictPartition(map(len, rows)), {}, {}
    if hook is not None:
        i, j = checked_cell(shape, hook)
        fills = dict.fromkeys(extended_hook(shape, (i, j)), "yellow") | {(i, j): "red"}
        if j < 0:
            row = len(shape) + 1 + j
            extra = {(row, j): rows[row - 1][len(rows) - row]}
    return fills | {checked_cell(shape, cell): "blue" for cell in highlight}, extra


def to_text(
    tableau: TableauLike,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    """A shifted diagram in plain text. Marked cells get a star.

    >>> print(to_text([[2, 3, 4], [1]], hook=(1, 0)))
    2  3* 4*
       1*
    """
    rows = _either_kind(tableau)._written("'", " ")
    return write_text(rows, _marked(rows, highlight, hook)[0])


def to_json(tableau: TableauLike) -> str:
    """The stored form of a tableau: a JSON list of its rows, longest first.

    >>> to_json([[2, 3, 4], [1]])
    '[[2, 3, 4], [1]]'
    """
    return write_json(_either_kind(tableau).rows)


def to_latex(
    tableau: TableauLike,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    r"""An environment for the LaTeX package ``ytableau``.

    >>> print(to_latex([[2, 3, 4], [1]]))
    \begin{ytableau}
    2 & 3 & 4 \\
    \none & 1
    \end{ytableau}
    """
    rows = _either_kind(tableau)._written("'")
    return write_latex(rows, *_marked(rows, highlight, hook))


def draw_tableau(
    tableau: TableauLike,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> Picture:
    """A picture of a tableau. Highlighted cells are blue, and a hook is yellow and red.

    >>> draw_tableau([[2, 3, 4], [1]], hook=(1, 0)).alt
    'Tableau 2 3 4 / 1. Marked cells: (1, 0), (1, 1), (2, 0).'
    """
    t = _either_kind(tableau)
    within(t.shape.size, MAX_DRAWN_CELLS, "cells to draw")
    fills, extra = _marked(rows := t._written(), highlight, hook)
    marks = f" Marked cells: {abridged(sorted(fills), ', ')}." if fills else ""
    entries = cell_entries(rows) | extra
    return diagram(entries, describe(rows) + marks, fills=fills, dashed=extra)


def to_svg(
    tableau: TableauLike,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    """The picture of `draw_tableau` as a standalone SVG document.

    >>> to_svg([[2, 3, 4], [1]]).count("<rect")
    4
    """
    return draw_tableau(tableau, highlight=highlight, hook=hook).svg()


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
    return permutation_to_sage(values)  # the conversion is its own inverse


def _mirrored_word(word: Integers, n: int, lowest: int) -> list[int]:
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
