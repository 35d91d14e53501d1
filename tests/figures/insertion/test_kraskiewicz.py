"""The trace of insertion follows the letters, and ends in the insertion tableau."""

from hypothesis import given

import bstlib as b
from bstlib.figures.insertion.kraskiewicz import Trace, row_moves
from strategies import reduced_words


@given(reduced_words(largest_rank=7, tries=60))
def test_the_moves_build_p_and_q_and_lose_no_letter(word):
    trace, (P, Q) = Trace(), b.kraskiewicz(word)
    for t, a in enumerate(word, 1):
        *_, (i, last) = trace.insert(a, t)
        assert Q.rows[i][last.place] == t
    assert list(map(tuple, trace.rows)) == list(P)
    assert sorted(trace.names.values()) == list(range(1, len(word) + 1))


def test_the_cases_are_those_of_the_page():
    def cases(row, a):
        return [(move.kind, move.case, move.passed) for move in row_moves(row, a)]

    bumps = [("replaces", "2.1.1", 4), ("replaces", "2.1.3", 3)]
    copies = [("copies", "2.1.2", 2), ("copies", "2.1.4", 1)]
    assert cases((6, 3, 1, 4, 7), 2) == bumps
    assert cases((2, 1, 0, 1, 2), 1) == copies
    assert cases((1, 0, 1), 0) == [("passes", "2.0", 0)]
    assert cases((1, 0), 1) == [("settles", "1", None)]


def test_a_letter_that_finds_its_copy_leaves_the_names_in_the_row():
    trace = Trace([(2, 1, 0, 1, 2)])
    list(trace.insert(1, "the traveller"))
    assert trace.names == {(1, 0): "the traveller"}
