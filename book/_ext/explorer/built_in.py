"""The states of the sandbox that need no Python in the browser, and their answers.

These are the book's links, and what one press makes of them: another direction or
route, a shuffle, or for a small tableau a swap.
"""

import json
import re
from collections.abc import Iterator
from functools import cache
from itertools import count, product
from typing import Any
from urllib.parse import parse_qsl

import bstlib
from book._ext.notebooks import pages
from book._static.explorer.pair import answer, swaps
from bstlib.text.writing import write_line

State = dict[str, str]

EXAMPLE = {"tableau": "6 3 4 1 5 9 / 7 8 / 2"}
NAMES = ["tableau", "shape", "seed", "start", "r", "step", "swapped"]
_WHOLE_DECK, _SAMPLE = 30, 10  # a shape with more tableaux than the first gets a sample
_SWAPPED_CELLS = 9


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def key(state: State) -> str:
    """As answers.js writes it."""
    return _compact([state.get(name) for name in NAMES])


def _ask(state: State, **request: int) -> Any:
    found = json.loads(answer(json.dumps({"state": state, **request})))
    if "error" in found:
        raise ValueError(f"the explorer cannot open {state}: {found['error']}")
    return found


def links() -> list[str]:
    """What follows the # in each link of the book to the sandbox."""
    found = (re.findall(r"\(explorer:([^)]*=[^)]*)\)", page.text) for page in pages())
    return sorted({link for on_a_page in found for link in on_a_page})


def _linked() -> Iterator[tuple[State, Any]]:
    for link in ["", *links()]:
        state = {k: x for k, x in parse_qsl(link, keep_blank_values=True) if k in NAMES}
        state = state if state.keys() & {"tableau", "shape"} else EXAMPLE | state
        yield state, _ask(state)


def _settings(start: str, r: str | None) -> State:
    backwards = {"start": start} if start == "standard" else {}
    return backwards | ({} if r is None else {"r": r})


@cache
def _deck(parts: tuple[int, ...]) -> dict[str, Any]:
    """Seeds that give different balanced tableaux, by the text of each."""
    total, seeds = bstlib.count_standard(parts), dict[str, str]()
    for seed in count(1):
        B = bstlib.random_balanced(parts, seed)
        seeds.setdefault(write_line(B.rows), str(seed))
        if len(seeds) == (total if total <= _WHOLE_DECK else _SAMPLE):
            break
    return {"seeds": list(seeds.items()), "whole": len(seeds) == total}


def shuffles() -> dict[str, Any]:
    return {_compact(x["parts"]): _deck(tuple(x["parts"])) for _, x in _linked()}


def states() -> Iterator[State]:
    for state, view in _linked():
        yield state
        for start, r in product(view["texts"], [None, "", state.get("r")]):
            source = {"tableau": view["texts"][start]}
            if "shape" in state:
                source = {name: state[name] for name in ("shape", "seed")}
            yield source | _settings(start, r)
        settings = _settings(view["start"], state.get("r"))
        for _, seed in _deck(tuple(view["parts"]))["seeds"]:
            yield {"shape": _compact(view["parts"]), "seed": seed} | settings
        if sum(view["parts"]) <= _SWAPPED_CELLS and not settings:
            for *_, filling in swaps(bstlib.ShiftedTableau(view["balanced"]["rows"])):
                yield {"tableau": write_line(filling.rows), "swapped": "1"}


def answers(state: State) -> dict[str, Any]:
    """Every answer that the sandbox can want for a state, by its request."""
    found = {"{}": (view := _ask(state))}
    pads = {0}
    for step in range(view["steps"] + 1) if view["steps"] else ():
        found[_compact({"step": step})] = moment = _ask(state, step=step)
        pads.add(moment["pads"])
    for k in sorted(pads):
        for entry in range(1, sum(view["parts"]) + k + 1):
            request = {"entry": entry, "pads": k}
            found[_compact(request)] = _ask(state, **request)
    return found
