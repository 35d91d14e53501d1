"""`verify` counts rightly, stops on a counterexample, and resumes."""

import json
import multiprocessing
import os
import re
import shutil
import signal
import subprocess
import sys
import threading
from concurrent import futures
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psutil
import pytest
from click.testing import CliRunner
from filelock import FileLock

import bstlib as b
from book._ext.notebooks import BOOK
from bstlib.chapters.computing import census, round_trips, work_sharing
from bstlib.cli import main

THROUGH_12 = 4692  # the sum of OEIS A061343


class Recording(ThreadPoolExecutor):
    """Notes the tasks that really ran."""

    def __init__(self, threads=2):
        super().__init__(threads)
        self.ran = []

    def submit(self, function, task):
        return super().submit(lambda: self.ran.append(task) or function(task))


def test_the_report(backend, tmp_path):
    seen = []
    result = b.verify(
        12, report=tmp_path / "r.json", progress=lambda *p: seen.append(p)
    )
    assert result == b.Verification(12, 69, THROUGH_12, None)
    assert seen == sorted(seen) and seen[-1] == (THROUGH_12, THROUGH_12)
    report = json.loads((tmp_path / "r.json").read_text())
    assert (report["checked_through"], report["tableaux"]) == (12, THROUGH_12)
    assert report["versions"]["bstlib"] == b.__version__


def test_the_dask_script_as_the_book_prints_it(tmp_path):
    page = (BOOK / "7-computing/census.md").read_text("utf-8")
    script = tmp_path / "cluster.py"
    script.write_text(re.search(r"(?ms)^```python\n(.*?)^```", page)[1])
    output = subprocess.check_output([sys.executable, script], cwd=tmp_path, text=True)
    assert "all 109 shapes of 1 to 14 cells" in output  # OEIS A000009


@pytest.mark.parametrize(
    "method", sorted({*multiprocessing.get_all_start_methods()} - {"fork"})
)
def test_a_small_run_needs_no_guard(method, tmp_path):
    script = tmp_path / "unguarded.py"
    script.write_text(
        "import multiprocessing, bstlib\n"
        f"multiprocessing.set_start_method({method!r})\n"
        "print(bstlib.verify(6).tableaux)"
    )
    assert subprocess.check_output([sys.executable, script], text=True) == "25\n"


@pytest.mark.parametrize(
    "method", sorted({*multiprocessing.get_all_start_methods()} - {"fork"})
)
def test_a_large_run_without_a_guard_gets_advice(method, tmp_path, monkeypatch):
    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    script = tmp_path / "unguarded.py"
    script.write_text(
        "import multiprocessing, bstlib\n"
        f"multiprocessing.set_start_method({method!r}, force=True)\n"
        "bstlib.verify(14, workers=2)"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True)
    assert done.returncode and "A script must start it under" in done.stderr


def test_a_pool_that_cannot_start_a_worker_gets_the_same_advice():
    class Reset(futures.Executor):
        def submit(self, *_):
            raise ConnectionResetError  # as Python 3.14's pool does

    with pytest.raises(futures.BrokenExecutor, match="A script must start it under"):
        b.verify(5, executor=Reset())


