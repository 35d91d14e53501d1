"""A user's labels: mathematics is set as mathematics, and strings stay text."""

import re
import subprocess
import sys
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest
import sympy

import bstlib as b
from book._ext.notebooks import BOOK, Page
from bstlib.drawing.marks import COLOURS
from typesetting import compiled, needs_latex

B = [[6, 3, 4, 2, 5, 9], [7, 8], [1]]
SVG = "{http://www.w3.org/2000/svg}"
q, t, n, x1 = sympy.symbols("q t n x1")
STRINGS = [r'<b a="1">&\undefined{$%#_^~', "*(red) x", "[1]", r"a\\b", "]", "μ ≤ |λ|"]
FORMULAS = [
    (b.Root(3, -2), "e₃+e₂", "e_{3}{+}e_{2}"),
    (b.Root(12, 1), "e₁₂−e₁", "e_{12}{-}e_{1}"),
    (-3, "−3", "-3"),
    (np.float64(0.25), "0.25", "0.25"),
    (Fraction(-11, 27), "−11/27", r"-\frac{11}{27}"),
    (2 * x1**2 + sympy.sqrt(2), "2x₁² + √2", r"2 x_{1}^{2} + \sqrt{2}"),
    (q**10 * t / 3, "q¹⁰t/3", r"\frac{q^{10} t}{3}"),
    (q**-2, "q⁻²", r"\frac{1}{q^{2}}"),
    (q ** (n + 1), "q^(n + 1)", "q^{n + 1}"),
    (3 * 2**n, "3·2^n", r"3 \cdot 2^{n}"),
    (sympy.Symbol("alpha_1"), "α₁", r"\alpha_{1}"),
    (sympy.binomial(n, 2), "C(n, 2)", r"{\binom{n}{2}}"),
    (sympy.factorial(n - 1), "(n − 1)!", r"\left(n - 1\right)!"),
    (sympy.Poly(q + 1), "q + 1", "q + 1"),
]


def svg_texts(picture):
    texts = ElementTree.fromstring(picture).iter(f"{SVG}text")
    return ["".join(x.itertext()).replace("\N{HAIR SPACE}", "") for x in texts]


def boxes(latex):
    body = re.search(r"(?s)begin{ytableau}\n(.*)\n\\end", latex)[1]
    return [line.split(" & ") for line in body.split(" \\\\\n")]


@pytest.mark.parametrize(("label", "text", "latex"), FORMULAS, ids=str)
def test_formulas(label, text, latex):
    labels = {(1, 0): label}
    assert svg_texts(b.to_svg(labels)) == [text]
    assert boxes(b.to_latex(labels)) == [[latex]]
    assert f"{{${latex}$}}" in b.draw_tableau(labels).tikz()


def test_strings_stay_text():
    rows = [STRINGS, ["e3-e1", "$x$"]]
    assert svg_texts(b.to_svg(rows)) == [*STRINGS, "e3-e1", "$x$"]
    assert "italic" not in b.to_svg(rows) and "italic" in b.to_svg([[q]])
    assert boxes(b.to_latex(rows))[1] == [r"\none", r"\mbox{e3-e1}", r"\mbox{\$x\$}"]
    assert svg_texts(b.to_svg([[sympy.Symbol("<b>&")]])) == ["<b>&"]


def test_the_roots_of_the_papers_figure_3():
    long_roots = {(4 - p, -p): b.Root(p, -p) for p in (1, 2, 3)}
    found = boxes(b.to_latex(b.shape_roots([7, 5, 3]) | long_roots))
    assert [re.sub("[{}]", "", " ".join(row)) for row in found] == [
        r"\none[2e_3] e_3+e_2 e_3+e_1 e_3 e_4+e_3 e_5+e_3 e_3-e_1 e_3-e_2",
        r"\none \none[2e_2] e_2+e_1 e_2 e_4+e_2 e_5+e_2 e_2-e_1",
        r"\none \none \none[2e_1] e_1 e_4+e_1 e_5+e_1",
    ]


@pytest.mark.filterwarnings("error::bstlib.AmbiguityWarning")
def test_only_the_extra_cells_of_a_whole_shape_are_set_apart():
    extended = b.extended_filling(B)
    assert b.to_svg(extended).count("dasharray") == 3
    assert b.parse_tableau(b.to_latex(extended)) == b.ShiftedTableau(B)
    for other in b.doubled_filling(B), {(1, -1): "a"}, {(1, -2): "a", (2, 5): "b"}:
        assert "dasharray" not in b.to_svg(other)
        assert r"\none[" not in b.to_latex(other)


def test_cells_keep_their_places():
    labels = {(3, 1): "c", (1, 0): "a", (1, 2): ""}
    assert boxes(b.to_latex(labels)) == [
        [r"\mbox{a}", r"\none", "{}"],
        [r"\none"],
        [r"\none", r"\mbox{c}"],
    ]
    assert b.to_text(labels) == "a     .\n\n   c"


def test_labels_are_marked_as_a_tableau_is():
    def colours(svg):
        rects = ElementTree.fromstring(svg).iter(f"{SVG}rect")
        return {(x.get("x"), x.get("y")): x.get("fill") for x in rects}

    for cell in b.cells([6, 2, 1]):
        marks = {"hook": cell, "highlight": [(2, 0)]}
        texts = ([str(x) for x in row] for row in B)
        assert colours(b.to_svg(texts, **marks)) == colours(b.to_svg(B, **marks))


