"""Read a tableau that is typed out in rows, or saved from a spreadsheet."""

from contextlib import suppress
from itertools import pairwise

from bstlib.support.limits import MAX_ROWS, within
from bstlib.text.notes import note
from bstlib.text.read_page import Line
from bstlib.text.rows import Row, shifted_rows
from bstlib.text.source import fail
from bstlib.text.tokens import entry, has_decimal_comma, spelled, split, words

_INDEX_HEADINGS = {"", "#", "i", "id", "idx", "index", "no", "row", "unnamed: 0"}
_ROW_ENDS = {"/", "\\\\"}


def _row_lines(lines: list[Line]) -> list[Line]:
    """Split at slashes, and at semicolons where they end rows rather than cells."""
    ends = _ROW_ENDS
    if len(lines) == 1 and not ends & {token.text for token in lines[0]}:
        fields = [f for f in split(lines[0], lambda token: token.text == ";") if f]
        if len(fields) > 1 and all(map(has_decimal_comma, fields)):
            note(lines[0][0].line, "took the commas for decimal commas")
        elif any(sum(t.kind == "number" for t in field) > 1 for field in fields):
            ends = {";"}
    rows = (row for line in lines for row in split(line, lambda t: t.text in ends))
    return [row for row in rows if row]


def _delimiter(rows: list[Line]) -> str | None:
    marks = {token.text for row in rows for token in row if token.kind == "symbol"}
    between = (split(row, lambda token: token.text == "\t") for row in rows)
    if "\t" in marks and not any(sum(map(bool, parts)) > 1 for parts in between):
        marks.remove("\t")  # it only indents
    return next((mark for mark in "\t;|," if mark in marks), None)


def _fields(row: Line, delimiter: str | None) -> list[Line]:
    if all(token.text not in (delimiter, '"') for token in row):
        return words(row)
    fields: list[Line] = [[]]
    quoted = False  # a comma inside quotes is a decimal or a thousands mark
    for token in row:
        if token.text == delimiter and not quoted:
            fields.append([])
        elif token.text == '"':
            fields += [[]] if delimiter is None and fields[-1] and not quoted else []
            quoted = not quoted
        elif token.text != "\t":
            fields[-1].append(token)
    if delimiter == "|":  # a table may have bars at its edges too
        return fields[row[0].text == "|" : -1 if row[-1].text == "|" else None]
    return fields


def _digit_rows(rows: list[Line]) -> list[Row]:
    """Rows such as 634159 / 78 / 2, where only one reading makes a tableau."""
    tokens = [token for (token,) in rows]
    digits = sorted("".join(token.text for token in tokens))
    if len(tokens) > 1 and digits == list("123456789"[: len(digits)]):
        return [Row(token.line, list(map(int, token.text))) for token in tokens]
    _, text, line, _ = max(tokens, key=lambda token: len(token.text))
    advice = f"put spaces between the entries, as in {' '.join(text[:8])}"
    if len(tokens) == 1 and len(text) < 20:
        advice += f", or write [[{text}]] for one cell"
    fail(line, text, f"is ambiguous, as entries can be above 9; {advice}")


def _counts_up(values: list[int | None]) -> bool:
    return any(values == list(range(k, k + len(values))) for k in (0, 1))


def _without_index(rows: list[Row]) -> list[Row]:
    note(rows[0].line, "took the first column for the numbers of the rows")
    return [Row(row.line, row.entries[1:]) for row in rows]


def _under_headings(headings: list[Line], rows: list[Row]) -> list[Row]:
    """A table whose columns have names may have one that numbers the rows."""
    if not headings:
        return rows
    width = max(len(row.entries) for row in rows)
    first = [row.entries[0] if row.entries else None for row in rows]
    if len(headings) == width > 1 and None not in first:
        if spelled(headings[0]).lower() in _INDEX_HEADINGS:
            return _without_index(rows)
    elif {len(row.entries) for row in rows} == {len(headings) + 1} and first == [
        *range(len(rows))
    ]:
        return _without_index(rows)  # as pandas prints, with no heading for the index
    if len(rows) > 1 and _counts_up(first):
        note(
            rows[0].line,
            "took the first column for entries, and not for numbers of rows",
        )
    return rows


def _under_numbers(rows: list[Row]) -> list[Row] | None:
    """The table under its first row, if that row just numbers the columns."""
    headings, *body = rows
    numbers: list[int | None] = [x for x in headings.entries if x is not None]
    if not body or not numbers or not _counts_up(numbers):
        return None
    widths = {len(row.entries) for row in body}
    if widths == {len(numbers)} and numbers[0] == 0:
        return body
    if max(widths) == len(numbers) + 1 and _counts_up(
        [r.entries[0] for r in body if r.entries]
    ):
        return [Row(row.line, row.entries[1:]) for row in body]
    return None


def read_grid(title: Line, lines: list[Line]) -> list[list[int]]:
    """The rows of plain text, CSV, TSV or a table with bars."""
    written = _row_lines(lines)
    within(len(written), MAX_ROWS, "rows")
    untabbed = [[token for token in row if token.text != "\t"] for row in written]
    bare = all(len(row) == 1 and row[0].kind == "number" for row in untabbed)
    texts = [row[0].text for row in untabbed] if bare else []
    if all(map(str.isdigit, texts)) and any(text[1:] for text in texts):
        return shifted_rows(_digit_rows(untabbed))
    delimiter = _delimiter(written)
    rows = [Row(x[0].line, list(map(entry, _fields(x, delimiter)))) for x in written]
    if not rows:
        return []
    rows = _under_headings(_fields(title, delimiter) if title else [], rows)
    steps = [b[0].gap > a[0].gap or b[0].text == "\t" for a, b in pairwise(lines)]
    flush = bool(steps) and not all(steps) and lines[0][0].gap <= lines[-1][0].gap
    table = None if title else _under_numbers(rows)
    try:
        result = shifted_rows(rows, drawn=flush)
    except ValueError:
        if table is not None and (
            len(table) > 1 or table[0].entries == rows[1].entries
        ):
            with suppress(ValueError):
                result = shifted_rows(table)
                note(
                    rows[0].line, "took this row, and any index below it, for headings"
                )
                return result
        raise
    if table is not None and rows[0].entries[:2] == [None, 0]:
        note(rows[0].line, "took this row for entries, and not for headings")
    return result
