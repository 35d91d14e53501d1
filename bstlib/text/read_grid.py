"""Read a tableau that is typed out in rows, or saved from a spreadsheet."""

import csv
import re
from contextlib import suppress

from bstlib.support.limits import MAX_ROWS, within
from bstlib.text.entries import read_entry
from bstlib.text.notes import held, note
from bstlib.text.rows import Row, refuse_skew, shifted_rows
from bstlib.text.source import fail

Lines = list[tuple[int, str]]  # each with its number in the text

_INDEX_HEADINGS = {"", "#", "i", "id", "idx", "index", "no", "row", "unnamed: 0"}
_DIGITS = re.compile(r"\s*+[0-9][0-9']*+\s*")
_ROW_END = re.compile(r"/(?<!\b[nN]/)|\\\\")  # but not in n/a


def _row_lines(lines: Lines) -> Lines:
    """Split at slashes, and at semicolons where they end rows rather than cells."""
    if len(lines) == 1 and ";" in (text := lines[0][1]):
        line, fields = lines[0][0], [x.strip() for x in text.split(";") if x.strip()]
        cells = all(re.fullmatch("-?[0-9]+(,0+)?", field) for field in fields)
        if cells and len(fields) == 2 and text.count(",") == 1:
            note(line, "the comma to part two entries, not for a decimal", doubt=True)
            cells = False
        if not cells and re.search(r"[0-9'p][ \t,]++-?[0-9]", text):
            lines = [(line, field) for field in fields]
    return [(k, x) for k, text in lines for x in _ROW_END.split(text) if x.strip()]


def _fields(row: str, line: int, delimiter: str) -> list[str]:
    if not delimiter or (delimiter not in row and '"' not in row):
        return row.replace('"', " ").split()
    row = re.sub('" +', '"', row.rstrip(" \t".replace(delimiter, "")))
    rows = csv.reader([row], delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        return next(rows)
    except csv.Error as error:
        fail(line, row, f"is not a row of a table: {error}")


def _digit_rows(tokens: Lines) -> list[Row]:
    """Rows such as 634159 / 78 / 2, where only one reading makes a tableau."""
    digits = "".join(token for _, token in tokens)
    if len(tokens) > 1 and sorted(digits) == list("123456789"[: len(digits)]):
        return [Row(line, list(map(int, token))) for line, token in tokens]
    line, token = max(tokens, key=lambda pair: len(pair[1]))
    spaced = " ".join(re.findall(".'?", token[:8]))
    advice = f"put spaces between the entries, as in {spaced}"
    if "'" in token[:-1]:
        fail(line, token, f"is not one whole number; {advice}")
    if len(tokens) == 1 and len(token) < 20:
        advice += f", or write [[{token}]] for one cell"
    fail(line, token, f"is ambiguous, as entries can be above 9; {advice}")


def _counts_up(values: list[int | None]) -> bool:
    return any(values == list(range(k, k + len(values))) for k in (0, 1))


def _under_headings(title: str, delimiter: str, rows: list[Row]) -> list[Row]:
    """A table whose columns have names may have one that numbers the rows."""
    heads = [x.strip(' "').lower() for x in title.split(delimiter or None)]
    column, widths = [x.entries[0] for x in rows], {len(x.entries) for x in rows}
    if len(heads) == max(widths) > 1 and None not in column and all(heads[1:]):
        named = heads[0] in _INDEX_HEADINGS
        counts = _counts_up(column) and (len(rows) > 1 or bool(delimiter and named))
        is_index = named and (counts or bool(delimiter and heads[0].strip("#")))
        doubt = counts != bool(named and delimiter)
    else:  # pandas prints no heading above its index
        fits = widths == {len(heads) + 1} and column == list(range(len(rows)))
        is_index, doubt = fits and (len(rows) > 1 or title[0] in " \t"), False
    if is_index or doubt:
        taken = "the numbers of the rows" if is_index else "entries, not for an index"
        note(rows[0].line, f"the first column for {taken}", doubt=doubt)
    return [Row(row.line, row.entries[1:]) for row in rows] if is_index else rows


def _under_numbers(rows: list[Row], primes: bool) -> list[Row]:
    """The table under the first row, if that can be a row of column numbers."""
    heads: list[int | None] = [x for x in rows[0].entries if x is not None]
    if len(rows) < 2 or not heads or not _counts_up(heads):
        return []
    body, widths = rows[1:], {len(row.entries) for row in rows[1:]}
    if max(widths) == len(heads) + 1 and _counts_up([x.entries[0] for x in body]):
        body = [Row(row.line, row.entries[1:]) for row in body]
    elif widths != {len(heads)} or heads[0] != 0:
        return []
    with held(), suppress(ValueError):
        return body if shifted_rows(body, primes) else []
    return []


def _rows(text: str, title: str, primes: bool) -> list[Row]:
    lines = _row_lines([(k, x) for k, x in enumerate(text.split("\n"), 1) if x.strip()])
    within(len(lines), MAX_ROWS, "rows")
    if all(_DIGITS.fullmatch(x) for _, x in lines):
        tokens = [(k, x.strip()) for k, x in lines]
        if any(x.rstrip("'")[1:] for _, x in tokens):
            return _digit_rows(tokens)
    marks = (mark for mark in "\t;|," if any(mark in x.strip() for _, x in lines))
    delimiter = next(marks, "")
    if delimiter == "|" and all(x.lstrip()[0] == "|" for _, x in lines):  # at the edges
        lines = [(k, x.strip()[1:].removesuffix("|")) for k, x in lines]
        title = title.strip().removeprefix("|").removesuffix("|")
    rows = [
        Row(k, [read_entry(x, k, primes) for x in _fields(row, k, delimiter)] or [None])
        for k, row in lines
    ]
    return _under_headings(title, delimiter, rows) if rows and title else rows


def read_grid(text: str, title: str, primes: bool) -> list[list[int]]:
    """The rows of plain text, CSV, TSV or a table with bars. A title may head them."""
    rows = _rows(text, title, primes)
    if re.match(r"[\s|]*+\.(?![^\s|])", text):  # as SageMath prints a skew shape
        refuse_skew(rows, alone=True)
    indents = re.findall(r"(?m)^[ \t]*+(?=\S)", text)
    flush = len(set(indents)) < len(indents)
    table = [] if title or not rows else _under_numbers(rows, primes)
    try:
        entries = shifted_rows(rows, primes, drawn=flush)
    except ValueError:
        if not table:
            raise
        note(rows[0].line, "this row, and any index below it, for headings")
        return shifted_rows(table, primes)
    if table:
        note(rows[0].line, "this row for entries, and not for headings", doubt=True)
    return entries
