"""From rows as they were written, with their empty places, to a shifted tableau's."""

from itertools import pairwise
from typing import NamedTuple

from bstlib.text.notes import note
from bstlib.text.source import fail


class Row(NamedTuple):
    """A row as written: None stands for a place with no cell."""

    line: int
    entries: list[int | None]

    @property
    def is_blank(self) -> bool:
        return self.entries.count(None) == len(self.entries)


def refuse_skew(rows: list[Row]) -> None:
    """Outside a spreadsheet, a first row of empty places is the inside of a shape."""
    if (
        rows
        and rows[0].entries
        and rows[0].is_blank
        and not all(r.is_blank for r in rows)
    ):
        raise ValueError(
            f"line {rows[0].line}: the first row has only empty places, as in a skew "
            "shape, which has no meaning here"
        )


def _trimmed(row: Row) -> tuple[int, list[int], int]:
    """The line of a row, its entries, and the number of empty places before them."""
    entries = [entry for entry in row.entries if entry is not None]
    indent = row.entries.index(entries[0])
    if None in (inside := row.entries[indent : indent + len(entries)]):
        before = inside[inside.index(None) - 1]
        fail(
            row.line, str(before), "is followed by an empty cell in the middle of a row"
        )
    return row.line, entries, indent


def _without_zeros(rows: list[Row]) -> list[Row]:
    """A matrix has no empty places, so 1 to N in one are padded with zeros."""
    if len(rows) < 2 or any(
        len(r.entries) != len(rows[0].entries) or None in r.entries for r in rows
    ):
        return rows
    others = sorted(x for row in rows for x in row.entries if x)
    if others != list(range(1, len(others) + 1)) or len(others) in (
        0,
        len(rows) * len(rows[0].entries),
    ):
        return rows
    note(rows[0].line, "took the zeros for empty places")
    return [Row(row.line, [x or None for x in row.entries]) for row in rows]


def shifted_rows(written: list[Row], drawn: bool = False) -> list[list[int]]:
    """The rows, longest first. `drawn` says that their layout shows a shape."""
    rows = [_trimmed(row) for row in _without_zeros(written) if not row.is_blank]
    if rows and len(rows[0][1]) < len(rows[-1][1]):
        rows.reverse()  # French order
    shifted = any(indent != rows[0][2] for _, _, indent in rows)
    for (_, longer, outer), (line, entries, indent) in pairwise(rows):
        text = " ".join(map(str, entries[:20]))
        if shifted and indent != outer + 1:
            reason = "does not start one cell right of the next longer row"
            fail(line, text, f"{reason}; a skew shape has no meaning here")
        if len(entries) >= len(longer):
            reason = f"is a row of {len(entries)} next to a row of {len(longer)}"
            fail(
                line, text, f"{reason}; the lengths of the rows must strictly decrease"
            )
    if len(rows) > 1 and not shifted and (drawn or rows[0][2]):
        note(
            rows[0][0],
            "took these flush rows for a shifted shape, not an ordinary or skew one",
        )
    return [entries for _, entries, _ in rows]
