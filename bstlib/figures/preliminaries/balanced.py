# Extracted from book/2-preliminaries/balanced.md. Edit that, not this.
"""Pictures for the page "Balanced tableaux"."""

from dataclasses import replace

from bstlib.chapters.preliminaries.balanced import (
    extended_filling,
    extended_hook,
    place_in_hook,
    rank,
)
from bstlib.chapters.preliminaries.shapes import cells
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.drawing.diagrams import cell_width, describe, diagram, strip
from bstlib.drawing.marks import Label
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.text.writing import Cell


def hook_picture(tableau: ShiftedTableau, cell: Cell) -> Picture:
    """The extended filling, with the extended hook of one cell shaded."""
    entries = extended_filling(tableau)
    shaded = dict.fromkeys(extended_hook(tableau.shape, cell), "yellow")
    return diagram(
        entries,
        f"{describe(tableau.rows)} The extended hook of cell {cell} is shaded.",
        fills=shaded | {cell: "red"},
        dashed=entries.keys() - set(cells(tableau.shape)),
        axes=True,
    )


def sorted_hook(tableau: ShiftedTableau, cell: Cell) -> Picture:
    """The entries of an extended hook, largest first, with the cell's own in red."""
    entries = extended_filling(tableau)
    found = sorted(entries[x] for x in extended_hook(tableau.shape, cell))[::-1]
    place, wanted = place_in_hook(tableau, cell), rank(tableau.shape, cell)
    drawn = strip(found, {place: "red"}, bold=[wanted])
    width = cell_width(found)
    over = Label(place * width, -0.9, f"place {place}", 0.9)
    under = Label(wanted * width, 0.95, f"rank {wanted}", 0.9)
    alt = f"{over.text}, {under.text}: {drawn.alt}"
    return replace(overlaid(drawn, over, under), alt=alt)