@pytest.mark.parametrize("write", [b.draw_tableau, b.to_latex, b.to_svg, b.to_text])
@pytest.mark.parametrize(
    ("labels", "options", "message"),
    [
        ({(1, 0): (1, 2)}, {}, r"label of cell \(1, 0\) is the tuple"),
        ([[1, 2, 3], [None, 4]], {}, '"" for no label'),
        ([["a"], ["b", "c"]], {}, "lengths of the rows are not a strict"),
        ({1: "a"}, {}, "a cell must be a list or tuple"),
        ({(1, 2, 3): "a"}, {}, "a cell is a pair"),
        ({(1, 0): "a", (10**9, 0): "b"}, {}, "the limit is 50,000"),
        ({(1, 5): "a"}, {"hook": (1, 5)}, "every cell of a shifted shape"),
        ([["a"]], {"hook": (1, 1)}, "outside the shape"),
        ([["a"]], {"highlight": [(1, 1)]}, r"\(1, 1\) is to be highlighted"),
        ([[1, -2], [3]], {}, "at least 0. For primes"),
        ((4, 2), {}, "For the empty boxes of a shape"),
        (B, {"highlight": (1, 0)}, "takes a list of cells"),
        (b.draw_wiring([0]), {}, "methods svg and tikz"),
    ],
)
def test_bad_labels(write, labels, options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        write(labels, **options)


def test_an_interval_has_its_brackets():
    assert svg_texts(b.to_svg([[sympy.Interval.Ropen(6, n - 5)]])) == ["[6, n − 5)"]


@pytest.mark.parametrize("rows", [[[1, 2, 3]], [[q, t, n]]])
def test_a_dictionary_chooses_the_colours(rows):
    def colours(highlight):
        return re.findall(r"\*\((\w+)!", b.to_latex(rows, highlight=highlight))

    assert colours({(1, 0): "red", (1, 2): "grey"}) == ["red", "gray"]
    assert colours({(1, 0): 7}) == ["blue"]
    with pytest.warns(b.AmbiguityWarning, match="took blue for 'pink'; there are"):
        assert colours({(1, 0): "pink"}) == ["blue"]


def test_crossings_can_have_their_times():
    """The roots are those of Example 2.8."""
    texts = svg_texts(b.draw_wiring([2, 1, 0], times=True).svg())
    assert texts[-3:] == ["time 1: e₃−e₂", "time 2: e₃−e₁", "time 3: e₃"]


def test_picked_wires():
    def weights(picture):
        lines = ElementTree.fromstring(picture.svg()).iter(f"{SVG}polyline")
        return [(x.get("stroke"), float(x.get("stroke-width"))) for x in lines]

    *others, first, second = weights(b.draw_wiring([1, 0, 2], highlight=[3, -2]))
    assert len(others) == 4 and len({*others, first, second}) == 3
    assert first[1] == second[1] > others[0][1]
    assert len(weights(b.draw_wiring([1, 0, 2], highlight={0}))) == 7
    assert weights(b.draw_wiring([1, 0, 2], highlight={3: "red"}))[-1] == second
    with pytest.raises(ValueError, match="no wire 4; this word has -3 to 3"):
        b.draw_wiring([1, 0, 2], highlight=[4])


@needs_latex
def test_labels_compile(tmp_path):
    mixed = [STRINGS, [x for x, _, _ in FORMULAS[:5]], [x for x, _, _ in FORMULAS[-4:]]]
    extra = {(1, -1): "]", (1, 0): sympy.Interval(0, 1), (1, 1): sympy.binomial(n, 2)}
    every_colour = {(1, j): colour for j, colour in enumerate(COLOURS)}
    pieces = [b.to_latex({}), b.to_latex(every_colour, highlight=every_colour)]
    for labels in mixed, extra, [["", ""], [""]]:
        for marks in {}, {"hook": (1, 0)}:
            pieces += (
                b.to_latex(labels, **marks),
                b.draw_tableau(labels, **marks).tikz(),
            )
    compiled(pieces, tmp_path)


@needs_latex
def test_a_box_holds_its_label(tmp_path):
    """LaTeX measures each label, and the box that we ask for."""
    words = ["yes", "WWWW", "mmm", "BALANCED", "a rather long label", "100%", 1234567]
    pieces = []
    for label in [*words, *STRINGS, *(x for x, _, _ in FORMULAS), 1 + q + q**2 + q**3]:
        latex = b.to_latex({(1, 0): label})
        size = re.findall(r"boxsize=([\d.]+em)", latex) or ["1.5em"]
        room = rf"\the\dimexpr{size[0]}-\wd0\relax"
        pieces.append(rf"\sbox0{{${boxes(latex)[0][0]}$}}\typeout{{room {room}}}")
    rooms = re.findall(r"room (\S+)pt", compiled(pieces, tmp_path))
    assert len(rooms) == len(pieces)
    assert [x for x, room in zip(pieces, rooms, strict=True) if float(room) < 1] == []


@needs_latex
def test_the_recipe_of_the_formats_page_makes_an_article(tmp_path):
    (recipe,) = re.findall(
        r"(?ms)^```python\n(.*?)^```", Page(BOOK, "reference/formats").text
    )
    assert len([line for line in recipe.splitlines() if line]) <= 10
    subprocess.run([sys.executable, "-c", recipe], cwd=tmp_path, check=True)
    assert (tmp_path / "article.pdf").read_bytes().startswith(b"%PDF")
    assert "Overfull" not in (tmp_path / "article.log").read_text("latin-1")
