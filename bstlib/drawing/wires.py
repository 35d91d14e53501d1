"""Draw a stretch of a wiring diagram from top to bottom, beside its word."""

from collections.abc import Sequence
from itertools import cycle, islice

from bstlib.drawing.diagrams import signed
from bstlib.drawing.marks import COLOURS, Box, Label, Line, Mark, text_width
from bstlib.drawing.pictures import Picture

_STEPS, _WIRES, _STEP = 15, 13, 0.55


def _window(low: int, high: int, centre: int, size: int) -> range:
    start = max(low, min(centre - size // 2, high - size))
    return range(start, min(high, start + size))


def crossings_near(word: Sequence[int], time: int) -> Picture:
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

    apart = text_width(signed(-n), 0.85) + 0.15
    left, right = (positions[0] - 0.5) * apart, (positions[-1] + 1.5) * apart
    colours = list(islice(cycle([*COLOURS][1:-1]), n))
    marks: list[Mark] = []
    for y, t in enumerate(steps):
        middle, past = (y + 0.5) * _STEP, t < time
        if t + 1 == time:
            marks.append(
                Box((left + right) / 2, middle, right - left, _STEP, "yellow", 0)
            )
        ink = None if past else "grey"
        marks.append(Label(right - apart / 2, middle, str(word[t]), 1, ink))
        for value in sorted(states[y].keys() & states[y + 1].keys()):
            ends = tuple((states[k][value] * apart, k * _STEP) for k in (y, y + 1))
            colour = colours[abs(value) - 1] if value and past else "grey"
            marks.append(Line(ends, colour, 2 if value and past else 1, value < 0))
    for state, edge in [(states[0], -0.35), (states[-1], len(steps) * _STEP + 0.35)]:
        marks += [Label(k * apart, edge, signed(v), 0.85) for v, k in state.items()]
    letters = " ".join(str(word[t]) for t in steps)
    return Picture(tuple(marks), f"Wires for the letters {letters}, at letter {time}.")


crossings_across = crossings_near  # the name that version 1.1 exports
