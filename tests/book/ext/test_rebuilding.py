"""A build runs again the pages that a change can reach, and no others."""

import logging
from types import SimpleNamespace

import pytest
from sphinx.cmd.build import build_main

from book._ext.building import digests, outdated
from book._ext.building.reach import reach
from book._ext.front_matter import FRONT_MATTER
from book._ext.notebooks import BOOK, ROOT, pages

HOOKS, PEAKS = "2-preliminaries/hooks", "4-insertion/peaks"
NOTEBOOKS = {page.docname for page in pages() if page.is_notebook}


def reached(source):
    return {file.relative_to(ROOT / "bstlib").as_posix() for file in reach(source)}


def test_a_public_name_reaches_its_module_and_what_that_imports():
    found = reached("from bstlib import hook")
    assert {"chapters/preliminaries/hooks.py", "support/inputs.py"} <= found
    assert "chapters/preliminaries/balanced.py" not in found
    assert "chapters/introduction/listing.py" in reached(
        "from bstlib import type_a\ntype_a.standard_tableaux([2, 1])"
    )


def test_a_late_import_and_an_imported_module_are_reached():
    compiled = "chapters/computing/compiled_insertion.py"
    assert compiled in reached("from bstlib import to_standard")
    assert "support/seeds.py" in reached("from bstlib.support import seeds")


@pytest.fixture
def build(tmp_path, monkeypatch):
    """Play a build, in which some modules differ. Return the notebooks that it runs."""
    everything = {page.docname for page in pages()}
    env = SimpleNamespace(
        found_docs=everything,
        all_docs=dict.fromkeys(everything, 0),
    )

    def play(edited=(), only="", warned=None, error=None):
        def digest(files, *texts):
            changes = sorted(file.stem for file in files if file.stem in edited)
            return digests.digest(files, *texts, changes)

        monkeypatch.setattr(outdated, "digest", digest)
        app = SimpleNamespace(env=env, config=SimpleNamespace(only_page=only))
        fingerprints, docnames = outdated.Fingerprints(tmp_path), []
        fingerprints.choose(app, env, docnames)
        if warned:
            location = warned, 12
            fingerprints.emit(logging.makeLogRecord({"location": location}))
        fingerprints.settle(app, error)
        return NOTEBOOKS.intersection(docnames)

    assert play() == NOTEBOOKS
    return play


def test_an_edit_runs_the_pages_that_it_reaches_once(build):
    assert build() == set()
    ran = build(edited=["peaks"])
    assert {PEAKS, "4-insertion/symmetric-functions"} <= ran and HOOKS not in ran
    assert build(edited=["peaks"]) == set()


def test_one_page_leaves_the_others_for_the_whole_build(build):
    assert build(edited=["peaks"], only=PEAKS) == {PEAKS}
    ran = build(edited=["peaks"])
    assert "4-insertion/symmetric-functions" in ran and PEAKS not in ran


def test_a_page_that_failed_runs_again_and_so_does_an_interrupted_build(build):
    ran = build(edited=["peaks"], warned=PEAKS)
    assert build(edited=["peaks"]) == {PEAKS}
    assert build(error=KeyboardInterrupt()) == ran
    assert build(edited=["peaks"]) == ran  # although the edit was taken back


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_sphinx_fails_again_until_the_page_is_mended(jobs, tmp_path, monkeypatch):
    """Sphinx itself would take a page that ran with a warning for up to date."""
    header = FRONT_MATTER.match((BOOK / f"{PEAKS}.md").read_text("utf-8"))[0]
    source, mended = tmp_path / "book", tmp_path / "mended"
    source.mkdir()
    cell = f"```{{code-cell}} python\nopen({str(mended)!r}).close()\n```\n"
    (source / "index.md").write_text(f"{header}\n# A page\n\n{cell}")
    extensions = ["myst_nb", "book._ext.building.outdated"]
    settings = f"extensions = {extensions}\nnb_execution_mode = 'force'\n"
    (source / "conf.py").write_text(settings)
    monkeypatch.setattr(outdated, "BOOK", source)

    def status():
        options = ["-W", "-q", "-b", "dummy", "-j", jobs]
        return build_main([*options, str(source), str(tmp_path / "out")])

    assert [status(), status()] == [1, 1]
    mended.touch()
    assert status() == 0
    mended.unlink()
    assert status() == 0  # since the page is not run again
