# Extracted from book/6-beyond/labellings.md. Edit that, not this.
"""Pictures for the page "Labellings of any signed permutation"."""

from collections.abc import Mapping

from bstlib.chapters.beyond.labellings import BalancedLabelling
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.trapezoid.trapezoids import trapezoid_labels
from bstlib.drawing.diagrams import timetable_diagram
from bstlib.drawing.pictures import Picture
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.writing import Cell


def staircase_picture(
    times: Mapping[Root, int], n: int, fills: Mapping[Cell, str] | None = None
) -> Picture:
    """The double staircase of n rows, with a dashed cell for each root with no time."""
    within(n * n, MAX_DRAWN_CELLS, "cells to draw")
    return timetable_diagram(trapezoid_labels(n, 0), times, fills)


def draw_labelling(labelling: Mapping[Root, int]) -> Picture:
    """A labelling, drawn in the least double staircase that holds its roots.

    >>> draw_labelling(word_to_labelling([0, 1])).alt
    'Labelling with 1 at e1, 2 at e2+e1.'
    """
    if not isinstance(labelling, BalancedLabelling):
        labelling = BalancedLabelling(labelling)
    return staircase_picture(labelling, max((x.i for x in labelling), default=0))
