# Extracted from book/2-preliminaries/shapes.md. Edit that, not this.
"""Strict partitions, and the coordinates of the cells of their shifted shapes."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import Self

from bstlib.drawing.diagrams import abridged_diagram
from bstlib.drawing.pictures import pretty_as_str
from bstlib.support.inputs import Integers, in_role, integers, natural
from bstlib.support.limits import MAX_CELLS, within
from bstlib.text.writing import Cell, abridged


def _checked_parts(parts: Integers) -> tuple[int, ...]:
    """The argument as a tuple, if its parts are positive and strictly decrease."""
    in_role(parts, "shape")
    numbers = integers(parts, "the shape", "part")
    for i, (above, below) in enumerate(pairwise(numbers), 1):
        if above <= below:
            raise ValueError(
                f"not a strict partition: part {i + 1} is {below}, "
                f"which is not less than part {i}, {above}"
            )
    if numbers and numbers[-1] <= 0:
        raise ValueError(
            f"not a strict partition: part {len(numbers)} is {numbers[-1]}, "
            "and parts must be positive"
        )
    return numbers


class StrictPartition(tuple[int, ...]):
    """A shape: a tuple of strictly decreasing positive integers.

    >>> shape = StrictPartition([6, 2, 1])
    >>> shape == (6, 2, 1), shape.size, len(shape)
    (True, 9, 3)
    """

    __slots__ = ()
    _role = "shape"

    def __new__(cls, parts: Integers = ()) -> Self:
        if isinstance(parts, cls):
            return parts
        return super().__new__(cls, _checked_parts(parts))

    @property
    def size(self) -> int:
        """The number of cells."""
        return sum(self)

    def corners(self) -> tuple[Cell, ...]:
        """The cells that can be removed, from the top, in the paper's coordinates.

        >>> StrictPartition([6, 2, 1]).corners()
        ((1, 3), (3, 0))
        """
        return corners(self)

    def one_cell_less(self) -> tuple["StrictPartition", ...]:
        """The shapes that removing a corner leaves, in the order of `corners`.

        >>> print(*StrictPartition([6, 2, 1]).one_cell_less())
        (5, 2, 1) (6, 2)
        """
        return one_cell_less(self)

    def one_cell_more(self) -> tuple["StrictPartition", ...]:
        """The shapes that adding a cell gives, with the highest new cell first.

        >>> print(*StrictPartition([4, 2]).one_cell_more())
        (5, 2) (4, 3) (4, 2, 1)
        """
        return one_cell_more(self)

    def __repr__(self) -> str:
        return f"StrictPartition({tuple(self)})"

    def __str__(self) -> str:
        comma = "," * (len(self) == 1 and self[0] > 9)  # (21) could mean (2, 1)
        return f"({abridged(self, ', ')}{comma})"

    _repr_pretty_ = pretty_as_str

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        if self.size > MAX_CELLS:
            return {}
        rows = [range(part) for part in self]
        return abridged_diagram(rows, blank=True)._repr_mimebundle_()


def strict_partitions(n: int) -> Iterator[StrictPartition]:
    """The strict partitions of n, starting with the longest first row.

    >>> [tuple(shape) for shape in strict_partitions(6)]
    [(6,), (5, 1), (4, 2), (3, 2, 1)]
    """

    def split(rest: int, largest: int) -> Iterator[tuple[int, ...]]:
        if rest == 0:
            yield ()
        for first in range(min(rest, largest), 0, -1):
            if first * (first + 1) // 2 < rest:
                break
            yield from ((first, *others) for others in split(rest - first, first - 1))

    n = natural(n, "the size")
    within(n, MAX_CELLS, "cells")
    return map(StrictPartition, split(n, n))


def row_length(shape: StrictPartition, i: int) -> int:
    """The number of cells in row i of a shape, where rows count from 1."""
    return shape[i - 1]


def row_columns(shape: StrictPartition, i: int) -> range:
    """The columns that row i occupies."""
    d = len(shape)
    return range(i - d, row_length(shape, i) + i - d)


def cells(shape: Integers) -> Iterator[Cell]:
    """The cells (i, j) of a shifted shape, row by row and left to right.

    Rows count from 1. Column 0 is the one in which the last row starts.

    >>> list(cells([3, 1]))
    [(1, -1), (1, 0), (1, 1), (2, 0)]
    """
    parts = StrictPartition(shape)
    return ((i, j) for i in range(1, len(parts) + 1) for j in row_columns(parts, i))


def located(shape: Integers, cell: Integers) -> tuple[StrictPartition, int, int, int]:
    """The shape, its number of rows d, and the row and column of one of its cells."""
    if type(shape) is StrictPartition and type(cell) is tuple and len(cell) == 2:
        (i, j), d = cell, len(shape)  # a loop over cells should pay little for this
        if type(i) is type(j) is int and 0 < i <= d and 0 <= j - i + d < shape[i - 1]:
            return shape, d, i, j
    parts = StrictPartition(shape)
    return parts, len(parts), *checked_cell(parts, cell)


def as_cell(cell: Integers, what: str = "a cell") -> Cell:
    """The argument as a pair of integers, which need not be in any shape."""
    pair = integers(cell, what, "coordinate")
    if len(pair) != 2:
        raise ValueError(f"a cell is a pair (row, column), not {pair}")
    return pair[0], pair[1]


def checked_cell(shape: StrictPartition, cell: Integers) -> Cell:
    """The cell as a pair of integers, if it is in the shape."""
    pair = i, j = as_cell(cell, "the cell")
    if not 1 <= i <= len(shape):
        reason = f"its rows are 1 to {len(shape)}" if shape else "it is empty"
    elif j not in (columns := row_columns(shape, i)):
        reason = f"row {i} has columns {columns[0]} to {columns[-1]}"
    else:
        return i, j
    raise ValueError(f"cell {pair} is outside the shape {shape}: {reason}")


def corners(shape: StrictPartition) -> tuple[Cell, ...]:
    """The cells of a shape with none to their right and none below, from the top."""
    d = len(shape)
    ends = [(i, row_columns(shape, i)[-1]) for i in range(1, d + 1)]
    return tuple(
        (i, j) for i, j in ends if i == d or j not in row_columns(shape, i + 1)
    )


def one_cell_less(shape: StrictPartition) -> tuple[StrictPartition, ...]:
    """The shapes that removing one corner leaves."""
    return tuple(with_row_changed(shape, i, -1) for i, _ in corners(shape))


def one_cell_more(shape: StrictPartition) -> tuple[StrictPartition, ...]:
    """The shapes that adding one cell gives."""
    lengths = enumerate(pairwise([inf, *shape, 0]), 1)
    rows_with_room = [i for i, (above, length) in lengths if length + 1 < above]
    return tuple(with_row_changed(shape, i, +1) for i in rows_with_room)


def with_row_changed(shape: StrictPartition, i: int, change: int) -> StrictPartition:
    """The shape with a number added to the length of row i, which may be a new row."""
    lengths = [*shape, 0]
    lengths[i - 1] += change
    return StrictPartition([length for length in lengths if length > 0])


def shapes_up_to(size: int) -> Iterator[StrictPartition]:
    """Every shape of at most `size` cells, by size, from the empty one on.

    >>> print(*shapes_up_to(4))
    () (1) (2) (3) (2, 1) (4) (3, 1)
    """
    within(natural(size, "the size"), MAX_CELLS, "cells")
    return (shape for n in range(size + 1) for shape in strict_partitions(n))
