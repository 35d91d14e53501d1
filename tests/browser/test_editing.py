"""An edit reaches the figures, examples and checks of its page, until it is reset."""

import pytest
from playwright.sync_api import expect

from cells import SHOWN, cell_with, edit, enter, press, settle, status

# The page, the function, a piece of it, a wrong piece, a figure, and the check's words.
BREAKS = [
    (
        "2-preliminaries/balanced",
        "rank",
        "+ j + 1",
        "+ j + 2",
        "The rank of each cell",
        [
            "Definition 2.3, ranks fails on shape = (2, 1), cell = (1, -1)",
            "by the formula3",
            "by counting2",
        ],
    ),
    (
        "4-insertion/kraskiewicz",
        "pass_through",
        "a = c - 1",
        "a = c",
        "Each letter of the word goes down",
        ["Lemma 4.A fails on row = ", "after the step", "before it"],
    ),
    (
        "5-general-case/standard-padding",
        "pad_standard",
        "enumerate(missing,",
        "enumerate(missing[::-1],",
        "Write the next numbers",
        ["Definition 5.1 fails on Z = ", "by padding", "by the definition"],
    ),
]


def everything_shown(page):
    return [cell.evaluate(SHOWN) for cell in page.locator("article div.cell").all()]


@pytest.mark.parametrize(
    ("docname", "name", "right", "wrong", "caption", "words"),
    BREAKS,
    ids=[x[1] for x in BREAKS],
)
def test_a_break_changes_the_figure_and_fails_the_example_and_the_check(
    page, site, docname, name, right, wrong, caption, words
):
    page.goto(f"{site}{docname}.html")
    code, figure = cell_with(page, f"def {name}("), cell_with(page, caption)
    example, check = (page.locator(f".tag_{x}").first for x in ("example", "check"))
    built, drawn = everything_shown(page), figure.evaluate(SHOWN)
    banner = page.locator("#page-changed")
    expect(banner).to_be_hidden()

    edit(code, right, wrong)
    for cell in (figure, example, check):
        expect(status(cell)).to_have_text("Out of date.")
    assert not page.workers  # they were marked before Python had started

    def assert_broken():
        settle(page)
        assert figure.evaluate(SHOWN) != drawn
        expect(figure.get_by_role("img").first).to_be_visible()
        expect(example.locator(".failed")).to_be_visible()
        for text in words:
            expect(check.locator(".failed").first).to_contain_text(text)
        expect(check.locator(".failed svg").first).to_be_visible()
        expect(page.locator(".live-error")).to_have_count(0)
        expect(banner).to_contain_text("You have changed this page.")

    press(code, "Run")
    assert_broken()
    page.reload()
    expect(code.locator(".cm-content")).to_contain_text(wrong)
    assert_broken()
    press(banner, "Reset the page")
    press(banner, "Close")
    for _ in range(2):
        assert everything_shown(page) == built
        expect(
            page.locator(".cm-content, .stale, #page-changed:visible")
        ).to_have_count(0)
        page.reload()


def test_an_edit_stored_by_1_2_0_outlives_a_new_docstring(page, site):
    original = (
        "def is_descent(values: Sequence[int], a: int) -> bool:\n"
        "    return (values[a - 1] if a else 0) > values[a]"
    )
    page.goto(f"{site}2-preliminaries/permutations.html")
    key = "`bstlib-edits:${location.pathname}`"
    store = f"(edits) => localStorage.setItem({key}, JSON.stringify(edits))"
    page.evaluate(store, {original: f"{original}  # mine"})
    page.reload()
    expect(page.locator(".cm-content")).to_contain_text("# mine")
    press(page.locator("#page-changed"), "Reset the page")
    page.reload()
    expect(page.locator(".cm-content, #page-changed:visible")).to_have_count(0)


def test_nonsense_for_a_row_step_gives_results_and_no_traceback(page, site):
    page.goto(f"{site}4-insertion/insertion.html")  # its address in 1.1
    page.wait_for_url("**/kraskiewicz.html")
    press(code := cell_with(page, "def pass_through("), "Edit")
    code.locator(".cm-content").fill("def pass_through(rows, a): return 0, 0")
    press(code, "Run")
    settle(page)
    expect(page.locator(".tag_figure").last).to_contain_text("This cannot be drawn.")
    expect(page.locator(".verdict.failed")).to_have_count(3)
    expect(page.locator(".tag_check").last).to_contain_text("insert_word raised")
    expect(page.locator("article")).not_to_contain_text("Traceback")


