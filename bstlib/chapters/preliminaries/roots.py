# Extracted from book/2-preliminaries/roots.md. Edit that, not this.
"""The roots of type B, and their reflections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import mul
from typing import TYPE_CHECKING

from bstlib.drawing.pictures import pretty_as_str
from bstlib.support.inputs import integer, natural
from bstlib.support.limits import MAX_CHAIN_CELLS, within

if TYPE_CHECKING:
    import sympy


@dataclass(frozen=True, slots=True, init=False, order=True)
class Root:
    """The vector `e_i - e_j`, where `e_0 = 0` and `e_(-j) = -e_j`.

    The pair is stored with the larger index first, so a root is positive if i > 0.
    Roots sort by that pair, which is the order of `positive_roots`.

    >>> print(Root(3, 2), Root(3, -1), Root(3, 0), Root(3, -3), -Root(3, 2))
    e3-e2 e3+e1 e3 2e3 -e3+e2
    >>> Root(1, -3) == Root(3, -1)
    True
    """

    i: int
    j: int

    def __init__(self, i: int, j: int) -> None:
        if type(i) is not int or type(j) is not int:
            i, j = integer(i, "a root's first index"), integer(j, "its second index")
        if i == j:
            raise ValueError(f"Root({i}, {j}) would be zero, which is not a root")
        if abs(i) < abs(j):
            i, j = -j, -i
        object.__setattr__(self, "i", i)
        object.__setattr__(self, "j", j)

    def __neg__(self) -> "Root":
        return Root(-self.i, -self.j)

    def __repr__(self) -> str:
        return f"Root({self.i}, {self.j})"

    def __str__(self) -> str:
        return self._spelled("e{}")

    _repr_pretty_ = pretty_as_str

    def _repr_latex_(self) -> str:
        return f"${self._spelled('e_{{{}}}')}$"

    def _spelled(self, e: str) -> str:
        """The root as text, given a template for the name of a unit vector."""
        sign, first = "-" * (self.i < 0), e.format(abs(self.i))
        if self.j in (0, -self.i):
            return f"{sign}{'2' if self.j else ''}{first}"
        return f"{sign}{first}{'-' if self.j > 0 else '+'}{e.format(abs(self.j))}"


def coordinate(root: Root, m: int) -> int:
    """The coefficient of e_m in a root."""

    def in_e(k: int) -> int:
        return (k == m) - (k == -m)

    return in_e(root.i) - in_e(root.j)


def vector(root: Root, n: int) -> tuple[int, ...]:
    """The coordinates of a root in n dimensions."""
    return tuple(coordinate(root, m) for m in range(1, n + 1))


def positive_roots(n: int) -> Iterator[Root]:
    """The n² positive roots in n dimensions.

    >>> print(*positive_roots(2))
    e1 e2+e1 e2 e2-e1
    """
    n = natural(n, "n")
    return (Root(p, q) for p in range(1, n + 1) for q in range(1 - p, p))


def simple_root(a: int) -> Root:
    """The root whose reflection is the letter a: e_(a+1) - e_a, where e_0 = 0."""
    return Root(a + 1, a)


def reflected(v: Sequence[int], root: Root) -> tuple[int, ...]:
    """The image of a vector in the mirror of a root."""
    alpha = vector(root, len(v))
    times = 2 * sum(map(mul, v, alpha)) // sum(map(mul, alpha, alpha))
    return tuple(x - times * y for x, y in zip(v, alpha, strict=True))


def checked_root(root: Root) -> Root:
    """The argument, if it is a root."""
    if not isinstance(root, Root):
        raise TypeError(f"expected a Root, not the {type(root).__name__} {root!r}")
    return root


def root_expression(root: Root) -> "sympy.Expr":
    """The root as a SymPy expression in the symbols e1, e2, ....

    >>> root_expression(Root(3, 1)) + root_expression(Root(1, -2))
    e2 + e3
    """
    import sympy

    indices = {abs(checked_root(root).i), abs(root.j)}
    return sympy.Add(*(coordinate(root, m) * sympy.Symbol(f"e{m}") for m in indices))


def reflection_matrix(root: Root, n: int) -> "sympy.Matrix":
    """The reflection of n-space in the hyperplane normal to a root.

    >>> reflection_matrix(Root(2, 1), 2).tolist()
    [[0, 1], [1, 0]]
    """
    import sympy

    n = natural(n, "the rank n")
    within(n * n, MAX_CHAIN_CELLS, "matrix entries")
    if abs(checked_root(root).i) > n:
        raise ValueError(f"{root} is not a vector in {n} dimensions")
    matrix = sympy.eye(n)
    for m in {abs(root.i), abs(root.j)} - {0}:  # the other axes lie in the mirror
        matrix[:, m - 1] = reflected(vector(Root(m, 0), n), root)
    return matrix
