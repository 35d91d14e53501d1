"""The reference pages agree with the package."""

import re

from book._ext.notebooks import BOOK, Page, pages
from book._ext.pages.api import PUBLIC_NAMES
from bstlib.support import limits
from rules import require


def test_every_limit_is_documented():
    page = (BOOK / "reference/limits.md").read_text(encoding="utf-8")
    numbers = [value for name, value in vars(limits).items() if name.startswith("MAX_")]
    missing = [n for n in numbers if f"| {n:,} |" not in page]
    fault = f"it lacks the limits {missing} of bstlib/support/limits.py"
    require(not missing, "book/reference/limits.md", fault, "Add a row for each")


def test_the_table_of_twins_names_real_code():
    page = Page(BOOK, "reference/contributing")
    table = page.text.partition("| Definition |")[2].partition("\n\n")[0]
    rows = [line.split("|")[1:4] for line in table.splitlines()[2:]]
    defined = {name for other in pages() for name in other.definitions()}
    defined |= PUBLIC_NAMES
    assert len(rows) > 10
    for row in rows:
        for column, known in zip(row, [defined, PUBLIC_NAMES, defined], strict=True):
            for name in re.findall(r"`(.*?)`", column):
                fault = f"its table has {name}, which is not there"
                require(name in known, page, fault, "Mend that row")
