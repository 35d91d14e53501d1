"""Record the gaps that a reader passes over, where a row or a value may have ended."""

import re
from collections.abc import Iterable
from itertools import chain

from bstlib.text.liberties import Risk, take
from bstlib.text.source import line_at

_SEPARATORS = " \t\n,;*"
_GAP = re.compile(f"[{_SEPARATORS}]+")
_SPACES = re.compile(" +")
_BREAK = re.compile(r"[0-9][^0-9\n]*+\n[^0-9]*+[0-9]")
_WRAPPED_AT = 60  # NumPy breaks a line only when it is longer than this
# What may end a list, the likeliest first.
_ENDS = (";", "a line break", "tabs", "a tab", ",", "a space")


def _separator(gap: str, is_enclosed: bool, is_wrapped: bool) -> str:
    """What parts two neighbours, without the spaces around it."""
    goes_on = "*" in gap or is_wrapped or (is_enclosed and "," in gap)
    if "\n" in gap and not goes_on:
        return "a line break"
    if ";" in gap or "," in gap:
        return ";" if ";" in gap else ","
    if "\t" in gap and "\n" not in gap:
        return "tabs" if gap.count("\t") > 1 else "a tab"
    return "a space"


def record_separators(text: str, line: int, what: str, is_enclosed: bool) -> None:
    """One separator should part all the numbers of a list. A second may end the list.

    The text begins on `line`, and `is_enclosed` says that brackets hold it together.
    """
    body = text.strip(_SEPARATORS)
    gaps = set(_GAP.findall(body))
    if len(gaps) < 2:
        return
    *broken, _ = lines = body.split("\n")
    is_wrapped = is_enclosed and all(len(x) >= _WRAPPED_AT for x in broken)
    separators = {gap: _separator(gap, is_enclosed, is_wrapped) for gap in gaps}
    line += line_at(text, text.index(body)) - 1
    if len(kinds := set(separators.values())) == 1:
        record_wide_gaps(list(enumerate(lines, line)), what)
        return
    end = min(kinds, key=_ENDS.index)
    first = next(x for x in _GAP.finditer(body) if separators[x[0]] == end)
    shown = repr(end) if len(end) == 1 else end
    reading = f"{shown} for a gap inside one {what}, and not for its end"
    take(line + line_at(body, first.start()) - 1, reading, Risk.DATA)


def record_wide_gaps(
    lines: list[tuple[int, str]], what: str, headings: Iterable[str] = ()
) -> None:
    """Aligning columns widens a gap by less than the widest entry or heading.

    Primes may have a column of their own, and so may stars.
    """
    some_width = max(map(len, lines[-1][1].split()), default=1)
    if not any(" " * (some_width + 1) in text.strip() for _, text in lines):
        return  # as nearly always, and without measuring every gap
    rows = [(number, text.strip()) for number, text in lines]
    widths = {len(gap) for _, text in rows for gap in set(_SPACES.findall(text))}
    spread = max(widths) - min(widths)
    marks = sum(any(mark in text for _, text in rows) for mark in "'*")
    entries = (x.rstrip("'*") for _, text in rows for x in text.split())
    if any(len(x) + marks > spread for x in chain(headings, entries)):
        return
    line = next(number for number, text in rows if " " * max(widths) in text)
    is_a_double_space = max(widths) == 2  # which is more often a slip
    reading = f"a wide gap for a space inside one {what}, and not for its end"
    take(line, reading, Risk.GUESS if is_a_double_space else Risk.DATA)


def record_joined_row(text: str, line: int) -> None:
    """The text, which begins on `line`, is read as one row. It may be several."""
    if "\n" in text and (found := _BREAK.search(text)):
        reading = "a line break for a gap inside one row, and not for its end"
        take(line + line_at(text, found.start()) - 1, reading, Risk.DATA)
