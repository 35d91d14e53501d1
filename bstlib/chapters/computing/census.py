# Extracted from book/7-computing/census.md. Edit that, not this.
"""Check Theorem 1.1 on every shape up to a size, in parallel and resumably."""

import os
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from bstlib.chapters.computing.work_sharing import Task, plan, run_task, tasks_of
from bstlib.chapters.preliminaries.hooks import count_standard
from bstlib.chapters.preliminaries.shapes import StrictPartition, shapes_up_to
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.support.backend import numba_works, use_compiled
from bstlib.support.files import exclusively
from bstlib.support.inputs import natural
from bstlib.support.ledger import Ledger, Record
from bstlib.support.limits import MAX_UNCOMPILED_TABLEAUX, MAX_VERIFIED_SIZE, within
from bstlib.text.writing import write_line

if TYPE_CHECKING:
    from concurrent.futures import Executor


def _tableaux_through(size: int) -> int:
    """How many tableaux the hook formula counts in all shapes of 1 to `size` cells."""
    return sum(count_standard(shape) for shape in shapes_up_to(size) if shape)


@dataclass(frozen=True)
class Verification:
    """What `verify` found. `counterexample` is None, or says what failed.

    It is true if every tableau of every shape came back. Of its `tableaux`, `resumed`
    were taken from the report of an earlier run, and were not checked again.

    >>> print(verify(6))
    Theorem 1.1 checked on all 13 shapes of 1 to 6 cells: 25 balanced tableaux.
    """

    max_size: int
    shapes: int
    tableaux: int
    counterexample: str | None
    resumed: int = 0

    def __bool__(self) -> bool:
        """The one test of success: as many came back as the hook formula counts."""
        expected = _tableaux_through(self.max_size)
        return self.tableaux == expected and self.counterexample is None

    def __str__(self) -> str:
        if self.counterexample is not None:
            return f"Counterexample: {self.counterexample}"
        if not self:
            expected = _tableaux_through(self.max_size)
            return f"Unfinished: {self.tableaux:,} of {expected:,} tableaux came back."
        summary = (
            f"Theorem 1.1 checked on all {self.shapes:,} shapes of 1 to "
            f"{self.max_size} cells: {self.tableaux:,} balanced tableaux."
        )
        if self.resumed:
            summary += (
                f" This run checked {self.tableaux - self.resumed:,} of them, and took "
                f"{self.resumed:,} from the report."
            )
        return summary


def _open_tasks(
    shapes: list[StrictPartition], ledger: Ledger, compiled: bool
) -> Iterator[tuple[tuple[Record, int], Task]]:
    """Each task that the ledger lacks, with its shape's record and its number."""
    for shape in shapes:
        if shape not in ledger.records:
            depth, tasks = plan(shape, 200_000 if compiled else 3_000)
            ledger.records[shape] = Record(shape, count_standard(shape), depth, tasks)
        record = ledger.records[shape]
        if not record.complete:
            for number, task in enumerate(tasks_of(shape, record.depth, compiled)):
                if not record.has(number):
                    yield (record, number), task


def _recomputed_fault(record: Record) -> str | None:
    """How a record differs from what its shape and its depth imply."""
    parts = record.shape
    if not 0 < sum(parts) <= MAX_VERIFIED_SIZE or list(parts) != sorted(
        {*parts} - {0}, reverse=True
    ):
        return "is not that of a shape that a run visits"
    shape = StrictPartition(parts)
    if record.standard != count_standard(shape):
        return "misquotes the hook formula"
    if record.depth > shape.size or record.tasks < 1:
        fits = False
    elif record.tasks > 5_000:  # too many to recount; `plan` cuts no finer than this
        fits = record.tasks <= record.standard // 100
    else:
        tasks = islice(tasks_of(shape, record.depth, False), record.tasks + 1)
        fits = sum(1 for _ in tasks) == record.tasks
    return None if fits else "has the wrong number of tasks"


