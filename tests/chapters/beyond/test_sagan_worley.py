"""Sagan–Worley insertion, against SageMath's values and its own inverse."""

import json
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bstlib as b
from book._ext.notebooks import ROOT

SAGE = json.loads((ROOT / "tests/data/sagan-worley.json").read_text("utf-8"))


@pytest.mark.parametrize("case", SAGE["cases"], ids=lambda case: len(case["word"]))
def test_both_insertions_agree_with_sagemath(case):
    word, P, Q = case["word"], b.ShiftedTableau(case["P"]), b.MarkedTableau(case["Q"])
    assert b.sagan_worley(word) == (P, Q)
    assert b.sagan_worley_inverse(P, Q) == tuple(word)
    assert b.kraskiewicz(list(b.SignedPermutation(word).inverse()))[1] == P


@given(st.lists(st.integers(0, 6), max_size=30))
def test_repeated_letters_insert_as_if_the_later_were_larger(word):
    order = sorted(range(len(word)), key=word.__getitem__)
    P, Q = b.sagan_worley([order.index(k) for k in range(len(word))])
    merged = b.ShiftedTableau([word[order[x]] for x in row] for row in P)
    assert b.sagan_worley(word) == (merged, Q)
    assert b.sagan_worley_inverse(merged, Q) == tuple(word)


def test_the_inverse_accepts_just_the_pairs_that_occur():
    pairs = {b.sagan_worley(word): word for word in product(range(1, 4), repeat=5)}
    insertions, recordings = map(set, zip(*pairs, strict=True))
    for P, Q in product(insertions, recordings):
        if (P, Q) in pairs:
            assert b.sagan_worley_inverse(P, Q) == pairs[P, Q]
        else:
            with pytest.raises(ValueError, match=r"no word gives|has the shape"):
                b.sagan_worley_inverse(P, Q)
