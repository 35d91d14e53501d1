# Extracted from book/2-preliminaries/permutations.md. Edit that, not this.
"""Signed permutations, their lengths and their inversion sets."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations, product
from operator import mul
from typing import Any, overload

from bstlib.chapters.preliminaries.roots import Root
from bstlib.drawing.pictures import pretty_as_str
from bstlib.support.inputs import Integers, in_role, integer, integers, natural
from bstlib.support.limits import MAX_CELLS, MAX_CHAIN_CELLS, MAX_LISTED_CELLS, within
from bstlib.support.sage import is_sage
from bstlib.text.notes import warn_caller
from bstlib.text.writing import abridged, barred


def long_list(values: Sequence[int]) -> tuple[int, ...]:
    """The values w(-n), ..., w(n) of a signed permutation, with 0 in the middle."""
    return (*(-x for x in reversed(values)), 0, *values)


def apply_letter(values: list[int], a: int) -> None:
    """Multiply one-line notation on the right by s_a, in place."""
    if a == 0:
        values[0] = -values[0]
    else:
        values[a - 1], values[a] = values[a], values[a - 1]


def _checked_one_line(one_line: Integers) -> tuple[int, ...]:
    """The argument as a tuple, if it is a signed permutation in one-line notation."""
    in_role(one_line, "signed permutation")
    if is_sage(one_line, "SignedPermutation"):
        warn_caller(
            f"took SageMath's {one_line} for one-line notation in the paper's "
            "convention, where it is another element. permutation_from_sage(w) "
            "converts it, and list(w) keeps the values without this warning"
        )
    values = integers(one_line, "the signed permutation", "value")
    n, seen = len(values), dict[int, int]()
    if set(map(abs, values)) == set(range(1, n + 1)):
        return values
    for k, value in enumerate(values, 1):
        if not 1 <= abs(value) <= n:
            reason = f"position {k} holds {value}; up to sign, the values are 1 to {n}"
            break
        if (first := seen.setdefault(abs(value), k)) != k:
            reason = f"up to sign, positions {first} and {k} both hold {abs(value)}"
            break
    raise ValueError(f"not a signed permutation: {reason}")


def _pairs_out_of_order(values: tuple[int, ...]) -> int:
    """The number of pairs of values in which the larger stands first."""
    half = len(values) // 2
    if half == 0:
        return 0
    left, right = values[:half], values[half:]
    ordered = sorted(left)
    across = sum(half - bisect_left(ordered, x) for x in right)
    return _pairs_out_of_order(left) + across + _pairs_out_of_order(right)


@dataclass(frozen=True, slots=True, init=False, order=True)
class SignedPermutation:
    """An element of the Weyl group of type B, given in one-line notation.

    Iterating gives w(1), ..., w(n). The product ``w * v`` applies v first, and
    a smaller group fixes the values that it lacks. ``w ** k`` is a power, and
    ``w(root)`` the image of a root. Elements sort by their one-line notation, so
    ``<`` is not the weak order, which is `weak_le`.

    >>> w = SignedPermutation([3, -4, 2, -1])
    >>> w(2), w(-3), tuple(w * w.inverse())
    (-4, -2, (1, 2, 3, 4))
    >>> print(w ** -1, "and", w(Root(2, 1)), "and", SignedPermutation([-1]) * w)
    -4 3 1 -2 and -e4-e3 and 3 -4 2 1
    >>> v = SignedPermutation([1, -3, 4, 2])
    >>> v.length(), v.descents()
    (5, (1, 3))
    """

    _values: tuple[int, ...]
    _role = "signed permutation"

    def __init__(self, one_line: Integers) -> None:
        object.__setattr__(self, "_values", _checked_one_line(one_line))

    def __iter__(self) -> Iterator[int]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        import numpy

        return numpy.array(self._values, dtype or int)

    @overload
    def __call__(self, i: int) -> int: ...
    @overload
    def __call__(self, i: Root) -> Root: ...
    def __call__(self, i: int | Root) -> int | Root:
        if isinstance(i, Root):
            return Root(self(i.i), i.j and self(i.j))
        i = integer(i, "the argument of a signed permutation")
        if not 1 <= abs(i) <= len(self):
            raise ValueError(f"w({i}) is not defined: w is in B_{len(self)}")
        return self._values[i - 1] if i > 0 else -self._values[-i - 1]

    def __mul__(self, other: Integers) -> "SignedPermutation":
        v = SignedPermutation(other)
        values = (*v, *range(len(v) + 1, len(self) + 1))
        return SignedPermutation(
            [self(x) if abs(x) <= len(self) else x for x in values]
        )

    def __pow__(self, exponent: int) -> "SignedPermutation":
        k, image = integer(exponent, "the exponent"), dict[int, int]()
        for start in range(1, len(self) + 1):
            if start not in image:
                cycle = [start]
                while (x := self(cycle[-1])) != start:
                    cycle.append(x)
                shift = k % len(cycle)
                for x, y in zip(cycle, cycle[shift:] + cycle[:shift], strict=True):
                    image[x], image[-x] = y, -y
        return SignedPermutation([image[x] for x in range(1, len(self) + 1)])

    def descents(self) -> tuple[int, ...]:
        """The letters a with w(a) > w(a + 1), where w(0) = 0. They end its words."""
        return tuple(a for a in range(len(self)) if is_descent(self._values, a))

    def inverse(self) -> "SignedPermutation":
        """The inverse in the group."""
        places = {abs(x): k if x > 0 else -k for k, x in enumerate(self, 1)}
        return SignedPermutation([places[x] for x in range(1, len(self) + 1)])

    def length(self) -> int:
        """The Coxeter length: the number of letters in a reduced word."""
        return _pairs_out_of_order(self._values) + sum(-x for x in self if x < 0)

    def __repr__(self) -> str:
        return f"SignedPermutation({list(self)})"

    def __str__(self) -> str:
        return abridged(self._values)

    _repr_pretty_ = pretty_as_str

    def _repr_latex_(self) -> str:
        return f"${barred(self._values) or '()'}$"


def signed_permutations(n: int) -> Iterator[SignedPermutation]:
    """All the signed permutations of rank n, listed lazily.

    >>> sum(1 for _ in signed_permutations(3))
    48
    """
    n = natural(n, "the rank n")
    within(n, MAX_LISTED_CELLS, "values to list signed permutations")
    return (
        SignedPermutation(map(mul, signs, values))
        for values in permutations(range(1, n + 1))
        for signs in product((1, -1), repeat=n)
    )


def longest_element(n: int) -> SignedPermutation:
    """The signed permutation that negates everything. Its length is n².

    >>> print(longest_element(3))
    -1 -2 -3
    """
    n = natural(n, "the rank n")
    within(n, MAX_CELLS, "values")
    return SignedPermutation(range(-1, -n - 1, -1))


def inversions(w: Integers) -> frozenset[Root]:
    """The positive roots `e_p - e_q` for which p stands to the left of q.

    >>> print(*sorted(map(str, inversions([1, -3, 4, 2]))))
    e3 e3+e1 e3-e1 e3-e2 e4-e2
    """
    w = SignedPermutation(w)
    within(w.length(), MAX_CHAIN_CELLS, "inversions to list")
    left: list[int] = []  # the values that stand to the left of q, sorted
    found = []
    for q in long_list(tuple(w)):
        # Of a pair and its mirror image, just one has p > |q|.
        found += [Root(p, q) for p in left[bisect_right(left, abs(q)) :]]
        insort(left, q)
    return frozenset(found)


def is_descent(values: Sequence[int], a: int) -> bool:
    """Whether the letter a shortens a signed permutation: w(a) > w(a + 1), w(0) = 0."""
    return (values[a - 1] if a else 0) > values[a]
