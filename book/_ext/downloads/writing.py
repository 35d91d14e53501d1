"""Offer each page as a notebook: alone to download, and linked for JupyterLab."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from sphinx.application import Sphinx

import bstlib
from book._ext.downloads.plain_markdown import plain_markdown
from book._ext.front_matter import FRONT_MATTER
from book._ext.notebooks import BOOK, DOCTEST, QUOTED_MARKUP, Page, page_named, pages
from book._ext.pages.addresses import MOVED_PAGES
from book._ext.pages.browser_python import WHEEL
from book._ext.pages.code_cells import verdict_on

_KERNEL = {"display_name": "Python 3", "language": "python", "name": "python3"}
_ARGUMENTS = {"export": "module", "export-figure": "figures"}  # of run_example
_STILLS = (
    "*The figures here are stills; those that move do so only in the web edition.*"
)
_UNSOLVED = "-without-solutions"


def _how_to_run(page: Page) -> Any:
    needs_extras = page.is_numbered and not page.traits.live
    extras = "[fast,plot]" if needs_extras else ""
    return new_markdown_cell(
        f"*A page of the companion to* Balanced shifted tableaux. *It needs `bstlib` "
        f"{bstlib.__version__} or later. To install that, download the package from "
        "the link beside this notebook's in the book, and run* "
        f'`%pip install "./{WHEEL}{extras}"`. '
        "*Collapsed cells hold plumbing; click one to open it. A figure above its code "
        "uses the package's copy until that code has run, so run it again after an "
        f"edit.* {_STILLS}"
    )


def _collapsed(cell: Any, title: str) -> Any:
    """JupyterLab shows the first line of a collapsed cell, so that says what it is."""
    cell.source = f"# {title}\n{cell.source}"
    cell.metadata["jupyter"] = {"source_hidden": True}
    return cell


def _example(doctest: str, page: Page) -> Any:
    # Each line is quoted, since IPython strips a prompt that starts a line.
    lines = "".join(f"    {line!r},\n" for line in doctest.splitlines())
    for tag, module in page.modules.items() if page.traits.live else ():
        lines += f"    {_ARGUMENTS[tag]}={module!r},\n"
    source = (
        f"from bstlib.support.examples import run_example\n\nrun_example(\n{lines})"
    )
    verdict = new_output("stream", name="stdout", text=verdict_on(doctest, page) + "\n")
    return new_code_cell(source, outputs=[verdict])


def _code(cell: Any) -> Any:
    tags = cell.metadata.get("tags", ())
    titles = {"remove-cell": "Imports", "figure": "Drawing code", "check": "The check"}
    title = cell.metadata.get("fold") or next(
        (titles[t] for t in tags if t in titles), ""
    )
    outputs = [x for x in cell.outputs if x.get("name") != "stderr"]
    clean = new_code_cell(cell.source, outputs=outputs)
    return _collapsed(clean, title) if title else clean


def _cells(executed: list[Any], page: Page, linked: bool) -> Iterator[Any]:
    for cell in executed:
        if cell.cell_type == "code":
            yield _code(cell)
            if figure := cell.metadata.get("mystnb", {}).get("figure"):
                yield new_markdown_cell(f"*{figure['caption']}*")
            continue
        for k, part in enumerate(DOCTEST.split(cell.source)):
            texts = (
                []
                if k % 2
                else re.split(r"(?m)^(?=\*\*(?:Exercise|Problem|Solution))", part)
            )
            yield from [_example(part, page)] if k % 2 else []
            for text in texts:
                if text := plain_markdown(text, page, linked).strip():
                    yield new_markdown_cell(text)


def _has_solutions(page: Page) -> bool:
    return "\n**Solution.**" in QUOTED_MARKUP.sub("", page.text)


def _questions_and_solutions(cells: Iterator[Any]) -> tuple[list[Any], list[Any]]:
    """The cells of the solutions are set apart, and each exercise gets an empty one."""
    questions: list[Any] = []
    solutions: list[Any] = []
    part, number = questions, 0
    for cell in cells:
        if cell.source.startswith(("**Exercise", "**Problem")):
            part, number = questions, number + 1
            questions += [cell, new_code_cell("from bstlib import *\n")]
            continue
        if cell.source.startswith("**Solution.**"):
            part, cell.source = solutions, cell.source.replace(".", f" {number}.", 1)
        part.append(cell)
    return questions, solutions


def clean_notebook(
    page: Page, executed: Path, linked: bool, solved: bool = True
) -> Any:
    """The page as plain Jupyter shows it, with the outputs of the build."""
    if page.is_notebook:
        given = nbformat.read(executed / f"{page.docname}.ipynb", as_version=4).cells
    else:
        given = [new_markdown_cell(FRONT_MATTER.sub("", page.text))]
    cells, solutions = _questions_and_solutions(_cells(given, page, linked))
    if solved and solutions:
        cells += [new_markdown_cell("## Solutions"), *solutions]
    if not linked:
        cells.insert(0, _how_to_run(page))
    elif page.code("figure"):
        cells.insert(0, new_markdown_cell(_STILLS))
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
    return new_notebook(cells=cells, metadata={"kernelspec": _KERNEL})


def _write(notebook: Any, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, target)


def write_notebooks(app: Sphinx, error: Exception | None) -> None:
    if app.builder.format != "html" or error:
        return
    build = Path(app.outdir).parent
    executed = build / "jupyter_execute"
    only = app.config.only_page
    for page in [Page(BOOK, only)] if only else pages():
        linked = clean_notebook(page, executed, linked=True)
        _write(linked, build / "notebooks" / f"{page.docname}.ipynb")
        old = [name for name, new in MOVED_PAGES.items() if new == page.docname]
        for name in [*old, page.docname] if page.is_notebook else []:
            alone = clean_notebook(page, executed, linked=False)
            _write(alone, Path(app.outdir, f"{name}.ipynb"))
        if _has_solutions(page):
            unsolved = clean_notebook(page, executed, linked=False, solved=False)
            _write(unsolved, Path(app.outdir, f"{page.docname}{_UNSOLVED}.ipynb"))


def add_link(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], *_: object
) -> None:
    """For the foot of the page."""
    if (page := page_named(pagename)) and page.is_notebook:
        context["notebook"] = f"{page.path.stem}.ipynb"
        if _has_solutions(page):
            context["unsolved"] = f"{page.path.stem}{_UNSOLVED}.ipynb"
        context["wheel"] = f"_static/python/{WHEEL}"


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("html-page-context", add_link)
    app.connect("build-finished", write_notebooks)
    return {"parallel_read_safe": True}
