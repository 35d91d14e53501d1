# Extracted from book/3-trapezoid/trapezoids.md. Edit that, not this.
"""The trapezoid Z(d, r), its signed permutation, and the roots of its cells."""

from collections.abc import Iterator

from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.roots import Root, checked_root
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells, checked_cell
from bstlib.support.inputs import Integers, integers, natural
from bstlib.support.limits import MAX_CELLS, within
from bstlib.text.writing import Cell


def trapezoid(d: int, r: int) -> StrictPartition:
    """The shape Z(d, r), with d rows of which the last has r + 1 cells.

    >>> trapezoid(3, 2)
    StrictPartition((7, 5, 3))
    """
    d, r = _checked_sides(d, r)
    return StrictPartition(range(r + 2 * d - 1, r, -2))


def trapezoid_permutation(d: int, r: int) -> SignedPermutation:
    """The signed permutation whose inversions label the cells of Z(d, r).

    >>> print(trapezoid_permutation(3, 2))
    4 5 -1 -2 -3
    """
    d, r = _checked_sides(d, r)
    return SignedPermutation([*range(d + 1, d + r + 1), *range(-1, -d - 1, -1)])


def _checked_sides(d: int, r: int) -> tuple[int, int]:
    """The sides d and r as integers, if they are at least 0 and within the limit."""
    d, r = natural(d, "d"), natural(r, "r")
    within(d + r, MAX_CELLS, "columns in a trapezoid")
    return d, r


def trapezoid_sides(shape: StrictPartition) -> tuple[int, int]:
    """The d and r for which the shape is Z(d, r)."""
    d, r = len(shape), shape[-1] - 1 if shape else 0
    if shape != trapezoid(d, r):
        raise ValueError(
            f"the shape {shape} is not a trapezoid: each row must be 2 cells "
            "shorter than the one above"
        )
    return d, r


def trapezoids_up_to(size: int) -> Iterator[tuple[int, int]]:
    """Every (d, r) with d > 0 for which Z(d, r) has at most `size` cells."""
    return ((d, r) for d in range(1, size + 1) for r in range(size // d - d + 1))


def root_of_cell(d: int, r: int, i: int, j: int) -> Root:
    """The root that labels cell (i, j) of Z(d, r), which may be an extra cell."""
    p = d + 1 - i
    if j <= 0:
        return Root(p, j)
    return Root(p, -(d + j)) if j <= r else Root(p, j - r)


def trapezoid_labels(d: int, r: int) -> dict[Cell, Root]:
    """The root that labels each cell of Z(d, r)."""
    return {(i, j): root_of_cell(d, r, i, j) for i, j in cells(trapezoid(d, r))}


def trapezoid_cell(d: int, r: int, root: Root) -> Cell:
    """The cell of Z(d, r), or the extra cell, that a root labels.

    >>> trapezoid_cell(3, 2, Root(5, -2))
    (2, 2)
    """
    d, r = _checked_sides(d, r)
    p, q = checked_root(root).i, root.j
    if 0 < p <= d:
        return d + 1 - p, q + r if q > 0 else q
    if d < p <= d + r and -d <= q < 0:  # in the rectangle
        return d + 1 + q, p - d
    raise ValueError(f"{root} labels no cell of Z({d}, {r})")


def trapezoid_root(d: int, r: int, cell: Integers) -> Root:
    """The root that labels a cell of Z(d, r), or one of its extra cells.

    >>> print(trapezoid_root(3, 2, (1, -1)), trapezoid_root(3, 2, (1, -3)))
    e3+e1 2e3
    """
    d, r = _checked_sides(d, r)
    pair = integers(cell, "the cell", "coordinate")
    extra = len(pair) == 2 and 1 <= pair[0] <= d and pair[1] == pair[0] - d - 1
    return root_of_cell(d, r, *(pair if extra else checked_cell(trapezoid(d, r), pair)))
