"""Run ruff on the notebooks' code; with --fix, write its corrections back."""

import argparse
import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat

from book._ext.front_matter import PageError
from book._ext.notebooks import EXPORTS, Page, page_called, pages
from book._ext.package.extract import ruff

# A page defines again what it imported for its opening figure. The modules, which lack
# that import, are held to this rule.
_RULES = "check", "--ignore=F811"


def code_in(copy: Path) -> list[str]:
    cells = nbformat.read(copy, as_version=4).cells
    return [cell.source for cell in cells if cell.cell_type == "code"]


def write_back(page: Page, corrected: Path) -> None:
    """Replace the cells in place, so that the prose keeps its layout."""
    text = page.text
    for old, new in zip(page.code(), code_in(corrected), strict=True):
        text = text.replace(f"\n{old}\n```", f"\n{new}\n```")
    if text != page.text:  # or the next build would run it again
        page.path.write_text(text, encoding="utf-8")


def _advice(page: Page, finding: dict[str, Any]) -> str:
    if finding["code"] != "F821":
        return "Run `make format`." if finding["fix"] else ""
    name = finding["message"].split("`")[1]
    for tag in (tag for tag in EXPORTS if name in page.definitions(tag)):
        line = f"from {page.modules[tag]} import {name}"
        return f"To use it above its code, put `{line}` in the page's first cell."
    return "Import it in the page's first cell."


def findings(folder: str, copies: dict[Path, Page]) -> Iterator[str]:
    """What ruff finds, by the page and its line, and then what it would format."""
    for finding in json.loads(ruff(folder, *_RULES, "--output-format=json")):
        page = copies[Path(finding["filename"])]
        cell = page.notebook().cells[finding["cell"] - 1].source
        line = page.line_of(cell) + finding["location"]["row"] - 1
        fault = f"{finding['message']} ({finding['code']})."
        yield f"{page}:{line}: {fault} {_advice(page, finding)}".rstrip()
    ruff(folder, "format")
    for copy, page in copies.items():
        if code_in(copy) != page.code():
            yield f"{page}: its code is not formatted. Run `make format`."


def lint(chosen: list[Page], fix: bool = False) -> list[str]:
    """Ruff reads a Jupyter notebook, so it gets a copy of each page as one."""
    with tempfile.TemporaryDirectory() as folder:
        copies = {}
        for page in (page for page in chosen if page.is_notebook):
            for cell in page.code():
                page.parse(cell)  # raises on a syntax error
            copy = Path(folder, page.docname.replace("/", "--") + ".ipynb").resolve()
            nbformat.write(page.notebook(), copy)
            copies[copy] = page
        if not fix:
            return list(findings(folder, copies))
        ruff(folder, *_RULES, "--fix-only")
        ruff(folder, "format")
        for copy, page in copies.items():
            write_back(page, copy)
        return []


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fix", action="store_true")
    parser.add_argument("--page", help="only this one")
    arguments = parser.parse_args()
    try:
        chosen = pages() if arguments.page is None else [page_called(arguments.page)]
        if faults := lint(list(chosen), arguments.fix):
            sys.exit("\n".join(faults))
    except PageError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
