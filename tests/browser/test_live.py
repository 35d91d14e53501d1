"""Every cell runs in its page, and a reader can change it, stop it and reset it."""

import pytest
from playwright.sync_api import expect

from book._ext.notebooks import ROOT, is_live, pages

LIVE = [page for page in pages() if is_live(page.docname)]
# What an output shows: its text, and the shapes and colours of its drawings.
SHOWN = """cell => {
  const output = cell.querySelector(".cell_output").cloneNode(true);
  output.querySelectorAll(".copybtn").forEach((button) => button.remove());
  const marks = [...output.querySelectorAll("svg, rect, polyline, text")].map((mark) =>
    [...mark.attributes].map((a) => `${a.name}=${a.value.trim()}`).sort().join());
  return [output.textContent.replace(/\\s+/g, ""), marks];
}"""


def cell_with(page, text):
    return page.locator("div.cell", has_text=text).first


def press(cell, name):
    cell.get_by_role("button", name=name, exact=True).click()


def status(cell):
    return cell.get_by_role("status")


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
        if cell.query_selector(".highlight-pycon"):
            assert live[0].startswith("✓")
        else:
            assert live == built


def test_a_broken_rank_fails_on_a_named_case(page, site):
    requests = []
    page.context.on("request", lambda request: requests.append(request.url))
    page.goto(f"{site}2-preliminaries/balanced.html")
    assert not [url for url in requests if "pyodide" in url or "editor" in url]
    rank, check = cell_with(page, "def rank("), cell_with(page, "def rank_in_words")
    press(rank, "Edit")
    expect(rank.locator(".cm-content")).to_be_focused()
    for key in ["ControlOrMeta+End", "Backspace", "2", "Escape", "Tab"]:
        page.keyboard.press(key)
    expect(rank.get_by_role("button", name="Run")).to_be_focused()
    press(check, "Run")
    expect(status(check)).to_contain_text("Loading")
    failure = "fails on 'cell (1, -1) of the shape (2, 1)': 3 against 2"
    expect(check.locator(".live-error")).to_contain_text(failure)
    press(rank, "Reset")
    press(check, "Run")
    expect(check.locator(".verdict")).to_contain_text("✓ Definition 2.3, ranks")
    assert not [url for url in requests if "sympy" in url]


def test_stop_markup_formulas_and_missing_libraries(page, site):
    page.goto(f"{site}2-preliminaries/exercises.html#code=print(1)")
    assert not page.workers
    cell = page.locator("div.cell:not(.tag_figure)").first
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
    without_npm = "window.BSTLIB_BUILD = {pyodide: false};"
    page.route("**/build.js*", lambda route: route.fulfill(body=without_npm))
    page.goto(f"{site}2-preliminaries/hooks.html")
    press(cell, "Edit")
    expect(status(cell)).to_contain_text("Install Node.js")
