"""Read one number, or one entry of a tableau. It is understood whole, or reported."""

import re
from typing import NoReturn

from bstlib.support.limits import MAX_DIGITS, within
from bstlib.text.source import fail

DOTS = re.compile(r"\.\.\.|[…⋯⋮⋱]|\\(?:[lcvd]|idd)?dots")
_BLANKS = {"", ".", "None", "null", "nan", "NaN", "NA", r"\none"}
_NUMBER = re.compile(r"\+?([0-9]+)(?:[.,](0*))?")
_SCIENTIFIC = re.compile(r"([0-9])(?:[.,]([0-9]*))?[eE]\+?([0-9]{1,2})")
_QUOTED = re.compile(r"'(?<![0-9}]')(-?[0-9.]++p?)'")  # but not the primes of 1'2'
_OTHER_TICKS = "′’´ʹʼ"
TICK = rf"(?:['{_OTHER_TICKS}]|\\prime(?![A-Za-z]))"
_PRIME = re.compile(rf"(?<=[0-9}}]) *+(?:\^ *+\{{ *+{TICK} *+\}}|(?:\^ *+)?{TICK})")
_PRIMED = re.compile(f"[0-9]{{1,{MAX_DIGITS}}}'")
# 3' is stored as -3. SageMath also takes it as 3p, and as 2.5 or 5/2.
_MARK = re.compile(
    r"(?P<whole>[0-9.]+) *['p]|-(?P<negative>[0-9].*)"
    r"|(?P<below>[0-9]+)\.5(?!00$)0*|(?P<twice>[0-9]*[13579])/2"
)


def refuse(line: int, token: str, reason: str) -> NoReturn:
    """Report what a reader cannot use, as what it is if we know that."""
    if DOTS.search(token):
        reason = "omits something; write out what the dots stand for"
    elif re.search(rf"{TICK}|[0-9]p\b", token):
        reason = "has a prime; only a marked tableau has them, one after an entry"
    elif "=" in token:
        reason = "is part of an equation; give one side of it"
    fail(line, token, reason)


def unquoted(text: str) -> str:
    """The text with 3 for '3'."""
    return _QUOTED.sub(r"\1", text)


def with_plain_primes(text: str) -> str:
    """The text with one spelling for all primes."""
    has_another = any(x in text for x in [*_OTHER_TICKS, r"\prime", "^", " '"])
    return _PRIME.sub("'", text) if has_another else text


def _without_exponent(token: str, line: int) -> str:
    """Rewrite 1.20e+01, as NumPy saves it, if no digit can have been rounded away."""
    if (match := _SCIENTIFIC.fullmatch(token)) is None:
        return token
    fraction, shift = match[2] or "", int(match[3])
    if len(fraction) < shift:
        fail(line, token, "may have been rounded; write the number in full")
    return f"{match[1]}{fraction[:shift]}.{fraction[shift:].rstrip('0')}"


def read_number(token: str, line: int, expected: str = "of 0 or more") -> int:
    """A whole number, also as a spreadsheet writes it."""
    if not (token.isascii() and token.isdigit()):
        match = _NUMBER.fullmatch(_without_exponent(token, line))
        if match is None:
            refuse(line, token, f"is not a whole number {expected}")
        if match[2] == "000":
            fail(line, token, f"is ambiguous; write {match[1]} or {match[1]}000")
        token = match[1]
    if len(token) > MAX_DIGITS:
        within(len(token), MAX_DIGITS, f"digits in a number on line {line}")
    return int(token)


def read_entry(field: str, line: int, primes: bool) -> int | None:
    """What stands in one place of a tableau: None for no cell, and -k for k'."""
    if field.isdigit() and field.isascii() and len(field) <= MAX_DIGITS:
        return int(field)  # nearly every field
    if primes and _PRIMED.fullmatch(field):
        return -int(field[:-1])  # and nearly all the others
    token = field and field.strip().strip('"').removesuffix("*").rstrip()  # a highlight
    if token in _BLANKS:
        return None
    if not primes:
        return read_number(token, line)
    if (mark := _MARK.fullmatch(_without_exponent(token, line))) is None:
        return read_number(token, line, "with or without a prime")
    k = read_number(mark[str(mark.lastgroup)], line)
    return -(k + 1) if mark["below"] else -(k + 1) // 2 if mark["twice"] else -k


def read_entries(fields: list[str], line: int, primes: bool) -> list[int | None]:
    """The entries of one row. A row of plain digits is converted at once."""
    digits = "".join(fields)
    if digits.isascii() and digits.isdigit() and max(map(len, fields)) <= MAX_DIGITS:
        return [int(field) if field else None for field in fields]
    return [read_entry(field, line, primes) for field in fields]
