# Extracted from book/7-computing/compiled-insertion.md. Edit that, not this.
"""Kraśkiewicz insertion and its inverse on bit sets, compiled by Numba."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import intrinsic
from numpy.typing import NDArray

from bstlib.support.backend import kernel_stamp

Array = NDArray[np.int64]
_Function = TypeVar("_Function", bound=Callable[..., Any])


def compiled(function: _Function) -> _Function:
    """Compile on first use, and keep the result on disk where that is allowed."""
    # Counting references to arrays would triple the time of a row step. Without the
    # runtime that counts them, a kernel cannot allocate, so callers lend it space.
    jit = numba.njit(nogil=True, forceinline=True, _nrt=False)(function)
    # Numba looks only at a kernel's own file, or in a notebook its own cell, to see
    # whether its cache is stale. So the cache is named after all the kernels' source.
    if function.__module__.startswith("bstlib."):
        function.__qualname__ = f"{function.__name__}_{kernel_stamp()}"
        with suppress(RuntimeError):  # there is no folder to write to
            jit.enable_caching()
    return cast(_Function, jit)


def _zero_counter(instruction: str) -> Callable[[int], int]:
    """A compiled function for one of LLVM's instructions that count zero bits."""

    def declare(context: Any, bits: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            never_zero = context.get_constant(numba.boolean, True)
            return getattr(builder, instruction)(values[0], never_zero)

        return numba.int64(numba.int64), emit

    return cast(Callable[[int], int], intrinsic(declare))


_trailing_zeros, _leading_zeros = _zero_counter("cttz"), _zero_counter("ctlz")


@compiled
def _block(x: int) -> np.uint64:
    """Which 64-bit block of a bit set holds x."""
    return np.uint64(x >> 6)  # an unsigned index spares the test for a negative one


@compiled
def _has(bits: Array, x: int) -> int:
    """1 if x is in a bit set, and otherwise 0."""
    return int(bits[_block(x)] >> (x & 63) & 1)


@compiled
def _flip(bits: Array, x: int, when: int) -> None:
    """Put x into a bit set or take it out, if `when` is 1. If it is 0, do nothing."""
    bits[_block(x)] ^= when << (x & 63)


@compiled
def _above(bits: Array, x: int) -> int:
    """The least member greater than x. There must be one."""
    x += 1
    while bits[_block(x)] >> (x & 63) == 0:
        x = (x | 63) + 1
    return x + _trailing_zeros(bits[_block(x)] >> (x & 63))


@compiled
def _below(bits: Array, x: int) -> int:
    """The greatest member less than x. There must be one."""
    x -= 1
    while bits[_block(x)] << (~x & 63) == 0:
        x = (x & ~63) - 1
    return x - _leading_zeros(bits[_block(x)] << (~x & 63))


@compiled
def _bump(
    down: Array, up: Array, a: int, valley: int, last: int
) -> tuple[int, int, int, int]:
    """Case 2 of a row step: the letter passed on, c, and the new least and last."""
    if a == 0 and valley == 0 and _has(down, 1):
        return 0, 0, valley, last
    c, enters = _above(up, a), 1 - _has(up, a)
    _flip(up, a, enters)
    _flip(up, c, enters)
    passed, crosses = _below(down, c), 1 - _has(down, c)
    _flip(down, c, crosses)
    _flip(down, passed, crosses)
    if c == last and enters:
        last = a
    if a < valley or (passed == valley and crosses):
        valley = a if a <= valley else _above(up, valley)
        _flip(up, valley, 1)
        _flip(down, valley, 1)
    return passed, c, valley, last


@compiled
def _unload(
    down: Array, up: Array, valley: int, last: int, p: Array, start: int, end: int
) -> None:
    """Write the row into p from right to left, and leave both sets empty."""
    _flip(up, valley, 1)
    while last != valley:
        p[end], end = last, end - 1
        _flip(up, last, 1)
        last = _below(up, last)
    _flip(up, valley, 1)
    for k in range(end, start - 1, -1):
        p[k] = last
        _flip(down, last, 1)
        if k > start:
            last = _above(down, last)


@compiled
def insert_row(
    letters: Array, times: Array, count: int, down: Array, up: Array, p: Array, q: Array
) -> int:
    """Fill the next row of P and Q from `count` letters. Return how many go on."""
    start = len(letters) - count
    valley = last = letters[0]
    _flip(down, valley, 1)
    q[start], end, kept = times[0], start, 0
    for k in range(1, count):
        a = letters[k]
        if a < last != valley:
            letters[kept], _, valley, last = _bump(down, up, a, valley, last)
            times[kept] = times[k]
            kept += 1
        else:
            _flip(down if a < valley else up, a, 1)
            valley, last, end = min(a, valley), a, end + 1
            q[end] = times[k]
    _unload(down, up, valley, last, p, start, end)
    return kept


@compiled
def uninsert_row(
    letters: Array,
    times: Array,
    count: int,
    down: Array,
    up: Array,
    p: Array,
    q: Array,
    start: int,
) -> int:
    """Undo the row that begins at `start`. Return how many letters had reached it."""
    own, below = len(letters) - count - 1, count - 1
    valley, last, top = p[start], p[start], p[own]
    for k in range(start, own + 1):
        valley = min(valley, p[k])
        _flip(up if k < own and p[k] > p[k + 1] else down, p[k], 1)
    for k in range(len(letters) - start - 1, -1, -1):
        if below >= 0 and times[below] > q[own]:
            letters[k], c, valley, last = _bump(down, up, letters[below], valley, last)
            times[k], top, below = times[below], max(top, c), below - 1
        else:
            letters[k], times[k], own = top, q[own], own - 1
            _flip(down, top, 1)
            if top != valley:
                top = _below(down, top)
            elif last != valley:
                top = valley = _above(up, valley)
                _flip(up, valley, 1)
                _flip(down, valley, 1)
    return len(letters) - start


def zeros(size: int) -> Array:
    """An array of the one type that the kernels are compiled for."""
    return np.zeros(size, np.int64)


def insert_array(word: Array) -> tuple[Array, Array, list[int]]:
    """The flat P and Q of a reduced word, and the lengths of their rows."""
    count, blocks = len(word), int(word.max(initial=0)) // 64 + 1
    letters, times = word.copy(), np.arange(1, count + 1, dtype=np.int64)
    down, up, p, q, parts = zeros(blocks), zeros(blocks), zeros(count), zeros(count), []
    while count:
        passed = insert_row(letters, times, count, down, up, p, q)
        parts.append(count - passed)
        count = passed
    return p, q, parts


def uninsert_array(p: Array, q: Array, parts: Sequence[int]) -> Array:
    """The reduced word of a valid pair of flat tableaux."""
    count, blocks = 0, int(p.max(initial=0)) // 64 + 1
    letters, times, down, up = map(zeros, [len(p), len(p), blocks, blocks])
    for part in reversed(parts):
        count = uninsert_row(
            letters, times, count, down, up, p, q, len(p) - count - part
        )
    return letters
