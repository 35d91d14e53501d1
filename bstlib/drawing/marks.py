"""The marks that pictures are made of. One unit is a cell's side; y points down.

Names matter only in a figure that moves. That of a box or a line says what a reader
points at there, and that of a label or a ring says which it is from state to state.
"""

from collections.abc import Hashable
from typing import NamedTuple

Point = tuple[float, float]
Frame = tuple[float, float, float, float]  # left, top, width and height

# Of middling brightness, so that each shows on white and on near-black.
COLOURS = {
    "yellow": "E6B400",
    "blue": "3584E4",
    "red": "E0524A",
    "green": "26A269",
    "purple": "A565D6",
    "orange": "D97412",
    "teal": "14A3B0",
    "grey": "858585",
}
WIRE_COLOURS = [name for name in COLOURS if name not in ("yellow", "grey")]
FILL_OPACITY = 0.35
_WIDTHS = dict.fromkeys("₀₁₂₃₄₅₆₇₈₉ ,.:'′()ijlrt", 0.2) | dict.fromkeys(
    "+−=<>←→mw", 0.43
)


class Box(NamedTuple):
    """A rectangle around a centre. A border of width 0 is not drawn."""

    x: float
    y: float
    width: float = 1
    height: float = 1
    fill: str | None = None
    border: float = 1
    dashed: bool = False
    rounded: bool = False
    name: Hashable = None


class Line(NamedTuple):
    """A path through points. With no colour it takes that of the text."""

    points: tuple[Point, ...]
    colour: str | None = None
    weight: float = 1
    dashed: bool = False
    arrow: bool = False
    name: Hashable = None


class Formula(NamedTuple):
    """Mathematics, on one line of Unicode and in LaTeX."""

    text: str
    latex: str

    def __str__(self) -> str:
        return self.text


class Label(NamedTuple):
    """Text around a centre. If `flush`, its left end is the same in any font.

    It is plain text, unless it has the `latex` of a formula too.
    """

    x: float
    y: float
    text: str
    size: float = 1
    colour: str | None = None
    name: Hashable = None
    flush: bool = False
    latex: str | None = None

    @property
    def anchor(self) -> float:
        return self.x - self.flush * text_width(self.text, self.size) / 2


class Sign(NamedTuple):
    """The small shape that stands for a colour. A filled box gets its own unasked."""

    x: float
    y: float
    colour: str
    radius: float = 0.13


Mark = Box | Line | Label | Sign


def text_width(text: str, size: float = 1) -> float:
    """About how wide a label comes out."""
    return size * sum(_WIDTHS.get(letter, 0.31) for letter in text)


def bounds(marks: tuple[Mark, ...]) -> Frame:
    """A frame around the marks."""
    points: list[Point] = []
    for mark in marks:
        if isinstance(mark, Line):
            points += mark.points
            continue
        if isinstance(mark, Box):
            dx, dy = mark.width / 2, mark.height / 2
        elif isinstance(mark, Sign):
            dx = dy = mark.radius
        else:
            dx, dy = text_width(mark.text, mark.size) / 2, 0.3 * mark.size
        points += [(mark.x - dx, mark.y - dy), (mark.x + dx, mark.y + dy)]
    xs, ys = zip(*points, strict=True)
    margin = 0.1
    left, top = min(xs) - margin, min(ys) - margin
    return left, top, max(xs) + margin - left, max(ys) + margin - top
