"""Read shapes, signed permutations and words."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from bstlib.notation.source import (
    Lines,
    Source,
    clean_text,
    data_lines,
    fail,
    read_number,
)
from bstlib.support.limits import MAX_NESTING, within

_SPACING = re.compile(r"\\[,;:! ]|\\q?quad|~")
_IGNORED = re.compile(r'\\in\b.*|∈.*|\\left|\\right|\\[()\[\]]|[$"]')
_OPENING = re.compile(r"\s*(?:[A-Z][A-Za-z]{2,}(?=\())?([\[(])")
_FIELD = re.compile(r"[^\s,;]+")
_TRAPEZOID = re.compile(r"\s*Z\s*\(\s*([0-9]+)\s*,\s*([0-9]+)\s*\)\s*")
_BAR = r"\\(?:[Bb]ar|overline|widebar|ol)(?![A-Za-z])\s*"
_COMBINING = "[\u0304\u0305]"
_BARRED = re.compile(
    rf"{_BAR}(?:\{{\s*([0-9]+)\s*\}}|([0-9]+))|((?:[0-9]{_COMBINING})+)"
)
_GENERATOR = re.compile(r"s_?(?:\{([0-9]+)\}|([0-9]+))")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def _body(source: Source, what: str) -> tuple[Lines, bool]:
    """The lines inside any outer brackets, and whether these mark a list of numbers."""
    lines = data_lines(clean_text(source))
    if not lines:
        raise ValueError(f"found no {what} in the text; the empty {what} is written []")
    text = "\n".join(_SPACING.sub(" ", _IGNORED.sub("", line)) for _, line in lines)
    text, depth, is_list = text.rstrip().removesuffix("."), 0, False
    while opening := _OPENING.match(text):
        depth += 1
        within(depth, MAX_NESTING, "nested brackets")
        if not text.rstrip().endswith({"[": "]", "(": ")"}[opening[1]]):
            fail(lines[0][0], opening[1], "is not closed at the end")
        text = "\n" * opening[0].count("\n") + text.rstrip()[opening.end() : -1]
        is_list = opening[1] == "[" or "," in text
    pieces = zip(lines, text.split("\n"), strict=False)
    return [(number, piece) for (number, _), piece in pieces], is_list


def _tokens(lines: Lines) -> Lines:
    tokens = []
    for line, text in lines:
        if ";" in text or "\t" in text.strip():  # then 6,0 is a spreadsheet's 6
            text = re.sub(r"(?<=[0-9]),(?=0+\s*(?:[;\t]|$))", ".", text)
        if gap := re.search(r"[0-9] *[,;] *[,;][,; ]*-?[0-9]", text):
            fail(line, gap[0], "has an empty place between two numbers")
        tokens += [(line, token) for token in _FIELD.findall(text)]
    return tokens


def _run_of_digits(tokens: Lines, is_list: bool) -> str:
    """The one token, if it may be several numbers with no spaces between them."""
    token = tokens[0][1] if len(tokens) == 1 and not is_list else ""
    return token if len(token) > 1 and token.isascii() and token.isdigit() else ""


def read_shape(
    source: Source, trapezoid: Callable[[int, int], Sequence[int]]
) -> Sequence[int]:
    """The parts of a shape, without trailing zeros. `trapezoid` spells out Z(d, r)."""
    lines, is_list = _body(source, "shape")
    if len(lines) == 1 and (match := _TRAPEZOID.fullmatch(lines[0][1])):
        return trapezoid(*(read_number(side, lines[0][0]) for side in match.groups()))
    tokens = _tokens(lines)
    run = _run_of_digits(tokens, is_list)
    if run and "0" not in run and all(a > b for a, b in pairwise(run)):
        advice = f"write {','.join(run)} for several rows, or [{run}] for one"
        fail(tokens[0][0], run, f"is ambiguous; {advice}")
    parts = [read_number(token, line) for line, token in tokens]
    if thousands := [pair for pair in tokens[1:] if pair[1] == "000"]:
        fail(*thousands[0], "is ambiguous; write numbers without thousands separators")
    while parts and parts[-1] == 0:
        parts.pop()
    return parts


def read_word(source: Source) -> list[int]:
    """The letters of a word. Digits that are run together are one letter each."""
    lines, is_list = _body(source, "word")
    if any("s" in text for _, text in lines):
        lines = [(k, re.sub(r"\\cdot|[*·]", " ", text)) for k, text in lines]
        lines = [(k, text.translate(_SUBSCRIPTS)) for k, text in lines]
        for line, token in _tokens(
            [(k, _GENERATOR.sub(" ", text)) for k, text in lines]
        ):
            fail(line, token, "is not a generator such as s_2")
        return [
            read_number(braced or bare, line)
            for line, text in lines
            for braced, bare in _GENERATOR.findall(text)
        ]
    tokens = _tokens(lines)
    if run := _run_of_digits(tokens, is_list):
        if "9" in run and "1" in run[:-1]:
            advice = "put spaces between the letters, as in 8 9 10"
            fail(
                tokens[0][0], run, f"is ambiguous, as letters can be above 9; {advice}"
            )
        return list(map(int, run))
    for line, token in tokens:
        if re.fullmatch("0[0-9]+", token):
            fail(line, token, "is ambiguous; put spaces between all letters or none")
    return [read_number(token, line) for line, token in tokens]


def _signed_values(lines: Lines, digitwise: bool) -> list[int]:
    def minus(match: re.Match[str]) -> str:
        digits = re.sub(_COMBINING, "", match[1] or match[2] or match[3])
        if digitwise and not match[2]:  # a bar without braces covers one digit
            return "".join(f" -{digit} " for digit in digits)
        return f" -{digits} "

    plain = []
    for line, text in lines:
        text = _BARRED.sub(minus, text).replace("{", " ").replace("}", " ")
        text = re.sub(r"(?<=[0-9])(?=-)", " ", text)
        plain.append(
            (line, re.sub(r"(?<=[0-9])(?=[0-9])", " ", text) if digitwise else text)
        )
    return [
        -read_number(token[1:], line)
        if re.match("-[0-9]", token)
        else read_number(token, line)
        for line, token in _tokens(plain)
    ]


def read_permutation(source: Source) -> list[int]:
    """The one-line notation of a signed permutation."""
    lines, is_list = _body(source, "signed permutation")
    text = "\n".join(text for _, text in lines).strip(" \t,;")
    if is_list or re.search(rf"[0-9]{_COMBINING}?[\s,;]+-?[0-9]|[,;]", text):
        return _signed_values(lines, digitwise=False)
    digits = re.sub("[^0-9]", "", text)
    if "0" not in digits and len(digits) < 10:
        return _signed_values(lines, digitwise=True)
    if not re.search("[0-9]{10}", text):  # bars or signs may set the values apart
        values = _signed_values(lines, digitwise=False)
        if sorted(map(abs, values)) == list(range(1, len(values) + 1)):
            return values
    advice = "put spaces between the values, as in 10 -2 1"
    fail(lines[0][0], text, f"is ambiguous, as values can be above 9; {advice}")
