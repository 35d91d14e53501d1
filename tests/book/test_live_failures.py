"""What the page shows when a reader's edit breaks a check or an example."""

from editing import IN_VIEW, cells_of, outputs_after


def test_a_check_that_crashes_by_itself_still_shows_its_case():
    page, k, _ = next(x for x in IN_VIEW if "hook_sizes" in x[2])
    outputs = outputs_after(page, k, "\ndef hook_sizes(shape): return []", ["check"])
    kind, text = next(outputs)
    assert kind == "failed"
    assert "fails on shape = (1)" in text
    assert "<svg" in text


def test_a_failed_example_shows_only_its_first_wrong_line():
    page, k, _ = next(x for x in IN_VIEW if "pass_through" in x[2])
    wrong = cells_of(page)[k][1].replace("a = c - 1", "a = c")
    _, text = next(outputs_after(page, k, f"\n{wrong}", ["example"]))
    assert "<dt>as printed, line 8</dt><dd>1 -&gt; 2101 / 101 / 0</dd>" in text
    assert text.count("-&gt;") == 2
