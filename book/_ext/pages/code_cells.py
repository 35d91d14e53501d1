"""Arrange the cells of a page: definitions in view, and plumbing folded."""

import re
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

from book._ext.notebooks import BOOK, DOCTEST, Page, page_named
from book._ext.pages.folds import Fold, fold_away, has_class, label_of
from bstlib.support.checks import Disagreement
from bstlib.support.examples import example_verdict

_logger = logging.getLogger(__name__)
_DOCSTRING = re.compile(r'(?ms)^( +r?""".*?)\n\n.*?"""$')


def is_doctest(node: nodes.Node) -> bool:
    return isinstance(node, nodes.literal_block) and "testnodetype" in node


def short_docstrings(source: str) -> str:
    """The code with each docstring cut to its summary. The API page has the rest."""

    def cut(match: re.Match[str]) -> str:
        return match[1] + '"""'

    pieces = re.split(r'(?m)(^ +r?""".*"""$)', source)  # these are short already
    pieces[::2] = [_DOCSTRING.sub(cut, piece) for piece in pieces[::2]]
    return "".join(pieces)


def _mark_talk_of_code(doctree: nodes.document) -> None:
    """A paragraph that names code is about code, and hides with it."""
    for paragraph in doctree.findall(nodes.paragraph):
        top_level = isinstance(paragraph.parent, nodes.section)
        if top_level and not label_of(paragraph) and paragraph.next_node(nodes.literal):
            paragraph["classes"].append("code-talk")


def _fold_code(content: list[nodes.Node], title: str) -> None:
    fold_away(content, f"Code: {title}", "code")


def _source_fold(source: nodes.Node) -> Fold:
    return Fold("", source, title="code", classes=["code", "source"])


def _arrange_cell(cell: nodes.container) -> None:
    source = cell.children[0]
    title = cell["cell_metadata"].get("fold")
    if title and has_class(cell, "tag_figure"):
        fold_away([cell], title)
    elif title:
        before = cell.previous_sibling()
        talk = [before] if before and has_class(before, "code-talk") else []
        _fold_code([*talk, cell], title)
    elif has_class(cell, "tag_export"):
        for block in source.findall(nodes.literal_block):
            block.rawsource = short_docstrings(block.astext())
            block[:] = [nodes.Text(block.rawsource)]
    if has_class(cell, "tag_figure", "tag_check"):
        cell.remove(source)
        cell += _source_fold(source)
    if has_class(cell, "tag_check"):
        for stream in list(cell.findall(lambda node: has_class(node, "stream"))):
            lines = stream.astext().splitlines()
            verdicts = [nodes.paragraph("", x, classes=["verdict"]) for x in lines]
            stream.parent.replace(stream, verdicts)


def _report_errors(doctree: nodes.document, page: Page) -> None:
    """Say which cell stopped the page, in IPython's words and without Jupyter's."""
    for error in doctree.findall(lambda node: has_class(node, "traceback")):
        assert isinstance(error, nodes.Element)
        error["language"] = "none"  # the verdict of a check is no traceback
        source = error.parent.parent.children[0].astext()
        place = page.docname, page.line_of(source)
        _logger.warning("This cell fails.\n%s", error.astext(), location=place)


def arrange(app: Sphinx, doctree: nodes.document) -> None:
    _report_errors(doctree, Page(BOOK, app.env.docname))
    _mark_talk_of_code(doctree)
    for cell in list(doctree.findall(nodes.container)):
        if cell.get("nb_element") == "cell_code":
            _arrange_cell(cell)


def verdict_on(example: str, page: Page) -> str:
    """Run an example. If it fails, so does the build, with one line that says why."""
    try:
        return example_verdict(example)
    except (Disagreement, ValueError) as failure:
        _logger.warning("%s", failure, location=page.docname)
        return f"✗ {failure}"


def arrange_examples(app: Sphinx, doctree: nodes.document) -> None:
    """An example shows its verdict, as a check does, and folds its lines."""
    page = Page(BOOK, app.env.docname)
    for block in list(doctree.findall(is_doctest)):
        if not page.traits.live:
            if page.is_numbered:
                _fold_code([block], "These values, as a test of the package")
            continue
        assert isinstance(block, nodes.Element)
        said = verdict_on(block.astext(), page)
        verdict = nodes.paragraph("", said, classes=["verdict"])
        cell = nodes.container(classes=["cell", "tag_example"])
        block.parent.replace(block, cell)
        source = nodes.container("", block, classes=["cell_input"])
        cell += nodes.container("", verdict, classes=["cell_output"])
        cell += _source_fold(source)


def tell_the_layout(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], *_: object
) -> None:
    """The chapters, and printed pages with code, can be read with the code hidden."""
    if page := page_named(pagename):
        has_code = bool(page.code() or DOCTEST.search(page.text))
        context["code_switch"] = page.is_numbered or (page.traits.printed and has_code)
        context["code_cannot_run"] = page.is_numbered and not page.traits.live


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-read", arrange, priority=400)
    app.connect("doctree-read", arrange_examples, priority=402)  # once gathered
    app.connect("html-page-context", tell_the_layout)
    return {"parallel_read_safe": True}
