"""Put pictures together: in a row, in a column, or around a circuit of arrows."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from bstlib.drawing.marks import Label, Line, Mark, bounds, text_width
from bstlib.drawing.pictures import Picture
from bstlib.support.limits import MAX_DRAWN_CELLS, within

_ARROW = 1.9  # the room for an arrow between two pictures of a circuit
_WORDS = 1.1  # the size of its words, since a phone shrinks a circuit by a third


def _size(picture: Picture) -> tuple[float, float]:
    return bounds(picture._marks)[2:]


def _moved(mark: Mark, dx: float, dy: float) -> Mark:
    if isinstance(mark, Line):
        return mark._replace(points=tuple((x + dx, y + dy) for x, y in mark.points))
    return mark._replace(x=mark.x + dx, y=mark.y + dy)


def _centred(picture: Picture, x: float, y: float) -> list[Mark]:
    left, top, width, height = bounds(picture._marks)
    dx, dy = x - left - width / 2, y - top - height / 2
    return [_moved(mark, dx, dy) for mark in picture._marks]


def _alt(pictures: Iterable[Picture]) -> str:
    return " ".join(picture.alt for picture in pictures if picture.alt)


def beside(*pictures: Picture, gap: float = 0.3) -> Picture:
    """The pictures from left to right, level with each other."""
    marks: list[Mark] = []
    x = 0.0
    for picture in pictures:
        width = _size(picture)[0]
        marks += _centred(picture, x + width / 2, 0)
        x += width + gap
    return Picture(tuple(marks), _alt(pictures))


def stacked(
    pictures: Iterable[Picture], gap: float = 0.5, centred: bool = False
) -> Picture:
    """The pictures from top to bottom, flush left unless they are centred."""
    marks: list[Mark] = []
    alts, y = [], 0.0
    for picture in pictures:
        width, height = _size(picture)
        marks += _centred(picture, 0 if centred else width / 2, y + height / 2)
        within(len(marks) // 2, MAX_DRAWN_CELLS, "cells to draw")
        alts.append(picture.alt)
        y += height + gap
    return Picture(tuple(marks) or (Label(0, 0, ""),), " ".join(filter(None, alts)))


def above(*pictures: Picture, gap: float = 0.3) -> Picture:
    return stacked(pictures, gap, centred=True)


def note(text: str, size: float = 0.9) -> Picture:
    """A line of text."""
    return Picture((Label(0, 0, text, size),), text)


def arrow_down(text: str) -> Picture:
    """An arrow for a column of pictures, with words to its right."""
    width = text_width(text, 0.85) + 0.3
    marks = (
        Line(((0, 0), (0, 0.8)), "grey", 2, arrow=True),
        Label(0.3 + width / 2, 0.35, text, 0.85),
        Label(-0.3 - width, 0.35, ""),  # so that the arrow is in the middle
    )
    return Picture(marks, f"Then {text}:")


def circuit(
    left: Sequence[Picture],
    bottom: Picture,
    right: Sequence[Picture],
    down: Sequence[str],
    up: Sequence[str],
) -> Picture:
    """Go down the left column, along the bottom and up the right column.

    Both columns are given from the top, and so are the words for their arrows.
    """
    rows = [*zip(left, right, strict=True), (bottom, bottom)]
    half = max(_size(picture)[0] for picture in [*left, *right]) / 2 + 0.15
    half, reach = max(half, 3.2), _size(bottom)[0] / 2
    if short := reach < half + 0.3:  # the last arrows then turn towards its ends
        half = max(half, reach + 0.9)
    heights = [max(_size(picture)[1] for picture in row) for row in rows]
    tops = [sum(heights[:k]) + k * _ARROW for k in range(len(rows))]
    marks = _centred(bottom, 0, tops[-1] + heights[-1] / 2)
    for x, column, words in [(-half, left, down), (half, right, up)]:
        for k, (top, following) in enumerate(pairwise(tops)):
            marks += _centred(column[k], x, top + heights[k] / 2)
            ends = [(x, following - _ARROW + 0.25), (x, following - 0.25)]
            if short and following == tops[-1]:
                level = following + heights[-1] / 2
                ends[1:] = (x, level), (x / half * (reach + 0.1), level)
            points = tuple(ends if x < 0 else reversed(ends))
            marks.append(Line(points, "grey", 2, arrow=True))
            for line, text in enumerate(words[k].split("\n")):
                y = following - _ARROW / 2 + 0.6 * line - 0.3 * words[k].count("\n")
                middle = x + 0.3 + text_width(text, _WORDS) / 2
                marks.append(Label(middle, y, text, _WORDS, flush=True))
    return Picture(tuple(marks), _alt([*left, bottom, *reversed(right)]))
