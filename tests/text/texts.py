"""Generate texts whose value is known: data, dressed as people and programs dress it.

Nothing here comes from `bstlib`, so the texts can be given to any release.
"""

from random import Random

TITLES = r"""
Example 5.13
Figure 2
Table 1: the results
Results
Exported 2026-01-05
Created 05/01/2024 12:30
From [GGG22]
See Gao, Gao and Gao (2022)
Data (d=3, r=2)
Data with n = 9
Sample, n = 4
n = 3
Size: 9
seed=12
Sample number 3 of the second batch
Résumé de l'exemple 4
Größe 9
n = 9.
Trapezoid with d = 3, r = 2
Sample number = 1
Run 17 of the census, seed 4
Пример 3
Q&A
T1
B_5
s.t. no repeats
Input (see page 12)
Output of version 1.1.0
The inverse map's input
Involution 2
"Example 3"
Example 3,,,,
## Example 3
# rows 1 to 3
// saved 3 June
% from section 2, line 40
Figure 3(a)
Example 5.13, continued ...
\section{Results}
""".strip().split("\n")
OWN_TITLES = {
    "tableau": [
        *("Tableau with n = 3", "Shape λ = (6,2,1)", "Tableau of shape (6,2,1)"),
        *("SYT(6,2,1)", "Tableau 1", "Tableau in Z(3,2)", "Insertion tableau"),
        *(
            "Balanced shifted tableau of shape 6 2 1",
            "No entry repeats",
            "shape = 3",
            "Shape λ = 6, 2, 1 (strict)",
        ),
    ],
    "shape": ["Shape with n = 9", "Partition of 9", "Shape 2", "Shape (strict)"],
    "word": [
        "Reduced word, n = 4",
        "Reduced word for w = 3 -4 2 -1",
        "Word in B_4",
        "Word for w = 1 -3 4 2",
    ],
    "permutation": ["Element of B_4", "Permutation with n = 2", "Length 5"],
}
NAMES = r"""
x =
x:=
X_1 =
x_{1,2} =
x^{(3,2)} =
x' =
\mathbf{x} =
\tilde{x} =
x(3) =
x[0] =
self.x =
value 1 =
involution =
invariant =
inventory_2 =
Example 5.13: x =
The answer is x =
Example 2, value =
x = y =
f(B, 2) =
x^1 =
""".strip().split("\n")
OWN_NAMES = {
    "tableau": ["B =", "T^1 =", "Balanced tableau B =", "P(w^{-1}) =", "s1 ="],
    "shape": [r"\lambda =", r"\lambda^1 =", "λ² =", "Shape =", "sh(T) ="],
    "word": ["a =", "Reduced word =", "a=f^{-1}(B)=", "w ="],
    "permutation": [
        "w =",
        "perm 1 =",
        r"\Phi^{-1}(T) =",
        r"w^\lambda =",
        r"w \in B_4 =",
        "s_1 =",
    ],
}
WRAPPERS = ["array", "np.array", "np.asarray", "list", "tuple", "List", "Data", "T"]
OWN_WRAPPERS = {
    "tableau": ["Tableau", "YoungTableau", "BalancedTableau", "SYT", "pd.DataFrame"],
    "shape": ["Partition", "Shape", "StrictPartition", "Composition", "partition"],
    "word": ["Word", "ReducedWord", "reduced_word", "CoxeterWord"],
    "permutation": ["SignedPermutation", "Permutation", "Perm", "PermList", "Window"],
}
SURROUNDINGS = ["{}"] * 6 + ["\n\n{}\n\n", "  {}  ", "```\n{}\n```", "-----\n{}\n-----"]
SURROUNDINGS += ["{}\n# the end, after 3 rows", "Out[3]: {}", ">>> x\n{}", "sage: {}"]
FORMULAS = ["${}$", "$${}$$", r"\[ {} \]", r"\({}\)"]
PRIMES = ["{}'", "{}′", "{}’", "{}´", r"{}^\prime", r"{}^{{\prime}}", "-{}", "{}p"]


def _rows(rng, marked):
    parts = sorted(rng.sample(range(1, 8), rng.randint(1, 4)), reverse=True)
    parts[0] += 1  # a lone number would be ambiguous
    if marked:  # each diagonal holds the next mark, so any of them may be primed
        marks = [range(2 * i + 1, 2 * i + 1 + part) for i, part in enumerate(parts)]
        return [[k * rng.choice([1, -1]) for k in row] for row in marks]
    entries = iter(rng.sample(range(1, sum(parts) + 1), sum(parts)))
    return [[next(entries) for _ in range(part)] for part in parts]


def joined(rows, within, between, blank=None, padded=False):
    """The rows as text. With a `blank`, each is indented by one more than the last."""
    indent = [blank] * (blank is not None)
    indented = [indent * i + [*map(str, row)] for i, row in enumerate(rows)]
    tails = [[blank] * (len(indented[0]) - len(row)) * padded for row in indented]
    return between.join(
        within.join(a + b) for a, b in zip(indented, tails, strict=True)
    )


