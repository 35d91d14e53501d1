"""A dictionary that is a value: immutable, hashable, ordered and picklable."""

from collections.abc import Iterator, Mapping
from functools import total_ordering
from typing import NoReturn, Self, TypeVar

K = TypeVar("K")
V = TypeVar("V")


@total_ordering
class FrozenMapping(Mapping[K, V]):
    """Subclasses validate a dictionary, and must be able to take it back."""

    __slots__ = ("_items",)
    _items: dict[K, V]

    def __init__(self, items: dict[K, V]) -> None:
        object.__setattr__(self, "_items", items)

    @classmethod
    def _trusted(cls, items: dict[K, V]) -> Self:
        """A value from items that are known to be valid, and in order."""
        value = object.__new__(cls)
        FrozenMapping.__init__(value, items)
        return value

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    __delattr__ = __setattr__

    def __getitem__(self, key: K) -> V:
        return self._items[key]

    def __iter__(self) -> Iterator[K]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self._items.items()))

    def __lt__(self, other: Self) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return list(self.items()) < list(other.items())

    def __reduce__(self) -> tuple[type[Self], tuple[dict[K, V]]]:
        return type(self), (dict(self._items),)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._items})"
