"""Each downloadable notebook runs alone, and repeats its stored output."""

import re

import nbformat
import pytest
from nbclient import NotebookClient

import bstlib
from book._ext.notebook_kernels import LocalKernelManager
from book._ext.notebooks import BOOK, QUOTED_MARKUP, ROOT, Page, pages


def outputs(notebook):
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return [
        (
            "".join(out.text for out in cell.outputs if out.get("name") == "stdout"),
            [out.data for out in cell.outputs if "data" in out],
        )
        for cell in cells
    ]


def stored_and_run(name, folder):
    path = ROOT / f"_build/html/{name}.ipynb"
    stored, notebook = (nbformat.read(path, as_version=4) for _ in range(2))
    resources = {"metadata": {"path": folder}}
    NotebookClient(
        notebook, resources=resources, kernel_manager_class=LocalKernelManager
    ).execute()
    return stored, notebook


@pytest.mark.parametrize(
    "docname", [page.docname for page in pages() if page.is_notebook]
)
def test_a_download_runs_and_gives_the_same_outputs(docname, tmp_path):
    stored, notebook = stored_and_run(docname, tmp_path)
    assert outputs(notebook) == outputs(stored)
    assert f"`bstlib` {bstlib.__version__}" in notebook.cells[0].source
    assert "figures here are stills" in notebook.cells[0].source
    examples = [cell for cell in notebook.cells if "run_example(" in cell.source]
    assert len(examples) == Page(BOOK, docname).text.count("```{doctest}")


@pytest.mark.parametrize(
    "page", [page for page in pages() if page.title == "Exercises"], ids=str
)
def test_the_exercises_come_without_their_solutions(page, tmp_path):
    name = f"{page.docname}-without-solutions"
    stored, notebook = stored_and_run(name, tmp_path)
    assert outputs(notebook) == outputs(stored)
    text = "\n".join(cell.source for cell in stored.cells)
    assert text.count("**Exercise") == page.text.count("**Exercise") > 0
    assert "Solution" not in text and "∎" not in text
    linking = (ROOT / f"_build/html/{page.docname}.html").read_text("utf-8")
    assert f'href="{name.rpartition("/")[2]}.ipynb"' in linking


def test_the_pages_for_jupyterlab_are_plain_and_their_links_work():
    for page in pages():
        path = ROOT / f"_build/notebooks/{page.docname}.ipynb"
        cells = nbformat.read(path, as_version=4).cells
        prose = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
        if not QUOTED_MARKUP.search(page.text):
            assert not re.search(r":::|\{\w+\}`|```\{|\.md\)", prose), page.docname
        for target in re.findall(r"\]\(([^)]*\.ipynb)\)", prose):
            assert (path.parent / target).exists(), (page.docname, target)
