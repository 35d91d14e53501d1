"""What the explorer draws and says, against the package's own route."""

import json
import re

import pytest

import bstlib as b
from book._ext.explorer import opening
from book._static.explorer.pair import answer
from bstlib.text.writing import cell_entries, write_line

SHAPES = [[1], [2, 1], [4, 2], [6, 2, 1], [5, 4, 1], [9, 7, 4, 2]]


def ask(state, **request):
    return json.loads(answer(json.dumps({"state": state, **request})))


def film(shape, **settings):
    """The pair, and at each step the sentence and the three boards."""
    state = {"shape": str(shape), "seed": 1, **settings}
    view = ask(state)
    for step in range(view["steps"] + 1):
        moment = ask(state, step=step)
        boards = (view.get(x, {}) | moment[x] for x in ("balanced", "standard"))
        yield moment, *boards, moment["insertion"]


def tableau(board):
    return b.ShiftedTableau(board["rows"])


@pytest.mark.parametrize("shape", SHAPES, ids=str)
@pytest.mark.parametrize("route", [{}, {"r": ""}], ids=["short", "padded"])
@pytest.mark.parametrize("start", ["balanced", "standard"])
def test_each_sentence_tells_what_its_picture_shows(shape, route, start):
    chain = b.chain_from_balanced(b.random_balanced(shape, 1))
    word = chain.word if route else chain.word[: sum(shape)]
    frames, times = list(film(shape, start=start, **route)), []
    for (moment, B, T, P), before in zip(frames, [None, *frames], strict=False):
        sentence, t = moment["sentence"].replace("−", "-"), moment["time"]
        assert b.to_standard(tableau(B)) == tableau(T)
        assert tableau(P) == b.kraskiewicz(word[: moment["letters"]])[0]
        if t:
            times.append(t)
            small, large = (P, before[3]) if start == "standard" else (before[3], P)
            lengths = [*map(len, small["rows"]), 0]
            row = int(re.search(r"row (\d+)", sentence)[1])
            assert len(large["rows"][row - 1]) == lengths[row - 1] + 1
            assert t in T["rows"][row - 1] and f"letter {word[t - 1]}" in sentence
            left, right = map(
                int, re.search(r"wires (\S+) and (\S+)", sentence).groups()
            )
            cell = next(x for x, k in cell_entries(B["rows"]).items() if k == t)
            assert b.Root(right, left) == chain.reflection_order[t - 1]
            assert f"root {cell_entries(B['roots'])[cell]})" in moment["sentence"]
        elif B["fills"]:
            now, then = cell_entries(B["rows"]), cell_entries(before[1]["rows"])
            moved = {x for x in now.keys() & then.keys() if now[x] != then[x]}
            marked = {tuple(x) for x, colour in B["fills"] if colour != "yellow"}
            assert moved == marked and bool(moved) == ("swap" in sentence)
            assert (len(now) > len(then)) == ("is added" in sentence)
    assert times == sorted(range(1, len(word) + 1), reverse=start == "standard")
    for _, B, T, _ in frames[0], frames[-1]:
        assert (tableau(B), tableau(T)) == (chain.balanced, chain.standard)


def test_letters_travel_as_in_the_paper():
    """In Example 4.1, 0 enters the row 0 1, which becomes 1 0 and passes on its 0."""
    state = {"tableau": "2 3 5 6 / 1 4"}
    assert ask(state, step=2)["insertion"]["names"] == [[1, 2]]
    P = ask(state, step=3)["insertion"]
    assert (P["rows"], P["names"]) == ([[1, 0], [0]], [[2, 3], [1]])


@pytest.mark.parametrize("step", [900, 199, 200, 401, 0])
def test_a_long_film_can_be_entered_anywhere(step):
    word = b.balanced_to_word(b.random_balanced(b.trapezoid(30, 0), 1))
    P = ask({"shape": "Z(30,0)", "seed": 1}, step=step)["insertion"]
    assert tableau(P) == b.kraskiewicz(word[:step])[0]


def test_the_wires_that_a_sentence_names_are_those_at_the_ring():
    for moment, *_ in film([15, 11, 8, 4, 1]):
        if moment["time"] and "wires" in moment:
            named = re.search(r"wires (\S+) and (\S+)", moment["sentence"]).groups()
            labels = re.findall(r">([^<]+)</text>", moment["wires"].split("<g")[0])
            assert {x.replace("−", "&#8722;") for x in named} <= set(labels)
            assert " rx=" in moment["wires"].split(f'time="{moment["time"]}"')[1][:400]


def test_the_puzzles_hints_lead_to_a_balanced_tableau():
    puzzle = opening.puzzle()
    assert len(puzzle["fillings"]) == 720
    for text, (places, distance, *hint) in puzzle["fillings"].items():
        t = b.parse_tableau(text)
        assert places == [b.place_in_hook(t, cell) for cell in puzzle["cells"]]
        assert (distance == 0) == (places == puzzle["ranks"])
        if distance:
            other = dict([hint, hint[::-1]])
            after = write_line([[other.get(x, x) for x in row] for row in t])
            assert puzzle["fillings"][after][1] == distance - 1


def test_the_openings_rule_for_the_rank_is_the_papers():
    states = opening.balanced_rule().states
    shape = opening.RULED.shape
    for (i, j), state in zip(b.cells(shape), states, strict=True):
        assert f"the rank is {1 if j >= 0 else 2} + " in state.sentence
        assert f" = {b.rank(shape, (i, j))}. " in state.sentence
