"""Recognise how a tableau is written, and hand it to the reader of that form."""

import re
from collections.abc import Iterator
from functools import partial

from bstlib.text.brackets import OPENING
from bstlib.text.entries import unquoted, with_plain_primes
from bstlib.text.gaps import record_joined_row
from bstlib.text.liberties import doubts, read_openly, recorded
from bstlib.text.marks import (
    record_detached_primes,
    record_highlights,
    record_quotes,
    record_ties,
)
from bstlib.text.notes import warn_caller
from bstlib.text.read_grid import read_grid
from bstlib.text.read_latex import read_latex
from bstlib.text.read_lists import read_lists
from bstlib.text.read_page import read_page, split_page
from bstlib.text.rows import is_filling
from bstlib.text.source import Source, clean_text, fail, line_at, without_spacing

_END = r"\end{ytableau}"
_UNKNOWN_MACRO = re.compile(r"\\(?:(?:begin|end) *\{\w*\*?\}|\w*(?i:tab|young|yng)\w*)")


def _read_matlab(rows: str, line: int, primes: bool) -> list[list[int]]:
    """The rows in one pair of brackets, where only a semicolon or a slash ends one."""
    start = line
    for row in re.split("[/;]", rows):
        record_joined_row(row, line)
        line += row.count("\n")
    return read_grid("\n" * (start - 1) + re.sub(r"\n\s*+", " ", rows), [], primes)


def _read_data(text: str, titles: list[str], primes: bool) -> list[list[int]]:
    if macro := _UNKNOWN_MACRO.search(text):
        line = line_at(text, macro.start())
        fail(line, macro[0], "is not a known way to write a tableau")
    if "&" in text:
        return read_latex(text, primes, bare=True) or []
    record_highlights(text, primes)
    if matlab := re.fullmatch(r"\s*+\[([^\[\]/;]*+[/;][^\[\]]*+)\]\s*", text):
        return _read_matlab(matlab[1], line_at(text), primes)
    if OPENING.match(text):
        return read_lists(text, primes)
    return read_grid(text, titles, primes)


def _read_text(source: Source, primes: bool) -> list[list[int]]:
    written = clean_text(source)
    record_ties(written)
    text = unquoted(without_spacing(written))
    if primes:
        record_detached_primes(text)
        text = with_plain_primes(text)
    if (rows := read_latex(text, primes)) is not None:
        return rows
    record_quotes(written)
    return read_page(text, "tableau", partial(_read_data, primes=primes))


def _oddity(rows: list[list[int]]) -> str:
    if is_filling(rows):
        return ""
    return "the result is no filling of 1 to N, so check it"


def read_tableau(source: Source, primes: bool = False) -> list[list[int]]:
    """The rows of a shifted tableau, longest first. With `primes`, k' gives -k."""
    return read_openly(lambda: _read_text(source, primes), _oddity)


def split_tableaux(source: Source) -> Iterator[str]:
    """The text of each tableau, where several are written as the commands write them.

    Each piece keeps its line numbers only if it is the whole text.
    """
    text = clean_text(source)
    if text.count(_END) > 1:
        *pieces, last, rest = text.split(_END)
        yield from (piece + _END for piece in pieces)
        yield last + _END + rest
    elif len(blocks := re.split(r"(?m)^\w+ =$", text)) > 2 and not blocks[0].strip():
        yield from blocks[1:]
    else:
        yield from _stream(text) or [text]


def _stream(text: str) -> list[str]:
    """The lines of data, if there are several and each holds a whole tableau."""
    if "\n" not in text.strip() or "\\" in text or not ("/" in text or "[" in text):
        return []
    with recorded() as liberties:
        page, _ = split_page(text, "tableau")
    data = [line.strip() for line in page.split("\n") if line.strip()]
    whole = (re.fullmatch(r"\[ *(\[.*\] *)?\]", x) or "/" in x[1:-1] for x in data)
    if len(data) < 2 or not all(whole):
        return []
    for doubt in doubts(liberties, oddity=lambda: ""):
        warn_caller(doubt)
    return data
