"""The explorer, end to end."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

import bstlib as b
from book._ext.notebooks import ROOT, pages
from bstlib.text.writing import write_line

B, T = "6 3 4 1 5 9 / 7 8 / 2", "1 2 3 5 6 9 / 4 7 / 8"  # Example 5.13


def part(page, name):
    return page.locator(f"#explorer-{name}")


def cell(page, i, j, kind="balanced"):
    return page.get_by_label(f"cell ({i}, {j}) of the {kind} tableau")


def shows(page, kind, text):
    for (i, j), x in b.extended_filling(t := b.parse_tableau(text)).items():
        if j >= i - len(t.shape):
            expect(cell(page, i, j, kind)).to_have_text(str(x))
    expect(part(page, kind).locator("button")).to_have_count(t.shape.size)


def submit(page, form, field, text):
    part(page, field).fill(text)
    part(page, form).get_by_role("button").click()


@pytest.fixture
def explorer(page, site):
    page.goto(site)
    page.get_by_role("link", name="play with the theorem").click()
    expect(part(page, "caption")).to_contain_text("Time 9 of 9")
    return page


@pytest.mark.parametrize("size", [(360, 740), (1440, 900)], ids=str)
def test_the_first_screen_shows_the_pair(explorer, size):
    explorer.set_viewport_size(dict(zip(("width", "height"), size, strict=True)))
    for name in "theorem", "shuffle", "balanced", "standard":
        expect(part(explorer, name)).to_be_in_viewport(ratio=1)
    expect(part(explorer, "count")).to_have_text("30")
    shows(explorer, "standard", T)
    assert len(explorer.workers) == 1  # Python is on its way already
    explorer.evaluate("document.getElementById('explorer-pair').scrollIntoView()")
    expect(part(explorer, "machine")).to_be_in_viewport(ratio=1)


def test_the_example_works_from_a_file(page):
    page.goto((ROOT / "_build/html/explorer.html").as_uri())
    expect(part(page, "offline")).to_contain_text("opened from a file")
    part(page, "padded").check()
    part(page, "r").fill("2")
    part(page, "r").press("Enter")
    expect(part(page, "caption")).to_contain_text("Time 22 of 22")
    part(page, "earlier").click()
    word = re.compile("2 0 1 0 1 2 1 0 3 4 1 2 3 1 2")
    expect(part(page, "wires").locator("svg")).to_have_attribute("aria-label", word)
    shows(page, "balanced", "6 3 4 9 10 5 1 / 7 8 12 13 11 / 2 14 15")


def test_hooks_by_touch_keyboard_and_mouse(explorer):
    cell(explorer, 1, -1).tap()
    expect(part(explorer, "verdict")).to_contain_text("5th largest in its hook")
    expect(part(explorer, "sorted")).to_have_text("97543221")
    expect(part(explorer, "sorted").locator(".own.rank")).to_have_text("3")
    explorer.keyboard.press("ArrowRight")
    expect(part(explorer, "verdict")).to_contain_text("Its rank is 4")
    cell(explorer, 1, 3, "standard").hover()
    expect(part(explorer, "verdict")).to_contain_text("The 9 in cell (1, 3)")


def test_time_drives_everything_in_both_directions(explorer):
    part(explorer, "slider").fill("3")
    expect(part(explorer, "caption")).to_contain_text("3 has the root e₃+e₁")
    expect(explorer.locator(".board .current")).to_have_text(["3", "3"])
    drawn = part(explorer, "drawn").locator("svg")
    expect(drawn).to_have_attribute("aria-label", re.compile("^Tableau 2 0 1"))
    expect(explorer).to_have_url(re.compile("time=3"))
    part(explorer, "play").click()
    expect(part(explorer, "caption")).to_contain_text("Time 5")
    part(explorer, "start").select_option("standard")
    expect(part(explorer, "caption")).to_contain_text("a step back")
    part(explorer, "play").click()
    expect(part(explorer, "caption")).to_contain_text("Time 7")
    part(explorer, "play").click()
    explorer.get_by_role("link", name="How to step back").click()
    expect(explorer).to_have_url(re.compile("reverse-insertion"))


def test_swapping_reshaping_shuffling_and_going_back(explorer):
    explorer.get_by_label("Swap", exact=True).check()
    cell(explorer, 1, -1).tap()
    cell(explorer, 1, 0).tap()
    expect(explorer.locator(".failing")).to_have_text(["4"])
    expect(part(explorer, "no-partner")).to_be_visible()
    explorer.go_back()
    shows(explorer, "balanced", B)
    explorer.get_by_label("Reshape").check()
    explorer.get_by_label("Add cell (2, 1)").tap()
    expect(part(explorer, "shape-name")).to_have_text("(6, 3, 1)")
    explorer.get_by_label("Remove cell (3, 0)").tap()
    expect(part(explorer, "count")).to_have_text("28")
    explorer.get_by_label("Hooks").check()
    before = explorer.url
    part(explorer, "shuffle").click()
    seed = int(re.search(r"seed=(\d+)", explorer.url)[1])
    assert f"seed={seed}&" not in before
    shows(explorer, "balanced", b.to_text(b.random_balanced([6, 3], seed)))


def test_typing_copying_and_sharing(explorer):
    balanced = b.random_balanced([8, 5, 2], seed=1)
    standard = b.to_standard(balanced)
    submit(explorer, "own", "text", b.to_latex(standard))
    expect(part(explorer, "status")).to_contain_text("That tableau is standard")
    part(explorer, "copy").click()
    expect(part(explorer, "copied")).to_have_text("Copied the LaTeX.")
    assert explorer.evaluate("navigator.clipboard.readText()") == b.to_latex(balanced)
    part(explorer, "share").click()
    expect(part(explorer, "copied")).to_have_text("Copied the link.")
    friend = explorer.context.new_page()
    friend.goto(explorer.evaluate("navigator.clipboard.readText()"))
    shows(friend, "balanced", write_line(balanced.rows))
    submit(explorer, "any", "shape", "100000000")
    expect(part(explorer, "error")).to_contain_text("the limit is 25,000")
    shows(explorer, "balanced", write_line(balanced.rows))


def test_large_shapes_are_heat_maps(explorer):
    submit(explorer, "any", "shape", "64, 2")
    expect(part(explorer, "caption")).to_contain_text("of 66")
    explorer.get_by_role("button", name="10,000 cells").click()
    expect(part(explorer, "caption")).to_contain_text("Time 10000 of 10000")
    expect(explorer.locator("#explorer-app canvas")).to_have_count(3)
    part(explorer, "balanced").locator("canvas").click()
    expect(part(explorer, "verdict")).to_contain_text("so it is balanced")
    assert explorer.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize(
    ("start", "text", "step", "caption"),
    [
        ("balanced", B, 2, "The 11 is added to row 2"),
        ("balanced", B, 24, "The balanced 3 has the root"),
        ("standard", T, 1, "The standard 15 is in row 3"),
    ],
)
def test_links_of_version_1_0_open(page, site, start, text, step, caption):
    link = {"tableau": b.to_text(b.parse_tableau(text)), "start": start, "r": 2}
    page.goto(f"{site}explorer.html#{urlencode(link | {'step': step})}")
    expect(part(page, "caption")).to_contain_text(caption)


def test_the_links_of_the_chapters_open(page, site):
    links = {x for p in pages() for x in re.findall(r"\(explorer:([^)]*)\)", p.text)}
    assert len(links) > 5
    for link in sorted(links):
        page.goto(f"{site}explorer.html#tableau=1")
        expect(part(page, "count")).to_have_text("1")
        page.goto(f"{site}explorer.html#{link}")
        expect(part(page, "count")).not_to_have_text("1")
        expect(part(page, "error")).to_be_empty()


def test_markup_in_a_link_stays_text(page, site):
    markup = "<img/src=x/onerror=window.ran=1>"
    link = {"tableau": "1 <b>2", "start": markup, "time": markup, "step": markup}
    page.goto(f"{site}explorer.html#{urlencode(link)}")
    expect(part(page, "error")).to_contain_text("'<b>2' is not a whole number")
    assert page.locator("#explorer-app img, #explorer-app b").count() == 0
    assert page.evaluate("window.ran") is None


def test_a_doubtful_reading_is_named(page, site):
    page.goto(f"{site}explorer.html#{urlencode({'tableau': 'T([[2, 3], [1]])'})}")
    expect(part(page, "status")).to_contain_text("took the unknown T(...) for a mere")
