"""Show a colour's cue beside its word in the prose, as the captions do."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator
from sphinx.writers.latex import LaTeXTranslator

from book._ext.pages.mentions import replace_in_prose
from bstlib.drawing.cues import COLOUR_WORD
from bstlib.drawing.svg import prose_html
from bstlib.drawing.tikz import prose_latex


class ColourWord(nodes.Inline, nodes.TextElement):
    pass


def _as_html(writer: HTML5Translator, word: ColourWord) -> None:
    writer.body.append(prose_html(word.astext()))
    raise nodes.SkipNode


def _as_latex(writer: LaTeXTranslator, word: ColourWord) -> None:
    writer.body.append(prose_latex(word.astext()))
    raise nodes.SkipNode


def mark_colours(app: Sphinx, doctree: nodes.document) -> None:
    replace_in_prose(doctree, COLOUR_WORD, lambda match, _: ColourWord("", match[0]))


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_node(ColourWord, html=(_as_html, None), latex=(_as_latex, None))
    app.connect("doctree-read", mark_colours, priority=501)  # after the links
    return {"parallel_read_safe": True}