@pytest.fixture
def ctrl_c():
    """Python ignores Ctrl-C when a shell starts it in the background."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("ctrl_c")
def test_resuming_neither_redoes_nor_loses_work(tmp_path, monkeypatch):
    monkeypatch.setattr(census, "plan", lambda shape, _: work_sharing.plan(shape, 30))
    report = tmp_path / "r.json"

    def interrupt(done, total):
        if total // 2 < done and not stopped:
            stopped.append(signal.raise_signal(signal.SIGINT))

    stopped = []
    with Recording() as first, pytest.raises(KeyboardInterrupt):
        b.verify(12, report=report, executor=first, progress=interrupt)
    assert THROUGH_12 // 2 < json.loads(report.read_text())["tableaux"] < THROUGH_12
    with Recording() as second:
        assert b.verify(12, report=report, executor=second).tableaux == THROUGH_12
    tasks = [task[:2] for task in first.ran + second.ran]
    assert len(tasks) == len(set(tasks))


# A shell starts a background job with Ctrl-C ignored, and its children inherit that.
COMMAND = """
import signal, bstlib.cli
signal.signal(signal.SIGINT, signal.default_int_handler)
bstlib.cli.main()
"""


@contextmanager
def running(folder, workers):
    """The command, in Python processes, once it has reported some progress."""
    words = ["verify", "--max-size", "14", "--workers", str(workers)]
    with subprocess.Popen(
        [sys.executable, "-c", COMMAND, *words],
        cwd=folder,
        stderr=subprocess.PIPE,
        text=True,
        env=os.environ | {"BSTLIB_BACKEND": "python"},
    ) as process:
        assert "%" in process.stderr.readline()
        try:
            yield process
        finally:
            process.kill()


def finishes(folder):
    report = folder / "verify-report.json"
    result = b.verify(14, report=report)
    shapes = [shape for n in range(1, 15) for shape in b.strict_partitions(n)]
    assert 0 < result.resumed < result.tableaux == sum(map(b.count_standard, shapes))


@pytest.mark.skipif(os.name != "posix", reason="Ctrl-C cannot be sent to one process")
def test_the_command_resumes_after_ctrl_c(tmp_path):
    with running(tmp_path, 2) as process:
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.stderr.read() and process.wait() == 130
    finishes(tmp_path)


def test_a_killed_run_takes_its_workers_along_and_frees_its_report(tmp_path):
    with running(tmp_path, 2) as process:
        workers = psutil.Process(process.pid).children(recursive=True)
        with pytest.raises(ValueError, match="in use by another run"):
            b.verify(3, report=tmp_path / "verify-report.json")
        process.kill()
        assert len(workers) >= 2
        process.stderr.read()  # ends only when every worker has closed it
    finishes(tmp_path)


def test_a_killed_worker_is_no_counterexample(tmp_path):
    with running(tmp_path, 2) as process:
        psutil.Process(process.pid).children(recursive=True)[-1].kill()
        assert "a worker died" in process.stderr.read() and process.wait() == 3
    finishes(tmp_path)


def test_a_run_says_what_it_took_from_the_report(tmp_path):
    b.verify(6, report=tmp_path / "r.json")
    result = b.verify(7, report=tmp_path / "r.json")
    assert str(result).endswith("checked 27 of them, and took 25 from the report.")
    assert set(os.listdir(tmp_path)) - {".r.json.lock"} == {"r.json"}


def test_the_lock_file_is_left_to_the_library(tmp_path, monkeypatch):
    """Whoever has opened it by then would hold a lock that the next run cannot see."""
    release, present = FileLock.release, []

    def noting(lock, **options):
        present.extend([os.path.exists(lock.lock_file)] * lock.is_locked)
        release(lock, **options)

    monkeypatch.setattr(FileLock, "release", noting)
    b.verify(3, report=tmp_path / "r.json")
    assert present == [True]


@pytest.mark.skipif(os.name != "posix", reason="these devices are POSIX's")
@pytest.mark.parametrize("device", ["/dev/null", "/dev/stdout"])
def test_a_report_may_go_to_a_device_or_a_pipe(device):
    words = ["-m", "bstlib", "verify", "--max-size", "6", "--report", device]
    output = subprocess.check_output([sys.executable, *words], text=True)
    assert output.endswith("25 balanced tableaux.\n")
    assert ('"checked_through": 6' in output) == (device == "/dev/stdout")


@pytest.mark.parametrize(("size", "processes"), [(6, 0), (12, 0), (13, 2)])
def test_a_small_run_starts_few_workers_or_none(size, processes, monkeypatch):
    def count(*_):
        seen.add((len(multiprocessing.active_children()), threading.active_count()))

    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    seen, threads = set(), threading.active_count()
    assert b.verify(size, workers=40, progress=count)
    assert max(seen)[0] == processes and (processes or seen == {(0, threads)})


def test_a_counterexample_is_false_and_is_kept(monkeypatch, tmp_path):
    with monkeypatch.context() as broken:
        broken.setenv("BSTLIB_BACKEND", "python")
        broken.setattr(work_sharing, "to_balanced", lambda t: t)
        found = b.verify(5, report=tmp_path / "r.json")
    again = b.verify(5, report=tmp_path / "r.json")
    assert not found and not again and again.counterexample == found.counterexample
    assert b.verify(5)


def test_a_wrong_map_is_a_counterexample(monkeypatch):
    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    monkeypatch.setattr(work_sharing, "to_balanced", lambda t: t)
    with Recording(threads=1) as executor:
        result = b.verify(12, executor=executor, workers=1)
    culprit = re.fullmatch(
        "the balanced tableau (.*) does not return", result.counterexample
    )
    tableau = b.parse_tableau(culprit[1])
    assert b.is_balanced(tableau) and b.to_standard(tableau) != tableau
    assert len(executor.ran) < result.shapes


def test_the_kernel_notices_a_wrong_rank(monkeypatch, tmp_path):
    def all_largest(shape):
        return [(others, 1) for others, _ in work_sharing.balance_conditions(shape)]

    monkeypatch.setenv("BSTLIB_BACKEND", "numba")
    monkeypatch.setattr(round_trips, "balance_conditions", all_largest)
    report = str(tmp_path / "r.json")
    result = CliRunner().invoke(main, ["verify", "--max-size", "2", "--report", report])
    assert result.exit_code == 1 and "tableau 2 1 does not return" in result.stdout


def test_a_wrong_count_is_a_counterexample(monkeypatch):
    monkeypatch.setattr(census, "count_standard", lambda shape: 1)
    assert "(3, 1) has 2 balanced tableaux" in b.verify(4).counterexample


def test_python_alone_refuses_a_run_of_days(monkeypatch):
    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    with pytest.raises(b.LimitError, match="without Numba"):
        b.verify(22)


def test_no_task_dominates_a_large_shape():
    shape = b.StrictPartition([8, 5, 3, 2, 1])
    depth, _ = work_sharing.plan(shape, 10_000)
    sizes = [
        work_sharing.run_task(task)[0]
        for task in work_sharing.tasks_of(shape, depth, True)
    ]
    assert sum(sizes) == b.count_standard(shape) > 10 * max(sizes)


def test_the_report_in_the_book_is_complete_and_still_opens(tmp_path):
    report = shutil.copy(BOOK / "_static/verify-report.json", tmp_path)
    with Recording() as executor:
        through_20 = b.verify(20, report=report, executor=executor)
        through_22 = b.verify(22, report=report, executor=executor)
    assert not executor.ran
    assert through_20.tableaux == 45_851_783 and through_22.counterexample is None
