"""What other programs print is read exactly, or refused as what it is."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bstlib as b
import strategies
from bstlib.text.tokens import tokenize

LINES = (Path(__file__).parent / "data/inputs.jsonl").read_text("utf-8").splitlines()
T = [[1, 2, 4, 7], [3, 5], [6]]
MORE = [
    ("tableau", r"\ytableaushort[*(red)]{12*(blue)47,{\none}35,\none\none{6}}.", T),
    ("tableau", r"\gyoung(;1;2;4;<7>,:;3;5,::;6)", T),
    ("tableau", r"\begin{pmatrix}1&2&4&7\\[2pt]0&3&5&0\\0&0&6&0\end{pmatrix}", T),
    (
        "tableau",
        r"\begin{center}\begin{tabular}{|c|c|}"
        r"\hline 1&2&4&7\\\hline&3&5\\&&6\\\hline\end{tabular}\end{center}",
        T,
    ),
    (
        "tableau",
        ">>> t\narray([[1, 2, 4, 7],\n"
        "       [3, 5, 0, 0],\n       [6, 0, 0, 0]], dtype=uint8)",
        T,
    ),
    ("tableau", "In [1]: t\nOut[1]: [[1, 2, 4, 7], [3, 5], [6]]", T),
    ("tableau", "{{1, 2, 4, 7}, {3, 5}, {6}}", T),
    ("tableau", "[['1', '2', '4', '7'], ['3', '5'], ['6']]", T),
    ("tableau", "0,1,2,3\n1,2.0,4.0,7.0\n3,5.0,,\n6,,,\n", T),
    (
        "tableau",
        "   a    b    c    d\n0  1  2.0  4.0  7.0\n"
        "1  3  5.0  NaN  NaN\n2  6  NaN  NaN  NaN",
        T,
    ),
    (
        "tableau",
        '"","V1","V2","V3","V4"\n"1",1,2,4,7\n"2",NA,3,5,NA\n"3",NA,NA,6,NA',
        T,
    ),
    ("tableau", "\t0\t1\t2\t3\n0\t1\t2\t4\t7\n1\t3\t5\t\t\n2\t6\t\t\t", T),
    (
        "tableau",
        "|    | 0 | 1 | 2 | 3 |\n|--|--|\n| 0 | 1 | 2 | 4 | 7 |\n"
        "| 1 | 3 | 5 | nan | nan |\n| 2 | 6 | nan | nan | nan |",
        T,
    ),
    ("tableau", "0 1 2 3\n  0 1\n    0", [[0, 1, 2, 3], [0, 1], [0]]),
    ("tableau", "1,0;0", [[1, 0], [0]]),
    ("tableau", "[[1, 0, 1], [0, 2, 0]]", "strictly decrease"),
    ("tableau", "1 2 4 ... / 3 5", "omits"),
    ("tableau", "[[1, 2, …], [3]]", "omits"),
    ("tableau", r"\young(12\cdots,:3)", "omits"),
    ("tableau", "1 2′ 3 / 4", "prime"),
    ("tableau", r"\begin{ytableau}1&2^\prime\end{ytableau}", "prime"),
    ("tableau", r"\young(::13,:24)", "skew"),
    ("tableau", "Tableaux([[1, 2], [3]])", "'Tableaux' is not a known"),
    ("tableau", r"\begin{tikzcd}1&2\\&3\end{tikzcd}", "tikzcd"),
    ("tableau", r"\begin{ytableau}1&\sqrt{4}\end{ytableau}", "sqrt"),
    ("tableau", "[[1, 2], [3]].conjugate()", "conjugate"),
    ("permutation", "Permutation([2, 3, 1])", [2, 3, 1]),
    ("permutation", "julia> w\n[2 -4 1 -3]", [2, -4, 1, -3]),
    ("permutation", "2,0;-1,0", [2, -1]),
    ("permutation", "[(1, 2), (3, 4)]", "cycle"),
    ("permutation", "Permutation([[1, 3, 2]])", "cycle"),
    ("permutation", "(1,3)(2,-2)", "cycle"),
    ("permutation", "w⁻¹ = 231", "inverse"),
    ("permutation", "w_inv = [2, 3, 1]", "inverse"),
    ("permutation", "[2,3,1]^{-1}", "inverse"),
    ("permutation", "w^2 = 231", "power"),
    ("permutation", "Inverse([2,3,1])", "'Inverse' is not a known"),
    ("permutation", "231 = 312", "equation"),
    ("shape", "λ = (7, 4, 2) ⊢ 13", [7, 4, 2]),
    ("shape", "trapezoid(2, 1)", [4, 2]),
    ("shape", r"(7,4,2) \vdash 14", "add up to 13"),
    ("shape", "[7,4,2] / [3]", "skew"),
    ("shape", r"(5,4,\ldots,1)", "omits"),
    ("shape", "(3, 2^2)", r"2\^2"),
    ("word", "a = 21031.", [2, 1, 0, 3, 1]),
    ("word", "\t210,", [2, 1, 0]),
    ("permutation", "w = 231.", [2, 3, 1]),
    ("word", "s1 s2\ns3", [1, 2, 3]),
    ("word", r"(s_1(s_0s_2)^{2})^2 s₃²", [1, 0, 2, 0, 2] * 2 + [3, 3]),
    ("word", "2\t0\t1\t0", [2, 0, 1, 0]),
    ("word", "(s_0s_1)^{-1}", "inverse"),
    ("word", "0101 = 1010", "equation"),
    ("word", "[0, 1], [1, 0]", "several"),
    ("word", "(s_0s_1)^{99999999999}", "the limit is"),
]
CASES = [
    (c["kind"], c["text"], c.get("want") or c["refuse"]) for c in map(json.loads, LINES)
] + MORE


@pytest.mark.parametrize(("kind", "text", "expected"), CASES, ids=lambda x: str(x)[:30])
def test_a_case(kind, text, expected):
    reader = getattr(b, f"parse_{kind}")
    if isinstance(expected, str):
        with pytest.raises(ValueError, match=expected):
            reader(text)
    else:
        assert json.loads(json.dumps(list(reader(text)))) == expected


def joined(rows, within, between, blank=None):
    padded = (
        [blank] * (i * (blank is not None)) + [*map(str, row)]
        for i, row in enumerate(rows)
    )
    return between.join(map(within.join, padded))


def braced(rows):
    return [[f"{{{x}}}" for x in row] for row in rows]


@given(strategies.fillings().filter(lambda t: t.shape.size > 1))
def test_a_tableau_reads_back_from_every_form(t):
    forms = [
        joined(t, " ", " / "),
        joined(t, ",", "\n", ""),
        joined(t, "\t", "\r\n", ""),
        joined(t, " & ", r" \\ ", ""),
        rf"\ytableaushort{{{joined(braced(t), '', ',', chr(92) + 'none')}}}",
        rf"\young({joined(braced(t), '', ',', ':')})",
        f"t := {b.to_json(t)};",
        repr([np.array(row, dtype=object) for row in t]),
        repr(t.rows[::-1]),
    ]
    assert {form: b.parse_tableau(form) for form in forms} == dict.fromkeys(forms, t)


@given(st.lists(st.integers(0, 120), min_size=2, max_size=30))
def test_a_word_reads_back_from_every_form(word):
    forms = [
        *(separator.join(map(str, word)) for separator in [",", " ", "; ", "\n", "\t"]),
        *("".join(map(s.format, word)) for s in ["s_{{{}}}", "s{} ", "s[{}]*"]),
        repr(np.array(word, dtype=np.int16)),
    ]
    assert {b.parse_word(form) for form in forms} == {tuple(word)}


@given(
    st.integers(2, 12).flatmap(lambda n: st.permutations(range(1, n + 1))), st.data()
)
def test_a_permutation_reads_back_from_every_form(sizes, data):
    w = b.SignedPermutation([x * data.draw(st.sampled_from([1, -1])) for x in sizes])
    forms = [str(w), repr(w), w._repr_latex_(), repr(np.array(w)), str(np.array(w))]
    assert {b.parse_permutation(form) for form in forms} == {w}


JUNK = [
    *",; \t-/^*&()[]{}$'=_",
    "  ",
    "s",
    "x",
    r"\\",
    r"\bar",
    r"\none",
    "array",
    "...",
]


@pytest.mark.parametrize("kind", ["tableau", "shape", "permutation", "word"])
@settings(max_examples=1500)
@given(
    st.lists(st.sampled_from([*JUNK, *"1234", *"1234", " 0 ", ", ", " "]), max_size=9)
)
def test_no_digit_of_a_line_is_dropped(kind, pieces):
    """Only a name, an exponent, a label and zeros that pad may leave digits out."""
    text = "".join(pieces)
    try:
        value = getattr(b, f"parse_{kind}")(text)
    except ValueError:
        return
    if not re.search(r"=|\^|none *\[|\\\\ *\[|\*\(", text):
        found = sorted(re.findall("[1-9]", repr(list(value))))
        assert found == sorted(re.findall("[1-9]", text)), text


@given(st.text() | st.lists(st.sampled_from(JUNK)).map("".join))
def test_the_tokens_are_the_text(text):
    def bare(x):
        return re.sub(r"[ $~\\]|[,;:!()\[\]]|left|right|q?quad|displaystyle", "", x)

    assert bare("".join(token.text for token in tokenize(text))) == bare(text)
