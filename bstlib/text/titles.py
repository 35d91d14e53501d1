"""Tell a title from a line of data, and a name from the value that it names."""

import re
from collections.abc import Callable

GENERATOR = r"s_?[0-9₀-₉{\[]"
WORD = re.compile(rf"(?<![\\\w])(?!{GENERATOR}|(?i:none|null|nan)\b)[^\W\d]\w\w++")
_NAME = re.compile(rf"(?<![\\\w])(?!{GENERATOR})[^\W\d]\w*")  # such as B_5
_BEGINS_DATA = re.compile(r"[\[(]\s*+[\[(]|[\w =][\[({]\s*$|\\(?:none|\w*dots)")
_SETTINGS = re.compile(r'[\s"]*+(?:\\?[^\W\d]\w*+ *+:?= *+\d++[,;"\s]*+)++')  # n = 9
_ASIDE = re.compile(  # what is in brackets, or a setting inside a sentence
    r"\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|\b[a-z] *+= *+\d++(?![ ,]*+-?\d)"
)
_BARE_NUMBER = re.compile(r"""(?<![^\s,;|"])\d++(?:\.0*+|')?(?![^\s,;|"])""")
_LONE_NUMBER = re.compile(r"""\s*+-?\d++['"]?\s*+(?:[,;\s]{2,}|;)?""")
_RUN = re.compile(  # several numbers or generators in a row, but not a date or a time
    r"[(\[{]{0,3}(?<![\w./-])(?<!\d:)-?\d++(?:['.]?[\s,;|]++(?:/ *+)?-?\d++)+"
    r"|(?:s_?[{\[]?\d++[}\]]?[ *]*+){2,}"
)
_PARAMETER = re.compile(  # the end of "Shape with n =" or of "Size:"
    r"(?i)(?:(?:\b(?:with|for|of|where|and|in|at|to) |,) *+(?:\w|\\\w++)"
    r"|\b(?:[dkmnr]|size|rank|length|seed|cells|count|number|total)) *+[:=]++\s*$"
)
_SHAPE = re.compile(r"(?:[Ss]hape|[Pp]artition|λ|lambda|\bZ\b)[-0-9 ,:=()\[\]]*+")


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


def is_title(line: str) -> bool:
    """Whether a line is mostly words. A row with a typing error must not pass."""
    if not re.search(r"[^\W\d_]", line) or _BEGINS_DATA.search(line):
        return False
    if _SETTINGS.fullmatch(line) or not re.search("[0-9₀-₉]", _NAME.sub("", line)):
        return True
    numbers = len(_BARE_NUMBER.findall(_ASIDE.sub(" ", line)))
    begins = WORD.match(line.lstrip(' \t,;|"-+=_:`'))
    return bool(begins) and numbers <= max(1, len(WORD.findall(line)) - 1)


def resembles(title: str, data: str, kind: str) -> bool:
    """Whether a title has a run of numbers that is set out as the data are."""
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
    if not name:
        if fits(title):
            return True, is_closed(title)
        space = " " * (column and len(below) > 1)  # "Shape: 6" may be meant as data
        label = re.fullmatch(rf"(.*[^\W\d] *[:,;|\t{space}])\s*+(-?\d++'?)\W*", title)
        return False, bool(label and not _PARAMETER.search(label[1]) and fits(label[2]))
    if "=" in value or not re.search("[0-9₀-₉]", value):
        return False, False
    if _PARAMETER.search(name) or (kind != "shape" and not _SHAPE.split(name)[-1]):
        plainly = lone and not re.fullmatch(r"\W*[^n]\W*", name)  # r may name a word
        return False, not plainly and fits(value)
    # One number above a longer line is data only in a tableau in French order.
    is_data = fits(value) and (column or not lone or kind == "tableau")
    return is_data, not is_data or (lone and not column)
