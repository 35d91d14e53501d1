# Extracted from book/7-computing/work-sharing.md. Edit that, not this.
"""Cut the check of a shape into tasks, and run one task."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bstlib.chapters.computing.fastest_path import to_balanced, to_standard
from bstlib.chapters.introduction.listing import Order, ranked_orders
from bstlib.chapters.preliminaries.balanced import balance_conditions, filled_backwards
from bstlib.chapters.preliminaries.hooks import count_standard
from bstlib.chapters.preliminaries.shapes import StrictPartition
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.support.backend import numba_works, or_none

_NODES_PER_TASK = 8


class Task(NamedTuple):
    """Some subtrees of the listing of one shape."""

    shape: StrictPartition
    starts: tuple[Order, ...]
    compiled: bool


def plan(shape: StrictPartition, per_task: int) -> tuple[int, int]:
    """The depth to cut at for about `per_task` tableaux, and the number of tasks."""
    conditions, tasks = balance_conditions(shape), count_standard(shape) // per_task
    depth, nodes = 0, 1
    while nodes < _NODES_PER_TASK * tasks and depth < shape.size:
        depth += 1
        nodes = sum(1 for _ in ranked_orders(conditions[:depth]))
    return depth, -(-nodes // _NODES_PER_TASK)


def tasks_of(shape: StrictPartition, depth: int, compiled: bool) -> Iterator[Task]:
    """The tasks of a shape, always in the same order."""
    nodes = ranked_orders(balance_conditions(shape)[:depth])
    while starts := tuple(islice(nodes, _NODES_PER_TASK)):
        yield Task(shape, starts, compiled)


def _returns(balanced: ShiftedTableau) -> bool:
    """Whether a balanced tableau comes back from its standard partner."""
    try:
        return to_balanced(to_standard(balanced)) == balanced
    except ValueError:
        return False


def _run_compiled(task: Task) -> tuple[int, ShiftedTableau | None]:
    """Run a task with Numba: how many came back, and the first that did not."""
    from bstlib.chapters.computing.round_trips import compiled_census

    count, failure = compiled_census(task.shape, task.starts)
    return count, None if failure is None else filled_backwards(task.shape, failure)


def run_task(task: Task) -> tuple[int, ShiftedTableau | None]:
    """The number of tableaux that came back, and the first that did not."""
    # A worker may be on another machine, with another Numba or none.
    if (
        task.compiled
        and numba_works()
        and (found := or_none(lambda: _run_compiled(task)))
    ):
        return found
    count, conditions = 0, balance_conditions(task.shape)
    for start in task.starts:
        for order in ranked_orders(conditions, start):
            if not _returns(balanced := filled_backwards(task.shape, order)):
                return count, balanced
            count += 1
    return count, None
