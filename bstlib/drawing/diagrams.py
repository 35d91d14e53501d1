"""Draw cells in a grid, and wires that cross."""

import re
import textwrap
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from itertools import cycle, islice
from typing import Any

from bstlib.drawing.marks import (
    WIRE_COLOURS,
    Box,
    Formula,
    Label,
    Line,
    Mark,
    Sign,
    text_width,
)
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.writing import Cell, Rows, abridged, cell_entries, corner, write_line

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def subscripted(formula: str) -> str:
    """Set ``e3-e1`` as e₃−e₁."""
    lowered = re.sub(r"(?<=[a-z])\d+", lambda m: m[0].translate(_SUBSCRIPTS), formula)
    return lowered.replace("-", "−")


def signed(number: int) -> str:
    """A number with a true minus sign."""
    return str(number).replace("-", "−")


def with_signs(values: Iterable[int]) -> str:
    return ", ".join(map(signed, values))


def monomial(exponents: Iterable[int], coefficient: int = 1) -> str:
    """A term such as 4x₁x₂²."""
    factors = (
        subscripted(f"x{k}") + (str(power).translate(SUPERSCRIPTS) if power > 1 else "")
        for k, power in enumerate(exponents, 1)
        if power
    )
    return f"{coefficient if coefficient != 1 else ''}{''.join(factors)}" or "1"


def polynomial(terms: Mapping[tuple[int, ...], int]) -> str:
    """A sum of terms, given by their exponents, with the highest power of x₁ first."""
    ordered = sorted(terms.items(), reverse=True)
    return " + ".join(monomial(*term) for term in ordered) or "0"


def cell_width(entries: Iterable[object]) -> float:
    """How wide the cells of a diagram must be to hold these entries."""
    return max(1, *(text_width(str(entry)) + 0.25 for entry in entries))


def text_picture(text: str) -> Picture:
    """Text in lines that are short enough for a phone."""
    lines = textwrap.wrap(subscripted(text), 32) or ["∅"]
    return Picture(tuple(Label(0, 0.7 * k, x, 0.9) for k, x in enumerate(lines)), text)


def diagram(
    entries: Mapping[Cell, object],
    alt: str,
    *,
    fills: Mapping[Cell, str] | None = None,
    dashed: Collection[Cell] = (),
    circled: Collection[Cell] = (),
    bold: Collection[Cell] = (),
    axes: bool = False,
    width: float | None = None,
) -> Picture:
    """Cells with text or formulas. While the text is short, (i, j) is at x = j, y = i.

    Each box is named by its cell.
    """
    within(len(entries), MAX_DRAWN_CELLS, "cells to draw")
    if not entries:
        return Picture((Label(0, 0, "∅"),), alt)
    width = width or cell_width(entries.values())
    marks: list[Mark] = []
    for cell, entry in entries.items():
        x, y = cell[1] * width, cell[0]
        fill, border = (fills or {}).get(cell), 3 if cell in bold else 1
        marks.append(Box(x, y, width, 1, fill, border, cell in dashed, name=cell))
        if cell in circled:
            marks.append(Box(x, y, width - 0.16, 0.84, rounded=True))
        if entry != "":
            latex = entry.latex if isinstance(entry, Formula) else None
            marks.append(Label(x, y, str(entry), latex=latex))
    if axes:
        rows, columns = (sorted(set(axis)) for axis in zip(*entries, strict=True))
        left = (columns[0] - 0.5) * width - 0.4
        marks += [Label(left, i, str(i), 0.8, "grey") for i in rows]
        marks += [Label(j * width, 0.15, signed(j), 0.8, "grey") for j in columns]
    return Picture(tuple(marks), alt)


def strip(
    items: Iterable[object],
    fills: Mapping[int, str] | None = None,
    bold: Collection[int] = (),
) -> Picture:
    """A row of cells. `fills` and `bold` count its positions from 1."""
    texts = {(0, k): str(item).replace("-", "−") for k, item in enumerate(items, 1)}
    return diagram(
        texts,
        f"The list {', '.join(texts.values())}.",
        fills={(0, k): colour for k, colour in (fills or {}).items()},
        bold=[(0, k) for k in bold],
    )


def formula_diagram(
    formulas: Mapping[Cell, object],
    fills: Mapping[Cell, str] | None = None,
    dashed: Collection[Cell] = (),
    bold: Collection[Cell] = (),
) -> Picture:
    """Cells that hold formulas such as ``e3-e1``."""
    texts = {cell: subscripted(str(x)) for cell, x in sorted(formulas.items())}
    alt = f"Row by row, the cells hold {', '.join(filter(None, texts.values()))}."
    return diagram(texts, alt, fills=fills, dashed=dashed, bold=bold)


def stack_picture(stack: Sequence[int], left: Sequence[int]) -> Picture:
    """A pile with its last item on top, and beside it the items that have left."""
    pile = {(-k, 0): x for k, x in enumerate(stack)}
    row = {(0, k): x for k, x in enumerate(left, 2)}
    empty = {} if stack else {(0, 0): ""}
    return formula_diagram({**pile, **row, **empty}, dict.fromkeys(pile, "blue"), empty)


