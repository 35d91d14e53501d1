"""Draw a stretch of a wiring diagram from left to right, above its word."""

from collections.abc import Sequence
from itertools import cycle, islice

from bstlib.drawing.diagrams import signed
from bstlib.drawing.marks import COLOURS, Box, Label, Line, Mark, text_width
from bstlib.drawing.pictures import Picture

_STEPS, _WIRES, _APART = 15, 13, 0.55


def _window(low: int, high: int, centre: int, size: int) -> range:
    start = max(low, min(centre - size // 2, high - size))
    return range(start, min(high, start + size))


def crossings_across(word: Sequence[int], time: int) -> Picture:
    """The steps and the positions near one letter, which is marked. 0 is the start."""
    n = max(word, default=0) + 1
    steps = _window(0, len(word), time, _STEPS)
    positions = _window(-n, n + 1, word[max(time - 1, 0)] if word else 0, _WIRES)
    values = list(range(n + 1))
    states = []
    for t in range(steps.stop + 1):
        if t >= steps.start:
            states.append({values[k] if k >= 0 else -values[-k]: k for k in positions})
        if t < steps.stop and (a := word[t]):
            values[a], values[a + 1] = values[a + 1], values[a]
        elif t < steps.stop:
            values[1] = -values[1]

    width = max(0.9, text_width(str(n)) + 0.2)
    top, bottom = -positions[-1] * _APART, -positions[0] * _APART
    colours = list(islice(cycle([*COLOURS][1:-1]), n))
    marks: list[Mark] = []
    for x, t in enumerate(steps):
        middle, fill = (x + 0.5) * width, "yellow" if t + 1 == time else None
        if fill:
            marks.append(
                Box(middle, (top + bottom) / 2, width, bottom - top + 0.5, fill, 0)
            )
        marks.append(Box(middle, bottom + 0.9, width, 0.9, fill))
        marks.append(
            Label(middle, bottom + 0.9, str(word[t]), 1, "grey" if t >= time else None)
        )
        for value in sorted(states[x].keys() & states[x + 1].keys()):
            ends = tuple(
                ((x + k) * width, -states[x + k][value] * _APART) for k in (0, 1)
            )
            colour = colours[abs(value) - 1] if value and t < time else "grey"
            marks.append(Line(ends, colour, 2 if value and t < time else 1, value < 0))
    margin = text_width(signed(-n), 0.85) / 2 + 0.15
    for state, edge in [
        (states[0], -margin),
        (states[-1], len(steps) * width + margin),
    ]:
        marks += [Label(edge, -k * _APART, signed(v), 0.85) for v, k in state.items()]
    letters = " ".join(str(word[t]) for t in steps)
    return Picture(tuple(marks), f"Wires for the letters {letters}, at letter {time}.")
