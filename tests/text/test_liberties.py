"""A reading is silent only if it has earned it: the value is right, or it is said."""

import re
from contextlib import suppress
from random import Random

import pytest
from click.testing import CliRunner

import damage
import texts
from bstlib.cli import main
from bstlib.text import liberties
from bstlib.text.liberties import Liberty, Risk, doubts
from reading import read

T = [[1, 2, 4], [3]]


def misread_in_silence(damaged, seeds):
    """The damaged texts that give a wrong value, and no warning that names a line."""
    for rng in map(Random, seeds):
        kind = rng.choice(damage.KINDS)
        value = damage.value_of(kind, rng, any_entries=rng.random() < 0.3)
        text = damaged(kind, value, rng)
        with suppress(ValueError):
            found, messages = read(kind, text)
            if found != value and not any(re.match(r"line \d", x) for x in messages):
                yield kind, text


@pytest.mark.parametrize("damaged", damage.DAMAGES)
def test_the_value_is_right_or_something_is_said(damaged):
    assert list(misread_in_silence(damaged, range(500))) == []


def test_it_is_the_one_decision_that_says_it(monkeypatch):
    monkeypatch.setattr(liberties, "doubts", lambda *_: [])
    unnoticed = [x for x in damage.DAMAGES if any(misread_in_silence(x, range(500)))]
    assert len(unnoticed) >= len(damage.DAMAGES) - 2  # the others are always refused


def test_a_clean_text_is_silent_whatever_its_entries_and_under_a_title():
    for rng in map(Random, range(3000)):
        kind = rng.choice(damage.KINDS)
        value = damage.value_of(kind, rng, any_entries=True)
        text = damage.clean(kind, value, rng)
        for title in (
            "",
            "Table 2\n",
            rng.choice(texts.TITLES + texts.OWN_TITLES.get(kind, [])) + "\n",
        ):
            assert read(kind, title + text) == (value, []), title + text


@pytest.mark.parametrize("damaged", damage.DAMAGES)
def test_the_command_says_what_python_says(damaged):
    for rng in map(Random, range(20)):
        text = damaged("shape", damage.value_of("shape", rng), rng)
        result = CliRunner().invoke(main, ["sample", "-", "--count", "0"], input=text)
        with suppress(ValueError):
            notes = [f"Note: {message}" for message in read("shape", text)[1]]
            assert result.stderr.splitlines() == notes


def test_a_guess_is_told_only_if_the_result_is_odd():
    taken = [Liberty(k, f"{x.name} for granted", x) for k, x in enumerate(Risk, 1)]
    certain = "line 3: took DATA for granted"
    assert doubts(taken, lambda: "") == [certain]
    assert doubts(taken, lambda: "odd") == [
        certain,
        "line 2: took GUESS for granted; odd",
    ]
    assert doubts(taken[:1], lambda: "odd") == []


