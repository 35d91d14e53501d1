# Extracted from book/7-computing/fastest-path.md. Edit that, not this.
"""Theorem 1.1 and Kraśkiewicz insertion, on the quickest path available."""

from collections.abc import Callable
from functools import lru_cache
from importlib import import_module
from itertools import chain
from math import isqrt
from typing import Any, TypeVar, cast

from bstlib.chapters.beyond.shape_wires import shape_roots
from bstlib.chapters.beyond.short_proof import balanced_to_word
from bstlib.chapters.general_case.shape_words import shape_decomposition
from bstlib.chapters.insertion.kraskiewicz import insert_letters, insert_word
from bstlib.chapters.insertion.reverse_insertion import checked_pair, recover_word
from bstlib.chapters.preliminaries.permutations import apply_letter
from bstlib.chapters.preliminaries.reflections import word_from_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.standard import checked_standard
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
    tableau_of,
    trusted_tableau,
)
from bstlib.chapters.preliminaries.words import Word, checked_word, identity_for
from bstlib.support.backend import or_none, use_compiled
from bstlib.support.inputs import Integers


def row_steps(shape: StrictPartition) -> int:
    """How many times a letter meets a row while a tableau of this shape is built."""
    return sum(i * part for i, part in enumerate(shape, 1))


def _if_worth_compiling(steps: int, name: str, *arguments: object) -> Any:
    """What a compiled map gives. None leaves the work, or the error, to Python."""
    if not use_compiled(steps):
        return None
    module = "bstlib.chapters.computing.compiled_roots"  # importing it loads Numba
    return or_none(lambda: getattr(import_module(module), name)(*arguments))


def _compiled_partner(name: str, tableau: ShiftedTableau) -> ShiftedTableau | None:
    """The partner by the compiled map of this name, or None to leave it to Python."""
    steps = row_steps(tableau.shape) + 10 * tableau.shape.size  # a root costs about ten
    return cast("ShiftedTableau | None", _if_worth_compiling(steps, name, tableau))


_Table = TypeVar("_Table")


def _kept(
    table: Callable[[StrictPartition], _Table],
) -> Callable[[StrictPartition], _Table]:
    """Remember what a function gives for small shapes. Large tables are not kept."""
    cached = lru_cache(maxsize=256)(table)
    return lambda shape: cached(shape) if shape.size <= 200 else table(shape)


@_kept
def _roots(shape: StrictPartition) -> tuple[Root, ...]:
    """The roots of a shape's cells, row by row."""
    return tuple(shape_roots(shape).values())


@_kept
def _places(shape: StrictPartition) -> dict[tuple[int, int], int]:
    """For two wires or their mirror images, the place of their cell, row by row."""
    roots = enumerate(_roots(shape))
    return {wires: k for k, x in roots for wires in [(x.j, x.i), (-x.i, -x.j)]}


_insertion_tableau = _kept(shape_decomposition)


def spelled_word(B: ShiftedTableau) -> Word | None:
    """The word of a balanced tableau, and None for any other."""
    root_of = dict(zip(chain(*B), _roots(B.shape), strict=True))
    try:
        return word_from_order([root_of[t] for t in range(1, B.shape.size + 1)])
    except (KeyError, ValueError):
        return None


def to_standard(balanced: TableauLike) -> ShiftedTableau:
    """The standard tableau that Theorem 1.1 pairs with a balanced one.

    >>> print(to_standard([[6, 3, 4, 1, 5, 9], [7, 8], [2]]))
    1 2 3 5 6 9
      4 7
        8
    """
    B = as_tableau(balanced)
    if partner := _compiled_partner("compiled_to_standard", B):
        return partner
    if (word := spelled_word(B)) is None:
        word = balanced_to_word(B)  # which says what is wrong
    rows = tuple(map(tuple, insert_letters(word)[1]))
    return trusted_tableau(rows, StrictPartition(map(len, rows)))


def to_balanced(standard: TableauLike) -> ShiftedTableau:
    """The balanced tableau that Theorem 1.1 pairs with a standard one.

    >>> print(to_balanced([[1, 2, 3, 5, 6, 9], [4, 7], [8]]))
    6 3 4 1 5 9
      7 8
        2
    """
    T = as_tableau(standard)
    if partner := _compiled_partner("compiled_to_balanced", T):
        return partner
    word = recover_word(_insertion_tableau(T.shape), checked_standard(T))
    values, place, times = identity_for(word), _places(T.shape), [0] * len(word)
    for t, a in enumerate(word, 1):
        times[place[values[a - 1] if a else 0, values[a]]] = t
        apply_letter(values, a)
    return tableau_of(T.shape, times)


def kraskiewicz(word: Integers) -> tuple[ShiftedTableau, ShiftedTableau]:
    """The insertion tableau P and the recording tableau Q of a reduced word (§4.1).

    >>> P, Q = kraskiewicz([0, 1, 0, 1, 2, 1, 0])
    >>> P.rows, Q.rows
    (((2, 1, 0, 2), (1, 0), (0,)), ((1, 2, 4, 5), (3, 6), (7,)))
    """
    letters = checked_word(word)
    steps = len(letters) * isqrt(len(letters)) // 3
    pair = _if_worth_compiling(steps, "compiled_insert", letters)
    P, Q = pair or insert_word(letters)
    return P, Q


def kraskiewicz_inverse(insertion: TableauLike, recording: TableauLike) -> Word:
    """The reduced word that inserts to the pair (P, Q) (Theorem 4.3).

    >>> kraskiewicz_inverse([[2, 1, 0, 2], [1, 0], [0]], [[1, 2, 4, 5], [3, 6], [7]])
    (0, 1, 0, 1, 2, 1, 0)
    """
    p, q = checked_pair(insertion, recording)
    word: Word | None = _if_worth_compiling(
        row_steps(p.shape), "compiled_recover", p, q
    )
    return recover_word(p, q) if word is None else word
