"""Bring text, however it was saved or pasted, into one clean form."""

import codecs
import os
import re
import reprlib
from typing import NoReturn

from bstlib.support.limits import MAX_CELLS, MAX_CHARACTERS, MAX_SIGNS, within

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
        **dict.fromkeys("−‐‑‒–—―﹣⁻", "-"),
        **dict.fromkeys("“”„", '"'),
        **dict.fromkeys(map(chr, range(0x2500, 0x2580)), "-"),  # drawn boxes
        **dict.fromkeys("│┃║", "|"),
        **{chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)},  # full width
    }
)
_KINDS = bytes(  # a digit becomes 0, a sign a comma, and all else a space
    48 if 48 <= code <= 57 else 44 if code in b",;|&/\t()[]{}" else 32
    for code in range(256)
)
_DOLLARS = re.compile(r"\$(?<=[0-9]\$)\$*+(?=[0-9])")  # in $1$$2$, they part numbers
_SPACING = re.compile(
    r"(\\\\)|~|\\(?:[,;:!()\[\]]|(?= )|(?:left|right|displaystyle)(?![A-Za-z]))"
)
_QUAD = re.compile(r"\\(?<!\\\\)q?quad(?![A-Za-z])")


def fail(line: int, token: str, reason: str) -> NoReturn:
    """Raise the error for one token."""
    raise ValueError(f"line {line}: {reprlib.repr(token.strip())} {reason}")


def line_at(text: str, position: int | None = None) -> int:
    """The line of a position; by default, that of the first thing in the text."""
    position = len(text) - len(text.lstrip()) if position is None else position
    return 1 + text.count("\n", 0, position)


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
            problem = f"the text is not valid {encoding}: {error.reason}"
            raise ValueError(problem) from None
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
    written = source if isinstance(source, str) else _decode(source)
    text = written.replace("\r\n", "\n").translate(_PLAIN)
    kinds = text.encode("ascii", "replace").translate(_KINDS)
    numbers = kinds.count(b" 0") + kinds.count(b",0") + kinds.startswith(b"0")
    within(numbers, MAX_CELLS, "numbers")
    within(kinds.count(b","), MAX_SIGNS, "brackets and separators")
    within(text.count("\n"), MAX_CELLS, "lines")
    return written if text == written else text  # hold only one copy


def without_spacing(text: str) -> str:
    """LaTeX's spaces become plain ones, and the marks around a formula go."""
    text = _DOLLARS.sub(" ", text).replace("$", "")
    if "\\" not in text:
        return text.replace("~", " ")
    return _QUAD.sub("    ", _SPACING.sub(r"\1 ", text))