@pytest.mark.parametrize(
    "form",
    [
        ",a,b,c\n0,1,2,N\n1,3,,",
        "0,1,2\n1,2,N\n3,,",
        "1 2  N\n3",
        "1 2 N*\n3",
        "1 2 N\n\n3",
        "# once it was 2 1\n1 2 N\n3",
        "w = 1 2 N\n3",
        r"\begin{ytableau}1&2&N\\ \none[7]&3\end{ytableau}",
        "\\begin{ytableau}1&2&N\\\\ % 5&6\n\\none&3\\end{ytableau}",
    ],
)
def test_a_filling_bears_out_a_guess(form):
    assert read("tableau", form.replace("N", "4")) == (T, [])
    value, [message] = read("tableau", form.replace("N", "5"))
    assert value == [[1, 2, 5], [3]]
    assert re.fullmatch(
        r"line \d: took .*; the result is no filling of 1 to N, so check it", message
    )


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("shape", "n = 9", "line 1: took 'n =' for the name"),
        ("shape", "Shape (6,2,1), weight = 9", "line 1: .* for the name"),
        ("shape", "Weight = 9\n6\n2\n1", "line 1: .* for data, not for a title"),
        ("shape", "6 2 ∈ P 1", "line 1: .* for a remark"),
        ("word", "\n\n[2, 1,\n0; 1]", "line 4: took ';' for a gap"),
        ("word", "s1s2, s2s1", "line 1: took ',' for a gap"),
        ("word", r"2\,1\qquad 1\,2", "line 1: took a wide gap"),
        ("word", "2\n1\n\n1\n2", "line 4: .* despite the break"),
        ("word", ",a,b\n0,2,1", "line 2: took all 3 numbers .* headings name 2"),
        ("word", ">>> a\n2 1\n>>> b\n1 2", "line 2: .* an earlier answer"),
        ("word", "2\n1\n---\n3", "line 4: .* despite the break"),
        ("word", '"0 1", "1 0"', "line 1: took the pieces between"),
        ("word", "$s_1$ $s_0 s_1$", "line 1: took the pieces between"),
        ("word", "seq(1,5)", "line 1: .* not for R's range"),
        ("word", "s1 = s2 s1", "line 1: took 's1 =' for the name"),
        ("word", "letter\nabout 2\n1\n0", "line 2: .* for a title"),
        ("shape", "length(λ) = 3", "line 1: .* for the name"),
        ("permutation", "signs: - +\n2 1", "line 1: .* for a title"),
        ("tableau", "1 2 4 // 3", "line 1: took '//' for the end of a row"),
        ("tableau", r"1 2 4 \ 3", "line 1: took a wide gap"),
        ("tableau", r"\young(124,:3)^T", "line 1: took the tableau itself"),
        ("tableau", "\\tableau{1&2&3\\\\\n%&4\n}", "line 2: took '%&4' for a comment"),
        ("word", "1. 2 1 0", "line 1: .* a point after it"),
        ("permutation", "  _\n2 1", "line 1: took '_' for a rule"),
        ("permutation", "2-3 1", "line 1: took '-' for the sign"),
        ("permutation", '2" 1', "line 1: .* stray quotation mark"),
        ("marked", "1 2 4\n3 ' 5", "line 2: took a detached prime"),
        ("marked", r"1&\circled{2}\\&3", "line 1: .* not for a prime"),
        ("tableau", "1 2 3\n# 4", "line 2: took '# 4' for a comment"),
        ("tableau", "[1 2 4 7; 3 5\n6]", "line 1: took a line break"),
        ("tableau", "\n1 & 2 & 4\n& 3", "line 2: took a line break"),
        ("tableau", "\\young(123)\n4", "line 2: took '4' for text around"),
        ("tableau", r"\young(1 2 10)", "line 1: took each digit for a box"),
        ("tableau", "    1 2 5\n  3 4", "line 1: .* not for a skew shape"),
    ],
)
def test_a_liberty_is_told_with_its_line(kind, text, message):
    assert any(re.match(message, x) for x in read(kind, text)[1])


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        ("word", "Table 2\n2\n1\n0", [2, 1, 0]),
        ("word", "2~1~0", [2, 1, 0]),
        ("word", "s1*s2*\ns3", [1, 2, 3]),
        ("word", "# a word of 3 4 2 1\n2 1 0", [2, 1, 0]),
        ("word", "julia> a = [2, 0]\n2-element Vector{Int64}:\n 2\n 0", [2, 0]),
        ("shape", "n = 9\n6\n2\n1", [6, 2, 1]),
        ("permutation", "3-1-2", [3, -1, -2]),
        ("tableau", "Table 3\n1 2 4", [[1, 2, 4]]),
        ("tableau", "  Table 2\n0 1 2", [[0, 1, 2]]),
        ("tableau", "Table 2\n1 2\n2", [[1, 2], [2]]),
        ("tableau", "julia> m\n2×3 Matrix{Int64}:\n 1  2  4\n 0  3  0", T),
        ("tableau", "row,a,b,c,\n1,1,2,4,\n2,3,,,", T),
        ("tableau", "Row insertion\n1 3\n2", [[1, 3], [2]]),
        ("tableau", "Row strict tableau\n1 1 2\n  2 3", [[1, 1, 2], [2, 3]]),
        ("marked", "Table 2:\n1 1 2'\n2 3", [[1, 1, -2], [2, 3]]),
        ("word", "Example A.1 (Smith, 2019)\n2 1 0", [2, 1, 0]),
        ("marked", "1 2'* 2\n3", [[1, -2, 2], [3]]),
    ],
)
def test_what_cannot_be_data_is_set_aside_in_silence(kind, text, value):
    assert read(kind, text) == (value, [])


def test_a_long_text_gives_a_few_warnings():
    assert len(read("shape", "6 2\n" + "# 1\n" * 1000)[1]) == 5


@pytest.mark.parametrize("text", ["1 2 / 7' 8", "1,7',,2"])
def test_an_error_quotes_a_prime_as_a_prime(text):
    with pytest.raises(ValueError, match="7'") as caught:
        read("marked", text)
    assert "-7" not in str(caught.value)
