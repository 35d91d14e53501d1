"""Make SymPy polynomials without listing their terms.

SymPy stores a polynomial as the list of its coefficients in x1, highest power first,
each of which is such a list for x2, and so on. Equal lists may be one object, so a
polynomial with a million terms can be made of a few thousand lists.
"""

from collections import defaultdict
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from bstlib.support.inputs import integer
from bstlib.support.limits import MAX_TERMS, MAX_VARIABLES, Budget, LimitError, within

if TYPE_CHECKING:
    import sympy

Exponents = tuple[int, ...]


class Nested(NamedTuple):
    """A polynomial in SymPy's layout, and its number of terms."""

    lists: Any
    terms: int


def checked_variables(variables: int) -> int:
    count = integer(variables, "the number of variables")
    if count < 1:
        raise ValueError("a polynomial needs at least one variable")
    within(count, MAX_VARIABLES, "variables")
    return count


def within_terms(found: int) -> None:
    """Refuse a polynomial as soon as a part of it is too long."""
    if found > MAX_TERMS:
        shown = min(found, 10**15)
        raise LimitError(
            f"too many terms: at least {shown:,}; the limit is {MAX_TERMS:,}. "
            "Ask for fewer variables"
        )


def list_cost(top: int) -> int:
    """The steps that are charged for a list of the coefficients up to a power."""
    return top // 8


class Builder:
    """Assembles one polynomial, from its last variable to its first."""

    def __init__(self, variables: int, steps: Budget) -> None:
        import sympy

        self.variables, self.steps, self.integer = variables, steps, sympy.ZZ.dtype
        self.zeros: list[Any] = [self.integer(0), []]  # by the number of variables
        while len(self.zeros) <= variables:
            self.zeros.append([self.zeros[-1]])

    def constant(self, number: int) -> Nested:
        return Nested(self.integer(number), int(number != 0))

    def by_powers(self, parts: Mapping[int, Nested], variables: int) -> Nested:
        """A polynomial, from the coefficient of each power of its first variable."""
        top = max((k for k, part in parts.items() if part.terms), default=-1)
        within_terms(terms := sum(part.terms for part in parts.values()))
        self.steps.spend(list_cost(max(top, 0)))
        lists = [self.zeros[variables - 1]] * (top + 1)
        for k, part in parts.items():
            if part.terms:
                lists[top - k] = part.lists
        return Nested(lists or self.zeros[variables], terms)

    def symmetric(self, decreasing: Mapping[Exponents, int]) -> "sympy.Poly":
        """The symmetric polynomial with these terms. Exponents of 0 are left out."""
        # What follows x1, ..., xk depends only on their exponents, not on their order.
        after = {powers: self.constant(c) for powers, c in decreasing.items()}
        for k in range(self.variables, 0, -1):
            parts: defaultdict[Exponents, dict[int, Nested]] = defaultdict(dict)
            for powers, rest in after.items():
                if len(powers) < k:
                    parts[powers][0] = rest
                for power, i in {x: i for i, x in enumerate(powers)}.items():
                    parts[powers[:i] + powers[i + 1 :]][power] = rest
            left = self.variables - k + 1
            after = {powers: self.by_powers(x, left) for powers, x in parts.items()}
        return self.finished(after.get((), Nested(self.zeros[-1], 0)))

    def finished(self, whole: Nested) -> "sympy.Poly":
        import sympy

        dense = sympy.polys.polyclasses.DMP(whole.lists, sympy.ZZ, self.variables - 1)
        names = (sympy.Symbol(f"x{k + 1}") for k in range(self.variables))
        return sympy.Poly.new(dense, *names)
