# Extracted from book/1-introduction/listing.md. Edit that, not this.
"""List the fillings in which each entry has a given place in its hook."""

from collections.abc import Iterator, Sequence
from itertools import islice

from bstlib.chapters.introduction.ordinary_tableaux import (
    Tableau,
    arms_and_legs,
    checked_partition,
)
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_LISTED_CELLS, within
from bstlib.support.search import descendants

Condition = tuple[Sequence[int], int]  # the earlier items in the hook, and the rank
Order = tuple[int, ...]


def gap(order: Order, condition: Condition, top: int) -> tuple[int, int]:
    """The two entries of a hook between which a new one must go, to have its rank."""
    others, rank = condition
    fences = [top, *sorted((order[k] for k in others), reverse=True), 0]
    return fences[rank], fences[rank - 1]


def extensions(order: Order, condition: Condition) -> Iterator[Order]:
    """Each way to add one item to an order so that it meets its condition."""
    low, high = gap(order, condition, top=len(order) + 1)
    for value in range(low + 1, high + 1):
        yield (*[x + (x >= value) for x in order], value)


def ranked_orders(
    conditions: Sequence[Condition], start: Order = ()
) -> Iterator[Order]:
    """The ways to give the items the values 1, 2, ... that meet every condition.

    With `start`, only those in which the first items stand in that relative order.
    """

    def children(order: Order) -> Iterator[Order]:
        return extensions(order, conditions[len(order)])

    return descendants(start, children, len(conditions) - len(start))


def conditions_of(shape: Sequence[int], balanced: bool) -> list[Condition]:
    """For each cell, last to first: the rest of its hook, and the rank it needs."""
    items = filled_from_the_end(shape, range(sum(shape)))
    return [
        (arm + leg, 1 + len(arm if balanced else arm + leg))
        for _, arm, leg in arms_and_legs(items)
    ]


def filled_from_the_end(shape: Sequence[int], values: Sequence[int]) -> Tableau:
    """The rows whose cells, from the last to the first, hold the values."""
    entries = reversed(values)
    return tuple([tuple(islice(entries, part)) for part in shape])


def _listed(shape: Integers, balanced: bool) -> Iterator[Tableau]:
    """The balanced or the standard tableaux of an ordinary shape."""
    parts = checked_partition(shape)
    within(sum(parts), MAX_LISTED_CELLS, "cells to list tableaux")
    orders = ranked_orders(conditions_of(parts, balanced))
    return (filled_from_the_end(parts, order) for order in orders)


def standard_tableaux(shape: Integers) -> Iterator[Tableau]:
    """The standard tableaux of an ordinary shape, listed lazily.

    >>> sorted(type_a.standard_tableaux([2, 1]))
    [((1, 2), (3,)), ((1, 3), (2,))]
    """
    return _listed(shape, balanced=False)


def balanced_tableaux(shape: Integers) -> Iterator[Tableau]:
    """The balanced tableaux of an ordinary shape, listed lazily.

    >>> sorted(type_a.balanced_tableaux([2, 1]))
    [((2, 1), (3,)), ((2, 3), (1,))]
    """
    return _listed(shape, balanced=True)
