"""Recognise how a tableau is written, and hand it to the grammar for that form."""

import re
from collections.abc import Iterator

from bstlib.support.limits import MAX_DIGITS, MAX_ROWS
from bstlib.text.notes import listener
from bstlib.text.primes import join_primes
from bstlib.text.read_grid import read_grid
from bstlib.text.read_latex import is_latex, read_latex
from bstlib.text.read_lists import read_lists
from bstlib.text.read_page import Line, data_lines
from bstlib.text.rows import Row, shifted_rows
from bstlib.text.source import Source, clean_text
from bstlib.text.tokens import tokenize

_END = r"\end{ytableau}"


def _plain_rows(text: str) -> list[list[int]] | None:
    """A shortcut for a large tableau as `to_text` writes it, or else None."""
    if len(text) < 10_000 or not re.fullmatch(r"[0-9 \n]*", text):
        return None
    lines = [line.split() for line in text.split("\n")]
    longest = max(max(map(len, line), default=0) for line in lines)
    if len(lines) > MAX_ROWS or longest > MAX_DIGITS or max(map(len, lines)) < 2:
        return None
    try:
        return shifted_rows([Row(k, list(map(int, x))) for k, x in enumerate(lines, 1)])
    except ValueError:
        return None


def _is_list(line: Line) -> bool:
    start = line[1:2] if line[0].kind == "name" else line[:1]
    return bool(start) and start[0].text in "([{"


def read_tableau(source: Source, primes: bool = False) -> list[list[int]]:
    """The rows of a shifted tableau, longest first. With `primes`, k' gives -k."""
    text = clean_text(source)
    if rows := _plain_rows(text):
        return rows
    tokens = join_primes(tokenize(text)) if primes else tokenize(text)
    if is_latex(tokens):
        return shifted_rows(read_latex(tokens), drawn="&" in text)
    title, lines = data_lines(tokens)
    if not lines:
        raise ValueError(
            "found no tableau in the text; the empty tableau is written []"
        )
    data = [token for line in lines for token in line]
    if not _is_list(lines[0]):
        return read_grid(title, lines)
    inside = {token.text for token in data[1:-1]}
    if (
        data[0].text + data[-1].text == "[]"
        and inside & {";", "/"}
        and "[" not in inside
    ):
        return read_grid([], [data[1:-1]])  # MATLAB's [1 2 3; 4]
    return shifted_rows(read_lists(data))


def _is_whole_tableau(line: Line) -> bool:
    ends = "".join(token.text for token in [*line[:2], *line[-2:]])
    return ends in ("[][]", "[[]]") or any(t.text == "/" for t in line[1:-1])


def split_tableaux(source: Source) -> Iterator[str]:
    """The text of each tableau, where several are written as the commands write them.

    Each piece keeps its line numbers only if it is the whole text.
    """
    text = clean_text(source)
    if text.count(_END) > 1:
        yield from (piece + _END for piece in text.split(_END)[:-1])
    elif len(blocks := re.split(r"(?m)^\w+ =$", text)) > 2 and not blocks[0].strip():
        yield from blocks[1:]
    elif len(lines := _stream(text)) > 1:
        yield from lines
    else:
        yield text


def _stream(text: str) -> list[str]:
    """The lines of the text, if each holds a whole tableau."""
    if "\n" not in text.strip() or "\\" in text or not ("/" in text or "[" in text):
        return []
    muted = listener.set(None)  # the reading that counts comes later
    try:
        lines = data_lines(tokenize(text))[1]
    finally:
        listener.reset(muted)
    texts = text.split("\n")
    return (
        [texts[x[0].line - 1] for x in lines]
        if all(map(_is_whole_tableau, lines))
        else []
    )
