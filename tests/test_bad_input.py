"""Bad input gets an error that names the cause and the place."""

import re

import numpy as np
import pytest

import bstlib as b
from bstlib import type_a

B = [[6, 3, 4, 1, 5, 9], [7, 8], [2]]
T = [[1, 2, 3, 5, 6, 9], [4, 7], [8]]

BAD_VALUES = [
    (b.StrictPartition, ([3, 3, 1],), "part 2 is 3, which is not less than part 1"),
    (b.StrictPartition, ([3, 0],), "part 2 is 0"),
    (b.ShiftedTableau, ([[1], [2, 3]],), "lengths of the rows are not a strict"),
    (b.ShiftedTableau, ([[1, 2], [-3]],), "cell (2, 0) holds -3"),
    (b.SignedPermutation, ([-3, -3, 1, -2],), "positions 1 and 2 both hold 3"),
    (b.SignedPermutation, ([1, 3],), "position 2 holds 3"),
    (b.SignedPermutation([1]), (0,), "w(0) is not defined"),
    (b.Root, (2, 2), "would be zero"),
    (b.to_standard, ([[1, 2], [2]],), "2 is in both cell (1, 0) and cell (2, 0)"),
    (b.to_balanced, ([[1, 2], [4]],), "cell (2, 0) holds 4 and 3 is missing"),
    (b.to_standard, ([[1, 10**30]],), "and 2 is missing"),
    (
        b.to_standard,
        ([[3, 6, 4, 1, 5, 9], [7, 8], [2]],),
        "cell (1, -1) holds the 3rd largest entry of its extended hook; its rank is 5",
    ),
    (b.to_balanced, (B,), "cell (1, -1) holds 3, which is less than the 6 to its left"),
    (
        b.to_balanced,
        ([[1, 3, 4], [2]],),
        "cell (2, 0) holds 2, which is less than the 3 above",
    ),
    (b.chain_from_balanced, (T,), "not a balanced tableau: cell"),
    (b.chain_from_standard, (B,), "not a standard tableau: cell"),
    (b.chain_from_balanced, (B, 0), "r = 0 is too small: row 1 has 6 cells"),
    (b.pad_standard, (T, -1), "r must be at least 0"),
    (
        b.kraskiewicz,
        ([1, 2, 1, 2],),
        "letter 4, which is 2, undoes the earlier inversion e2-e1",
    ),
    (b.kraskiewicz, ([0, 0],), "letter 2, which is 0, undoes the earlier inversion e1"),
    (b.kraskiewicz, ([2, 3, 2, 3],), "word_from_sage(word, 3) converts it"),
    (b.reflection_order, ([1, -1],), "letter 2 of the word is -1"),
    (b.word_product, ([3], 2), "B_2 has no letter 3"),
    (b.word_from_order, ([b.Root(2, 0)],), "root 1, e2, needs 0 just left of 2"),
    (b.kraskiewicz_inverse, ([[0, 1]], [[1]]), "P has shape (2) but Q has shape (1)"),
    (b.kraskiewicz_inverse, ([[0, 1]], [[2, 1]]), "Q is not standard: cell (1, 1)"),
    (
        b.kraskiewicz_inverse,
        ([[0, 2, 1]], [[1, 2, 3]]),
        "row 1 does not decrease and then",
    ),
    (
        b.kraskiewicz_inverse,
        ([[1, 2], [0]], [[1, 2], [3]]),
        "unimodal subsequence of 3",
    ),
    (
        b.kraskiewicz_inverse,
        ([[1, 0], [1]], [[1, 2], [3]]),
        "reading word is not reduced",
    ),
    (b.uninsert, ([[1, 0], [0]], 1), "no corner in row 1"),
    (
        b.rank,
        ([6, 2, 1], (2, -2)),
        "cell (2, -2) is outside the shape (6, 2, 1): row 2 has columns -1 to 0",
    ),
    (b.hook, ([6, 2, 1], (0, 0)), "its rows are 1 to 3"),
    (b.ShiftedTableau(B).__getitem__, ((1, 4),), "row 1 has columns -2 to 3"),
    (b.trapezoid_cell, (3, 2, b.Root(4, 1)), "e4-e1 labels no cell of Z(3, 2)"),
    (b.trapezoid_to_order, (B,), "(6, 2, 1) is not a trapezoid"),
    (b.order_to_trapezoid, (b.reflection_order([0, 1, 0]),), "has 4 roots, not 3"),
    (b.swap_and_add, (B, 3), "row 2 must be at least 3 cells longer"),
    (b.swap_and_add, ([[2, 3, 4], [1]], 2), "row 1 must be at least 3 cells longer"),
    (type_a.edelman_greene_inverse, ([[1, 2]], [[2, 1]]), "Q must be a standard"),
    (type_a.edelman_greene_inverse, ([[1, 2]], [[1], [2]]), "of the same shape as P"),
    (b.remove_and_swap, ([[3, 2, 1], [4]],), "in a positive column"),
    (
        b.unpad_balanced,
        ([[3, 2, 1], [4]], [2, 1]),
        "4 is in row 2, and padding puts it in row 1",
    ),
    (b.unpad_standard, ([[1, 2, 3], [4]], [3]), "it has 2 rows"),
    (b.word_to_balanced, ([1], [1]), "letter 1 has the root e2-e1, and no cell does"),
    (b.ShiftedTableau(B).cell_of, (10,), "no cells hold 10"),
    (b.MarkedTableau([[1, 1, -2]]).cell_of, (1,), "2 cells hold 1"),
    (b.descent_set, (B,), "A balanced tableau has the descents of its word"),
    (b.peak_set, (b.MarkedTableau([[1, -2]]),), "a tableau without primes"),
    (b.descent_set, ([2, -1],), "letter 2 of the word is -1"),
    (b.shapes_up_to, (-1,), "the size must be at least 0"),
    (b.weak_le, ([1], [2, 2]), "not a signed permutation"),
    (b.word_to_sage, ([4], 4), "letter 1 is 4; expected 0 to 3"),
    (b.word_from_sage, ([0], 4), "letter 1 is 0; expected 1 to 4"),
    (type_a.edelman_greene, ([1, 1],), "letter 2 swaps"),
    (type_a.edelman_greene_inverse, ([[2, 1]], [[1, 2]]), "must increase"),
    (type_a.balanced_tableaux, ([1, 2],), "part 1 of (1, 2) is too small"),
    (type_a.word_to_balanced, ([1, 2],), "does not reverse the whole list"),
]
BAD_TYPES = [
    (
        b.ShiftedTableau,
        ([[1, 2.0], [3]],),
        "entry in cell (1, 0) must be an integer, not the float 2.0",
    ),
    (
        b.is_balanced,
        ([[1, 2], ["3"]],),
        "entry in cell (2, 0) must be an integer, not the str '3'",
    ),
    (b.ShiftedTableau, ([[True]],), "not the bool True"),
    (b.ShiftedTableau, ([np.array([1.5])],), "cell (1, 0)"),
    (b.ShiftedTableau, ([1, 2],), "row 1 must be a list"),
    (b.to_standard, ("1 2 / 3",), "the parse_ functions read text"),
    (b.count_standard, ({3, 1},), "not the set"),
    (b.standard_tableaux, ([3.0],), "part 1 of the shape"),
    (b.kraskiewicz, ([0, 1.0],), "letter 2 of the word"),
    (b.random_standard, ([2], 1.5), "the seed must be an integer"),
    (b.descent_set, (b.SignedPermutation([2, 1]),), "w.descents()"),
    (b.draw_wiring, (b.ShiftedTableau(B),), "balanced_to_word gives the word"),
    (b.descent_set, ("21031",), "the parse_ functions read text"),
    (b.peak_set, ([[1, 2], 3],), "row 2 must be a list"),
    (b.ShiftedTableau(B).cell_of, (1.0,), "the entry must be an integer"),
    (b.parse_tableau, (None,), "expected text"),
]
TOO_LARGE = [
    (b.count_standard, [10**9]),
    (b.balanced_tableaux, [10**9]),
    (b.standard_tableaux, [10**9]),
    (b.random_balanced, [10**12]),
    (b.shape_permutation, [10**12]),
    (b.shape_roots, [10**12]),
    (b.padding_word, [10**12]),
    (b.kraskiewicz, [10**12]),
    (b.reduced_words, b.longest_element(100)),
    (b.inversions, b.longest_element(2000)),
    (b.draw_wiring, [10**6]),
    (b.strict_partitions, 10**12),
    (b.shapes_up_to, 10**12),
    (b.braid_moves, range(10**5)),
    (b.coxeter_knuth_moves, range(10**5)),
    (b.parse_shape, "Z(99999999999, 1)"),
    (b.verify, 40),
    (lambda r: b.chain_from_balanced(B, r), 10**6),
    (lambda w: b.stanley_polynomial(w, 9), b.longest_element(9)),
    (lambda w: b.stanley_polynomial(w, 2), b.longest_element(51)),
    (b.type_a.schubert_polynomial, [*range(1, 95), 100, *range(95, 100)]),
    (lambda n: b.schur_q_polynomial([5], n), 100),
    (b.stanley_expansion, range(30, 0, -1)),
]


