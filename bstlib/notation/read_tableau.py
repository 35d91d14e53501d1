"""Recognise how a tableau is written, and reduce it to plain rows."""

import re
from collections.abc import Iterator
from itertools import pairwise

from bstlib.notation.read_grid import GridRow, read_grid
from bstlib.notation.read_latex import BEGIN, END, read_latex
from bstlib.notation.read_lists import LIST_START, read_lists
from bstlib.notation.source import Source, clean_text, data_lines, fail


def _grid(text: str) -> list[GridRow]:
    if BEGIN in text or r"\none" in text or re.search(r"\d\s*&\s*\d", text):
        return read_latex(text)
    lines = data_lines(text)
    if not lines:
        raise ValueError(
            "found no tableau in the text; the empty tableau is written []"
        )
    line, first = lines[0]
    if len(lines) == 1 and re.fullmatch(r"\s*\[[^\[\]/;]*[/;][^\[\]]*\]\s*", first):
        return read_grid([(line, first.strip()[1:-1])])
    return read_lists(lines) if LIST_START.match(first) else read_grid(lines)


def _trimmed(row: GridRow) -> tuple[int, list[int], int]:
    """The line of a row, its entries, and the number of empty places before them."""
    entries = [entry for entry in row.entries if entry is not None]
    indent = row.entries.index(entries[0])
    if None in (inside := row.entries[indent : indent + len(entries)]):
        before = inside[inside.index(None) - 1]
        fail(
            row.line, str(before), "is followed by an empty cell in the middle of a row"
        )
    return row.line, entries, indent


def read_tableau(source: Source) -> list[list[int]]:
    """The rows of a shifted tableau, longest first."""
    grid = _grid(clean_text(source))
    rows = [_trimmed(row) for row in grid if row.entries.count(None) < len(row.entries)]
    if rows and len(rows[0][1]) < len(rows[-1][1]):
        rows.reverse()  # French order
    shifted = any(indent != rows[0][2] for _, _, indent in rows)
    for (_, longer, outer), (line, entries, indent) in pairwise(rows):
        text = " ".join(map(str, entries[:20]))
        if len(entries) >= len(longer):
            fail(
                line,
                text,
                f"is a row of {len(entries)} next to a row of {len(longer)}; "
                "the lengths of the rows must strictly decrease",
            )
        if shifted and indent != outer + 1:
            fail(line, text, "does not start one cell right of the next longer row")
    return [entries for _, entries, _ in rows]


def split_tableaux(source: Source) -> Iterator[str]:
    """The text of each tableau, where several are written as the commands write them.

    Each piece keeps its line numbers only if it is the whole text.
    """
    text = clean_text(source)
    lines = [line.strip() for _, line in data_lines(text)]
    if text.count(END) > 1:
        yield from (piece + END for piece in text.split(END)[:-1])
    elif len(blocks := re.split(r"(?m)^\w+ =$", text)) > 2 and not blocks[0].strip():
        yield from blocks[1:]
    elif len(lines) > 1 and all(map(_is_whole_tableau, lines)):
        yield from lines
    else:
        yield text


def _is_whole_tableau(line: str) -> bool:
    if line == "[]" or (line.startswith("[[") and line.endswith("]]")):
        return True
    return "/" in line.strip("/")
