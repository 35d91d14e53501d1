"""The moves of a word make graphs, and the weak order compares across ranks."""

import re

import networkx
import pytest

import bstlib as b


def graph_of(moves, w):
    """The graph, by the line that the function's docstring gives."""
    (line,) = re.findall(r"``(networkx.*?)``", moves.__doc__)
    return eval(line, {**vars(b), "networkx": networkx, "w": w})


def test_braid_moves_connect_all_the_words():
    """Matsumoto's theorem. Moves by 0101 and 121 must both occur for that."""
    for w in b.signed_permutations(3):
        graph = graph_of(b.braid_moves, w)
        assert len(graph) == b.count_reduced_words(w) and networkx.is_connected(graph)


def test_coxeter_knuth_moves_connect_the_words_of_each_insertion_tableau():
    for w in b.signed_permutations(3):
        parts = networkx.connected_components(graph_of(b.coxeter_knuth_moves, w))
        tableaux = [P for part in parts for P in {b.kraskiewicz(a)[0] for a in part}]
        assert sorted(tableaux) == sorted(b.decomposition_tableaux(w))


def test_a_word_need_not_be_reduced_for_a_braid_move():
    assert b.braid_moves([1, 1, 3]) == {(1, 3, 1)}
    with pytest.raises(ValueError, match="not a reduced word"):
        b.coxeter_knuth_moves([1, 1, 3])


def test_a_smaller_group_fixes_the_values_that_it_lacks():
    assert b.weak_le([-1], [2, -1, 3]) and b.weak_le([-1, 2, 3], [-1])
    assert b.weak_le([], []) and not b.weak_le([1, 3, 2], [-1, -2])
