"""Every cell runs in its page, and says why if it cannot."""

import pytest
from playwright.sync_api import expect

from book._ext.notebooks import ROOT, pages
from cells import SHOWN, cell_with, press, status

LIVE = [page for page in pages() if page.traits.live]


@pytest.mark.parametrize("source", LIVE, ids=lambda page: page.docname)
def test_every_cell_gives_the_built_output(page, site, source):
    page.goto(f"{site}{source.docname}.html")
    page.evaluate("document.querySelectorAll('details').forEach(x => x.open = true)")
    run_button = page.get_by_role("button", name="Run", exact=True)
    runnable = page.locator("div.cell", has=run_button).element_handles()
    examples = source.text.count("```{doctest}")
    assert len(runnable) == len(source.code()) - 1 + examples  # less the imports
    for cell in runnable:
        built = cell.evaluate(SHOWN)
        cell.eval_on_selector(".live-bar button", "button => button.click()")
        ended = '[role="status"]:text-matches("^(Done|Failed|Python)")'
        verdict = cell.wait_for_selector(ended, timeout=300_000).text_content()
        live = cell.evaluate(SHOWN)
        assert verdict.startswith("Done"), live[0]
        assert live == built


def test_stop_markup_formulas_and_missing_libraries(page, site):
    page.goto(f"{site}2-preliminaries/exercises.html#code=print(1)")
    assert not page.workers
    cell = page.locator("div.cell.tag_exercise").first
    press(cell, "Try it in Python")
    expect(cell.locator(".cm-content")).to_be_focused()

    def enter(code):
        cell.locator(".cm-content").fill(code)
        page.keyboard.press("Shift+Enter")

    enter("print(count_standard([4, 2]))")
    expect(cell.locator(".cell_output")).to_have_text("5")
    enter("while True: pass")
    press(cell, "Stop")
    expect(status(cell)).to_have_text("Stopped.")
    markup = "<img src=x onerror=window.ran=1>"
    enter(f"print({markup!r}); {markup!r}")
    expect(cell.locator(".cell_output")).to_have_text(f"{markup} '{markup}'")
    enter("type('T', (), {'_repr_html_': lambda _: '<b onclick=f()>bold</b>'})()")
    expect(cell.locator(".cell_output b:not([onclick])")).to_have_text("bold")
    enter("Root(3, -1)")
    expect(cell.locator("mjx-container")).to_be_visible()
    enter("plot_tableau([[1]])")
    expect(cell.locator(".live-error")).to_contain_text("This needs Matplotlib")
    enter("def f(:")
    expect(cell.locator(".live-error")).to_contain_text("SyntaxError")
    assert page.evaluate("window.ran") is None


def test_a_page_gives_the_true_reason_why_nothing_runs(page, site):
    page.goto((ROOT / "_build/html/2-preliminaries/hooks.html").as_uri())
    press(cell := cell_with(page, "def hook("), "Run")
    expect(status(cell)).to_contain_text("opened from a file")
    expect(cell.locator("button.needs-python")).to_have_text(["Run", "Edit"])
    without_npm = "window.BSTLIB_BUILD = {files: {}};"
    page.route("**/build.js*", lambda route: route.fulfill(body=without_npm))
    page.goto(f"{site}explorer.html#sandbox")
    expect(page.locator("#explorer-no-python")).to_contain_text("Install Node.js")


def test_verify_needs_no_threads(page, site):
    page.goto(f"{site}2-preliminaries/exercises.html")
    cell = page.locator("div.cell.tag_exercise").first
    press(cell, "Try it in Python")
    code = "from bstlib import verify; print(verify(6), verify(13, workers=2))"
    cell.locator(".cm-content").fill(code)
    page.keyboard.press("Shift+Enter")
    expect(cell.locator(".cell_output")).to_contain_text(
        "1 to 6 cells: 25 balanced tableaux. Theorem 1.1 checked on all 87 shapes"
    )
