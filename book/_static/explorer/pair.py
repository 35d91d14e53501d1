"""What the explorer shows, as JSON. It runs in Pyodide, and when the book is built."""

import json
import warnings
from functools import lru_cache
from math import floor, log10
from typing import Any, NamedTuple

import bstlib
from bstlib import Root, ShiftedTableau, StrictPartition
from bstlib.chapters.general_case.standard_padding import checked_r
from bstlib.chapters.preliminaries.balanced import balance_fault
from bstlib.chapters.preliminaries.standard import standard_fault
from bstlib.chapters.preliminaries.tableaux import filling_fault
from bstlib.drawing.diagrams import subscripted
from bstlib.drawing.wires import crossings_near
from bstlib.support.inputs import reject
from bstlib.support.limits import within
from bstlib.text.entries import read_number
from bstlib.text.writing import cell_entries, ordinal, write_line

MAX_CELLS = 25_000
MAX_PADDED_CELLS = 600
MAX_CHARACTERS = 400_000
MAX_NUMBERED = 150  # cells; a larger tableau is a heat map
MAX_COLUMNS = 20
SHOWN_ENTRIES = 13  # of a hook
PAGES = {
    "roots": ("Why the cell has this root", "6-beyond/shape-wires.html"),
    "trapezoid": ("Why the cell has this root", "3-trapezoid/trapezoid-words.html"),
    "insertion": ("How a letter is inserted", "4-insertion/kraskiewicz.html"),
    "back": ("How to step back", "4-insertion/reverse-insertion.html"),
    "padding": ("Why the columns swap", "5-general-case/balanced-padding.html"),
    "standard": (
        "How standard tableaux are padded",
        "5-general-case/standard-padding.html",
    ),
    "chain": ("The whole chain", "5-general-case/chain.html"),
}

Answer = dict[str, Any]


class Pair(NamedTuple):
    """A tableau and its partner, or else one filling and what is wrong with it."""

    balanced: ShiftedTableau
    standard: ShiftedTableau | None
    start: str
    remark: str = ""