def braced(rows):
    return [[f"{{{x}}}" for x in row] for row in rows]


def _tableau_text(rng, value):
    """A text, and whether it is one formula, which a name or a call may take."""
    prime = rng.choice(PRIMES)
    rows = [[prime.format(-x) if x < 0 else str(x) for x in row] for row in value]
    lists = f"[[{joined(rows, rng.choice([', ', ',']), '], [')}]]"
    body = joined(rows, " & ", " \\\\\n", r"\none")
    delimiter, wrapper = rng.choice(",;\t|"), rng.choice(_wrappers("tableau"))
    formulas = [
        joined(rows, rng.choice([" ", ",", ", "]), rng.choice([" / ", "/", "; "])),
        lists,
        f"{wrapper}({lists})",
        f"(({joined(rows, ', ', ',), (')},),)",
        f"[[{joined(rows, ', ', '], [', 'None')}]]",
        f"\\begin{{ytableau}}\n{body}\n\\end{{ytableau}}",
        rf"\ytableaushort{{{joined(braced(rows), '', ',', chr(92) + 'none')}}}",
        rf"\young({joined(braced(rows), '', ',', ':')})",
        rf"\ShiftedTableau{{{joined(braced(rows), '', ',')}}}",
    ]
    pages = [
        joined(rows, " ", "\n"),
        joined(rows, " ", "\n", " "),
        joined(rows, " ", "\n", "."),
        joined(rows[::-1], " ", "\n"),
        joined(rows, delimiter, "\n", "", padded=rng.random() < 0.5),
        joined(rows, delimiter, "\n"),
        "| " + joined(rows, " | ", " |\n| ", " ", padded=True) + " |",
        '"' + joined(rows, '","', '"\n"', "") + '"',
        lists.replace("], ", "],\n "),
    ]
    return (
        (rng.choice(formulas), True)
        if rng.random() < 0.5
        else (rng.choice(pages), False)
    )


def _wrappers(kind):
    return WRAPPERS + OWN_WRAPPERS[kind] * 2


def _sequence(rng, kind):
    n = rng.choice([3, 4, 6, 12])
    if kind == "shape":
        return sorted(rng.sample(range(1, 15), min(n, 6) - 1), reverse=True)
    if kind == "word":
        return [rng.randrange(n) for _ in range(rng.randint(3, 9))]
    return [k * rng.choice([1, -1]) for k in rng.sample(range(1, n + 1), n)]


def _sequence_text(rng, kind, value):
    items, separator = list(map(str, value)), rng.choice([" ", ",", ", ", "; ", "\t"])
    listed = ", ".join(items)
    formulas = [separator.join(items), rng.choice(["[%s]", "(%s)", "{%s}"]) % listed]
    formulas += [f"{rng.choice(_wrappers(kind))}([{listed}])", r"\,".join(items)]
    formulas += [rf"\left[{listed}\right]", f"[{' '.join(items)}]"]
    if kind == "word":
        generator = rng.choice(["s_{{{}}}", "s{}", "s_{}", "s[{}]"])
        times = rng.choice(["", " ", "*", ", ", "; ", r" \cdot ", r"\circ "])
        formulas += [times.join(map(generator.format, value))] * 2
        formulas += ["".join(items), f"Word({''.join(items)})"] * (max(value) < 9)
    if kind == "permutation":
        bar = rng.choice([r"\bar{%d}", r"\overline{%d}", "−%d", "⁻%d"])
        barred = [bar % -x if x < 0 else str(x) for x in value]
        formulas += [" ".join(barred), *["".join(barred)] * (len(value) < 10)]
    if rng.random() < 0.8:
        return rng.choice(formulas), True
    return rng.choice(["\n", ".0\n"]).join(items), False


def generated(seed):
    """The kind of a value, a text of it, and the value as JSON would hold it."""
    rng = Random(seed)
    kind = rng.choice(["tableau", "tableau", "marked", "shape", "word", "permutation"])
    if is_tableau := kind in ("tableau", "marked"):
        value = _rows(rng, kind == "marked")
        text, is_formula = _tableau_text(rng, value)
    else:
        value = _sequence(rng, kind)
        text, is_formula = _sequence_text(rng, kind, value)
    own = "tableau" if is_tableau else kind
    if named := rng.random() < 0.5 and (is_formula or text[0].isdigit()):
        name = rng.choice(NAMES + OWN_NAMES[own] * 2)
        text = name + rng.choice([" ", " ", "", "\n" * ("^" not in name)]) + text
    if is_formula and rng.random() < 0.2:
        text = rng.choice(FORMULAS).format(text)
    for _ in range(rng.choice([0, 1, 1, 2])):
        text = (
            rng.choice(TITLES + OWN_TITLES[own] * 3) + "\n" * rng.randint(1, 2) + text
        )
    surrounding = rng.choice(SURROUNDINGS)
    if "\n" not in text or "sage" not in surrounding or named:
        text = surrounding.format(text)
    return kind, text.replace("\n", rng.choice(["\n", "\n", "\r\n"])), value
