"""The forms that the parse_ functions read, and those that they refuse."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bstlib as b
from reading import READERS

B = b.ShiftedTableau([[6, 3, 4, 1, 5, 9], [7, 8], [2]])
CSV = "6,3,4,1,5,9\n,7,8,,,\n,,2,,,\n"


@pytest.mark.parametrize(
    "text",
    [
        "6 3 4 1 5 9 / 7 8 / 2",
        "6,3,4,1,5,9/7,8/2",
        "634159/78/2",
        "6 3 4 1 5 9; 7 8; 2",
        "[6 3 4 1 5 9; 7 8; 2]",
        "6 3 4 1 5 9\n7 8\n2",
        "6 3 4 1 5 9\n\t7 8\n\t\t2\n",
        "    2\n  7 8\n6 3 4 1 5 9",
        "6 3 4 1 5 9\n. 7 8\n. . 2",
        "> 6 3 4 1 5 9\n>   7 8\n>     2",
        "B = [[6, 3, 4, 1, 5, 9], [7, 8], [2]]",
        "((6, 3, 4, 1, 5, 9), (7, 8), (2,))",
        "[[6,3,4,1,5,9],\n [null,7,8,null],\n [null,null,2]]",
        "sage: T = Tableau([[6, 3, 4, 1, 5, 9],\n....: [None, 7, 8], [None, None, 2]])",
        "[(6, 3, 4, 1, 5, 9), (7, 8), (2,)]",
        repr(B),
        CSV,
        CSV.replace(",", ";"),
        CSV.replace(",", "\t"),
        CSV.replace(",", ", "),
        "sep=;\n" + CSV.replace(",", ";"),
        "6,0;3,0;4,0;1,0;5,0;9,0\n;7,0;8,0\n;;2,0",
        '"6","3","4","1","5","9"\n"","7","8"\n"","","2"',
        ",,,\n,6.0,3.0,4.0,1.0,5.0,9.0\n,,,\n,,7.0,8.0\n,,,2.0\n,,,\n",
        ",,2\n,7,8\n6,3,4,1,5,9",
        "Tableau 1, of shape (6,2,1)\n\n" + CSV,
        "Exported 2026-01-05\nA,B,C,D,E,F\n" + CSV,
        "6.000e+00 3e0 4E+00 1 5 9\n7 8\n2",
        '// exported\n[["6", "3", "4", "1", "5", "9"], ["7", "8"], ["2"]]',
        "# from 3 June\n" + CSV,
        "| 6 | 3 | 4 | 1 | 5 | 9 |\n|---|---|\n|   | 7 | 8 |\n|  |  | 2 |",
        "6\xa03\u20094 1 5 9\r7 8\r2",
        "\\[\\ytableausetup{boxsize=1.4em}\nB = \\begin{ytableau}\n"
        "6 & 3 & 4 & 1 & 5 & 9 \\\\ % 5 & 6\n\\none & 7 & 8 & \\none & \\none \\\\\n"
        "\\none & \\none & 2 & \\none \\\\\n\\end{ytableau}\\, .\\]",
        r"\begin{ytableau}\none[4]&6&*(yellow)3"
        r"&*(red!20) 4&{1}&\mathbf{5}&\circled{9}\\"
        r"\none&\none[8]&*(yellow)7&8\\\none&\none&\none[\circled{1}]&2\end{ytableau}",
        r"6 & 3 & 4 & 1 & 5 & 9 \\ \none & 7 & 8 \\ \none & \none & 2",
    ],
)
@pytest.mark.filterwarnings("error")
def test_forms_of_a_tableau(text):
    assert b.parse_tableau(text) == B


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "cp1252",
        "latin-1",
    ],
)
def test_files_as_people_save_them(encoding, ending, tmp_path):
    path = tmp_path / "tableau.csv"
    text = "Tableau équilibré\n" + CSV.replace("7", "\xa07")
    path.write_bytes(text.replace("\n", ending).encode(encoding))
    assert b.parse_tableau(path) == B
    prime = "´" if encoding == "latin-1" else "’"
    text = f"Tableau marqué{ending}1;2{prime};4{ending};3{prime};{ending}"
    assert b.parse_marked_tableau(text.encode(encoding)).rows == ((1, -2, 4), (-3,))


@pytest.mark.parametrize(
    ("reader", "expected", "texts"),
    [
        (
            b.parse_shape,
            (6, 2, 1),
            [
                "6,2,1",
                "(6, 2, 1)",
                "6 2 1",
                "[6,2,1,0,0]",
                r"$\lambda = (6,2,1)$",
                "Shape\n6.0;2.0;1.0;;",
                "6\n2\n1",
                "StrictPartition((6, 2, 1))",
            ],
        ),
        (b.parse_shape, (7, 5, 3), ["Z(3,2)", " Z( 3, 2 )\n"]),
        (b.parse_shape, (21,), ["[21]", "(21,)", "21 0"]),
        (b.parse_shape, (2000,), ["2000"]),
        (b.parse_shape, (), ["()", "[]", "0"]),
        (
            b.parse_permutation,
            (4, 5, -1, -2, -3),
            [
                "4 5 -1 -2 -3",
                "4, 5, −1, –2, ‐3",
                "45-1-2-3",
                "[4,5,-1,-2,-3]",
                r"45\bar1\bar2\bar3",
                r"45\bar 1\bar 2\bar 3",
                r"4\,5\,\overline{1}\,\overline{2}\,\overline{3}",
                r"$w^{(3,2)} = 45\bar{1}\bar{2}\bar{3}\in W(B_5)$",
                r"45\overline{123}",
                r"45\Bar{1}{\bar2}\bar3",
                "451\u03042\u03043\u0304",
                "4 5 1\u0305 2\u0305 3\u0305",
            ],
        ),
        (b.parse_permutation, (1, -3, 4, 2), [r"1\bar342", "13\u030542"]),
        (
            b.parse_permutation,
            (-10, *range(1, 10)),
            [r"\bar{10} 1 2 3 4 5 6 7 8 9", "1\u03050\u0305 1 2 3 4 5 6 7 8 9"],
        ),
        (
            b.parse_word,
            (2, 1, 0),
            [
                "210",
                "2 1 0",
                "(2, 1, 0)",
                "s_2 s_1 s_0",
                "s_2s_1s_0",
                "s₂s₁s₀",
                "s2*s1*s0",
                r"\mathbf{a} = s_{2} \cdot s_{1} \cdot s_{0}",
                "2.0,1.0,0.0",
            ],
        ),
        (b.parse_word, (10,), ["[10]", "(10,)", "s_{10}"]),
        (b.parse_word, (8, 9, 10), ["8 9 10"]),
    ],
)
@pytest.mark.filterwarnings("error")
def test_forms_of_a_sequence(reader, expected, texts):
    assert {text: tuple(reader(text)) for text in texts} == dict.fromkeys(
        texts, expected
    )


@pytest.mark.parametrize(
    ("reader", "text", "message"),
    [
        (b.parse_tableau, " \n", "found no tableau"),
        (b.parse_tableau, "12", "write [[12]] for one cell"),
        (b.parse_tableau, "12345678910/11", "line 1: '12345678910' is ambiguous"),
        (b.parse_tableau, "1 2 3\n\n4 x", "line 3: 'x' is not a whole number"),
        (b.parse_tableau, "l 2 3\n4 5\n6", "line 1: 'l'"),
        (b.parse_tableau, "Rows: 1 2 3\n4 5\n6", "line 1: 'Rows:'"),
        (b.parse_tableau, "#DIV/0!,2,3\n,4,5\n,,6", "line 1: '#DIV"),
        (b.parse_tableau, "1.2E+03 2 / 3", "may have been rounded"),
        (b.parse_tableau, "1.25E+01 2 / 3", "'1.25E+01' is not a whole number"),
        (b.parse_tableau, "1 2.5 / 3", "'2.5'"),
        (b.parse_tableau, "1.000;2\n;3", "'1.000' is ambiguous; write 1 or 1000"),
        (b.parse_tableau, '"1,234",2\n,3', "'1,234'"),
        (b.parse_tableau, "1,,3\n,4", "line 1: '1' is followed by an empty cell"),
        (b.parse_tableau, "1,2,3\n,,5", "line 2: '5' does not start one cell right"),
        (b.parse_tableau, "1 2\n3 4", "line 2: '3 4' is a row of 2 next to a row of 2"),
        (b.parse_tableau, "[[1, 2],\n[3]", "line 1: '[' is never closed"),
        (b.parse_tableau, "[[1, 2], 3]", "nested wrongly"),
        (b.parse_tableau, "[[1,, 2]]", "has no entry before it"),
        (b.parse_tableau, "[[1+1]]", "'1+1'"),
        (
            b.parse_tableau,
            "\\begin{ytableau}\n1 & 2\\\\\n\\none & 3'\\end{ytableau}",
            'line 3: "3\'"',
        ),
        (
            b.parse_tableau,
            r"\begin{ytableau}*(yellow) & 2\end{ytableau}",
            "a box with no number",
        ),
        (
            b.parse_tableau,
            b.to_latex(B) * 2,
            "line 5: '\\\\begin{ytableau}' starts a second",
        ),
        (b.parse_tableau, b"PK\x03\x04", "save the sheet as CSV"),
        (b.parse_shape, "621", "write 6,2,1 for several rows, or [621] for one"),
        (b.parse_shape, "1,000", "without thousands separators"),
        (b.parse_shape, "6,,1", "an empty place"),
        (b.parse_shape, "3 3", "not a strict partition"),
        (b.parse_permutation, "10987654321", "is ambiguous"),
        (b.parse_permutation, "3 12", "position 1 holds 3"),
        (b.parse_permutation, "(1 2)(3 4)", "'(1 2)(3 4)' is in cycle notation"),
        (b.parse_word, "8910", "put spaces between the letters"),
        (b.parse_word, "010 121", "'010' is ambiguous"),
        (b.parse_word, "s_2 s_x\ns_1", "line 1: 's_x'"),
    ],
)
def test_errors_give_the_line_and_the_token(reader, text, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        reader(text)


def test_a_million_cells():
    rows = [[17] * part for part in b.trapezoid(1000, 0)]
    for text in b.to_text(rows), b.to_json(rows), b.to_text(rows).replace("17 ", "17,"):
        assert b.parse_tableau(text) == b.ShiftedTableau(rows)


@pytest.mark.parametrize("reader", READERS.values())
def test_limits_of_the_readers(reader):
    for text in "[" * 10**5 + "]" * 10**5, "1 " + "9" * 10**5, "1 " * (10**7 + 1):
        with pytest.raises(b.LimitError, match="the limit is"):
            reader(text)


PIECES = [
    *'0123456789 \t\n,;/|.-[](){}&$"=sZ\u0305²',
    "None",
    r"\\",
    r"\none",
    r"\bar",
    "s_",
    r"\begin{ytableau}",
    r"\end{ytableau}",
    "Title",
]


@pytest.mark.filterwarnings("ignore::bstlib.AmbiguityWarning")
@pytest.mark.parametrize("reader", READERS.values())
@settings(max_examples=500)
@given(
    st.text()
    | st.binary()
    | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
)
def test_any_text_gives_a_value_or_a_clear_error(reader, text):
    try:
        value = reader(text)
    except ValueError as error:
        ours = "line |not a s|found no|too many|the text is not|this is a zip"
        ours += "|a marked tableau has no" * (reader is b.parse_marked_tableau)
        assert re.match(ours, str(error)), error
    else:
        assert reader(repr(value)) == value
