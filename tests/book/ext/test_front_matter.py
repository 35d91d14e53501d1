"""A page says what kind it is, and is told if it says it wrongly."""

import jupytext
import pytest
from jupytext.config import load_jupytext_config

from book._ext.front_matter import PageError, Traits
from book._ext.notebooks import BOOK, Page, page_called

BOTH = "book:\n  live: false\n  printed: true\n"


def traits(folder, header, name="page"):
    (folder / f"{name}.md").write_text(f"---\n{header}---\n\n# A page\n")
    return Page(folder, name).traits


def test_the_name_of_the_file_says_nothing(tmp_path):
    assert traits(tmp_path, BOTH, "1-page-type-a") == Traits(live=False, printed=True)
    given = traits(tmp_path, f"{BOTH}  type_a: true\n  short_path: 3\n")
    assert (given.type_a, given.short_path) == (True, 3)


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("title: None\n", "does not say whether it is live and printed"),
        ("book:\n  live: true\n", "does not say whether it is live and printed"),
        (f"{BOTH}  type-a: true\n", "no setting type-a; it has .*type_a"),
        (f"{BOTH}  short_path: true\n", "short_path must be a whole number"),
        ("book:\n  live: 1\n  printed: true\n", "live must be true or false"),
        ("book: [\n", "not YAML"),
    ],
)
def test_a_fault_names_the_page(header, message, tmp_path):
    with pytest.raises(PageError, match=f"book/page.md.*{message}"):
        traits(tmp_path, header)


def test_saving_in_jupyterlab_keeps_the_settings(tmp_path):
    page = Page(BOOK, "2-preliminaries/hooks")
    config = load_jupytext_config(str(page.path))
    saved = jupytext.writes(page.notebook(), "md:myst", config=config)
    (tmp_path / "saved.md").write_text(saved, "utf-8")
    assert Page(tmp_path, "saved").traits == page.traits


def test_a_page_is_found_by_its_file_and_a_near_miss_gets_a_hint():
    assert page_called("book/6-beyond/promotion.md") == Page(BOOK, "6-beyond/promotion")
    for name in "promotion", "6-beyond/promoton":
        with pytest.raises(PageError, match="Did you mean P=6-beyond/promotion"):
            page_called(name)
