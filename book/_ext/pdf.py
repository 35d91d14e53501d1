"""Fit the notebooks to paper: real figures, and none of the folded code."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from bstlib.notation.marks import COLOURS
from bstlib.notation.tikz import UNICODE_TO_LATEX

PREAMBLE = "\n".join(
    [
        r"\usepackage{tikz}",
        r"\usepackage{needspace}",
        r"\setcounter{tocdepth}{1}",
        r"\emergencystretch=3em",
        r"\setlength{\tymin}{100pt}",  # or tables squeeze their columns of code
        # The bibliography follows its own page's heading, so it needs no chapter.
        r"\renewenvironment{sphinxthebibliography}[1]",
        r"  {\def\chapter##1##2{}\begin{thebibliography}{#1}}{\end{thebibliography}}",
        *(
            rf"\DeclareUnicodeCharacter{{{ord(sign):04X}}}{{{latex}}}"
            for sign, latex in UNICODE_TO_LATEX.items()
        ),
    ]
)


_EDGES = {"tag_export": "blue", "tag_check": "green"}


def _latex(source: str) -> nodes.raw:
    return nodes.raw("", f"\n{source}\n", format="latex")


def _has_class(node: nodes.Node, *names: str) -> bool:
    return isinstance(node, nodes.Element) and any(n in node["classes"] for n in names)


class ForPaper(SphinxPostTransform):
    default_priority = 200
    formats = ("latex",)

    def run(self, **_: object) -> None:
        for block in list(self.document.findall(nodes.math_block)):
            if r"\begin{tikzpicture}" in block.astext():  # myst-nb takes it for maths
                block.replace_self(_latex(block.astext()))
        for box in list(self.document.findall(nodes.admonition)):
            box.parent.insert(
                box.parent.index(box), _latex(r"\Needspace{7\baselineskip}")
            )
        for cell in list(self.document.findall(nodes.container)):
            folded = _has_class(cell, "tag_hide-input", "tag_hide-cell")
            for tag, colour in _EDGES.items():
                if _has_class(cell, tag) and not folded:
                    edge = f"pre_border-TeXcolor={{HTML}}{{{COLOURS[colour]}}}"
                    setup = rf"\sphinxsetup{{pre_border-left-width=2pt,{edge}}}"
                    cell.insert(0, _latex(rf"\begingroup{setup}"))
                    cell.append(_latex(r"\endgroup"))
            if folded and not _has_class(cell, "tag_solution"):
                for part in list(cell.findall(nodes.container)):
                    if _has_class(part, "cell_input"):
                        part.parent.remove(part)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_post_transform(ForPaper)
    return {"parallel_read_safe": True}
