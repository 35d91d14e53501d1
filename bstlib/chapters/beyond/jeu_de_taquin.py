# Extracted from book/6-beyond/jeu-de-taquin.md. Edit that, not this.
"""Slides of jeu de taquin in standard shifted tableaux."""

from itertools import groupby

from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.text.writing import Cell


def slide(entries: dict[Cell, int], hole: Cell, step: int) -> list[Cell]:
    """Move a hole forwards (1) or backwards (-1) as far as it goes; return its path."""
    del entries[hole]
    path = [hole]
    while True:
        i, j = hole
        neighbours = [x for x in [(i + step, j), (i, j + step)] if x in entries]
        if not neighbours:
            return path
        source = (min if step > 0 else max)(neighbours, key=entries.__getitem__)
        entries[hole] = entries.pop(source)
        path.append(hole := source)


def delta(T: ShiftedTableau) -> ShiftedTableau:
    """A standard tableau after its 1 has slid out, with each entry lowered by 1."""
    entries = dict(T.items())
    slide(entries, min(entries), 1)
    rows = groupby(sorted(entries), lambda cell: cell[0])
    return ShiftedTableau([entries[x] - 1 for x in row] for _, row in rows)