def describe(rows: Rows) -> str:
    """Alt text for a tableau."""
    size = sum(map(len, rows))
    if not size:
        return "The empty tableau."
    return (
        f"Tableau {write_line(rows)}." if size <= 100 else f"Tableau of {size} cells."
    )


def straight_diagram(rows: Rows, fills: Mapping[Cell, str] | None = None) -> Picture:
    """An ordinary Young tableau, with rows and columns counted from 1."""
    entries = {
        (i, j): entry for i, row in enumerate(rows, 1) for j, entry in enumerate(row, 1)
    }
    return diagram(entries, describe(rows), fills=fills)


def scattered_diagram(
    entries: Mapping[Cell, object], fills: Mapping[Cell, str] | None = None
) -> Picture:
    """Some cells of a rectangle, counted from 1. The others are dashed."""
    rows, columns = (max((cell[k] for cell in entries), default=0) for k in (0, 1))
    within(rows * columns, MAX_DRAWN_CELLS, "cells to draw")
    grid = {(i + 1, j + 1): "" for i in range(rows) for j in range(columns)}
    listed = abridged([f"{x} in cell {cell}" for cell, x in entries.items()], ", ")
    alt = f"Labelling with {listed or 'no entry'}."
    return diagram(
        grid | dict(entries),
        alt,
        fills=fills,
        dashed=grid.keys() - entries.keys(),
        axes=True,
    )


def timetable_diagram(
    roots: Mapping[Cell, Hashable],
    times: Mapping[Any, int],
    fills: Mapping[Cell, str] | None = None,
) -> Picture:
    """Each cell with the time of its root. A cell whose root has none is dashed."""
    entries = {cell: times.get(root, "") for cell, root in roots.items()}
    empty = {cell for cell, root in roots.items() if root not in times}
    listed = abridged([f"{t} at {root}" for root, t in times.items()], ", ")
    alt = f"Labelling with {listed or 'no entry'}."
    return diagram(entries, alt, fills=fills, dashed=empty)


def shifted_diagram(
    rows: Rows, fills: Mapping[Cell, str] | None = None, circled: Collection[Cell] = ()
) -> Picture:
    """A shifted tableau, in the paper's coordinates."""
    within(sum(map(len, rows)), MAX_DRAWN_CELLS, "cells to draw")
    return diagram(cell_entries(rows), describe(rows), fills=fills, circled=circled)


def abridged_diagram(rows: Rows, blank: bool = False) -> Picture:
    """A shifted diagram, cut down to its top left corner if it is large."""
    shown, note = corner(rows)
    entries = cell_entries(shown)
    ellipses = {cell for cell, entry in entries.items() if entry == "..."}
    if blank:
        entries = {cell: "..." if cell in ellipses else "" for cell in entries}
    alt = f"Shifted shape {tuple(map(len, rows[:20]))}." if blank else describe(shown)
    picture = diagram(entries, f"{alt} {note}".strip(), dashed=ellipses)
    if not note:
        return picture
    footer = Label(text_width(note) / 2 + 1 - len(shown), len(shown) + 1, note)
    return overlaid(picture, footer)


def wiring_diagram(
    states: Sequence[Sequence[int]],
    notes: Sequence[str],
    alt: str,
    current: int | None = None,
    only: Mapping[int, str] | None = None,
) -> Picture:
    """Wires that run down through successive arrangements, with a note a step.

    A wire and its negative share a colour; the negative one is dashed. With
    `only`, just those wires are drawn, in those colours, and the grey ones are thin.
    A wire and its last label are named by its value, and step t by `("time", t)`.
    """
    within(len(states) * len(states[0]), MAX_DRAWN_CELLS, "wire segments to draw")
    dx, dy, wires = 0.72, 0.75, len(states[0])
    colours = list(islice(cycle(WIRE_COLOURS), wires + 1))
    note_width = max((text_width(note, 0.9) for note in notes), default=0)
    marks: list[Mark] = []
    width = wires * dx + note_width + 0.5
    for t in range(len(states) - 1) if current is not None else ():
        fill, x, y = (
            "yellow" if t == current else None,
            (width - dx) / 2,
            (t + 0.5) * dy,
        )
        marks.append(Box(x, y, width, dy, fill, border=0, name=("time", t + 1)))
    places = [{value: k * dx for k, value in enumerate(state)} for state in states]
    every = {x: colours[abs(x) - 1] if x else "grey" for x in states[0]}
    for value, colour in (only or every).items():
        points = [(place[value], t * dy) for t, place in enumerate(places)]
        (top, _), (bottom, end) = points[0], points[-1]
        path = ((top, -0.2), *points, (bottom, end + 0.2))
        weight = (1 if colour == "grey" else 2) * (1.4 if only else 1)
        marks.append(Line(path, colour, weight, dashed=value < 0, name=value))
        if only and colour != "grey":  # on the wire, it would look like a crossing
            marks.append(Sign(top, -1.05, colour, 0.16))
        marks.append(Label(top, -0.55, signed(value), 0.85))
        marks.append(Label(bottom, end + 0.55, signed(value), 0.85, name=value))
    for t, note in enumerate(notes):
        x = wires * dx + text_width(note, 0.9) / 2
        marks.append(Label(x, (t + 0.5) * dy, note, 0.9, flush=True))
    return Picture(tuple(marks) or (Label(0, 0, "∅"),), alt)
