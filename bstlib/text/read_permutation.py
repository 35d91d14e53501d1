"""Read a signed permutation."""

import re

from bstlib.text.entries import read_number
from bstlib.text.liberties import Risk, read_openly, take
from bstlib.text.read_page import read_page
from bstlib.text.sequences import Body, body_of, sequence_text, with_decimal_points
from bstlib.text.source import Source, fail, line_at

_KIND = "signed permutation"
_BARRED = re.compile(
    r"(?:-(?![0-9])|\\(?:[Bb]ar|overline|widebar|ol)(?![A-Za-z]))\s*+"
    r"(?:\{(?P<all>[0-9\s,]++)\}|(?=[0-9]))|(?P<each>(?:[0-9][\u0304\u0305])++)"
)
_BAR = re.compile(r"\\[A-Za-z]++ *+|\{ *+| *+\}")
_CYCLES = "is in cycle notation; give the one-line notation, as in [2, -3, 1]"


def _is_permutation(values: list[int]) -> bool:
    return sorted(map(abs, values)) == list(range(1, len(values) + 1))


def _values(body: Body, digitwise: bool) -> list[int]:
    def negated(bar: re.Match[str]) -> str:
        digits = re.sub("[\u0304\u0305]", "", bar["all"] or bar["each"] or "")
        numbers = re.findall("[0-9]" if digitwise else "[0-9]+", digits)
        return "".join(f" -{number} " for number in numbers) or " -"

    text = _BARRED.sub(negated, body.text).replace("-", " -")
    text = re.sub(r"[{}]|\+(?<![eE]\+) *+(?=[0-9])", " ", text)
    text = re.sub("(?<=[0-9])(?=[0-9])", " ", text) if digitwise else text
    return [
        read_number(x.removeprefix("-") or x, line, "or its negative")
        * (-1 if x[0] == "-" else 1)
        for x, line in body._replace(text=text).fields(_KIND)
    ]


def _record_signs(text: str, spaced: bool) -> None:
    """A minus sign goes to the next number, though it may be a dash, or follow one."""
    detached = re.search(r"-\s", text)
    between_spaced = spaced and re.search(r"-(?<=[0-9]-)", text)
    if sign := detached or between_spaced:
        reading = "'-' for the sign of the next number, and not for a dash"
        take(line_at(text, sign.end() - 1), reading, Risk.DATA)


def _permutation(text: str, titles: list[str]) -> list[int]:
    body = body_of(with_decimal_points(text), _KIND)
    body.refuse("[⁰¹²³⁴-⁹^]", "has an exponent, as an inverse has; give the element")
    body.refuse(r"\(", _CYCLES)
    calls = "".join(body.openings)
    # SymPy and SageMath take one-line notation only as one flat list.
    if calls in ("Permutation(", "Permutation([[") and "-" not in body.text:
        fail(body.line, text, _CYCLES)
    spaced = re.search(r"[,;]\s*+\S|[0-9]\s++[0-9]", body.text.lstrip(" \t\n,;"))
    digits = re.sub("[^0-9]+", "", body.text[:200])
    values = _values(body, not spaced and len(digits) < 10 and "0" not in digits)
    valid = _is_permutation(values)
    if not valid and not spaced and (len(digits) > 9 or "0" in digits[1:]):
        advice = "put spaces between the values, as in 10 -2 1"
        fail(body.line, text, f"is ambiguous, as values can be above 9; {advice}")
    if re.fullmatch(r"(Permutation)?[(\[]*\(", calls) and len(values) > 1:
        if not valid:
            fail(body.line, text, "is no one-line notation; is it a cycle?")
        reading = "the round brackets for one-line notation, and not for a cycle"
        take(body.line, reading, Risk.DATA)
    _record_signs(body.text, bool(spaced))
    body._replace(text=_BAR.sub("", body.text)).record_layout(_KIND, titles)
    return values


def read_permutation(source: Source) -> list[int]:
    """The one-line notation of a signed permutation."""
    return read_openly(
        lambda: read_page(sequence_text(source), _KIND, _permutation, _is_permutation)
    )
