"""What the readers of shapes, words and signed permutations share."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bstlib.text.asides import remark_risk
from bstlib.text.brackets import unwrapped, without_number_calls
from bstlib.text.entries import refuse, unquoted
from bstlib.text.gaps import record_separators
from bstlib.text.headings import record_header
from bstlib.text.liberties import take
from bstlib.text.marks import record_quotes, record_ties
from bstlib.text.source import Source, clean_text, fail, line_at, without_spacing

_DECIMAL_COMMA = re.compile(r",(?<=[0-9],)(?=0++ *+(?:[;\t]|$))", re.MULTILINE)
_RELATION = r"(?:\\in(?![A-Za-z])|∈|\\vdash|⊢)"
_REMARK = re.compile(f"{_RELATION}.*")
_EMPTY_PLACE = re.compile(r"[0-9] *+[,;] *+[,;][,; ]*+-?[0-9]")
_QUOTED_DECIMAL = re.compile(r'"(-?[0-9]++),(0++)"')


class Body(NamedTuple):
    """A sequence without its outer brackets, which are `openings`."""

    text: str
    openings: list[str]

    @property
    def line(self) -> int:
        return line_at(self.text)

    @property
    def run_of_digits(self) -> str:
        """The one number, if it may be several with no spaces between them."""
        run = re.fullmatch(r"[\s,;]*+([0-9]{2,}+)[\s;]*+(,?)[\s,;]*", self.text)
        listed = any(x.endswith("[") for x in self.openings)
        return run[1] if run and not listed and not (self.openings and run[2]) else ""

    def refuse(self, pattern: str, reason: str) -> None:
        """Report the first line on which the pattern occurs, if there is one."""
        if found := re.search(pattern, self.text):
            line = line_at(self.text, found.start())
            refuse(line, self.text.split("\n")[line - 1], reason)

    def fields(self, kind: str) -> Iterator[tuple[str, int]]:
        """Each stretch between commas, semicolons and spaces, with its line."""
        self.refuse(r"[\[\]()]", f"suggests several {kind}s, or a part of one")
        if gap := _EMPTY_PLACE.search(self.text):
            line = line_at(self.text, gap.start())
            fail(line, gap[0], "has an empty place between two numbers")
        spaced = self.text.replace(",", " ").replace(";", " ")
        for line, text in enumerate(spaced.split("\n"), 1):
            for field in text.split():
                yield field, line

    def record_layout(self, kind: str, titles: list[str]) -> None:
        """All the numbers are taken for one sequence, however they are set out."""
        record_separators(self.text, 1, kind, is_enclosed=bool(self.openings))
        if titles:
            first_line = self.text.lstrip().partition("\n")[0]
            record_header(titles, self.line, len(re.findall(r"[^\s,;]+", first_line)))


def sequence_text(source: Source) -> str:
    """The cleaned text, without quotes. In a table, "6,0" is a spreadsheet's 6."""
    text = clean_text(source)
    record_ties(text)
    record_quotes(text)
    text = unquoted(without_spacing(text))
    if text.count('"') > 2:
        text = _QUOTED_DECIMAL.sub(r"\1.\2", text)
    text = re.sub(f"\n(?= *+{_RELATION})", " ", text)
    return without_number_calls(text.replace('"', ""))


def with_decimal_points(text: str) -> str:
    """Between semicolons or tabs, 6,0 is how some spreadsheets write 6."""
    is_table = ";" in text or "\t" in text.strip()
    return _DECIMAL_COMMA.sub(".", text) if is_table else text


def _record_remarks(text: str) -> None:
    line, start = 1, 0
    for remark in _REMARK.finditer(text):
        line, start = line + text.count("\n", start, remark.start()), remark.start()
        reading = f"{remark[0][:80]!r} for a remark, not for data"
        take(line, reading, remark_risk(remark[0]))


def body_of(text: str, kind: str) -> Body:
    """The data, without its brackets, a full stop, or a remark such as "∈ B_4"."""
    _record_remarks(text)
    text = re.sub(r"(?<!\.)\.\Z", "", _REMARK.sub("", text).rstrip())
    body = Body(*unwrapped(text, kind))
    body.refuse("=", "is an equation")
    if not (body.openings or body.text.strip(" \t\n,;")):
        fail(body.line, text, f"is no {kind}; the empty {kind} is written []")
    return body
