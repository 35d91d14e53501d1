"""Show the progress of long work on standard error."""

import sys
from typing import Self


class Progress:
    """One line that updates on a terminal; in a log, a line for each tenth."""

    def __init__(self) -> None:
        self.live, self.shown = sys.stderr.isatty(), 0

    def __call__(self, done: int, total: int) -> None:
        step = (1000 if self.live else 10) * done // total
        if step > self.shown:
            self.shown = step
            line = f"{done / total:6.1%}  {done:,} of {total:,} tableaux"
            print(line, end="\r" if self.live else "\n", file=sys.stderr, flush=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self.live and self.shown:
            print(file=sys.stderr)
