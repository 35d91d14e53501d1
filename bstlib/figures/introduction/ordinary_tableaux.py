# Extracted from book/1-introduction/ordinary-tableaux.md. Edit that, not this.
"""Pictures for the page "Ordinary balanced tableaux"."""

from collections.abc import Iterable

from bstlib.chapters.introduction.ordinary_tableaux import checked_rows
from bstlib.drawing.diagrams import straight_diagram
from bstlib.drawing.pictures import Picture
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.writing import write_flush_text, ytableau


def to_text(tableau: Iterable[Integers]) -> str:
    """An ordinary tableau in aligned columns, flush left.

    >>> print(type_a.to_text([[2, 4, 3], [1, 5]]))
    2 4 3
    1 5
    """
    return write_flush_text(checked_rows(tableau))


def to_latex(tableau: Iterable[Integers]) -> str:
    r"""An ordinary tableau for the LaTeX package ``ytableau``.

    >>> print(type_a.to_latex([[2, 1], [3]]))
    \begin{ytableau}
    2 & 1 \\
    3
    \end{ytableau}
    """
    return ytableau([list(map(str, row)) for row in checked_rows(tableau)])


def draw_tableau(tableau: Iterable[Integers]) -> Picture:
    """A picture of an ordinary tableau, which can be saved as SVG or TikZ.

    >>> type_a.draw_tableau([[2, 1], [3]]).alt
    'Tableau 2 1 / 3.'
    """
    rows = checked_rows(tableau)
    within(sum(map(len, rows)), MAX_DRAWN_CELLS, "cells to draw")
    return straight_diagram(rows)
