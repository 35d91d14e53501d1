"""Time bstlib beside SageMath and lrcalc. A comparison gives our time, then theirs."""

from functools import cache, partial
from random import Random

import lrcalc
import sage.all__sagemath_combinat
import sage.all__sagemath_graphs
import sage.all__sagemath_modules  # noqa: F401
from sage.combinat.colored_permutations import SignedPermutations
from sage.combinat.growth import GrowthDiagram
from sage.combinat.posets.posets import Poset
from sage.combinat.rsk import RSK
from sage.combinat.schubert_polynomial import SchubertPolynomialRing
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from timing import consume, in_turns, row, seconds

import bstlib
from bstlib import type_a
from bstlib.support.checks import in_words

SCHUBERT_COUNT = 20


@cache
def random_type_a_word(n):
    """A reduced word of the longest permutation, by random sorting swaps."""
    values, rng, word = list(range(n)), Random(1), []
    while ascents := [a for a in range(1, n) if values[a - 1] < values[a]]:
        word.append(a := rng.choice(ascents))
        values[a - 1], values[a] = values[a], values[a - 1]
    return word


def exponents(terms, n):
    """A peer's terms as a dictionary of plain integers, with n exponents in each."""
    return {(*map(int, x), *[0] * n)[:n]: int(c) for x, c in terms.items()}


@cache
def schubert(n, most_terms=30_000):
    """Our times without and with listing the terms, and each peer's by its name.

    The peers need minutes for a longer polynomial, so those are left out.
    """
    rng, sample, ours = Random(n), [], type_a.schubert_polynomial
    while len(sample) < SCHUBERT_COUNT:
        if len(ours(w := rng.sample(range(1, n + 1), n)).monoms()) <= most_terms:
            sample.append(w)
    ring = SchubertPolynomialRing(ZZ)
    peers = {"Sage's": lambda w: ring(w).expand(), "lrcalc's": lrcalc.schubert_poly}
    made = seconds(lambda: [ours(w) for w in sample])
    listed = seconds(lambda: [ours(w).as_dict(native=True) for w in sample])
    theirs = {}
    for name, peer in peers.items():
        found = []
        work = partial(found.extend, map(peer, sample))
        theirs[name] = seconds(work, repeats=1)
        for w, x in zip(sample, found, strict=True):
            terms = x if isinstance(x, dict) else x.dict()
            assert exponents(terms, n) == ours(w).as_dict(), w
    return made, listed, theirs


def schubert_rows(n):
    made, listed, theirs = schubert(n)
    work = f"Schubert polynomials of {SCHUBERT_COUNT} in {in_words(f'S_{n}')}"
    for name, time in theirs.items():
        yield row(f"{work}; {name}", made, time, 1)
        yield row(f"the same, with their terms listed; {name}", listed, time, 1)


@cache
def schur_q():
    Q = SymmetricFunctions(QQ).hall_littlewood(t=-1).Q()
    ours = seconds(lambda: bstlib.schur_q_polynomial([5, 3, 1], 5), repeats=15)
    return ours, seconds(lambda: Q[5, 3, 1].expand(5), repeats=3)


def weak_order_row(n=8, count=300):
    """Half the pairs are comparable: the products of a word and of its beginning."""
    rng, pairs = Random(1), []
    for _ in range(count // 2):
        u, w = (bstlib.random_signed_permutation(n, rng) for _ in range(2))
        word = bstlib.reduced_word(w)
        pairs += [(u, w), (bstlib.word_product(word[: rng.randrange(n * n)], n), w)]
    group = SignedPermutations(n)
    theirs = [[group(bstlib.permutation_to_sage(x)) for x in pair] for pair in pairs]
    ours, sages = [], []
    times = in_turns(
        lambda: ours.extend(bstlib.weak_le(u, w) for u, w in pairs),
        lambda: sages.extend(u.weak_le(w) for u, w in theirs),
        repeats=1,  # Sage would remember its answers
    )
    assert ours == sages
    each = (total / count for total in times)
    return row(f"`weak_le` in {in_words(f'B_{n}')}; Sage's", *each, 1)


def sages_insertion():
    return partial(RSK, random_type_a_word(100), insertion=RSK.rules.EG)


@cache
def kraskiewicz(backend):
    """Sage has no such insertion, so it gets a type A word of nearly this length."""
    word = bstlib.random_word(bstlib.trapezoid(70, 0), seed=1)
    return in_turns(partial(bstlib.kraskiewicz, word), sages_insertion(), 15, backend)


def edelman_greene():
    ours = partial(type_a.edelman_greene, random_type_a_word(100))
    return in_turns(ours, sages_insertion())


def sagan_worley():
    letters = Random(1).sample(range(1, 301), 300)
    ours = seconds(lambda: bstlib.sagan_worley(letters), repeats=15)
    theirs = seconds(lambda: GrowthDiagram.rules.ShiftedShapes()(letters), repeats=3)
    return ours, theirs


@cache
def reduced_words():
    longest = SignedPermutations(4).long_element()
    ours = seconds(lambda: consume(bstlib.reduced_words(bstlib.longest_element(4))))
    return ours, seconds(longest.reduced_words)


@cache
def standard_tableaux():
    cells = list(bstlib.cells((7, 5, 3, 1)))
    covers = [
        ((i, j), b) for i, j in cells for b in cells if b in [(i + 1, j), (i, j + 1)]
    ]
    poset = Poset((cells, covers))
    return in_turns(
        lambda: consume(bstlib.standard_tableaux((7, 5, 3, 1))),
        lambda: consume(poset.linear_extensions()),
        repeats=7,
    )


def rows():
    yield row("Q(5,3,1) in 5 variables; Sage's", *schur_q(), 50)
    yield from schubert_rows(10)
    yield from schubert_rows(12)
    yield weak_order_row()
    for path, backend, target in [("Python", "python", 1), ("compiled", "numba", 30)]:
        work = f"Kraśkiewicz in B₇₀, {path}; Sage's Edelman–Greene in S₁₀₀"
        yield row(work, *kraskiewicz(backend), target)
    yield row("Edelman–Greene in S₁₀₀; Sage's", *edelman_greene(), 1)
    work = "Sagan–Worley on 300 letters; Sage's growth diagram"
    yield row(work, *sagan_worley(), 100)
    yield row("reduced words of the longest element of B₄; Sage's", *reduced_words(), 4)
    work = "standard tableaux of (7,5,3,1); Sage's linear extensions"
    yield row(work, *standard_tableaux(), 10)
