"""The figures of the explorer's opening, and the data of its puzzle and heat maps."""

from collections.abc import Hashable, Iterator
from itertools import product
from typing import Any

import bstlib
from book._static.explorer.pair import count_in_words, swaps
from bstlib import ShiftedTableau, StrictPartition
from bstlib.chapters.beyond.hook_wires import cell_wires
from bstlib.chapters.preliminaries.balanced import places
from bstlib.chapters.preliminaries.tableaux import all_fillings
from bstlib.drawing.diagrams import (
    describe,
    diagram,
    shifted_diagram,
    signed,
    strip,
    wiring_diagram,
)
from bstlib.drawing.marks import Box, Label, Line, Mark, Sign
from bstlib.drawing.moving import Pointing, State, Steps, tracked
from bstlib.drawing.pictures import Figure, Picture, overlaid
from bstlib.figures.insertion.kraskiewicz import Journey, Move
from bstlib.figures.preliminaries.balanced import sorted_hook
from bstlib.figures.preliminaries.reflections import wire_states
from bstlib.text.writing import Cell, abridged, ordinal, write_line

# No entry of this one equals its rank, which a newcomer might take for the rule.
RULED = ShiftedTableau([[5, 6, 3, 2, 1, 9], [8, 7, 4], [10]])
# Of the five of its shape, this one inserts by plain bumps alone.
SMALL = ShiftedTableau([[2, 3, 5, 6], [1, 4]])
UNSOLVED = ShiftedTableau([[6, 5, 4, 3], [2, 1]])
LARGE, SEED = bstlib.trapezoid(100, 0), 1


def standard_rule() -> Pointing:
    T = bstlib.to_standard(RULED)
    entries = dict(T.items())

    def state(cell: Cell) -> State:
        i, j = cell
        sides = {(i, j + 1): "to its right", (i + 1, j): "below it"}
        near = {x: f"the {T[x]} {side}" for x, side in sides.items() if x in entries}
        fills = dict.fromkeys(near, "yellow") | {cell: "red"}
        return State(
            [shifted_diagram(T.rows, fills)],
            f"The {T[cell]} is less than {' and '.join(near.values())}."
            if near
            else f"Nothing is right of the {T[cell]}, or below it.",
        )

    return Pointing(state, entries, stills=[(1, -1)], caption="")


def balanced_rule() -> Pointing:
    B = RULED
    entries, own = bstlib.extended_filling(B), dict(B.items())

    def state(cell: Cell) -> State:
        (i, j), hook = cell, bstlib.extended_hook(B.shape, cell)
        counted = [(a, b) for a, b in hook if b > max(j, 0) and (j < 0 or a == i)]
        fills = dict.fromkeys(hook, "yellow") | dict.fromkeys(counted, "blue")
        shown = {x: entry for x, entry in entries.items() if x in own or x in hook}
        drawn = diagram(
            shown,
            describe(B.rows),
            fills=fills | {cell: "red"},
            dashed=shown.keys() - own.keys(),
        )
        columns = range(1 - len(B.shape), B.shape[0] - len(B.shape) + 1)
        axis = [Label(k, 0.1, signed(k), 0.85, "grey") for k in columns]
        axis.append(Label(0, -0.45, "column", 0.85, "grey"))
        start, k = 1 if j >= 0 else 2, len(counted)
        return State(
            [overlaid(drawn, *axis), sorted_hook(B, cell)],
            f"The hook of the red cell is shaded{', and it turns' * (j < 0)}. It has "
            f"{k or 'no'} blue cell{'s' * (k != 1)}, so the rank is {start} + {k} = "
            f"{start + k}. Sorted from the largest, the {B[cell]} comes "
            f"{ordinal(bstlib.place_in_hook(B, cell))}.",
        )

    hint = "Try both sides of column 0."
    return Pointing(state, own, stills=[(1, 0), (1, -1)], caption="", hint=hint)


def puzzle() -> dict[str, Any]:
    """For each filling: the place of each entry, and a swap on a shortest way out."""
    shape = UNSOLVED.shape
    cells = list(bstlib.cells(shape))
    queue = [t for t in all_fillings(shape) if bstlib.is_balanced(t)]
    ways: dict[ShiftedTableau, list[int]] = {t: [0] for t in queue}
    for nearer in queue:
        for x, y, further in swaps(nearer):
            if further not in ways:
                ways[further] = [ways[nearer][0] + 1, x, y]
                queue.append(further)
    hooks = [sorted(bstlib.extended_hook(shape, x)) for x in cells]
    return {
        "start": write_line(UNSOLVED.rows),
        "cells": cells,
        "hooks": hooks,
        "ranks": [bstlib.rank(shape, x) for x in cells],
        "ordinals": [ordinal(k) for k in range(max(map(len, hooks)) + 1)],
        "fillings": {
            write_line(t.rows): [[dict(places(t))[x] for x in cells], *way]
            for t, way in ways.items()
        },
    }


