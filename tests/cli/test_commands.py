"""The command line, as a user's shell runs it."""

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

import bstlib as b
from book._ext.notebooks import BOOK
from bstlib.cli import main

B, T = "6 3 4 1 5 9 / 7 8 / 2", "1 2 3 5 6 9 / 4 7 / 8"
DOCS = (BOOK / "reference/command-line.md").read_text("utf-8")
EXAMPLES = re.findall(r"(?m)^\$ (bstlib (?:.*\\\n)*.*)\n((?:(?!\$|```).*\n)*)", DOCS)


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(
        "PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    )


def shell(command):
    if os.name != "posix":
        pytest.skip("the examples are written for a POSIX shell")
    words = ["bash", "-o", "pipefail", "-c", command]
    return subprocess.run(words, capture_output=True, text=True, timeout=120)


def run(*arguments, input=None):
    return CliRunner().invoke(main, arguments, input, catch_exceptions=False)


@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=[c for c, _ in EXAMPLES])
def test_documented_examples(command, output):
    done = shell(command)
    assert (done.returncode, done.stdout) == (0, output), done.stderr


@pytest.mark.parametrize("name", main.commands)
def test_each_help_has_an_example_that_works(name):
    example = re.search(rf"Example:\n +bstlib ({name} .*)", run(name, "--help").stdout)
    result = run(*shlex.split(example[1]))
    assert result.exit_code == 0 and result.stdout
    assert f"`{name}" in DOCS


def test_inline_path_and_standard_input_agree():
    Path("b.csv").write_bytes(
        B.replace(" / ", "\r\n").replace(" ", ";").encode("utf-16")
    )
    results = [run("to-standard", B), run("to-standard", "b.csv")]
    results.append(run("to-standard", "-", input=Path("b.csv").read_bytes()))
    assert {b.parse_tableau(r.stdout) for r in results} == {b.parse_tableau(T)}


@pytest.mark.parametrize("format", ["text", "json", "latex"])
@pytest.mark.parametrize("shape", ["4,2", "3", "[]"])
def test_streams_pipe_into_each_other(shape, format):
    sampled = run(
        "sample", shape, "--count", "4", "--seed", "1", "--format", format
    ).stdout
    mapped = run("to-standard", "-", "--format", format, input=sampled).stdout
    assert run("to-balanced", "-", "--format", format, input=mapped).stdout == sampled


@pytest.mark.parametrize("format", ["text", "json", "latex"])
@pytest.mark.parametrize("shape", [(3, 1), (2,), (1,)])
def test_marked_streams_pipe_into_each_other(shape, format):
    tableaux = list(b.marked_tableaux(shape, 2))
    stored = "".join(f"{b.to_json(T)}\n" for T in tableaux)
    mapped = run("to-balanced", "-", "--format", format, input=stored).stdout
    verdicts = run("check", "-", "--kind", "balanced", input=mapped).stdout
    assert verdicts.count(": marked balanced\n") == len(tableaux)
    assert run("to-standard", "-", "--format", "json", input=mapped).stdout == stored


@pytest.mark.parametrize(
    "words",
    [
        ["1 2' / 3"],
        ["[[1, -2], [3]]"],
        ["[[\n  1,\n  -2\n], [3]]"],
        ["1 2p / 3"],
        ["1 1.5 / 3", "--marked"],
    ],
)
def test_a_marked_tableau_is_drawn(words):
    T = b.MarkedTableau([[1, -2], [3]])
    assert run("draw", *words, "--format", "svg").stdout == f"{b.to_svg(T)}\n"
    starred = run("draw", *words, "--highlight", "2,0").stdout
    assert starred == f"{b.to_text(T, highlight=[(2, 0)])}\n"


@pytest.mark.parametrize("command", ["check", "to-balanced"])
def test_repeats_without_a_prime_need_the_flag(command):
    plain, marked = run(command, "1 1 2 / 2"), run(command, "1 1 2 / 2", "--marked")
    assert plain.exit_code and "say --marked" in plain.stderr
    assert (marked.exit_code, marked.stderr) == (0, "")


