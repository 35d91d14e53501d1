"""Find the data on a page: leave out prompts, comments, titles and a leading name.

Lines that are left out become empty, so that the others keep their numbers.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from bstlib.text.notes import held, note, tell
from bstlib.text.source import fail
from bstlib.text.titles import WORD, begins_data, is_closed, is_title, named, resembles

T = TypeVar("T")

_PROMPT = re.compile(
    r"(?:[ \t]*+(?:(sage:|\.{4}:|(?:gap|julia|>>)>|In ?\[\d+\]:)|Out\[\d+\]:|>) ?)+"
)
_SKIPPED = re.compile(  # rules and comments, but not a spreadsheet's #DIV/0!
    r'[-+=_|:,;"`\s]*|\s*+(?://|%|```[{A-Za-z]|#(?![,;|A-Z0-9])).*'
)
_INVERSE = re.compile(  # but f^{-1}(B) names the value of a function
    r"(?i:inv(?:erse)?)(?![a-z])|(?:\^[ {(]*+-[0-9]++|-¹)[ )}]*+(?!\()"
)
_POWER = re.compile(r"(?:\^[ {]*+(?![01]\b)[0-9]++\}?|[²³⁴-⁹]) *:?=$")


def _note_line(text: str, k: int, taken: str, doubt: bool = True) -> None:
    note(k + 1, f"{text.strip()[:80]!r} for {taken}", doubt=doubt)


def _check_name(name: str, k: int, kind: str) -> None:
    """An element is never taken for its inverse, or for its power."""
    what = "an inverse" if _INVERSE.search(name) else _POWER.search(name) and "a power"
    if what and kind == "signed permutation":
        fail(k + 1, name, f"names {what}; give the element itself")
    if what and kind == "word":
        _note_line(name, k, f"a name, not for {what}")


def _without_prompts(text: str) -> list[str]:
    """The lines; of a transcript, those of the last answer."""
    lines, asked = text.split("\n"), 0
    for k, line in enumerate(lines):
        prompt = _PROMPT.match(line)
        line = line[prompt.end() :] if prompt else line
        lines[k] = "" if _SKIPPED.fullmatch(line) else line
        asked = k + 1 if prompt and prompt[1] and lines[k] else asked
    if not (asked and any(lines[asked:]) and is_closed("".join(lines[:asked]))):
        return lines
    typed, answer = named(lines[asked - 1])[1], " ".join(lines[asked:])
    echoed = re.findall("[0-9]+", typed) == re.findall("[0-9]+", answer)
    if re.fullmatch(r"(?:[-0-9\s,;/|.'()\[\]]|s_?[0-9])++", typed) and not echoed:
        note(asked, "the input at the prompt for the start of the data", doubt=True)
        return lines
    note(asked, "the answer below the prompt, and not what was typed")
    return [""] * asked + lines[asked:]


def split_page(
    text: str, kind: str, fits: Callable[[str], bool] | None = None
) -> tuple[str, str]:
    """The data, and the title right above it. `fits` says if a text is valid data."""
    lines = _without_prompts(text)
    filled, titles = [k for k, line in enumerate(lines) if line], 0
    while titles < len(filled) - 1 and is_title(lines[filled[titles]], kind):
        titles += 1

    def page(first: int, start: str) -> str:
        return "\n" * first + "\n".join([start, *lines[first + 1 :]])

    if titles and fits:
        k, below = filled[titles - 1], [lines[k] for k in filled[titles:][:2]]
        if lines[k].rstrip().endswith("="):
            _check_name(lines[k], k, kind)
        is_data, doubt = begins_data(lines[k], below, kind, lambda x: fits(page(k, x)))
        titles -= is_data
        if doubt:
            _note_line(lines[k], k, "data" if is_data else "a title, not for data")
    first = filled[titles] if filled else 0
    name, value = named(lines[first])
    _check_name(name, first, kind)
    for k in filled[:titles]:
        doubt = resembles(lines[k], value, kind)
        if doubt or re.search(r"\b[0-9]", lines[k]):
            _note_line(lines[k], k, "a title, not for data", doubt)
    data = page(first, value)  # if that is all the text, hold only one copy
    return text if data == text else data, lines[filled[titles - 1]] if titles else ""


def read_page(
    text: str,
    kind: str,
    grammar: Callable[[str, str], T],
    valid: Callable[[T], bool] = lambda _: True,
) -> T:
    """What `grammar` makes of the data and the title right above it."""

    def fits(data: str) -> bool:
        with held(), suppress(ValueError):
            return valid(grammar(data, ""))
        return False

    with held() as notes:
        data, title = split_page(text, kind, fits)
        if not data.strip():
            raise ValueError(
                f"found no {kind} in the text; the empty {kind} is written []"
            )
        try:
            value = grammar(data, title)
        except ValueError as error:
            if re.match(rf'[\s"*]*+{WORD.pattern}.*\n\s*+\S', data):
                error.args = (f"{error}. If that is in a title, put # before the line",)
            raise
    tell(notes)
    return value
