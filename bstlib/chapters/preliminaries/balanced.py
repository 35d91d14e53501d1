# Extracted from book/2-preliminaries/balanced.md. Edit that, not this.
"""Extended hooks, ranks and balanced shifted tableaux (Definition 2.3)."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from bstlib.chapters.introduction.listing import Condition, ranked_orders
from bstlib.chapters.preliminaries.hooks import hook
from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    cells,
    checked_cell,
    located,
    row_columns,
    row_length,
)
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
    filling_fault,
    is_filling,
    tableau_of,
)
from bstlib.support.inputs import Integers, reject
from bstlib.support.limits import MAX_LISTED_CELLS, within
from bstlib.text.writing import Cell, ordinal


def extended_filling(tableau: TableauLike) -> dict[Cell, int]:
    """The entries by cell, with a copy of column 0 at the left ends of the rows.

    >>> extended_filling([[2, 3, 4], [1]])
    {(1, -2): 3, (2, -1): 1, (1, -1): 2, (1, 0): 3, (1, 1): 4, (2, 0): 1}
    """
    B = as_tableau(tableau)
    d = len(B.shape)
    return {(i, i - d - 1): B[i, 0] for i in range(1, d + 1)} | dict(B.items())


def extended_hook(shape: Integers, cell: Integers) -> frozenset[Cell]:
    """The hook, and for j < 0 the extra cell at which it turns.

    >>> extended_hook([6, 2, 1], (1, -1)) - hook([6, 2, 1], (1, -1))
    frozenset({(3, -1)})
    """
    shape, d, i, j = located(shape, cell)
    return hook(shape, (i, j)) | ({(d + 1 + j, j)} if j < 0 else set())


def rank(shape: Integers, cell: Integers) -> int:
    """The place, from the largest, that a balanced entry has in its extended hook.

    >>> rank([6, 2, 1], (1, -1))
    5
    """
    shape, d, i, j = located(shape, cell)
    if j >= 0:
        return row_length(shape, i) - d + i - j
    return row_length(shape, i) - d + i + row_length(shape, d + 1 + j) + j + 1


def place_in_hook(tableau: TableauLike, cell: Integers) -> int:
    """The k for which the entry is the k-th largest in its extended hook.

    >>> place_in_hook([[6, 3, 4, 2, 5, 9], [7, 8], [1]], (1, -1))
    5
    """
    B = as_tableau(tableau)
    entry, cell = extended_filling(B), checked_cell(B.shape, cell)
    return 1 + sum(entry[x] > entry[cell] for x in extended_hook(B.shape, cell))


Rule = Callable[[StrictPartition, Cell], Any]


def conditions_for(shape: StrictPartition, hook: Rule, rank: Rule) -> list[Condition]:
    """For each cell, last to first: the rest of its hook, and its rank."""
    # Number the cells from the last. An extra cell is the item that it copies.
    item = extended_filling(filled_backwards(shape, range(shape.size)))
    order = reversed([*cells(shape)])
    return [([item[y] for y in hook(shape, x) - {x}], rank(shape, x)) for x in order]


def balanced_tableaux(shape: Integers) -> Iterator[ShiftedTableau]:
    """The balanced tableaux of a shape, listed lazily from Definition 2.3 alone.

    >>> sum(1 for _ in balanced_tableaux([5, 3, 1]))
    42
    """
    return fillings_with(shape, extended_hook, rank)


def balance_conditions(shape: StrictPartition) -> list[Condition]:
    """For each cell, last to first: the rest of its extended hook, and its rank."""
    return conditions_for(shape, extended_hook, rank)


def fillings_with(shape: Integers, hook: Rule, rank: Rule) -> Iterator[ShiftedTableau]:
    """The fillings of a shape in which each entry has its rank in its hook."""
    parts = StrictPartition(shape)
    within(parts.size, MAX_LISTED_CELLS, "cells to list tableaux")
    orders = ranked_orders(conditions_for(parts, hook, rank))
    return (filled_backwards(parts, order) for order in orders)


def filled_backwards(shape: StrictPartition, values: Sequence[int]) -> ShiftedTableau:
    """The tableau whose cells, from the last to the first, hold the values."""
    return tableau_of(shape, reversed(values))


def places(B: ShiftedTableau) -> Iterator[tuple[Cell, int]]:
    """Each cell, with the place of its entry in its extended hook, from the largest."""
    d = len(B.shape)
    # These hold negated entries, so that the largest come first.
    rows: defaultdict[int, list[int]] = defaultdict(list)
    columns: defaultdict[int, list[int]] = defaultdict(list)
    for i in range(d, 0, -1):
        arm, row = rows[i], B.rows[i - 1]
        for j in reversed(row_columns(B.shape, i)):
            x, leg = -row[j - i + d], columns[j]
            in_arm, in_leg = bisect(arm, x), bisect(leg, x)  # the larger entries
            in_turn = bisect(rows[d + 1 + j], x) if j < 0 else 0
            yield (i, j), 1 + in_arm + in_leg + in_turn
            arm.insert(in_arm, x)
            leg.insert(in_leg, x)
        columns[i - d - 1].append(-B[i, 0])  # the extra cell


def is_balanced(tableau: TableauLike) -> bool:
    """Whether 1, ..., N each have their cell's rank in its hook (Definition 2.3).

    >>> is_balanced([[6, 3, 4, 2, 5, 9], [7, 8], [1]])
    True
    >>> is_balanced([[1, 2, 3], [4]])
    False
    """
    B = as_tableau(tableau)
    return is_filling(B) and all(place == rank(B.shape, x) for x, place in places(B))


def balance_fault(tableau: ShiftedTableau) -> str | None:
    """Why the tableau is not balanced, if it is not."""
    if is_balanced(tableau):
        return None
    return filling_fault(tableau) or next(
        f"cell {x} holds the {ordinal(place)} largest entry of its extended hook; "
        f"its rank is {rank(tableau.shape, x)}"
        for x, place in places(tableau)
        if place != rank(tableau.shape, x)
    )


def checked_balanced(tableau: TableauLike) -> ShiftedTableau:
    """The argument as a tableau, if it is balanced."""
    result = as_tableau(tableau)
    reject(balance_fault(result), "not a balanced tableau")
    return result
