# Extracted from book/4-insertion/vexillary.md. Edit that, not this.
"""Signed patterns, and those that vexillary elements avoid (Theorem 4.8)."""

from collections.abc import Iterable, Iterator
from itertools import combinations, islice
from math import inf

from bstlib.chapters.insertion.decompositions import decompositions_by_cutting
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.words import Word
from bstlib.support.inputs import Integers, budget
from bstlib.support.limits import MAX_SEARCH_STEPS
from bstlib.support.search import descendants


def has_one_tableau(w: SignedPermutation) -> bool:
    """Whether w is vexillary, by cutting all its reduced words (Definition 4.6)."""
    return len(list(islice(decompositions_by_cutting(w), 2))) == 1


def pattern_of(values: Word) -> Word:
    """The signed permutation with the same signs and the same order of sizes."""
    sizes = [0, *sorted(map(abs, values))]
    return tuple(sizes.index(x) if x > 0 else -sizes.index(-x) for x in values)


def embeds(w: Iterable[int], v: Iterable[int]) -> bool:
    """Whether some values of w, in their order, have the signed pattern v."""
    pattern = tuple(v)
    return pattern in map(pattern_of, combinations(w, len(pattern)))


def find_pattern(
    w: Integers, pattern: Integers, *, max_steps: int = MAX_SEARCH_STEPS
) -> tuple[int, ...] | None:
    """The first positions, counted from 1, at which w embeds a pattern, or None.

    >>> find_pattern([4, -1, 5, -2, 3], [3, -1, 2])
    (1, 2, 5)
    >>> find_pattern([4, 5, -1, -2, -3], [3, 2, 1]) is None
    True
    """
    values, v = (0, *SignedPermutation(w)), tuple(SignedPermutation(pattern))
    steps = budget("the search for this pattern", max_steps)

    # Of the values of each sign from each position on: the least and greatest size.
    spans = {True: [(inf, -inf)], False: [(inf, -inf)]}
    for x in reversed(values):
        for positive, span in spans.items():
            low, high = span[-1]
            if (x > 0) == positive:
                low, high = min(low, abs(x)), max(high, abs(x))
            span.append((low, high))

    def can_finish(chosen: tuple[int, ...]) -> bool:
        size, mine = abs(values[chosen[-1]]), abs(v[len(chosen) - 1])
        ahead = ((abs(x), spans[x > 0][-chosen[-1] - 2]) for x in v[len(chosen) :])
        return all(low < size if x < mine else size < high for x, (low, high) in ahead)

    def extend(chosen: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        if chosen and not can_finish(chosen):
            return
        wanted = v[len(chosen)]
        for p in range(max(chosen, default=0) + 1, len(values)):
            steps.spend(1 + len(chosen))
            if (values[p] > 0) == (wanted > 0) and all(
                (abs(values[q]) < abs(values[p])) == (abs(x) < abs(wanted))
                for q, x in zip(chosen, v, strict=False)
            ):
                yield (*chosen, p)

    start: tuple[int, ...] = ()
    return next(descendants(start, extend, len(v)), None)


def forbidden_patterns() -> tuple[SignedPermutation, ...]:
    """The 18 patterns that vexillary elements avoid, in the order of Theorem 4.8.

    >>> print(forbidden_patterns()[-1])
    2 1 4 3
    """
    patterns = [
        *([-3, 2, -1], [-3, 2, 1], [3, 2, -1], [3, 2, 1], [3, -1, 2], [-2, 3, 1]),
        *([-1, 3, 2], [-4, -1, -2, 3], [-4, 1, -2, 3], [-3, -4, -1, -2]),
        *([-3, -4, 1, -2], [3, -4, -1, -2], [3, -4, 1, -2], [3, 1, 4, 2]),
        *([-2, -3, 4, -1], [2, 4, 1, 3], [2, -3, 4, -1], [2, 1, 4, 3]),
    ]
    return tuple(map(SignedPermutation, patterns))
