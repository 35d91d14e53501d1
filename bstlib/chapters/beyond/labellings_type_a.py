# Extracted from book/6-beyond/labellings-type-a.md. Edit that, not this.
"""Balanced labellings of a permutation's diagram, and Schubert polynomials."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from bstlib.chapters.introduction.edelman_greene import (
    checked_permutation,
    swapped_values,
)
from bstlib.chapters.introduction.listing import ranked_orders
from bstlib.drawing.diagrams import scattered_diagram
from bstlib.support.inputs import Integers, budget, integers, mapping, natural
from bstlib.support.limits import MAX_ORDINARY_CELLS, MAX_SEARCH_STEPS, Budget, within
from bstlib.support.mappings import FrozenMapping
from bstlib.support.polynomials import Exponents
from bstlib.support.search import descendants
from bstlib.text.writing import Cell


def diagram_of(w: Sequence[int]) -> list[Cell]:
    """The cells (i, c) for which c is less than w(i), and stands to its right."""
    return [(i, c) for i, p in enumerate(w, 1) for c in sorted(w[i:]) if c < p]


def arm_and_leg(diagram: Collection[Cell], cell: Cell) -> tuple[list[Cell], list[Cell]]:
    """The cells of a diagram to the right of one cell, and those below it."""
    arm = [(i, c) for i, c in diagram if i == cell[0] and c > cell[1]]
    leg = [(i, c) for i, c in diagram if c == cell[1] and i > cell[0]]
    return arm, leg


class Labelling(FrozenMapping[Cell, int]):
    """Entries in some cells (row, column) of a square, both counted from 1.

    >>> type_a.Labelling({(1, 1): 2, (3, 2): 1})[3, 2]
    1
    """

    __slots__ = ()
    _advice = (
        "; type_a.draw_labelling, bstlib.to_svg and bstlib.to_latex draw a labelling. "
        "To store it, use type_a.labelling_to_word, or its items() if entries repeat"
    )

    def __init__(self, entries: Mapping[Cell, int]) -> None:
        checked = {}
        for key, entry in mapping(entries, "a labelling").items():
            cell = integers(key, "a cell", "coordinate")
            if len(cell) != 2 or min(cell) < 1:
                raise ValueError(f"a cell is a row and a column from 1 on, not {cell}")
            within(max(cell), MAX_ORDINARY_CELLS, "rows or columns in a labelling")
            checked[cell[0], cell[1]] = natural(entry, f"the entry in cell {cell}")
        super().__init__(dict(sorted(checked.items())))

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        if max(map(max, self), default=0) > 30:
            return {}
        return scattered_diagram(self)._repr_mimebundle_()


def balanced_labellings(permutation: Integers) -> Iterator[Labelling]:
    """The balanced labellings of a permutation's diagram by 1, 2, ..., listed lazily.

    >>> sum(1 for _ in type_a.balanced_labellings([4, 3, 2, 1]))
    16
    """
    number = {cell: k for k, cell in enumerate(_listed_cells(permutation))}
    hooks = (arm_and_leg(number, cell) for cell in number)
    conditions = [([number[x] for x in arm + leg], len(leg) + 1) for arm, leg in hooks]
    return (_labelled(number, order) for order in ranked_orders(conditions))


def word_to_labelling(word: Integers) -> Labelling:
    """The diagram of a reduced word's product, with the time of each swap.

    >>> type_a.word_to_labelling([1, 2, 1])
    Labelling({(1, 1): 2, (1, 2): 3, (2, 1): 1})
    """
    pairs = swapped_values(word)
    position: dict[int, int] = {}
    for c, p in pairs:
        position[c], position[p] = position.get(p, p), position.get(c, c)
    return Labelling({(position[p], c): t for t, (c, p) in enumerate(pairs, 1)})


def _listed_cells(permutation: Integers) -> list[Cell]:
    """The diagram from its last cell to its first, so each hook is known in time."""
    return diagram_of(checked_permutation(permutation))[::-1]


def _labelled(cells: Iterable[Cell], entries: Iterable[int]) -> Labelling:
    """The labelling with these entries in these cells, which are known to be valid."""
    return Labelling._trusted(dict(sorted(zip(cells, entries, strict=True))))


def labelling_to_word(labelling: Mapping[Cell, int]) -> tuple[int, ...]:
    """The reduced word that has these times.

    >>> type_a.labelling_to_word({(1, 1): 2, (1, 2): 3, (2, 1): 1})
    (1, 2, 1)
    """
    times = Labelling(labelling)
    passed: Counter[int] = Counter()  # how far each value has moved to the right
    word = []
    smaller = Counter(i for i, _ in times)  # the lengths of the rows determine w
    unused = list(range(1, 2 * max(map(max, times), default=0) + 1))
    w = [unused.pop(smaller[i]) for i in range(1, max(smaller, default=0) + 1)]
    for i, c in sorted(times, key=times.__getitem__):
        word.append(c + passed[c])
        passed[c] += 1
        passed[w[i - 1]] -= 1
    with suppress(ValueError):
        if word_to_labelling(word) == times:
            return tuple(word)
    raise ValueError("not a balanced labelling of a permutation's diagram by 1, 2, ...")


def may_label(x: int, arm: list[int], leg: list[int]) -> bool:
    """Whether x balances a hook with this arm and leg, and repeats none of the leg."""
    return x not in leg and sorted([x, *arm, *leg])[len(arm)] == x


def _flagged(order: list[Cell], steps: Budget) -> Iterator[Labelling]:
    """The flagged labellings of some cells, which are filled in this order."""
    number = {cell: k for k, cell in enumerate(order)}
    hooks = [arm_and_leg(order, cell) for cell in order]

    def extend(entries: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        arm, leg = ([entries[number[x]] for x in part] for part in hooks[len(entries)])
        row, column = order[len(entries)]
        above = [i for i, c in reversed(order) if c == column and i < row]
        # The column's cells down to row i need different entries of at most i.
        used = sorted(leg)
        full = [i for k, i in enumerate(above, 1) if k + bisect_right(used, i) >= i]
        for x in range(row, max(full, default=0), -1):
            steps.spend(1 + len(order) // 16)
            if may_label(x, arm, leg):
                yield (*entries, x)

    found: Iterator[tuple[int, ...]] = descendants((), extend, len(order))
    return (_labelled(order, entries) for entries in found)


def flagged_labellings(
    permutation: Integers, *, max_steps: int = MAX_SEARCH_STEPS
) -> Iterator[Labelling]:
    """The column-strict balanced labellings with entries of at most i in row i.

    They are listed lazily, and `max_steps` bounds the search for each one.

    >>> sorted(type_a.flagged_labellings([1, 3, 2]))
    [Labelling({(2, 2): 1}), Labelling({(2, 2): 2})]
    """
    steps = budget("the next labelling", max_steps)
    return steps.for_each(_flagged(_listed_cells(permutation), steps))


def schubert_terms(w: Sequence[int]) -> Counter[Exponents]:
    """The terms of the Schubert polynomial of w, by listing its flagged labellings."""
    weights = (Counter(labelling.values()) for labelling in flagged_labellings(w))
    return Counter(tuple(x[k + 1] for k in range(len(w))) for x in weights)
