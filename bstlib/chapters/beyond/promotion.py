# Extracted from book/6-beyond/promotion.md. Edit that, not this.
"""Promotion and evacuation of standard shifted tableaux."""

from bstlib.chapters.beyond.jeu_de_taquin import slide
from bstlib.chapters.preliminaries.standard import checked_standard
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau, TableauLike, filled


def promoted(tableau: TableauLike) -> ShiftedTableau:
    """The promotion of a standard tableau: slide out its largest entry, and add a 1."""
    T = checked_standard(tableau)
    entries = dict(T.items())
    if entries:
        path = slide(entries, T.cell_of(T.shape.size), -1)
        entries[path[-1]] = 0
    return filled(T.shape, {cell: t + 1 for cell, t in entries.items()})


def evacuated(tableau: TableauLike) -> ShiftedTableau:
    """The evacuation of a standard tableau: number its cells down as they empty."""
    T = checked_standard(tableau)
    entries, first, N = dict(T.items()), (1, 1 - len(T.shape)), T.shape.size
    return filled(T.shape, {slide(entries, first, 1)[-1]: t for t in range(N, 0, -1)})
