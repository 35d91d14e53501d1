"""Break a definition in its notebook, and see that notebook's own check fail."""

import pytest

from book._ext.notebooks import BOOK, Page
from rules import require

# The page, a piece of its code, a wrong version of that piece, and the check to fail.
FAULTS = [
    ("1-introduction/listing", "range(low + 1", "range(low + 2", "The listing"),
    (
        "2-preliminaries/shapes",
        "length + 1 < above",
        "length + 2 < above",
        "Adding and removing a cell",
    ),
    ("2-preliminaries/words", "4 if 0 in (a, b) else 3", "3", "The braid moves"),
    (
        "2-preliminaries/words",
        "(u) <= inversions(w)",
        "(u) < inversions(w)",
        "The weak order",
    ),
    ("2-preliminaries/hooks", "*arm, *leg, *turn", "*arm, *leg", "Theorem 2.2"),
    ("2-preliminaries/balanced", "+ j + 1", "+ j + 2", "Definition 2.3, ranks"),
    ("2-preliminaries/permutations", "sum(-x for", "sum(1 for", "Lemma 2.A"),
    (
        "2-preliminaries/words",
        "yield a, tuple(shorter)",
        "yield a, tuple(shorter); return",
        "The listing by descents",
    ),
    (
        "2-preliminaries/reflections",
        "Root(values[a], values[a - 1] if a else 0)",
        "Root(values[a], values[a - 1] if a else -values[a])",
        "The formula for the order",
    ),
    ("3-trapezoid/trapezoids", "(p, -(d + j))", "(d + j, p)", "Proposition 3.1"),
    (
        "3-trapezoid/strong-balance",
        "for x in (p, -z)",
        "for x in (p,)",
        "Couples and singles",
    ),
    ("4-insertion/kraskiewicz", "a = c - 1", "a = c", "Lemma 4.A"),
    ("4-insertion/kraskiewicz", "falling[:2] == [0, 1] and", "False and", "Lemma 4.A"),
    (
        "4-insertion/kraskiewicz",
        "rows.append(([passed], []))",
        "rows.append(([a], []))",
        "The reading word",
    ),
    (
        "4-insertion/reverse-insertion",
        "rows_above[::-1]",
        "rows_above",
        "Stepping back",
    ),
    (
        "5-general-case/standard-padding",
        "t.shape.size + 1):\n        rows",
        "t.shape.size + 2):\n        rows",
        "Definition 5.1",
    ),
    (
        "5-general-case/shape-words",
        "tuple(j for _, j in",
        "tuple(i for i, j in",
        "Proposition 5.6",
    ),
    (
        "4-insertion/decompositions",
        "lengths[end] > len(row)",
        "False",
        "Definition 4.2",
    ),
    (
        "4-insertion/symmetric-functions",
        "- 2] < pieces[t]",
        "- 2] < pieces[t - 1]",
        "Theorem 4.5",
    ),
    ("4-insertion/vexillary", "[-3, -4, 1, -2]", "[-4, -3, 1, -2]", "Theorem 4.8"),
    (
        "5-general-case/shape-words",
        "max(rows[-1][0], y)",
        "y",
        "Proposition 5.6",
    ),
    ("5-general-case/dyck-paths", "stack.pop()", "stack.pop(0)", "Remark 5.8"),
    ("5-general-case/exercises", "(-2, 3, -1)", "(-1, 3, -2)", "Lemma 5.A"),
    (
        "5-general-case/balanced-padding",
        "= row[k + 1], row[k]",
        "= row[k], row[k + 1]",
        "Lemma 5.10",
    ),
    (
        "5-general-case/balanced-padding",
        "rows[: i - 1], 1",
        "rows[: min(i - 1, 1)], 1",
        "Lemma 5.10",
    ),
    (
        "6-beyond/shape-wires",
        "*tidy_element(shape)]",
        "*range(len(shape) + 1, shape.size + 2)]",
        "Lemma 6.A",
    ),
    ("6-beyond/shape-wires", "w.insert(y, -p)", "w.append(-p)", "Lemma 6.A"),
    ("6-beyond/hook-wires", "*range(-n, -d), ", "", "Lemma 6.B"),
    ("6-beyond/hook-wires", "- is_left(c, v,", "- is_left(v, c,", "Lemma 6.C"),
    ("6-beyond/short-proof", "if h >= -p", "if h > -p", "Theorem 6.D, step by step"),
    ("6-beyond/short-proof", "parts), 1)})", "parts))})", "Theorem 6.D, and back"),
    ("6-beyond/promotion", ".inverse()) + word", ") + word[:0]", "Corollary 6.20"),
    ("2-preliminaries/reflections", "0 if low == -high else low", "low", "Lemma 2.C"),
    (
        "4-insertion/bumps",
        "four[0] < valley[0]",
        "four[0] != valley[0]",
        "Definition 4.J",
    ),
    ("4-insertion/bumps", '"mc" if list(', '"bc" if list(', "Lemma 4.K"),
    ("4-insertion/bumps", "X if a in X else tuple(a", "tuple(a", "Lemma 4.C"),
    ("4-insertion/bumps", "if is_guarded(four[::-1])", "if False", "Lemma 4.D"),
    ("6-beyond/shape-wires", "w.insert(y, -p)", "w.append(-p)", "Lemma 6.G"),
    ("6-beyond/jeu-de-taquin", "min if step > 0", "max if step > 0", "Lemma 6.22"),
    ("6-beyond/jeu-de-taquin", "min if step > 0", "max if step > 0", "Theorem 6.17"),
    (
        "6-beyond/jeu-de-taquin",
        "insert_word(word)[0]",
        "insert_word(word)[0].shape",
        "Theorem 6.21",
    ),
    ("2-preliminaries/hooks", "u[a] - v[b]", "v[a] - u[b]", "Theorem 2.2, by Schur"),
    (
        "4-insertion/bijection",
        "(u + R) == len(R)",
        "(u + R) <= len(R) + 1",
        "Lemma 4.E",
    ),
    ("4-insertion/peaks", "row, passed = stepped", "_, passed = stepped", "Lemma 4.F"),
    ("4-insertion/peaks", "1] > row[t]", "1] >= row[t]", "Theorem 6.13"),
    (
        "4-insertion/symmetric-functions",
        "t not in descents",
        "t in descents",
        "Lemma 4.G",
    ),
    ("4-insertion/forced-rows", "if low < 0]", "if False]", "Theorem 4.H"),
    (
        "4-insertion/forced-rows",
        "enumerate([-d, *rest])",
        "enumerate(w)",
        "Theorem 4.H",
    ),
    ("6-beyond/labellings-type-a", "len(leg) + 1", "len(arm) + 1", "Theorem 6.3"),
    ("6-beyond/labellings-type-a", "x not in leg and", "", "Theorem 6.4"),
    (
        "6-beyond/labellings",
        "smaller = len(others) // 2",
        "smaller = len(filled) // 2",
        "Theorem 6.6",
    ),
    ("6-beyond/marked-tableaux", "i if x < 0 else", "i if x > 0 else", "Lemma 6.8"),
    (
        "6-beyond/marked-balanced",
        "is_primed == (root.j < 0)",
        "is_primed",
        "Theorem 6.12",
    ),
    (
        "6-beyond/marked-bijection",
        "else mark[old]",
        "else mark[new]",
        "Corollary 6.14",
    ),
    (
        "1-introduction/edelman-greene",
        "if left > right:",
        "if False:",
        "The test of reducedness",
    ),
    ("1-introduction/listing", "- len(start)", "- 2 * len(start)", "The listing"),
    ("2-preliminaries/reflections", "right != left + 1", "False", "Lemma 2.C"),
    ("4-insertion/kraskiewicz", "0 not in signs and", "", "Lemma 4.A"),
    ("6-beyond/marked-tableaux", "abs(mark) - 1 -", "abs(mark) -", "Lemma 6.8"),
    ("6-beyond/marked-balanced", "]).i > d", "]).i >= d", "Charging each cell once"),
    ("6-beyond/marked-balanced", " or charge in new", "", "Definition 6.9"),
    ("6-beyond/own-question", "min(exposed)", "max(exposed)", "Proposition 6.23"),
    ("6-beyond/sagan-worley", "-t if by_columns else t", "t", "Theorem 6.15"),
    ("6-beyond/promotion", "entries[path[-1]] = 0", "return T", "Proposition 6.18"),
    (
        "7-computing/random-words",
        "accumulate(counts[u] for",
        "accumulate(1 for",
        "Uniform words",
    ),
    (
        "6-beyond/expansions",
        "k > 0 or k == -p or",
        "k > 0 or",
        "The scan for transitions",
    ),
    (
        "7-computing/fastest-path",
        "        return None\n\n\ndef to_standard",
        "        return ()\n\n\ndef to_standard",
        "The test by spelling",
    ),
    (
        "7-computing/quick-polynomials",
        "eq, rows, shape[1:]",
        "eq, rows, ()",
        "The strips",
    ),
    (
        "7-computing/quick-polynomials",
        "[bounds[len(powers)] - used,",
        "[bounds[len(powers)] - used - (size > 12),",
        "Its value at a point",
    ),
    (
        "7-computing/quick-polynomials",
        "times * coefficient",
        "coefficient",
        "Theorem 4.5, by strips",
    ),
    (
        "7-computing/schubert-type-a",
        "get(v, 0) + c",
        "get(v, 0) + 1",
        "Theorem 6.4, by pieces",
    ),
    ("7-computing/long-slides", "row[k] < below[k - 1]", "False", "Long slides"),
    ("7-computing/long-slides", "[k + 1] > rows", "[k] > rows", "Long slides"),
    (
        "7-computing/sampling",
        "i = row_of[pool[k]]",
        "k = k // 2; i = row_of[pool[k]]",
        "Uniform sampling",
    ),
]


@pytest.mark.parametrize(
    ("page", "right", "wrong", "claim"),
    [pytest.param(Page(BOOK, name), *fault, id=fault[-1]) for name, *fault in FAULTS],
)
def test_the_book_catches_the_fault(page, right, wrong, claim, monkeypatch):
    monkeypatch.setenv("BSTLIB_BACKEND", "python")
    skipped = page.code("figure") + [c for c in page.code("check") if claim not in c]
    source = "\n".join(cell for cell in page.code() if cell not in skipped)
    require(
        source.count(right) == 1,
        page,
        f"a fault is planted at `{right}`, which occurs {source.count(right)} times",
        "If you rewrote that code, change its row in tests/book/test_planted_faults.py "
        "to a piece that occurs once",
    )
    try:
        exec(source.replace(right, wrong), {"__name__": __name__})
        failure = ""
    except AssertionError as error:
        failure = str(error)
    require(
        failure.startswith(f"{claim} fails on"),
        page,
        f"with `{wrong}` for `{right}`, the check of {claim} does not fail",
        "Give that check a range, or a second route, that meets this fault",
    )
