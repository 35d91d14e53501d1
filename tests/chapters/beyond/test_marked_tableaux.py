"""Marked tableaux: their order, their listing and their primes."""

import pytest

import bstlib as b


def test_a_listing_pays_only_for_the_steps_that_it_takes():
    assert next(b.marked_tableaux([1000], 1000)).rows == ((-1, *[1] * 999),)


def test_marked_tableaux_sort_by_their_marks():
    texts = ["1'", "1' 2", "1", "1 1", "1 2'", "1 2' / 2", "1 2", "2'", "2"]
    tableaux = list(map(b.parse_marked_tableau, texts))
    assert sorted(tableaux[1::2] + tableaux[::2]) == tableaux
    assert tableaux[0] <= tableaux[0] < tableaux[2] and tableaux[-1] > tableaux[-2]
    with pytest.raises(TypeError):
        sorted([tableaux[2], b.ShiftedTableau([[1]])])


@pytest.mark.parametrize("function", [b.is_standard, b.promotion, b.to_balanced])
def test_a_marked_tableau_is_told_about_its_primes(function):
    with pytest.raises(ValueError, match=r"holds 2′.*without primes.*is_semistandard"):
        function(b.MarkedTableau([[1, -2], [3]]))
    assert function(b.MarkedTableau([[1, 2], [3]])) == function([[1, 2], [3]])
