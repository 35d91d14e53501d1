"""The first change of the contributing page works as that page says."""

import pytest

from book._ext.notebooks import BOOK, QUOTED_MARKUP, Page
from book._ext.pages.api import PUBLIC_NAMES
from book._ext.statement_rules import problems
from book._ext.statements import checks, statements
from bstlib.support.checks import Disagreement
from rules import PAGES


def test_the_first_change_keeps_the_rules_and_its_check_can_fail(tmp_path, capsys):
    original = Page(BOOK, "4-insertion/peaks")
    quoted = QUOTED_MARKUP.search(Page(BOOK, "reference/contributing").text)[0]
    change = "\n".join(quoted.splitlines()[1:-1])
    if "Lemma 4.Z" in original.text:
        pytest.skip("the change has been made")
    page = Page(tmp_path, "peaks")
    page.path.write_text(f"{original.text}\n{change}\n", "utf-8")

    book = [page if other == original else other for other in PAGES]
    found = [s for other in book for s in statements(other)]
    checked = [check for other in book for check in checks(other)]
    assert list(problems(found, checked, PUBLIC_NAMES)) == []

    code = "\n".join(page.code())
    exec(code, {})
    assert "✓ Lemma 4.Z" in capsys.readouterr().out
    with pytest.raises(Disagreement, match=r"Lemma 4\.Z fails on N = 3"):
        exec(code.replace("// 2", "// 3"), {})
