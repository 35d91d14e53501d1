"""Say which reading was taken, where a text has two. Only the command listens."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str], None] | None] = ContextVar("notes", default=None)


def note(line: int, reading: str) -> None:
    if tell := listener.get():
        tell(f"line {line}: {reading}")
