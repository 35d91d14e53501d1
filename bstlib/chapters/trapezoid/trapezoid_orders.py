# Extracted from book/3-trapezoid/trapezoid-orders.md. Edit that, not this.
"""Balanced trapezoids and reflection orders (Proposition 3.3)."""

from collections.abc import Iterable, Mapping
from itertools import chain

from bstlib.chapters.preliminaries.balanced import checked_balanced
from bstlib.chapters.preliminaries.reflections import word_from_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import cells
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike, filled
from bstlib.chapters.trapezoid.trapezoids import (
    trapezoid,
    trapezoid_cell,
    trapezoid_labels,
    trapezoid_sides,
)
from bstlib.support.inputs import sequence
from bstlib.text.writing import Cell


def roots_in_order(
    tableau: ShiftedTableau, labels: Mapping[Cell, Root]
) -> tuple[Root, ...]:
    """The labels of the cells of a filling, sorted by the entries."""
    roots = [labels[cell] for cell in cells(tableau.shape)]
    root_of = dict(zip(chain(*tableau), roots, strict=True))
    return tuple([root_of[entry] for entry in sorted(root_of)])


def trapezoid_to_order(balanced: TableauLike) -> tuple[Root, ...]:
    """The reflection order of a balanced tableau whose shape is a trapezoid.

    >>> print(*trapezoid_to_order([[2, 3, 4], [1]]))
    e1 e2+e1 e2 e2-e1
    """
    tableau = checked_balanced(balanced)
    return roots_in_order(tableau, trapezoid_labels(*trapezoid_sides(tableau.shape)))


def order_to_trapezoid(order: Iterable[Root]) -> ShiftedTableau:
    """The balanced tableau of a reflection order of a trapezoid's signed permutation.

    >>> order_to_trapezoid(reflection_order([0, 1, 0, 1])).rows
    ((2, 3, 4), (1,))
    """
    roots = sequence(order, "a reflection order")
    word_from_order(roots)  # raises unless this is a reflection order
    d = sum(root.j == 0 for root in roots)  # each row has one cell in column 0
    r = max((root.i for root in roots), default=0) - d
    times = {trapezoid_cell(d, r, root): t for t, root in enumerate(roots, 1)}
    if len(times) != d * (d + r):
        raise ValueError(f"Z({d}, {r}) has {d * (d + r)} roots, not {len(times)}")
    return filled(trapezoid(d, r), times)
