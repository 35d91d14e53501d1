# Extracted from book/3-trapezoid/strong-balance.md. Edit that, not this.
"""The strongly balanced conditions (Lemma 3.6)."""

from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import checked_cell
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
    is_filling,
)
from bstlib.chapters.trapezoid.trapezoids import (
    trapezoid,
    trapezoid_cell,
    trapezoid_labels,
    trapezoid_root,
    trapezoid_sides,
)
from bstlib.support.inputs import Integers, natural
from bstlib.text.writing import Cell

Wires = tuple[int, int]


def singles_and_couples(
    d: int, r: int, p: int, z: int
) -> tuple[list[Wires], list[tuple[Wires, Wires]]]:
    """For e_p - e_z in Z(d, r): the roots that must follow, and the pairs around it."""
    large = range(d + 1, d + r + 1)
    if z > 0:  # line 1
        singles, ks = [], range(z + 1, p)
    elif -z in large:  # line 2, with m = -z
        singles, ks = [(p, -m) for m in range(-z + 1, large.stop)], range(1, p)
    elif z == 0:  # line 3
        singles, ks = [(p, -m) for m in large], range(1, p)
    else:  # line 4, with q = -z
        singles, ks = [(x, -m) for x in (p, -z) for m in large], range(z + 1, p)
    return singles, [((p, k), (k, z)) for k in ks]


def _wires(d: int, root: Root) -> Wires:
    """The way of writing a root that starts with the value of its row."""
    return (root.i, root.j) if root.i <= d else (-root.j, -root.i)


def strong_conditions(
    d: int, r: int, cell: Integers
) -> tuple[list[Cell], list[tuple[Cell, Cell]]]:
    """The cells that must be larger than a cell of Z(d, r), and the couples around it.

    >>> strong_conditions(3, 2, (1, 3))
    ([], [((1, 4), (2, 3))])
    """
    root = trapezoid_root(d, r, checked_cell(trapezoid(d, r), cell))
    d, r = natural(d, "d"), natural(r, "r")
    singles, couples = singles_and_couples(d, r, *_wires(d, root))

    def home(wires: Wires) -> Cell:
        return trapezoid_cell(d, r, Root(*wires))

    return list(map(home, singles)), [(home(a), home(b)) for a, b in couples]


def times_of(B: ShiftedTableau) -> tuple[dict[Wires, int], dict[Wires, int]]:
    """The entries of a trapezoid by their wires, and again under all a hook's names."""
    d, r = trapezoid_sides(B.shape)
    entries = (x for row in B for x in row)
    own = {_wires(d, root): next(entries) for root in trapezoid_labels(d, r).values()}
    mirrored = {(-z, -p): x for (p, z), x in own.items()}
    return own, own | mirrored | {(p, -p): own[p, 0] for p in range(1, d + 1)}


def is_strongly_balanced(tableau: TableauLike) -> bool:
    """Whether a filling of a trapezoid meets the conditions of Lemma 3.6.

    >>> is_strongly_balanced([[4, 8, 7, 10, 13, 5, 15], [3, 2, 6, 9, 1], [11, 12, 14]])
    True
    """
    B = as_tableau(tableau)
    (d, r), (own, t) = trapezoid_sides(B.shape), times_of(B)

    def holds_at(p: int, z: int) -> bool:
        # Each single must be less than the next in its row, so the first will do.
        width = min(r, max(-z - d, 0) + 1)
        singles, couples = singles_and_couples(d, width, p, z)
        return all(t[p, z] < t[single] for single in singles) and all(
            (t[one] < t[p, z]) == (t[p, z] < t[other]) for one, other in couples
        )

    return is_filling(B) and all(holds_at(p, z) for p, z in own)
