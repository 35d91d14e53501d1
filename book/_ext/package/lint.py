"""Run ruff on the notebooks' code; with --fix, write its corrections back."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat

from book._ext.front_matter import PageError
from book._ext.notebooks import ROOT, Page, page_called, pages


def write_back(page: Page, corrected: Path) -> None:
    """Replace the cells in place, so that the prose keeps its layout."""
    cells = nbformat.read(corrected, as_version=4).cells
    sources = [cell.source for cell in cells if cell.cell_type == "code"]
    text = page.text
    for old, new in zip(page.code(), sources, strict=True):
        text = text.replace(f"\n{old}\n```", f"\n{new}\n```")
    if text != page.text:  # or the next build would run it again
        page.path.write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fix", action="store_true")
    parser.add_argument("--page", help="only this one")
    arguments = parser.parse_args()
    fix = arguments.fix
    chosen = pages() if arguments.page is None else [page_called(arguments.page)]
    # A page defines again what it imported for its opening figure. The modules, which
    # lack that import, are held to this rule.
    rules = ["check", "--ignore=F811"]
    commands = (
        [[*rules, "--fix-only"], ["format"]] if fix else [rules, ["format", "--check"]]
    )
    with tempfile.TemporaryDirectory() as folder:
        copies = {
            page: Path(folder, page.docname.replace("/", "--") + ".ipynb")
            for page in chosen
            if page.is_notebook
        }
        for page, copy in copies.items():
            nbformat.write(page.notebook(), copy)
        options = ["--no-cache", "--config", str(ROOT / "pyproject.toml"), folder]
        codes = [
            subprocess.call(
                [sys.executable, "-m", "ruff", *command, *options], cwd=ROOT
            )
            for command in commands
        ]
        if fix:
            for page, copy in copies.items():
                write_back(page, copy)
    if any(codes) and not fix:
        sys.exit(
            "Each file above is a page of book/. `make format` mends most of this."
        )
    sys.exit(max(codes))


if __name__ == "__main__":
    try:
        main()
    except PageError as error:
        sys.exit(str(error))
