"""Pictures and captioned figures, as Jupyter and the book show them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from bstlib.drawing.marks import Label, Mark, bounds
from bstlib.drawing.svg import prose_html, render_svg
from bstlib.drawing.tikz import prose_latex, render_tikz

_ROOMY = 1.25  # a figure on a page is larger than a picture saved to a file
_PAGE, _GAP = 23.5, 0.85  # the width of a page and the gap between pictures, in cells


@dataclass(frozen=True, repr=False, eq=False)
class Picture:
    """A drawing. It shows itself in Jupyter, and can be saved as SVG or TikZ.

    The `draw_` functions make pictures; `alt` describes one in words.

    >>> picture = draw_tableau([[1, 2], [3]])
    >>> picture.svg().startswith("<svg"), picture.tikz().endswith("{tikzpicture}")
    (True, True)
    """

    _marks: tuple[Mark, ...]
    alt: str
    _advice = "; a picture writes itself, with its methods svg and tikz"

    def svg(self) -> str:
        """A standalone SVG document."""
        return render_svg(self._marks, self.alt)

    def tikz(self) -> str:
        """A ``tikzpicture`` environment for LaTeX."""
        return render_tikz(self._marks)

    def _drawn(self) -> tuple[object, ...]:
        """Without the hints to a renderer, which a picture in an old pickle lacks."""
        hints = "name", "flush"
        return self.alt, *(
            tuple(v for k, v in zip(x._fields, x, strict=True) if k not in hints)
            for x in self._marks
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Picture) and self._drawn() == other._drawn()

    def __hash__(self) -> int:
        return hash(self._drawn())

    def __repr__(self) -> str:
        return f"<Picture: {self.alt}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return Figure(self)._repr_mimebundle_()


def overlaid(picture: Picture, *marks: Mark, alt: str = "") -> Picture:
    """The picture with more marks on top, and more words in its description."""
    return Picture((*picture._marks, *marks), f"{picture.alt} {alt}".strip())


def titled(title: str, picture: Picture) -> Picture:
    """The picture with a line of text above it."""
    left, top, width, _ = bounds(picture._marks)
    label = Label(left + width / 2, top - 0.35, title, size=0.9)
    return Picture((*picture._marks, label), f"{title}: {picture.alt}")


def scale_for(widths: Sequence[float]) -> float:
    """Roomy, unless shrinking a little puts all the pictures on one line."""
    fitting = (_PAGE - _GAP * (len(widths) - 1)) / (sum(widths) or 1)
    return int(100 * fitting) / 100 if 0.93 < fitting < _ROOMY else _ROOMY


def html_row(items: Iterable[str]) -> str:
    """Side by side, and wrapping. The style is inline, since Jupyter has no other."""
    style = "display:flex;flex-wrap:wrap;gap:20px 26px;justify-content:center"
    return f'<div style="{style};align-items:flex-start">{"".join(items)}</div>'


def latex_row(items: Iterable[str]) -> str:
    return "\\hspace{1.5em plus 1em}\n".join(items)


class Figure:
    """Pictures side by side, wrapping on a narrow screen, above a caption."""

    def __init__(self, *pictures: Picture, caption: str = "") -> None:
        self.pictures, self.caption = pictures, caption

    def __repr__(self) -> str:
        return self.caption or " ".join(picture.alt for picture in self.pictures)

    def _html_body(self) -> str:
        scale = scale_for([bounds(picture._marks)[2] for picture in self.pictures])
        return html_row(render_svg(p._marks, p.alt, scale) for p in self.pictures)

    def _latex_body(self) -> str:
        return latex_row(picture.tikz() for picture in self.pictures)

    def _printed_caption(self) -> str:
        return self.caption

    def html(self) -> str:
        caption = f"<figcaption>{prose_html(self.caption)}</figcaption>"
        return (
            f'<figure class="bstlib" style="margin:1em 0 0">{self._html_body()}'
            f"{caption if self.caption else ''}</figure>"
        )

    def latex(self) -> str:
        number = r"\refstepcounter{figure}\textbf{Figure~\thefigure.}"
        text = rf"\small{number} {prose_latex(self._printed_caption())}"
        centred = (
            r"\leftskip=0pt plus1fil\rightskip=0pt plus-1fil\parfillskip=0pt plus2fil"
        )
        box = rf"\parbox{{0.88\linewidth}}{{{centred}{text}}}"
        caption = rf"\par\nopagebreak\medskip{box}\medskip"
        roomy = (
            r"\tikzset{every picture/.style={scale=1.15,transform shape,font=\small}}"
        )
        return (
            f"\\begin{{center}}{roomy}\\lineskip=1em\\interlinepenalty=9000\n"
            f"{self._latex_body()}\n{caption if self.caption else ''}\\end{{center}}"
        )

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return {"text/html": self.html(), "text/latex": self.latex()}


def pretty_as_str(value: object, printer: Any, cycle: bool) -> None:
    """As `_repr_pretty_`, makes IPython show the abridged `str`, not the `repr`."""
    printer.text(str(value))
