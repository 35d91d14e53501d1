# Extracted from book/reference/formats.md. Edit that, not this.
"""Pictures for the page "Reading and writing"."""

from collections.abc import Iterable

from bstlib.chapters.beyond.labellings import BalancedLabelling
from bstlib.chapters.beyond.labellings_type_a import Labelling
from bstlib.chapters.preliminaries.balanced import extended_hook
from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    checked_cell,
    row_columns,
)
from bstlib.chapters.preliminaries.tableaux import TableauLike
from bstlib.chapters.reference.formats import either_kind
from bstlib.chapters.trapezoid.trapezoids import trapezoid, trapezoid_labels
from bstlib.drawing.diagrams import describe, diagram
from bstlib.drawing.pictures import Picture
from bstlib.figures.beyond.labellings import draw_labelling
from bstlib.figures.beyond.labellings_type_a import draw_labelling as draw_in_type_a
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.writing import (
    Cell,
    Rows,
    abridged,
    cell_entries,
    write_latex,
    write_text,
    ytableau,
)


def _refuse_marks(highlight: Iterable[Integers], hook: Integers | None) -> None:
    """Raise an error if any cell is to be marked, which a labelling does not allow."""
    if hook is not None or [*highlight]:
        raise ValueError("highlight and hook are for tableaux, not for labellings")


def _labelling_latex(labelling: BalancedLabelling | Labelling) -> str:
    """The cells of `draw_labelling`, with a dot for each that is empty."""
    dot = r"\none[\cdot]"
    if isinstance(labelling, Labelling):
        d, n = (max((cell[k] for cell in labelling), default=0) for k in (0, 1))
        within(d * n, MAX_DRAWN_CELLS, "cells to draw")
        grid = ([(i + 1, j + 1) for j in range(n)] for i in range(d))
        return ytableau([[str(labelling.get(x, dot)) for x in row] for row in grid])
    n = max((root.i for root in labelling), default=0)
    within(n * n, MAX_DRAWN_CELLS, "cells to draw")
    shape, labels = trapezoid(n, 0), trapezoid_labels(n, 0)
    roots = ([labels[i, j] for j in row_columns(shape, i)] for i in range(1, n + 1))
    return write_latex([[labelling.get(root, dot) for root in row] for row in roots])


def _marked(
    rows: Rows, highlight: Iterable[Integers], hook: Integers | None
) -> tuple[dict[Cell, str], dict[Cell, object]]:
    """The colour of each marked cell, and the entry of the hook's extra cell."""
    shape, fills, extra = StrictPartition(map(len, rows)), {}, {}
    if hook is not None:
        i, j = checked_cell(shape, hook)
        fills = dict.fromkeys(extended_hook(shape, (i, j)), "yellow") | {(i, j): "red"}
        if j < 0:
            row = len(shape) + 1 + j
            extra = {(row, j): rows[row - 1][len(rows) - row]}
    return fills | {checked_cell(shape, cell): "blue" for cell in highlight}, extra


def to_text(
    tableau: TableauLike,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    """A shifted diagram in plain text. Marked cells get a star.

    >>> print(to_text([[2, 3, 4], [1]], hook=(1, 0)))
    2  3* 4*
       1*
    """
    rows = either_kind(tableau)._written("'", " ")
    return write_text(rows, _marked(rows, highlight, hook)[0])


def to_latex(
    tableau: TableauLike | BalancedLabelling | Labelling,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    r"""A tableau or a labelling, as an environment for the LaTeX package ``ytableau``.

    >>> print(to_latex([[2, 3, 4], [1]]))
    \begin{ytableau}
    2 & 3 & 4 \\
    \none & 1
    \end{ytableau}
    """
    if isinstance(tableau, BalancedLabelling | Labelling):
        _refuse_marks(highlight, hook)
        return _labelling_latex(tableau)
    rows = either_kind(tableau)._written("'")
    return write_latex(rows, *_marked(rows, highlight, hook))


def draw_tableau(
    tableau: TableauLike,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> Picture:
    """A picture of a tableau. Highlighted cells are blue, and a hook is yellow and red.

    >>> draw_tableau([[2, 3, 4], [1]], hook=(1, 0)).alt
    'Tableau 2 3 4 / 1. Marked cells: (1, 0), (1, 1), (2, 0).'
    """
    t = either_kind(tableau)
    within(t.shape.size, MAX_DRAWN_CELLS, "cells to draw")
    fills, extra = _marked(rows := t._written(), highlight, hook)
    marks = f" Marked cells: {abridged(sorted(fills), ', ')}." if fills else ""
    entries = cell_entries(rows) | extra
    return diagram(entries, describe(rows) + marks, fills=fills, dashed=extra)


def to_svg(
    tableau: TableauLike | BalancedLabelling | Labelling,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    """The picture of `draw_tableau` or `draw_labelling` as a standalone SVG document.

    >>> to_svg([[2, 3, 4], [1]]).count("<rect")
    4
    """
    if not isinstance(tableau, BalancedLabelling | Labelling):
        return draw_tableau(tableau, highlight=highlight, hook=hook).svg()
    _refuse_marks(highlight, hook)
    if isinstance(tableau, Labelling):
        return draw_in_type_a(tableau).svg()
    return draw_labelling(tableau).svg()
