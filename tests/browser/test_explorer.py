"""The explorer, end to end."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

import bstlib as b
from notebooks import ROOT

expect.set_options(timeout=60_000)  # starting Python takes seconds


def part(page, name):
    return page.locator(f"#explorer-{name}")


def submit(page, text):
    part(page, "text").fill(text)
    part(page, "run").click()


def shown(page):
    return part(page, "picture").locator("svg").first


def go_to(page, stage):
    part(page, "stages").get_by_text(stage, exact=True).click()


@pytest.fixture
def explorer(page, site):
    page.goto(site)
    page.get_by_text("Play with the theorem").click()
    page.wait_for_load_state()
    return page


def test_the_example_works_from_a_file(page):
    page.goto((ROOT / "_build/html/explorer.html").as_uri())
    expect(part(page, "offline")).to_be_visible()
    captions = []
    for _ in range(52):
        part(page, "next").click()
        captions.append(part(page, "caption").text_content())
    assert "2 0 1 0 1 2 1 0 3 4 1 2 3 1 2" in captions[35]  # Example 5.13
    expect(shown(page)).to_have_attribute(
        "aria-label", "Tableau 1 2 3 5 6 9 / 4 7 / 8."
    )
    part(page, "start").select_option("standard")
    part(page, "next").click()
    expect(part(page, "caption")).to_contain_text("Letter 15")


def test_a_book_built_without_npm_says_how_to_get_live_input(page, site):
    script = (ROOT / "_build/html/_static/explorer/example.js").read_text()
    page.route(
        "**/example.js*",
        lambda route: route.fulfill(body=f"{script}BSTLIB_EXPLORER.wheel = null;"),
    )
    page.goto(f"{site}explorer.html")
    expect(part(page, "offline")).to_contain_text("make serve")
    expect(part(page, "run")).to_be_disabled()


def test_pointing_tapping_and_the_keyboard(explorer):
    explorer.get_by_label("3, in cell (1, -1)").tap()
    expect(part(explorer, "verdict")).to_contain_text("has rank 5")
    expect(explorer.locator(".in-hook")).to_have_count(8)
    explorer.keyboard.press("Tab")
    expect(part(explorer, "verdict")).to_contain_text("Cell (1, 0) has rank 4")
    explorer.get_by_label("2, in cell (3, 0)").hover()
    expect(explorer.locator(".in-hook")).to_have_count(1)
    part(explorer, "next").focus()
    for key in ["Enter", "ArrowRight", "ArrowRight", "ArrowLeft"]:
        explorer.keyboard.press(key)
    expect(part(explorer, "caption")).to_contain_text("Step 2 of 52. The entry 11")


def test_live_input_in_both_directions_copying_and_sharing(explorer):
    balanced = b.random_balanced([8, 5, 2], seed=1)
    standard = b.to_standard(balanced)
    submit(explorer, b.to_latex(balanced))
    expect(part(explorer, "caption")).to_contain_text("(8, 5, 2)")
    assert len(explorer.workers) == 1
    part(explorer, "copy").click()
    expect(part(explorer, "copied")).to_have_text("Copied the LaTeX.")
    assert explorer.evaluate("navigator.clipboard.readText()") == b.to_latex(standard)

    part(explorer, "start").select_option("standard")
    part(explorer, "shape").fill("Z(4,1)")
    part(explorer, "draw").click()
    expect(part(explorer, "cells").locator("button")).to_have_count(20)
    drawn = b.parse_tableau(part(explorer, "text").input_value())
    go_to(explorer, "Balanced")
    alt = b.draw_tableau(b.to_balanced(drawn)).alt
    expect(shown(explorer)).to_have_attribute("aria-label", alt)
    assert explorer.evaluate("document.documentElement.scrollWidth") <= 360

    part(explorer, "share").click()
    expect(part(explorer, "copied")).to_have_text("Copied the link.")
    friend = explorer.context.new_page()
    friend.goto(explorer.evaluate("navigator.clipboard.readText()"))
    expect(shown(friend)).to_have_attribute("aria-label", alt)


def test_bad_input_gets_the_message_of_the_library(explorer):
    submit(explorer, "1 2 3 / 4")
    with pytest.raises(ValueError) as error:
        b.to_standard([[1, 2, 3], [4]])
    expect(part(explorer, "error")).to_have_text(str(error.value))
    expect(explorer.locator(".unbalanced")).to_have_count(2)
    expect(part(explorer, "steps")).to_be_hidden()
    part(explorer, "shape").fill("100000000")
    part(explorer, "draw").click()
    expect(part(explorer, "error")).to_contain_text("the limit is 120")
    submit(explorer, "2 3 / 1")
    expect(part(explorer, "error")).to_be_empty()


def test_markup_in_a_link_stays_text(page, site):
    markup = "<img/src=x/onerror=window.ran=1>"
    link = {"tableau": f"1 <b>2 {markup}", "start": markup, "r": "", "step": markup}
    page.goto(f"{site}explorer.html#{urlencode(link)}")
    expect(part(page, "error")).to_contain_text("'<b>2' is not a whole number")
    assert page.locator("#explorer-app img, #explorer-app b").count() == 0
    assert page.evaluate("window.ran") is None
