"""A copy of the book names the commit that it comes from, and no other."""

import os
import shutil
import subprocess

import pytest

from book._ext.building.build import offer_pdf
from book._ext.edition import edition_of
from book._ext.notebooks import ROOT


def git(folder, *arguments):
    author = ["-c", "user.name=A", "-c", "user.email=a@example.org"]
    command = ["git", *author, "-c", "commit.gpgsign=false", *arguments]
    return subprocess.check_output(command, cwd=folder, text=True)


def unstamped(folder):
    """The archive's stamp as a clone has it, even if these tests run in an archive."""
    (folder / ".git_archival.txt").write_text("node: $Format:%H$\n")


@pytest.fixture
def clone(tmp_path):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    shutil.copy(ROOT / ".gitattributes", tmp_path)
    unstamped(tmp_path)
    (tmp_path / "page.md").write_text("A page\n")
    git(tmp_path, "init", "-q")
    git(tmp_path, "add", ".")
    git(tmp_path, "commit", "-qm", "Begin")
    return tmp_path


def exactly(clone):
    return f"7.0, commit {git(clone, 'log', '-1', '--format=%H')[:12]}"


def test_a_clone_names_its_commit_and_owns_up_to_changes(clone):
    (clone / "notes.txt").write_text("Not a part of the book\n")
    assert edition_of("7.0", clone) == exactly(clone)
    (clone / "page.md").write_text("Another page\n")
    assert edition_of("7.0", clone) == f"{exactly(clone)} with local changes"


def test_an_archive_names_its_own_commit_inside_another_repository(clone):
    archived = exactly(clone)
    git(clone, "archive", "-o", "old.zip", "HEAD")
    shutil.unpack_archive(clone / "old.zip", clone / "old")
    git(clone, "commit", "--allow-empty", "-qm", "Go on")
    assert edition_of("7.0", clone / "old") == archived != exactly(clone)


def test_a_copy_without_its_history_says_so(tmp_path):
    assert edition_of("7.0", tmp_path) == "7.0, commit unknown"
    unstamped(tmp_path)
    assert edition_of("7.0", tmp_path) == "7.0, commit unknown"


def test_a_clone_without_the_program_git_says_so(clone, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert edition_of("7.0", clone) == "7.0, commit unknown"


def test_a_release_names_its_version_alone(clone, monkeypatch):
    monkeypatch.setenv("BSTLIB_RELEASE", "1")
    assert edition_of("7.0", clone) == "7.0"


def test_the_site_gets_the_fresher_pdf(tmp_path):
    released, served = tmp_path / "released.pdf", tmp_path / "served.pdf"
    released.write_text("the release")
    os.utime(released, (1000, 1000))
    offer_pdf(released, served)
    assert served.read_text() == "the release"
    served.write_text("built here")
    offer_pdf(released, served)
    assert served.read_text() == "built here"
    released.write_text("the next release")
    os.utime(served, (2000, 2000))
    offer_pdf(released, served)
    assert served.read_text() == "the next release"
