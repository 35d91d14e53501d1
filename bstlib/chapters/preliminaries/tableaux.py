# Extracted from book/2-preliminaries/tableaux.md. Edit that, not this.
"""Fillings of shifted shapes."""

from collections.abc import ItemsView, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, islice, permutations

from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    cells,
    located,
    row_columns,
)
from bstlib.drawing.diagrams import abridged_diagram
from bstlib.drawing.pictures import pretty_as_str
from bstlib.support.inputs import Integers, integer, sequence
from bstlib.support.limits import MAX_CELLS, within
from bstlib.support.sage import sage_marks
from bstlib.text.writing import Cell, Rows, abridged_text, primed, write_array

TableauLike = Iterable[Integers]
PlainRows = tuple[tuple[int, ...], ...]


def _without_primes(tableau: TableauLike) -> TableauLike:
    """The argument, unless it is a marked tableau, ours or SageMath's, with a prime."""
    marks = tableau.rows if isinstance(tableau, ShiftedRows) else sage_marks(tableau)
    if marks is None:
        return tableau
    for i, row in enumerate(marks, 1):
        for j, x in enumerate(row, i - len(marks)):
            if x < 0:
                raise ValueError(
                    f"cell {i, j} holds {primed(x)}, but this needs a tableau without "
                    "primes. Marked tableaux have is_semistandard, is_marked_balanced, "
                    "to_semistandard and to_marked_balanced"
                )
    return marks


def _checked_row(row: Integers, i: int, d: int) -> tuple[int, ...]:
    """Row i of a tableau with d rows as a tuple, if its entries are at least 0."""
    given = sequence(row, f"row {i}")
    if set(map(type, given)) == {int} and min(given) >= 0:  # type: ignore[type-var, operator]
        return given  # type: ignore[return-value]
    numbers = []
    for j, item in enumerate(given, i - d):
        numbers.append(integer(item, f"the entry in cell {i, j}"))
        if numbers[-1] < 0:
            raise ValueError(f"cell {i, j} holds {item}; entries are at least 0")
    return tuple(numbers)


class ShiftedRows:
    """What the plain and the marked tableaux have in common."""

    __slots__ = ()
    rows: PlainRows
    shape: StrictPartition

    def __getitem__(self, cell: Integers) -> int:
        _, d, i, j = located(self.shape, cell)
        return self.rows[i - 1][j - i + d]

    def items(self) -> ItemsView[Cell, int]:
        """Each cell with its entry, row by row, in the paper's coordinates.

        >>> dict(ShiftedTableau([[2, 3, 4], [1]]).items())
        {(1, -1): 2, (1, 0): 3, (1, 1): 4, (2, 0): 1}
        """
        return items(self)

    def cell_of(self, entry: int) -> Cell:
        """The cell that holds an entry, which must occur just once.

        >>> ShiftedTableau([[6, 3, 4, 1, 5, 9], [7, 8], [2]]).cell_of(3)
        (1, -1)
        """
        return cell_of(self, integer(entry, "the entry"))

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return iter(self.rows)

    def __contains__(self, item: object) -> bool:
        if isinstance(item, tuple):
            return item in self.rows
        return any(item in row for row in self.rows)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({[list(row) for row in self.rows]})"

    def _written(self, prime: str = "′", no_prime: str = "") -> Rows:
        """The rows as they are shown. Only a marked tableau uses the two signs."""
        return self.rows

    def __str__(self) -> str:
        return abridged_text(self._written("'", " "))

    _repr_pretty_ = pretty_as_str

    def _latex_(self) -> str:
        """What SageMath's ``latex`` writes."""
        return write_array(self._written("'"))

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return abridged_diagram(self._written())._repr_mimebundle_()


