"""Marks as SVG. Ink is `currentColor`, so a picture follows the page's theme."""

import math
import re
from collections.abc import Callable
from html import escape

from bstlib.drawing.marks import COLOURS, FILL_OPACITY, Box, Label, Line, Mark, bounds

PIXELS = 32
_DASHES = ' stroke-dasharray="4 3"'
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _px(length: float) -> str:
    return f"{length * PIXELS:.1f}".removesuffix(".0")


def _text(text: str) -> str:
    """Escaped, and in ASCII, so that the file is right in any encoding."""
    escaped = escape(_NOT_XML.sub("\ufffd", text))
    return escaped.encode("ascii", "xmlcharrefreplace").decode()


def _ink(colour: str | None) -> str:
    return f"#{COLOURS[colour]}" if colour else "currentColor"


def _box(box: Box) -> str:
    style = f' stroke-width="{box.border}"' if box.border != 1 else ""
    if box.fill:
        style += f' fill="{_ink(box.fill)}" fill-opacity="{FILL_OPACITY}"'
    if box.rounded:
        style += f' rx="{_px(box.height / 2)}"'
    return (
        f'<rect x="{_px(box.x - box.width / 2)}" y="{_px(box.y - box.height / 2)}" '
        f'width="{_px(box.width)}" height="{_px(box.height)}"'
        f"{style}{_DASHES if box.dashed else ''}/>"
    )


def _line(line: Line) -> str:
    points = " ".join(f"{_px(x)},{_px(y)}" for x, y in line.points)
    drawn = (
        f'<polyline points="{points}" stroke="{_ink(line.colour)}" '
        f'stroke-width="{line.weight}"{_DASHES if line.dashed else ""}/>'
    )
    if not line.arrow:
        return drawn
    (x0, y0), (x, y) = line.points[-2:]
    back = math.atan2(y0 - y, x0 - x)
    one, other = (
        (x + 0.2 * math.cos(back + turn), y + 0.2 * math.sin(back + turn))
        for turn in (-0.5, 0.5)
    )
    return drawn + _line(Line((one, (x, y), other), line.colour, line.weight))


def _label(label: Label) -> str:
    size = 16 * label.size
    baseline = label.y + 0.35 * size / PIXELS
    return (
        f'<text x="{_px(label.x)}" y="{_px(baseline)}" font-size="{size:g}" '
        f'fill="{_ink(label.colour)}" stroke="none">{_text(label.text)}</text>'
    )


_WRITERS: dict[type, Callable[..., str]] = {Box: _box, Line: _line, Label: _label}


def render_svg(marks: tuple[Mark, ...], alt: str, scale: float = 1) -> str:
    """A standalone SVG document, which can also be pasted into HTML."""
    frame = bounds(marks)
    width, height = (_px(scale * side) for side in frame[2:])
    box = " ".join(map(_px, frame))
    body = "".join(_WRITERS[type(mark)](mark) for mark in marks)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{_text(alt)}" '
        f'width="{width}" height="{height}" viewBox="{box}" '
        'style="max-width:100%;height:auto" fill="none" stroke="currentColor" '
        'stroke-linejoin="round" font-family="sans-serif" text-anchor="middle">'
        f"{body}</svg>"
    )
