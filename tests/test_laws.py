"""Round trips and identities, exhaustively on small input and at random on large."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings

import bstlib as b
import strategies
from bstlib.chapters.preliminaries.shapes import shapes_up_to
from bstlib.chapters.preliminaries.words import count_by_descents

# A sample of values for B_3 and B_4. The expansions are from schurp, by E. Marberg.
KNOWN = (
    (Path(__file__).parent / "data" / "known-values.jsonl")
    .read_text("utf-8")
    .splitlines()
)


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


@settings(max_examples=40)
@given(strategies.reduced_words(largest_rank=7, tries=30))
def test_expansions_beyond_the_exhaustive_range(word):
    w = b.word_product(word)
    tableaux = list(b.decomposition_tableaux(w))
    assert b.kraskiewicz(word)[0] in tableaux
    assert len(set(tableaux)) == sum(b.stanley_expansion(w).values())
    assert b.count_reduced_words(w) == count_by_descents(w)


@pytest.mark.parametrize(
    "known", list(map(json.loads, KNOWN)), ids=lambda k: str(k["w"])
)
def test_known_values(known):
    w = b.SignedPermutation(known["w"])
    assert w.length() == known["length"]
    assert b.count_reduced_words(w) == known["words"]
    assert b.stanley_expansion(w) == {tuple(s): c for s, c in known["schur_q"]}


def test_words_of_the_longest_element_are_square_tableaux():
    """OEIS A039622 counts both, and the ordinary hook formula is another route."""
    assert b.count_reduced_words(b.longest_element(20)) == b.type_a.count_standard(
        [20] * 20
    )


@pytest.mark.parametrize(
    "shape",
    [(), (1,), (2000,), (2, 1), tuple(range(15, 0, -1)), b.trapezoid(12, 0)],
    ids=len,
)
def test_edges(shape, backend):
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


@pytest.mark.parametrize(
    "shape", [(), (2000,), b.trapezoid(9, 0), (30, 12, 5)], ids=len
)
def test_a_shape_has_one_decomposition(shape):
    found = list(b.decomposition_tableaux(b.shape_permutation(shape)))
    assert found == [b.shape_decomposition(shape)]
