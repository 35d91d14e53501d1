# Extracted from book/6-beyond/direct.md. Edit that, not this.
"""Balanced tableaux of any shape as reduced words, with no padding."""

from bstlib.chapters.general_case.dyck_paths import shape_permutation
from bstlib.chapters.preliminaries.balanced import checked_balanced
from bstlib.chapters.preliminaries.reflections import reflection_order, word_from_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike, filled
from bstlib.chapters.preliminaries.words import Word
from bstlib.chapters.trapezoid.trapezoid_orders import roots_in_order
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, within
from bstlib.text.writing import Cell


def column_terms(shape: StrictPartition) -> list[int]:
    """For the columns from 1 - d to the right, the k of the term e_k that each adds."""
    return [*range(len(shape) - 1, -1, -1), *shape_permutation(shape)]


def shape_roots(shape: Integers) -> dict[Cell, Root]:
    """The root of each cell. Together they are the inversions of the shape's element.

    >>> print(*shape_roots([6, 2, 1]).values())
    e3+e2 e3+e1 e3 e3-e2 e3-e1 e4+e3 e2+e1 e2 e1
    """
    parts = StrictPartition(shape)
    within(parts.size, MAX_CELLS, "cells")
    d, terms = len(parts), column_terms(parts)
    return {(i, j): Root(d + 1 - i, -terms[j + d - 1]) for i, j in cells(parts)}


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
    problem = f"not a word for the shape {shape}"
    if len(order) != shape.size:
        raise ValueError(f"{problem}: {len(order)} letters for {shape.size} cells")
    cell_of = {root: cell for cell, root in shape_roots(shape).items()}
    for k, root in enumerate(order, 1):
        if root not in cell_of:
            fault = f"letter {k} has the root {root}, and no cell does"
            raise ValueError(f"{problem}: {fault}")
    return [cell_of[root] for root in order]
