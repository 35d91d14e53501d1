# Extracted from book/5-general-case/standard-padding.md. Edit that, not this.
"""Fit a shape into a trapezoid, and pad standard tableaux (Definition 5.1)."""

from collections.abc import Iterator

from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    row_columns,
    shapes_up_to,
)
from bstlib.chapters.preliminaries.standard import checked_standard
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike
from bstlib.chapters.trapezoid.trapezoids import (
    trapezoid,
    trapezoid_sides,
    trapezoids_up_to,
)
from bstlib.support.inputs import Integers, natural, reject
from bstlib.support.limits import MAX_CHAIN_CELLS, within
from bstlib.text.writing import Cell


def least_r(shape: Integers) -> int:
    """The least r for which a shape with d rows fits inside Z(d, r).

    >>> least_r([6, 2, 1])
    1
    """
    parts = StrictPartition(shape)
    d = len(parts)
    return max((part - 2 * (d - i) - 1 for i, part in enumerate(parts, 1)), default=0)


def padding_cells(shape: StrictPartition, r: int) -> list[Cell]:
    """The cells of Z(d, r) outside the shape, row by row and left to right."""
    around = trapezoid(len(shape), r)
    within(around.size, MAX_CHAIN_CELLS, "cells in the trapezoid")
    rows = enumerate(shape, 1)
    return [(i, j) for i, part in rows for j in row_columns(around, i)[part:]]


def checked_r(shape: StrictPartition, r: int | None) -> int:
    """The given r if the shape fits inside Z(d, r), or by default the least r."""
    least = least_r(shape)
    r = least if r is None else natural(r, "r")
    if r < least:
        around = trapezoid(len(shape), r)
        i = next(i for i, part in enumerate(shape) if part > around[i])
        raise ValueError(
            f"r = {r} is too small: row {i + 1} has {shape[i]} cells, but in "
            f"Z({len(shape)}, {r}) it has {around[i]}; r must be at least {least}"
        )
    return r


def fitted_shapes(
    size: int, most: int | None = None
) -> Iterator[tuple[StrictPartition, int]]:
    """Each (shape, r) that fits a Z(d, r) of at most `size` cells, and has d rows.

    With `most`, only the shapes of at most that many cells.
    """
    for d, r in trapezoids_up_to(size):
        for shape in shapes_up_to(min(d * (d + r), most or size)):
            if len(shape) == d and least_r(shape) <= r:
                yield shape, r


def pad_standard(standard: TableauLike, r: int | None = None) -> ShiftedTableau:
    """Fill out a standard tableau to the trapezoid Z(d, r) (Definition 5.1).

    >>> pad_standard([[1, 2], [3]], r=1).rows
    ((1, 2, 4, 5), (3, 6))
    """
    t = checked_standard(standard)
    rows = [list(row) for row in t]
    missing = padding_cells(t.shape, checked_r(t.shape, r))
    for entry, (i, _) in enumerate(missing, t.shape.size + 1):
        rows[i - 1].append(entry)
    return ShiftedTableau(rows)


def padding_fault(padded: ShiftedTableau, shape: StrictPartition) -> str | None:
    """Why the large entries are not in the rows that padding the shape gives them."""
    d, r = trapezoid_sides(padded.shape)
    if d != len(shape):
        return f"it has {d} rows, and the shape has {len(shape)}"
    row_of = {entry: i for i, row in enumerate(padded, 1) for entry in row}
    missing = padding_cells(shape, checked_r(shape, r))
    for entry, (i, _) in enumerate(missing, shape.size + 1):
        if row_of[entry] != i:
            return f"{entry} is in row {row_of[entry]}, and padding puts it in row {i}"
    return None


def unpad_standard(padded: TableauLike, shape: Integers) -> ShiftedTableau:
    """The standard tableau of a given shape that was padded to this one.

    >>> unpad_standard([[1, 2, 4, 5], [3, 6]], [2, 1]).rows
    ((1, 2), (3,))
    """
    t, parts = checked_standard(padded), StrictPartition(shape)
    reject(padding_fault(t, parts), f"not a padded tableau of the shape {parts}")
    return ShiftedTableau(row[:part] for row, part in zip(t, parts, strict=True))
