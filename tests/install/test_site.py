"""A stranger's `make book`: from a git archive, with no git, npm or LaTeX."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

import bstlib
from book._ext.notebooks import ROOT
from book._ext.pages.browser_python import HAS_PYODIDE
from links import dead_links, parsed

BARE_PROGRAMS = ["make", "rm", "sed", "touch", "uname"]
PROMISES = ["in your browser", "Press Edit", "live/live.js", "tag_exercise"]


def git(*arguments):
    return subprocess.check_output(["git", *arguments], cwd=ROOT, text=True)


@pytest.fixture(scope="module")
def plain_site(tmp_path_factory):
    if not (ROOT / ".git").exists():
        pytest.skip("this is no clone")
    folder = tmp_path_factory.mktemp("stranger")
    git("archive", "-o", folder / "book.zip", "HEAD")
    with zipfile.ZipFile(folder / "book.zip") as archive:
        archive.extractall(copy := folder / "copy")
    (programs := folder / "bin").mkdir()
    for name in BARE_PROGRAMS:
        (programs / name).symlink_to(shutil.which(name))
    command = ["make", "book", f"PYTHON={sys.executable}"]
    environment = os.environ | {"PATH": str(programs)}
    subprocess.run(command, cwd=copy, env=environment, check=True)
    return copy / "_build/html"


def promises_in(site):
    pages = [x.read_text("utf-8") for x in site.rglob("*.html")]
    return [words for words in PROMISES if any(words in page for page in pages)]


def test_every_link_of_a_plain_build_leads_somewhere(plain_site):
    assert dead_links(plain_site) == set()


def test_every_link_of_the_whole_build_leads_somewhere():
    assert dead_links(ROOT / "_build/html") == set()


def test_a_plain_build_serves_the_committed_pdf(plain_site):
    committed = plain_site.parents[1] / "bstlib.pdf"
    assert (plain_site / "bstlib.pdf").read_bytes() == committed.read_bytes()


def test_a_build_from_an_archive_names_its_commit(plain_site):
    edition = f"Version {bstlib.__version__}, commit {git('rev-parse', 'HEAD')[:12]}"
    page = parsed(plain_site / "reference/citing.html")
    assert f"{{{edition}}}" in page.article.get_text()
    assert f"{edition} ·" in page.footer.get_text()


def test_a_build_without_npm_promises_no_python_in_the_page(plain_site):
    assert promises_in(plain_site) == []


@pytest.mark.skipif(not HAS_PYODIDE, reason="npm is not installed")
def test_a_build_with_npm_makes_each_of_those_promises():
    assert promises_in(ROOT / "_build/html") == PROMISES
