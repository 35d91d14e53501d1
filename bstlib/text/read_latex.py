"""Read a tableau from LaTeX: an environment with & and \\\\, or a one-line macro."""

from collections.abc import Iterator

from bstlib.support.limits import MAX_ROWS, within
from bstlib.text.brackets import Group, Item, flattened, nested, refuse_items
from bstlib.text.rows import Row, refuse_skew
from bstlib.text.source import fail
from bstlib.text.tokens import PRIME, Token, entry, refuse, spelled

_WITH_COLUMNS = {"array", "tabular"}  # these have an argument that sets their columns
_BOXED = {"ytableau", "young", "Young"}  # in these, an empty field is an empty box
_ENVIRONMENTS = _WITH_COLUMNS | _BOXED | {"matrix", "pmatrix", "bmatrix", "smallmatrix"}
_SHORT_MACROS = {r"\ytableaushort", r"\young", r"\gyoung", r"\ShiftedTableau"}
_MACROS = _SHORT_MACROS | {r"\tableau"}

_DECORATIONS = """circled boxed fbox underline boldsymbol bm bf it emph text textbf
    textit textrm textsf mathbf mathit mathrm mathsf scriptstyle scriptscriptstyle tiny
    small scriptsize footnotesize lr hline"""
# Each command that changes only the look of a box, and how many arguments say how.
_LOOKS = dict.fromkeys(_DECORATIONS.split(), 0)
_LOOKS |= {"color": 1, "textcolor": 1, "cellcolor": 1, "cline": 1, "hhline": 1}


def _environment(tokens: list[Token], k: int, command: str = r"\begin") -> str:
    texts = [token.text for token in tokens[k : k + 4]]
    return texts[2] if len(texts) == 4 and texts[:2] == [command, "{"] else ""


def _starts(tokens: list[Token]) -> list[int]:
    return [
        k
        for k, token in enumerate(tokens)
        if token.kind == "command"
        and (token.text in _MACROS or _environment(tokens, k) in _ENVIRONMENTS)
    ]


def is_latex(tokens: list[Token]) -> bool:
    ampersands = (k for k, token in enumerate(tokens) if token.text in ("&", r"\begin"))
    return bool(_starts(tokens)) or any(
        tokens[k].kind == "command"
        or {t.kind for t in tokens[max(k - 1, 0) : k + 2]} & {"number", "command"}
        for k in ampersands
    )


def _content(items: list[Item]) -> Iterator[Token]:
    """What a box holds, without its colours, fonts and braces."""
    rest = iter(items)
    for item in rest:
        if isinstance(item, Group):
            if item.text == "{":
                yield from _content(item.items)
            elif item.text != "[" or any(t.kind == "dots" for t in flattened([item])):
                yield from flattened([item])
            else:
                yield item.opening._replace(kind="label")
        elif item.text == "*" and item is not items[-1]:
            if (colour := next(rest)).text != "(":
                refuse_items([item, colour], "is not a colour such as *(yellow)")
        elif item.kind == "command" and item.text[1:] in _LOOKS:
            for _ in range(_LOOKS[item.text[1:]]):
                next(rest, None)
        else:
            yield item


def _box(items: list[Item], line: int, boxed: bool) -> int | None:
    tokens = list(_content(items))
    if [token.kind for token in tokens[1:]] == ["label"] and tokens[0].text == r"\none":
        return None  # a label beside the shape, such as the copy in an extra cell
    if not tokens and (boxed or any(item.text in ("*", r"\lr") for item in items)):
        fail(line, spelled(flattened(items)), "is a box with no number in it")
    return entry(tokens)


def _line_of(items: list[Item], otherwise: int) -> int:
    return next((token.line for token in flattened(items)), otherwise)


def _split(items: list[Item], separator: str) -> list[list[Item]]:
    parts: list[list[Item]] = [[]]
    for item in items:
        if item.text == separator:
            parts.append([])
        elif parts[-1] or len(parts) == 1 or separator != "\\\\" or item.text != "[":
            parts[-1].append(item)  # all but the spacing in \\[2pt]
    return parts


def _aligned_rows(items: list[Item], line: int, boxed: bool) -> list[Row]:
    rows = []
    for row in _split(items, "\\\\"):
        line, boxes = _line_of(row, line), _split(row, "&")
        if len(boxes) > 1 or list(_content(row)) or any(x.text == "*" for x in row):
            entries = [_box(box, _line_of(box, line), boxed) for box in boxes]
            labels = any(item.text == "[" for item in row)
            if not labels or not Row(line, entries).is_blank:
                rows.append(Row(line, entries))
    return rows


def _short_rows(body: Group) -> list[Row]:
    """Rows between commas, in which each digit is a box: 1247,:35,::6."""
    rows = []
    for items in _split(body.items, ","):
        row, rest = Row(_line_of(items, body.opening.line), []), iter(items)
        for item in rest:
            if item.text == "*":
                next(rest, None)  # a colour
            elif item.text == ":":
                row.entries.append(None)
            elif item.text == "<":
                row.entries.append(_box([next(rest, item)], row.line, boxed=True))
                if next(rest, item).text != ">":
                    refuse_items([item], "is not closed after one number")
            elif (
                isinstance(item, Token)
                and item.text.removesuffix(PRIME).isdecimal()
                and item.kind == "number"
            ):
                *digits, last = map(int, item.text.removesuffix(PRIME))
                row.entries.extend([*digits, -last if PRIME in item.text else last])
            elif item.text != ";":
                row.entries.append(_box([item], row.line, boxed=True))
        rows.append(row)
    return rows


def _argument(tokens: list[Token]) -> Group:
    """The argument of the macro that the tokens begin with. Any text may follow it."""
    depth = 0
    for end, token in enumerate(tokens[1:], 2):
        depth += (token.text in "([{") - (token.text in ")]}")
        if depth <= 0 and token.text != "]":
            if isinstance(group := nested(tokens[1:end])[-1], Group):
                return group
            break
    fail(tokens[0].line, tokens[0].text, "has no argument, or one that is never closed")


def _rows(tokens: list[Token], start: int) -> list[Row]:
    first, name = tokens[start], _environment(tokens, start)
    if first.text in _SHORT_MACROS:
        return _short_rows(_argument(tokens[start:]))
    if first.text in _MACROS:
        return _aligned_rows(_argument(tokens[start:]).items, first.line, boxed=False)
    ends = (
        k for k in range(start, len(tokens)) if _environment(tokens, k, r"\end") == name
    )
    if (end := next(ends, None)) is None:
        fail(first.line, spelled(tokens[start : start + 4]), "is never closed")
    items = nested(tokens[start + 4 : end])
    for optional in ["["] + ["{"] * (name in _WITH_COLUMNS):
        items = items[1:] if items and items[0].text == optional else items
    return _aligned_rows(items, first.line, name in _BOXED)


def read_latex(text: list[Token]) -> list[Row]:
    """The rows of the one tableau in the text, or of a bare body."""
    tokens = [token for token in text if token.kind not in ("comment", "newline")]
    starts = _starts(tokens)
    if len(starts) > 1:
        second = tokens[starts[1] :][: 4 if _environment(tokens, starts[1]) else 1]
        refuse(second, "starts a second tableau; give one at a time")
    for k, token in enumerate([] if starts else tokens):
        if token.text == r"\begin":
            refuse(tokens[k : k + 4], "is not a known way to write a tableau")
    rows = (
        _rows(tokens, starts[0]) if starts else _aligned_rows(nested(tokens), 1, False)
    )
    within(len(rows), MAX_ROWS, "rows")
    refuse_skew(rows)
    return rows
