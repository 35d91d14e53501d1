"""The report of `verify`, which is also the record that it resumes from."""

import json
import os
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

from bstlib.support.files import replacing

FORMAT = "bstlib-verify-1"


@dataclass
class Record:
    """How far one shape has come."""

    shape: tuple[int, ...]
    standard: int  # by the hook formula
    depth: int
    tasks: int
    balanced: int = 0  # listed by the tasks that are done
    done: int = 0  # all tasks before this one are done
    ahead: list[int] = field(default_factory=list)  # and so are these

    @property
    def complete(self) -> bool:
        return self.done == self.tasks

    def has(self, task: int) -> bool:
        return task < self.done or task in self.ahead

    def add(self, task: int, tableaux: int) -> None:
        self.balanced += tableaux
        self.ahead.append(task)
        while self.done in self.ahead:
            self.ahead.remove(self.done)
            self.done += 1


def _versions() -> dict[str, str]:
    versions = {"python": sys.version.split()[0]}
    for name in ("bstlib", "numba", "numpy"):
        if name in sys.modules:
            versions[name] = getattr(sys.modules[name], "__version__", "unknown")
    return versions


class Ledger:
    """The records of a run, saved to a file if there is one."""

    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        self.path = None if path is None else Path(path)
        self.records: dict[tuple[int, ...], Record] = {}
        self.counterexample: str | None = None
        self.checked_through = 0
        self._began = time.monotonic()
        if self.path and self.path.is_file() and self.path.stat().st_size:
            try:
                self._load(self.path.read_text(encoding="utf-8-sig"))
            except (ValueError, KeyError, TypeError, RecursionError):
                raise ValueError(
                    f"{self.path} is not a report of verify; choose another file"
                ) from None

    def _load(self, text: str) -> None:
        report = json.loads(text)
        if report["format"] != FORMAT:
            raise ValueError(report["format"])
        self.checked_through = int(report["checked_through"])
        self._began -= report["seconds"]
        for fields in report["shapes"]:
            record = Record(**fields | {"shape": tuple(fields["shape"])})
            counts = (record.standard, record.depth, record.tasks, record.balanced)
            if not all(
                type(n) is int and n >= 0 for n in (*counts, record.done, *record.ahead)
            ):
                raise ValueError(record)
            self.records[record.shape] = record

    def save(self) -> None:
        if self.path is None:
            return
        summary = {
            "format": FORMAT,
            "checked_through": self.checked_through,
            "tableaux": sum(record.balanced for record in self.records.values()),
            "counterexample": self.counterexample,
            "seconds": round(time.monotonic() - self._began, 1),
            "versions": _versions(),
        }
        # One shape a line keeps the file short and readable.
        head = json.dumps(summary, indent=1).removesuffix("\n}")
        lines = ",\n".join(f"  {json.dumps(vars(r))}" for r in self.records.values())
        with replacing(self.path) as file:
            file.write(f'{head},\n "shapes": [\n{lines}\n ]\n}}\n')
