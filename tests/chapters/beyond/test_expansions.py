"""Expansions and counts of words, against known values and on large elements."""

import json

import pytest
from hypothesis import given, settings

import bstlib as b
import strategies
from book._ext.notebooks import ROOT
from bstlib.chapters.preliminaries.words import count_by_descents

# A sample of values for B_3 and B_4. The expansions are from schurp, by E. Marberg.
KNOWN = (ROOT / "tests/data/known-values.jsonl").read_text("utf-8").splitlines()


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
    "shape", [(), (2000,), b.trapezoid(9, 0), (30, 12, 5)], ids=len
)
def test_a_shape_has_one_decomposition(shape):
    found = list(b.decomposition_tableaux(b.shape_permutation(shape)))
    assert found == [b.shape_decomposition(shape)]


def test_the_longest_element_of_b200_and_a_neighbour():
    w = b.longest_element(200)
    assert b.is_vexillary(w)
    assert b.count_reduced_words(w) == b.count_standard(b.trapezoid(200, 0))
    assert b.is_vexillary([1, *range(-2, -201, -1)])  # it embeds none of the patterns


def test_the_caller_may_raise_a_budget():
    with pytest.raises(b.LimitError, match="pass max_steps=1_000"):
        b.count_reduced_words([6, 5, 4, 3, 2, 1], max_steps=100)
    assert b.count_reduced_words([6, 5, 4, 3, 2, 1], max_steps=10**5) == 292864
