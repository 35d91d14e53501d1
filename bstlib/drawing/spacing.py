"""Where a caption or a sentence may not break."""

import re

_IN_A_FORMULA = re.compile(r" (?=[=<>] )|(?<= [=<>]) |(?<=,) (?=[−\d, ]+\))")
_ROW = re.compile(r"\d+′?(?:,? −?\d+′?)+")
_FITS = 24  # characters, even on a phone
_TIE = "\N{NO-BREAK SPACE}"


def unbroken(text: str) -> str:
    """The text with each formula, and each short row of numbers, kept on one line."""
    tied = _ROW.sub(
        lambda x: x[0].replace(" ", _TIE if len(x[0]) <= _FITS else " "), text
    )
    return _IN_A_FORMULA.sub(_TIE, tied)
