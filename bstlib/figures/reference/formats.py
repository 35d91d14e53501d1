# Extracted from book/reference/formats.md. Edit that, not this.
"""Pictures for the page "Reading and writing"."""

from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import repeat
from typing import Any, SupportsIndex

from bstlib.chapters.beyond.labellings import BalancedLabelling
from bstlib.chapters.beyond.labellings_type_a import Labelling
from bstlib.chapters.beyond.marked_tableaux import MarkedTableau
from bstlib.chapters.preliminaries.balanced import extended_hook
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    as_cell,
    cells,
    checked_cell,
    row_columns,
)
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedRows,
    ShiftedTableau,
    TableauLike,
)
from bstlib.chapters.reference.formats import either_kind
from bstlib.chapters.trapezoid.trapezoids import trapezoid, trapezoid_labels
from bstlib.drawing.diagrams import describe, diagram, subscripted
from bstlib.drawing.highlights import with_colours
from bstlib.drawing.labels import LabelledCells, check_extent, checked_label
from bstlib.drawing.marks import Formula
from bstlib.drawing.pictures import Picture
from bstlib.figures.beyond.labellings import draw_labelling
from bstlib.figures.beyond.labellings_type_a import draw_labelling as draw_in_type_a
from bstlib.support.inputs import Integers, sequence
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.support.sage import sage_marks
from bstlib.text.writing import (
    Cell,
    Rows,
    abridged,
    cell_entries,
    write_latex,
    write_text,
    ytableau,
)

Labels = Mapping[Cell, object] | Iterable[Iterable[object]]


def _tableau_or_labels(
    given: Any,
) -> ShiftedTableau | MarkedTableau | dict[Cell, object]:
    """The argument as a tableau if its rows hold integers, or else labels by cell."""
    is_labelling = isinstance(given, BalancedLabelling | Labelling)
    if is_labelling or isinstance(given, ShiftedRows) or sage_marks(given) is not None:
        return either_kind(given)
    if isinstance(given, Mapping):
        return {as_cell(cell): label for cell, label in given.items()}
    items = sequence(given, "a tableau")
    if items and isinstance(items[0], int):
        raise TypeError(
            f"row 1 must be a list or tuple, not the int {items[0]}. For the empty "
            'boxes of a shape, give dict.fromkeys(cells(shape), "")'
        )
    rows = [sequence(row, f"row {i}") for i, row in enumerate(items, 1)]
    kinds = {kind for row in rows for kind in map(type, row)}
    if all(kind is not bool and issubclass(kind, SupportsIndex) for kind in kinds):
        if any(min(row, default=0) < 0 for row in rows):
            raise ValueError(
                "a tableau's entries are at least 0. For primes, give a MarkedTableau, "
                "and for negative labels, a dictionary from cells to labels"
            )
        return either_kind(rows)
    ShiftedTableau([0] * len(row) for row in rows)  # which checks the lengths
    return cell_entries(rows)


def _shape_among(given: set[Cell]) -> StrictPartition | None:
    """The shifted shape that these cells form, apart from any of its extra cells."""
    d = len({i for i, _ in given})
    own = {(i, j) for i, j in given if j != i - d - 1}
    lengths = Counter(i for i, _ in own)
    with suppress(ValueError):
        shape = StrictPartition(lengths[i] for i in range(1, d + 1))
        if own == set(cells(shape)):
            return shape
    return None


def _label(label: object, cell: Cell) -> Formula | str:
    """A label as text or as a formula. A root is spaced as in the paper's figures."""
    if not isinstance(label, Root):
        return checked_label(label, cell)
    latex = label._spelled("e_{{{}}}").replace("+", "{+}").replace("-", "{-}")
    return Formula(subscripted(str(label)), latex)


def _hook_fills(shape: StrictPartition, cell: Integers) -> dict[Cell, str]:
    """The colours of a cell and of the rest of its extended hook."""
    own = checked_cell(shape, cell)
    return dict.fromkeys(extended_hook(shape, own), "yellow") | {own: "red"}


