"""Promotion and evacuation of large tableaux."""

from hypothesis import given

import bstlib as b
from strategies import seeds, shapes


@given(shapes(12, 5), seeds)
def test_evacuation_is_an_involution_that_undoes_promotion(shape, seed):
    T = b.random_standard(shape, seed)
    assert b.evacuation(b.evacuation(T)) == T
    assert b.evacuation(b.promotion(b.evacuation(b.promotion(T)))) == T


def test_a_long_row_stays_and_a_long_word_reverses():
    row = b.ShiftedTableau([range(1, 10_001)])
    assert b.evacuation(row) == b.promotion(row) == row
    shape = b.StrictPartition([300, 200, 50, 3])
    T = b.random_standard(shape, seed=1)
    word = b.kraskiewicz_inverse(b.shape_decomposition(shape), T)
    assert b.evacuation(T) == b.kraskiewicz(word[::-1])[1]  # Corollary 6.20
