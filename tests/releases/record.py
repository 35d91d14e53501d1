"""Record what the installed bstlib and its built book offer, as a release's fixtures.

Only what differs from the earlier releases is stored. At a release, after `make book`:

    PYTHONPATH=tests .venv/bin/python -m releases.record
"""

import ast
import contextlib
import inspect
import json
import pickle
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from click.testing import CliRunner

import bstlib
from bstlib.cli import main
from releases.pinned import pinned, stored

B, T = "'6 3 4 1 5 9 / 7 8 / 2'", "'1 2 3 5 6 9 / 4 7 / 8'"
WITHOUT_SIGNATURE = bstlib.LimitError, bstlib.AmbiguityWarning  # built-in constructors
FORMATTED = [
    "list 3,1",
    "sample Z(3,2) --seed 1",
    f"to-standard {B}",
    f"to-balanced {T}",
    "to-standard '2 3 / 1' --steps",
    "insert 0101210",
    "draw '2 3 4 / 1'",
]
COMMANDS = [
    *(f"{c} --format {f}" for c in FORMATTED for f in ("text", "json", "latex", "svg")),
    "count 6,2,1",
    "count Z(4,0) --format json",
    "list 4,2 --kind standard",
    "sample 9,6,2 --kind standard --count 3 --seed 7",
    f"check {B}",
    f"check {B} --kind standard",
    "check '1 2 3 / 4' --format json",
    f"to-standard {B} --steps --r 2",
    f"to-balanced {T} --steps --r 2 --format json",
    f"to-standard {T}",
    "insert 010121012342312 --only Q",
    "expand -3,2,-1",
    "expand 4 3 2 1 --format json",
    "expand 3,2,1 --format latex",
    f"draw {B} --hook 1,-1 --highlight 1,-2",
    f"draw {B} --hook 1,-1 --format latex",
    "verify --max-size 6 --workers 1 --report run.json",
    "verify --max-size 6 --format json",
]
SAMPLERS = ["random_standard", "random_balanced", "random_word"]
SHAPES = [[], [1], [6, 2, 1], [7, 5, 3, 1], [70, 3]]


def values():
    """One of each kind of public value. New kinds go at the end."""
    chain = bstlib.chain_from_balanced([[6, 3, 4, 1, 5, 9], [7, 8], [2]], r=2)
    step = list(bstlib.insertion_steps([0, 1, 0]))[-1]
    return [
        bstlib.StrictPartition([6, 2, 1]),
        chain.balanced,
        bstlib.SignedPermutation([3, -4, 2, -1]),
        bstlib.Root(3, -1),
        chain,
        step,
        step.path[0],
        bstlib.verify(4),
        bstlib.draw_wiring([0, 1]),
        bstlib.LimitError("too many"),
        bstlib.to_standard,
        bstlib.type_a.is_balanced,
        bstlib.MarkedTableau([[-1, 1, -2], [-2]]),
        bstlib.word_to_labelling([2, 1, 0, 3, 1]),
        bstlib.type_a.word_to_labelling([3, 2, 3, 1, 4, 3]),
        w := bstlib.random_signed_permutation(6, seed=1),  # these two pin their seeds
        bstlib.random_reduced_word(w, seed=1),
    ]


def parameters(function):
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
        for p in inspect.signature(function).parameters.values()
    ]


def signatures():
    """Public functions, classes and members. What cannot be called has no list."""
    found = {}
    for module in (bstlib, bstlib.type_a):
        for name in module.__all__:
            found[f"{module.__name__}.{name}"] = value = getattr(module, name)
            if inspect.isclass(value):
                for member in vars(value):
                    if not member.startswith("_"):
                        found[f"bstlib.{name}.{member}"] = getattr(value, member)
    return {
        name: parameters(x) if callable(x) and x not in WITHOUT_SIGNATURE else None
        for name, x in found.items()
    }


def imported_in(notebook):
    """Each module of ours that a downloaded notebook needs, with names from it."""
    cells = json.loads(notebook.read_text("utf-8"))["cells"]
    code = "\n".join("".join(x["source"]) for x in cells if x["cell_type"] == "code")
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("bstlib."):
            yield node.module, [alias.name for alias in node.names]
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "run_example":
            yield from ((keyword.value.value, []) for keyword in node.keywords)


