"""The way between two partners, and what the sandbox shows at each step of it.

A board is described to board.js by its `rows`, and perhaps by `roots` and `names` in
rows of the same shape, by `fills`, and by the range of times that are `known` so far.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

import bstlib
from bstlib import Root, ShiftedTableau, StrictPartition
from bstlib.chapters.insertion.kraskiewicz import (
    Row,
    insert_letter,
    join_row,
    split_row,
)
from bstlib.chapters.preliminaries.permutations import apply_letter
from bstlib.chapters.preliminaries.words import identity_for
from bstlib.drawing.diagrams import signed, subscripted
from bstlib.drawing.marks import bounds
from bstlib.drawing.svg import framed, mark_svg
from bstlib.drawing.wires import crossings_near
from bstlib.figures.insertion.kraskiewicz import Trace
from bstlib.text.writing import Cell

MAX_NUMBERED = 150  # cells; a larger tableau is a heat map
MAX_COLUMNS = 20
_STRIDE = 200  # letters between the copies of P that are kept
PAGES = {
    "roots": ("Why these wires", "6-beyond/shape-wires.html"),
    "trapezoid": ("Why these wires", "3-trapezoid/trapezoid-words.html"),
    "insertion": ("How to insert", "4-insertion/kraskiewicz.html"),
    "back": ("How to step back", "4-insertion/reverse-insertion.html"),
    "padding": ("Why columns swap", "5-general-case/balanced-padding.html"),
    "standard": ("How it is padded", "5-general-case/standard-padding.html"),
    "chain": ("The paper's route", "5-general-case/chain.html"),
    "short": ("The short proof", "6-beyond/short-proof.html"),
    "one": ("Why P is known", "4-insertion/forced-rows.html"),
    "balanced rule": ("The rule", "2-preliminaries/balanced.html"),
    "standard rule": ("The rule", "2-preliminaries/standard.html"),
}

Answer = dict[str, Any]


def is_small(shape: StrictPartition) -> bool:
    return shape.size <= MAX_NUMBERED and max(shape, default=0) <= MAX_COLUMNS


def said(sentence: str, *pages: str) -> Answer:
    return {"sentence": sentence, "links": [PAGES[page] for page in pages]}


def with_roots(tableau: ShiftedTableau) -> Answer:
    if not is_small(tableau.shape):
        return {"rows": tableau.rows}
    names = (subscripted(str(x)) for x in bstlib.shape_roots(tableau.shape).values())
    return {"rows": tableau.rows, "roots": [[next(names) for _ in r] for r in tableau]}


@dataclass
class Route:
    """Its steps pad, then insert a letter each, and last erase the padding.

    Without padding it has only the letters. Backwards, the steps are undone.
    """

    padding: tuple[ShiftedTableau, ...]  # from the tableau itself to the trapezoid
    standard: ShiftedTableau  # as large as the last of those
    padded: bool

    def __post_init__(self) -> None:
        self.word = bstlib.balanced_to_word(self.padding[-1])
        self.pads = len(self.padding) - 1
        self.steps = self.pads + len(self.word) + self.padded
        self.small = is_small(self.standard.shape)
        self.cell_of = {t: x for x, t in self.standard.items()}
        self._kept: list[list[Row]] = [[]]

    @cached_property
    def _crossing_wires(self) -> list[tuple[int, int]]:
        """Those on the right of the middle, where a long word's picture looks."""
        values, wires = identity_for(self.word), []
        for a in self.word:
            wires.append((values[a - 1] if a else 0, values[a]))
            apply_letter(values, a)
        return wires

    def crossing(self, t: int) -> str:
        left, right = self._crossing_wires[t - 1]
        root = subscripted(str(Root(right, left)))
        return f"wires {signed(left)} and {signed(right)} cross (the root {root})"

    def wires(self, t: int) -> str:
        """As SVG, in which the marks of each time form a group."""
        picture = crossings_near(self.word, t)
        groups = groupby(picture._marks, lambda mark: getattr(mark, "name", None))
        drawn = ((time, "".join(map(mark_svg, marks))) for time, marks in groups)
        body = "".join(f'<g data-time="{k}">{x}</g>' if k else x for k, x in drawn)
        return framed(body, bounds(picture._marks), picture.alt, 1)

    def _insertion_rows(self, t: int) -> list[tuple[int, ...]]:
        def advanced(k: int, stop: int) -> list[Row]:
            P = [split_row(join_row(row)) for row in self._kept[k]]
            for a in self.word[k * _STRIDE : stop]:
                insert_letter(P, a)
            return P

        while (k := len(self._kept)) <= t // _STRIDE:
            self._kept.append(advanced(k - 1, k * _STRIDE))
        return list(map(join_row, advanced(t // _STRIDE, t)))

    @cached_property
    def _journeys(self) -> list[tuple[dict[Cell, Hashable], dict[Cell, str]]]:
        """After each letter: when the letter in each place of P came, and the path."""
        trace, d = Trace(), len(self.standard.shape)
        found: list[tuple[dict[Cell, Hashable], dict[Cell, str]]] = [({}, {})]
        for t, a in enumerate(self.word, 1):
            path = {
                (i + 1, i + 1 - d + move.place): move.colour
                for i, move in trace.insert(a, t)
                if move.colour
            }
            found.append((dict(trace.names), path))
        return found

    def _insertion(self, letters: int, t: int) -> Answer:
        """P after some letters, with the path of the t-th."""
        rows = self._insertion_rows(letters)
        if not self.small:
            return {"rows": rows}
        came = self._journeys[letters][0]
        names = [[came[i, k] for k in range(len(row))] for i, row in enumerate(rows)]
        return {"rows": rows, "names": names, "fills": [*self._journeys[t][1].items()]}

    def standard_within(self, shape: StrictPartition) -> list[tuple[int, ...]]:
        return [row[:part] for row, part in zip(self.standard, shape, strict=True)]

    def _letter(self, t: int, backwards: bool) -> Answer:
        a, row = self.word[t - 1], self.cell_of[t][0]
        page = "trapezoid" if self.padded else "roots"
        if backwards:
            return said(
                f"The standard {t} is in row {row}, so P gives up a cell there, and "
                f"the letter {a} comes back out. With it {self.crossing(t)}. Their "
                f"cell gets the balanced {t}.",
                "back",
                page,
            )
        return said(
            f"At time {t}, {self.crossing(t)}. That is the letter {a}. It enters P, "
            f"which gains a cell in row {row}. That cell gets the standard {t}.",
            page,
            "insertion",
        )

    def _pad(self, k: int, backwards: bool) -> tuple[Answer, dict[Cell, str]]:
        """The k-th cell of the padding, and the columns that swap above it."""
        entry = self.padding[k].shape.size
        i, j = self.cell_of[entry]
        done = "is taken out of" if backwards else "is added to"
        swap = f" Above it, the two marked columns swap{' back' * backwards}."
        fills = {(i, j): "yellow"}
        for above in range(1, i):
            fills |= {(above, j + backwards): "red", (above, j + 1 - backwards): "blue"}
        sentence = f"The {entry} {done} row {i} of both tableaux.{swap * (i > 1)}"
        return said(sentence, "padding"), fills

    def _told(self, event: int, backwards: bool) -> Answer:
        """The steps that concern no one cell: the start, and the end of padding."""
        whole = "chain" if self.padded else "short"
        if event == self.steps and backwards:
            return said("Both tableaux are padded to a trapezoid.", "standard")
        if event == self.steps:
            return said("The padding is erased, and the partners are left.", whole)
        if backwards:
            shape = "trapezoid" if self.padded else "shape"
            return said(
                f"P is known from the {shape} alone. Play takes it apart as the "
                "standard tableau directs, to find the balanced partner.",
                "one",
            )
        return said(
            f"What is pale is still to come. Play {'pads first, then ' * self.padded}"
            "reads the balanced entries as times, to build the standard partner.",
            whole,
        )

    def moment(self, step: int, backwards: bool) -> Answer:
        """All the views, after this many steps are made or undone."""
        done = self.steps - step if backwards else step
        event = done + backwards  # the step that was just made or undone
        length = len(self.word)
        letters = max(0, min(done - self.pads, length))
        t = event - self.pads if self.pads < event <= self.pads + length else 0
        pads = 0 if done == self.steps else min(done, self.pads)
        B, fills = self.padding[pads], dict[Cell, str]()
        if t:
            moment = self._letter(t, backwards)
        elif 0 < event <= self.pads:
            moment, fills = self._pad(event, backwards)
        else:
            moment = self._told(event, backwards)

        balanced: Answer = {"fills": [*fills.items()]}
        standard: Answer = {"fills": [x for x in fills.items() if x[1] == "yellow"]}
        if pads:
            balanced |= with_roots(B)
            standard["rows"] = self.standard_within(B.shape)
        known = [letters + 1, length] if backwards else [1, letters]
        # A heat map has no numbers to read, so at the start it is shown in full.
        if self.small or step:
            (balanced if backwards else standard)["known"] = known
        if not self.small and t:
            balanced["known"] = standard["known"] = known
        moment |= {"time": t, "pads": pads, "letters": letters, "known": known}
        moment |= {"balanced": balanced, "standard": standard}
        moment["insertion"] = self._insertion(letters, t)
        return moment | self.wires_near(t or letters)

    @cached_property
    def first_wires(self) -> str:
        return self.wires(0)

    def wires_near(self, t: int) -> Answer:
        """Nothing, if the picture that came with the pair will do."""
        wires = self.wires(t)
        return {} if wires == self.first_wires else {"wires": wires}
