"""Tell a title from a line of data, and a name from the value that it names."""

import re
from collections.abc import Callable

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


def begins_data(
    title: str, below: list[str], kind: str, fits: Callable[[str], bool]
) -> tuple[bool, bool]:
    """Whether the last title begins the data after all, and whether that is in doubt.

    `fits` says whether some text makes a valid value with the lines below.
    """
    name, value = named(title)
    lone, column = (bool(_LONE_NUMBER.fullmatch(x)) for x in (value, below[0]))
    run = column and kind == "word" and len(below) == 1 and len(below[0].strip()) > 2
    column = column and not run  # 21031 is a whole word
    if not name:
        if fits(title):
            return True, is_closed(title)
        space = " " * (column and len(below) > 1)  # "Shape: 6" may be meant as data
        label = re.fullmatch(rf"(.*[^\W\d] *[:,;|\t{space}])\s*+(-?\d++'?)\W*", title)
        return False, bool(label and not _PARAMETER.search(label[1]) and fits(label[2]))
    if "=" in value or not re.search("[0-9₀-₉]", value):
        return False, False
    if _is_parameter(name, kind):
        letter = re.fullmatch(r"\W*(\w)\W*", name)  # which might name the data
        plainly = lone and not (letter and (column or letter[1] != "n"))
        if plainly or not fits(value):
            return False, False
        in_column = column and name.strip()[0] not in "nN"
        return in_column if lone else not (run or _is_wordy(title)), True
    is_data = fits(value)
    if is_data and lone and not column:  # so a row in French order, if it can be one
        cells = len(re.findall("[0-9]+", below[0])) + 1
        large = len(below) == 1 and int(re.sub("[^0-9]", "", value)) > cells
        is_data = kind == "tableau" and not (large and WORD.match(name))
    return is_data, not is_data or (lone and not column)
