"""Find the data on a page: leave out prompts, comments, titles and a leading name.

Lines that are left out become empty, so that the others keep their numbers.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise
from typing import TypeVar

from bstlib.text import asides
from bstlib.text.liberties import Risk, recorded, take
from bstlib.text.marks import record_points
from bstlib.text.source import fail
from bstlib.text.titles import (
    WORD,
    Fits,
    begins_data,
    is_closed,
    is_column,
    is_lone,
    is_parameter,
    is_title,
    named,
)

T = TypeVar("T")

_PROMPT = re.compile(
    r"(?:[ \t]*+(?:(sage:|\.{4}:|(?:gap|julia|>>)>|In ?\[\d+\]:)|Out\[\d+\]:|>) ?)+"
)
_SKIPPED = re.compile(
    r'(?P<empty>[|,;"\s]*+)'
    r'|(?P<rule>[-+=_|:,;"`\s]*+)'
    r"|\s*+(?P<comment>(?://|%|```[{A-Za-z]|#(?![,;|A-Z0-9])).*)"  # but not #DIV/0!
    r"|(?P<julia>\s*+\d++(?:-element|×\d++) [A-Z]\w*+\{.*\}:\s*)"
)
_INVERSE = re.compile(  # but f^{-1}(B) names the value of a function
    r"(?i:inv(?:erse)?)(?![a-z])|(?:\^[ {(]*+-[0-9]++|-¹)[ )}]*+(?!\()"
)
_POWER = re.compile(r"(?:\^[ {]*+(?![01]\b)[0-9]++\}?|[²³⁴-⁹]) *:?=$")
_MOST_TRIALS = 5  # each reads the whole text again


def _take_line(text: str, k: int, taken: str, risk: Risk) -> None:
    take(k + 1, f"{text.strip()[:80]!r} for {taken}", risk)


def _check_name(name: str, k: int, kind: str) -> None:
    """An element is never taken for its inverse, or for its power."""
    what = "an inverse" if _INVERSE.search(name) else _POWER.search(name) and "a power"
    if what and kind == "signed permutation":
        fail(k + 1, name, f"names {what}; give the element itself")
    if what and kind == "word":
        _take_line(name, k, f"a name, not for {what}", Risk.DATA)


class _Page:
    """The lines of a text, without prompts, comments and rules."""

    def __init__(self, text: str, kind: str) -> None:
        self.kind = kind
        self.lines = text.split("\n")
        self.typed: list[int] = []  # the lines that were typed at a prompt
        self.empty: set[int] = set()  # those that held nothing to begin with
        self.rules: list[int] = []  # those that were ruled, with no bar
        for k, line in enumerate(self.lines):
            if prompt := _PROMPT.match(line):
                self.lines[k] = line = line[prompt.end() :]
            if skipped := _SKIPPED.fullmatch(line):
                self._skip(k, skipped.lastgroup)
            elif prompt and prompt[1]:
                self.typed.append(k)

    def _skip(self, k: int, what: str | None) -> None:
        line, self.lines[k] = self.lines[k], ""
        if what == "empty":
            self.empty.add(k)
        elif what == "rule":
            if "|" not in line:
                self.rules.append(k)
            risk = asides.rule_risk(line, self.kind)
            _take_line(line, k, "a rule, not for a sign", risk)
        elif what == "comment":
            risk = asides.comment_risk(line.lstrip(" \t/%#`"), self.kind)
            _take_line(line, k, "a comment, not for data", risk)

    def keep_last_answer(self) -> None:
        """Of a transcript, drop all that is above the last answer."""
        lines, end = self.lines, self.typed[-1] + 1 if self.typed else 0
        if not (end and any(lines[end:]) and is_closed("".join(lines[:end]))):
            return
        typed, answer = named(lines[end - 1])[1], " ".join(lines[end:])
        echoed = re.findall("[0-9]+", typed) == re.findall("[0-9]+", answer)
        is_data = re.fullmatch(r"(?:[-0-9\s,;/|.'()\[\]]|s_?[0-9])++", typed)
        if is_data and not echoed:
            take(end, "the input at the prompt for the start of the data", Risk.DATA)
            return
        for k in sorted(set(range(end)).difference(self.typed)):
            if asides.comment_risk(lines[k], self.kind) is not Risk.NONE:
                _take_line(lines[k], k, "an earlier answer, not for data", Risk.DATA)
        lines[:end] = [""] * end

    def starting(self, k: int, start: str) -> str:
        """The text from line k on, with `start` in the place of that line."""
        return "\n" * k + "\n".join([start, *self.lines[k + 1 :]])

    def record_titles(self, titles: list[int], data: list[int], fits: Fits) -> None:
        """Each title is set aside, and a number in it may be the first of the data."""
        below = [self.lines[k] for k in data[:2]]
        trials = iter(range(_MOST_TRIALS))

        def fits_on_top(start: str) -> bool:
            is_untried = next(trials, None) is None
            return is_untried or fits(self.starting(titles[-1], start))

        for k in titles:
            title = self.lines[k]
            is_risky = asides.holds_data(title, self.kind, below, fits_on_top)
            risk = Risk.DATA if is_risky else Risk.NONE
            _take_line(title, k, "a title, not for data", risk)

    def record_first_line(self, data: list[int], looks_like_a_title: bool) -> None:
        """The first line of several may be a title after all, as "x = 9" may."""
        line, kind = self.lines[data[0]], self.kind
        name, value = named(line)
        below = [self.lines[k] for k in data[1:3]]
        if not below or not is_closed(value):
            return
        is_its_name = asides.calls_it(name, kind) and not is_parameter(name, kind)
        if is_lone(value) and name:
            risk = Risk.NONE if is_its_name and is_column(below, kind) else Risk.DATA
        elif looks_like_a_title and (not name or is_parameter(name, kind)):
            risk = Risk.DATA
        else:
            risk = Risk.GUESS if asides.names_another(name, kind) else Risk.NONE
        _take_line(line, data[0], "data, not for a title", risk)

    def record_breaks(self, data: list[int]) -> None:
        """An empty line or a lone rule may end a value, unless every line has one."""
        parting = self.empty.union(self.rules if len(self.rules) == 1 else [])
        if not any(data[0] < k < data[-1] for k in parting):
            return
        after = [b for a, b in pairwise(data) if not parting.isdisjoint(range(a, b))]
        is_double_spaced = len(after) == len(data) - 1 > 1
        if not is_double_spaced:
            # Any letters make a word, so there a wrong guess would not show.
            risk = Risk.DATA if self.kind == "word" else Risk.GUESS
            reading = f"this line for more of the {self.kind}, despite the break above"
            take(after[0] + 1, reading, risk)


def split_page(
    text: str, kind: str, fits: Fits = lambda _: False
) -> tuple[str, list[str]]:
    """The data, and the titles above it. `fits` says if a text is valid data."""
    page = _Page(text, kind)
    page.keep_last_answer()
    lines = page.lines
    filled, count = [k for k, line in enumerate(lines) if line], 0
    if not filled:
        return "", []
    while count < len(filled) - 1 and is_title(lines[filled[count]], kind):
        count += 1

    last_is_data = False
    if count:
        last, below = filled[count - 1], [lines[k] for k in filled[count : count + 2]]
        if lines[last].rstrip().endswith("="):
            _check_name(lines[last], last, kind)
        last_is_data = begins_data(
            lines[last], below, kind, lambda x: fits(page.starting(last, x))
        )
    count -= last_is_data
    titles, data = filled[:count], filled[count:]

    name, value = named(lines[data[0]])
    _check_name(name, data[0], kind)
    page.record_titles(titles, data, fits)
    found = page.starting(data[0], value)  # if that is all the text, hold only one copy
    if name:
        risk = asides.name_risk(name, found, kind)
        _take_line(name, data[0], f"the name of the {kind}", risk)
    page.record_first_line(data, last_is_data)
    page.record_breaks(data)
    unnamed = [named(lines[k])[1] for k in titles]
    return text if found == text else found, [x for x in unnamed if x.strip()]


def read_page(
    text: str,
    kind: str,
    grammar: Callable[[str, list[str]], T],
    valid: Callable[[T], bool] = lambda _: True,
) -> T:
    """What `grammar` makes of the data and the titles above it."""

    def fits(data: str) -> bool:
        with recorded(), suppress(ValueError):
            return valid(grammar(data, []))
        return False

    data, titles = split_page(text, kind, fits)
    if not data.strip():
        raise ValueError(f"found no {kind} in the text; the empty {kind} is written []")
    record_points(data)
    try:
        return grammar(data, titles)
    except ValueError as error:
        if re.match(rf'[\s"*]*+{WORD.pattern}.*\n\s*+\S', data):
            error.args = (f"{error}. If that is in a title, put # before the line",)
        raise
