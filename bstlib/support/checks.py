"""Finite checks: written once in a notebook, run there and again by the tests."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import dataclass

Cases = Callable[[int], Iterable[dict[str, object] | tuple[object, ...]]]
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉", "_")


def in_words(scope: str) -> str:
    """A range with B_4 set as B₄."""
    return re.sub(r"_\d+", lambda match: match[0].translate(_LOWERED), scope)


def compare(**named: object) -> dict[str, object]:
    """One comparison: the parts of a case, then the values found by two routes."""
    return named


def shown(value: object, other: object = None) -> str:
    """A value in words. Of a long collection, a member that the other one lacks."""
    if rows := getattr(value, "rows", None):
        return " / ".join(" ".join(map(str, row)) for row in rows)
    if len(text := str(value)) < 80 or not isinstance(value, list | Set | Mapping):
        return text
    ours, theirs = (
        Counter(map(shown, x.items() if isinstance(x, Mapping) else x))
        for x in (value, other if isinstance(other, Iterable) else ())
    )
    return " including ".join([f"{len(value):,} items", *[*ours - theirs][:1]])


class Disagreement(AssertionError):
    """Two routes gave different values on a case."""

    def __init__(self, claim: str, named: dict[str, object]) -> None:
        *parts, (one, left), (other, right) = named.items()
        self.named = named
        where = ", ".join(f"{name} = {shown(part)}" for name, part in parts)
        self.headline = f"{claim} fails on {where}"
        self.routes = {
            one.replace("_", " "): shown(left, right),
            other.replace("_", " "): shown(right, left),
        }
        found = (f"{value} {route}" for route, value in self.routes.items())
        super().__init__(f"{self.headline}: {', but '.join(found)}.")

    def _render_traceback_(self) -> list[str]:
        return [f"✗ {self}"]  # which IPython shows in place of a traceback


@dataclass(frozen=True)
class Check:
    """A claim, and a function that yields what `compare` gives for each case.

    The function's docstring says what is compared with what.
    """

    claim: str
    scope: str
    tests: int
    iff: bool
    cases: Cases

    def run(self, bound: int) -> str:
        """Compare the two routes on every case up to a bound, and report."""
        total = holding = 0
        for named in self.cases(bound):
            if isinstance(named, tuple):  # as in the notebooks of 1.0 and 1.1
                named = compare(case=named[0], one_way=named[1], the_other=named[2])
            *_, left, right = named.values()
            if left != right:
                raise Disagreement(self.claim, named)
            total += 1
            holding += left is True
        if not total or (self.iff and holding in (0, total)):
            raise AssertionError(f"{self.claim}: the range is too small to test it")
        return f"✓ {self.claim}: checked on {in_words(self.scope.format(bound))}."


def check(
    claim: str, scope: str, *, book: int, tests: int, iff: bool = False
) -> Callable[[Cases], Check]:
    """Run the decorated check up to `book` now; the tests run it up to `tests`.

    With `iff`, the routes are truth values, and both values must occur.
    """

    def run_now(cases: Cases) -> Check:
        result = Check(claim, scope, tests, iff, cases)
        print(result.run(book))
        return result

    return run_now
