# Extracted from book/6-beyond/labellings.md. Edit that, not this.
"""Balanced labellings of any signed permutation, in the double staircase."""

from collections.abc import Iterable, Iterator, Mapping

from bstlib.chapters.introduction.listing import Condition, ranked_orders
from bstlib.chapters.preliminaries.balanced import extended_hook
from bstlib.chapters.preliminaries.permutations import SignedPermutation, inversions
from bstlib.chapters.preliminaries.reflections import reflection_order, word_from_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.words import Word
from bstlib.chapters.trapezoid.trapezoids import (
    trapezoid,
    trapezoid_cell,
    trapezoid_labels,
)
from bstlib.drawing.diagrams import timetable_diagram
from bstlib.support.inputs import Integers, integer, mapping
from bstlib.support.limits import MAX_LISTED_CELLS, within
from bstlib.support.mappings import FrozenMapping
from bstlib.text.writing import Cell


class BalancedLabelling(FrozenMapping[Root, int]):
    """The time at which a reduced word creates each inversion of its product.

    It is an immutable mapping from `Root` to entry, in the order of the entries.

    >>> BalancedLabelling({Root(2, -1): 2, Root(1, 0): 1})
    BalancedLabelling({Root(1, 0): 1, Root(2, -1): 2})
    """

    __slots__ = ()
    _advice = (
        "; draw_labelling, to_svg and to_latex draw a labelling, and "
        "labelling_to_word gives a list of letters to store"
    )

    def __init__(self, times: Mapping[Root, int]) -> None:
        order = _in_order(times)
        word_from_order(order)  # raises unless it is a reflection order
        super().__init__({root: t for t, root in enumerate(order, 1)})

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        n = max((root.i for root in self), default=0)
        if n > 20:
            return {}
        return timetable_diagram(trapezoid_labels(n, 0), self)._repr_mimebundle_()


def _in_order(times: Mapping[Root, int]) -> list[Root]:
    """The roots of a labelling, sorted by their entries, which must be 1, 2, ...."""
    given = mapping(times, "a labelling").items()
    root_at = {integer(t, f"the entry of {root}"): root for root, t in given}
    if missing := set(range(1, len(given) + 1)) - root_at.keys():
        rule = f"the entries must be 1 to {len(given)}, once each"
        raise ValueError(f"not a balanced labelling: {min(missing)} is missing; {rule}")
    return [root_at[t] for t in range(1, len(given) + 1)]


def _labelled(order: Iterable[Root]) -> BalancedLabelling:
    """The labelling of a reflection order that is known to be valid."""
    return BalancedLabelling._trusted({root: t for t, root in enumerate(order, 1)})


def half_rule(n: int, cell: Cell, number: Mapping[Cell, int]) -> Condition:
    """Definition 6.5 at a cell: the filled cells in its hook, and its rank there."""
    others = extended_hook(trapezoid(n, 0), cell) - {cell}
    filled = [number[x] for x in others if x in number]
    smaller = len(others) // 2  # all filled, since an empty cell is never smaller
    return filled, 1 + len(filled) - smaller


def balanced_labellings(w: Integers) -> Iterator[BalancedLabelling]:
    """The balanced labellings of w, listed lazily from the hook rule alone.

    >>> sum(1 for _ in balanced_labellings([-1, -2, -3]))
    42
    """
    w = SignedPermutation(w)
    within(max(w.length(), n := len(w)), MAX_LISTED_CELLS, "cells to list labellings")
    roots = {trapezoid_cell(n, 0, root): root for root in inversions(w)}
    order = sorted(roots, reverse=True)
    number = {cell: k for k, cell in enumerate(order)}
    number |= {(i, i - n - 1): number[i, j] for i, j in order if j == 0}
    conditions = [half_rule(n, cell, number) for cell in order]
    return (
        _labelled(roots[cell] for _, cell in sorted(zip(times, order, strict=True)))
        for times in ranked_orders(conditions)
    )


def word_to_labelling(word: Integers) -> BalancedLabelling:
    """The balanced labelling that records when a reduced word makes each inversion.

    >>> word_to_labelling([2, 1, 0, 3, 1])[Root(4, 2)]
    4
    """
    return _labelled(reflection_order(word))


def labelling_to_word(labelling: Mapping[Root, int]) -> Word:
    """The reduced word of a balanced labelling.

    >>> labelling_to_word({Root(3, 2): 1, Root(3, 1): 2, Root(3, 0): 3})
    (2, 1, 0)
    """
    return word_from_order(_in_order(labelling))