@lru_cache(maxsize=8)
def _pair(text: str, shape: str, seed: str, start: str, as_typed: bool) -> Pair:
    """The pair, with any doubt about how the text was read in its remark."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", bstlib.AmbiguityWarning)
        pair = _read_pair(text, shape, seed, start, as_typed)
    doubts = (x.message for x in caught if x.category is bstlib.AmbiguityWarning)
    remarks = [pair.remark, *(f"Note: {doubt}." for doubt in doubts)]
    return pair._replace(remark=" ".join(remarks).strip())


def _read_pair(text: str, shape: str, seed: str, start: str, as_typed: bool) -> Pair:
    within(len(text) + len(shape), MAX_CHARACTERS, "characters")
    if shape:
        parts = bstlib.parse_shape(shape)
        within(parts.size, MAX_CELLS, "cells for the explorer")
        t = bstlib.random_standard(parts, read_number(seed or "0", 1))
    else:
        t = bstlib.parse_tableau(text)
        within(t.shape.size, MAX_CELLS, "cells for the explorer")
        reject(filling_fault(t), "not a filling")
    if not t.shape:
        raise ValueError("the empty tableau is its own partner, with nothing to show")
    if shape:
        return Pair(bstlib.to_balanced(t), t, start)
    faults = {"balanced": balance_fault(t), "standard": standard_fault(t)}
    other = "standard" if start == "balanced" else "balanced"
    remark = ""
    if faults[start] and not faults[other] and not as_typed:
        start, remark = other, f"That tableau is {other}, so we start from that side."
    if fault := faults[start]:
        return Pair(t, None, start, f"Not {start}: {fault}.")
    if start == "balanced":
        return Pair(t, bstlib.to_standard(t), start, remark)
    return Pair(bstlib.to_balanced(t), t, start, remark)


def _is_small(shape: StrictPartition) -> bool:
    return shape.size <= MAX_NUMBERED and max(shape, default=0) <= MAX_COLUMNS


@lru_cache(maxsize=8)
def _count(shape: StrictPartition) -> str:
    count = bstlib.count_standard(shape)
    if count < 10**15:
        return f"{count:,}"
    power = floor(log10(count))
    raised = str(power).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"about {10 ** (log10(count) - power):.1f} × 10{raised}"


def _reshapings(shape: StrictPartition) -> list[Answer]:
    """Each cell that can be added or removed, and the shape that results."""
    d, found = len(shape), []
    for i, part in enumerate([*shape, 0], 1):
        for change in (1, -1):
            parts = [*shape[: i - 1], part + change, *shape[i:]]
            parts = parts[:-1] if parts[-1] == 0 else parts
            if parts and parts[-1] > 0 and parts == sorted(set(parts), reverse=True):
                cell = [i, i - d + part - (change < 0)]
                found.append({"cell": cell, "add": change > 0, "shape": str(parts)})
    return found


class Route(NamedTuple):
    """The way between the partners. Without padding it has no steps of that kind."""

    padding: tuple[ShiftedTableau, ...]  # from the tableau itself to the trapezoid
    standard: ShiftedTableau
    word: tuple[int, ...]
    roots: tuple[Root, ...]
    padded: bool

    @property
    def times(self) -> int:
        return len(self.padding) - 1 + len(self.word) + self.padded


@lru_cache(maxsize=4)
def _route(balanced: ShiftedTableau, standard: ShiftedTableau, r: int | None) -> Route:
    padding: tuple[ShiftedTableau, ...] = (balanced,)
    if r is not None:
        d = len(balanced.shape)
        within(d * (d + r), MAX_PADDED_CELLS, "cells for the padded route")
        padding += tuple(bstlib.padding_steps(balanced, r))
        standard = bstlib.pad_standard(standard, r)
    word = bstlib.balanced_to_word(padding[-1])
    return Route(padding, standard, word, bstlib.reflection_order(word), r is not None)


def _time_of_old_step(route: Route, step: int, start: str) -> int:
    """Links of version 1.0 take three steps a letter: root, wires and insertion."""
    pads, letters = len(route.padding) - 1, len(route.word)
    last = pads + 3 * letters + 1
    step = min(step, last) if start == "balanced" else max(last - step, 0)
    if step in (last, *range(pads + 1)):
        return min(step, route.times)
    return pads + 1 + (step - pads - 1) % letters


def _overview(pair: Pair, route: Route | None, step: str) -> Answer:
    B, shape = pair.balanced, pair.balanced.shape
    small = _is_small(shape)
    view: Answer = {"start": pair.start, "remark": pair.remark, "balanced": B.rows}
    view |= {"shape": str(shape), "count": _count(shape)}
    view |= {"parts": str(list(shape)), "text": write_line(B.rows)}
    view["reshapings"] = _reshapings(shape) if small else []
    if pair.standard is None or route is None:
        cells = bstlib.cells(shape) if small and pair.start == "balanced" else ()
        view["failing"] = [
            x for x in cells if bstlib.place_in_hook(B, x) != bstlib.rank(shape, x)
        ]
        return view
    given, partner = (B, pair.standard)[:: 1 if pair.start == "balanced" else -1]
    view |= {"standard": pair.standard.rows, "times": route.times}
    view |= {"text": write_line(given.rows), "latex": bstlib.to_latex(partner)}
    if step.isdecimal():
        view["time"] = _time_of_old_step(route, int(step[:9]), pair.start)
    return view


def _hook(tableau: ShiftedTableau, i: int, j: int) -> Answer:
    """The cells of an extended hook, and its entries near the cell's own."""
    entries = bstlib.extended_filling(tableau)
    cells = sorted(bstlib.extended_hook(tableau.shape, (i, j)))
    ordered = sorted((entries[x] for x in cells), reverse=True)
    place, rank = ordered.index(entries[i, j]) + 1, bstlib.rank(tableau.shape, (i, j))
    first = max(0, min(place - 1 - SHOWN_ENTRIES // 2, len(ordered) - SHOWN_ENTRIES))
    return {
        "cells": cells,
        "entries": ordered[first : first + SHOWN_ENTRIES],
        "first": first + 1,
        "size": len(ordered),
        "place": place,
        "rank": rank,
        "verdict": f"The {entries[i, j]} in cell {i, j} is the {ordinal(place)} "
        f"largest in its hook. Its rank is {rank}, so it is "
        f"{'not ' * (place != rank)}balanced.",
    }


def _said(text: str, *pages: str) -> Answer:
    return {"text": text, "links": [PAGES[page] for page in pages]}


def _crossing(route: Route, t: int) -> tuple[Answer, Answer]:
    """What happens at the t-th letter, told forwards and backwards."""
    root, a = route.roots[t - 1], route.word[t - 1]
    name = subscripted(str(root))
    move = f"wire {root.i} crosses {subscripted(str(root.j))}"
    row = next(i for i, entries in enumerate(route.standard, 1) if t in entries)
    page = "trapezoid" if route.padded else "roots"
    return (
        _said(
            f"The balanced {t} has the root {name}, so {move}. That move is the letter "
            f"{a}. Inserted in P, it adds a cell to row {row}, which gets the "
            f"standard {t}.",
            page,
            "insertion",
        ),
        _said(
            f"The standard {t} is in row {row}, and a step back from there takes the "
            f"letter {a} out of P. At that move {move}, so the balanced {t} goes in "
            f"the cell of {name}.",
            "back",
            page,
        ),
    )


def _padding(step: ShiftedTableau) -> tuple[Answer, Answer]:
    entries, x = cell_entries(step.rows), step.shape.size
    i, j = max(entries, key=entries.__getitem__)
    swap = f", and columns {j} and {j + 1} above it swap to keep the balance" * (i > 1)
    return (
        _said(f"The {x} is added to row {i}{swap}.", "padding"),
        _said(f"The {x} is the next to be taken out of row {i}{swap}.", "padding"),
    )


@lru_cache(maxsize=4)
def _insertion_steps(word: tuple[int, ...]) -> list[bstlib.InsertionStep]:
    return list(bstlib.insertion_steps(word))


def _moment(route: Route, time: int) -> Answer:
    """The tableaux, the wires and P at one time of the route."""
    pads = len(route.padding) - 1
    t = max(0, min(time - pads, len(route.word)))
    moment: Answer = {"now": t, "wires": crossings_near(route.word, t).svg()}
    if route.padded and time < route.times:
        moment["balanced"] = route.padding[min(time, pads)].rows
        moment["standard"] = route.standard.rows
    if time == route.times and route.padded:
        forwards = _said(
            "Erase the padding, and the standard partner is left.", "standard"
        )
        told = forwards, _said("First pad the standard tableau.", "standard")
    elif t:
        told = _crossing(route, t)
    elif time:
        told = _padding(route.padding[time])
        moment["added"] = route.padding[time].shape.size
    else:
        told = (
            _said(
                "Read the balanced entries as times. Nothing has happened yet.", "chain"
            ),
            _said("P is empty, and each balanced entry has found its cell.", "chain"),
        )
    moment["said"] = dict(zip(("balanced", "standard"), told, strict=True))
    if t and _is_small(route.standard.shape):
        moment["drawn"] = bstlib.draw_insertion(
            _insertion_steps(route.word)[t - 1]
        ).svg()
    elif t:
        moment["insertion"] = bstlib.kraskiewicz(route.word[:t])[0].rows
    return moment


def answer(request: str) -> str:
    """Answer {"state", and perhaps "time" for a moment, or "cell" for a hook}."""
    asked = json.loads(request)
    state = {name: str(value) for name, value in asked["state"].items()}
    source = (state.get(name, "") for name in ("tableau", "shape", "seed"))
    start = "standard" if state.get("start") == "standard" else "balanced"
    try:
        pair, route = _pair(*source, start, "swapped" in state), None
        if pair.standard is not None:
            r = None
            if "r" in state:
                width = state["r"].strip()
                r = checked_r(
                    pair.balanced.shape, read_number(width, 1) if width else None
                )
            route = _route(pair.balanced, pair.standard, r)
        if "cell" in asked:
            padded = route and asked["time"] < route.times
            shown = (
                route.padding[: asked["time"] + 1][-1]
                if route and padded
                else pair.balanced
            )
            return json.dumps(_hook(shown, *asked["cell"]))
        if "time" in asked and route:
            return json.dumps(_moment(route, asked["time"]))
        return json.dumps(_overview(pair, route, state.get("step", "")))
    except ValueError as error:
        return json.dumps({"error": str(error)})
