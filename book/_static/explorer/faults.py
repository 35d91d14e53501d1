"""Why a tableau has no partner: in words, and as the cells to mark."""

from collections import Counter
from typing import NamedTuple

import bstlib
from bstlib import ShiftedTableau
from bstlib.chapters.preliminaries.balanced import balance_fault, places
from bstlib.chapters.preliminaries.standard import neighbours, standard_fault
from bstlib.chapters.preliminaries.tableaux import filling_fault
from bstlib.text.writing import Cell


class Fault(NamedTuple):
    """What is wrong with a tableau, seen as one of the two kinds."""

    kind: str
    sentence: str
    cells: list[Cell]


def not_a_filling(t: ShiftedTableau, kind: str) -> Fault:
    entries = dict(t.items())
    counts, allowed = Counter(entries.values()), range(1, len(entries) + 1)
    cells = [x for x, k in entries.items() if counts[k] > 1 or k not in allowed]
    return Fault(
        kind, f"Not a filling, so it has no partner: {filling_fault(t)}.", cells
    )


def not_balanced(t: ShiftedTableau) -> Fault:
    cells = [x for x, place in places(t) if place != bstlib.rank(t.shape, x)]
    sentence = f"Not balanced, so it has no partner: {balance_fault(t)}."
    return Fault("balanced", sentence, cells)


def neither(t: ShiftedTableau, start: str) -> Fault:
    """It is shown as the kind that it misses in fewer cells, since that was meant."""
    too_small = {y for x, y in neighbours(t) if x > y}
    cells = {
        "balanced": not_balanced(t).cells,
        "standard": [x for x, k in t.items() if k in too_small],
    }
    reasons = {"balanced": balance_fault(t), "standard": standard_fault(t)}
    near, far = sorted(cells, key=lambda kind: (len(cells[kind]), kind != start))
    sentence = (
        f"Not {near}: {reasons[near]}. Not {far} either, so it has no partner: "
        f"{reasons[far]}."
    )
    return Fault(near, sentence, cells[near])
