"""Arrange the prose of a page: its examples, solutions and punctuation."""

import re
from collections.abc import Callable

from docutils import nodes
from sphinx.application import Sphinx

from book._ext.pages.code_cells import is_doctest
from book._ext.pages.folds import fold_away, has_class, label_of

_TIED = re.compile(r" (?=∎$)|(?:(?<=Case)|(?<=Chapter))\s(?=\d)|(?<=\d)\s(?=[mµn]?s\b)")


def _following(
    node: nodes.Element, stop: Callable[[nodes.Node], bool]
) -> list[nodes.Node]:
    """The siblings after a node, up to the first that `stop` accepts."""
    rest = node.parent.children[node.parent.index(node) + 1 :]
    return rest[: next((k for k, x in enumerate(rest) if stop(x)), len(rest))]


def _keep_punctuation_with(formula: nodes.math) -> None:
    """A browser would break a line between a formula and the comma after it."""
    parent = formula.parent
    place = parent.index(formula)
    after = parent[place + 1] if place + 1 < len(parent) else None
    if isinstance(after, nodes.Text) and after[:1] in tuple(",.;:)"):
        joined = nodes.inline("", "", formula, nodes.Text(after[0]), classes=["joined"])
        parent[place : place + 2] = [joined, nodes.Text(after[1:])]


def _gather_example(box: nodes.Element) -> None:
    """An example runs on to its doctest, so that it can hold computed figures."""
    content = _following(box, is_doctest)
    content.append(box.parent[box.parent.index(box) + len(content) + 1])
    for node in content:
        box.parent.remove(node)
    box[-1:-1] = content  # above the footer


def _fold_solution(start: nodes.Element) -> None:
    content = [start, *_following(start, lambda x: label_of(x).startswith("Exercise"))]
    start.remove(next(start.findall(nodes.strong)))
    fold_away(content, "Solution", "solution")


def arrange(app: Sphinx, doctree: nodes.document) -> None:
    for formula in list(doctree.findall(nodes.math)):
        _keep_punctuation_with(formula)
    for text in list(filter(_TIED.search, doctree.findall(nodes.Text))):
        if not isinstance(
            text.parent, nodes.FixedTextElement | nodes.literal | nodes.math
        ):
            text.parent.replace(text, nodes.Text(_TIED.sub("\N{NO-BREAK SPACE}", text)))
    for box in list(doctree.findall(nodes.admonition)):
        if has_class(box, "example"):
            _gather_example(box)
    for paragraph in list(doctree.findall(nodes.paragraph)):
        if label_of(paragraph) == "Solution.":
            _fold_solution(paragraph)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-read", arrange, priority=401)  # after the cells
    return {"parallel_read_safe": True}
