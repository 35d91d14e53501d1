"""Tell a title from a line of data, and a name from the value that it names."""

import re
from collections.abc import Callable
from typing import NamedTuple

Fits = Callable[[str], bool]

GENERATOR = r"s_?[0-9₀-₉{\[]"
_MISSING = r"\b(?:None|null|nan|NaN|NA|inf|[nN]/[aA])\b"
WORD = re.compile(rf"(?<![\\\w])(?!{GENERATOR}|{_MISSING})[^\W\d]\w\w++")
_NAME = re.compile(rf"(?<![\\\w])(?!{GENERATOR})[^\W\d]\w*")  # such as B_5
_BEGINS_DATA = re.compile(r"[\[(]\s*+[\[(]|[\w =][\[({]\s*$|\\(?:none|\w*dots)")
_SETTINGS = re.compile(r'[\s"]*+(?:\\?[^\W\d]\w*+ *+:?= *+\d++[,;"\s]*+)++')  # d=3 r=2
_ASIDE = re.compile(  # what is in brackets, or a setting inside a sentence
    r"\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|\b[a-z] *+= *+\d++(?![ ,]*+-?\d)"
)
_BARE_NUMBER = re.compile(r"""(?<![^\s,;|"])\d++(?:\.0*+|')?(?![^\s,;|"])""")
_LONE_NUMBER = re.compile(r"""\s*+-?\d++['".]?\s*+(?:[,;\s]{2,}|;)?""")
_RUN = re.compile(  # several numbers or generators in a row, but not a date or a time
    r"[(\[{]{0,3}(?<![\w./-])(?<!\d:)-?\d++(?:['.]?[\s,;|]++(?:/ *+)?-?\d++)+"
    r"|(?:s_?[{\[]?\d++[}\]]?[ *]*+){2,}"
)
_PARAMETER = re.compile(  # the end of "Shape with n =" or of "Size:"
    r"(?i)(?:(?:\b(?:with|for|of|where|and|in|at|to) |,) *+(?-i:[a-zℓ]|\\\w++)"
    r"|\b(?:[dkmnr]|size|rank|length|seed|cells|count|number|total)) *+[:=]++\s*$"
)
_SHAPE = re.compile(  # "shape (6,2,1)" or "λ =", but not the end of "w^λ ="
    r'(?<![^\s,:"])(?:[Ss]hape|[Pp]artition|λ|\\?lambda|Z\b)[-0-9 ,:=()\[\]]*+'
)


def is_closed(text: str) -> bool:
    return sum(map(text.count, "([{")) == sum(map(text.count, ")]}"))


def named(line: str) -> tuple[str, str]:
    """The names that begin a line, as in "w = w^{(3,2)} =", and the rest of it."""
    start = 0
    for sign in re.finditer("(?<![<>!=])=(?!=)", line[:300]):
        if is_closed(name := line[start : sign.end()]):
            is_product = re.match(rf"[\s(]*{GENERATOR}.*{GENERATOR}", name)
            if is_product or not re.match(r"\s*(?:[^\W\d]|\\)", name):
                break
            start = sign.end()
    return line[:start], line[start:]


def _is_parameter(name: str, kind: str) -> bool:
    """Whether a name is that of something other than the data."""
    is_shape = kind != "shape" and name and not _SHAPE.split(name)[-1]
    return bool(is_shape or _PARAMETER.search(name))


def _is_wordy(line: str) -> bool:
    numbers = len(_BARE_NUMBER.findall(_ASIDE.sub(" ", line)))
    begins = WORD.match(line.lstrip(' \t,;|"-+=_:`'))
    return bool(begins) and numbers <= max(1, len(WORD.findall(line)) - 1)


def is_title(line: str, kind: str) -> bool:
    """Whether a line may be a title. A row with a typing error must not pass."""
    if not re.search(r"[^\W\d_]", re.sub(_MISSING, "", line)):
        return False
    name, value = named(line)
    if " " in name.strip(" :=") and _is_parameter(name, kind) and is_closed(value):
        return True
    if _SETTINGS.fullmatch(line) or (name and _LONE_NUMBER.fullmatch(value)):
        return True
    has_digits = re.search("[0-9₀-₉]", _NAME.sub("", line))
    return not _BEGINS_DATA.search(line) and (not has_digits or _is_wordy(line))


