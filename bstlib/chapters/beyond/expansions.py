# Extracted from book/6-beyond/expansions.md. Edit that, not this.
"""The Schur Q-expansion by transitions, and what it makes quick."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from heapq import heappop, heappush
from math import inf

from bstlib.chapters.insertion.decompositions import decomposition_fault
from bstlib.chapters.preliminaries.hooks import count_standard
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.chapters.preliminaries.words import Word, descents
from bstlib.support.inputs import Integers, budget, natural
from bstlib.support.limits import MAX_LISTED_CELLS, MAX_SEARCH_STEPS, Budget, within
from bstlib.support.search import descendants


def last_descent(w: Word) -> int:
    """The last position p with w(p) > w(p + 1), or 0 if w increases."""
    return next((p for p in range(len(w) - 1, 0, -1) if w[p - 1] > w[p]), 0)


def leaf_shape(w: Word) -> StrictPartition:
    """The shape of the one Schur Q-function of an increasing signed permutation."""
    return StrictPartition([-x for x in w if x < 0])


def transitions(w: Word, p: int) -> Iterator[Word]:
    """The terms of Billey's recurrence for w, whose last descent is at position p."""
    n = len(w)
    q = next(q for q in range(n, p, -1) if w[q - 1] < w[p - 1])
    v = [*w, n + 1]
    v[p - 1], v[q - 1] = v[q - 1], v[p - 1]
    top, nearest = v[p - 1], -inf  # the greatest value below v(p) so far
    for k in [*range(p - 1, 0, -1), *range(-1, -n - 2, -1)]:
        value = v[k - 1] if k > 0 else -v[-k - 1]
        if nearest < value < top:
            nearest = value
            if k > 0 or k == -p or not value < 0 < top:
                u = v[:]
                u[p - 1], u[abs(k) - 1] = value, top if k > 0 else -top
                while u[-1] == len(u):  # fixed points at the end change nothing
                    u.pop()
                yield tuple(u)


def shape_of_element(w: Word) -> StrictPartition | None:
    """The shape whose signed permutation is w, if any: `shape_permutation` undone."""
    d = sum(x < 0 for x in w)
    stack, ends = list(range(len(w), d, -1)), list[int]()
    for j, x in enumerate(w):
        while (not stack or stack[-1] != x) and len(ends) < d:
            ends.append(j)
            stack.append(-len(ends))
        if stack.pop() != x:
            return None
    return StrictPartition(end + p for p, end in reversed([*enumerate(ends, 1)]))


def stanley_expansion(
    w: Integers, *, max_steps: int = MAX_SEARCH_STEPS
) -> dict[StrictPartition, int]:
    """The coefficient of each Schur Q-function in the Stanley function of w.

    It is also the number of standard decomposition tableaux of w with that shape.
    Here and in the other searches, `max_steps` bounds the work.

    >>> {tuple(shape): c for shape, c in stanley_expansion([4, 3, 2, 1]).items()}
    {(5, 1): 1, (4, 2): 2, (3, 2, 1): 1}
    """
    return _expansion(tuple(SignedPermutation(w)), budget("this expansion", max_steps))


def _expansion(w: Word, steps: Budget) -> dict[StrictPartition, int]:
    """Follow the transitions of w to their leaves, and count the leaves by shape."""
    # In a small group the test costs more than it saves.
    if len(w) > 8 and (only := shape_of_element(w)) is not None:
        return {only: 1}
    weights: dict[Word, int] = {}
    queue: list[tuple[int, int, Word]] = []
    shapes: Counter[StrictPartition] = Counter()

    def add(u: Word, weight: int) -> None:
        # Only branching grows exponentially, so a lone branch is charged less.
        steps.spend(len(u) if queue or shapes else 1 + len(u) // 4)
        if not (p := last_descent(u)):
            shapes[leaf_shape(u)] += weight
        elif u in weights:
            weights[u] += weight
        else:
            weights[u] = weight
            heappush(queue, (-p, -u[p - 1], u))

    add(w, 1)
    while queue:
        minus_p, _, v = heappop(queue)
        weight = weights.pop(v)
        for u in transitions(v, -minus_p):
            add(u, weight)
    return dict(sorted(shapes.items(), reverse=True))


def count_reduced_words(w: Integers, *, max_steps: int = MAX_SEARCH_STEPS) -> int:
    """The number of reduced words of w, found without listing them.

    >>> count_reduced_words([-1, -2, -3, -4])
    24024
    """
    shapes = stanley_expansion(w, max_steps=max_steps)
    return sum(c * count_standard(shape) for shape, c in shapes.items())


def never_branches(w: Word, max_steps: int = MAX_SEARCH_STEPS) -> bool:
    """Whether each transition, from w down to a leaf, has just one term."""
    steps = budget("this test", max_steps)
    while p := last_descent(w):
        steps.spend(1 + len(w) // 4)
        w, *others = transitions(w, p)
        if others:
            return False
    return True


def is_vexillary(w: Integers, *, max_steps: int = MAX_SEARCH_STEPS) -> bool:
    """Whether w has exactly one standard decomposition tableau (Definition 4.6).

    This is the notion of Billey and Lam, not that of Anderson and Fulton.

    >>> is_vexillary([4, 5, -1, -2, -3]), is_vexillary([3, 2, 1])
    (True, False)
    """
    v, steps = tuple(SignedPermutation(w)), natural(max_steps, "max_steps")
    return shape_of_element(v) is not None or never_branches(v, steps)


def _first_rows(w: Word, length: int, steps: Budget) -> Iterator[tuple[Word, Word]]:
    """Each unimodal ending of this length, with the element that is left."""
    top_letter = max((k for k, x in enumerate(w) if x != k + 1), default=0)

    def extend(node: tuple[Word, Word]) -> Iterator[tuple[Word, Word]]:
        row, rest = node
        steps.spend(8 + len(w) // 8)
        turned = len(row) > 1 and row[0] > row[1]
        for a, shorter in descents(rest):
            rising = bool(row) and a > row[0]
            room = top_letter - a if rising else a + top_letter
            if (rising or not turned) and len(row) + 1 + room >= length:
                yield (a, *row), shorter

    start: tuple[Word, Word] = ((), w)
    return descendants(start, extend, length)


def decomposition_tableaux(
    w: Integers, *, max_steps: int = MAX_SEARCH_STEPS
) -> Iterator[ShiftedTableau]:
    """The standard decomposition tableaux of w (Definition 4.2), listed lazily.

    >>> [P.rows for P in decomposition_tableaux([4, 5, -1, -2, -3])]
    [((4, 3, 0, 1, 2, 3, 4), (3, 0, 1, 2, 3), (0, 1, 2))]
    """
    w = SignedPermutation(w)
    within(w.length(), MAX_LISTED_CELLS, "cells to list tableaux")
    steps = budget("the search for these tableaux", max_steps)
    expansion = cache(lambda u: _expansion(u, steps))

    @cache
    def of_shape(u: Word, shape: Word) -> list[ShiftedTableau]:
        if shape not in expansion(u):
            return []
        if not shape:
            return [ShiftedTableau([])]
        candidates = (
            ShiftedTableau([row, *below])
            for row, rest in _first_rows(u, shape[0], steps)
            for below in of_shape(rest, shape[1:])
        )
        return [t for t in candidates if decomposition_fault(t) is None]

    return (t for shape in expansion(tuple(w)) for t in of_shape(tuple(w), shape))