@dataclass(frozen=True, slots=True, init=False, repr=False, order=True)
class ShiftedTableau(ShiftedRows):
    """A shifted shape filled with non-negative integers.

    `rows` is a tuple of tuples, and iterating gives the rows too. ``t[i, j]`` is the
    entry in the paper's coordinates, where the last row starts in column 0.
    ``x in t`` asks whether x is an entry, or for a tuple, a row. Tableaux sort by
    their rows.

    >>> t = ShiftedTableau([[6, 3, 4, 1, 5, 9], [7, 8], [2]])
    >>> t.shape, t[1, -2], t[3, 0]
    (StrictPartition((6, 2, 1)), 6, 2)
    >>> print(t)
    6 3 4 1 5 9
      7 8
        2
    """

    rows: PlainRows
    shape: StrictPartition

    def __init__(self, rows: TableauLike) -> None:
        given = sequence(_without_primes(rows), "a tableau")
        checked = tuple(_checked_row(r, i, len(given)) for i, r in enumerate(given, 1))
        try:
            shape = StrictPartition(map(len, checked))
        except ValueError as error:
            raise ValueError(f"the lengths of the rows are {error}") from None
        within(shape.size, MAX_CELLS, "cells")
        object.__setattr__(self, "rows", checked)
        object.__setattr__(self, "shape", shape)


def as_tableau(tableau: TableauLike) -> ShiftedTableau:
    """The argument as a tableau, validated unless it is one already."""
    return tableau if isinstance(tableau, ShiftedTableau) else ShiftedTableau(tableau)


def trusted_tableau(rows: PlainRows, shape: StrictPartition) -> ShiftedTableau:
    """A tableau from rows that are known to be valid and to have this shape."""
    tableau = object.__new__(ShiftedTableau)
    object.__setattr__(tableau, "rows", rows)
    object.__setattr__(tableau, "shape", shape)
    return tableau


def tableau_of(shape: StrictPartition, entries: Iterable[int]) -> ShiftedTableau:
    """The tableau whose cells, row by row, hold entries that are known to be valid."""
    rest = iter(entries)
    return trusted_tableau(tuple([tuple(islice(rest, part)) for part in shape]), shape)


def filled(shape: StrictPartition, entries: Mapping[Cell, int]) -> ShiftedTableau:
    """The tableau that has the given entry in each cell of the shape."""
    rows = range(1, len(shape) + 1)
    return ShiftedTableau([entries[i, j] for j in row_columns(shape, i)] for i in rows)


def is_filling(tableau: ShiftedTableau) -> bool:
    """Whether the entries are 1, 2, ..., N in some order."""
    return set(chain(*tableau)).issuperset(range(1, tableau.shape.size + 1))


def items(T: ShiftedRows) -> ItemsView[Cell, int]:
    """Each cell of a tableau with its entry, row by row."""
    return dict(zip(cells(T.shape), chain(*T), strict=True)).items()


def cell_of(T: ShiftedRows, entry: int) -> Cell:
    """The one cell of a tableau that holds an entry."""
    copies = sum(row.count(entry) for row in T)
    if copies != 1:
        raise ValueError(f"{copies or 'no'} cells hold {entry}, and just one must")
    i, row = next((i, row) for i, row in enumerate(T, 1) if entry in row)
    return i, row_columns(T.shape, i)[row.index(entry)]


def filling_fault(tableau: ShiftedTableau) -> str | None:
    """Why the entries are not 1, 2, ..., N in some order, if they are not."""
    if is_filling(tableau):
        return None
    size = tableau.shape.size
    rule = f"the entries must be 1 to {size}, once each"
    seen: dict[int, Cell] = {}
    for cell, entry in tableau.items():
        if entry in seen:
            return f"{entry} is in both cell {seen[entry]} and cell {cell}; {rule}"
        seen[entry] = cell
    missing = next(k for k in range(1, size + 1) if k not in seen)
    stray = next(entry for entry in seen if not 1 <= entry <= size)
    return f"cell {seen[stray]} holds {stray} and {missing} is missing; {rule}"


def all_fillings(shape: StrictPartition) -> Iterator[ShiftedTableau]:
    """The N! fillings of a shape."""
    orders = permutations(range(1, shape.size + 1))
    return (tableau_of(shape, entries) for entries in orders)
