"""Find the data on a page: leave out prompts, comments, titles and a leading name."""

from itertools import accumulate, pairwise

from bstlib.text.notes import note
from bstlib.text.tokens import BLANKS, Token, refuse, spelled, split

Line = list[Token]

_PROMPTS = [["sage", ":"], ["....:"], ["gap", ">"], ["julia", ">"], [">", ">", ">"]]
_RULING = set('-+=_|:,;"\t`')
_DEPTH = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


def _texts(tokens: Line) -> list[str]:
    return [token.text for token in tokens]


def _without_prompt(line: Line) -> tuple[Line, bool]:
    """The line, and whether it was typed at a prompt."""
    start = _texts(line[:5])
    for prompt in _PROMPTS:
        if start[: len(prompt)] == prompt:
            return line[len(prompt) :], True
    if start[:1] in (["In"], ["Out"]) and start[1::2] == ["[", "]"] and ":" in start:
        return line[5:], start[0] == "In"
    quoting = next((k for k, token in enumerate(line) if token.text != ">"), len(line))
    return line[quoting:], False


def _is_comment(line: Line) -> bool:
    start = _texts(line[:3])
    if start[0] == "#":  # but not a spreadsheet's #DIV/0! or #N/A
        return (
            len(line) == 1
            or bool(line[1].gap)
            or (not start[1][0].isupper() and line[1].kind != "number")
        )
    return line[0].kind == "comment" or start[:2] == ["/", "/"] or start == ["`"] * 3


def _is_title(line: Line) -> bool:
    """Whether a line is words. A row with a typing error in it must not pass."""
    words = [t for t in line if t.kind == "name" and t.text not in BLANKS]
    if not words or any(t.kind in ("generator", "dots", "power") for t in line):
        return False
    if _texts(line)[:2] == ["sep", "="]:  # a hint for spreadsheets
        return True
    if {"=", ":=", "["} & set(_texts(line)) or (
        _texts(line)[1:2] == ["("] and not line[1].gap
    ):
        return False
    depths = accumulate(_DEPTH.get(token.text, 0) for token in line)
    numbers = sum(
        token.kind == "number" and not depth and before.text not in ("-", "/", ":", ".")
        for (before, token), depth in zip(
            pairwise([line[0], *line]), depths, strict=True
        )
        if token.gap or before is token or before.kind == "symbol"
    )
    if not any(token.kind in ("number", "barred") for token in line):
        return True
    first = next(token for token in line if token.text not in _RULING)
    long_words = [word for word in words if len(word.text) > 2]
    return first in long_words[:1] and numbers <= max(1, len(long_words) - 1)


def _answer(typed: list[tuple[Line, bool]]) -> list[Line]:
    """In a transcript, what follows the last prompt, or else what was typed."""
    last = max((k for k, (_, prompted) in enumerate(typed) if prompted), default=-1)
    lines = [line for line, _ in typed]
    asked = [token for line in lines[: last + 1] for token in line]
    if asked and lines[last + 1 :] and not sum(_DEPTH.get(t.text, 0) for t in asked):
        note(asked[0].line, "took the answer below the prompt, and not what was typed")
        return lines[last + 1 :]
    return lines


def _check_name(name: Line) -> None:
    """What stands before an equals sign must be a mere name, such as w^{(3,2)}."""
    texts = _texts(name)
    exponents = [
        next((t for t in name[k + 1 : k + 3] if t.text != "{"), token)
        for k, token in enumerate(name)
        if token.text == "^"
    ]
    powers = [t.text for t in name if t.kind == "power"]
    powers += [t.text for t in exponents if t.kind == "number" or t.text == "-"]
    if any("inv" in text.lower() for text in texts) or any(
        p[0] in "-⁻" for p in powers
    ):
        refuse(name, "names an inverse; give the element itself")
    if powers:
        refuse(name, "names a power; give the element itself")


def _without_names(line: Line) -> Line:
    """The line after "B =", or after several such names."""
    start = depth = 0
    for k, token in enumerate(line):
        depth += _DEPTH.get(token.text, 0)
        if not depth and token.text in ("=", ":="):
            if k == start or line[start].kind not in ("name", "command"):
                refuse(line[start:], "is an equation")
            _check_name(line[start:k])
            start = k + 1
        elif (not depth and token.kind == "generator") or (
            not depth and token.kind == "number" and line[k - 1].text not in "^_"
        ):
            break
    return line[start:]


def data_lines(tokens: list[Token]) -> tuple[Line, list[Line]]:
    """The last title above the data, which may head its columns, and the data."""
    typed = map(_without_prompt, split(tokens, lambda token: token.kind == "newline"))
    lines = _answer(
        [
            (line, prompted)
            for line, prompted in typed
            if any(t.text not in _RULING for t in line) and not _is_comment(line)
        ]
    )
    first = 0
    while first < len(lines) - 1 and _is_title(title := lines[first]):
        if any(token.kind == "number" for token in title):
            note(
                title[0].line, f"took {spelled(title)!r} for a title, and not for data"
            )
        first += 1
    data = [_without_names(lines[first]), *lines[first + 1 :]] if lines else []
    return lines[first - 1] if first else [], [line for line in data if line]
