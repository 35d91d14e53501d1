"""What other programs print is read exactly, or refused as what it is."""

import json
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bstlib as b
import strategies
from book._ext.notebooks import ROOT
from reading import READERS, read
from texts import braced, joined

LINES = (ROOT / "tests/data/inputs.jsonl").read_text("utf-8").splitlines()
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
    ("word", r"(s_1(s_0s_2)^{2})^2 s₃²", [1, 0, 2, 0, 2] * 2 + [3, 3]),
    ("word", "2\t0\t1\t0", [2, 0, 1, 0]),
    ("word", "(s_0s_1)^{-1}", "inverse"),
    ("word", "0101 = 1010", "equation"),
    ("word", "[0, 1], [1, 0]", "several"),
    ("word", "(s_0s_1)^{99999999999}", "the limit is"),
]
# The macros, as the manuals or the sources of their packages define them.
MACROS = [
    ("tableau", r"\gyoung(;1;2;<10>,:;3)", [[1, 2, 10], [3]]),
    ("tableau", r"\ShiftedTableau{ 1*2*4 [fill=red, thick]7, *{3}5, 6 }", T),
    ("tableau", r"\ShiftedTableau(0,-1)[french, box style={fill=red}]{1247,35,6}", T),
    ("tableau", r"\ShiftedTableau[skew={1}]{247,35}", "'skew' is not an option"),
    ("tableau", r"\ShiftedTableau[conjugate]{124,3}", "'conjugate' is not an option"),
    ("tableau", r"\ShiftedTableau[dotted rows=2]{124,3}", "not an option"),
    ("tableau", r"\ShiftedTableau{124*,3}", "not understood"),
    ("tableau", r"\gyoung(1247,:;35,::;6)", T),
    ("tableau", r"\gyoung(;1;2;4,:3)", "not understood"),  # a 3 with no box
    ("tableau", r"\gyoung(;1;;4,:;3)", "not understood"),  # an empty box
    ("tableau", r"\gyoung(_21;4)", "not understood"),  # a 1 in a wide box
    ("tableau", r"\young(1;24,:3)", "not understood"),
    ("tableau", r"\young(1<10>,:3)", [[1, 10], [3]]),
    ("tableau", r"\ytableaushort{124,:3}", "not understood"),
    ("tableau", r"\ytableaushort[x_]{124,\none3}", "not an option"),  # x_1 x_2 x_4
    ("tableau", r"\begin{ytableau}[1]2&3\end{ytableau}", "not an option"),  # 12 13
    ("tableau", r"\begin{ytableau}[*(red)\bf]2&3\end{ytableau}", [[2, 3]]),
    ("tableau", r"\ytableaushort{1247,\none35,\none\none6}*[*(red)]{2,1+2}", T),
    ("tableau", r"\ytableaushort{12,\none3}*{3,1+1}", "adds empty boxes"),
    ("tableau", r"\begin{Young}1&2&4&7\cr3&5\cr6\cr\end{Young}", T),
    ("tableau", r"\begin{array}{cc}1&\fbox{}\end{array}", "a box with no number"),
    ("tableau", r"\def\tableau{x} \young(1247,:35,::6) % \young(1)", T),
    ("tableau", r"\young(12) and \ytableaushort{1}", "a second tableau"),
    ("tableau", r"\yng(3,1)", "not a known"),
]
M = [[1, -3, 4], [5]]
PRIMED = [
    ("marked", r"\ShiftedTableau{1*{3'}4,5}", M),
    ("marked", r"\young(1{3^\prime}4,:5)", M),
    ("marked", r"\ytableaushort{13'4,\none5}", M),
    ("marked", r"\begin{array}{ccc}1&\circled{3}$^{\prime}$&4\\&5\end{array}", M),
    ("marked", "[['1', '3p', '4'], ['5']]", M),
    ("marked", "[[1, 5/2, 4], [5]]", M),
    ("marked", "[[1, 2.50000000000000, 4], [5]]", M),
    ("marked", "[[np.int64(1), np.int64(-3), np.int64(4)], [np.int64(5)]]", M),
    ("marked", "1e+00 -3e+00 4e+00\n0e+00 5e+00 0e+00", M),
    ("marked", "1,0;-3,0;4,0\n;5,0;", M),
    ("marked", '"1","3\'","4"\n"","5",""', M),
    ("marked", "sage: t.pp()\n 1  3' 4\n    5", M),
    ("marked", "1 3'* 4 / 5", M),
    ("marked", "[[12']]", [[-12]]),
    ("marked", "12'", "ambiguous"),
    ("marked", "1 3'' 4", "prime"),
    ("marked", "1 -3' 4", "prime"),
    ("marked", "1 2.25", "not a whole number"),
    ("marked", " .  2' 3", "skew"),
    ("marked", "+---+---+\n| . | 3'|\n+---+---+", "skew"),
    ("marked", r"\begin{array}{cc}\lr{ . }&\lr{ 3'}\end{array}", "skew"),
    ("marked", "a,b,c\ninf,-2,4\n,-3,", "'inf'"),
    ("word", "letter\nNaN\n1\n0", "'NaN'"),
    ("tableau", "[[1, '3p']]", "prime"),
    ("tableau", "[[1, 2.5]]", "not a whole number"),
    ("tableau", "[[1, -2]]", "not a whole number"),
]
CALLS = [
    ("tableau", "to_standard([[2, 3], [1]])", "'to_standard' is not a known"),
    ("tableau", "evacuate([[1, 2], [3]])", "'evacuate' is not a known"),
    ("tableau", "[[[1, 2]], [[3]]]", "nested wrongly"),
    ("tableau", "[[true, 2]]", "'true'"),
    ("tableau", "Tableau([[1]], check=False)", "'check=' is not an option"),
    ("shape", "ConjugatePartition([3, 2])", "not a known"),
    ("word", "Word(21031)", [2, 1, 0, 3, 1]),
    ("word", ",21031,,", [2, 1, 0, 3, 1]),
    ("permutation", "SignedPermutation((2, -1))", [2, -1]),
    ("permutation", "w = 312\n\\in B_3", [3, 1, 2]),
    ("permutation", r"3$\bar{4}$21", [3, -4, 2, 1]),
]
CASES = [*map(json.loads, LINES)] + [
    {"kind": kind, "text": text, "refuse" if isinstance(x, str) else "want": x}
    for kind, text, x in MORE + MACROS + PRIMED + CALLS
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"][:30])
def test_a_case(case):
    """A case gives `want`, or else an error or a warning that matches `refuse`."""
    try:
        value, messages = read(case["kind"], case["text"])
    except ValueError as error:
        assert "refuse" in case and re.search(case["refuse"], str(error))
    else:
        is_said = "refuse" in case and re.search(case["refuse"], "\n".join(messages))
        assert value == case.get("want") or is_said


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


@pytest.mark.parametrize("kind", READERS)
@settings(max_examples=1500)
@given(
    st.lists(st.sampled_from([*JUNK, *"1234", *"1234", " 0 ", ", ", " "]), max_size=9)
)
def test_no_digit_of_a_line_is_dropped(kind, pieces):
    """Only a name, an exponent, a label and zeros that pad may leave digits out."""
    text = "".join(pieces)
    try:
        value, _ = read(kind, text)
    except ValueError:
        return
    halves = kind == "marked" and "/2" in text  # SageMath's 3/2 is 2'
    if not halves and not re.search(r"=|\^|none *\[|\\\\ *\[|\*\(", text):
        found = sorted(re.findall("[1-9]", repr(value)))
        assert found == sorted(re.findall("[1-9]", text)), text
