# Extracted from book/5-general-case/balanced-padding.md. Edit that, not this.
"""Pictures for the page "Padding a balanced tableau"."""

from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.drawing.diagrams import shifted_diagram
from bstlib.drawing.pictures import Picture
from bstlib.support.figure_inputs import must_be


def must_have_room(shape: StrictPartition, i: int) -> None:
    """Refuse a figure's row i unless swap-and-add applies to it, and offer others."""
    rows = range(1, len(shape) + 1)
    roomy = [h for h in rows if h == 1 or shape[h - 2] >= shape[h - 1] + 3]
    kind = (
        f"the first row of {shape}, or one at least 3 cells shorter than the row above"
    )
    must_be(kind, roomy, i=i)


def padding_picture(step: ShiftedTableau, size: int) -> Picture:
    """A step of padding: entries above `size` hatched, the swapped columns coloured."""
    entries = dict(step.items())
    i, j = step.cell_of(step.shape.size)
    fills = {cell: "grey" for cell, entry in entries.items() if entry > size}
    fills |= {(a, j): "red" for a in range(1, i)} | {(i, j): "yellow"}
    fills |= {(a, j + 1): "blue" for a in range(1, i)}
    return shifted_diagram(step.rows, fills)
