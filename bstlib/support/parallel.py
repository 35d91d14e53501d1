"""Run a long stream of tasks on an executor, a few at a time."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent import futures
from contextlib import contextmanager, nullcontext
from itertools import islice
from typing import Any, TypeVar

from bstlib.support.inputs import natural
from bstlib.support.limits import MAX_WORKERS, within

Key = TypeVar("Key")
Task = TypeVar("Task")
Result = TypeVar("Result")


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _serve_the_parent() -> None:
    """In a worker: finish the task at Ctrl-C, but never outlive the parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def leave_with(parent: multiprocessing.process.BaseProcess) -> None:
        parent.join()
        os._exit(0)

    parent = multiprocessing.parent_process()
    threading.Thread(target=leave_with, args=(parent,), daemon=True).start()


class _InPlace(futures.Executor):
    """Does each task at once, so it works in a browser, which has no threads."""

    def submit(
        self, work: Callable[..., Result], /, *args: Any, **kwargs: Any
    ) -> futures.Future[Result]:
        done = futures.Future[Result]()
        done.set_result(work(*args, **kwargs))
        return done


def _local_executor(workers: int, threads: bool) -> futures.Executor:
    if workers == 1 or sys.platform == "emscripten":
        return _InPlace()
    if threads:
        return futures.ThreadPoolExecutor(workers)
    if sys.platform == "win32":
        workers = min(workers, 61)  # all that Windows can wait for
    return futures.ProcessPoolExecutor(workers, initializer=_serve_the_parent)


@contextmanager
def _deferred_interrupt() -> Iterator[threading.Event]:
    """Note a first Ctrl-C, and raise it on leaving. A second is raised at once."""
    interrupted = threading.Event()
    in_main_thread = threading.current_thread() is threading.main_thread()
    if (
        not in_main_thread
        or signal.getsignal(signal.SIGINT) != signal.default_int_handler
    ):
        yield interrupted
        return

    def note(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    signal.signal(signal.SIGINT, note)
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if interrupted.is_set():
        raise KeyboardInterrupt


def _submitted(
    pool: futures.Executor, function: Callable[[Task], Result], task: Task
) -> futures.Future[Result]:
    try:
        return pool.submit(function, task)
    except (ConnectionError, EOFError) as error:
        # Python 3.14 has a server start the workers, and an unguarded script kills it.
        raise futures.BrokenExecutor from error


def run_all(
    function: Callable[[Task], Result],
    tasks: Iterator[tuple[Key, Task]],
    enter: Callable[[Key, Result], bool],
    executor: futures.Executor | None,
    workers: int | None,
    *,
    threads: bool,
    useful: int = MAX_WORKERS,
) -> None:
    """Pass each task's key and result to `enter`, until it returns False.

    After that, or after Ctrl-C, tasks that have begun still finish and are entered.
    With no executor, at most `useful` workers start. They are threads if `threads`
    says that the function releases the GIL, and otherwise processes.
    """
    workers = _cores() if workers is None else natural(workers, "the number of workers")
    if workers == 0:
        raise ValueError("the number of workers must be at least 1")
    within(workers, MAX_WORKERS, "workers")
    workers = workers if executor else max(1, min(workers, useful))
    manager = nullcontext(executor) if executor else _local_executor(workers, threads)
    pending: dict[futures.Future[Result], Key] = {}
    going = True
    with manager as pool, _deferred_interrupt() as interrupted:
        try:
            while True:
                if going and not interrupted.is_set():
                    for key, task in islice(tasks, 3 * workers - len(pending)):
                        pending[_submitted(pool, function, task)] = key
                else:
                    pending = {f: key for f, key in pending.items() if not f.cancel()}
                if not pending:
                    return
                for future in futures.wait(pending, 0.5, futures.FIRST_COMPLETED).done:
                    going = enter(pending.pop(future), future.result()) and going
        except futures.BrokenExecutor as error:
            raise type(error)(
                "a worker died, and the run is unfinished; a report keeps its work. "
                'A script must start it under `if __name__ == "__main__":`'
            ) from error
        finally:
            for future in pending:
                future.cancel()
