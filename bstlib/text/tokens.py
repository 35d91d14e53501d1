"""Cut text into tokens. The readers understand each token, or report it."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import islice, pairwise
from typing import NamedTuple, NoReturn

from bstlib.support.limits import MAX_TOKENS, within
from bstlib.text.source import fail, read_number

_TOKEN = re.compile(
    r"""(?P<gap>\ *+)(?:
      (?P<dots>\.\.\.(?!\.:)|[…⋯⋮⋱]|\\(?:[lcvd]|idd)?dots[a-z]?(?![A-Za-z]))
    | (?P<barred>(?:[0-9]++[\u0304\u0305])++[0-9]*+)
    | (?P<number>[0-9]++(?:\.(?!\.)[0-9]*+)?(?:[eE]\+?[0-9]++)?|'[0-9]++')
    | (?P<generator>s_?(?:[0-9]++|[₀-₉]++|\{[0-9]++\}|\[[0-9]++\]))
    | (?P<power>[⁻⁰¹²³⁴-⁹]++)
    | (?P<name>[nN]/[aA]\b|[^\W\d][^\W⁰¹²³⁴-⁹]*+(?:\.[^\W\d]\w*+)*+)
    | (?P<command>\\(?:[A-Za-z]++|[^\n]))
    | (?P<comment>%[^\n]*+)
    | (?P<newline>\n)
    | (?P<symbol>:=|\.\.\.\.:|[^ ])
    | $)""",
    re.VERBOSE,
)
# LaTeX's spaces, and its marks around a formula. Each counts as a space.
_SPACING = {"$", "~", r"\left", r"\right", r"\quad", r"\qquad", r"\displaystyle"}
_SPACING |= {f"\\{mark}" for mark in ",;:! ()[]"}
PRIME = "′"
PRIMES = {"'", "′", "’", r"\prime"}
BLANKS = {".", "None", "null", "nan", "NaN", "NA", r"\none"}


class Token(NamedTuple):
    """A piece of text, with its line and the number of spaces before it."""

    kind: str
    text: str
    line: int
    gap: int


def tokenize(text: str) -> list[Token]:
    """The tokens of cleaned text, in time proportional to its length."""
    tokens, line, gap = [], 1, 0
    for match in islice(_TOKEN.finditer(text), MAX_TOKENS + 1):
        kind = str(match.lastgroup)
        gap += len(match["gap"])
        if kind == "gap" or match[kind] in _SPACING:
            gap += 1
            continue
        tokens.append(Token(kind, match[kind], line, gap))
        line, gap = line + (kind == "newline"), 0
    if text and match.end() < len(text):
        within(MAX_TOKENS + 1, MAX_TOKENS, "numbers and signs")
    return tokens


def spelled(tokens: Iterable[Token]) -> str:
    """The tokens as text again."""
    return "".join(" " * min(t.gap, 1) + t.text for t in islice(tokens, 200)).strip()


def split(tokens: Iterable[Token], at: Callable[[Token], bool]) -> list[list[Token]]:
    """The stretches between the tokens that `at` accepts, like `str.split`."""
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if at(token):
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def refuse(tokens: Sequence[Token], reason: str) -> NoReturn:
    """Report tokens that a grammar cannot use, as what they are if we know that."""
    if any(token.kind == "dots" for token in tokens):
        reason = "omits something; write out what the dots stand for"
    elif any(token.text in PRIMES for token in tokens):
        reason = "has a prime; only a marked tableau has them, one after an entry"
    elif any(token.text == "=" for token in tokens):
        reason = "is part of an equation; give one side of it"
    fail(tokens[0].line, spelled(tokens), reason)


def whole_number(tokens: Sequence[Token]) -> int:
    """The number that the tokens spell: perhaps quoted, or with a decimal comma."""
    text = tokens[0].text
    if len(tokens) > 1:
        joined = any(a.kind == b.kind == "number" for a, b in pairwise(tokens))
        if joined or any(token.gap for token in tokens[1:]):
            refuse(tokens, "is not one whole number")
        text = "".join(token.text for token in tokens)
    if tokens[-1].kind != "number" and not text.endswith('"'):
        refuse(tokens, "is not a whole number of 0 or more")
    if text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1]
    if text.endswith(PRIME) and any(
        t.kind == "number" and PRIME in t.text for t in tokens
    ):
        return -read_number(text[:-1], tokens[0].line)  # only `join_primes` makes these
    return read_number(text, tokens[0].line)


def entry(tokens: Sequence[Token]) -> int | None:
    """What stands in one place of a tableau. None means that there is no cell."""
    if len(tokens) > 1 and tokens[-1].text == "*":  # how to_text marks a cell
        tokens = tokens[:-1]
    if not tokens or (len(tokens) == 1 and tokens[0].text in BLANKS):
        return None
    return whole_number(tokens)


def words(tokens: Iterable[Token]) -> list[list[Token]]:
    """The stretches of tokens that have no space or tab inside them."""
    found: list[list[Token]] = [[]]
    for token in tokens:
        if (
            token.gap
            or token.text == "\t"
            or token.line != (found[-1] or [token])[0].line
        ):
            found.append([])
        if token.text != "\t":
            found[-1].append(token)
    return [word for word in found if word]


def has_decimal_comma(field: Sequence[Token]) -> bool:
    """Whether the tokens are a whole number as some spreadsheets write it: 6,0."""
    if len(field) < 3 or field[-2].text != "," or field[-1].gap:
        return False
    return set(field[-1].text) == {"0"} and [t.text for t in field[:-3]] in ([], ["-"])
