"""The value types behave as values."""

import copy
import pickle
import subprocess
import sys

import numpy as np
import pytest
import sympy
from IPython.core.formatters import DisplayFormatter

import bstlib as b
from bstlib import type_a

ROWS = [[6, 3, 4, 1, 5, 9], [7, 8], [2]]
VALUES = [
    b.StrictPartition([]),
    b.StrictPartition([21]),
    b.StrictPartition([6, 2, 1]),
    b.ShiftedTableau([]),
    b.ShiftedTableau(ROWS),
    b.SignedPermutation([]),
    b.SignedPermutation([3, -4, 2, -1]),
    b.Root(3, -1),
    b.chain_from_balanced([]),
    b.chain_from_balanced(ROWS),
    list(b.insertion_steps([0, 1, 0]))[-1],
]


@pytest.mark.parametrize("value", VALUES, ids=lambda value: type(value).__name__)
def test_values_survive_repr_pickle_and_copy(value):
    for twin in (
        eval(repr(value), vars(b).copy()),
        pickle.loads(pickle.dumps(value)),
        copy.deepcopy(value),
    ):
        assert twin == value and hash(twin) == hash(value) and type(twin) is type(value)


@pytest.mark.parametrize(
    ("value", "field"), [(VALUES[2], "size"), (VALUES[4], "rows"), (VALUES[7], "i")]
)
def test_values_are_immutable(value, field):
    with pytest.raises(AttributeError):
        setattr(value, field, 0)


def test_entries_and_rows_are_in_a_tableau():
    t = b.ShiftedTableau(ROWS)
    assert 3 in t and np.int64(8) in t and (7, 8) in t
    assert 10 not in t and (7,) not in t


def test_a_permutation_is_an_array_of_its_values():
    w = b.SignedPermutation([3, -4, 2, -1])
    assert np.array(w).tolist() == [3, -4, 2, -1] and np.array([w, w]).shape == (2, 4)


def test_shapes_and_permutations_do_not_pass_for_each_other():
    for function in b.random_word, b.count_standard, b.type_a.count_standard:
        with pytest.raises(TypeError, match="expected a shape, not the signed perm"):
            function(b.SignedPermutation([3, 2, 1]))
    with pytest.raises(TypeError, match="expected a signed permutation, not the shape"):
        b.reduced_words(b.StrictPartition([3, 2, 1]))


def test_a_shape_is_its_tuple():
    assert {(6, 2, 1): "found"}[b.StrictPartition([6, 2, 1])] == "found"


@pytest.mark.parametrize("number", [np.int64, np.uint8, sympy.Integer])
def test_other_integers_become_plain_ones(number):
    rows = [[number(x) for x in row] for row in ROWS]
    assert repr(b.to_standard(rows)) == repr(b.to_standard(ROWS))
    assert b.rank(np.array([6, 2, 1]), (number(1), -1)) == 5
    assert repr(b.SignedPermutation([number(2), -1])) == "SignedPermutation([2, -1])"
    assert b.random_standard([3, 1], number(5)) == b.random_standard([3, 1], 5)


def test_the_product_applies_the_right_factor_first():
    assert b.word_product([0], 2) * b.word_product([1]) == b.word_product([0, 1])


@pytest.mark.parametrize("value", VALUES[:-1], ids=lambda value: type(value).__name__)
def test_values_display_in_jupyter(value):
    bundle, _ = DisplayFormatter().format(value)
    assert bundle["text/plain"] == str(value)
    assert "<svg" in bundle.get("text/html", "") or bundle["text/latex"].startswith("$")


def test_huge_values_are_abridged():
    shape = b.trapezoid(70, 0)
    tableau = b.random_balanced(shape, seed=1)
    wide = b.StrictPartition([10**6, 1])
    for value in (
        shape,
        wide,
        tableau,
        b.longest_element(5000),
        b.chain_from_balanced(tableau),
    ):
        bundle, _ = DisplayFormatter().format(value)
        assert len(bundle) > 1 and max(map(len, bundle.values())) < 100_000
    assert str(tableau).endswith("(abridged: 4,900 cells in 70 rows)")
    with pytest.raises(ValueError, match="line 1"):
        b.parse_tableau(str(tableau))


def test_small_calls_load_only_the_standard_library():
    script = """
import sys
before = set(sys.modules)
import bstlib
for seed in range(300):
    bstlib.to_standard(bstlib.random_balanced([9, 6, 2], seed))
loaded = {name.partition(".")[0] for name in set(sys.modules) - before}
print(*loaded - sys.stdlib_module_names)
"""
    assert (
        subprocess.check_output([sys.executable, "-c", script], text=True) == "bstlib\n"
    )


@pytest.mark.parametrize(
    "value",
    [
        b.MarkedTableau([[-1, 1], [2]]),
        b.word_to_labelling([2, 1, 0, 3, 1]),
        type_a.word_to_labelling([2, 1, 3]),
    ],
    ids=lambda value: type(value).__name__,
)
def test_marked_tableaux_and_labellings_are_values(value):
    names = vars(b) | {"Labelling": type_a.Labelling}
    assert {eval(repr(value), names), pickle.loads(pickle.dumps(value))} == {value}
    assert "<svg" in value._repr_mimebundle_()["text/html"]
    with pytest.raises((AttributeError, TypeError)):
        value.rows = ()
    with pytest.raises(TypeError):
        value[1, 1] = 1
