# Extracted from book/6-beyond/promotion.md. Edit that, not this.
"""Pictures for the page "Promotion and evacuation"."""

from bstlib.chapters.beyond.jeu_de_taquin import slide
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.drawing.diagrams import shifted_diagram
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.figures.beyond.jeu_de_taquin import arrows


def with_path(T: ShiftedTableau) -> Picture:
    """A standard tableau, with its largest entry red and the path of a hole yellow."""
    start = T.cell_of(T.shape.size)
    path = slide(dict(T.items()), start, -1)
    fills = dict.fromkeys(path, "yellow") | {start: "red"}
    return overlaid(shifted_diagram(T.rows, fills), *arrows(path))
