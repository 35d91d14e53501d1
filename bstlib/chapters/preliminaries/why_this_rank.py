# Extracted from book/2-preliminaries/why-this-rank.md. Edit that, not this.
"""The naive ranks of Remark 2.4, and the doubled diagram of Remark 2.6."""

from collections.abc import Iterator

from bstlib.chapters.preliminaries.balanced import (
    extended_filling,
    extended_hook,
    fillings_with,
)
from bstlib.chapters.preliminaries.hooks import hook
from bstlib.chapters.preliminaries.shapes import StrictPartition, row_columns
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.support.inputs import Integers
from bstlib.text.writing import Cell


def naive_rank(shape: StrictPartition, cell: Cell) -> int:
    """The rank that Remark 2.4 rejects: 1 more than the length of the cell's arm."""
    i, j = cell
    return 1 + row_columns(shape, i)[-1] - j


def naive_tableaux(shape: Integers, *, extended: bool) -> Iterator[ShiftedTableau]:
    """The fillings in which each entry's place in its hook is 1 more than its arm.

    This is the definition that Remark 2.4 rejects, with or without extended hooks.

    >>> [t.rows for t in naive_tableaux([2, 1], extended=False)]
    [((2, 3), (1,))]
    """
    return fillings_with(shape, extended_hook if extended else hook, naive_rank)


def doubled_filling(tableau: TableauLike) -> dict[Cell, int]:
    """The extended filling together with its mirror image (Remark 2.6).

    The cells form an ordinary Young diagram whose first column is `-d`.

    >>> doubled_filling([[1, 2]])
    {(1, -1): 1, (1, 0): 1, (1, 1): 2, (2, -1): 1, (3, -1): 2}
    """
    B = as_tableau(tableau)
    d, entries = len(B.shape), extended_filling(B)
    return entries | {(j + d + 1, i - d - 1): x for (i, j), x in entries.items()}
