"""Read a signed permutation."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bstlib.text.brackets import Group, Item, flattened, refuse_items
from bstlib.text.notes import note
from bstlib.text.sequences import data_items, fields_of, is_exponent, unwrapped
from bstlib.text.source import Source, fail, read_number
from bstlib.text.tokens import Token, has_decimal_comma, spelled, whole_number

_PERMUTATIONS = {"Permutation", "PermList", "SignedPermutation"}
_BARS = {r"\bar", r"\Bar", r"\overline", r"\widebar", r"\ol"}
_CYCLES = "is in cycle notation; give the one-line notation, as in [2, -3, 1]"


class _Numeral(NamedTuple):
    """Digits as they were written, and how many of the first ones are negated."""

    token: Token
    negated: int
    bare: bool  # with no sign or bar before it


def _numerals(items: list[Item], barred: bool = False) -> Iterator[_Numeral]:
    rest = iter(items)
    for item in rest:
        sign = item.text if item.text in ("-", "+") or item.text in _BARS else ""
        operand = next(rest, item) if sign else item
        token = operand if isinstance(operand, Token) else None
        if isinstance(operand, Group) and operand.text == "{" and not (barred and sign):
            yield from _numerals(operand.items, barred or sign not in ("", "+"))
        elif token and token.kind == "barred" and not (sign or barred):
            yield _Numeral(token, 0, True)
        elif token and token.kind == "number" and not (barred and sign):
            count = len(operand.text) if barred else int(sign not in ("", "+"))
            yield _Numeral(token, count, not (sign or barred))
        elif isinstance(operand, Group) and not operand.name:
            refuse_items(items, _CYCLES)
        elif sign or operand.text not in ",;":
            refuse_items([operand], "is not a value of a signed permutation")


def _digit_by_digit(numeral: _Numeral) -> list[int]:
    values: list[int] = []
    for k, mark in enumerate(numeral.token.text):
        if mark.isdigit():
            values.append(-int(mark) if k < numeral.negated else int(mark))
        else:  # a combining bar
            values[-1:] = [-abs(value) for value in values[-1:]]
    return values


def _as_one_value(numeral: _Numeral) -> int:
    """The value, or 0 if only some of its digits have bars."""
    token = numeral.token
    if token.kind == "number":
        return whole_number([token]) * (-1 if numeral.negated else 1)
    digits = token.text[::2]
    all_barred = digits.isdigit() and not token.text[-1].isdigit()
    return -read_number(digits, token.line) if all_barred else 0


def read_permutation(source: Source) -> list[int]:
    """The one-line notation of a signed permutation."""
    items = data_items(source, "signed permutation")[0]
    if any(map(is_exponent, items)):
        refuse_items(
            items, "has an exponent, as an inverse has; give the element itself"
        )
    for call in (item for item in items if isinstance(item, Group)):
        # SymPy's Permutation takes one-line notation only as one flat list.
        lists = [item for item in call.items if isinstance(item, Group)]
        flat = len(lists) == 1 and all(isinstance(x, Token) for x in lists[0].items)
        if "cycle" in call.name.lower() or (call.name == "Permutation" and not flat):
            refuse_items([call], _CYCLES)
    items, bracket = unwrapped(items, _PERMUTATIONS, "signed permutation")
    if any(item.text == ";" for item in items) and all(
        isinstance(x, Token) for x in items
    ):
        fields = fields_of(items, "signed permutation", decimal_commas=True)
        items = [
            token
            for field in fields
            for token in (field[:-2] if has_decimal_comma(field) else field)
        ]
    for a, b in pairwise(items):
        if a.text == b.text == ",":
            refuse_items([a, b], "has an empty place between two numbers")
    numerals = list(_numerals(items))
    if bracket == "(" and len(numerals) > 1:
        note(
            numerals[0].token.line,
            "took the brackets for one-line notation, and not for a cycle",
        )
    digits = "".join(x for n in numerals for x in n.token.text if x.isdigit())
    spaced = any(item.text == "," for item in items) or any(
        b.bare and (b.token.gap or b.token.line > a.token.line)
        for a, b in pairwise(numerals)
    )
    plain = all(n.token.kind == "barred" or n.token.text.isdigit() for n in numerals)
    if not spaced and plain and len(digits) < 10 and "0" not in digits:
        return [value for numeral in numerals for value in _digit_by_digit(numeral)]
    values = list(map(_as_one_value, numerals))
    if (spaced or not plain) or sorted(map(abs, values)) == list(
        range(1, len(values) + 1)
    ):
        return values
    advice = "put spaces between the values, as in 10 -2 1"
    fail(
        numerals[0].token.line,
        spelled(flattened(items)),
        f"is ambiguous, as values can be above 9; {advice}",
    )
