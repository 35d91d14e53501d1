"""What a release offered still works, and what was stored with it still opens."""

import importlib.util
import json
import pickle
import pkgutil
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import bstlib
from bstlib import retired
from bstlib.cli import main
from releases import record
from releases.pinned import pinned, stored


def each(name):
    return pytest.mark.parametrize("file", stored(name), ids=lambda x: x.parent.name)


def test_old_calls_still_fit_the_signatures():
    for name, old in pinned("signatures"):
        value = pkgutil.resolve_name(name)
        if old is not None:
            new = record.parameters(value)
            by_place = [p for p in old if p[1] != "KEYWORD_ONLY"]
            assert new[: len(by_place)] == by_place, name
            assert all(p in new for p in old), name
            assert all(p in old or p[2] is not None for p in new), name
        module, _, last = name.rpartition(".")
        if module in ("bstlib", "bstlib.type_a"):
            assert last in sys.modules[module].__all__


def test_import_paths_give_the_objects_themselves():
    for path, names in pinned("imports"):
        module = importlib.import_module(path)
        for name in names.split():
            value = getattr(module, name)
            home = getattr(value, "__module__", "")
            if home.startswith("bstlib") and getattr(value, "__name__", "") == name:
                assert value is getattr(sys.modules[home], name), (path, name)


def test_modules_are_attributes_of_the_package():
    script = """
import bstlib
assert bstlib.retired.step_back and bstlib.text.read_word.read_word
assert bstlib.balanced.rank is bstlib.rank
assert bstlib.type_a.tableaux.is_balanced is bstlib.type_a.is_balanced
assert bstlib.notation.pictures.Picture is bstlib.Picture
assert bstlib.chapters.insertion.insertion.Bump is bstlib.Bump
assert not hasattr(bstlib, "no_such_module")
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_table_of_old_names_leads_somewhere():
    advice = "Mend its row in bstlib/retired.py"
    for path, heirs in retired.MODULES.items():
        for heir in heirs.split():
            found = importlib.util.find_spec(f"bstlib.{heir}")
            assert found, f"bstlib.{path} leads to {heir}, which is gone. {advice}"
    for path, homes in retired.NAMES.items():
        module = importlib.import_module(f"bstlib.{path}")
        for name in (x.partition("=")[0] for x in " ".join(homes.values()).split()):
            assert name not in vars(module), f"{path} has {name} again. {advice}"
            assert hasattr(module, name), f"{path}.{name} leads nowhere. {advice}"


def test_a_star_still_brings_the_old_names():
    for path, names in pinned("imports"):
        taken = {}
        exec(f"from {path} import *", taken)
        assert set(names.split()) <= taken.keys(), path


def test_a_rename_breaks_only_the_old_names_that_lead_to_it(tmp_path):
    package = shutil.copytree(Path(bstlib.__file__).parent, tmp_path / "bstlib")
    for file in [*package.glob("chapters/*/*.py"), *package.glob("figures/*/*.py")]:
        file.write_text(file.read_text("utf-8").replace("stepped", "walked"), "utf-8")
    script = """
import sys, bstlib
assert "bstlib.retired" not in sys.modules
from bstlib.chapters.insertion import insertion as old
assert old.walked and old.insert_letter((), 0) == ((0,),)
assert not hasattr(old, "row_step")  # the table still says "stepped"
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=tmp_path)


def test_only_public_names_and_imports_are_pinned_from_now_on(tmp_path):
    code = [
        "from bstlib.chapters.preliminaries.hooks import hook_sizes",
        "run_example('>>> 1', '1', module='bstlib.chapters.insertion.forced_rows')",
    ]
    cells = [{"cell_type": "code", "source": line} for line in code]
    (tmp_path / "page.ipynb").write_text(json.dumps({"cells": cells}))
    found = record.import_paths(tmp_path)
    hooks = found["bstlib.chapters.preliminaries.hooks"]
    assert hooks == "count_standard hook hook_sizes"
    assert found["bstlib.chapters.insertion.forced_rows"] == ""
    assert found["bstlib.chapters.insertion.kraskiewicz"] == "reading_word"


