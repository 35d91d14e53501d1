"""Read a word."""

import re

from bstlib.support.limits import MAX_CELLS, MAX_NESTING, within
from bstlib.text.entries import read_number, refuse
from bstlib.text.liberties import Risk, read_openly, take
from bstlib.text.read_page import read_page
from bstlib.text.sequences import Body, body_of, sequence_text, with_decimal_points
from bstlib.text.source import Source, fail
from bstlib.text.titles import GENERATOR

_FACTOR = re.compile(
    r"[\s,;*·⋅∘]++|\\(?:cdot|circ)(?![A-Za-z])|(?P<open>[({])"
    r"|(?:s_?(?P<letter>[0-9]++|[₀-₉]++|\{[0-9]++\}|\[[0-9]++\])|(?P<close>[)}]))"
    r"(?P<power> *+\^ *+(?:-?[0-9]++|\{[-0-9 ]++\}|\([-0-9 ]++\))|-?[⁰¹²³⁴-⁹]++)?"
    r"|(?P<other>\S++)"
)
_TIMES = re.compile(r"[·⋅∘]|\\cdot|\\circ|(?<=[0-9₀-₉}\]])(?=s)")  # also unwritten
_PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789" * 2, "{}[]()^")


def _product(text: str) -> list[int]:
    """The letters of a product of generators, with its powers multiplied out."""
    letters, starts, line = list[int](), list[int](), 1
    for factor in _FACTOR.finditer(text):
        line, start = line + factor[0].count("\n"), len(letters)
        if factor.lastgroup is None:  # a space, or a sign of multiplication
            continue
        if factor["other"] or (factor["close"] and not starts):
            refuse(line, factor[0], "is not a generator such as s_2")
        if factor["open"]:
            within(len(starts) + 1, MAX_NESTING, "nested brackets")
            starts.append(start)
        elif factor["close"]:
            start = starts.pop()
        elif factor["letter"]:
            letters.append(read_number(factor["letter"].translate(_PLAIN_DIGITS), line))
        power = factor["power"] and factor["power"].translate(_PLAIN_DIGITS).strip()
        if power:
            if "-" in power:
                fail(line, factor[0], "makes an inverse; write that word backwards")
            times, repeated = read_number(power, line), letters[start:]
            within(start + len(repeated) * times, MAX_CELLS, "letters")
            letters[start:] = repeated * times if repeated else []
    if starts:
        fail(line, "(", "is never closed")
    return letters


def _without_decimals(body: Body) -> Body:
    """In 2,0;0,0;1,0 the commas are a spreadsheet's, as no one would type a word so."""
    decimals = with_decimal_points(body.text)
    all_are_decimal = decimals != body.text and "," not in decimals
    if not (all_are_decimal and re.search(r"\b0,0|,00|\t", body.text)):
        return body
    take(body.line, "the zeros after the commas for decimals", Risk.DATA)
    return body._replace(text=decimals)


def _letters(body: Body) -> list[int]:
    if run := body.run_of_digits:
        if "9" in run and "1" in run[:-1]:
            advice = "put spaces between the letters, as in 8 9 10"
            fail(body.line, run, f"is ambiguous, as letters can be above 9; {advice}")
        if len(run) == 2 and run[0] != "0":
            take(body.line, f"{run} for two letters; write [{run}] for one", Risk.DATA)
        return list(map(int, run))
    letters = []
    for field, line in body.fields("word"):
        if field[0] == "0" and field[1:].isdigit():
            fail(line, field, "is ambiguous; put spaces between all letters or none")
        letters.append(read_number(field, line))
    return letters


def _word(text: str, titles: list[str]) -> list[int]:
    body = body_of(text, "word")
    if re.search(GENERATOR, body.text):
        letters = _product(body.text)
        body = body._replace(text=_TIMES.sub("*", body.text))
    else:
        body = _without_decimals(body)
        letters = _letters(body)
    body.record_layout("word", titles)
    return letters


def read_word(source: Source) -> list[int]:
    """The letters of a word. Digits that are run together are one letter each."""
    return read_openly(lambda: read_page(sequence_text(source), "word", _word))
