# Extracted from book/2-preliminaries/reflections.md. Edit that, not this.
"""Reflection orders: reduced words as orderings of an inversion set."""

from collections.abc import Iterable, Mapping
from math import inf

from bstlib.chapters.preliminaries.permutations import apply_letter
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.words import Word, checked_reduced, identity_for
from bstlib.support.inputs import Integers, sequence


def reflection_order(word: Integers) -> tuple[Root, ...]:
    """The inversions that the letters of a reduced word create, in order.

    >>> print(*reflection_order([2, 1, 0, 3, 1]))
    e3-e2 e3-e1 e3 e4-e2 e3+e1
    """
    letters = checked_reduced(word)
    values, order = identity_for(letters), []
    for a in letters:
        order.append(Root(values[a], values[a - 1] if a else 0))
        apply_letter(values, a)
    return tuple(order)


def word_from_order(order: Iterable[Root]) -> Word:
    """The reduced word that has a given reflection order.

    >>> word_from_order([Root(3, 2), Root(3, 1), Root(3, 0), Root(4, 2), Root(3, -1)])
    (2, 1, 0, 3, 1)
    """
    position: dict[int, int] = {}  # of the wires that have moved
    word = []
    for k, root in enumerate(_checked_roots(order), 1):
        p, q = root.i, root.j
        right, left = position.get(p, p), position.get(q, q)
        if p < 0 or right != left + 1:
            reason = "is not positive" if p < 0 else f"needs {q} just left of {p}"
            raise ValueError(f"not a reflection order: root {k}, {root}, {reason}")
        word.append(left if left >= 0 else -right)  # or the mirror image's letter
        if q == 0:
            position[p], position[-p] = -right, right
        else:
            position[p], position[-p] = left, -left
            position[q], position[-q] = right, -right
    return tuple(word)


def _checked_roots(order: Iterable[Root]) -> tuple[Root, ...]:
    """The argument as a tuple, if each of its items is a root."""
    roots = sequence(order, "a reflection order")
    for k, root in enumerate(roots, 1):
        if not isinstance(root, Root):
            raise TypeError(f"item {k} of the reflection order is not a Root: {root!r}")
    return roots


Timetable = Mapping[Root, int]


def is_left(p: int, q: int, time: Timetable, moment: int) -> bool:
    """Whether wire p is left of wire q, just after the time `moment`."""
    high, low = max(p, q), min(p, q)
    crossed = time.get(Root(high, 0 if low == -high else low), inf) <= moment
    return p > q if crossed else p < q


def is_cycle(trio: Word, time: Timetable, moment: int) -> bool:
    """Whether a timetable puts each of three wires left of another, after `moment`."""
    p, q, k = trio
    return len({is_left(x, y, time, moment) for x, y in [(p, q), (q, k), (k, p)]}) == 1
