"""Arguments that are given inline, as a path, or as - for standard input."""

import os
import re
import sys
from collections.abc import Callable, Sequence
from itertools import chain
from pathlib import Path
from typing import TypeVar

import click

from bstlib import MarkedTableau, ShiftedTableau, parse_marked_tableau, parse_tableau
from bstlib.support.limits import MAX_CHARACTERS
from bstlib.text.entries import TICK
from bstlib.text.source import Source

S = TypeVar("S")
T = TypeVar("T")
Tableau = ShiftedTableau | MarkedTableau

_LOOKS_LIKE_A_PATH = re.compile(r"\.[A-Za-z]\w{0,4}$|^\.{0,2}/[\w.]")
# A prime after a number, or a negative number in a list, as JSON stores a prime.
_LOOKS_MARKED = re.compile(rf"[0-9}}][ ^{{]{{0,4}}{TICK}|[0-9]p|\[[^][-]*+-")


class TakesNegatives(click.Command):
    """A command for which -3,2,1 is an argument, not a cluster of options."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, [re.sub(r"^(?=-[0-9])", " ", a) for a in args])


def source(argument: str) -> Source:
    """What an argument stands for. Bare numbers are inline, whatever files exist."""
    if argument == "-":
        return sys.stdin.buffer.read(MAX_CHARACTERS + 1)
    if re.fullmatch(r"[-0-9 ,/]*", argument):
        return argument
    if os.path.exists(argument) or _LOOKS_LIKE_A_PATH.search(argument):
        return Path(argument)
    return argument


def tableaux_in(argument: str, marked: bool) -> Sequence[Tableau]:
    """The tableaux that an argument holds. If one has a prime, all are marked."""
    from bstlib.text.read_tableau import split_tableaux  # other commands start sooner

    texts = list(split_tableaux(source(argument)))
    if not marked:
        try:
            return each(texts, parse_tableau)
        except ValueError as error:
            if not any(map(_LOOKS_MARKED.search, texts)):
                raise ValueError(f"{error}{_advice(texts)}") from None
    return each(texts, parse_marked_tableau)


def _advice(texts: list[str]) -> str:
    try:
        each(texts, parse_marked_tableau)
    except ValueError:
        return ""
    return "; if it stands for a prime, say --marked"


def note_repeats(tableaux: Sequence[Tableau]) -> None:
    """Repeats are a slip, or a marked tableau that happens to have no prime."""
    plain = (t for t in tableaux if isinstance(t, ShiftedTableau) and 0 not in t)
    if any(len(set(chain(*t))) < t.shape.size for t in plain):
        click.echo("Note: entries repeat; for a marked tableau, say --marked", err=True)


def each(tableaux: Sequence[S], work: Callable[[S], T]) -> list[T]:
    """The result of some work on each tableau. An error says on which of several."""
    results = []
    for number, tableau in enumerate(tableaux, 1):
        try:
            results.append(work(tableau))
        except ValueError as error:
            if len(tableaux) == 1:
                raise
            raise ValueError(f"tableau {number}: {error}") from None
    return results


def cell(argument: str) -> tuple[int, int]:
    """A cell written as ROW,COLUMN."""
    match = re.fullmatch(r"\(? *(-?[0-9]{1,9}) *[, ] *(-?[0-9]{1,9}) *\)?", argument)
    if match is None:
        raise ValueError(f"{argument!r} is not a cell; write it as 1,-1")
    return int(match[1]), int(match[2])
