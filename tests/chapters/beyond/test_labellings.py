"""Balanced labellings of signed permutations, past the ranges of the book."""

from itertools import islice

from hypothesis import given

import bstlib as b
from strategies import reduced_words


@given(reduced_words())
def test_a_labelling_gives_back_its_word(word):
    labelling = b.word_to_labelling(word)
    assert set(labelling) == b.inversions(b.word_product(word))
    assert b.labelling_to_word(dict(labelling)) == tuple(word)
    for other in islice(b.balanced_labellings(b.word_product(word)), 3):
        assert b.word_product(b.labelling_to_word(other)) == b.word_product(word)