def test_only_what_depends_on_an_edit_is_renewed(page, site):
    requests = []
    page.context.on("request", lambda request: requests.append(request.url))
    page.goto(f"{site}2-preliminaries/balanced.html")
    assert not [url for url in requests if "pyodide" in url or "editor" in url]
    figure = page.locator(".tag_figure").first
    edit(figure, "(1, -1)", "(1, -2)")
    for key in ["Escape", "Tab"]:
        page.keyboard.press(key)
    expect(figure.locator(".cm-content")).not_to_be_focused()
    expect(page.locator(".stale")).to_have_count(1)
    press(page.locator("#page-changed"), "Run the changes")
    settle(page)
    # The hook of the 6 has both copies of the 8, as the next page of the book shows.
    expect(figure.get_by_role("img").last).to_have_attribute(
        "aria-label", "place 5, rank 5: The list 9, 8, 8, 7, 6, 5, 4, 3, 2."
    )
    assert not [url for url in requests if "sympy" in url]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [("def rank(:", "SyntaxError"), ("def renamed(", "no longer defines rank")],
)
def test_nothing_stays_green_without_its_definition(page, site, wrong, message):
    page.goto(f"{site}2-preliminaries/balanced.html")
    edit(code := cell_with(page, "def rank("), "def rank(", wrong)
    press(code, "Run")
    settle(page)
    expect(page.locator("p.verdict")).to_have_count(0)
    expect(page.locator(".tag_example .cell_output")).to_contain_text(message)
    press(code, "Reset")
    expect(page.locator("p.verdict")).to_have_count(3)


def test_an_endless_loop_is_stopped_and_leaves_its_dependents_stale(page, site):
    page.goto(f"{site}2-preliminaries/hooks.html")
    edit(
        code := cell_with(page, "def hook("),
        "    arm = ",
        "    while True: pass\n    arm = ",
    )
    press(code, "Run")
    figure = page.locator(".tag_figure").first
    expect(status(figure)).to_have_text("Running…")
    press(page.locator("#page-changed"), "Stop running")
    expect(status(page.locator(".tag_check"))).to_have_text("Out of date.")
    page.reload()
    expect(status(figure)).to_have_text("Running…")
    press(page.locator("#page-changed"), "Reset the page")
    settle(page)
    expect(figure.get_by_role("img")).to_have_count(1)


def test_exercises_share_names_and_show_output_as_it_comes(page, site):
    # The solution between these two has a `shape` of its own, and calls `swap_and_add`.
    page.goto(f"{site}5-general-case/exercises.html")
    first, second = page.locator(".tag_exercise").all()[:2]
    for cell in (first, second):
        press(cell, "Try it in Python")

    expect(enter(first, "[*shape]")).to_have_text("[4, 1]")  # from the figure above
    expect(enter(first, "shape = [4, 2]; check = len; check(shape)")).to_have_text("2")
    expect(output := enter(second, "i, check(shape)")).to_have_text("(2, 2)")
    expect(enter(second, "count_standard(shape)")).to_have_text("5")
    enter(first, "shape = [6, 2, 1]; swap_and_add = None")
    expect(output).to_have_text("30")
    settle(page)
    expect(page.locator(".live-error")).to_have_count(0)
    page.reload()
    press(second, "Run")
    expect(output).to_have_text("30")

    enter(second, "standard_tableaux(shape)")
    expect(output).to_contain_text("and more")
    expect(output.locator("svg")).to_have_count(5)
    expect(enter(second, "reduced_words([-1, -2])")).to_contain_text("whole family")
    expect(enter(second, "print('begun')\nwhile True: pass")).to_have_text("begun")
    press(second, "Stop")
    press(first, "Reset")
    expect(enter(second, "swap_and_add.__name__")).to_have_text("'swap_and_add'")


def test_an_editor_that_arrives_late_leaves_the_focus_alone(page, site):
    held = []
    page.route("**/editor.js*", lambda route: held.append(route))
    page.goto(f"{site}5-general-case/exercises.html")
    cell = page.locator(".tag_exercise").first
    with page.expect_request("**/editor.js*"):
        press(cell, "Try it in Python")
    (elsewhere := page.get_by_role("button", name="Contents")).focus()
    held[0].continue_()
    expect(cell.locator(".cm-content")).to_be_visible()
    expect(elsewhere).to_be_focused(timeout=1000)
