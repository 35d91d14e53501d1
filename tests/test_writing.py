"""What is written reads back, compiles, and keeps text as text."""

import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bstlib as b
import strategies
from bstlib.drawing.diagrams import diagram
from bstlib.drawing.pictures import Figure

B = b.ShiftedTableau([[6, 3, 4, 2, 5, 9], [7, 8], [1]])
SVG = "{http://www.w3.org/2000/svg}"
MARKUP = r'<b a="1">&\undefined{$%#_^~'


@given(strategies.fillings())
def test_tableaux_read_back(tableau):
    for write in b.to_text, b.to_json, b.to_latex, str, repr:
        assert b.parse_tableau(write(tableau)) == tableau
    for cell in b.cells(tableau.shape):
        for write in b.to_text, b.to_latex:
            assert b.parse_tableau(write(tableau, hook=cell)) == tableau


@given(strategies.shapes(1000, 4), strategies.reduced_words(largest_rank=30))
def test_sequences_read_back(shape, word):
    assert b.parse_shape(str(shape)) == shape
    assert b.parse_word(str(word)) == word
    if w := b.word_product(word):
        assert b.parse_permutation(str(w)) == b.parse_permutation(w._repr_latex_()) == w


def test_the_stored_json_form_is_fixed():
    stored = "[[6, 3, 4, 2, 5, 9], [7, 8], [1]]"
    assert b.to_json(B) == stored and b.parse_tableau(stored) == B


def test_svg_shades_the_extended_hook():
    root = ElementTree.fromstring(b.to_svg(B, hook=(1, -1)))
    boxes, texts = root.findall(f"{SVG}rect"), root.findall(f"{SVG}text")
    shaded = [t.text for box, t in zip(boxes, texts, strict=True) if box.get("fill")]
    assert sorted(shaded) == sorted("95243711")  # Example 2.5


@given(st.text(min_size=1) | st.just(MARKUP))
def test_text_in_a_figure_stays_text(text):
    figure = Figure(diagram({(1, 1): text}, text), caption=MARKUP)
    tags = [node.tag for node in ElementTree.fromstring(figure.html()).iter()]
    assert tags == [
        "figure",
        "div",
        f"{SVG}svg",
        f"{SVG}rect",
        f"{SVG}text",
        "figcaption",
    ]


def has_ytableau():
    return shutil.which("pdflatex") and not subprocess.call(
        ["kpsewhich", "ytableau.sty"]
    )


@pytest.mark.skipif(not has_ytableau(), reason="needs LaTeX with ytableau")
def test_latex_compiles(tmp_path):
    pieces = [
        b.to_latex([]),
        b.to_latex(B, hook=(1, -1), highlight=[(2, 0)]),
        b.draw_wiring([2, 1, 0, 3, 1]).tikz(),
        diagram({(1, 1): MARKUP}, "").tikz(),
    ]
    (tmp_path / "t.tex").write_text(
        r"\documentclass{article}\usepackage{ytableau,tikz}\begin{document}"
        + "\n\n".join(pieces)
        + r"\end{document}"
    )
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "t.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


@given(strategies.reduced_words())
def test_conversion_to_sage(word):
    """Multiply out as Sage does: generator n negates n, and each acts on values."""
    w = b.word_product(word)
    n, values = len(w), list(range(1, len(w) + 1))
    for a in b.word_to_sage(word, n):
        images = {n: -n} if a == n else {a: a + 1, a + 1: a}
        values = [images.get(x, x) if x > 0 else -images.get(-x, -x) for x in values]
    assert b.permutation_to_sage(w) == values
    assert b.permutation_from_sage(values) == list(w)
    assert b.word_from_sage(b.word_to_sage(word, n), n) == list(word)
