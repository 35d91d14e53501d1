"""No edit of a report makes `verify` claim what it did not check, crash or stall."""

import json
from functools import reduce
from operator import getitem

import pytest
from click.testing import CliRunner

import bstlib as b
from book._ext.notebooks import BOOK, ROOT
from bstlib.chapters.computing import census
from bstlib.cli import main

MISSING = object()
VALUES = [MISSING, None, True, False, 0, 1, 2, -1, 7, 10**30, 1.0, 2.5, -0.5, 1e300]
VALUES += [float("nan"), float("inf"), "", " ", "1", "x", [], [0], [1], [[]], [None]]
VALUES += [["1"], [1, 1], [10**30], {}, {"1": 1}]
THROUGH_7 = 52  # the sum of OEIS A061343


@pytest.fixture(scope="module")
def half_a_report(tmp_path_factory):
    """Complete through 5 cells, with the shape (4,2) planned and not begun."""
    b.verify(5, report=(path := tmp_path_factory.mktemp("report") / "r.json"))
    report = json.loads(path.read_text())
    record = {"shape": [4, 2], "standard": 5, "depth": 0, "tasks": 1}
    report["shapes"].append(record | {"balanced": 0, "done": 0, "ahead": []})
    return json.dumps(report)


SUMMARY = "format checked_through tableaux counterexample seconds versions shapes"
RECORD = "shape standard depth tasks balanced done ahead"
PLACES = [(key,) for key in SUMMARY.split()] + [("shapes", 0), ("shapes", -1)]
PLACES += [("shapes", k, key) for k in (-2, -1) for key in RECORD.split()]


@pytest.mark.parametrize("place", PLACES, ids=str)
def test_every_edit_of_a_field(place, half_a_report, tmp_path, monkeypatch):
    """It is refused and kept, or every tableau not in the true report is checked."""

    def counted(task):
        checked.append((result := run_task(task))[0])
        return result

    run_task, path = census.run_task, tmp_path / "r.json"
    monkeypatch.setattr(census, "run_task", counted)
    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    for value in VALUES:
        report, checked = json.loads(half_a_report), []
        holder = reduce(getitem, place[:-1], report)
        holder[place[-1]] = value
        if value is MISSING:
            del holder[place[-1]]
        path.write_text(text := json.dumps(report))
        try:
            result = b.verify(7, report=path)
        except ValueError as error:
            assert str(error).startswith(f"{path} is ") and path.read_text() == text
            continue
        if place == ("counterexample",) and value is not None:
            assert not result and str(result) == f"Counterexample: {value}"
            assert value in ("1", "x")
        else:
            before = json.loads(half_a_report)["tableaux"]
            assert result and before + sum(checked) == THROUGH_7, value
            assert b.verify(7, report=path).resumed == THROUGH_7


def test_a_blank_counterexample_proves_nothing(tmp_path):
    b.verify(11, report=(path := tmp_path / "r.json"))
    path.write_text(path.read_text().replace("null", '""'))
    result = CliRunner().invoke(main, ["verify", "--max-size=28", f"--report={path}"])
    assert (result.exit_code, result.stdout) == (2, "")
    assert "\"counterexample\" cannot be ''" in result.stderr


def test_success_needs_the_whole_total():
    assert b.Verification(7, 18, THROUGH_7, None)
    assert not b.Verification(7, 18, THROUGH_7, "")
    short = b.Verification(7, 18, 25, None)
    assert not short and str(short) == "Unfinished: 25 of 52 tableaux came back."


def test_a_deep_cut_is_refused_without_being_listed(tmp_path, monkeypatch):
    report = json.loads((BOOK / "_static/verify-report.json").read_text())
    record = max(report["shapes"], key=lambda record: record["standard"])
    tasks = record["standard"] // 8
    report["shapes"] = [record | {"depth": 22, "tasks": tasks, "done": tasks}]
    (path := tmp_path / "r.json").write_text(json.dumps(report))
    monkeypatch.delattr(census, "tasks_of")
    with pytest.raises(ValueError, match="wrong number of tasks"):
        b.verify(3, report=path)


@pytest.mark.parametrize(
    ("record", "summary", "message"),
    [
        ({"done": 2, "balanced": 0}, {}, "tasks as done that cannot be"),
        ({"done": 0}, {}, "tableaux but no task"),
        ({"balanced": 4}, {"tableaux": 24}, "counts 4 tableaux where there are 5"),
        ({"balanced": 4, "standard": 4}, {"tableaux": 24}, "misquotes the hook"),
        ({"tasks": 2, "done": 2}, {}, "wrong number of tasks"),
        ({"depth": 99}, {}, "wrong number of tasks"),
        ({"ahead": [0]}, {}, "tasks as done that cannot be"),
        ({"shape": [3, 3]}, {}, "not that of a shape"),
        ({}, {"tableaux": 26}, "do not add up"),
        ({}, {"checked_through": 7}, "not complete through 7"),
    ],
)
def test_an_inconsistent_report_is_refused_and_kept(record, summary, message, tmp_path):
    path = tmp_path / "r.json"
    b.verify(6, report=path)
    report = json.loads(path.read_text()) | summary
    next(r for r in report["shapes"] if r["shape"] == [4, 2]).update(record)
    path.write_text(text := json.dumps(report))
    with pytest.raises(ValueError, match=f"inconsistent.*{message}"):
        b.verify(6, report=path)
    assert path.read_text() == text


def test_a_wrong_partial_count_is_no_counterexample(tmp_path):
    report = json.loads((ROOT / "tests/releases/1.0.0/half-a-report.json").read_text())
    next(r for r in report["shapes"] if 0 < r["done"] < r["tasks"])["balanced"] -= 1
    report["tableaux"] -= 1
    (path := tmp_path / "r.json").write_text(json.dumps(report))
    with pytest.raises(ValueError, match="run again"):
        b.verify(16, report=path)
    assert b.verify(16, report=path)
