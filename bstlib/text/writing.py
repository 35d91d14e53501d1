"""Write rows and sequences as text, JSON and LaTeX."""

import json
import re
from collections.abc import Collection, Mapping, Sequence
from typing import TypeVar

T = TypeVar("T")
Cell = tuple[int, int]
Rows = Sequence[Sequence[object]]

_SHOWN_ROWS, _SHOWN_COLUMNS, _SHOWN_ITEMS = 20, 30, 60
_NORMAL_EMS = 1.5  # the side of a box of ytableau


def cell_entries(rows: Sequence[Sequence[T]]) -> dict[Cell, T]:
    """The entries by cell. The last row starts in column 0, the others further left."""
    return {
        (i, j): entry
        for i, row in enumerate(rows, 1)
        for j, entry in enumerate(row, i - len(rows))
    }


def primed(mark: int, prime: str = "′", no_prime: str = "") -> str:
    """An entry of a marked tableau, in which -k stands for k with a prime."""
    return f"{abs(mark)}{prime if mark < 0 else no_prime}"


def with_primes(
    rows: Sequence[Sequence[int]], prime: str = "′", no_prime: str = ""
) -> Rows:
    """The rows of a marked tableau, ready to be written or drawn."""
    return [[primed(mark, prime, no_prime) for mark in row] for row in rows]


def write_text(rows: Rows, starred: Collection[Cell] = ()) -> str:
    """A shifted diagram in aligned columns."""
    if not rows:
        return "[]"
    if len(rows) == len(rows[0]) == 1 and len(str(rows[0][0]).rstrip("' ")) > 1:
        return f"[[{str(rows[0][0]).strip()}]]"  # a lone 12 could be the row 1 2
    texts = [list(map(str, row)) for row in rows]
    if starred:
        for i, j in cell_entries(rows):
            text = texts[i - 1][j - i + len(rows)]
            star = "*" if (i, j) in starred else ""
            texts[i - 1][j - i + len(rows)] = (text.strip() + star).ljust(len(text) + 1)
    width = max(max(map(len, row)) for row in texts)
    return "\n".join(
        (" " * (width + 1) * i + " ".join(text.rjust(width) for text in row)).rstrip()
        for i, row in enumerate(texts)
    )


def write_flush_text(rows: Rows) -> str:
    """An ordinary diagram in aligned columns."""
    width = max((len(str(entry)) for row in rows for entry in row), default=0)
    return "\n".join(" ".join(str(x).rjust(width) for x in row) for row in rows)


def write_line(rows: Rows) -> str:
    """The rows on one line, with slashes between them."""
    return " / ".join(" ".join(map(str, row)) for row in rows)


def write_json(rows: Rows) -> str:
    """A JSON list of rows."""
    return json.dumps(rows)


def write_latex(
    rows: Rows,
    fills: Mapping[Cell, str] | None = None,
    outside: Mapping[Cell, object] | None = None,
) -> str:
    """A `ytableau` environment. `outside` holds entries just left of their rows."""
    fills, outside = fills or {}, outside or {}
    left = min([1 - len(rows), *(j for _, j in outside)])
    lines = []
    for i, row in enumerate(rows, 1):
        start = i - len(rows)
        boxes = [
            rf"\none[{outside[i, j]}]" if (i, j) in outside else r"\none"
            for j in range(left, start)
        ]
        boxes += [
            shaded(entry, fills.get((i, j))) for j, entry in enumerate(row, start)
        ]
        lines.append(boxes)
    return ytableau(lines)


def shaded(content: object, colour: str | None) -> str:
    """A box of `ytableau`, with a pale colour or none."""
    if colour is None:
        return str(content)
    return f"*({'gray' if colour == 'grey' else colour}!35) {content}"


def ytableau(lines: Sequence[Sequence[str]], ems: float | None = None) -> str:
    """The environment around rows of boxes that are LaTeX already.

    The boxes are made `ems` wide, or else wide enough for their numbers.
    """
    body = " \\\\\n".join(map(" & ".join, lines)) or r"\none"
    environment = f"\\begin{{ytableau}}\n{body}\n\\end{{ytableau}}"
    if ems is None:  # a normal box holds three digits
        widest = max(map(len, re.findall("[0-9][0-9']{3,}", body)), default=0)
        ems = widest / 2 + 0.5
    if ems <= _NORMAL_EMS:
        return environment
    # The package's size is global, so a group would not restore it.
    wide, normal = (rf"\ytableausetup{{boxsize={x}}}" for x in (f"{ems}em", "normal"))
    return f"{wide}\n{environment}\n{normal}"


def write_array(rows: Rows) -> str:
    """A shifted diagram as a formula for LaTeX with no package, and for MathJax."""
    texts = [list(map(str, row)) for row in rows]
    digits = max((len(x.rstrip("'")) for row in texts for x in row), default=0)
    primes = any(x.endswith("'") for row in texts for x in row)

    def box(text: str) -> str:  # phantoms make all the boxes equally wide
        zeros = "0" * (digits - len(text.rstrip("'")))
        before = rf"\phantom{{{zeros}}}" if zeros else ""
        after = r"\phantom{{}'}" if primes and not text.endswith("'") else ""
        return before + text + after

    def boxes(row: list[str]) -> str:
        columns, entries = "|" + "c|" * len(row), "&".join(map(box, row))
        return rf"\begin{{array}}{{{columns}}}\hline{entries}\\\hline\end{{array}}"

    lines = (
        (rf"\phantom{{{boxes(['0'] * i)}}}" if i else "") + boxes(row)
        for i, row in enumerate(texts)
    )
    body = "\\\\\n".join(lines)
    return f"\\begin{{array}}{{l}}\n{body}\n\\end{{array}}" if rows else r"\emptyset"


def corner(rows: Rows) -> tuple[Rows, str]:
    """As much of the rows as fits on a screen, and a note if that is not all."""
    if len(rows) <= _SHOWN_ROWS and all(len(row) <= _SHOWN_COLUMNS for row in rows):
        return rows, ""
    shown = [
        [*row[: 12 - i], "..."] if len(row) > 12 - i else row
        for i, row in enumerate(rows[:8])
    ]
    size = sum(map(len, rows))
    return (
        shown,
        f"(abridged: {size:,} cells in {len(rows):,} row{'s' * (len(rows) > 1)})",
    )


def abridged_text(rows: Rows) -> str:
    """A shifted diagram, cut down to its top left corner if it is large."""
    shown, note = corner(rows)
    return f"{write_text(shown)}\n{note}".rstrip()


def abridged(items: Sequence[object], separator: str = " ") -> str:
    """The items in a row, without the middle ones if there are many."""
    if len(items) > _SHOWN_ITEMS:
        items = [*items[:10], "...", *items[-10:]]
    return separator.join(map(str, items))


def run_together(numbers: Sequence[int]) -> str:
    """A word as the paper writes it, but with spaces unless each letter is a digit."""
    are_digits = all(0 <= number <= 9 for number in numbers)
    return abridged(numbers, "" if are_digits else " ") or "∅"


def barred(values: Sequence[int]) -> str:
    """One-line notation in LaTeX, with bars for minus signs."""
    return abridged([rf"\overline{{{-v}}}" if v < 0 else v for v in values], r"\,")


def ordinal(number: int) -> str:
    """1st, 2nd, 3rd, 4th, ..."""
    ending = {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{'th' if number % 100 in (11, 12, 13) else ending}"
