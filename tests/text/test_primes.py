"""Marked tableaux are read in each spelling of a prime."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bstlib as b
from strategies import shapes


@pytest.mark.filterwarnings("error")
@given(shapes(6, 4), st.data())
def test_primes_read_back(shape, data):
    marks = st.integers(-120, 120).filter(bool)
    t = b.MarkedTableau([[data.draw(marks) for _ in range(part)] for part in shape])
    for write in str, repr, b.to_text, b.to_latex, b.to_json:
        assert b.parse_marked_tableau(write(t)) == t


@pytest.mark.parametrize(
    "text",
    [
        "1 2' 3 / 4′",
        "[(1, 2', 3), (4',)]",
        """[["1", "2'", "3"], ["4'"]]""",
        r"\young(12'3,:4')",
        r"\ytableaushort{1{2'}3,\none{4'}}",
        r"1 & 2^\prime & 3 \\ \none & 4^{\prime}",
        "Made on 2019-12-01\n1,-2,3\n,-4,",
    ],
)
def test_spellings_of_primes(text):
    assert b.parse_marked_tableau(text).rows == ((1, -2, 3), (-4,))
