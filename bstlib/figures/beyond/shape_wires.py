# Extracted from book/6-beyond/shape-wires.md. Edit that, not this.
"""Pictures for the page "The wires of a shape"."""

from collections.abc import Mapping

from bstlib.chapters.beyond.shape_wires import column_terms
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells
from bstlib.drawing.diagrams import (
    cell_width,
    formula_diagram,
    signed,
    subscripted,
    with_signs,
)
from bstlib.drawing.marks import Label, Mark, Sign
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.text.writing import Cell


def with_heads(
    shape: StrictPartition,
    entries: Mapping[Cell, object],
    fills: Mapping[Cell, str],
    cell: Cell | None = None,
) -> Picture:
    """A shifted diagram, with the wires of its rows and columns at its edges.

    Each wire has a red or a blue sign. Given a cell, only its two wires do.
    """
    d, width = len(shape), cell_width(subscripted(str(x)) for x in entries.values())
    left = (min(j for _, j in entries) - 0.5) * width - 0.5
    heads = dict(enumerate(column_terms(shape), 1 - d))
    rows = range(1, d + 1)
    labels: list[Mark] = [Label(left, i, signed(i - d - 1), 0.9) for i in rows]
    labels += [Label(j * width, 0.1, signed(h), 0.9) for j, h in heads.items()]
    reds, blues = ([cell[0]], [cell[1]]) if cell else ([*rows], [*heads])
    labels += [Sign(left - 0.62, i, "red", 0.16) for i in reds]
    labels += [Sign(j * width, -0.4, "blue", 0.16) for j in blues]
    labels += [Label(j * width, d + 0.9, signed(j), 0.85, "grey") for j in heads]
    labels.append(Label(left, d + 0.9, "j", 0.85, "grey"))
    drawn = formula_diagram(entries, fills, entries.keys() - set(cells(shape)))
    alt = f"The columns have the heads {with_signs(column_terms(shape))}."
    return overlaid(drawn, *labels, alt=alt)
