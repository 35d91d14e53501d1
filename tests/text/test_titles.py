"""A title's numbers are never data, and the data's are never dropped in silence."""

import warnings

import pytest

import bstlib as b
import texts
from reading import read


@pytest.mark.parametrize("first", range(0, 6000, 1000))
def test_generated_texts_read_rightly(first):
    for kind, text, value in map(texts.generated, range(first, first + 1000)):
        assert read(kind, text)[0] == value, text


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        ("tableau", "1 2 4\n  3", [[1, 2, 4], [3]]),
        ("tableau", "1 2 4", [[1, 2, 4]]),
        ("tableau", "[[1, 2, 4], [3]]", [[1, 2, 4], [3]]),
        ("marked", "1,2',4\n,3,", [[1, -2, 4], [3]]),
        ("shape", "6 2 1", [6, 2, 1]),
        ("word", "2 1 0", [2, 1, 0]),
        ("permutation", "3 -1 2", [3, -1, 2]),
    ],
)
def test_an_ordinary_title_raises_no_doubt(kind, text, value):
    for title in texts.TITLES + texts.OWN_TITLES.get(kind, []):
        assert read(kind, f"{title}\n{text}") == (value, []), title


@pytest.mark.parametrize(
    ("kind", "text", "value", "reading"),
    [
        ("shape", "x = 9\n6 2 1", [6, 2, 1], "'x = 9' for a title"),
        ("shape", "Shape: 6\n2\n1", [2, 1], "for a title"),
        ("shape", "Shape 6\n2\n1", [2, 1], "for a title"),
        ("shape", "shape = (6,2,1)\n(3,1)", [3, 1], "for a title"),
        ("shape", "6 2\n1", [6, 2, 1], "a line break for a gap"),
        ("shape", "210", [210], "for one row"),
        ("tableau", "B = 3\n1 2 4", [[1, 2, 4], [3]], "'B = 3' for data"),
        ("tableau", "The first row is 1 2\n3", [[3]], "for a title"),
        ("tableau", "The first tableau = 1 2\n3 4\n5", [[3, 4], [5]], "for a title"),
        ("tableau", ">>> 1 2 4\n3", [[1, 2, 4], [3]], "input at the prompt"),
        ("tableau", "1,0;0", [[1, 0], [0]], "not for a decimal"),
        ("tableau", ",0,1\n0,1,2", [[0, 1, 2], [0, 1]], "not for headings"),
        ("tableau", "a,b,c\n1,2,4\n2,3,", [[1, 2, 4], [2, 3]], "not for an index"),
        ("tableau", ",b,c\n1,2,4\n3,6,", [[1, 2, 4], [3, 6]], "not for an index"),
        ("tableau", "T([[1, 2], [3]])", [[1, 2], [3]], "unknown T(...)"),
        ("word", "ℓ(w) = 5\n21031", [2, 1, 0, 3, 1], "for a title"),
        ("permutation", "Window(2, -1)", [2, -1], "unknown Window(...)"),
        ("shape", "λ = 6\nl2\n1", [1], "'λ = 6' for a title"),
        ("tableau", "Sum = 45\n1 2 4", [[1, 2, 4]], "for a title"),
        ("word", "r = 2\n1\n0", [2, 1, 0], "for data"),
        ("word", "Word for w = 3 4 2 1\n21031", [2, 1, 0, 3, 1], "for a title"),
        ("tableau", "For w = 2 1\n1 2 4", [[1, 2, 4], [2, 1]], "for data"),
        ("word", "21", [2, 1], "for two letters"),
        ("word", "2,0;1,0", [2, 0, 1, 0], "';' for a gap"),
        ("word", "2,0;0,0;1,0", [2, 0, 1], "for decimals"),
        ("word", "s1 s2\ns3", [1, 2, 3], "a line break for a gap"),
        ("word", "Reduced word for w = 2 1\n0 1 0", [0, 1, 0], "for a title"),
        ("word", "Word s_1 s_2\ns_0", [0], "for a title"),
        ("word", "a^{-1} = 102", [1, 0, 2], "not for an inverse"),
        ("permutation", "(3,1,2)", [3, 1, 2], "not for a cycle"),
        ("permutation", "(4,5,-1,-2,-3)", [4, 5, -1, -2, -3], "not for a cycle"),
        ("permutation", "[(1, 2)]", [1, 2], "not for a cycle"),
        ("permutation", r"21 \in B_2, v = [1, 2]", [2, 1], "for a remark"),
    ],
)
def test_a_second_valid_reading_gives_a_warning(kind, text, value, reading):
    found, messages = read(kind, text)
    assert found == value and reading in "\n".join(messages)


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        ("tableau", "The standard shifted tableau T = 1 2\n3", [[1, 2], [3]]),
        ("tableau", "Insertion tableau\n0 1 2", [[0, 1, 2]]),
        ("tableau", "   a  b\n0  1  2", [[1, 2]]),
        ("tableau", ",My tableau,\n1,2,4\n3,5,", [[1, 2, 4], [3, 5]]),
        ("tableau", "#,a,b,c\n1,1,2,4\n2,3,5,", [[1, 2, 4], [3, 5]]),
        ("tableau", ">>> [[1, 2], [3]]\n[[1, 2], [3]]", [[1, 2], [3]]),
        ("tableau", "T = Tableau(\n[[1, 2], [3]]\n)", [[1, 2], [3]]),
        ("tableau", "k = 3\n1 2 4", [[1, 2, 4]]),
        ("shape", "n = 6\n2\n1", [2, 1]),
        ("shape", "λ = 6\n2\n1", [6, 2, 1]),
        ("shape", "Shape with n = 9\n6\n2\n1", [6, 2, 1]),
        ("word", "Reduced word = [2, 1,\n0]", [2, 1, 0]),
    ],
)
def test_the_text_decides(kind, text, value):
    assert read(kind, text) == (value, [])


@pytest.mark.parametrize(
    "first", ["B = 1 2", "B = 1 x 2", "one 2 4", "1 2 4 five", "Row 1 of 3", r"\vdots"]
)
def test_a_faulty_first_row_does_not_pass_for_a_title(first):
    with pytest.raises(ValueError, match=r"^line [12]"):
        b.parse_tableau(f"{first}\n3 4\n5")


def test_a_title_that_is_not_recognised_gets_advice():
    with pytest.raises(ValueError, match="in a title, put # before the line"):
        b.parse_shape("Run 17, seed 4\n6 2 1")


def test_a_warning_points_at_the_caller_and_can_be_made_an_error():
    with pytest.warns(b.AmbiguityWarning) as caught:
        b.parse_word("21"), b.parse_tableau("1,0;0"), b.parse_permutation("(2,1)")
    assert [warning.filename for warning in caught] == [__file__] * 3
    with warnings.catch_warnings(action="error"), pytest.raises(b.AmbiguityWarning):
        b.parse_shape("210")
