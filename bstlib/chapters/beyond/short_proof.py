# Extracted from book/6-beyond/short-proof.md. Edit that, not this.
"""Balanced tableaux of any shape as reduced words, with no padding."""

from bstlib.chapters.beyond.hook_wires import heads_from
from bstlib.chapters.beyond.shape_wires import shape_roots, tidy_element
from bstlib.chapters.preliminaries.balanced import checked_balanced
from bstlib.chapters.preliminaries.reflections import reflection_order, word_from_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike, filled
from bstlib.chapters.preliminaries.words import Word
from bstlib.chapters.trapezoid.trapezoid_orders import roots_in_order
from bstlib.support.inputs import Integers
from bstlib.text.writing import Cell


def wires_from(shape: StrictPartition, p: int, j: int) -> list[int]:
    """The wires below -d, and the heads from column j on that are at least -p."""
    d, n = len(shape), len(tidy_element(shape))
    return [*range(-n, -d), *(h for h in heads_from(shape, j) if h >= -p)]


def balanced_to_word(balanced: TableauLike) -> Word:
    """The reduced word of `shape_permutation` that a balanced tableau encodes.

    >>> balanced_to_word([[6, 3, 4, 1, 5, 9], [7, 8], [2]])
    (2, 0, 1, 0, 1, 2, 1, 0, 3)
    """
    tableau = checked_balanced(balanced)
    return word_from_order(roots_in_order(tableau, shape_roots(tableau.shape)))


def word_to_balanced(word: Integers, shape: Integers) -> ShiftedTableau:
    """The balanced tableau that encodes a reduced word of `shape_permutation`.

    >>> word_to_balanced([2, 0, 1, 0, 1, 2, 1, 0, 3], [6, 2, 1]).rows
    ((6, 3, 4, 1, 5, 9), (7, 8), (2,))
    """
    parts, order = StrictPartition(shape), reflection_order(word)
    return filled(parts, {x: t for t, x in enumerate(_cells_of(order, parts), 1)})


def _cells_of(order: tuple[Root, ...], shape: StrictPartition) -> list[Cell]:
    """The cell of each root in a reflection order, which must be one of the shape."""
    problem = f"not a word for the shape {shape}"
    if len(order) != shape.size:
        raise ValueError(f"{problem}: {len(order)} letters for {shape.size} cells")
    cell_of = {root: cell for cell, root in shape_roots(shape).items()}
    for k, root in enumerate(order, 1):
        if root not in cell_of:
            fault = f"letter {k} has the root {root}, and no cell does"
            raise ValueError(f"{problem}: {fault}")
    return [cell_of[root] for root in order]
