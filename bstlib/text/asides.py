"""Weigh what a reader sets aside: titles, comments, rules, names and remarks.

A number in them could be data, unless it is plainly something else.
"""

import re
from collections.abc import Sequence

from bstlib.text.liberties import Risk
from bstlib.text.titles import COUNTS, GENERATOR, SHAPE, Fits, is_column, is_lone

_NOUNS = {  # what a label or a name may call each kind of value
    "tableau": r"(?i:tableau|rows?|filling)|[BPQST]",
    "shape": r"(?i:shape|partition|parts|lambda|mu|[λμ])",
    "word": r"(?i:word|letters)|[aw]",
    "signed permutation": r"(?i:permutation|perm|element)|[uvw]",
}
_SETTING = rf"{COUNTS} *+[:=]++ *+\d++(?![ ,]*+-?\d)"
_DATE = r"\b\d{4}[-./]\d\d?[-./]\d\d?T?|\b\d\d?[-./]\d\d?[-./]\d{4}"
_TIME = r"(?<!\d)\d\d?:\d\d[\d:.+]*+"
_YEAR = r"(?<=\()(?:19|20)\d\d(?=\))|(?<=\w, )(?:19|20)\d\d\b(?!,)"
_AMOUNT = r"\b\d++ (?:cell|box|row|column|entr|letter|part)"
_SCRIPT = r"[_^]\{[^{}]*+\}|\^\d++"  # a subscript or a superscript
_PLAINLY_NO_DATA = re.compile(f"{_SETTING}|{_DATE}|{_TIME}|{_YEAR}|{_AMOUNT}|{_SCRIPT}")
_SET_OF_TABLEAUX = re.compile(r"\b[A-Z]++\([\d, ]*+\)")  # such as SYT(6,2,1)
_ARGUMENTS = re.compile(r"(?<=[\w}])(?:\([^()]*+\)|\[[^\[\]]*+\])")
_WORDS_OF_DATA = re.compile(
    r"\\(?:[Bb]ar|overline|none|prime|cdot)|\b(?:None|null|nan|NaN|NA)\b|(?<=\d)[pe]\b"
)
_A_WORD = " x "  # stands for what is no data, so that its neighbours stay apart
_NUMBERS = re.compile(r"(?<!\w)(\d++(?:[^\w:=]++\d++)*+)")  # with no word between them
_NUMBERING = re.compile(r"[^\W\d_]{2}\.?[ #]++(?:[A-Z]\.)?$")  # "Table ", "Table A."


def calls_it(label: str, kind: str) -> bool:
    """Whether the last word of a label is a name for this kind of value."""
    return bool(re.search(rf"\b(?:{_NOUNS[kind]})\W*+$", label[-40:]))


def names_another(name: str, kind: str) -> bool:
    """Whether a name is that of another kind of value, as w is above a tableau."""
    return not calls_it(name, kind) and any(calls_it(name, x) for x in _NOUNS)


def _could_be_data(
    label: str, numbers: str, kind: str, below: Sequence[str], fits: Fits
) -> bool:
    """Whether some neighbouring numbers in a title could be data, after their label."""
    has_no_signs = kind in ("word", "shape")
    if has_no_signs and re.search(r"[ ,]-\d", numbers):
        return False
    may_run_together = kind in ("word", "signed permutation") and numbers.isdigit()
    if _NUMBERING.search(label[-40:]) and re.fullmatch(r"[-./\d]+", numbers):
        is_a_caption = not re.fullmatch(" *[a-z]+ ", label)
        if is_a_caption and not calls_it(label, kind):  # as "Table 2" is
            return may_run_together and len(numbers) > 4  # as in "Answer 21031"
        is_short = re.fullmatch(r"\d\d?(?:[-.]\d+)?", numbers)  # "Word 2", "about 2"
        heads_a_column = bool(below) and is_column(below, kind)
        return not is_short or (heads_a_column and fits(numbers))
    is_several = not re.fullmatch(r"[.\d]+", numbers)
    if is_several or (may_run_together and len(numbers) > 1):
        return True
    if calls_it(label, kind) or label.rstrip(" -([").endswith("="):
        return True
    if label.endswith(("(", "[", "{")):  # "Equation (3)", unless the data is so written
        return any(line.lstrip().startswith(label[-1]) for line in below)
    return fits(numbers)


def holds_data(
    title: str, kind: str, below: Sequence[str] = (), fits: Fits = lambda _: False
) -> bool:
    """Whether any part of a title could be data.

    `below` has the first two lines of the data, and `fits` tries a number on top of it.
    """
    if kind == "word" and re.search(rf"(?<![^\W\d]){GENERATOR}", title):
        return True
    if kind == "signed permutation" and re.search(r"[-+][ ,;\t]++[-+]", title):
        return True
    if kind != "shape":
        title = _SET_OF_TABLEAUX.sub(_A_WORD, SHAPE.sub(_A_WORD, title))
    title = _PLAINLY_NO_DATA.sub(_A_WORD, _WORDS_OF_DATA.sub(" ", title))
    pieces = _NUMBERS.split(title)
    return any(
        _could_be_data(label, numbers, kind, below, fits)
        for label, numbers in zip(pieces[::2], pieces[1::2], strict=False)
    )


def is_bare_data(text: str, kind: str) -> bool:
    """Whether the text has numbers or generators, and no word."""
    text = _WORDS_OF_DATA.sub(" ", _PLAINLY_NO_DATA.sub(_A_WORD, text))
    text = re.sub(GENERATOR, "0", text) if kind == "word" else text
    return bool(re.search(r"\d", text)) and not re.search(r"[^\W\d_]", text)


def comment_risk(comment: str, kind: str) -> Risk:
    """A comment that has words was meant as one. Bare numbers may be a line of data."""
    if is_bare_data(comment, kind):
        return Risk.DATA
    return Risk.GUESS if holds_data(comment, kind) else Risk.NONE


def rule_risk(rule: str, kind: str) -> Risk:
    """A stroke that is too short for a rule may be a minus sign, or a bar."""
    is_short = re.search("[-_]", rule) and not re.search(r"[-_=]{3}|\|", rule)
    return Risk.DATA if is_short and kind == "signed permutation" else Risk.NONE


def name_risk(name: str, data: str, kind: str) -> Risk:
    """The name in "name = data" may hold the data itself, or be that of a count."""
    function = _ARGUMENTS.sub("", name)
    if is_lone(data):
        is_run_together = kind != "shape" and re.search(r"\d{3}", data)
        is_a_count = not calls_it(function, kind) and not is_run_together
        is_risky = is_a_count or holds_data(name, kind)
    else:
        is_risky = holds_data(function, kind)
    return Risk.DATA if is_risky else Risk.NONE


def remark_risk(remark: str) -> Risk:
    """A remark such as "∈ B_4" has no number but in a name, or a size after "⊢"."""
    rest = re.sub(r"^(?:⊢|\\vdash) *+\d+", "", remark)
    rest = _PLAINLY_NO_DATA.sub(_A_WORD, _ARGUMENTS.sub("", rest))
    return Risk.DATA if _NUMBERS.search(rest) or "=" in rest else Risk.NONE
