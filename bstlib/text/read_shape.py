"""Read a shape."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from bstlib.text.entries import read_number
from bstlib.text.liberties import Risk, read_openly, take
from bstlib.text.read_page import read_page
from bstlib.text.sequences import Body, body_of, sequence_text, with_decimal_points
from bstlib.text.source import Source, fail, line_at

Trapezoid = Callable[[int, int], Sequence[int]]
_SKEW = r"(?<![A-Za-z])/|\\setminus|\\backslash"


def _decreases(parts: Sequence[int]) -> bool:
    return all(a > b for a, b in pairwise(parts))


def _parts(body: Body) -> list[int]:
    named = any(opening[1:] for opening in body.openings)
    run = "" if named else body.run_of_digits
    if len(digits := run.rstrip("0")) > 1 and _decreases(list(map(int, digits))):
        advice = f"write {','.join(run)} for several rows"
        if "0" not in run:
            fail(body.line, run, f"is ambiguous; {advice}, or [{run}] for one")
        take(body.line, f"{run} for one row; {advice}", Risk.DATA)
    parts: list[int] = []
    for field, line in body.fields("shape"):
        if parts and field == "000":
            fail(line, field, "is ambiguous; write it without thousands separators")
        parts.append(read_number(field, line))
    return parts


def _shape(text: str, titles: list[str], trapezoid: Trapezoid) -> Sequence[int]:
    body = body_of(with_decimal_points(text), "shape")
    body.refuse(_SKEW, "is a skew shape, which has no meaning here")
    parts = _parts(body)
    body.record_layout("shape", titles)
    if any(x.lower().endswith(("z", "trapezoid"), 0, -1) for x in body.openings):
        if len(parts) != 2:
            fail(body.line, text, "needs two numbers, as in Z(3,2)")
        parts = list(trapezoid(*parts))
    while parts and parts[-1] == 0:
        parts.pop()
    if size := re.search(r"(?:\\vdash|⊢) *+([0-9]++)", text):
        line = line_at(text, size.start())
        if read_number(size[1], line) != (total := sum(parts)):
            fail(line, size[0], f"is wrong, as the parts add up to {total}")
    return parts


def read_shape(source: Source, trapezoid: Trapezoid) -> Sequence[int]:
    """The parts of a shape, without trailing zeros. `trapezoid` spells out Z(d, r)."""
    grammar = partial(_shape, trapezoid=trapezoid)
    return read_openly(
        lambda: read_page(sequence_text(source), "shape", grammar, _decreases)
    )
