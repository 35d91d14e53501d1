"""What one does with a signed permutation in the first ten minutes."""

from functools import reduce
from operator import mul

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bstlib as b
from strategies import seeds

elements = st.builds(b.random_signed_permutation, st.integers(0, 7), seeds)


@given(elements, st.integers(-30, 30))
def test_a_power_is_a_repeated_product(w, k):
    factors = [w if k > 0 else w.inverse()] * abs(k)
    assert w**k == reduce(mul, factors, b.word_product([], len(w)))


@given(elements, elements)
def test_a_product_across_ranks_joins_the_words(w, v):
    word = b.reduced_word(w) + b.reduced_word(v)
    assert w * v == b.word_product(word, max(len(w), len(v)))


@given(elements)
def test_descents_shorten_and_inversions_turn_negative(w):
    shorter = [
        a for a in range(len(w)) if (w * b.word_product([a])).length() < w.length()
    ]
    assert list(w.descents()) == shorter
    turned = {x for x in b.positive_roots(len(w)) if w.inverse()(x).i < 0}
    assert turned == b.inversions(w)


def test_one_word_of_a_large_element():
    w = b.random_signed_permutation(400, seed=1)
    word = b.reduced_word(w)
    assert (b.word_product(word, 400), len(word)) == (w, w.length())
    with pytest.raises(b.LimitError):
        b.reduced_word(b.longest_element(4000))


def test_values_sort():
    assert sorted(b.inversions([-1, -2, -3])) == list(b.positive_roots(3))
    for family in [*b.signed_permutations(3)], [*b.balanced_tableaux([5, 3, 1])]:
        assert sorted(family) == sorted(family, key=list)