def import_paths(html):
    """By module: the public names, as pickles spell them, and what notebooks import."""
    found = defaultdict(set)
    for package in bstlib, bstlib.type_a:
        for value in (getattr(package, name) for name in package.__all__):
            if not inspect.ismodule(value):
                found[value.__module__].add(value.__name__)
    for notebook in html.rglob("*.ipynb"):
        for module, names in imported_in(notebook):
            found[module].update(names)
    return {module: " ".join(sorted(found[module])) for module in sorted(found)}


def run(command):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        result = CliRunner().invoke(main, shlex.split(command))
    return [result.exit_code, result.stdout]


def flags(command):
    return sorted(flag for p in command.params for flag in p.opts if flag[0] == "-")


def sample(sampler, shape, seed):
    return json.loads(json.dumps(list(getattr(bstlib, sampler)(shape, seed))))


def addresses(html):
    """Each page with its statement and API anchors, and each notebook."""
    anchor = r'id="((?:[a-z]+-\d-(?:\d+|[a-z]))|bstlib\.[\w.]+)"'
    files = [*html.rglob("*.html"), *html.rglob("*.ipynb")]
    return {
        name: sorted(set(re.findall(anchor, path.read_text("utf-8"))))
        for path in sorted(files)
        if not (name := path.relative_to(html).as_posix()).startswith("_")
    }


HALF_A_RUN = """
import json, os, pathlib, sys, bstlib

def stop_inside_a_shape(*_):
    shapes = json.loads(pathlib.Path(sys.argv[1]).read_text())["shapes"]
    if any(0 < shape["done"] < shape["tasks"] for shape in shapes):
        os._exit(0)

os.environ["BSTLIB_BACKEND"] = "python"  # which cuts smaller tasks
from concurrent.futures import ThreadPoolExecutor
pool = ThreadPoolExecutor(1)
bstlib.verify(16, report=sys.argv[1], executor=pool, progress=stop_inside_a_shape)
"""


def news(name, table):
    """The entries that no earlier release pins. Of a set of names, the new names."""
    earlier = pinned(name)
    for key, value in json.loads(json.dumps(table)).items():
        old = [x for k, x in earlier if k == key]
        if not old:
            yield key, value
        elif name == "imports":
            if new := set(value.split()) - set(" ".join(old).split()):
                yield key, " ".join(sorted(new))
        elif name in ("addresses", "flags"):
            if new := set(value).difference(*old):
                yield key, sorted(new)
        elif value not in old:
            yield key, value


def half_a_report():
    with tempfile.TemporaryDirectory() as elsewhere:
        report = Path(elsewhere, "report.json")
        subprocess.run(
            [sys.executable, "-c", HALF_A_RUN, report], cwd=elsewhere, check=True
        )
        return report.read_bytes()


def layout(report):
    """A report without its timings and its versions of software."""
    return re.sub(rb'"seconds": [\d.e-]+|(?s:"versions": \{.*?\})', b"", report)


def record(folder, html):
    def write(name, table):
        if lines := [
            f" {json.dumps(k)}: {json.dumps(x)}" for k, x in news(name, table)
        ]:
            (folder / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")

    folder.mkdir()
    write("signatures", signatures())
    write("imports", import_paths(html))
    write("flags", {name: flags(command) for name, command in main.commands.items()})
    write("commands", {command: run(command) for command in COMMANDS})
    draws = [[f, shape, seed] for f in SAMPLERS for shape in SHAPES for seed in (0, 1)]
    write("samples", {json.dumps(draw): sample(*draw) for draw in draws})
    tableaux = [[], [[12]], [[2, 1, 0, 2], [1, 0], [0]], values()[1]]
    write("tableaux", {bstlib.to_json(t): list(t) for t in tableaux})
    write("addresses", addresses(html))
    for name, content, essence in [
        ("values.pickle", pickle.dumps(values()), bytes),
        ("half-a-report.json", half_a_report(), layout),
    ]:
        if essence(content) not in (essence(x.read_bytes()) for x in stored(name)):
            (folder / name).write_bytes(content)


if __name__ == "__main__":
    record(Path(__file__).resolve().with_name(bstlib.__version__), Path("_build/html"))
