"""Text in a picture stays text."""

from xml.etree import ElementTree

from hypothesis import given
from hypothesis import strategies as st

from bstlib.drawing.diagrams import diagram
from bstlib.drawing.pictures import Figure

SVG = "{http://www.w3.org/2000/svg}"


MARKUP = r'<b a="1">&\undefined{$%#_^~'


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
