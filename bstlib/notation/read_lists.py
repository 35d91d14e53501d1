"""Read a tableau written as nested lists, in Python, JSON or Sage. Nothing is run."""

import re

from bstlib.notation.read_grid import BLANKS, GridRow
from bstlib.notation.source import Lines, fail, read_number
from bstlib.support.limits import MAX_NESTING, MAX_ROWS, within

_TOKEN = re.compile(r"[A-Za-z_][\w.]*\(|[\[\]{}(),]|[^\s\[\]{}(),]+")
_CLOSING = {"[": "]", "(": ")", "{": "}"}
LIST_START = re.compile(r"\s*(?:[A-Za-z_][\w.]*\(|[\[({])")


class _List:
    def __init__(self, line: int, opening: str) -> None:
        self.line, self.opening = line, opening
        self.entries: list[int | None] = []
        self.lists: list[_List] = []


def _tree(lines: Lines) -> _List:
    stack, previous = [_List(lines[0][0], "")], "["
    for line, text in lines:
        for match in _TOKEN.finditer(text):
            token = match[0]
            if token == ",":
                if previous == "," or previous[-1] in _CLOSING:
                    fail(line, token, "has no entry before it")
            elif token[-1] in _CLOSING:
                within(len(stack), MAX_NESTING, f"nested brackets on line {line}")
                within(len(stack[-1].lists), MAX_ROWS, "rows")
                stack.append(_List(line, token))
                stack[-2].lists.append(stack[-1])
            elif token in "])}":
                if _CLOSING.get(stack.pop().opening[-1:]) != token:
                    fail(line, token, "closes no matching bracket")
            else:
                blank = token in BLANKS
                stack[-1].entries.append(
                    None if blank else read_number(token.strip('"'), line)
                )
            previous = token
    if len(stack) > 1:
        fail(stack[-1].line, stack[-1].opening, "is never closed")
    return stack[0]


def read_lists(lines: Lines) -> list[GridRow]:
    """The rows of a list of lists, perhaps inside a call such as ``Tableau(...)``."""
    node = _tree(lines)
    while len(node.lists) == 1 and not node.entries:
        node = node.lists[0]
    rows = node.lists or [node]
    for row in rows:
        if row.lists or (row is not node and node.entries):
            fail(row.line, row.opening, "is nested wrongly; expected a list of rows")
    return [GridRow(row.line, row.entries) for row in rows]
