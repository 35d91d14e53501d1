"""Random signed permutations, and random words of them."""

import pytest

import bstlib as b


@pytest.mark.parametrize("seed", range(5))
def test_a_random_word_in_b10(seed):
    w = b.random_signed_permutation(10, seed)
    word = b.random_reduced_word(w, seed)
    assert (b.word_product(word, 10), len(word)) == (w, w.length())
    assert word == b.random_reduced_word(w, seed=seed)


def test_every_element_is_drawn():
    drawn = {b.random_signed_permutation(3, seed) for seed in range(600)}
    assert drawn == set(b.signed_permutations(3))
