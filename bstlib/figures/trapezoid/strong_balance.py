# Extracted from book/3-trapezoid/strong-balance.md. Edit that, not this.
"""Pictures for the page "Balanced means strongly balanced"."""

from collections.abc import Callable
from itertools import cycle

from bstlib.chapters.preliminaries.shapes import cells
from bstlib.chapters.trapezoid.strong_balance import strong_conditions
from bstlib.chapters.trapezoid.trapezoids import trapezoid
from bstlib.drawing.diagrams import formula_diagram
from bstlib.drawing.pictures import Picture
from bstlib.text.writing import Cell


def with_couples(d: int, r: int, cell: Cell, text: Callable[[Cell], object]) -> Picture:
    """Z(d, r) with a cell in red, its singles in yellow, and its couples coloured."""
    singles, couples = strong_conditions(d, r, cell)
    fills = dict.fromkeys(singles, "yellow") | {cell: "red"}
    colours = cycle(["green", "blue", "purple", "orange", "teal", "grey"])
    for couple in couples:
        fills |= dict.fromkeys(couple, next(colours))
    own = set(cells(trapezoid(d, r)))
    return formula_diagram({x: text(x) for x in {*own, *fills}}, fills, {*fills} - own)