def resembles(title: str, data: str, kind: str) -> bool:
    """Whether a title has numbers that are set out as data are."""
    name, value = named(title)
    if name and _LONE_NUMBER.fullmatch(value):
        return not _is_parameter(name, kind)
    runs = _RUN.findall(title if kind == "shape" else _SHAPE.sub("", title))
    return any(map(set(data[:200] + "0123456789 '").issuperset, runs))


class Judgement(NamedTuple):
    """What a line that looks like a title is taken for."""

    is_data: bool
    in_doubt: bool = False


class _Below(NamedTuple):
    """The first one or two lines under a title."""

    lines: list[str]
    is_column: bool  # the first has a single entry
    is_whole_word: bool  # it is a single run of digits, as 21031 is


def _is_lone(text: str) -> bool:
    return bool(_LONE_NUMBER.fullmatch(text))


def _judge_unnamed(title: str, below: _Below, fits: Fits) -> Judgement:
    """A line with no "name =". A label with a number, as "Shape: 6", is in doubt."""
    if fits(title):
        return Judgement(is_data=True, in_doubt=is_closed(title))
    heads_a_column = below.is_column and len(below.lines) > 1
    separators = ":,;|\t " if heads_a_column else ":,;|\t"
    label = re.fullmatch(rf"(.*[^\W\d] *[{separators}])\s*+(-?\d++'?)\W*", title)
    if not label or _PARAMETER.search(label[1]):
        return Judgement(is_data=False)
    return Judgement(is_data=False, in_doubt=fits(label[2]))


def _judge_parameter(title: str, below: _Below, fits: Fits) -> Judgement:
    """A line such as "n = 9", whose name is usually not that of the data."""
    name, value = named(title)
    letter = re.fullmatch(r"\W*(\w)\W*", name)
    may_name_the_data = letter and (below.is_column or letter[1] != "n")
    if (_is_lone(value) and not may_name_the_data) or not fits(value):
        return Judgement(is_data=False)
    if _is_lone(value):
        is_data = below.is_column and name.strip()[0] not in "nN"
    else:
        is_data = not (below.is_whole_word or _is_wordy(title))
    return Judgement(is_data, in_doubt=True)


def _judge_named(title: str, below: _Below, kind: str, fits: Fits) -> Judgement:
    """A line such as "T = 6 3 4", whose name may well be that of the data."""
    name, value = named(title)
    if not fits(value):
        return Judgement(is_data=False, in_doubt=True)
    if below.is_column or not _is_lone(value):
        return Judgement(is_data=True)
    # One number above a longer line is data only as a row in French order.
    cells = len(re.findall("[0-9]+", below.lines[0])) + 1
    number = re.sub("[^0-9]", "", value)
    is_too_large = len(below.lines) == 1 and int(number) > cells
    is_a_count = is_too_large and WORD.match(name)
    return Judgement(is_data=kind == "tableau" and not is_a_count, in_doubt=True)


def begins_data(title: str, lines: list[str], kind: str, fits: Fits) -> Judgement:
    """Whether the last title begins the data after all, and whether that is in doubt.

    `fits` says whether some text makes a valid value with the lines below.
    """
    is_lone = _is_lone(lines[0])
    is_long = len(lines[0].strip()) > 2
    is_whole_word = kind == "word" and len(lines) == 1 and is_lone and is_long
    below = _Below(lines, is_lone and not is_whole_word, is_whole_word)
    name, value = named(title)
    if not name:
        return _judge_unnamed(title, below, fits)
    if "=" in value or not re.search("[0-9₀-₉]", value):
        return Judgement(is_data=False)
    if _is_parameter(name, kind):
        return _judge_parameter(title, below, fits)
    return _judge_named(title, below, kind, fits)
