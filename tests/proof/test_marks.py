"""Lean itself knows each name that the book marks, and on which axioms it rests."""

import re
import subprocess

from book._ext.lean_source import LEAN, lean_files
from book._ext.notebooks import pages
from book._ext.statements import statements

STANDARD_AXIOMS = {"propext", "Classical.choice", "Quot.sound"}


def test_every_marked_name_exists_and_rests_on_the_standard_axioms():
    marked = [x for p in pages() for s in statements(p) for x in s.option("lean")]
    assert "main_theorem" in marked
    modules = [path.relative_to(LEAN).with_suffix("").parts for path in lean_files()]
    script = [f"import {'.'.join(module)}" for module in modules]
    script += [f"#print axioms Bst.{name}" for name in marked]
    done = subprocess.run(
        ["lake", "env", "lean", "--stdin"],
        input="\n".join(script),
        cwd=LEAN,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    answers = re.findall(r"(?m)^'Bst\.(\S+)' (?:does not|[^[]*\[([^]]*))", done.stdout)
    assert [name for name, _ in answers] == marked
    for name, axioms in answers:
        assert set(axioms.replace(",", " ").split()) <= STANDARD_AXIOMS, name
