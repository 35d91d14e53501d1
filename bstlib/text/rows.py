"""From rows as they were written, with their empty places, to a shifted tableau's."""

from itertools import chain, count, pairwise
from operator import eq
from typing import NamedTuple, cast

from bstlib.text.liberties import Risk, take
from bstlib.text.source import fail
from bstlib.text.writing import primed


class Row(NamedTuple):
    """A row as written: None stands for a place with no cell."""

    line: int
    entries: list[int | None]

    @property
    def is_blank(self) -> bool:
        return self.entries.count(None) == len(self.entries)

    @property
    def extent(self) -> int:
        """The number of places up to the last entry."""
        end = len(self.entries)
        while end and self.entries[end - 1] is None:
            end -= 1
        return end


def is_filling(rows: list[list[int]]) -> bool:
    """Whether the entries are 1 to N, primes aside."""
    return all(map(eq, sorted(map(abs, chain(*rows))), count(1)))


def refuse_skew(rows: list[Row], alone: bool = False) -> None:
    """Outside a spreadsheet, a first row of empty places is the inside of a shape.

    With `alone`, so are the empty places that begin the only row.
    """
    filled = sum(not row.is_blank for row in rows)
    indented = filled and rows[0].entries[:1] == [None]
    if indented and (rows[0].is_blank or (alone and filled == 1)):
        reason = "the first row begins with empty places, as in a skew shape"
        raise ValueError(f"line {rows[0].line}: {reason}, which has no meaning here")


def _trimmed(row: Row) -> tuple[int, list[int], int]:
    """The line of a row, its entries, and the number of empty places before them."""
    (line, entries), blanks = row, row.entries.count(None)
    indent = next(k for k, entry in enumerate(entries) if entry is not None)
    entries = entries[indent : indent + len(entries) - blanks] if blanks else entries
    if None in entries:
        before = cast(int, entries[entries.index(None) - 1])
        fail(line, primed(before, "'"), "is followed by an empty cell inside its row")
    return line, cast(list[int], entries), indent


def _without_zeros(rows: list[Row], primes: bool) -> list[Row]:
    """A matrix has no empty places, so zeros pad it, if no entry can be 0."""
    widths = {len(row.entries) for row in rows}
    if len(rows) < 2 or len(widths) > 1 or any(None in row.entries for row in rows):
        return rows
    others = sorted(x for row in rows for x in row.entries if x)
    if not others or not (primes or all(map(eq, others, count(1)))):
        return rows
    take(rows[0].line, "the zeros for empty places", Risk.NONE)  # none can be an entry
    return [Row(row.line, [x or None for x in row.entries]) for row in rows]


def shifted_rows(written: list[Row], primes: bool) -> list[list[int]]:
    """The rows, longest first."""
    rows = [_trimmed(x) for x in _without_zeros(written, primes) if not x.is_blank]
    if rows and len(rows[0][1]) < len(rows[-1][1]):
        rows.reverse()  # French order
    shifted = any(indent != rows[0][2] for _, _, indent in rows)
    for (_, longer, outer), (line, entries, indent) in pairwise(rows):
        text = " ".join(primed(entry, "'") for entry in entries[:20])
        if shifted and indent != outer + 1:
            reason = "does not start one cell right of the next longer row"
            fail(line, text, f"{reason}; a skew shape has no meaning here")
        if len(entries) >= len(longer):
            reason = f"is a row of {len(entries)} next to a row of {len(longer)}"
            fail(line, text, f"{reason}; their lengths must strictly decrease")
    return [entries for _, entries, _ in rows]
