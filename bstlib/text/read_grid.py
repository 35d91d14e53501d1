"""Read a tableau that is typed out in rows, or saved from a spreadsheet."""

import csv
import re
from itertools import pairwise

from bstlib.support.limits import MAX_ROWS, within
from bstlib.text.entries import read_entries
from bstlib.text.gaps import record_wide_gaps
from bstlib.text.headings import tableau_in, under_titles
from bstlib.text.liberties import Risk, take
from bstlib.text.rows import Row, refuse_skew
from bstlib.text.source import fail

Lines = list[tuple[int, str]]  # each with its number in the text

_DIGITS = re.compile(r"\s*+[0-9][0-9']*+\s*")
_ROW_END = re.compile(r"/(?<!\b[nN]/)|\\\\")  # but not in n/a


def _row_lines(lines: Lines) -> Lines:
    """Split at slashes, and at semicolons where they end rows rather than cells."""
    if len(lines) == 1 and ";" in (text := lines[0][1]):
        line, fields = lines[0][0], [x.strip() for x in text.split(";") if x.strip()]
        cells = all(re.fullmatch("-?[0-9]+(,0+)?", field) for field in fields)
        if cells and len(fields) == 2 and text.count(",") == 1:
            take(line, "the comma to part two entries, not for a decimal", Risk.DATA)
            cells = False
        if not cells and re.search(r"[0-9'p][ \t,]++-?[0-9]", text):
            lines = [(line, field) for field in fields]
    rows = [(k, x) for k, text in lines for x in _ROW_END.split(text) if x.strip()]
    if doubled := [k for k, text in lines if "//" in text]:
        take(doubled[0], "'//' for the end of a row, not for a comment", Risk.DATA)
    if len(rows) > len(lines) > 1:
        reading = "two kinds of break for the ends of rows, and neither for a tableau's"
        take(rows[0][0], reading, Risk.GUESS)
    return rows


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


def _indents(lines: Lines) -> list[int]:
    return [len(text) - len(text.lstrip()) for _, text in lines]


def _is_staircase(lines: Lines) -> bool:
    return all(upper < lower for upper, lower in pairwise(_indents(lines)))


def _record_spacing(lines: Lines, rows: list[Row], title: str) -> None:
    """Spaces only part the entries, though they may stand for empty places."""
    words, width = title.split(), max(len(row.entries) for row in rows)
    has_a_word_a_column = 0 <= width - len(words) <= 1
    record_wide_gaps(lines, "row", words if has_a_word_a_column else [])
    if len(rows) > 1 and rows[0].line != rows[1].line:
        upper, lower = _indents(lines[:2])
        is_english = len(rows[0].entries) > len(rows[1].entries)
        if is_english and 0 < lower < upper - len(lines[1][1].split()[0]):
            reading = "the indent for a margin, and not for a skew shape"
            take(rows[0].line, reading, Risk.DATA)


def _rows(text: str, titles: list[str], primes: bool) -> list[Row]:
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
        titles = [x.strip().removeprefix("|").removesuffix("|") for x in titles]
    rows = [
        Row(k, read_entries(_fields(row, k, delimiter), k, primes) or [None])
        for k, row in lines
    ]
    if rows and not delimiter:
        _record_spacing(lines, rows, titles[-1] if titles else "")
    # The numbers of an index stand one under another, and those of a diagram do not.
    is_drawn = not delimiter and len(lines) > 1 and _is_staircase(lines[:9])
    if rows and titles and not is_drawn:
        return under_titles(titles, delimiter, rows)
    return rows


def read_grid(text: str, titles: list[str], primes: bool) -> list[list[int]]:
    """The rows of plain text, CSV, TSV or a table with bars. Titles may head them."""
    rows = _rows(text, titles, primes)
    if re.match(r"[\s|]*+\.(?![^\s|])", text):  # as SageMath prints a skew shape
        refuse_skew(rows, alone=True)
    is_set_in = bool(re.match(r"\n*+[\s,;|]", text))
    return tableau_in(rows, primes, is_set_in)
