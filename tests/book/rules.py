"""Tell an author which page breaks which rule of the book, and what to do."""

import pytest

from book._ext.notebooks import pages

PAGES = list(pages())
LIVE = [page for page in PAGES if page.traits.live]


def for_each(chosen):
    """Run a test once for each of some pages. `pytest --page` picks one of them."""
    return pytest.mark.parametrize("page", chosen, ids=lambda page: page.docname)


def require(holds, page, fault, advice):
    if not holds:
        pytest.fail(f"{page}: {fault}. {advice}.", pytrace=False)


def first_line(source):
    """Enough of a cell to find it by."""
    lines = (line for line in source.splitlines() if line.strip())
    return f"`{next(lines, '')}`"
