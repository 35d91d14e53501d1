"""Read a tableau written as nested lists: JSON, or what other programs print."""

import json
import re
from contextlib import suppress

from bstlib.support.limits import MAX_DIGITS, MAX_ROWS, within
from bstlib.text.brackets import OPENING, closing, unwrapped, without_number_calls
from bstlib.text.entries import read_entries, refuse
from bstlib.text.gaps import record_joined_row, record_separators
from bstlib.text.rows import Row, refuse_skew, shifted_rows
from bstlib.text.source import fail, line_at

_BRACKET = re.compile(r"[\[\](){}]")
_COMMA = re.compile(r"\s*+,")
_NESTED_WRONGLY = "is nested wrongly; expected a list of rows"


def _json_rows(text: str, primes: bool) -> list[Row]:
    """The rows of the stored format. Anything else raises ValueError or TypeError."""
    # The parser knows neither of our limits, so it does not see text beyond them.
    too_long = re.search(f"[0-9]{{{MAX_DIGITS + 1}}}", text)
    if too_long or text.count("[") > MAX_ROWS or ("-" in text and not primes):
        raise ValueError
    rows = json.loads(text)
    if type(rows) is not list or any(set(map(type, row)) != {int} for row in rows):
        raise ValueError
    return [Row(1, row) for row in rows]


def _row(text: str, line: int, primes: bool) -> Row:
    text, openings = unwrapped(text, "tableau", line)
    if _BRACKET.search(text) or sum(len(bracket) == 1 for bracket in openings) > 1:
        fail(line + line_at(text) - 1, text, _NESTED_WRONGLY)
    if gap := _COMMA.match(text) or re.search(r",\s*+,", text):
        fail(line + line_at(text, gap.end()) - 1, ",", "has no entry before it")
    record_separators(text, line, "row", is_enclosed=True)
    entries = [
        entry
        for number, part in enumerate(text.split("\n"), line)
        for entry in read_entries(part.replace(",", " ").split(), number, primes)
    ]
    return Row(line + line_at(text) - 1, entries)


def _rows(text: str, primes: bool) -> list[Row]:
    text, _ = unwrapped(without_number_calls(text), "tableau")
    if not OPENING.match(text):
        record_joined_row(text, 1)
        return [_row(text, 1, primes)]
    spans, start, line = list[tuple[slice, int]](), 0, 1
    while opening := OPENING.match(text, start):
        within(len(spans) + 1, MAX_ROWS, "rows")
        end = closing(text, opening.start(2)) + 1
        spans.append((slice(start, end), line))
        end = comma.end() if (comma := _COMMA.match(text, end)) else end
        line, start = line + text.count("\n", start, end), end
    if text[start:].strip(" \t\n;") not in ("", "."):
        refuse(line + line_at(text[start:]) - 1, text[start:], _NESTED_WRONGLY)
    return [_row(text[span], line, primes) for span, line in spans]


def read_lists(text: str, primes: bool) -> list[list[int]]:
    """The rows of a list of lists, perhaps inside a call such as ``Tableau(...)``."""
    with suppress(ValueError, TypeError, RecursionError):  # `_rows` gives the cause
        return shifted_rows(_json_rows(text, primes), primes)
    rows = _rows(text, primes)
    refuse_skew(rows, alone=True)
    return shifted_rows(rows, primes)
