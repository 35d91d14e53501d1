"""What the sandbox shows, as JSON. It runs in Pyodide, and when the book is built."""

import json
import warnings
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from math import floor, log10
from typing import NamedTuple

import bstlib
from book._static.explorer import faults
from book._static.explorer.route import Answer, Route, is_small, said, with_roots
from bstlib import ShiftedTableau, StrictPartition
from bstlib.chapters.general_case.standard_padding import checked_r
from bstlib.chapters.preliminaries.tableaux import filling_fault, is_filling
from bstlib.support.inputs import reject
from bstlib.support.limits import within
from bstlib.text.entries import read_number
from bstlib.text.writing import ordinal, write_line

MAX_CELLS = 25_000
MAX_PADDED_CELLS = 600
MAX_CHARACTERS = 400_000
MAX_HINTED = 24  # cells, for which every swap is tried
SHOWN_ENTRIES = 9  # of a hook


class Pair(NamedTuple):
    """A tableau and its partner, or else one filling and what is wrong with it."""

    balanced: ShiftedTableau | None
    standard: ShiftedTableau | None
    start: str
    remark: str = ""
    fault: faults.Fault | None = None


@lru_cache(maxsize=8)
def _pair(text: str, shape: str, seed: str, start: str, swapped: bool) -> Pair:
    """The pair, with any doubt about how the text was read in its remark."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", bstlib.AmbiguityWarning)
        pair = _read_pair(text, shape, seed, start, swapped)
    doubts = (x.message for x in caught if x.category is bstlib.AmbiguityWarning)
    remarks = [pair.remark, *(f"Note: {doubt}." for doubt in doubts)]
    return pair._replace(remark=" ".join(remarks).strip())


def _read_pair(text: str, shape: str, seed: str, start: str, swapped: bool) -> Pair:
    within(len(text) + len(shape), MAX_CHARACTERS, "characters")
    if not (text + shape).strip():
        raise ValueError("the field is empty")
    if shape:
        parts = bstlib.parse_shape(shape)
        within(parts.size, MAX_CELLS, "cells for the explorer")
        t = bstlib.random_standard(parts, read_number(seed or "0", 1))
    else:
        t = bstlib.parse_tableau(text)
        within(t.shape.size, MAX_CELLS, "cells for the explorer")
    if not t.shape:
        raise ValueError("the empty tableau is its own partner, with nothing to show")
    if shape:
        return Pair(bstlib.to_balanced(t), t, start)
    # A swap is made in the balanced tableau, whatever the direction.
    side = "balanced" if swapped else start
    if fault := _fault(t, side, swapped):
        B, T = (t, None) if fault.kind == "balanced" else (None, t)
        return Pair(B, T, start, fault=fault)
    remark = ""
    if not (bstlib.is_balanced if side == "balanced" else bstlib.is_standard)(t):
        side = start = "standard" if start == "balanced" else "balanced"
        remark = f"That tableau is {side}, so we start from that side."
    if side == "balanced":
        return Pair(t, bstlib.to_standard(t), start, remark)
    return Pair(bstlib.to_balanced(t), t, start, remark)


def _fault(t: ShiftedTableau, side: str, swapped: bool) -> faults.Fault | None:
    if not is_filling(t):
        fits_a_board = is_small(t.shape) and all(0 < x < 1000 for row in t for x in row)
        if not fits_a_board:
            reject(filling_fault(t), "not a filling")
        return faults.not_a_filling(t, side)
    if swapped:
        return None if bstlib.is_balanced(t) else faults.not_balanced(t)
    has_partner = bstlib.is_standard(t) or bstlib.is_balanced(t)
    return None if has_partner else faults.neither(t, side)


@lru_cache(maxsize=8)
def count_in_words(shape: StrictPartition) -> str:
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


def swaps(tableau: ShiftedTableau) -> Iterator[tuple[int, int, ShiftedTableau]]:
    """Each two entries, and the filling in which they have changed places."""
    for x, y in combinations(range(1, tableau.shape.size + 1), 2):
        other = {x: y, y: x}
        yield x, y, ShiftedTableau([other.get(z, z) for z in row] for row in tableau)


def _width(shape: StrictPartition, text: str) -> int:
    try:
        given = read_number(text.strip(), 1) if text.strip() else None
    except ValueError:
        raise ValueError("r must be a whole number of 0 or more, or empty") from None
    r = checked_r(shape, given)
    within(
        len(shape) * (len(shape) + r), MAX_PADDED_CELLS, "cells for the padded route"
    )
    return r


@lru_cache(maxsize=4)
def _route(balanced: ShiftedTableau, standard: ShiftedTableau, r: int | None) -> Route:
    if r is None:
        return Route((balanced,), standard, padded=False)
    padding = (balanced, *bstlib.padding_steps(balanced, r))
    return Route(padding, bstlib.pad_standard(standard, r), padded=True)


def _time_of_old_step(route: Route, step: int, start: str) -> int:
    """Links of version 1.0 take three steps a letter: root, wires and insertion."""
    pads, letters = route.pads, len(route.word)
    last = pads + 3 * letters + 1
    step = min(step, last) if start == "balanced" else max(last - step, 0)
    if step in (last, *range(pads + 1)):
        return min(step, route.steps)
    return pads + 1 + (step - pads - 1) % letters


def _overview(pair: Pair, given: ShiftedTableau, r: int | None) -> Answer:
    """What there is to show of any filling, with a partner or without."""
    B, T, shape = pair.balanced, pair.standard, given.shape
    frame = shape if r is None else bstlib.trapezoid(len(shape), r)
    small = is_small(frame)
    parts = [*shape] if len(shape) <= 10 else [shape[0], shape[1], "…", shape[-1]]
    has_hooks = B is not None and is_filling(B)
    tried = swaps(given) if has_hooks and shape.size <= MAX_HINTED else None
    return {
        "start": pair.start,
        "remark": pair.remark,
        "shape": f"({', '.join(map(str, parts))})",
        "parts": list(shape),
        "count": count_in_words(shape),
        "frame": list(frame),
        "heat": not small,
        "balanced": with_roots(B) if B else {"rows": []},
        "standard": {"rows": T.rows if T else []},
        "texts": {
            "balanced": B and write_line(B.rows),
            "standard": T and write_line(T.rows),
        },
        "hooks": has_hooks,
        "failing": pair.fault.cells if pair.fault else [],
        "balancing": tried and [[x, y] for x, y, t in tried if bstlib.is_balanced(t)],
        "reshapings": _reshapings(shape) if small else [],
    }


def _with_route(pair: Pair, route: Route | None, step: str) -> Answer:
    if not route:
        assert pair.fault
        kind, sentence, _ = pair.fault
        return {"steps": 0, "fault": said(sentence, f"{kind} rule")}
    partner = pair.standard if pair.start == "balanced" else pair.balanced
    view = {"steps": route.steps, "wires": route.first_wires}
    view |= {"times": route.standard.rows, "latex": bstlib.to_latex(partner or ())}
    if step.isdecimal():
        view["time"] = _time_of_old_step(route, int(step[:9]), pair.start)
    return view


def _hook(tableau: ShiftedTableau, entry: int) -> Answer:
    """The cells of an entry's extended hook, and the entries next to it in size."""
    entries = bstlib.extended_filling(tableau)
    cell = tableau.cell_of(entry)
    cells = sorted(bstlib.extended_hook(tableau.shape, cell))
    ordered = sorted((entries[x] for x in cells), reverse=True)
    place, rank = ordered.index(entry) + 1, bstlib.rank(tableau.shape, cell)
    first = max(0, min(place - 1 - SHOWN_ENTRIES // 2, len(ordered) - SHOWN_ENTRIES))
    return {
        "cells": cells,
        "entries": ordered[first : first + SHOWN_ENTRIES],
        "first": first + 1,
        "size": len(ordered),
        "place": place,
        "rank": rank,
        "verdict": f"The {entry} is {ordinal(place)} largest in its hook, "
        f"{'and' if place == rank else 'but'} its rank is {rank}.",
    }


def _pointed(tableau: ShiftedTableau, route: Route | None, t: int) -> Answer:
    found = _hook(tableau, t)
    if route:
        found["verdict"] += (
            f" At time {t}, {route.crossing(t)}: the letter {route.word[t - 1]}."
        )
        found |= route.wires_near(t)
    elif found["place"] != found["rank"]:
        found["verdict"] += " So this filling is not balanced, and has no partner."
    return found


def answer(request: str) -> str:
    """Describe a "state", or one "step" of it, or an "entry" after so many "pads"."""
    asked = json.loads(request)
    state = {name: str(value) for name, value in asked["state"].items()}
    source = (state.get(name, "") for name in ("tableau", "shape", "seed"))
    start = "standard" if state.get("start") == "standard" else "balanced"
    try:
        pair = _pair(*source, start, "swapped" in state)
        B, T = pair.balanced, pair.standard
        given = B or T
        assert given
        r = _width(given.shape, state["r"]) if "r" in state else None
        route = _route(B, T, r) if B and T else None
        if "entry" in asked:
            shown = route.padding[asked["pads"]] if route else given
            return json.dumps(_pointed(shown, route, asked["entry"]))
        if "step" in asked and route:
            return json.dumps(route.moment(asked["step"], pair.start == "standard"))
        view = _overview(pair, given, r)
        return json.dumps(view | _with_route(pair, route, state.get("step", "")))
    except ValueError as error:
        return json.dumps({"error": str(error)})
