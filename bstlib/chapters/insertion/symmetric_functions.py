# Extracted from book/4-insertion/symmetric-functions.md. Edit that, not this.
"""Type C Stanley symmetric functions and Schur Q-functions, from their definitions."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import combinations_with_replacement

from bstlib.chapters.insertion.peaks import peak_set
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells
from bstlib.chapters.preliminaries.words import reduced_words
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_SEARCH_STEPS, Budget
from bstlib.support.polynomials import Exponents
from bstlib.support.search import descendants


def cut_weight(pieces: tuple[int, ...], peaks: Iterable[int]) -> int:
    """What one cutting of a word with these peaks adds to a Stanley polynomial."""
    allowed = all(pieces[t - 2] < pieces[t] for t in peaks)  # times t - 1 and t + 1
    return int(2 ** len(set(pieces))) if allowed else 0


def stanley_terms(
    w: Integers, variables: int, max_steps: int = MAX_SEARCH_STEPS
) -> Counter[Exponents]:
    """The terms of the Stanley polynomial of w, by cutting its reduced words."""
    length = SignedPermutation(w).length()
    steps = Budget("this Stanley polynomial", max_steps)
    peak_sets: Counter[frozenset[int]] = Counter()
    for word in reduced_words(w):
        steps.spend(length)
        peak_sets[peak_set(word)] += 1
    terms: Counter[Exponents] = Counter()
    for pieces in combinations_with_replacement(range(variables), length):
        steps.spend(len(peak_sets) + length)
        if total := sum(n * cut_weight(pieces, x) for x, n in peak_sets.items()):
            terms[tuple(map(pieces.count, range(variables)))] = total
    return terms


def may_follow(x: int, left: int, above: int) -> bool:
    """Whether x may follow these semistandard neighbours. 0, 1, 2 mean 1', 1, 2'."""
    primed = x % 2 == 0
    return (left < x and above <= x) if primed else (left <= x and above < x)


def marked_entries(
    shape: StrictPartition, variables: int, steps: Budget
) -> Iterator[tuple[int, ...]]:
    """Each semistandard tableau row by row, with 0, 1, 2, ... for 1', 1, 2', ...."""
    order = list(cells(shape))
    number = {cell: k for k, cell in enumerate(order)}

    lefts = [number.get((i, j - 1)) for i, j in order]
    aboves = [number.get((i - 1, j)) for i, j in order]
    # Each cell further down the diagonal needs a variable of its own.
    further = range(1, len(shape))
    below = [sum((i + k, j + k) in number for k in further) for i, j in order]

    @lru_cache(maxsize=1024)
    def choices(left: int, above: int, reserved: int) -> list[int]:
        candidates = range(max(0, left, above), 2 * (variables - reserved))
        return [x for x in candidates if may_follow(x, left, above)]

    def extend(entries: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        k = len(entries)
        left = -1 if (m := lefts[k]) is None else entries[m]
        above = -1 if (m := aboves[k]) is None else entries[m]
        for x in choices(left, above, below[k]):
            steps.spend(2 + k // 8)
            yield (*entries, x)

    return descendants((), extend, len(order))


def schur_q_terms(shape: StrictPartition, variables: int) -> Counter[Exponents]:
    """The terms of a shape's Schur Q-polynomial, by listing its marked tableaux."""
    tableaux = marked_entries(shape, variables, Budget("this polynomial"))
    numbers = ([x // 2 for x in entries] for entries in tableaux)
    return Counter(tuple(map(found.count, range(variables))) for found in numbers)
