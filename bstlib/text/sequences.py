"""What the readers of shapes, words and signed permutations share."""

from collections.abc import Collection
from itertools import pairwise

from bstlib.text.brackets import (
    Group,
    Item,
    flattened,
    nested,
    opened,
    refuse_items,
    without_ending,
)
from bstlib.text.notes import note
from bstlib.text.read_page import data_lines
from bstlib.text.source import Source, clean_text
from bstlib.text.tokens import (
    Token,
    has_decimal_comma,
    refuse,
    spelled,
    split,
    tokenize,
    words,
)

PARTITION_OF = (r"\vdash", "⊢")


def data_items(source: Source, what: str) -> tuple[list[Item], list[Token]]:
    """The data, and any remark after it that begins with "in" or "partition of"."""
    _, lines = data_lines(tokenize(clean_text(source)))
    if not lines:
        raise ValueError(f"found no {what} in the text; the empty {what} is written []")
    tokens = [token for line in lines for token in line if token.text != '"']
    relations = (r"\in", "∈", *PARTITION_OF)
    end = next((k for k, t in enumerate(tokens) if t.text in relations), len(tokens))
    remark = tokens[end:]
    if any(t.text in ("=", "[") or t.line != remark[0].line for t in remark):
        refuse(remark, f"is more than a remark about the {what}")
    for last in tokens[:end][-1:]:
        if last.kind == "number":  # the dot of "21031." ends a sentence
            tokens[end - 1] = last._replace(text=last.text.removesuffix("."))
    tabbed = (t._replace(text=";") if t.text == "\t" else t for t in tokens[:end])
    items = without_ending(nested(tabbed))
    if not items:
        refuse(lines[0], f"is no {what}; the empty {what} is written []")
    if any(item.text == "=" for item in items):
        refuse_items(items, "is an equation")
    return items, remark


def unwrapped(
    items: list[Item], wrappers: Collection[str], what: str
) -> tuple[list[Item], str]:
    """What the outer brackets hold, and the innermost of those brackets."""
    bracket = ""
    while len(only := without_ending(items)) == 1 and isinstance(only[0], Group):
        group = opened(only[0], wrappers, f"a {what}")
        items, bracket = group.items, "[" if bracket == "[" else group.opening.text
        if items and items[-1].text == ",":  # (21,) is a tuple, and so a list
            bracket = "["
    return items, bracket


def fields_of(items: list[Item], what: str, decimal_commas: bool) -> list[list[Token]]:
    """The stretches between commas, semicolons and spaces."""
    if groups := [item for item in items if isinstance(item, Group)]:
        opened(groups[0], {what}, f"a {what}")
        refuse_items(
            groups[:2], f"suggests several {what}s, or a part of one; give one {what}"
        )
    tokens = list(flattened(items))
    cells = [cell for cell in split(tokens, lambda t: t.text == ";") if cell]
    if len(cells) > 1 and all(map(has_decimal_comma, cells)):
        if decimal_commas:
            return cells
        note(
            tokens[0].line,
            "took the zeros after the commas for letters, and not for decimals",
        )
    fields = split(tokens, lambda t: t.text in ",;")
    filled = [k for k, field in enumerate(fields) if field]
    for k, following in pairwise(filled):
        if following > k + 1 and fields[k][-1].line == fields[following][0].line:
            refuse(fields[k], "has an empty place after it, between two numbers")
    lines = {token.line for token in tokens}
    if tokens and len(lines) not in (1, sum(t.kind == "number" for t in tokens)):
        note(tokens[0].line, f"took all the lines for one {what}")
    return [word for field in fields for word in words(field)]


def run_of_digits(fields: list[list[Token]], bracket: str) -> str:
    """The one token, if it may be several numbers with no spaces between them."""
    text = spelled(fields[0]) if len(fields) == 1 else ""
    is_run = bracket != "[" and text[1:] and text.isascii() and text.isdigit()
    return text if is_run else ""


def is_exponent(item: Item) -> bool:
    return isinstance(item, Token) and (item.text == "^" or item.kind == "power")