def five_and_five() -> Pointing:
    shape = SMALL.shape
    # In this order no tableau stands beside its partner.
    columns = [
        [*bstlib.balanced_tableaux(shape)],
        [*bstlib.standard_tableaux(shape)][::-1],
    ]
    apart, pitch = shape[0] + 2, len(shape) + 0.35

    def state(target: Any) -> State:
        B = columns[0][target] if target != "none" else None
        pair = [B, bstlib.to_standard(B)] if B else []
        marks: list[Mark] = []
        for side, column in enumerate(columns):
            left = side * apart
            marks.append(Label(left + 0.5, 0, ["balanced", "standard"][side]))
            for k, t in enumerate(column):
                name = columns[0].index(bstlib.to_balanced(t) if side else t)
                for (i, j), entry in t.items():
                    x, y, fill = left + j, k * pitch + i, "yellow" * (t in pair)
                    marks.append(Box(x, y, fill=fill or None, name=name))
                    marks.append(Label(x, y, str(entry)))
        alt = " ".join(describe(t.rows) for column in columns for t in column)
        if not pair:
            return State([Picture(tuple(marks), alt)], "Make a guess, and then point.")
        y, v = (k.index(t) * pitch + 1 for k, t in zip(columns, pair, strict=True))
        marks.append(Line(((shape[0] - 1.4, y), (apart - 1.6, v)), weight=2))
        sentence = " goes with ".join(write_line(t.rows) for t in pair)
        return State([Picture(tuple(marks), alt)], f"{sentence}.")

    names: list[Hashable] = ["none", *range(len(columns[0]))]
    hint = "Point at any tableau."
    return Pointing(state, names, stills=["none"], caption="", hint=hint)


def _with_wires(B: ShiftedTableau, time: int) -> Picture:
    """Each row and column names its wire. A copy of an entry leaves at its time."""
    left = -len(B.shape)
    marks: list[Mark] = [Label(left - 0.2, 0.1, "wire", 0.85, "grey")]
    for (i, j), t in B.items():
        head, side = cell_wires(B.shape, (i, j))
        marks.append(Box(j, i, fill="yellow" if t == time else None))
        marks.append(Label(j, i, str(t), name=("time", t) if t > time else None))
        marks += [Label(j, 0.1, signed(head), 0.9)] * (i == 1)
        marks += [Label(left, i, signed(side), 0.9)] * (j == 0)
        if t == time:
            marks += [Sign(j, -0.4, "blue", 0.16), Sign(left - 0.6, i, "red", 0.16)]
    return Picture(tuple(marks), describe(B.rows))


def _wires_so_far(
    orders: list[tuple[int, ...]], marked: int | None, colours: dict[int, str]
) -> Picture:
    alt = f"The wires stand in the order {abridged(orders[-1])}."
    shown = dict.fromkeys(orders[0], "grey") | colours
    return wiring_diagram(orders, [], alt, marked, shown)


def wires() -> Steps:
    B, word = SMALL, bstlib.balanced_to_word(SMALL)
    orders = list(wire_states(word, zero=True))
    n = len(orders[0]) // 2

    def state(time: int, sentence: str, colours: dict[int, str]) -> State:
        drawn = _wires_so_far(orders[: time + 1], time - 1, colours)
        places = sorted({x.x for x in drawn._marks if isinstance(x, Label)})
        dx = places[1] - places[0]
        rows = [x.y for x in drawn._marks if isinstance(x, Box)]
        left, right = places[0] - 0.9, places[-1] + 2.3
        marks: list[Mark] = [Label(left - 0.3, -0.55, "wire", 0.85)]
        marks.append(Label(left - 0.3, -1.15, "gap", 0.85, "grey"))
        for a, side in product(range(n), (-1, 1)):
            x = places[n] + side * (a + 0.5) * dx
            marks.append(Label(x, -1.15, str(a), 0.85, "grey"))
        ended, bottom = time > len(word), len(word) * dx + 1.8
        for t, y in enumerate(rows, 1):
            letter = str(word[t - 1])
            marks.append(Label(left - 0.8, y, "time", 0.85, "grey"))
            marks.append(Label(left, y, str(t), name=("time", t)))
            marks.append(Label(right - 0.85, y, "letter", 0.85, "grey"))
            marks.append(Label(right, y, letter, name=None if ended else t))
            if ended:
                x = t + places[n] - (len(word) + 1) / 2
                marks += [
                    Box(x, bottom, fill="yellow"),
                    Label(x, bottom, letter, name=t),
                ]
        marks += [Label(left - 0.6, bottom, "word", 0.85)] * ended
        return State([_with_wires(B, time), overlaid(drawn, *marks)], sentence)

    def crossing(t: int) -> State:
        head, side = cell_wires(B.shape, B.cell_of(t))
        mirror = f"{signed(-side)} and {signed(-head)}"
        return state(
            t,
            f"The {t} stands in the row of the red wire {signed(side)} and the column "
            f"of the blue wire {signed(head)}. So they cross at time {t}, as do "
            f"{mirror}. That is in gap {word[t - 1]}.",
            {head: "blue", side: "red"},
        )

    first = "The wires start in order. The negative ones are dashed."
    last = f"Every crossing was between neighbours. The word is {abridged(word)}."
    states = [state(0, first, {}), *map(crossing, range(1, len(word) + 1))]
    states.append(state(len(word) + 1, last, {}))
    return Steps(states, caption="", stills=[1, -1])


