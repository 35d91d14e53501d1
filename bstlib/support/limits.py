"""The sizes past which bstlib refuses work."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

MAX_CELLS = 10_000_000  # of a tableau; also the longest word and the largest letter
MAX_CHAIN_CELLS = 1_000_000  # of a padded tableau; also the most roots in one set
MAX_COUNTED_CELLS = 100_000  # the count then has about 200,000 digits
MAX_DRAWN_CELLS = 50_000
MAX_MOVING_MARKS = 15_000  # in all the states of a figure, which a page must hold
MAX_LISTED_CELLS = 2_500  # listing holds one partial object for each cell
MAX_ORDINARY_CELLS = 10_000  # type A is there to be read, not for scale
MAX_SLID_CELLS = 10_000  # each entry may cross the whole of a long row
MAX_SEARCH_STEPS = 5_000_000
MAX_VARIABLES = 100
MAX_TERMS = 10_000_000  # of a polynomial
MAX_PLOTTED_POINTS = 20_000_000
MAX_VERIFIED_SIZE = 28
MAX_UNCOMPILED_TABLEAUX = 200_000_000  # for verify; hours of one core
MAX_WORKERS = 10_000

MAX_CHARACTERS = 200_000_000
MAX_SIGNS = 40_000_000
MAX_DIGITS = 100
MAX_NESTING = 20
MAX_ROWS = 100_000


class LimitError(ValueError):
    """The input is valid, but larger than bstlib accepts.

    >>> try:
    ...     count_standard([10**9])
    ... except LimitError as error:
    ...     print(error)
    too many cells to count: 1,000,000,000; the limit is 100,000
    """


def within(amount: int, limit: int, what: str) -> None:
    """Refuse an amount above its limit."""
    if amount > limit:
        shown = f"{amount:,}" if amount < 10**24 else "over 10^24"
        raise LimitError(f"too many {what}: {shown}; the limit is {limit:,}")


class Budget:
    """A count of steps, for a search whose cost cannot be told in advance."""

    def __init__(
        self, task: str, steps: int = MAX_SEARCH_STEPS, advice: str = ""
    ) -> None:
        self.task, self.advice = task, advice
        self.steps = self.left = steps

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise LimitError(
                f"{self.task} needs more than the limit of {self.steps:,} steps; to "
                f"allow more, pass max_steps={10 * max(self.steps, 1):_}{self.advice}"
            )

    def foresee(self, steps: int) -> None:
        """Refuse now, if so many steps are sure to be spent and are not left."""
        if steps > self.left:
            self.spend(steps)

    def for_each(self, items: Iterable[T]) -> Iterator[T]:
        """The items of a lazy search, with the whole budget anew for each."""
        for item in items:
            self.left = self.steps
            yield item
