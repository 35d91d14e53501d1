"""Record each liberty that a reader takes, and decide which of them must be told.

No reader warns by itself. It calls `take`, and `doubts` decides at the end.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import Enum, auto
from typing import NamedTuple, TypeVar

from bstlib.text.notes import warn_caller

T = TypeVar("T")

_MOST_OF_ONE_RISK = 5  # so that a long text cannot bury its reader in warnings


class Risk(Enum):
    """What a liberty may have cost."""

    NONE = auto()  # nothing: it set aside no data, as with the title "Table 2"
    GUESS = auto()  # it is usually right, and the result shows when it is not
    DATA = auto()  # it set aside what could be data, or passed over a valid reading


class Liberty(NamedTuple):
    """One departure from the text as it stands."""

    line: int
    reading: str  # what was taken for what
    risk: Risk

    def __str__(self) -> str:
        return f"line {self.line}: took {self.reading}"


_record: ContextVar[list[Liberty]] = ContextVar("liberties")


def take(line: int, reading: str, risk: Risk) -> None:
    """Record that the reading in progress took something for something else."""
    record, liberty = _record.get([]), Liberty(line, reading, risk)
    alike = [x for x in record if x.risk is risk]
    if len(alike) < _MOST_OF_ONE_RISK and liberty not in alike:
        record.append(liberty)


@contextmanager
def recorded() -> Iterator[list[Liberty]]:
    """Gather the liberties of one reading, which may yet be given up."""
    outer = _record.set([])
    try:
        yield _record.get()
    finally:
        _record.reset(outer)


def doubts(liberties: list[Liberty], oddity: Callable[[], str]) -> list[str]:
    """What must be said about a reading. It is silent only if this list is empty.

    `oddity` says what in the result suggests a wrong guess, if anything does.
    """
    said = [str(x) for x in liberties if x.risk is Risk.DATA]
    guesses = [x for x in liberties if x.risk is Risk.GUESS]
    if guesses and (odd := oddity()):
        said += [f"{guess}; {odd}" for guess in guesses]
    return said


def read_openly(read: Callable[[], T], oddity: Callable[[T], str] = lambda _: "") -> T:
    """The result of `read`, with a warning for each doubt about it."""
    with recorded() as liberties:
        value = read()
    for doubt in doubts(liberties, lambda: oddity(value)):
        warn_caller(doubt)
    return value
