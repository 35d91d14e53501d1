# Extracted from book/6-beyond/marked-balanced.md. Edit that, not this.
"""Balanced tableaux with repeated entries, which also sum to a Schur Q-function."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from bstlib.chapters.beyond.marked_tableaux import (
    MarkedTableau,
    each_with_marks,
    listed_family,
    mark_number,
    numbered_mark,
)
from bstlib.chapters.beyond.shape_wires import shape_roots
from bstlib.chapters.introduction.listing import gap
from bstlib.chapters.preliminaries.balanced import balance_conditions
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells
from bstlib.chapters.preliminaries.tableaux import TableauLike
from bstlib.support.inputs import Integers, budget
from bstlib.support.limits import MAX_LISTED_CELLS, MAX_SEARCH_STEPS, Budget, within
from bstlib.support.search import descendants
from bstlib.text.writing import Cell, ordinal, primed


def charged_wire(root: Root, is_primed: bool, flips: Mapping[int, int]) -> int:
    """The wire charged with the cell of a root, given when each small wire flips."""
    if root.j == 0:
        return root.i
    first, other = sorted((abs(root.j), root.i), key=lambda p: flips.get(p, inf))
    return first if is_primed == (root.j < 0) else other


def has_rank(x: int, others: list[int], rank: int) -> bool:
    """Whether x has this rank among itself and the others (Definition 6.9, rule 1)."""
    return sorted([x, *others], reverse=True)[rank - 1] == x


def tie_fault(
    numbers: Mapping[Cell, int], roots: Mapping[Cell, Root], d: int
) -> str | None:
    """Why the filled cells break rule 2 or 3 of Definition 6.9, if they do so far."""
    flips = {roots[cell].i: x for cell, x in numbers.items() if cell[1] == 0}
    if len(set(flips.values())) < len(flips):
        return "column 0 has a repeated entry"
    charged: dict[tuple[int, int], Cell] = {}
    for cell, x in numbers.items():
        if (root := roots[cell]).i > d or root.i in flips:
            wire = charged_wire(root, x % 2 == 0, flips)
            if (rival := charged.setdefault((wire, x), cell)) != cell:
                mark = primed(numbered_mark(x))
                return f"cells {cell} and {rival} both charge wire {wire} with {mark}"
    return None


def marked_balance_fault(tableau: MarkedTableau) -> str | None:
    """Why the tableau is not marked balanced, if it is not."""
    shape = tableau.shape
    within(shape.size, MAX_LISTED_CELLS, "cells in a marked balanced tableau")
    entries = reversed([*tableau.items()])
    numbers = {cell: mark_number(x) for cell, x in entries}
    values = list(numbers.values())
    for cell, (others, rank) in zip(numbers, balance_conditions(shape), strict=True):
        if not has_rank(numbers[cell], [values[k] for k in others], rank):
            wanted = f"the {ordinal(rank)} largest entry of its extended hook"
            return f"cell {cell} does not hold {wanted}"
    return tie_fault(numbers, shape_roots(shape), len(shape))


def is_marked_balanced(tableau: TableauLike) -> bool:
    """Whether a marked tableau obeys the three rules of Definition 6.9.

    >>> is_marked_balanced([[1, -1, 2, -1], [2, 3]]), is_marked_balanced([[-1, -1]])
    (True, False)
    """
    return marked_balance_fault(MarkedTableau(tableau)) is None


class _Charge(NamedTuple):
    """How to charge a cell. The cells are numbered from the last to the first."""

    cell: int
    flips: tuple[int, int]  # the cells in which its two wires flip
    wire: list[list[int]]  # by which of those is first, then by the cell's own prime


def _charges_due(shape: StrictPartition) -> list[list[_Charge]]:
    """For each cell, last to first, the charges that are known once it is filled."""
    roots = [*reversed(shape_roots(shape).values())]
    flip_cell = {root.i: k for k, root in enumerate(roots) if root.j == 0}
    due: list[list[_Charge]] = [[] for _ in roots]
    for k, root in enumerate(roots):
        flipping = [p for p in (root.i, abs(root.j)) if p in flip_cell]
        p, q = flipping[0], flipping[-1]  # these are equal if only one wire flips
        wire = [
            [charged_wire(root, is_primed, flips) for is_primed in (True, False)]
            for flips in ({p: 0, q: 1}, {q: 0, p: 1})
        ]
        flips = flip_cell[p], flip_cell[q]
        if p == q:  # then the charge need not wait for that flip
            flips = k, k
        due[max(k, *flips)].append(_Charge(k, flips, wire))
    return due


def _marked_balanced_entries(
    shape: StrictPartition, largest: int, steps: Budget
) -> Iterator[tuple[int, ...]]:
    """The numbers of the marks of each marked balanced tableau, last cell first."""
    conditions, due = balance_conditions(shape), _charges_due(shape)
    column_0 = [k for k, (_, j) in enumerate(reversed([*cells(shape)])) if j == 0]
    taken: set[tuple[int, int]] = set()  # the charges of the cells now filled

    def extend(numbers: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        k = len(numbers)
        low, high = gap(numbers, conditions[k], top=2 * largest - 1)
        flipped = [numbers[m] for m in column_0 if m < k] if k in column_0 else ()
        for x in range(low, high + 1):  # now the entry may equal either of them
            steps.spend(1 + k // 2)
            if x in flipped:
                continue
            longer, new = (*numbers, x), []
            for cell, (one, other), wire in due[k]:
                number = longer[cell]
                charge = wire[longer[one] > longer[other]][number % 2], number
                if charge in taken or charge in new:
                    break
                new.append(charge)
            else:
                taken.update(new)
                yield longer
                taken.difference_update(new)

    return descendants((), extend, shape.size)


def marked_balanced_tableaux(
    shape: Integers, largest: int, *, max_steps: int = MAX_SEARCH_STEPS
) -> Iterator[MarkedTableau]:
    """The marked balanced tableaux with entries up to `largest`, from Definition 6.9.

    They are listed lazily, and `max_steps` bounds the search for each one.

    >>> sum(1 for _ in marked_balanced_tableaux([2, 1], 2))
    8
    """
    parts, largest = listed_family(shape, largest)
    steps = budget(
        "the next tableau",
        max_steps,
        ". Or apply to_marked_balanced to the items of marked_tableaux, which gives "
        "the same tableaux at once, in another order",
    )
    found = steps.for_each(_marked_balanced_entries(parts, largest, steps))
    return each_with_marks(parts, (numbers[::-1] for numbers in found))
