# Extracted from book/6-beyond/hook-wires.md. Edit that, not this.
"""The wires of an extended hook, and balance as a count of them."""

from bstlib.chapters.beyond.shape_wires import column_terms, shape_roots, tidy_element
from bstlib.chapters.preliminaries.reflections import Timetable, is_left
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.text.writing import Cell


def heads_from(shape: StrictPartition, j: int) -> list[int]:
    """The wires that head column j of a shape and the later columns. j may be -d."""
    d = len(shape)
    return [d, *column_terms(shape)][j + d :]


def cell_wires(shape: StrictPartition, cell: Cell) -> tuple[int, int]:
    """The two wires that cross at a cell: the head of its column, and its row's -p."""
    i, j = cell
    return heads_from(shape, j)[0], i - len(shape) - 1


def bystanders(shape: StrictPartition, cell: Cell) -> list[int]:
    """The wires whose crossings with a cell's own two fill its extended hook."""
    d, n, (_, low) = len(shape), len(tidy_element(shape)), cell_wires(shape, cell)
    return [*range(-n, -d), *(h for h in heads_from(shape, cell[1] + 1) if h > low)]


def as_timetable(filling: ShiftedTableau) -> Timetable:
    """Read a filling as times: the root of each cell gets that cell's entry."""
    return {root: filling[cell] for cell, root in shape_roots(filling.shape).items()}


def lead(filling: ShiftedTableau, cell: Cell, moment: int) -> int:
    """How many more bystanders are left of a cell's row wire than of its column's."""
    (v, low), time = cell_wires(filling.shape, cell), as_timetable(filling)
    return sum(
        is_left(c, low, time, moment) - is_left(c, v, time, moment)
        for c in bystanders(filling.shape, cell)
    )
