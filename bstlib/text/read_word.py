"""Read a word."""

from bstlib.support.limits import MAX_CELLS, within
from bstlib.text.brackets import Group, Item, flattened, refuse_items
from bstlib.text.notes import note
from bstlib.text.sequences import (
    data_items,
    fields_of,
    is_exponent,
    run_of_digits,
    unwrapped,
)
from bstlib.text.source import Source, read_number
from bstlib.text.tokens import Token, refuse, whole_number

_TIMES = {"*", "·", "⋅", r"\cdot", ","}
_PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789" * 2 + "-", "s_{}[]")


def _power(rest: list[Item]) -> int:
    """Take an exponent off the end of the reversed items. Without one, it is 1."""
    if not rest or not is_exponent(rest[-1]):
        return 1
    taken = [rest.pop()]
    taken += [rest.pop()] if taken[0].text == "^" and rest else []
    tokens = list(flattened(taken))
    text = "".join(t.text for t in tokens).translate(_PLAIN_DIGITS).strip("^()")
    if text.startswith("-"):
        refuse(tokens, "makes an inverse; write that word backwards instead")
    return read_number(text, tokens[0].line)


def _product(items: list[Item]) -> list[int]:
    """The letters of a product of generators, with its powers multiplied out."""
    letters: list[int] = []
    rest = items[::-1]
    while rest:
        item = rest.pop()
        if isinstance(item, Group) and item.text in ("(", "{"):
            factor = _product(item.items)
        elif isinstance(item, Token) and item.kind == "generator":
            factor = [read_number(item.text.translate(_PLAIN_DIGITS), item.line)]
        elif item.text in _TIMES:
            continue
        else:
            refuse_items([item], "is not a generator such as s_2")
        power = _power(rest)
        within(len(letters) + len(factor) * power, MAX_CELLS, "letters")
        letters += factor * power if factor else []
    return letters


def read_word(source: Source) -> list[int]:
    """The letters of a word. Digits that are run together are one letter each."""
    items, bracket = unwrapped(data_items(source, "word")[0], {"Word"}, "word")
    if any(token.kind == "generator" for token in flattened(items)):
        return _product(items)
    fields = fields_of(items, "word", decimal_commas=False)
    if run := run_of_digits(fields, bracket):
        if "9" in run and "1" in run[:-1]:
            advice = "put spaces between the letters, as in 8 9 10"
            refuse(fields[0], f"is ambiguous, as letters can be above 9; {advice}")
        if len(run) == 2 and run[0] != "0":
            note(
                fields[0][0].line, f"took {run} for two letters; write [{run}] for one"
            )
        return list(map(int, run))
    for field in fields:
        if field[0].text[0] == "0" and field[0].text[1:].isdigit():
            refuse(field, "is ambiguous; put spaces between all letters or none")
    return list(map(whole_number, fields))