def jam() -> Figure:
    """The stage's own tableau with two times swapped, so that a wire is in the way."""
    t, other = 2, 3
    filling = next(x for *pair, x in swaps(SMALL) if pair == [t, other])
    orders = list(wire_states(bstlib.balanced_to_word(SMALL), zero=True))
    cell = filling.cell_of(t)
    head, side = cell_wires(SMALL.shape, cell)
    first, second = sorted(map(orders[t - 1].index, (head, side)))
    (between,) = orders[t - 1][first + 1 : second]
    return Figure(
        _with_wires(filling, t),
        _wires_so_far(orders[:t], None, {head: "blue", side: "red"}),
        caption=f"With the {t} and the {other} swapped, time {t} asks the red wire "
        f"{signed(side)} to cross the blue wire {signed(head)}. But wire "
        f"{signed(between)} is in the way.",
    )


def _told(move: Move, time: int) -> str:
    """A move for a newcomer, who knows no cases, and for whom only wires cross."""
    a, part, passed = move.letter, move.part, move.passed
    if move.kind == "settles":
        what = "settles at the end of the row" if move.place else "starts a new row"
        return f"The {a} {what}. So that cell of the partner gets the time {time}."
    assert move.kind == "replaces", "the example inserts by plain bumps alone"
    then = "moves on" if part == "increasing" else "is passed on"
    return f"The {a} replaces the {passed} in the {part} part, and the {passed} {then}."


def _insertion_states(word: tuple[int, ...], T: ShiftedTableau) -> Iterator[State]:
    journey = Journey([])
    apart = T.shape[0] + 1.2
    spots = {
        t: journey.place(i, k) for i, row in enumerate(T) for k, t in enumerate(row)
    }
    middle = (T.shape[0] - 1) / 2
    titles = Label(middle, -1.55, "P"), Label(middle + apart, -1.55, "the partner")

    def state(time: int, P: Picture, sentence: str, recorded: int) -> State:
        waiting = {(0, t): t for t in range(time + 1, len(word) + 1)}
        letters = tracked(strip(word, {time: "yellow"}), waiting)
        times = [
            Label(t, -0.9, str(t), 0.85, "grey", ("time", t) if t > recorded else None)
            for t in range(1, len(word) + 1)
        ]
        names = Label(-0.3, -0.9, "time", 0.85, "grey"), Label(-0.3, 0, "word", 0.85)
        marks: list[Mark] = [*titles]
        for t, (x, y) in spots.items():
            marks.append(Box(x, y, border=0.5, dashed=True))
            if t > recorded:
                marks.append(Box(x + apart, y, border=0.5, dashed=True))
            else:
                marks.append(Box(x + apart, y, fill="yellow" if t == time else None))
                marks.append(Label(x + apart, y, str(t), name=("time", t)))
        alt = f"P: {P.alt} The partner has its entries up to {recorded}."
        pictures = [
            overlaid(letters, *times, *names),
            Picture((*marks, *P._marks), alt),
        ]
        return State(pictures, sentence)

    yield state(0, journey.picture(), "P is empty, and the word is waiting.", 0)
    for t, a in enumerate(word, 1):
        for i, move in journey.insert(a, t):
            recorded = t if move.kind == "settles" else t - 1
            yield state(t, journey.after(i, move), _told(move, t), recorded)
    journey.take(0)
    last = f"{write_line(SMALL.rows)} has the standard partner {write_line(T.rows)}."
    yield state(len(word) + 1, journey.picture(), last, len(word))


def insertion() -> Steps:
    states = _insertion_states(
        bstlib.balanced_to_word(SMALL), bstlib.to_standard(SMALL)
    )
    return Steps(states, caption="", stills=[3, -1])


def large_pair() -> dict[str, Any]:
    B = bstlib.random_balanced(LARGE, SEED)
    rows = {"balanced": B.rows, "standard": bstlib.to_standard(B).rows}
    return rows | {"count": count_in_words(StrictPartition(LARGE))}


FIGURES = {
    "standard": standard_rule,
    "balanced": balanced_rule,
    "pairs": five_and_five,
    "wires": wires,
    "jam": jam,
    "insertion": insertion,
}
