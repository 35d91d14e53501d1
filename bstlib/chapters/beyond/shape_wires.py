# Extracted from book/6-beyond/shape-wires.md. Edit that, not this.
"""The signed permutation of a shape, and the two wires of each of its cells."""

from collections.abc import Mapping
from itertools import count, islice

from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.shapes import StrictPartition, cells, row_columns
from bstlib.drawing.diagrams import (
    cell_width,
    formula_diagram,
    signed,
    subscripted,
    with_signs,
)
from bstlib.drawing.marks import Label, Mark, Sign
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, within
from bstlib.text.writing import Cell


def tidy_element(shape: StrictPartition) -> tuple[int, ...]:
    d, w = len(shape), list[int]()
    large = count(d + 1)
    for p in range(1, d + 1):
        y = row_columns(shape, d + 1 - p)[-1]
        w += islice(large, max(0, y - len(w)))
        w.insert(y, -p)
    return tuple(w)


def column_terms(shape: StrictPartition) -> list[int]:
    """The heads of the columns, from column 1 - d to the right."""
    return [*range(len(shape) - 1, -1, -1), *tidy_element(shape)]


def shape_roots(shape: Integers) -> dict[Cell, Root]:
    """The root of each cell. Together they are the inversions of the shape's element.

    >>> print(*shape_roots([6, 2, 1]).values())
    e3+e2 e3+e1 e3 e3-e2 e3-e1 e4+e3 e2+e1 e2 e1
    """
    parts = StrictPartition(shape)
    within(parts.size, MAX_CELLS, "cells")
    d, terms = len(parts), column_terms(parts)
    return {(i, j): Root(d + 1 - i, -terms[j + d - 1]) for i, j in cells(parts)}


def with_heads(
    shape: StrictPartition,
    entries: Mapping[Cell, object],
    fills: Mapping[Cell, str],
    cell: Cell | None = None,
) -> Picture:
    """Each wire has a red or a blue sign. Given a cell, only its two wires do."""
    d, width = len(shape), cell_width(subscripted(str(x)) for x in entries.values())
    left = (min(j for _, j in entries) - 0.5) * width - 0.5
    heads = dict(enumerate(column_terms(shape), 1 - d))
    rows = range(1, d + 1)
    labels: list[Mark] = [Label(left, i, signed(i - d - 1), 0.9) for i in rows]
    labels += [Label(j * width, 0.1, signed(h), 0.9) for j, h in heads.items()]
    reds, blues = ([cell[0]], [cell[1]]) if cell else ([*rows], [*heads])
    labels += [Sign(left - 0.62, i, "red", 0.16) for i in reds]
    labels += [Sign(j * width, -0.4, "blue", 0.16) for j in blues]
    labels += [Label(j * width, d + 0.9, signed(j), 0.85, "grey") for j in heads]
    labels.append(Label(left, d + 0.9, "j", 0.85, "grey"))
    drawn = formula_diagram(entries, fills, entries.keys() - set(cells(shape)))
    alt = f"The columns have the heads {with_signs(column_terms(shape))}."
    return overlaid(drawn, *labels, alt=alt)
