"""The search for marked balanced tableaux keeps to its budget."""

import pytest

import bstlib as b


def test_a_listing_has_a_budget_for_each_item():
    assert len(list(b.marked_balanced_tableaux([4], 3, max_steps=100))) == 66
    with pytest.raises(b.LimitError, match="max_steps"):
        next(b.marked_balanced_tableaux([7, 5, 3, 1], 3, max_steps=1000))


def test_a_long_search_names_the_bijection():
    shape = b.trapezoid(10, 0)
    with pytest.raises(b.LimitError, match=r"to_marked_balanced .* marked_tableaux"):
        next(b.marked_balanced_tableaux(shape, 10, max_steps=10**5))
    first = b.to_marked_balanced(next(b.marked_tableaux(shape, 10)))
    assert first.shape == shape and b.is_marked_balanced(first)
