"""Strong balance of a large tableau."""

import bstlib as b


def test_strong_balance_of_a_large_trapezoid():
    assert b.is_strongly_balanced(b.random_balanced(b.trapezoid(100, 0), seed=1))