@pytest.mark.parametrize("name", ["x.pdf", "x.PNG"])
def test_a_picture_file_never_quietly_holds_text(name):
    refused = run("draw", B, "-o", name)
    assert refused.exit_code == 2 and ".svg" in refused.stderr and not os.listdir()
    forced = run("draw", B, "-o", name, "--format", "text")
    assert forced.exit_code == 0 and "will hold text" in forced.stderr


def test_insert_pipes_both_tableaux():
    drawn = run("draw", "-", input=run("insert", "010").stdout)
    assert drawn.stdout == "1 0 / 0\n1 2 / 3\n"


def test_steps_give_the_whole_chain():
    chain = json.loads(
        run("to-balanced", T, "--steps", "--r", "2", "--format", "json").stdout
    )
    assert "".join(map(str, chain["word"])) == "201012103412312"  # Example 5.13
    assert chain["reflection_order"][:2] == ["e3-e2", "e1"]
    assert list(chain)[0::6] == ["standard", "balanced"]
    assert (
        "$e_{3}-e_{2}$" in run("to-standard", B, "--steps", "--format", "latex").stdout
    )


@pytest.mark.parametrize(
    "arguments",
    [
        ("list", "4,2"),
        ("insert", "010"),
        ("to-standard", B, "--steps"),
        ("draw", B, "--hook", "1,-1"),
    ],
)
def test_svg_output_is_one_document(arguments):
    assert run(*arguments, "-o", "out.svg").exit_code == 0
    assert ElementTree.parse("out.svg").getroot().tag.endswith("svg")


def test_check_says_which_cell_fails():
    result = run("check", "1 3 / 2", "--kind", "standard")
    assert result.exit_code == 1 and "cell (2, 0) holds 2" in result.stdout


def test_list_streams_and_survives_head():
    done = shell("python -m bstlib list 'Z(9,0)' | head -n 2")
    assert (done.returncode, done.stdout.count("\n"), done.stderr) == (0, 2, "")


