"""A fault in a page's code is reported at its line in the page, with a remedy."""

import pytest

from book._ext.front_matter import PageError
from book._ext.notebooks import BOOK, Page
from book._ext.package.lint import lint

TEXT = Page(BOOK, "4-insertion/peaks").text
LAST_LINE = TEXT.count("\n") + 3  # of the cell that `with_cell` adds


def written(folder, text):
    page = Page(folder, "peaks")
    page.path.write_text(text, "utf-8")
    return page


def with_cell(folder, code):
    return written(folder, f"{TEXT}\n```{{code-cell}} python\n{code}\n```\n")


def test_a_missing_import(tmp_path):
    assert lint([with_cell(tmp_path, "reduce(max, [1])")]) == [
        f"book/peaks.md:{LAST_LINE}: Undefined name `reduce` (F821). "
        "Import it in the page's first cell."
    ]


def test_a_figure_above_its_code(tmp_path):
    own = "from bstlib.chapters.insertion.peaks import descent_set, peak_set\n"
    faults = lint([written(tmp_path, TEXT.replace(own, ""))])
    assert "put `from bstlib.chapters.peaks import peak_set` in" in faults[0]


def test_a_syntax_error(tmp_path):
    with pytest.raises(PageError, match=f"peaks.md:{LAST_LINE}: .* in `def broken`"):
        lint([with_cell(tmp_path, "def broken")])


def test_formatting_is_asked_for_and_done(tmp_path):
    page = with_cell(tmp_path, "print( 1 )")
    assert lint([page]) == [
        "book/peaks.md: its code is not formatted. Run `make format`."
    ]
    lint([page], fix=True)
    assert "\nprint(1)\n" in page.path.read_text("utf-8")
