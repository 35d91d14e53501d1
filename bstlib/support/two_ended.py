"""A list for long rows, which grows and shrinks as cheaply at its front as at its end.

Python's own list moves every item to make room at the front. A deque does not, but it
walks to reach its middle, which a bisection does at once.
"""

from collections.abc import Iterable, Iterator
from typing import Any

# Up to this many changes at its front, a plain list is quicker. No part of a shape's
# insertion tableau sees more, as a shape within the limits has fewer rows.
MANY_CHANGES = 5_000


class TwoEnded:
    """As much of a list as a part of a row needs. Its items follow some spare room."""

    __slots__ = ("_items", "_room")

    def __init__(self, items: Iterable[int]) -> None:
        self._items, self._room = list(items), 0

    def __len__(self) -> int:
        return len(self._items) - self._room

    def __iter__(self) -> Iterator[int]:
        return iter(self._items[self._room :])

    def __reversed__(self) -> Iterator[int]:
        return reversed(self._items[self._room :])

    def __getitem__(self, k: int | slice) -> Any:
        if isinstance(k, slice):
            return [self[j] for j in range(len(self))[k]]
        return self._items[k if k < 0 else self._room + k]

    def __setitem__(self, k: int, item: int) -> None:
        self._items[k if k < 0 else self._room + k] = item

    def append(self, item: int) -> None:
        self._items.append(item)

    def insert(self, k: int, item: int) -> None:
        """Put an item at the front, which is the only place that is offered."""
        assert k == 0
        if not self._room:  # doubling makes this rare
            self._room = len(self._items) + 1
            self._items[:0] = [0] * self._room
        self._room -= 1
        self._items[self._room] = item

    def pop(self, k: int = -1) -> int:
        """Take the last item, or with k = 0 the first."""
        assert k in (0, -1) and self
        if k == -1:
            return self._items.pop()
        self._room += 1
        return self._items[self._room - 1]


Part = list[int] | TwoEnded


def quick_at_front(parts: tuple[Part, Part], changes: int) -> tuple[Part, Part]:
    """The two parts of a row, in the kind of list that suits so many changes."""
    falling, rising = parts
    if changes < MANY_CHANGES or isinstance(falling, TwoEnded):
        return parts
    return TwoEnded(falling), TwoEnded(rising)
