"""Read a tableau written as nested lists, as many programs print it. Nothing is run."""

from bstlib.support.limits import MAX_ROWS, within
from bstlib.text.brackets import (
    Group,
    Item,
    nested,
    opened,
    refuse_items,
    without_ending,
)
from bstlib.text.rows import Row, refuse_skew
from bstlib.text.source import fail
from bstlib.text.tokens import Token, entry, split, words

_WRAPPERS = {"ShiftedTableau", "Tableau", "StandardTableau", "SemistandardTableau"}
_WRAPPERS |= {"MarkedTableau"}
_WRAPPERS |= {"ShiftedPrimedTableau", "SkewTableau", "StandardShiftedTableau"}
_NESTED_WRONGLY = "is nested wrongly; expected a list of rows"


def _sublists(items: list[Item]) -> list[Group]:
    """The lists among some items, which must then hold nothing else."""
    groups = [opened(x, _WRAPPERS, "a tableau") for x in items if isinstance(x, Group)]
    strays = [x for x in items if isinstance(x, Token) and x.text != ","]
    if groups and strays:
        refuse_items(strays[:1], _NESTED_WRONGLY)
    return groups


def _row(group: Group) -> Row:
    if _sublists(group.items):
        refuse_items([group], _NESTED_WRONGLY)
    tokens = [item for item in group.items if isinstance(item, Token)]
    fields = split(tokens, lambda token: token.text == ",")
    if not all(fields[:-1]):
        fail(group.opening.line, ",", "has no entry before it")
    entries = [entry(x) for field in fields for x in words(field)]
    return Row(group.opening.line, entries)


def read_lists(tokens: list[Token]) -> list[Row]:
    """The rows of a list of lists, perhaps inside a call such as ``Tableau(...)``."""
    groups = _sublists(without_ending(nested(tokens)))
    while len(groups) == 1 and (inner := _sublists(groups[0].items)):
        groups = inner
    within(len(groups), MAX_ROWS, "rows")
    rows = [_row(group) for group in groups]
    refuse_skew(rows)
    return rows
