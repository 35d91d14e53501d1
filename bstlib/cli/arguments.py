"""Arguments that are given inline, as a path, or as - for standard input."""

import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from bstlib import ShiftedTableau, parse_tableau
from bstlib.support.limits import MAX_CHARACTERS
from bstlib.text.read_tableau import split_tableaux
from bstlib.text.source import Source

T = TypeVar("T")

_LOOKS_LIKE_A_PATH = re.compile(r"\.[A-Za-z]\w{0,4}$|^\.{0,2}/[\w.]")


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


def each_tableau(argument: str, work: Callable[[ShiftedTableau], T]) -> list[T]:
    """The result of some work on each tableau that an argument holds."""
    texts = list(split_tableaux(source(argument)))
    results = []
    for number, text in enumerate(texts, 1):
        try:
            results.append(work(parse_tableau(text)))
        except ValueError as error:
            if len(texts) == 1:
                raise
            raise ValueError(f"tableau {number}: {error}") from None
    return results


def cell(argument: str) -> tuple[int, int]:
    """A cell written as ROW,COLUMN."""
    match = re.fullmatch(r"\(? *(-?[0-9]{1,9}) *[, ] *(-?[0-9]{1,9}) *\)?", argument)
    if match is None:
        raise ValueError(f"{argument!r} is not a cell; write it as 1,-1")
    return int(match[1]), int(match[2])
