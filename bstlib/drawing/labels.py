"""Cells with a user's own labels, as a picture, as `ytableau` and as plain text."""

import reprlib
import sys
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from numbers import Number
from unicodedata import east_asian_width

from bstlib.drawing.diagrams import diagram
from bstlib.drawing.formulas import number_formula, sympy_formula
from bstlib.drawing.marks import Formula, text_width
from bstlib.drawing.pictures import Picture
from bstlib.drawing.tikz import latex_text
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.writing import Cell, abridged, shaded, ytableau


def checked_label(label: object, cell: Cell) -> Formula | str:
    """A string stays text. A number or a SymPy expression becomes a formula."""
    if isinstance(label, str | bool):
        return str(label)
    sympy = sys.modules.get("sympy")  # if it is not loaded, the label is not its
    if sympy and isinstance(label, sympy.Basic):
        return sympy_formula(label)
    if isinstance(label, Number):
        return number_formula(label)
    raise TypeError(
        f"the label of cell {cell} is the {type(label).__name__} {reprlib.repr(label)}"
        '; give a string, a number, a Root or a SymPy expression, or "" for no label'
    )


def check_extent(cells: Collection[Cell]) -> None:
    """Refuse cells that are too many, or too far apart."""
    if cells:
        height, width = (max(x) - min(x) + 1 for x in zip(*cells, strict=True))
        within(height * width, MAX_DRAWN_CELLS, "cells in the rectangle of the labels")


def _width(label: Formula | str) -> float:
    """About how wide a label is, allowing for letters that are wider than a digit."""
    text = str(label)
    capitals = sum(map(str.isupper, text))
    very_wide = sum(x in "MW%@&#~^√∞" or east_asian_width(x) in "WF" for x in text)
    return text_width(text) + 0.1 * capitals + 0.2 * very_wide


@dataclass(frozen=True)
class LabelledCells:
    """The label and any colour of each cell. The extra cells have no solid box."""

    labels: Mapping[Cell, Formula | str]
    fills: Mapping[Cell, str]
    extra: Collection[Cell]

    def _widest(self) -> float:
        return max(map(_width, self.labels.values()), default=0)

    def _lines(self) -> Iterator[list[Cell]]:
        """The places of each row, from the leftmost column to the row's last cell."""
        if not self.labels:
            return
        last = dict(sorted(self.labels))
        left = min(j for _, j in self.labels)
        for i in range(min(last), max(last) + 1):
            yield [(i, j) for j in range(left, last.get(i, left) + 1)]

    def picture(self) -> Picture:
        said = [f"{x} in cell {cell}" for cell, x in sorted(self.labels.items()) if x]
        alt = f"Diagram with {abridged(said, ', ') or 'no label'}."
        if self.fills:
            alt += f" Marked cells: {abridged(sorted(self.fills), ', ')}."
        width = max(1, self._widest() + 0.25)
        return diagram(
            self.labels, alt, fills=self.fills, dashed=self.extra, width=width
        )

    def _box(self, cell: Cell) -> str:
        if cell not in self.labels:
            return r"\none"
        label = self.labels[cell]
        if isinstance(label, Formula):
            content = label.latex
        else:
            content = rf"\mbox{{{latex_text(label)}}}" if label else "{}"
        if any(sign in content for sign in "[]*&"):  # which ytableau might act on
            content = f"{{{content}}}"
        if cell in self.extra:
            return rf"\none[{content}]"
        return shaded(content, self.fills.get(cell))

    def latex(self) -> str:
        ems = round(1.8 * self._widest() + 0.4, 1)  # LaTeX's letters are narrower
        return ytableau([[*map(self._box, line)] for line in self._lines()], ems)

    def text(self) -> str:
        """A dot stands for no label, and a marked cell gets a star."""
        texts = {cell: str(label) or "." for cell, label in self.labels.items()}
        for cell in texts if self.fills else ():
            texts[cell] += "*" if cell in self.fills else " "
        width = max(map(len, texts.values()), default=0)
        lines = ([texts.get(x, "").rjust(width) for x in row] for row in self._lines())
        return "\n".join("  ".join(line).rstrip() for line in lines) or "[]"
