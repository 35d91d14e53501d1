"""Name the version and the commit that a copy of the book is built from."""

import os
import re
import subprocess
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from book._ext.notebooks import ROOT

_DIGITS = 12  # of a commit's name


def _git(root: Path, *arguments: str) -> str:
    command = ["git", "-C", str(root), *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def _commit_of_a_clone(root: Path) -> str | None:
    if not (root / ".git").exists():  # git would answer for any repository around us
        return None
    try:
        commit = _git(root, "rev-parse", "HEAD")[:_DIGITS]
        changes = _git(root, "status", "--porcelain", "--untracked-files=no")
    except (OSError, subprocess.CalledProcessError):
        return None
    return f"{commit} with local changes" if changes else commit


def _commit_of_an_archive(root: Path) -> str | None:
    stamp = root / ".git_archival.txt"
    text = stamp.read_text("utf-8") if stamp.exists() else ""
    found = re.match(r"node: ([0-9a-f]+)", text)
    return found[1][:_DIGITS] if found else None


def named_commit(root: Path = ROOT) -> str | None:
    """The commit that this build names. The PDF of a release names none."""
    if os.environ.get("BSTLIB_RELEASE"):  # a file cannot name the commit that adds it
        return None
    return _commit_of_a_clone(root) or _commit_of_an_archive(root) or "unknown"


def edition_of(version: str, root: Path = ROOT) -> str:
    """What follows the word "Version", as in "1.3.0, commit 0123456789ab"."""
    commit = named_commit(root)
    return f"{version}, commit {commit}" if commit else version


class OwnCitation(SphinxDirective):
    """BibTeX whose source names the version alone, and whose page adds the commit."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        entry, version = "\n".join(self.content), self.config.version
        if version not in entry:
            raise self.error(f"This citation must name version {version}.")
        entry = entry.replace(version, self.config.edition)
        return [nodes.literal_block(entry, entry, language="bibtex")]


def setup(app: Sphinx) -> dict[str, bool]:
    # Not Sphinx's `release`, since a change of that would run every notebook again.
    app.add_config_value("edition", "", "")
    app.add_directive("own-citation", OwnCitation)
    return {"parallel_read_safe": True}
