"""Recognise how a tableau is written, and hand it to the reader of that form."""

import re
from collections.abc import Iterator
from functools import partial

from bstlib.text.brackets import OPENING
from bstlib.text.entries import unquoted
from bstlib.text.notes import held, tell
from bstlib.text.read_grid import read_grid
from bstlib.text.read_latex import read_latex
from bstlib.text.read_lists import read_lists
from bstlib.text.read_page import read_page, split_page
from bstlib.text.source import Source, clean_text, fail, line_at, without_spacing

_END = r"\end{ytableau}"
_UNKNOWN_MACRO = re.compile(r"\\(?:(?:begin|end) *\{\w*\*?\}|\w*(?i:tab|young|yng)\w*)")


def _read_data(text: str, title: str, primes: bool) -> list[list[int]]:
    if macro := _UNKNOWN_MACRO.search(text):
        line = line_at(text, macro.start())
        fail(line, macro[0], "is not a known way to write a tableau")
    if "&" in text:
        return read_latex(text, primes, bare=True) or []
    if matlab := re.fullmatch(r"(\s*+)\[([^\[\]/;]*+[/;][^\[\]]*+)\]\s*", text):
        return read_grid(matlab[1] + matlab[2].replace("\n", " "), "", primes)
    if OPENING.match(text):
        return read_lists(text, primes)
    return read_grid(text, title, primes)


def read_tableau(source: Source, primes: bool = False) -> list[list[int]]:
    """The rows of a shifted tableau, longest first. With `primes`, k' gives -k."""
    text = unquoted(without_spacing(clean_text(source)), primes)
    if (rows := read_latex(text, primes)) is not None:
        return rows
    return read_page(text, "tableau", partial(_read_data, primes=primes))


def split_tableaux(source: Source) -> Iterator[str]:
    """The text of each tableau, where several are written as the commands write them.

    Each piece keeps its line numbers only if it is the whole text.
    """
    text = clean_text(source)
    if text.count(_END) > 1:
        yield from (piece + _END for piece in text.split(_END)[:-1])
    elif len(blocks := re.split(r"(?m)^\w+ =$", text)) > 2 and not blocks[0].strip():
        yield from blocks[1:]
    else:
        yield from _stream(text) or [text]


def _stream(text: str) -> list[str]:
    """The lines of data, if there are several and each holds a whole tableau."""
    if "\n" not in text.strip() or "\\" in text or not ("/" in text or "[" in text):
        return []
    with held() as notes:
        page, _ = split_page(text, "tableau")
    data = [line.strip() for line in page.split("\n") if line.strip()]
    whole = (re.fullmatch(r"\[ *(\[.*\] *)?\]", x) or "/" in x[1:-1] for x in data)
    if len(data) < 2 or not all(whole):
        return []
    tell(notes)
    return data
