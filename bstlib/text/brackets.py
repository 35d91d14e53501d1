"""Match brackets, and take off those that merely wrap a list. Nothing is run."""

import re

from bstlib.support.limits import MAX_NESTING, within
from bstlib.text.liberties import Risk, take
from bstlib.text.source import fail, line_at

OPENING = re.compile(r"\s*+(?!s_?[\[{])([A-Za-z_][\w.]*+)?[ \t]*+([\[({])")
_PAIRS = {x[0]: re.compile(f"[{re.escape(x)}]") for x in ("()", "[]", "{}")}
_NUMBER_CALL = re.compile(
    r"(?<![\w.])(?:\w++\.)?(?:Integer|u?int[0-9]*|float[0-9]+)\(([^(),]++)\)"
)
_OPTION = re.compile(r", *+\s*+(\w++) *= *([\w.'\"]++|\[[0-9, ]*+\]|\([0-9, ]*+\))\s*$")
# A call is judged by the words of its name, such as Reduced and Word.
_NOUNS = {
    "tableau": "tableau tab syt filling rows",
    "shape": "shape partition composition z trapezoid",
    "word": "word",
    "signed permutation": "permutation perm",
}
_CONTAINERS = """array asarray ndarray c list tuple vector matrix asmatrix tensor deque
    data frame series vec seq sequence constant print"""
_ADJECTIVES = """as balanced immutable marked primed reduced semi semistandard shifted
    signed skew standard strict young"""
_OPERATIONS = """to from random cycle cycles inverse inv conjugate transpose transposed
    dual reverse reversed sort sorted evacuation promotion pad tableaux partitions
    permutations words"""


def closing(text: str, start: int, line: int = 1) -> int:
    """The position of the partner of the bracket at `start`."""
    depth = 0
    for bracket in _PAIRS[text[start]].finditer(text, start):
        depth += 1 if bracket[0] == text[start] else -1
        if depth == 0:
            return bracket.start()
        within(depth, MAX_NESTING, "nested brackets")
    fail(line - 1 + line_at(text, start), text[start], "is never closed")


def without_number_calls(text: str) -> str:
    """The text with 3 for np.int64(3)."""
    may_have_one = any(name in text for name in ("Integer", "int", "float"))
    return _NUMBER_CALL.sub(r"\1", text) if may_have_one else text


def _without_options(arguments: str, line: int) -> str:
    """The arguments of a call, less those keywords that change nothing."""
    while option := _OPTION.search(arguments, max(0, len(arguments) - 200)):
        if option[1] == "skew" and re.search("[1-9]", option[2]):
            fail(line, "skew=", "makes a skew shape, which has no meaning here")
        if option[1] not in ("dtype", "skew", "primed_diagonal"):
            fail(line, f"{option[1]}=", "is not an option that we know")
        arguments = arguments[: option.start()]
    return arguments


def _check_call(name: str, arguments: str, line: int, kind: str) -> None:
    """Refuse a call that computes something, and doubt one that might."""
    name = name.rpartition(".")[2]
    words = [x.lower() for x in re.findall("[A-Z]+(?![a-z])|[^_][a-z]*", name)]
    nouns = f"{_NOUNS[kind]} {_CONTAINERS}".split()
    named = bool(words) and words[-1] in nouns
    if name == "seq" and "[" not in arguments:
        take(line, "seq(...) for a list, and not for R's range", Risk.DATA)
    if named and {*nouns, *_ADJECTIVES.split()}.issuperset(words):
        return
    wraps = (named or name[:1].isupper()) and re.search(r"[,\[]", arguments)
    if not wraps or not set(_OPERATIONS.split()).isdisjoint(words):
        cycle = ", not a cycle" if "cycle" in name.lower() else ""
        fail(line, name, f"is not a known way to write a {kind}; give a list{cycle}")
    take(line, f"the unknown {name}(...) for a mere wrapper of a {kind}", Risk.DATA)


def unwrapped(text: str, kind: str, line: int = 1) -> tuple[str, list[str]]:
    """What the outer brackets hold, on the same lines, and those: ``array(``, ``[``."""
    openings: list[str] = []
    while opening := OPENING.match(text):
        end = closing(text, opening.start(2), line)
        if text[end + 1 :].strip(" \t\n,;") not in ("", "."):
            break
        within(len(openings) + 1, MAX_NESTING, "nested brackets")
        above = opening[0].count("\n")
        text = "\n" * above + text[opening.end() : end]
        if opening[1]:
            text = _without_options(text, line + above)
            _check_call(opening[1], text, line + above, kind)
        openings.append((opening[1] or "").rpartition(".")[2] + opening[2])
    return text, openings
