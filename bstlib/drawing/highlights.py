"""The colours that a user asks for, for some cells or wires."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from bstlib.drawing.marks import COLOURS
from bstlib.text.notes import warn_caller

T = TypeVar("T")


def with_colours(
    highlight: Iterable[T], defaults: Iterator[str]
) -> Iterator[tuple[T, str]]:
    """Each item with its colour, which a dictionary can name.

    Any other dictionary just lists its keys, as a `Counter` of cells does.
    """
    for item, default in zip(highlight, defaults, strict=False):
        named = highlight[item] if isinstance(highlight, Mapping) else None
        if not isinstance(named, str):
            yield item, default
        elif named in COLOURS:
            yield item, named
        else:
            warn_caller(f"took {default} for {named!r}; there are {', '.join(COLOURS)}")
            yield item, default
