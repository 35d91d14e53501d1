"""Record the marks beside a number that a reader ignores, or moves."""

import re

from bstlib.text.entries import TICK
from bstlib.text.liberties import Risk, take
from bstlib.text.source import line_at

_TILDE = re.compile(r"(?<![^\W\d])(?<![=:])~(?=[0-9])|(?<=[0-9])~(?![^\s,;|)\]])")
_UNTIED = re.compile(r"[0-9'}][ \t,;]++[-0-9]|(?<![^\s(\[])~|~(?![^\s)\]])")
_LONE_QUOTE = re.compile(r'(?:[^"]*+(?<![0-9])"[^"]*+")*+[^"]*+(?<=[0-9])"')
_SEAM = re.compile(r"""(["$])(?<=[0-9}']["$])[ ,;]++\1[-0-9s]""")  # as in "0 1", "1 0"
_QUOTED_LIST = re.compile(r"[0-9}](?: ++-?[0-9]|,(?!0++\")[ -]*+[0-9]| *+s_?[{0-9])")
# NumPy ends every number with a point, and a numbered list only the first.
_LONE_POINT = re.compile(r"\.(?<=[0-9]\.)[\s,;|]++[-+]?(?:s_?|[0-9]++(?!\.\B))")
_DETACHED_PRIME = re.compile(rf" (?<=[0-9] ) *+{TICK}")
_LABEL = re.compile(r"\\none\s*+\[[^\[\]0-9]*+([0-9]++)[^\[\]]*+\]")
_STAR = re.compile(r"\*(?<=[0-9]\*)(?![ \t]*+[(\[{])")  # but not the colour *(red)
_AS_WE_STAR = re.compile(r"(?m)(?:\s*+[0-9]++'?(?:\* |  |\*?$))++\s*")  # in columns
_CIRCLE = re.compile(r"\\(?:circled|underline)")


def record_ties(text: str) -> None:
    """A ~ is LaTeX's space if it fills every gap of its line. Or else it is a mark."""
    if "~" not in text:
        return
    for number, line in enumerate(text.split("\n"), 1):
        if _TILDE.search(line) and _UNTIED.search(line):
            take(number, "'~' for a space, and not for a sign or a mark", Risk.DATA)


def record_quotes(text: str) -> None:
    """Quotes and dollars are dropped, though they may mark or part the data."""
    if '"' in text and (quote := _LONE_QUOTE.match(text)):
        line = line_at(text, quote.end())
        take(line, "'\"' for a stray quotation mark, and not for a prime", Risk.DATA)
    if ('"' in text or "$" in text) and (seam := _SEAM.search(text)):
        line = line_at(text, seam.start())
        if _QUOTED_LIST.search(text.split("\n", line)[line - 1]):
            take(line, f"the pieces between {seam[1]} for one list", Risk.DATA)


def record_points(data: str) -> None:
    """In "1. 1 2 4", the first number may be that of the line."""
    if point := _LONE_POINT.search(data):
        reading = "a number with a point after it for data, and not for a label"
        take(line_at(data, point.start()), reading, Risk.DATA)


def record_detached_primes(text: str) -> None:
    """In "2 ' 3", the prime may belong to either number."""
    if prime := _DETACHED_PRIME.search(text):
        reading = "a detached prime for that of the entry before it"
        take(line_at(text, prime.start()), reading, Risk.DATA)


def record_labels(text: str, rows: list[list[int]]) -> None:
    """A number beside a LaTeX shape is no loss if it copies an entry, as ours do."""
    labels = list(_LABEL.finditer(text))
    uncopied = {x[1] for x in labels}
    for row in rows:
        if uncopied:
            uncopied.difference_update(str(abs(x)) for x in row)
    if other := next((x for x in labels if x[1] in uncopied), None):
        reading = f"{other[0][:80]} for a label, not for an entry"
        take(line_at(text, other.start()), reading, Risk.GUESS)


def record_highlights(data: str, primes: bool) -> None:
    """Some authors write a star, a circle or a line where the paper has a prime."""
    if mark := _STAR.search(data) or _CIRCLE.search(data):
        if primes and "'" not in data:
            risk = Risk.DATA
        else:
            risk = Risk.NONE if _AS_WE_STAR.fullmatch(data) else Risk.GUESS
        reading = f"{mark[0]} for a highlight, and not for a prime"
        take(line_at(data, mark.start()), reading, risk)
