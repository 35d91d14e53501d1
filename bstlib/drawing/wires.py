"""Draw a stretch of a wiring diagram from top to bottom, between its times and word."""

from collections.abc import Sequence
from itertools import cycle, groupby, islice

from bstlib.drawing.diagrams import signed
from bstlib.drawing.marks import WIRE_COLOURS, Box, Label, Line, Mark, text_width
from bstlib.drawing.pictures import Picture

_STEPS, _STEP, _WIDTH = 15, 0.72, 10.4  # so that the labels can be read on a phone


def _window(low: int, high: int, centre: int, size: int) -> range:
    start = max(low, min(centre - size // 2, high - size))
    return range(start, min(high, start + size))


def _places(
    word: Sequence[int], steps: range, positions: range
) -> list[dict[int, int]]:
    """The position of each wire in view, before the steps and after each."""
    values, places = list(range(max(word, default=0) + 2)), []
    for t in range(steps.stop + 1):
        if t >= steps.start:
            places.append({values[k] if k >= 0 else -values[-k]: k for k in positions})
        if t < steps.stop and (a := word[t]):
            values[a], values[a + 1] = values[a + 1], values[a]
        elif t < steps.stop:
            values[1] = -values[1]
    return places


def crossings_near(word: Sequence[int], time: int) -> Picture:
    """The steps and the positions near one letter. 0 is the start.

    The marks of step t are named t: a band, a ring on each crossing, and two labels,
    of which the second is the letter.
    """
    n = max(word, default=0) + 1
    steps = _window(0, len(word), time, _STEPS)
    apart = text_width(signed(-n), 0.9) + 0.12
    centre = word[max(time - 1, 0)] if word else 0
    positions = _window(-n, n + 1, centre, max(int(_WIDTH / apart), 3))
    places = _places(word, steps, positions)
    margin = max(text_width(str(steps.stop)) + 0.3, 1.1)
    left, right = (positions[0] - 0.5) * apart, (positions[-1] + 0.5) * apart
    colours = list(islice(cycle(WIRE_COLOURS), n))

    marks: list[Mark] = []
    for value in sorted({value for place in places for value in place}):
        colour = colours[abs(value) - 1] if value else "grey"
        seen = ((place.get(value), y) for y, place in enumerate(places))
        for _, run in groupby(seen, lambda at: at[0] is None):
            points = tuple((k * apart, y * _STEP) for k, y in run if k is not None)
            marks += [Line(points, colour, 2, value < 0)] * (len(points) > 1)
    for place, edge in [(places[0], -0.4), (places[-1], len(steps) * _STEP + 0.4)]:
        marks += [Label(k * apart, edge, signed(v), 0.9) for v, k in place.items()]
    for row, t in enumerate(range(steps.start + 1, steps.stop + 1)):
        a, y, width = word[t - 1], (row + 0.5) * _STEP, right - left + 2 * margin
        marks.append(Box((left + right) / 2, y, width, _STEP, border=0, name=t))
        for k in sorted({a + 0.5, -a - 0.5} if a else {0}):
            if positions[0] < k < positions[-1]:
                marks.append(Box(k * apart, y, 0.6, 0.6, rounded=True, name=t))
        marks.append(Label(left - margin / 2, y, str(t), name=t))
        marks.append(Label(right + margin / 2, y, str(a), name=t))
    marks.append(Label(left - margin / 2, -0.95, "time", 0.9))
    marks.append(Label(right + margin / 2, -0.95, "word", 0.9))
    letters = " ".join(str(word[t]) for t in steps)
    return Picture(tuple(marks), f"Wires for the letters {letters}.")


crossings_across = crossings_near  # the name that version 1.1 exports
