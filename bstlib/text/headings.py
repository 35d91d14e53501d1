"""Find a table's row of headings, and the column that numbers its rows."""

import re
from contextlib import suppress
from itertools import takewhile

from bstlib.text.liberties import Risk, recorded, take
from bstlib.text.rows import Row, is_filling, shifted_rows

_INDEX_HEADINGS = {"", "#", "i", "id", "idx", "index", "no", "row", "unnamed: 0"}
_INDEX_WORD = re.compile(r"\s*(?:(?i:id|idx|index)|row|no|i)\b")  # not "Row insertion"
_HEADING = re.compile(r"|#|[^\W\d][\w .:-]*")
_TERSE_HEADING = re.compile(r"|#|no|row|[^\W\d](?:[\w.]*\d)?")  # a, or V1


def _fields(title: str, delimiter: str) -> list[str]:
    """The fields of a title, in lower case."""
    return [x.strip(' ".').lower() for x in title.split(delimiter or None)]


def _column_names(titles: list[str]) -> list[str]:
    """The headings in the last title that plainly names columns, if one does."""
    for title in reversed(titles):
        delimiter = next((mark for mark in "\t;|," if mark in title.strip()), "")
        names = _fields(title, delimiter)
        has_an_index = _INDEX_WORD.match(title)
        may_be_prose = not has_an_index and (not delimiter or re.search("[,;] ", title))
        heading = _TERSE_HEADING if may_be_prose else _HEADING
        if sum(map(bool, names)) > 1 and all(map(heading.fullmatch, names)):
            return names
    return []


def _record_long_row(line: int, length: int, headings: int) -> None:
    if length > headings > 0:
        reading = f"all {length} numbers for data, though the headings name {headings}"
        take(line, reading, Risk.DATA)


def record_header(titles: list[str], line: int, length: int) -> None:
    """A sequence has no index, so a heading for one does not count."""
    if names := _column_names(titles):
        _record_long_row(line, length, len(names) - (names[0] in _INDEX_HEADINGS))


def _counts_up(values: list[int | None]) -> bool:
    return any(values == list(range(k, k + len(values))) for k in (0, 1))


def _without_first_column(rows: list[Row]) -> list[Row]:
    return [Row(row.line, row.entries[1:]) for row in rows]


def _is_numbered(heads: list[str], delimiter: str) -> bool:
    """Whether the words are those of a title such as "Table 2", which heads nothing."""
    return not delimiter and any(word[:1].isdigit() for word in heads)


def _lacks_one_heading(title: str, heads: list[str], rows: list[Row]) -> bool:
    """Whether a title has a word over each column of a full table but the first."""
    is_a_table = len(heads) > 1 if len(rows) > 1 else title[0] in " \t"
    return is_a_table and all(len(row.entries) == len(heads) + 1 for row in rows)


def _rest_is_a_filling(rows: list[Row]) -> bool:
    """Whether the rows hold 1 to N, with no prime, but for their first column."""
    rest = [x for row in rows for x in row.entries[1:] if x is not None]
    return min(rest, default=0) > 0 and is_filling([rest])


def _is_index(title: str, delimiter: str, rows: list[Row]) -> bool:
    """Whether the title says that the first column numbers the rows."""
    heads, column = _fields(title, delimiter), [row.entries[0] for row in rows]
    if None in column or _is_numbered(heads, delimiter):
        return False
    named = list(takewhile(bool, heads[1:]))
    widths = max(len(row.entries) for row in rows), max(row.extent for row in rows)
    if not named or len(named) + 1 not in widths:
        # pandas prints no heading above its index, which starts at 0.
        return column == [*range(len(rows))] and _lacks_one_heading(title, heads, rows)
    if heads[0] not in _INDEX_HEADINGS:
        return False
    if delimiter:
        return _counts_up(column) or heads[0] not in ("", "#")
    is_borne_out = len(rows) > 1 and _rest_is_a_filling(rows)
    return _counts_up(column) and (is_borne_out or bool(_column_names([title])))


def _may_be_index(titles: list[str], delimiter: str, rows: list[Row]) -> bool:
    """Whether the first column may number the rows, though no title says so."""
    names, heads = _column_names(titles), _fields(titles[-1], delimiter)
    column = [row.entries[0] for row in rows]
    if names and names[0] in _INDEX_HEADINGS and None not in column:
        return True
    if not _counts_up(column):
        return False
    if names:
        return len(rows) > 1 or _rest_is_a_filling(rows)
    if _is_numbered(heads, delimiter):
        return False
    if _lacks_one_heading(titles[-1], heads, rows):
        return True
    width = max(len(row.entries) for row in rows)
    has_a_word_a_column = len(heads) > 2 and 0 <= width - len(heads) <= 1
    return has_a_word_a_column and len(rows) > 1 and _rest_is_a_filling(rows)


def under_titles(titles: list[str], delimiter: str, rows: list[Row]) -> list[Row]:
    """The rows of a table, without its index if the last title shows one."""
    line, names = rows[0].line, _column_names(titles)
    if _is_index(titles[-1], delimiter, rows):
        counts = _counts_up([row.entries[0] for row in rows])
        is_set_in = len(rows) > 1 and titles[-1][0] in " \t"
        is_plain = counts and (names or delimiter or is_set_in)
        reading = "the first column for the numbers of the rows"
        take(line, reading, Risk.GUESS if is_plain else Risk.DATA)
        return _without_first_column(rows)
    longest = max(rows, key=lambda row: row.extent)
    _record_long_row(longest.line, longest.extent, len(names))
    if _may_be_index(titles, delimiter, rows):
        take(line, "the first column for entries, not for an index", Risk.GUESS)
    return rows


def _under_numbers(rows: list[Row], primes: bool) -> list[list[int]]:
    """The tableau under the first row, if that can be a row of column numbers."""
    heads: list[int | None] = [x for x in rows[0].entries if x is not None]
    if len(rows) < 2 or not heads or not _counts_up(heads):
        return []
    body, widths = rows[1:], {len(row.entries) for row in rows[1:]}
    if max(widths) == len(heads) + 1 and _counts_up([x.entries[0] for x in body]):
        body = _without_first_column(body)
    elif widths != {len(heads)} or heads[0] != 0:
        return []
    with recorded(), suppress(ValueError):
        return shifted_rows(body, primes)
    return []


def tableau_in(rows: list[Row], primes: bool, is_set_in: bool) -> list[list[int]]:
    """The tableau in a table whose first row may number the columns.

    `is_set_in` says that the first row is indented, as it is above an index.
    """
    if not rows or not (table := _under_numbers(rows, primes)):
        return shifted_rows(rows, primes)
    line, for_headings = rows[0].line, "this row, and any index below it, for headings"
    try:
        entries = shifted_rows(rows, primes)
    except ValueError:
        take(line, for_headings, Risk.GUESS)
        return table
    if primes and 0 in rows[0].entries:  # no marked tableau has the entry 0
        zeros_may_pad = all(0 not in row for row in entries)
        take(line, for_headings, Risk.DATA if zeros_may_pad else Risk.GUESS)
        return table
    if is_set_in or is_filling(table):
        take(line, "this row for entries, and not for headings", Risk.DATA)
    return entries
