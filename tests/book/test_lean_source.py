"""The Lean files keep the book's rules, and the book shows them truly. No Lean runs."""

import dataclasses
import re

import pytest

from book._ext.lean_source import (
    LEAN,
    TRUSTED_FILE,
    declarations,
    definitions_in,
    lean_files,
    trusted_pieces,
    without_comments,
)
from book._ext.notebooks import BOOK, Page, pages
from book._ext.pages.api import PUBLIC_NAMES
from book._ext.statement_rules import problems
from book._ext.statements import checks, foundations, statements

FILES = [*lean_files(), LEAN / "Programs.lean"]
STATEMENTS = [s for page in pages() for s in statements(page)]
# Each could skip a proof, loosen a check, change what a later file means, or run other
# code than a program shows.
ESCAPES = re.compile(
    r"\b(sorry|admit|axiom|native_decide|implemented_by|extern|csimp|unsafe|partial"
    r"|set_option|notation|infix[lr]?|prefix|postfix|syntax|(?<!local )macro"
    r"|macro_rules|elab\w*|run_\w+|initialize|attribute|export|eval)\b"
)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_file_is_fit_to_read(path):
    text = path.read_text("utf-8")
    assert re.match(r"(import .*\n)*/-! # ", text), (
        "open with what it defines or proves"
    )
    assert [line for line in text.splitlines() if len(line) > 100] == []
    undocumented = (
        r"(?<!-/)\n(?:noncomputable )?(?:def|abbrev|structure|inductive) (\S+)"
    )
    assert re.findall(undocumented, text) == [], "give these a docstring"
    assert ESCAPES.findall(without_comments(text)) == []


def test_the_proof_imports_only_itself_and_so_cannot_program_lean():
    for path in lean_files():
        imported = re.findall(r"\bimport\s+(\w+)", path.read_text("utf-8"))
        assert set(imported) <= {"Bst"}, path.name


def test_the_page_shows_all_the_code_of_the_trusted_file():
    page = Page(BOOK, "lean/index").text
    shown = [trusted_pieces()[x] for x in re.findall(r"\{lean-piece\} (.*)", page)]
    whole = "\n".join(["namespace Bst", *shown, "end Bst"])
    source = TRUSTED_FILE.read_text("utf-8")
    assert without_comments(whole).split() == without_comments(source).split()


def test_a_declaration_is_read_with_its_namespace_and_without_its_proof():
    known = declarations()
    assert known["main_theorem"].code == "theorem main_theorem : MainTheorem"
    assert known["Standard"].code.endswith("entry T (i, j) < entry T (k, j)")
    assert [x.name for x in definitions_in(known["Path"])] == [
        "SignedPermutation",
        "SignedPermutation.move",
        "SignedPermutation.Ascent",
    ]
    assert known["hook"] not in definitions_in(known["Tidy.arm"])  # a hypothesis there


def test_no_marked_statement_is_cut_short():
    assert declarations()["largerInHook_eq"].code.endswith("(toWire shape.length))")
    for name in (x for s in STATEMENTS for x in s.option("lean")):
        code = declarations()[name].code
        assert code.count("(") == code.count(")"), name
        assert len(re.findall(r"\b(?:let|have) ", code)) <= code.count(":="), name


def test_each_mark_leads_to_a_docstring_with_the_books_number():
    for s in STATEMENTS:
        if marked := s.option("lean"):
            assert any(s.name in declarations()[x].docstring for x in marked), s.name


def test_all_that_the_short_proof_rests_on_is_marked_but_lemma_2_a():
    results = [s for s in foundations("6.E", STATEMENTS) if s.kind != "Definition"]
    assert {s.number for s in results if not s.option("lean")} == {"2.A"}
    assert {s.number for s in STATEMENTS if s.lean_case} == {"2.C", "4.H", "6.C"}


@pytest.mark.parametrize(
    ("mark", "problem"),
    [
        (":lean: main_theorem no_such_lemma", "names no_such_lemma, not a documented"),
        (":lean: MainTheorem", "names no theorem"),
        (":lean-only: for one shape", "names no theorem"),
    ],
)
def test_a_false_mark_would_stop_the_build(mark, problem):
    first, *others = STATEMENTS
    marked = dataclasses.replace(first, body=re.sub(":lean: .*", mark, first.body))
    checked = [check for page in pages() for check in checks(page)]
    assert problem in " ".join(problems([marked, *others], checked, PUBLIC_NAMES))