def _opened(report: str | os.PathLike[str] | None) -> Ledger:
    """The ledger of a report, once its claims have been recomputed."""
    ledger = Ledger(report)
    ledger.audit(_recomputed_fault)
    size = min(ledger.checked_through, MAX_VERIFIED_SIZE + 1)
    if ledger.returned(shapes_up_to(size)) != _tableaux_through(size):
        ledger.refuse(f"it is not complete through {ledger.checked_through} cells")
    return ledger


def _miscount(record: Record) -> str | None:
    """How a finished shape's count differs from the hook formula, if it does."""
    if not record.complete or record.balanced == record.standard:
        return None
    return (
        f"the shape {record.shape} has {record.balanced:,} balanced tableaux, "
        f"and the hook formula gives {record.standard:,}"
    )


_WORTH_A_WORKER = 5_000  # tableaux; about a second in Python


def _run(
    shapes: list[StrictPartition],
    ledger: Ledger,
    executor: "Executor | None",
    workers: int | None,
    progress: Callable[[int, int], object] | None,
) -> None:
    """Do the open tasks, and enter their results."""
    from bstlib.support.parallel import run_all

    total, done = sum(map(count_standard, shapes)), ledger.returned(shapes)
    left = total - done
    begun = {shape for shape, record in ledger.records.items() if not record.complete}
    if compiled := use_compiled(200 * left):
        run_task(Task(StrictPartition([1]), ((),), True))  # to see that Numba works
        compiled = numba_works()
    if not compiled and executor is None:
        within(left, MAX_UNCOMPILED_TABLEAUX, "tableaux to verify without Numba")

    def enter(
        key: tuple[Record, int], result: tuple[int, ShiftedTableau | None]
    ) -> bool:
        nonlocal done
        (record, number), (count, failure) = key, result
        if failure is None:
            record.add(number, count)
            done += count
            fault = _miscount(record)
        else:
            fault = f"the balanced tableau {write_line(failure.rows)} does not return"
        if _miscount(record) and record.shape in begun:  # the earlier count is in doubt
            del ledger.records[record.shape]
            ledger.save()
            raise ValueError(
                f"the count of {record.shape} in {ledger.path} did not add up, and has "
                "been dropped; run again to check that shape afresh"
            )
        ledger.counterexample = ledger.counterexample or fault
        ledger.save()
        if progress:
            progress(done, total)
        return ledger.counterexample is None

    ledger.save()
    tasks, useful = _open_tasks(shapes, ledger, compiled), left // _WORTH_A_WORKER
    run_all(run_task, tasks, enter, executor, workers, threads=compiled, useful=useful)


def verify(
    max_size: int,
    *,
    report: str | os.PathLike[str] | None = None,
    executor: "Executor | None" = None,
    workers: int | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Verification:
    """Check Theorem 1.1 on every shape of 1 to `max_size` cells.

    `report` is a JSON file to write, and to resume from if it exists. Tasks run on
    `executor`, or else on this machine. `workers` is the number of cores to keep busy,
    by default as many as this machine has. `progress` is called with the number of
    tableaux done and the number in all.

    Without Numba, a run past 12 cells starts processes, so a script must call this
    under ``if __name__ == "__main__":``.

    >>> verify(12).tableaux
    4692
    """
    max_size = natural(max_size, "the size")
    within(max_size, MAX_VERIFIED_SIZE, "cells to verify")
    shapes = [shape for shape in shapes_up_to(max_size) if shape]
    with nullcontext() if report is None else exclusively(Path(report), Ledger):
        ledger = _opened(report)
        resumed = ledger.returned(shapes)
        if ledger.counterexample is None:
            _run(shapes, ledger, executor, workers, progress)
        tableaux, found = ledger.returned(shapes), ledger.counterexample
        if result := Verification(max_size, len(shapes), tableaux, found, resumed):
            ledger.checked_through = max(ledger.checked_through, max_size)
            ledger.save()
        elif found is None:
            raise RuntimeError(f"{result} Use a new report to start afresh")
    return result
