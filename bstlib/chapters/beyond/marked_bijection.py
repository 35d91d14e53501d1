# Extracted from book/6-beyond/marked-bijection.md. Edit that, not this.
"""The bijection between marked balanced and semistandard tableaux."""

from collections.abc import Set
from itertools import groupby, pairwise

from bstlib.chapters.beyond.marked_balanced import marked_balance_fault
from bstlib.chapters.beyond.marked_tableaux import (
    MarkedTableau,
    mark_number,
    semistandard_fault,
    ties_broken,
)
from bstlib.chapters.beyond.shape_wires import shape_roots
from bstlib.chapters.beyond.short_proof import word_to_balanced
from bstlib.chapters.general_case.dyck_paths import shape_permutation
from bstlib.chapters.general_case.shape_words import shape_decomposition
from bstlib.chapters.insertion.kraskiewicz import insert_word
from bstlib.chapters.insertion.peaks import descent_set
from bstlib.chapters.insertion.reverse_insertion import recover_word
from bstlib.chapters.preliminaries.permutations import apply_letter
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike
from bstlib.chapters.preliminaries.words import Word
from bstlib.support.inputs import reject
from bstlib.support.limits import MAX_LISTED_CELLS, within


def marked_word(B: MarkedTableau) -> tuple[Word, list[int]]:
    """The reduced word that a marked balanced tableau spells, and its marks."""
    waiting = {root: B[cell] for cell, root in shape_roots(B.shape).items()}
    values, word, marks = list(range(1, len(shape_permutation(B.shape)) + 1)), [], []
    while waiting:
        roots = [Root(p, q) for q, p in pairwise([0, *values])]  # one for each letter
        moves = {a: waiting[root] for a, root in enumerate(roots) if root in waiting}
        least = min(moves.values(), key=mark_number)
        tied = [a for a in moves if moves[a] == least]
        a = max(tied) if least < 0 else min(tied)
        word.append(a)
        marks.append(waiting.pop(roots[a]))
        apply_letter(values, a)
    return tuple(word), marks


def carry_over(
    marks: list[int], old_descents: Set[int], new_descents: Set[int]
) -> list[int]:
    """The marks, with the primes of each number moved to suit other descents."""
    mark, carried = dict(enumerate(marks, 1)), list[int]()
    for k, group in groupby(mark, lambda t: abs(mark[t])):
        times = list(group)
        old = next((t for t in times if t not in old_descents), times[-1])
        new = next((t for t in times if t not in new_descents), times[-1])
        carried += [-k if t < new else k if t > new else mark[old] for t in times]
    return carried


def written_in(times: ShiftedTableau, marks: list[int]) -> MarkedTableau:
    """The filling with each entry t replaced by the t-th of the marks."""
    return MarkedTableau([marks[t - 1] for t in row] for row in times)


def to_semistandard(balanced: TableauLike) -> MarkedTableau:
    """The semistandard partner of a marked balanced tableau, with the same weight.

    With no repeated number, this is `to_standard`, and each number keeps its prime.

    >>> to_semistandard([[6, 3, 4, -1, 5, 9], [-7, 8], [2]]).rows
    ((-1, 2, 3, 5, 6, 9), (4, -7), (8,))
    """
    B = MarkedTableau(balanced)
    reject(marked_balance_fault(B), "not a marked balanced tableau")
    word, marks = marked_word(B)
    T = insert_word(word)[1]
    return written_in(T, carry_over(marks, descent_set(word), descent_set(T)))


def to_marked_balanced(semistandard: TableauLike) -> MarkedTableau:
    """The marked balanced partner of a semistandard tableau, with the same weight.

    >>> to_marked_balanced([[-1, 2, 3, 5, 6, 9], [4, -7], [8]]).rows
    ((6, 3, 4, -1, 5, 9), (-7, 8), (2,))
    """
    given = MarkedTableau(semistandard)
    within(given.shape.size, MAX_LISTED_CELLS, "cells in a marked balanced tableau")
    reject(semistandard_fault(given), "not a semistandard tableau")
    T, marks = ties_broken(given)
    word = recover_word(shape_decomposition(T.shape), T)
    B = word_to_balanced(word, T.shape)
    return written_in(B, carry_over(marks, descent_set(T), descent_set(word)))
