"""Read a tableau that is typed out in rows, or saved from a spreadsheet."""

import re
from typing import NamedTuple

from bstlib.notation.source import Lines, fail, read_number
from bstlib.support.limits import MAX_ROWS, within

BLANKS = {"", ".", "None", "null", "nan", "NaN"}


class GridRow(NamedTuple):
    """A row as written: None stands for a place with no cell."""

    line: int
    entries: list[int | None]


def _delimiter(lines: Lines) -> str | None:
    text = "\n".join(line.strip() for _, line in lines)
    return next((mark for mark in "\t;|," if mark in text), None)


def _fields(line: str, delimiter: str | None) -> list[str]:
    if delimiter is None:
        return line.split()
    if delimiter not in line and '"' not in line:
        return line.split()
    # A comma inside quotes is a decimal or a thousands mark, not a delimiter.
    pieces = line.split('"')
    pieces[::2] = [piece.replace(delimiter, "\n") for piece in pieces[::2]]
    return "".join(pieces).split("\n")


def _entry(field: str, line: int) -> int | None:
    token = field.strip().strip('"').removesuffix("*")
    return None if token in BLANKS else read_number(token, line)


def _row_lines(lines: Lines) -> Lines:
    """Split at slashes, and at semicolons where they end rows rather than cells."""
    if len(lines) == 1:
        number, line = lines[0]
        fields = [field.strip() for field in line.split(";")]
        decimals = all(re.fullmatch(r"(\d+(,0+)?)?", field) for field in fields)
        if len(fields) > 1 and not decimals and re.search(r"\d[ ,]+\d", line):
            lines = [(number, field) for field in fields]
    return [(k, row) for k, line in lines for row in line.split("/") if row.strip()]


def _digit_rows(tokens: Lines) -> list[GridRow]:
    """Rows such as 634159 / 78 / 2, where only one reading makes a tableau."""
    digits = sorted("".join(token for _, token in tokens))
    if len(tokens) > 1 and digits == list("123456789"[: len(digits)]):
        return [GridRow(line, list(map(int, token))) for line, token in tokens]
    line, token = max(tokens, key=lambda pair: len(pair[1]))
    advice = f"put spaces between the entries, as in {' '.join(token[:8])}"
    if len(tokens) == 1 and len(token) < 20:
        advice += f", or write [[{token}]] for one cell"
    fail(line, token, f"is ambiguous, as entries can be above 9; {advice}")


def read_grid(lines: Lines) -> list[GridRow]:
    """The rows of plain text, CSV, TSV or a table with bars."""
    rows = _row_lines(lines)
    within(len(rows), MAX_ROWS, "rows")
    tokens = [(line, row.strip()) for line, row in rows]
    if all(t.isascii() and t.isdigit() for _, t in tokens) and any(
        t[1:] for _, t in tokens
    ):
        return _digit_rows(tokens)
    delimiter = _delimiter(rows)
    return [
        GridRow(line, [_entry(field, line) for field in _fields(row, delimiter)])
        for line, row in rows
    ]
