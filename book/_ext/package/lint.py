"""Run ruff on the notebooks' code; with --fix, write its corrections back."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat

from book._ext.notebooks import ROOT, Page, pages


def write_back(page: Page, corrected: Path) -> None:
    """Replace the cells in place, so that the prose keeps its layout."""
    cells = nbformat.read(corrected, as_version=4).cells
    sources = [cell.source for cell in cells if cell.cell_type == "code"]
    text = page.text
    for old, new in zip(page.code(), sources, strict=True):
        text = text.replace(f"\n{old}\n```", f"\n{new}\n```")
    page.path.write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fix", action="store_true")
    fix = parser.parse_args().fix
    # A page defines again what it imported for its opening figure. The modules, which
    # lack that import, are held to this rule.
    rules = ["check", "--ignore=F811"]
    commands = (
        [[*rules, "--fix-only"], ["format"]] if fix else [rules, ["format", "--check"]]
    )
    with tempfile.TemporaryDirectory() as folder:
        copies = {
            page: Path(folder, page.docname.replace("/", "--") + ".ipynb")
            for page in pages()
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
    sys.exit(max(codes))


if __name__ == "__main__":
    main()