def _highlighted(highlight: Iterable[Integers]) -> dict[Cell, str]:
    """The colour of each highlighted cell."""
    coloured = [*with_colours(highlight, repeat("blue"))]
    if any(isinstance(cell, int) for cell, _ in coloured):
        raise TypeError("highlight takes a list of cells, such as [(1, 0)]")
    return {as_cell(cell): colour for cell, colour in coloured}


def _labelled(
    given: dict[Cell, object], highlight: Iterable[Integers], hook: Integers | None
) -> LabelledCells:
    """The labels, checked, with their colours. A hook may add a blank extra cell."""
    check_extent(given)
    shape, fills = _shape_among(set(given)), {}
    if hook is not None:
        if shape is None:
            raise ValueError("hook needs a label in every cell of a shifted shape")
        fills = _hook_fills(shape, hook)
    for cell, colour in _highlighted(highlight).items():
        if cell not in given:
            raise ValueError(f"cell {cell} is to be highlighted, but has no label")
        fills[cell] = colour
    labels = {x: _label(given.get(x, ""), x) for x in sorted({*given, *fills})}
    extra = set() if shape is None else labels.keys() - set(cells(shape))
    return LabelledCells(labels, fills, extra)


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
        fills, (_, j) = _hook_fills(shape, hook), checked_cell(shape, hook)
        if j < 0:
            row = len(shape) + 1 + j
            extra = {(row, j): rows[row - 1][len(rows) - row]}
    for cell, colour in _highlighted(highlight).items():
        fills[checked_cell(shape, cell)] = colour
    return fills, extra


def to_text(
    tableau: TableauLike | Labels,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    """A tableau, or labels as for `draw_tableau`, as text. Marked cells get a star.

    >>> print(to_text([[2, 3, 4], [1]], hook=(1, 0)))
    2  3* 4*
       1*
    """
    given = _tableau_or_labels(tableau)
    if isinstance(given, dict):
        return _labelled(given, highlight, hook).text()
    rows = given._written("'", " ")
    return write_text(rows, _marked(rows, highlight, hook)[0])


def to_latex(
    tableau: TableauLike | Labels | BalancedLabelling | Labelling,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> str:
    r"""A tableau or a labelling, as an environment for the LaTeX package ``ytableau``.

    It also takes labels by cell, or rows of labels, as `draw_tableau` does.

    >>> print(to_latex([[2, 3, 4], [1]]))
    \begin{ytableau}
    2 & 3 & 4 \\
    \none & 1
    \end{ytableau}
    """
    if isinstance(tableau, BalancedLabelling | Labelling):
        _refuse_marks(highlight, hook)
        return _labelling_latex(tableau)
    given = _tableau_or_labels(tableau)
    if isinstance(given, dict):
        return _labelled(given, highlight, hook).latex()
    rows = given._written("'")
    return write_latex(rows, *_marked(rows, highlight, hook))


def draw_tableau(
    tableau: TableauLike | Labels,
    *,
    highlight: Iterable[Integers] = (),
    hook: Integers | None = None,
) -> Picture:
    """A picture of a tableau. Highlighted cells are blue, and a hook is yellow and red.

    In place of a tableau, give a dictionary from cells to labels, or rows of labels.
    Numbers, roots and SymPy expressions are set as mathematics, and strings stay text.
    `highlight` may be a dictionary from cells to colours.

    >>> draw_tableau([[2, 3, 4], [1]], hook=(1, 0)).alt
    'Tableau 2 3 4 / 1. Marked cells: (1, 0), (1, 1), (2, 0).'
    >>> draw_tableau(shape_roots([2])).alt
    'Diagram with e₁ in cell (1, 0), e₂+e₁ in cell (1, 1).'
    """
    t = _tableau_or_labels(tableau)
    if isinstance(t, dict):
        return _labelled(t, highlight, hook).picture()
    within(t.shape.size, MAX_DRAWN_CELLS, "cells to draw")
    fills, extra = _marked(rows := t._written(), highlight, hook)
    marks = f" Marked cells: {abridged(sorted(fills), ', ')}." if fills else ""
    entries = cell_entries(rows) | extra
    return diagram(entries, describe(rows) + marks, fills=fills, dashed=extra)


def to_svg(
    tableau: TableauLike | Labels | BalancedLabelling | Labelling,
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
