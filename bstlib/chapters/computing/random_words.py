# Extracted from book/7-computing/random-words.md. Edit that, not this.
"""Uniform random signed permutations, and uniform reduced words of any of them."""

from bisect import bisect_right
from itertools import accumulate, pairwise

from bstlib.chapters.beyond.expansions import (
    last_descent,
    leaf_shape,
    shape_of_element,
    transitions,
)
from bstlib.chapters.computing.fastest_path import kraskiewicz_inverse
from bstlib.chapters.computing.sampling import random_standard, random_word
from bstlib.chapters.preliminaries.hooks import count_standard
from bstlib.chapters.preliminaries.permutations import SignedPermutation, apply_letter
from bstlib.chapters.preliminaries.words import Word, identity_for
from bstlib.support.inputs import Integers, budget, natural
from bstlib.support.limits import MAX_CELLS, MAX_SEARCH_STEPS, Budget, within
from bstlib.support.seeds import Seed, random_source


def random_signed_permutation(n: int, seed: Seed = None) -> SignedPermutation:
    """An exactly uniform random element of Bₙ. The seed is as in `random_standard`.

    >>> sorted(map(abs, random_signed_permutation(4, seed=1)))
    [1, 2, 3, 4]
    """
    n, rng = natural(n, "the rank n"), random_source(seed)
    within(n, MAX_CELLS, "values")
    return SignedPermutation(
        [rng.choice((x, -x)) for x in rng.sample(range(1, n + 1), n)]
    )


def _crossings(word: list[int]) -> list[frozenset[int]]:
    """For each letter, the two values that it exchanges, named in one fixed way."""
    values, found = identity_for(tuple(word)), []
    for a in word:
        found.append(_pair(values[a], values[a - 1] if a else -values[0]))
        apply_letter(values, a)
    return found


def _pair(x: int, y: int) -> frozenset[int]:
    """Two values that cross, named so that their mirror images get the same name."""
    return frozenset((x, y) if x + y >= 0 else (-x, -y))


def pushed_up(word: Word, u: Word, w: Word, steps: Budget) -> Word:
    """The word of w that corresponds to a word of u, a term of its transition."""
    p, letters = last_descent(w), list(word)
    moving = next(x for x in reversed(w[p:]) if x < w[p - 1])  # this is v(p)
    t = _crossings(letters).index(_pair(moving, u[p - 1] if p <= len(u) else p))
    while True:
        steps.spend(1 + len(letters) // 4)
        x = p
        for a in reversed(letters[t + 1 :]):
            if abs(x) in (a, a + 1):
                x = (2 * a + 1 - abs(x) if a else -1) * (1 if x > 0 else -1)
        letters[t] = x if x > 0 else -x - 1
        pairs = _crossings(letters)
        again = [k for k, pair in enumerate(pairs) if pair == pairs[t] and k != t]
        if not again:
            return tuple(letters)
        t = again[0]


def _word_counts(w: Word, steps: Budget) -> dict[Word, int]:
    """The number of reduced words of each element in the tree of w."""
    counts: dict[Word, int] = {}
    terms: dict[Word, list[Word]] = {}
    stack = [w]
    while stack:
        if (u := stack.pop()) in counts:
            continue
        steps.spend(0 if u in terms else 1 + len(u) // 2)
        if not (p := last_descent(u)):
            counts[u] = count_standard(leaf_shape(u))
        elif u not in terms:
            terms[u] = list(transitions(u, p))
            stack += [u, *terms[u]]
        else:
            counts[u] = sum(counts[x] for x in terms.pop(u))
    return counts


def random_reduced_word(
    w: Integers, seed: Seed = None, *, max_steps: int = MAX_SEARCH_STEPS
) -> Word:
    """An exactly uniform random reduced word of w. The seed is as in `random_standard`.

    >>> print(word_product(random_reduced_word([1, -3, 4, 2], seed=1)))
    1 -3 4 2
    """
    branch, rng = [tuple(SignedPermutation(w))], random_source(seed)
    steps = budget("this random word", max_steps)
    if (shape := shape_of_element(branch[0])) is not None:
        return random_word(shape, rng)
    counts = _word_counts(branch[0], steps)
    while p := last_descent(branch[-1]):
        terms = list(transitions(branch[-1], p))
        totals = list(accumulate(counts[u] for u in terms))
        branch.append(terms[bisect_right(totals, rng.randrange(totals[-1]))])
    parts = leaf_shape(branch[-1])
    P = [range(part - 1, -1, -1) for part in parts]
    word = kraskiewicz_inverse(P, random_standard(parts, rng))
    for u, parent in pairwise(reversed(branch)):
        word = pushed_up(word, u, parent, steps)
    return word
