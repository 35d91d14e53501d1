# Extracted from book/7-computing/sampling.md. Edit that, not this.
"""Exactly uniform random tableaux and reduced words, by the shifted hook walk."""

import sys
from array import array
from collections.abc import Callable, MutableSequence, Sequence
from functools import cache
from itertools import accumulate
from random import Random
from typing import Any

from bstlib.chapters.computing.fastest_path import kraskiewicz_inverse, to_balanced
from bstlib.chapters.general_case.shape_words import shape_decomposition
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, tableau_of
from bstlib.chapters.preliminaries.words import Word
from bstlib.support.backend import numba_works, or_none, use_compiled
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, within
from bstlib.support.seeds import Seed, random_source

_State = tuple[int, int, int, int, int, int]
_Cells = MutableSequence[int]


def _walk(
    numbers: Sequence[int],
    state: _State,
    starts: _Cells,
    row_of: _Cells,
    lengths: _Cells,
    heights: _Cells,
    pool: _Cells,
    slot: _Cells,
    entries: _Cells,
) -> _State:
    """Advance the hook walk by some random numbers, and return its new state.

    Rows and columns count from 0, and i = -1 between walks. The first `left` items of
    `pool` are the empty cells; `slot` says where each is.
    """
    left, i, j, arm, leg, turn = state
    for number in numbers:
        choices = left if i < 0 else arm + leg + turn
        if left == 0:
            break
        if number >= 2**32 - 2**32 % choices:
            continue
        k = number % choices
        if i < 0:
            i = row_of[pool[k]]
            j = i + pool[k] - starts[i]
        elif k < arm:
            j += 1 + k
        elif k < arm + leg:
            i += 1 + k - arm
        else:
            i, j = j + 1, j + 1 + k - arm - leg
        arm, leg = i + lengths[i] - 1 - j, heights[j] - 1 - i
        turn = lengths[j + 1] if j + 1 < len(lengths) else 0
        if arm + leg + turn == 0:
            cell = starts[i] + j - i
            entries[cell] = left
            lengths[i] -= 1
            heights[j] -= 1
            left, i = left - 1, -1
            pool[slot[cell]], slot[pool[left]] = pool[left], slot[cell]
    return left, i, j, arm, leg, turn


@cache
def _compiled_walk() -> Callable[..., _State]:
    """The hook walk, compiled by Numba when it is first needed."""
    from bstlib.chapters.computing.compiled_insertion import compiled

    return compiled(_walk)


def _quick_walk(*arguments: Any) -> _State:
    """The compiled hook walk. If Numba fails, it is at once, so Python takes over."""
    state = or_none(lambda: _compiled_walk()(*arguments)) if numba_works() else None
    return state or _walk(*arguments)


def _numbers(rng: Random, count: int) -> Sequence[int]:
    """Some random 32-bit numbers, the same on a machine of either byte order."""
    numbers = array("I", rng.randbytes(4 * count))
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers


def random_standard(shape: Integers, seed: Seed = None) -> ShiftedTableau:
    """An exactly uniform random standard tableau.

    The seed is an integer, a `random.Random` or NumPy generator to draw from, or None
    for a fresh one.

    >>> is_standard(random_standard([6, 2, 1], seed=1))
    True
    """
    parts = StrictPartition(shape)
    within(size := parts.size, MAX_CELLS, "cells")
    rng = random_source(seed)
    starts = array("q", [0, *accumulate(parts)])
    row_of, heights = array("q"), array("q", range(1, len(parts) + 1))
    for i, part in enumerate(parts):
        row_of += array("q", [i]) * part
    for i in reversed(range(len(parts))):
        heights += array("q", [i + 1]) * (i + parts[i] - len(heights))
    lengths, pool = array("q", parts), array("q", range(size))
    slot, entries = pool[:], pool[:]
    walk = _quick_walk if use_compiled(8 * size) else _walk
    state = (size, -1, 0, 0, 0, 0)
    while state[0]:
        numbers = _numbers(rng, min(4 * size, 2**16))
        state = walk(
            numbers, state, starts, row_of, lengths, heights, pool, slot, entries
        )
    return tableau_of(parts, entries)


def random_balanced(shape: Integers, seed: Seed = None) -> ShiftedTableau:
    """An exactly uniform random balanced tableau: the partner of `random_standard`.

    >>> is_balanced(random_balanced([6, 2, 1], seed=1))
    True
    """
    return to_balanced(random_standard(shape, seed))


def random_word(shape: Integers, seed: Seed = None) -> Word:
    """An exactly uniform random reduced word of the signed permutation of a shape.

    For ``trapezoid(n, 0)`` that is the longest element of Bₙ.

    >>> print(word_product(random_word(trapezoid(3, 0), seed=1)))
    -1 -2 -3
    """
    standard = random_standard(shape, seed)
    return kraskiewicz_inverse(shape_decomposition(standard.shape), standard)
