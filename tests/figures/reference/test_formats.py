"""What is written reads back, compiles, and keeps text as text."""

import re
from itertools import permutations
from xml.etree import ElementTree

import pytest
from hypothesis import given

import bstlib as b
import strategies
from bstlib.drawing.diagrams import diagram
from typesetting import compiled, needs_latex

B = b.ShiftedTableau([[6, 3, 4, 2, 5, 9], [7, 8], [1]])
SVG = "{http://www.w3.org/2000/svg}"
MARKUP = r'<b a="1">&\undefined{$%#_^~'

pytestmark = pytest.mark.filterwarnings("error::bstlib.AmbiguityWarning")


@given(strategies.fillings())
def test_tableaux_read_back(tableau):
    for write in b.to_text, b.to_json, b.to_latex, str, repr:
        assert b.parse_tableau(write(tableau)) == tableau
    for cell in b.cells(tableau.shape):
        for write in b.to_text, b.to_latex:
            assert b.parse_tableau(write(tableau, hook=cell)) == tableau


@pytest.mark.parametrize("entries", [(-1, 10, 2, 3), (1, 100, -2, 3), (7, 7, -1000, 1)])
def test_columns_of_primes_and_stars_are_no_wide_gaps(entries):
    for *row, last in permutations(entries):
        tableau = b.MarkedTableau([row, [last]])
        for cell in None, *b.cells(tableau.shape):
            for write in b.to_text, b.to_latex:
                assert b.parse_marked_tableau(write(tableau, hook=cell)) == tableau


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


def test_labellings_are_written_or_told_where_to_go():
    """The word 0 1 makes e1 and e2+e1. In type A, the word 2 fills cell (2, 2)."""
    dot = r"\none[\cdot]"
    for labelling, draw, rows in [
        (
            b.word_to_labelling([0, 1]),
            b.draw_labelling,
            [rf"2 & {dot} & {dot} \\", r"\none & 1"],
        ),
        (
            b.type_a.word_to_labelling([2]),
            b.type_a.draw_labelling,
            [rf"{dot} & {dot} \\", f"{dot} & 1"],
        ),
    ]:
        assert b.to_latex(labelling).splitlines()[1:-1] == rows
        assert b.to_svg(labelling) == draw(labelling).svg()
        for write in b.to_json, b.to_text, b.draw_tableau, b.type_a.to_latex:
            with pytest.raises(TypeError, match=r"draw_labelling.*labelling_to_word"):
                write(labelling)
        with pytest.raises(ValueError, match="not for labellings"):
            b.to_svg(labelling, hook=(1, 1))


@pytest.mark.parametrize(
    ("entry", "size"), [(999, None), (-999, "2.5em"), (1000, "2.5em"), (10**5, "3.5em")]
)
def test_latex_boxes_fit_the_widest_entry(entry, size):
    """A digit is half an em wide."""
    t = b.MarkedTableau([[1, entry], [2]])
    sizes = re.findall("boxsize=(.*)}", b.to_latex(t))
    assert sizes == ([size, "normal"] if size else [])
    assert b.parse_marked_tableau(b.to_latex(t)) == t


@needs_latex
def test_latex_compiles(tmp_path):
    pieces = [
        b.to_latex([]),
        f"${b.to_latex([[1000, 123456], [7]])}$",
        b.to_latex(B, hook=(1, -1), highlight=[(2, 0)]),
        b.to_latex(b.word_to_labelling([2, 1, 0, 3, 1])),
        b.to_latex(b.type_a.word_to_labelling([3, 2, 3, 1, 4, 3])),
        *(f"${T._latex_()}$" for T in (B, b.MarkedTableau([[-1, 10], [2]]))),
        f"${b.ShiftedTableau([])._latex_()}$",
        b.draw_wiring([2, 1, 0, 3, 1]).tikz(),
        diagram({(1, 1): MARKUP}, "").tikz(),
    ]
    compiled(pieces, tmp_path, "ytableau,tikz")