def test_helpers_that_old_notebooks_call():
    """The values are those of Example 4.1, and of the first picture of its page."""
    from bstlib.chapters.insertion import insertion as old
    from bstlib.chapters.insertion.bumps import rewritings
    from bstlib.chapters.insertion.kraskiewicz import row_step, what_happened
    from bstlib.chapters.insertion.reverse_insertion import step_back
    from bstlib.chapters.introduction.ordinary_tableaux import ordinary_hooks

    stages = (6, 3, 1, 4, 7, 2), (6, 3, 1, 4, 2, 7), (3, 6, 4, 1, 2, 7)
    assert rewritings((6, 3, 1, 4, 7), 2) == stages
    assert old.row_step((6, 3, 1, 4, 7), 2) == ((6, 4, 1, 2, 7), 3)
    row = old.split_row((6, 3, 1, 4, 7))
    assert old.insert_in_row(*row, 2) == (3, "2.1.1", "2.1.3")
    assert what_happened((6, 3, 1, 4, 7), 2) == (("2.1.1", "2.1.3"), [3, 1])
    assert old.join_row(row) == (6, 4, 1, 2, 7)
    assert row_step(old.split_row((6, 3, 1, 4, 7)), 2) == 3
    before, after = ((1, 0, 1, 2), (0,)), ((2, 0, 1, 2), (0, 1))
    assert old.insert_letter(before, 1) == after
    assert step_back(after, 2) == (before, 1)
    assert list(ordinary_hooks(((1, 2), (3,)))) == [
        (1, [2], [3]),
        (2, [], []),
        (3, [], []),
    ]


def test_old_helpers_still_count_peaks_from_0():
    """The word and its recording tableau are those of Example 5.13, unpadded."""
    from bstlib.chapters.beyond.marked_bijection import carried_over
    from bstlib.chapters.beyond.marked_tableaux import tableau_falls, word_falls
    from bstlib.chapters.insertion.peaks import peaks, tableau_peaks
    from bstlib.chapters.insertion.symmetric_functions import weight

    word, Q = (2, 0, 1, 0, 1, 2, 1, 0, 3), [[1, 2, 3, 5, 6, 9], [4, 7], [8]]
    assert peaks(word) == tableau_peaks(Q) == (2, 5)
    assert word_falls(word[:4]) == [True, False, True]
    assert tableau_falls([[1, 2, 3], [4]]) == [False, False, True]
    assert weight((0, 0, 1, 1), (1,)) == 4 and weight((0, 0, 0, 1), (1,)) == 0
    assert carried_over([-1, -1, 1], [True, False], [False, False]) == [-1, 1, 1]


def test_flags():
    for name, flags in pinned("flags"):
        assert set(flags) <= set(record.flags(main.commands[name]))


@pytest.mark.parametrize(
    ("command", "result"), pinned("commands"), ids=[c for c, _ in pinned("commands")]
)
def test_commands(command, result):
    assert record.run(command) == result


def test_a_seed_gives_the_same_sample(backend):
    for draw, drawn in pinned("samples"):
        assert record.sample(*json.loads(draw)) == drawn


def test_stored_tableaux():
    for text, rows in pinned("tableaux"):
        assert bstlib.parse_tableau(text) == bstlib.ShiftedTableau(rows)
        assert bstlib.to_json(rows) == text


@each("values.pickle")
def test_pickles(file):
    loaded = pickle.loads(file.read_bytes())
    assert len(loaded) >= 12
    for old, new in zip(loaded, record.values(), strict=False):
        assert type(old) is type(new) and repr(old) == repr(new)
        assert isinstance(old, Exception) or (old == new and hash(old) == hash(new))


@each("values.pickle")
def test_a_pickle_opens_before_bstlib_is_imported(file):
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer)[1].rows)"
    rows = subprocess.check_output(
        [sys.executable, "-c", script], input=file.read_bytes()
    )
    assert rows.strip() == b"((6, 3, 4, 1, 5, 9), (7, 8), (2,))"


@each("half-a-report.json")
def test_half_a_report_resumes(file, tmp_path):
    report = shutil.copy(file, tmp_path)
    before = json.loads(file.read_text())
    assert any(0 < shape["done"] < shape["tasks"] for shape in before["shapes"])
    seen = []
    result = bstlib.verify(16, report=report, progress=lambda n, _: seen.append(n))
    shapes = [shape for n in range(1, 17) for shape in bstlib.strict_partitions(n)]
    assert result.counterexample is None
    assert result.tableaux == sum(map(bstlib.count_standard, shapes))
    assert before["tableaux"] <= seen[0] < result.tableaux
