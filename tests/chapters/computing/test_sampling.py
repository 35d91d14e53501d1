"""Samples are uniform, by chi-squared tests with fixed seeds."""

import random
import sys
from collections import Counter
from types import ModuleType

import numpy as np
import pytest
from scipy.stats import chisquare

import bstlib as b


@pytest.mark.parametrize("shape", [(4, 2), (5, 3, 1), (4, 3, 2, 1), (6, 3, 2)], ids=str)
@pytest.mark.parametrize(
    ("draw", "listing"),
    [
        (b.random_standard, b.standard_tableaux),
        (b.random_balanced, b.balanced_tableaux),
        (b.random_word, lambda shape: b.reduced_words(b.shape_permutation(shape))),
    ],
    ids=["standard", "balanced", "word"],
)
def test_uniformity(shape, draw, listing):
    listed = list(listing(shape))
    drawn = Counter(draw(shape, seed) for seed in range(30 * len(listed)))
    assert drawn.keys() == set(listed)
    assert chisquare(list(drawn.values())).pvalue > 0.001


def test_the_last_corner_of_a_large_shape(backend):
    """Its law is a ratio of hook formulas, which needs no listing."""
    shape, rng = (14, 11, 7, 4, 2), random.Random(1)
    tableaux = (b.random_standard(shape, rng) for _ in range(4000))
    rows = Counter(max(range(5), key=lambda i: t.rows[i][-1]) for t in tableaux)
    smaller = [[p - (k == i) for k, p in enumerate(shape)] for i in range(5)]
    expected = [4000 * b.count_standard(s) / b.count_standard(shape) for s in smaller]
    assert chisquare([rows[i] for i in range(5)], expected).pvalue > 0.001


def test_seeds_repeat_and_leave_the_global_generator_alone():
    state, shape = random.getstate(), b.trapezoid(8, 3)
    assert b.random_balanced(shape, seed=7) == b.random_balanced(shape, seed=7)
    assert b.random_balanced(shape) != b.random_balanced(shape)
    assert random.getstate() == state


@pytest.mark.parametrize("make", [np.random.default_rng, np.random.RandomState])
def test_numpy_generators_are_seeds(make):
    rng, shape = make(1), [9, 7, 4, 2]
    first = b.random_balanced(shape, rng)
    assert first == b.random_balanced(shape, make(1)) != b.random_balanced(shape, rng)


def test_a_seed_works_while_another_thread_imports_numpy(monkeypatch):
    """Until its import ends, a module is listed but lacks its names."""
    before = b.random_standard([3, 1], seed=1)
    monkeypatch.setitem(sys.modules, "numpy.random", ModuleType("numpy.random"))
    assert b.random_standard([3, 1], seed=1) == before
