"""The public bijection and insertion go there and back, on small and large input."""

import pytest
from hypothesis import given, settings

import bstlib as b
import strategies
from bstlib.chapters.insertion import kraskiewicz
from bstlib.chapters.insertion.reverse_insertion import mirrored, recover_word
from bstlib.chapters.preliminaries.shapes import shapes_up_to
from bstlib.support import two_ended


def test_every_shape_up_to_twelve_cells(backend):
    total = 0
    for shape in list(shapes_up_to(12))[1:]:
        balanced = list(b.balanced_tableaux(shape))
        standard = list(map(b.to_standard, balanced))
        assert len(set(standard)) == len(standard)
        assert set(standard) == set(b.standard_tableaux(shape))
        assert list(map(b.to_balanced, standard)) == balanced
        total += len(balanced)
    assert total == 4692  # the sum of OEIS A061343


@settings(max_examples=30)
@given(strategies.shapes(45, 18, least_rows=10), strategies.seeds)
def test_round_trip_on_hundreds_of_cells(shape, seed):
    standard = b.random_standard(shape, seed)
    balanced = b.to_balanced(standard)
    assert b.is_standard(standard) and b.is_balanced(balanced)
    assert b.to_standard(balanced) == standard
    chain = b.chain_from_balanced(balanced, b.least_r(shape) + seed % 3)
    assert chain.standard == standard
    assert b.chain_from_standard(standard, chain.r) == chain
    assert b.word_product(b.balanced_to_word(balanced), len(shape) + chain.r) == (
        b.shape_permutation(shape, chain.r)
    )


def test_insertion_round_trips_also_on_non_vexillary_elements():
    vexillary = []

    @settings(max_examples=300)  # which words come depends on the modules loaded
    @given(strategies.reduced_words())
    def round_trip(word):
        P, Q = b.kraskiewicz(word)
        assert b.is_decomposition_tableau(P) and b.is_standard(Q)
        assert b.word_product(b.reading_word(P)) == b.word_product(word)
        assert b.kraskiewicz_inverse(P, Q) == word
        assert b.word_from_order(b.reflection_order(word)) == word
        if word:
            assert list(b.insertion_steps(word))[-1][2:] == (P, Q)
        vexillary.append(b.is_vexillary(b.word_product(word)))

    round_trip()
    assert vexillary.count(False) >= 20


@pytest.mark.parametrize(
    "shape",
    [(), (1,), (2000,), (2, 1), tuple(range(15, 0, -1)), b.trapezoid(12, 0)],
    ids=len,
)
def test_empty_thin_and_full_shapes(shape, backend):
    balanced, standard = (
        next(b.balanced_tableaux(shape)),
        next(b.standard_tableaux(shape)),
    )
    assert b.is_balanced(balanced) and b.is_standard(standard)
    assert b.to_balanced(b.to_standard(balanced)) == balanced
    chain = b.chain_from_standard(standard)
    assert chain.balanced == b.to_balanced(standard)
    assert b.chain_from_balanced(chain.balanced) == chain
    assert b.kraskiewicz_inverse(*b.kraskiewicz(chain.word)) == chain.word
    w = b.shape_permutation(shape)
    assert len(next(b.reduced_words(w))) == sum(shape)
    assert b.count_reduced_words(w) == b.count_standard(shape)


@pytest.mark.parametrize("step", [1, -1])
def test_one_long_row(step, monkeypatch):
    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    word = tuple(range(10**5))[::step]
    P, Q = b.kraskiewicz(word)
    assert P.rows == (word,) and b.is_decomposition_tableau(P)
    assert b.kraskiewicz_inverse(P, Q) == word


@given(strategies.reduced_words())
def test_two_ended_rows_change_no_result(word):
    P, Q = kraskiewicz.insert_word(word)
    with pytest.MonkeyPatch.context() as patch:
        for module in kraskiewicz, two_ended:
            patch.setattr(module, "MANY_CHANGES", 2)
        assert kraskiewicz.insert_word(word) == (P, Q)
        assert recover_word(P, Q) == tuple(word)


def test_a_long_falling_part_is_two_ended_in_both_directions():
    """A plain list would move all its letters at each step."""
    word = tuple(range(2 * two_ended.MANY_CHANGES))[::-1]
    [(falling, _)], _ = kraskiewicz.insert_letters(word)
    [(_, rising)] = mirrored([word])
    assert type(falling) is type(rising) is two_ended.TwoEnded
