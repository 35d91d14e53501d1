"""Read a word."""

import re

from bstlib.support.limits import MAX_CELLS, MAX_NESTING, within
from bstlib.text.entries import read_number, refuse
from bstlib.text.notes import note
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
_PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789" * 2, "{}[]()^")


def _product(text: str) -> list[int]:
    """The letters of a product of generators, with its powers multiplied out."""
    letters, starts, line = list[int](), list[int](), 1
    for factor in _FACTOR.finditer(text):
        line, start = line + factor[0].count("\n"), len(letters)
        if factor["other"] or (factor["close"] and not starts):
            refuse(line, factor[0], "is not a generator such as s_2")
        if factor["open"]:
            within(len(starts) + 1, MAX_NESTING, "nested brackets")
            starts.append(start)
        elif factor["close"]:
            start = starts.pop()
        elif factor["letter"]:
            letters.append(read_number(factor["letter"].translate(_PLAIN_DIGITS), line))
        if power := (factor["power"] or "").translate(_PLAIN_DIGITS).strip():
            if "-" in power:
                fail(line, factor[0], "makes an inverse; write that word backwards")
            times, repeated = read_number(power, line), letters[start:]
            within(start + len(repeated) * times, MAX_CELLS, "letters")
            letters[start:] = repeated * times if repeated else []
    if starts:
        fail(line, "(", "is never closed")
    return letters


def _letters(body: Body) -> list[int]:
    if run := body.run_of_digits:
        if "9" in run and "1" in run[:-1]:
            advice = "put spaces between the letters, as in 8 9 10"
            fail(body.line, run, f"is ambiguous, as letters can be above 9; {advice}")
        if len(run) == 2 and run[0] != "0":
            note(body.line, f"{run} for two letters; write [{run}] for one", doubt=True)
        return list(map(int, run))
    decimals = with_decimal_points(body.text)
    if decimals != body.text and "," not in decimals:
        if re.search(r"\b0,0|,00|\t", body.text):  # no one would type a word so
            body = body._replace(text=decimals)
        taken = "letters, and not for decimals" if "," in body.text else "decimals"
        note(body.line, f"the zeros after the commas for {taken}", doubt=True)
    letters = []
    for field, line in body.fields("word"):
        if field[0] == "0" and field[1:].isdigit():
            fail(line, field, "is ambiguous; put spaces between all letters or none")
        letters.append(read_number(field, line))
    return letters


def _word(text: str, _title: str) -> list[int]:
    body = body_of(text, "word")
    is_product = re.search(GENERATOR, body.text)
    letters = _product(body.text) if is_product else _letters(body)
    body.doubt_lines("word")
    return letters


def read_word(source: Source) -> list[int]:
    """The letters of a word. Digits that are run together are one letter each."""
    return read_page(sequence_text(source), "word", _word)
