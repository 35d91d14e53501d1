# Extracted from book/7-computing/round-trips.md. Edit that, not this.
"""The compiled census: list balanced tableaux, and take each there and back."""

from collections.abc import Iterable

import numpy as np

from bstlib.chapters.computing.compiled_insertion import (
    Array,
    compiled,
    insert_row,
    uninsert_row,
    zeros,
)
from bstlib.chapters.computing.compiled_roots import (
    Layout,
    flat,
    is_flat_standard,
    layout,
    spell,
    timetable,
)
from bstlib.chapters.general_case.shape_words import shape_decomposition
from bstlib.chapters.introduction.listing import Order
from bstlib.chapters.preliminaries.balanced import balance_conditions
from bstlib.chapters.preliminaries.shapes import StrictPartition

_Space = tuple[Array, ...]


@compiled
def _round_trip(entries: Array, shape: Layout, target: Array, space: _Space) -> bool:
    """Whether a flat balanced tableau goes to a standard one, and comes back."""
    letters, times, p, q, down, up, place, values = space
    size, starts = len(entries), shape.starts
    if not spell(entries, shape, letters, times, place):
        return False
    for k in range(size):
        times[k] = k + 1
    count = size
    for i in range(1, len(starts)):
        count = insert_row(letters, times, count, down, up, p, q)
        if count != size - starts[i]:
            return False
    if not is_flat_standard(q, starts, p):
        return False
    for i in range(len(starts) - 2, -1, -1):
        count = uninsert_row(letters, times, count, down, up, target, q, starts[i])
    timetable(letters, shape, p, values)
    differences = 0
    for k in range(size):
        differences += p[k] != entries[k]
    return differences == 0


@compiled
def _choices(
    orders: Array, m: int, weights: Array, rank: int, tally: Array
) -> tuple[int, int]:
    """The least and the greatest value that give item m its rank."""
    for k in range(m):
        tally[orders[m, k]] = weights[m, k]
    tally[m + 1] = 0
    low, high, larger = 1, 0, 0
    for value in range(m + 1, 0, -1):
        larger += tally[value]
        if larger == rank - 1:
            low, high = value, max(high, value)
    return low, high


@compiled
def _census(
    start: Array,
    weights: Array,
    ranks: Array,
    shape: Layout,
    target: Array,
    entries: Array,
    stack: tuple[Array, Array, Array, Array],
    space: _Space,
) -> tuple[int, bool]:
    """Try every balanced tableau that completes an order; stop at the first failure."""
    size, m = len(ranks), len(start)
    orders, low, high, tally = stack
    for k in range(m):
        orders[m, k] = start[k]
    count, arrived = 0, True
    while m >= len(start):
        if m == size:
            for k in range(size):
                entries[k] = orders[m, size - 1 - k]
            if not _round_trip(entries, shape, target, space):
                return count, False
            count += 1
        elif arrived:
            low[m], high[m] = _choices(orders, m, weights, ranks[m], tally)
        arrived = m < size and low[m] <= high[m]
        if arrived:
            value = low[m]
            low[m] += 1
            for k in range(m):
                orders[m + 1, k] = orders[m, k] + (orders[m, k] >= value)
            orders[m + 1, m] = value
        m += 1 if arrived else -1
    return count, True


def compiled_census(
    shape: StrictPartition, starts: Iterable[Order]
) -> tuple[int, Order | None]:
    """How many balanced tableaux complete these orders, and the first that fails."""
    conditions = balance_conditions(shape)
    weights = np.zeros((shape.size, shape.size), np.int64)
    for m, (others, _) in enumerate(conditions):
        for k in others:
            weights[m, k] += 1
    ranks = np.array([rank for _, rank in conditions], np.int64)
    arrays, target = layout(shape), flat(shape_decomposition(shape))
    size, n = shape.size, len(arrays.columns) // 2
    total, entries = 0, zeros(size)
    orders = np.zeros((size + 1, size), np.int64)
    stack = (orders, zeros(size), zeros(size), zeros(size + 1))
    space = tuple(map(zeros, [size] * 4 + [n // 64 + 1] * 2 + [2 * n + 1, n + 1]))
    for start in starts:
        begun = np.array(start, np.int64)
        count, holds = _census(
            begun, weights, ranks, arrays, target, entries, stack, space
        )
        total += count
        if not holds:
            return total, tuple(entries[::-1].tolist())
    return total, None
