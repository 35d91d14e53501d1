"""Tell a title from a line of data, and a name from the value that it names."""

import re
from collections.abc import Callable, Sequence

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
COUNTS = r"\b(?i:[dkmnr]|size|rank|length|seed|cells|count|number|total)"
_PARAMETER = re.compile(  # the end of "Shape with n =" or of "Size:"
    r"(?i)(?:(?:\b(?:with|for|of|where|and|in|at|to) |,) *+(?-i:[a-zℓ]|\\\w++)"
    rf"|{COUNTS}) *+[:=]++\s*$"
)
SHAPE = re.compile(  # "shape (6,2,1)" or "λ =", but not the end of "w^λ ="
    r'(?<![^\s,:"])(?:[Ss]hape|[Pp]artition|λ|\\?lambda|Z\b)[-0-9 ,:=()\[\]]*+'
)


def is_closed(text: str) -> bool:
    return sum(map(text.count, "([{")) == sum(map(text.count, ")]}"))


def is_lone(text: str) -> bool:
    """Whether the text is one number."""
    return bool(_LONE_NUMBER.fullmatch(text))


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


def is_parameter(name: str, kind: str) -> bool:
    """Whether a name is that of something other than the data."""
    is_shape = kind != "shape" and name and not SHAPE.split(name)[-1]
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
    if " " in name.strip(" :=") and is_parameter(name, kind) and is_closed(value):
        return True
    if _SETTINGS.fullmatch(line) or (name and is_lone(value)):
        return True
    has_digits = re.search("[0-9₀-₉]", _NAME.sub("", line))
    return not _BEGINS_DATA.search(line) and (not has_digits or _is_wordy(line))


def is_column(lines: Sequence[str], kind: str) -> bool:
    """Whether lines of data hold one entry each, to judge by the first two."""
    return is_lone(lines[0]) and not _is_whole_word(lines, kind)


def _is_whole_word(lines: Sequence[str], kind: str) -> bool:
    """Whether the lines are a single run of digits, as 21031 is."""
    is_one_number = len(lines) == 1 and is_lone(lines[0])
    return kind == "word" and is_one_number and len(lines[0].strip()) > 2


def _is_first_entry(name: str, number: str, below: list[str], kind: str) -> bool:
    """Whether the number in a line such as "λ = 6" belongs to the data below it."""
    if is_column(below, kind):
        is_a_letter_other_than_n = re.fullmatch(r"\W*[^\WnN]\W*", name)
        return bool(is_a_letter_other_than_n) or not is_parameter(name, kind)
    # Above a longer line it can only be a row, in French order, or else a count.
    cells = len(re.findall("[0-9]+", below[0])) + 1
    is_too_large = len(below) == 1 and int(re.sub("[^0-9]", "", number)) > cells
    is_a_count = is_too_large and WORD.match(name)
    return kind == "tableau" and not is_a_count and not is_parameter(name, kind)


def begins_data(title: str, below: list[str], kind: str, fits: Fits) -> bool:
    """Whether the last line that looks like a title begins the data after all.

    `below` has the next two lines, and `fits` says whether some text in the title's
    place makes a valid value.
    """
    name, value = named(title)
    if not name:
        return fits(title)
    if "=" in value or not re.search("[0-9₀-₉]", value):
        return False
    if is_lone(value):
        return fits(value) and _is_first_entry(name, value, below, kind)
    stands_alone = _is_wordy(title) or _is_whole_word(below, kind)
    if is_parameter(name, kind) and stands_alone:  # as "Word for w = 2 1" does
        return False
    return fits(value)
