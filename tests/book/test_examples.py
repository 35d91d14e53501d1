"""Every example of the book and the README is run."""

import inspect
import re
import subprocess
import sys
from operator import attrgetter

import pytest

import bstlib
from book._ext.notebooks import ROOT
from book._ext.pages.api import PUBLIC_NAMES
from book._ext.statements import statements
from rules import PAGES, for_each, require


def test_pytest_collects_every_prompt_of_the_book_and_the_readme():
    command = [
        sys.executable,
        "-m",
        "pytest",
        "--collect-only",
        "-q",
        "book",
        "README.md",
    ]
    listing = subprocess.check_output(command, cwd=ROOT, text=True)
    collected = set(re.findall(r"(?m)^(\S+\.md)::.*?line:(\d+)", listing))
    prompts = set()
    for path in [*(page.path for page in PAGES), ROOT / "README.md"]:
        text = path.read_text(encoding="utf-8")
        # A docstring's example is collected from the extracted module instead.
        text = re.sub(
            r"(?ms)^```\{code-cell\}.*?^```$", lambda m: "\n" * m[0].count("\n"), text
        )
        lines = enumerate(text.splitlines(), 1)
        name = path.relative_to(ROOT).as_posix()
        prompts |= {
            (name, str(k)) for k, line in lines if line.lstrip().startswith(">>> ")
        }
    missed = ", ".join(map(":".join, sorted(prompts ^ collected)))
    advice = "Put it in a doctest block, or in the README in a python block"
    require(prompts and not missed, missed, "pytest does not run this prompt", advice)


@for_each(PAGES)
def test_an_example_has_a_prompt(page):
    for s in statements(page):
        has_one = s.kind != "Example" or ">>> " in s.sequel
        require(has_one, page, f"{s.name} runs nothing", "Give its doctest a prompt")


@pytest.mark.parametrize("name", sorted(PUBLIC_NAMES))
def test_every_public_name_has_an_example(name):
    value = attrgetter(name)(bstlib)
    require(
        ">>> " in (inspect.getdoc(value) or ""),
        value.__module__,
        f"{name} is public, but its docstring has no example",
        "Add one in its page, with a value from the paper or another source",
    )
