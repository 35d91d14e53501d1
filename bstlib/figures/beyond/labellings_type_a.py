# Extracted from book/6-beyond/labellings-type-a.md. Edit that, not this.
"""Pictures for the page "Labellings in type A"."""

from collections.abc import Mapping

from bstlib.chapters.beyond.labellings_type_a import Labelling
from bstlib.drawing.diagrams import scattered_diagram
from bstlib.drawing.pictures import Picture
from bstlib.text.writing import Cell


def draw_labelling(labelling: Mapping[Cell, int]) -> Picture:
    """A picture of a labelling, in which the cells that it leaves out are dashed.

    >>> type_a.draw_labelling({(1, 1): 2, (3, 2): 1}).alt
    'Labelling with 2 in cell (1, 1), 1 in cell (3, 2).'
    """
    return scattered_diagram(Labelling(labelling))
