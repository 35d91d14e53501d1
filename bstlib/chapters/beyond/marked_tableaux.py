# Extracted from book/6-beyond/marked-tableaux.md. Edit that, not this.
"""Tableaux whose entries may repeat and carry primes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache, total_ordering
from itertools import accumulate, islice, pairwise

from bstlib.chapters.insertion.symmetric_functions import marked_entries, may_follow
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import (
    PlainRows,
    ShiftedRows,
    ShiftedTableau,
    TableauLike,
    filled,
)
from bstlib.support.inputs import Integers, budget, integers, natural, sequence
from bstlib.support.limits import MAX_CELLS, MAX_LISTED_CELLS, MAX_SEARCH_STEPS, within
from bstlib.support.sage import sage_marks
from bstlib.text.writing import Rows, primed, with_primes


@total_ordering
@dataclass(frozen=True, slots=True, init=False, repr=False)
class MarkedTableau(ShiftedRows):
    """A shifted shape filled from `1' < 1 < 2' < 2 < ...`, with `k'` stored as `-k`.

    `rows`, `shape`, indexing and iterating are as for `ShiftedTableau`. The class
    imposes no rule; see `is_semistandard` and `is_marked_balanced`. Tableaux sort by
    their rows, with the marks in the order above.

    >>> t = MarkedTableau([[-1, 1, -2], [-2]])
    >>> print(t)
    1' 1  2'
       2'
    >>> t[1, 1], t.weight()
    (-2, (2, 2))
    """

    rows: PlainRows
    shape: StrictPartition

    def __init__(self, rows: TableauLike) -> None:
        given = enumerate(sage_marks(rows) or sequence(rows, "a marked tableau"), 1)
        marks = tuple(integers(row, f"row {i}", "entry") for i, row in given)
        plain = ShiftedTableau(map(abs, row) for row in marks)
        if 0 in plain:
            raise ValueError("a marked tableau has no entry 0; its least entry is 1'")
        object.__setattr__(self, "rows", marks)
        object.__setattr__(self, "shape", plain.shape)

    def __lt__(self, other: "MarkedTableau") -> bool:
        if not isinstance(other, MarkedTableau):
            return NotImplemented
        ours, theirs = ([[*map(mark_number, row)] for row in t] for t in (self, other))
        return ours < theirs

    def weight(self) -> tuple[int, ...]:
        """How many entries are `1` or `1'`, how many are `2` or `2'`, and so on."""
        counts = Counter(abs(mark) for row in self for mark in row)
        within(largest := max(counts, default=0), MAX_CELLS, "numbers in a weight")
        return tuple(counts[k + 1] for k in range(largest))

    def _written(self, prime: str = "′", no_prime: str = "") -> Rows:
        """The rows as they are shown, with this sign after each primed entry."""
        return with_primes(self.rows, prime, no_prime)


def mark_number(mark: int) -> int:
    """The numbers 0, 1, 2, 3, ... of the marks 1', 1, 2', 2, ...."""
    return 2 * abs(mark) - 1 - (mark < 0)


def numbered_mark(number: int) -> int:
    """The mark with the number 0, 1, 2, ...: 1', 1, 2', ..., with k' given as -k."""
    return (number // 2 + 1) * (1 if number % 2 else -1)


def semistandard_fault(tableau: MarkedTableau) -> str | None:
    """Why the marked tableau is not semistandard, if it is not."""
    number = {cell: mark_number(x) for cell, x in tableau.items()}
    for (i, j), x in number.items():
        if not may_follow(x, number.get((i, j - 1), -1), number.get((i - 1, j), -1)):
            return (
                f"cell {i, j} may not hold {primed(tableau[i, j])}: rows and columns "
                "weakly increase, no row repeats a primed entry, and no column an "
                "unprimed one"
            )
    return None


def is_semistandard(tableau: TableauLike) -> bool:
    """Whether a marked tableau is one of those that the Schur Q-function counts.

    >>> is_semistandard([[-1, 1], [2]]), is_semistandard([[-1, -1], [2]])
    (True, False)
    """
    return semistandard_fault(MarkedTableau(tableau)) is None


def listed_family(shape: Integers, largest: int) -> tuple[StrictPartition, int]:
    """The arguments of a listing of marked tableaux, checked."""
    parts, largest = StrictPartition(shape), natural(largest, "the largest entry")
    within(
        max(parts.size, largest), MAX_LISTED_CELLS, "cells or numbers to list tableaux"
    )
    return parts, largest


def with_marks(shape: StrictPartition, numbers: Iterable[int]) -> MarkedTableau:
    """The tableau whose cells, row by row, hold the marks with these numbers."""
    marks = map(numbered_mark, numbers)
    return MarkedTableau([list(islice(marks, part)) for part in shape])


def each_with_marks(
    shape: StrictPartition, listed: Iterable[tuple[int, ...]]
) -> Iterator[MarkedTableau]:
    """`with_marks` for each item of a listing, whose numbers need no checking."""
    rows = [slice(*ends) for ends in pairwise([0, *accumulate(shape)])]

    @lru_cache(maxsize=4096)
    def marked(numbers: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(map(numbered_mark, numbers))

    for numbers in listed:
        tableau = object.__new__(MarkedTableau)
        object.__setattr__(tableau, "rows", tuple([marked(numbers[x]) for x in rows]))
        object.__setattr__(tableau, "shape", shape)
        yield tableau


def marked_tableaux(
    shape: Integers, largest: int, *, max_steps: int = MAX_SEARCH_STEPS
) -> Iterator[MarkedTableau]:
    """The semistandard marked tableaux with entries up to `largest`.

    They are listed lazily, and `max_steps` bounds the search for each one.

    >>> [t.rows for t in marked_tableaux([2], 1)]
    [((-1, 1),), ((1, 1),)]
    """
    parts, largest = listed_family(shape, largest)
    steps = budget("the next tableau", max_steps)
    found = marked_entries(parts, largest, steps)
    return each_with_marks(parts, steps.for_each(found))


def ties_broken(tableau: MarkedTableau) -> tuple[ShiftedTableau, list[int]]:
    """The standard tableau that orders the cells of a marked one, and its marks."""
    mark = dict(tableau.items())
    key = {(i, j): (mark_number(x), i if x < 0 else j) for (i, j), x in mark.items()}
    order = sorted(mark, key=key.__getitem__)
    standard = filled(tableau.shape, {cell: t for t, cell in enumerate(order, 1)})
    return standard, [mark[cell] for cell in order]
