"""Every page renders on a phone, with no network."""

import re
from pathlib import Path

import pytest

from book._ext.notebooks import ROOT, pages

FLAWS = Path(__file__).with_name("flaws.js").read_text()


@pytest.mark.parametrize("docname", [page.docname for page in pages()])
def test_page(page, site, docname):
    page.goto(f"{site}{docname}.html")
    page.evaluate("window.MathJax?.startup?.promise")
    assert {flaw: n for flaw, n in page.evaluate(FLAWS).items() if n} == {}


def test_maths_renders_from_a_file(page):
    page.goto((ROOT / "_build/html/2-preliminaries/hooks.html").as_uri())
    page.evaluate("MathJax.startup.promise")
    assert page.locator("mjx-container").count() == page.locator(".math").count() > 5


def test_figures_are_light_on_dark(page, site):
    page.emulate_media(color_scheme="dark")
    page.goto(f"{site}2-preliminaries/hooks.html")
    ink = page.locator("figure svg rect").first.evaluate(
        "e => getComputedStyle(e).stroke"
    )
    assert min(map(int, re.findall(r"\d+", ink))) > 180


def test_a_notebook_page_offers_its_download(page, site):
    page.goto(f"{site}2-preliminaries/hooks.html")
    with page.expect_download() as download:
        page.get_by_text("Download this page as a notebook").click()
    assert download.value.suggested_filename == "hooks.ipynb"
