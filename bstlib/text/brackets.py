"""Nest tokens by their brackets, and open the calls that merely wrap a list."""

from collections.abc import Collection, Iterable, Iterator
from itertools import islice
from typing import NamedTuple, NoReturn

from bstlib.support.limits import MAX_NESTING, within
from bstlib.text.source import fail
from bstlib.text.tokens import Token, refuse

_CLOSING = {"[": "]", "(": ")", "{": "}"}
_MODULES = ("np.", "numpy.", "sympy.", "bstlib.", "torch.")
_LISTS = {"array", "Array", "c", "list", "List", "matrix", "Matrix", "tensor"}
_LISTS |= {"tuple", "Tuple", "vector", "Vector"}
_NUMBERS = {"int", "Integer", "float64", "float32"}
_NUMBERS |= {f"{sign}int{bits}" for sign in ("", "u") for bits in (8, 16, 32, 64)}


class Group(NamedTuple):
    """What a pair of brackets holds. `name` is that of a call, as in ``array(...)``."""

    opening: Token
    items: list["Token | Group"]
    name: str = ""

    @property
    def text(self) -> str:
        return f"{self.name}{self.opening.text}"


Item = Token | Group


def flattened(items: Iterable[Item]) -> Iterator[Token]:
    """The tokens again, for a message."""
    for item in items:
        if isinstance(item, Token):
            yield item
        else:
            yield item.opening._replace(text=item.text)
            yield from flattened(item.items)
            yield item.opening._replace(text=_CLOSING[item.opening.text], gap=0)


def _short_name(name: str) -> str:
    return name.partition(".")[2] if name.startswith(_MODULES) else name


def nested(tokens: Iterable[Token]) -> list[Item]:
    """The tokens, with each pair of brackets made into a group."""
    top: list[Item] = []
    stack: list[Group] = []
    for token in tokens:
        items = stack[-1].items if stack else top
        if token.text in _CLOSING:
            within(len(stack) + 1, MAX_NESTING, f"nested brackets on line {token.line}")
            name = ""
            last = items[-1] if items else None
            if isinstance(last, Token) and last.kind == "name" and token.text != "{":
                name, token = last.text, token._replace(gap=last.gap)
                items.pop()
            stack.append(Group(token, [], _short_name(name)))
            items.append(stack[-1])
        elif token.text in ("]", ")", "}"):
            if not stack or _CLOSING[(group := stack.pop()).opening.text] != token.text:
                fail(token.line, token.text, "closes no matching bracket")
            if group.name in _NUMBERS:  # np.int64(3) is 3
                (stack[-1].items if stack else top)[-1:] = group.items
        elif token.text != "\t":
            items.append(token)
    if stack:
        fail(stack[-1].opening.line, stack[-1].text, "is never closed")
    return top


def _arguments(call: Group) -> list[Item]:
    """The arguments of a call, less those keywords that change nothing."""
    items = call.items
    while "=" in (texts := [item.text for item in items[-4:]]):
        cut = len(items) - len(texts) + texts.index("=") - 1
        keyword, value = items[cut], items[cut + 2 :]
        if keyword.text == "skew" and any(t.kind == "number" for t in flattened(value)):
            fail(
                call.opening.line,
                "skew=",
                "makes a skew shape, which has no meaning here",
            )
        if (
            keyword.text not in ("dtype", "skew")
            or cut < 1
            or items[cut - 1].text != ","
        ):
            fail(call.opening.line, f"{keyword.text}=", "is not an option that we know")
        items = items[: cut - 1]
    return items


def opened(group: Group, wrappers: Collection[str], what: str) -> Group:
    """A group as a plain list, if it is one or is a known call that wraps one."""
    if not group.name:
        return group
    if group.name not in wrappers and group.name not in _LISTS:
        known = ", ".join(sorted(wrappers))
        fail(
            group.opening.line,
            group.name,
            f"is not a known way to write {what}; try {known} or a list",
        )
    arguments = _arguments(group)
    if len(arguments) == 1 and isinstance(inner := arguments[0], Group):
        arguments = opened(inner, wrappers, what).items
    return Group(group.opening._replace(text="["), arguments)


def without_ending(items: list[Item]) -> list[Item]:
    """The items without the punctuation that ends a sentence or a statement."""
    end = len(items)
    while end and items[end - 1].text in (".", ",", ";"):
        end -= 1
    return items[:end]


def refuse_items(items: Iterable[Item], reason: str) -> NoReturn:
    refuse(list(islice(flattened(items), 60)), reason)
