"""The report of `verify`, which is also the record that it resumes from."""

import json
import os
import reprlib
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NoReturn

from bstlib.support.files import replacing

FORMAT = "bstlib-verify-1"
Types = dict[str, Callable[[Any], bool]]


def _is_count(value: object) -> bool:
    return type(value) is int and value >= 0


def _are_counts(values: object) -> bool:
    return isinstance(values, list) and all(map(_is_count, values))


_REPORT: Types = {
    "format": lambda x: x == FORMAT,
    "checked_through": _is_count,
    "tableaux": _is_count,
    "counterexample": lambda x: x is None or (isinstance(x, str) and x.strip() != ""),
    "seconds": lambda x: type(x) in (int, float) and 0 <= x < 1e15,
    "versions": lambda x: isinstance(x, dict),
    "shapes": lambda x: isinstance(x, list),
}
_RECORD: Types = {
    **dict.fromkeys(["shape", "ahead"], _are_counts),
    **dict.fromkeys(["standard", "depth", "tasks", "balanced", "done"], _is_count),
}


def _check_types(fields: object, types: Types) -> None:
    for key, fits in types.items():
        if not isinstance(fields, dict) or key not in fields:
            raise ValueError(f'"{key}" is missing')
        if not fits(fields[key]):
            raise ValueError(f'"{key}" cannot be {reprlib.repr(fields[key])}')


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

    def fault(self, counterexample: bool) -> str | None:
        """What no run could have written, as far as the record alone can tell."""
        ahead = set(self.ahead)
        if (
            self.done > self.tasks
            or len(ahead) < len(self.ahead)
            or not all(self.done < task < self.tasks for task in ahead)
        ):
            return "lists tasks as done that cannot be"
        if self.balanced and not (self.done or ahead):
            return "counts tableaux but no task"
        wrong = (
            self.balanced != self.standard
            if self.complete
            else self.balanced > self.standard
        )
        if wrong and not counterexample:
            return (
                f"counts {self.balanced:,} tableaux where there are {self.standard:,}"
            )
        return None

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
        self.checked_through = self._claimed = 0
        self._began = time.monotonic()
        if self.path and self.path.is_file() and self.path.stat().st_size:
            try:
                self._load(json.loads(self.path.read_text(encoding="utf-8-sig")))
            except (ValueError, RecursionError) as error:
                problem = f"{self.path} is not a report of verify: {error}"
                raise ValueError(f"{problem}; choose another file") from None

    def _load(self, report: Any) -> None:
        _check_types(report, _REPORT)
        for fields in report["shapes"]:
            _check_types(fields, _RECORD)
            record = Record(**{key: fields[key] for key in _RECORD})
            record.shape = tuple(record.shape)
            if self.records.setdefault(record.shape, record) is not record:
                raise ValueError(f"it has two records of {record.shape}")
        self.checked_through = report["checked_through"]
        self.counterexample = report["counterexample"]
        self._claimed = report["tableaux"]
        self._began -= report["seconds"]

    def audit(self, fault: Callable[[Record], str | None]) -> None:
        """Refuse a report that disagrees with itself, or in which `fault` finds one."""
        failed = self.counterexample is not None
        for record in self.records.values():
            if problem := record.fault(failed) or fault(record):
                self.refuse(f"the record of {record.shape} {problem}")
        if self._claimed != self.returned(self.records):
            self.refuse("its records do not add up to its total")

    def returned(self, shapes: Iterable[tuple[int, ...]]) -> int:
        """How many tableaux of these shapes have gone there and back."""
        return sum(self.records[x].balanced for x in shapes if x in self.records)

    def refuse(self, problem: str) -> NoReturn:
        raise ValueError(
            f"{self.path} is inconsistent: {problem}; use a new file to start afresh"
        )

    def save(self) -> None:
        if self.path is None:
            return
        summary = {
            "format": FORMAT,
            "checked_through": self.checked_through,
            "tableaux": self.returned(self.records),
            "counterexample": self.counterexample,
            "seconds": round(time.monotonic() - self._began, 1),
            "versions": _versions(),
        }
        # One shape a line keeps the file short and readable.
        head = json.dumps(summary, indent=1).removesuffix("\n}")
        lines = ",\n".join(f"  {json.dumps(vars(r))}" for r in self.records.values())
        with replacing(self.path) as file:
            file.write(f'{head},\n "shapes": [\n{lines}\n ]\n}}\n')
