"""Each downloadable notebook runs alone, and repeats the book's output."""

import nbformat
import pytest
from nbclient import NotebookClient

from notebook_kernels import LocalKernelManager
from notebooks import ROOT, pages


def outputs(notebook):
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return [
        (
            "".join(out.text for out in cell.outputs if out.get("name") == "stdout"),
            [out.data for out in cell.outputs if "data" in out],
        )
        for cell in cells
    ]


@pytest.mark.parametrize(
    "docname", [page.docname for page in pages() if page.is_notebook]
)
def test_a_download_runs_and_gives_the_same_outputs(docname, tmp_path):
    notebook = nbformat.read(ROOT / f"_build/html/{docname}.ipynb", as_version=4)
    resources = {"metadata": {"path": tmp_path}}
    NotebookClient(
        notebook, resources=resources, kernel_manager_class=LocalKernelManager
    ).execute()
    built = nbformat.read(
        ROOT / f"_build/jupyter_execute/{docname}.ipynb", as_version=4
    )
    assert outputs(notebook) == outputs(built)