def test_a_closed_pipe_is_no_failure():
    command = [sys.executable, "-m", "bstlib", "list", "Z(9,0)"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as p:
        p.stdout.readline()
        p.stdout.close()
        assert (p.stderr.read(), p.wait(60)) == (b"", 0)


@pytest.mark.parametrize(
    ("arguments", "reading"),
    [
        (["expand", "(3,1,2)"], "not for a cycle"),
        (["count", "4210"], "took 4210 for one row"),
        (["insert", "2,0;1,0"], "took ';' for a gap"),
        (["insert", "10"], "for two letters"),
        (["draw", ",a,b\n0,1,2\n1,4,"], "numbers of the rows"),
        (["draw", "# 3\n[[1, 2]]\n[[2, 1]]"], "line 1: took '# 3' for a comment"),
        (["draw", ",a,b\n0,1,2\n1,3,"], None),
        (["draw", "Table 1\n1 2\n  3"], None),
        (["draw", "1 2 3\n4 5"], None),
        (["expand", "[3,1,2]"], None),
        (["count", "4200"], "took 4200 for one row"),
        (["count", "1000"], None),
        (["draw", "1 2 3\n  4 5"], None),
        (["draw", B], None),
        (["draw", "1 1 / 2"], None),
    ],
)
def test_a_second_reading_is_mentioned(arguments, reading):
    result = run(*arguments)
    assert result.exit_code == 0 and result.stdout
    assert reading in result.stderr if reading else result.stderr == ""


def test_a_longer_search_can_be_allowed():
    refused = run("expand", "5,4,3,2,1", "--max-steps", "10")
    assert refused.exit_code == 2 and "pass --max-steps 100" in refused.stderr
    assert run("expand", "5,4,3,2,1", "--max-steps", "10_000").exit_code == 0


def test_an_error_names_the_users_file_and_not_its_draft():
    name = "x" * 250  # legal, but too long with the draft's additions
    result = run("count", "3", "-o", name)
    assert result.exit_code == 2 and f" {name}: " in result.stderr


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a full device")
@pytest.mark.parametrize(
    "command",
    [
        "bstlib verify --max-size 3 --report /dev/full",
        "bstlib verify --max-size 3 -o /dev/full",
        "bstlib count 3 > /dev/full",
    ],
)
def test_a_full_disk_is_not_bad_input(command):
    done = shell(command)
    assert done.returncode == 3 and done.stderr.count("No space left") == 1


def test_a_full_memory_is_not_bad_input(monkeypatch):
    def count(shape):
        raise MemoryError

    monkeypatch.setattr(b, "count_standard", count)
    result = run("count", "3")
    assert result.exit_code == 3 and "out of memory" in result.stderr


def test_another_file_is_not_taken_for_a_report():
    Path("kept.txt").write_text("precious")
    result = run("verify", "--max-size", "3", "--report", "kept.txt")
    assert result.exit_code == 2 and "is not a report" in result.stderr
    assert os.listdir() == ["kept.txt"] and Path("kept.txt").read_text() == "precious"


def test_the_report_and_the_output_need_two_files():
    result = run("verify", "--max-size", "3", "--report", "r.json", "-o", "./r.json")
    assert result.exit_code == 2 and "both the report and" in result.stderr
    assert not os.listdir()


def test_a_shape_can_come_from_a_pipe_that_is_read_only_once():
    assert shell("bstlib count <(echo 5,3,1)").stdout == "42\n"  # OEIS A039622


def test_counts_print_in_full():
    digits = shell("bstlib count 'Z(70,0)'").stdout.strip()
    count = b.count_standard(b.trapezoid(70, 0))
    assert len(digits) > 4300 and 10 ** (len(digits) - 1) <= count < 10 ** len(digits)
    assert int(digits[-2000:]) == count % 10**2000


@pytest.mark.parametrize(
    "words", [["-2,-1"], ["-2 -1"], ["-2", "-1"], [r"-2\overline{1}"]]
)
def test_a_permutation_may_start_with_a_minus_sign(words):
    assert run("expand", *words, "--format", "latex").stdout == "Q_{(2,1)}\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["to-standard", T], "not a balanced tableau: cell"),
        (["to-standard", f"{B}\n{T}"], "tableau 2: not a balanced"),
        (["to-standard", B, "--steps", "--r", "0"], "r = 0 is too small"),
        (["to-balanced", "missing.csv"], "missing.csv: No such file"),
        (["to-balanced", "."], "Permission" if os.name == "nt" else "Is a directory"),
        (["draw", ""], "found no tableau"),
        (["draw", "1 2.5 / 3"], "of 0 or more; if it stands for a prime, say --marked"),
        (["draw", "1' x / 3"], "'x' is not a whole number with or without a prime"),
        (["to-balanced", "1' 2", "--steps"], "has no marked tableaux"),
        (["to-balanced", "1' 1'"], "not a semistandard tableau"),
        (["draw", B, "--hook", "9,9"], "outside the shape"),
        (["draw", B, "--hook", "x"], "is not a cell"),
        (["count", "2,2"], "not a strict partition"),
        (["count", "1000000000"], "the limit is 100,000"),
        (["list", "Z(9,0)", "--format", "svg"], "too many cells to draw"),
        (["insert", "00"], "not a reduced word"),
        (["expand", "1,1"], "not a signed permutation"),
        (["verify", "--max-size", "3", "--report", "kept.txt"], "both the report"),
    ],
)
def test_bad_input_gives_one_message_and_keeps_the_output_file(arguments, message):
    Path("kept.txt").write_text("precious")
    result = run(*arguments, "--output", "kept.txt")
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr and result.stderr.count("\n") == 1
    assert os.listdir() == ["kept.txt"] and Path("kept.txt").read_text() == "precious"