def names(cases):
    return [getattr(case[0], "__name__", "call") for case in cases]


@pytest.mark.parametrize(
    ("function", "arguments", "message"), BAD_VALUES, ids=names(BAD_VALUES)
)
def test_bad_values(function, arguments, message, backend):
    with pytest.raises(ValueError, match=re.escape(message)):
        function(*arguments)


@pytest.mark.parametrize(
    ("function", "arguments", "message"), BAD_TYPES, ids=names(BAD_TYPES)
)
def test_bad_types(function, arguments, message):
    with pytest.raises(TypeError, match=re.escape(message)):
        function(*arguments)


@pytest.mark.parametrize(("function", "argument"), TOO_LARGE, ids=names(TOO_LARGE))
def test_limits(function, argument):
    with pytest.raises(b.LimitError, match=r"limit (is|of) \d"):
        function(argument)


def test_predicates_say_no_to_repeats_and_gaps():
    for rows in [[1, 1]], [[1, 3]], [[0, 1]]:
        assert not (
            b.is_standard(rows) or b.is_balanced(rows) or b.is_strongly_balanced(rows)
        )


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (b.MarkedTableau, ([[0, 1]],), "no entry 0"),
        (b.MarkedTableau, ([[1.5]],), "must be an integer"),
        (b.BalancedLabelling, ([1, 2],), "must be a dictionary"),
        (b.BalancedLabelling, ({b.Root(1, 0): 2},), "1 is missing"),
        (b.BalancedLabelling, ({b.Root(2, 0): 1},), "needs 0 just left of 2"),
        (b.BalancedLabelling, ({(1, 0): 1},), "is not a Root"),
        (b.balanced_labellings, (b.longest_element(51),), "the limit is 2,500"),
        (b.marked_tableaux, ([2], -1), "at least 0"),
        (b.marked_balanced_tableaux, ([2], 10**9), "the limit is 2,500"),
        (b.to_semistandard, ([[2, 1]],), "does not hold the 2nd largest"),
        (b.to_semistandard, ([[-1, -1]],), "both charge wire 1 with 1′"),
        (b.to_semistandard, ([[1, 1], [1]],), "column 0 has a repeated entry"),
        (b.to_marked_balanced, ([[1, 1], [1]],), "may not hold 1"),
        (b.sagan_worley, ([1, -2],), "at least 0, not -2"),
        (b.sagan_worley, ([1] * 10_001,), "the limit is 10,000"),
        (b.sagan_worley_inverse, ([[1, 2]], [[-1, 2]]), "prime at the start"),
        (b.sagan_worley_inverse, ([[2, 1]], [[1, 2]]), "must weakly increase"),
        (b.promotion, ([[2, 1]],), "not a standard tableau"),
        (b.evacuation, ([range(1, 10_002)],), "the limit is 10,000"),
        (b.parse_marked_tableau, ("1'' 2",), "has a prime"),
        (b.parse_marked_tableau, ("-1' 2",), "has a prime"),
        (b.parse_marked_tableau, ("1'2'3",), "not one whole number"),
        (b.parse_marked_tableau, ("1-2 3",), "is not a whole number"),
        (type_a.balanced_labellings, ([1, 3],), "not a permutation"),
        (type_a.Labelling, ({(0, 1): 1},), "from 1 on"),
        (type_a.labelling_to_word, ({(1, 1): 1, (1, 2): 2},), "not a balanced"),
        (type_a.labelling_to_word, ({(1, 2): 1},), "not a balanced"),
    ],
)
def test_bad_input_beyond_the_paper(function, arguments, message):
    with pytest.raises((TypeError, ValueError), match=message):
        function(*arguments)
