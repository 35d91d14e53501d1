"""Fit the notebooks to paper: real figures, and none of the folded code."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from bstlib.notation.tikz import UNICODE_TO_LATEX

PREAMBLE = "\n".join(
    [
        r"\usepackage{tikz}",
        r"\setcounter{secnumdepth}{0}",
        r"\setcounter{tocdepth}{1}",
        r"\emergencystretch=3em",
        *(
            rf"\DeclareUnicodeCharacter{{{ord(sign):04X}}}{{{latex}}}"
            for sign, latex in UNICODE_TO_LATEX.items()
        ),
    ]
)


def _has_class(node: nodes.Node, *names: str) -> bool:
    return isinstance(node, nodes.Element) and any(n in node["classes"] for n in names)


class ForPaper(SphinxPostTransform):
    default_priority = 200
    formats = ("latex",)

    def run(self, **_: object) -> None:
        for block in list(self.document.findall(nodes.math_block)):
            if r"\begin{tikzpicture}" in block.astext():  # myst-nb takes it for maths
                block.replace_self(
                    nodes.raw("", f"\n{block.astext()}\n", format="latex")
                )
        for cell in list(self.document.findall(nodes.container)):
            folded = _has_class(cell, "tag_hide-input", "tag_hide-cell")
            if folded and not _has_class(cell, "tag_solution"):
                for part in list(cell.findall(nodes.container)):
                    if _has_class(part, "cell_input"):
                        part.parent.remove(part)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_post_transform(ForPaper)
    return {"parallel_read_safe": True}
