"""Bring text, however it was saved or pasted, into one clean form."""

import codecs
import os
import re
import reprlib
from typing import NoReturn

from bstlib.support.limits import MAX_CELLS, MAX_CHARACTERS, MAX_DIGITS, within

Source = str | bytes | os.PathLike[str]

_MARKS = [  # UTF-32 first, as its mark begins with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_PLAIN = str.maketrans(
    {
        **dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n"),
        **dict.fromkeys("\xa0\u202f\u205f\u3000", " "),
        **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
        **dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060\x1a", ""),
        **dict.fromkeys("−‐‑‒–—―﹣", "-"),
        **dict.fromkeys("“”„", '"'),
        **dict.fromkeys(map(chr, range(0x2500, 0x2580)), "-"),  # drawn boxes
        **dict.fromkeys("│┃║", "|"),
        **{chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)},  # full width
    }
)
_DIGITS_ONLY = bytes(48 if 48 <= code <= 57 else 32 for code in range(256))
_NUMBER = re.compile(r"\+?([0-9]+)(?:[.,](0*))?")
_SCIENTIFIC = re.compile(r"([0-9])(?:[.,]([0-9]*))?[eE]\+?([0-9]{1,2})")


def fail(line: int, token: str, reason: str) -> NoReturn:
    """Raise the error for one token."""
    raise ValueError(f"line {line}: {reprlib.repr(token.strip())} {reason}")


def _decode(data: bytes) -> str:
    if data.startswith(b"PK\x03\x04"):
        raise ValueError("this is a zip file or a workbook; save the sheet as CSV")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and 0 in data[:200]:  # UTF-16 without its mark
        even, odd = data[:200:2].count(0), data[1:200:2].count(0)
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise ValueError(
                f"the text is not valid {encoding}: {error.reason}"
            ) from None
    # Code pages agree on digits. Anything misread is in a title, or is reported.
    return data.decode("cp1252", errors="replace")


def clean_text(source: Source) -> str:
    """The text with plain spaces, minus signs and line ends, if it is within limits."""
    if isinstance(source, os.PathLike):
        with open(source, "rb") as file:
            source = file.read(MAX_CHARACTERS + 1)
    if not isinstance(source, str | bytes):
        raise TypeError(f"expected text, bytes or a Path, not {type(source).__name__}")
    within(len(source), MAX_CHARACTERS, "characters")
    text = source if isinstance(source, str) else _decode(source)
    text = text.replace("\r\n", "\n").translate(_PLAIN)
    digits = b" " + text.encode("ascii", "replace").translate(_DIGITS_ONLY)
    within(digits.count(b" 0"), MAX_CELLS, "numbers")
    within(text.count("\n"), MAX_CELLS, "lines")
    return text


def _without_exponent(token: str, line: int) -> str:
    """Rewrite 1.20e+01, as NumPy saves it, if no digit can have been rounded away."""
    if (match := _SCIENTIFIC.fullmatch(token)) is None:
        return token
    fraction, shift = match[2] or "", int(match[3])
    if len(fraction) < shift:
        fail(line, token, "may have been rounded; write the number in full")
    return f"{match[1]}{fraction[:shift]}.{fraction[shift:].rstrip('0')}"


def read_number(token: str, line: int) -> int:
    """A whole number, also as a spreadsheet writes it."""
    if not (token.isascii() and token.isdigit()):
        match = _NUMBER.fullmatch(_without_exponent(token, line))
        if match is None:
            fail(line, token, "is not a whole number of 0 or more")
        if match[2] == "000":
            fail(line, token, f"is ambiguous; write {match[1]} or {match[1]}000")
        token = match[1]
    if len(token) > MAX_DIGITS:
        within(len(token), MAX_DIGITS, f"digits in a number on line {line}")
    return int(token)
