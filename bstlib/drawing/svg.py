"""Marks as SVG. Ink is `currentColor`, so a picture follows the page's theme."""

import math
import re
from collections.abc import Callable, Iterable
from html import escape

from bstlib.drawing.cues import SWATCHES, cues_of, outline, with_swatches
from bstlib.drawing.marks import (
    COLOURS,
    FILL_OPACITY,
    Box,
    Frame,
    Label,
    Line,
    Mark,
    Point,
    Sign,
    bounds,
)
from bstlib.drawing.spacing import unbroken

PIXELS = 32
_DASHES = ' stroke-dasharray="4 3"'
_LONE_LETTER = re.compile("(?<![A-Za-z])([A-Za-z])(?![A-Za-z])")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _px(length: float) -> str:
    return f"{length * PIXELS:.1f}".removesuffix(".0")


def _text(text: str) -> str:
    """Escaped, and in ASCII, so that the file is right in any encoding."""
    escaped = escape(_NOT_XML.sub("\ufffd", text))
    return escaped.encode("ascii", "xmlcharrefreplace").decode()


def _ink(colour: str | None) -> str:
    return f"#{COLOURS[colour]}" if colour else "currentColor"


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_px(x)},{_px(y)}" for x, y in points)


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
    ) + _written(cues_of(box))


def _line(line: Line) -> str:
    drawn = (
        f'<polyline points="{_points(line.points)}" stroke="{_ink(line.colour)}" '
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


def _italicised(formula: str) -> str:
    """Escaped, with each letter that stands alone in italics."""
    return "".join(
        f'<tspan font-style="italic">{part}</tspan>' if k % 2 else _text(part)
        for k, part in enumerate(_LONE_LETTER.split(formula))
    )


def _label(label: Label) -> str:
    size = 16 * label.size
    baseline = label.y + 0.35 * size / PIXELS
    start = ' text-anchor="start"' * label.flush
    text = _italicised(label.text) if label.latex else _text(label.text)
    return (
        f'<text x="{_px(label.anchor)}" y="{_px(baseline)}" font-size="{size:g}" '
        f'fill="{_ink(label.colour)}" stroke="none"{start}>{text}</text>'
    )


def _sign(sign: Sign) -> str:
    style = f'fill="{_ink(sign.colour)}" stroke-width="0.6"'
    corners = outline(sign)
    return f'<polygon points="{_points(corners)}" {style}/>' if corners else ""


_WRITERS: dict[type, Callable[..., str]] = {
    Box: _box,
    Line: _line,
    Label: _label,
    Sign: _sign,
}


def mark_svg(mark: Mark) -> str:
    return _WRITERS[type(mark)](mark)


def _written(marks: Iterable[Mark]) -> str:
    return "".join(map(mark_svg, marks))


def framed(body: str, frame: Frame, alt: str, scale: float, role: str = "img") -> str:
    width, height = (_px(scale * side) for side in frame[2:])
    box = " ".join(map(_px, frame))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="{role}" '
        f'aria-label="{_text(alt)}" width="{width}" height="{height}" viewBox="{box}" '
        'style="max-width:100%;height:auto" fill="none" stroke="currentColor" '
        'stroke-linejoin="round" font-family="sans-serif" text-anchor="middle">'
        f"{body}</svg>"
    )


def render_svg(marks: tuple[Mark, ...], alt: str, scale: float = 1) -> str:
    """A standalone SVG document, which can also be pasted into HTML."""
    return framed(_written(marks), bounds(marks), alt, scale)


def swatch_svg(word: str) -> str:
    """The cue of a colour, to stand in a line of text."""
    return (
        '<svg class="icon" aria-hidden="true" viewBox="-9 -9 18 18" fill="none" '
        'style="display:inline;width:.68em;height:.68em;margin-left:.15em" '
        f'stroke="currentColor">{mark_svg(SWATCHES[word])}</svg>'
    )


def prose_html(text: str, caption: str = "") -> str:
    """Plain text as HTML, with a cue beside each word that introduces a colour."""
    return "".join(
        f'<span style="white-space:nowrap">{part}{swatch_svg(word)}</span>'
        if word
        else escape(part)
        for part, word in with_swatches(unbroken(text), caption)
    )
