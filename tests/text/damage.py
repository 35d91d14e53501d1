"""Write a value cleanly, and then damage the text in ways that are no notation.

Nothing here comes from `bstlib`. No damage changes a digit, or is itself a documented
way to write another value, as a new slash or a new minus sign would be.
"""

import re
from string import ascii_lowercase, ascii_uppercase

from texts import braced, joined

KINDS = ["tableau", "tableau", "marked", "shape", "word", "permutation"]
NOUNS = {
    "tableau": ["Tableau", "Rows"],
    "marked": ["Marked tableau", "Rows"],
    "shape": ["Shape", "Partition", "Parts"],
    "word": ["Word", "Reduced word"],
    "permutation": ["Permutation", "Element"],
}
JUNK = [*'~!?@#$%^*_+=<>:`"()[]{}•·→¬¯°†', "--", "- ", "<-", "=>"]


def value_of(kind, rng, any_entries=False):
    """A tableau is a filling of 1 to N, unless `any_entries` is set."""
    parts = sorted(rng.sample(range(1, 7), rng.randint(2, 3)), reverse=True)
    top = rng.choice([3, 9, 12, 1200])
    if kind == "shape":
        return sorted(rng.sample(range(1, top + 3), len(parts) + 1), reverse=True)
    if kind == "word":
        return [rng.randrange(top) for _ in range(sum(parts))]
    entries = rng.sample(range(1, sum(parts) + 1), sum(parts))
    if kind == "permutation":
        return [k * rng.choice([1, -1]) for k in entries]
    if kind == "marked":
        entries = [rng.randint(1, top) * rng.choice([1, 1, -1]) for _ in entries]
    elif any_entries:
        entries = [rng.randrange(top) for _ in entries]
    return [[entries.pop() for _ in range(part)] for part in parts]


def _written(value):
    """The entries as text, in rows. A sequence is one row."""
    if isinstance(value[0], int):
        return [[str(x) for x in value]]
    return [[f"{-x}'" if x < 0 else str(x) for x in row] for row in value]


def _aligned(value, rng):
    rows = _written(value)
    width = max(len(x) for row in rows for x in row)
    align = rng.choice([str.ljust, str.rjust])
    return joined(
        [[align(x, width) for x in row] for row in rows], " ", "\n", " " * width
    )


def clean(kind, value, rng):
    """The value in one of the documented forms."""
    rows = _written(value)
    forms = [_aligned(value, rng), *(joined(rows, x, "\n") for x in (" ", ",", "\t"))]
    if kind in ("tableau", "marked"):
        forms += [
            joined(rows, " ", " / "),
            joined(rows, rng.choice(",;\t"), "\n", "", padded=True),
            f"[[{joined(rows, ', ', '], [')}]]",
            f"[{joined(rows, ', ', ']' + chr(10) + '[')}]",
            f"[{joined(rows, ' ', '; ')}]",
            "\\begin{ytableau}\n%s\n\\end{ytableau}"  # noqa: UP031
            % joined(rows, " & ", " \\\\\n", r"\none"),
            rf"\young({joined(braced(rows), '', ',', ':')})",
        ]
    else:
        forms += ["\n".join(rows[0]), f"[{', '.join(rows[0])}]"]
    return rng.choice(forms)


def _label(kind, rng):
    """A noun for the value, or a word that no reader can know."""
    letters = rng.choice(ascii_uppercase) + "".join(rng.choices(ascii_lowercase, k=5))
    return rng.choice([*NOUNS[kind], letters]) + rng.choice([": ", " = ", ":", " -> "])


def _in_lines(value, rng):
    """A tableau's rows, or a sequence in two pieces."""
    rows = _written(value)
    if len(rows) == 1:
        cut = rng.randint(1, len(value) - 1)
        rows = [rows[0][:cut], rows[0][cut:]]
    between, around = rng.choice([" ", ",", ", "]), rng.choice(["{}", "[{}]", "({})"])
    return [around.format(between.join(row)) for row in rows]


def junk_between_entries(kind, value, rng):
    text = clean(kind, value, rng)
    places = [
        x.start() for x in re.finditer(r"(?<![\w'\\-])|(?<=[\d'])(?![\d'])", text)
    ]
    k = rng.choice(places)
    return text[:k] + rng.choice(JUNK) + text[k:]


def junk_before_a_line(kind, value, rng):
    lines = _in_lines(value, rng)
    k = rng.randrange(len(lines))
    lines[k] = rng.choice([*JUNK, "//", "/*"]) + rng.choice(["", " "]) + lines[k]
    return "\n".join(lines)


def junk_before_every_entry(kind, value, rng):
    bullet = rng.choice(JUNK).strip() + " "
    rows = _written(value)
    lines = rows[0] if len(rows) == 1 else map(" ".join, rows)
    return "\n".join(bullet + line for line in lines)


def label_on_the_first_line(kind, value, rng):
    return _label(kind, rng) + "\n".join(_in_lines(value, rng))


def labelled_above_a_count(kind, value, rng):
    count = rng.choice(["n = {}", "Size = {}", "weight = {}", "x={}"])
    one_line = " / ".join(map(rng.choice([" ", ","]).join, _written(value)))
    data = rng.choice(["{}", "({})", "[{}]"]).format(one_line)
    between = rng.choice(["\n", "\n\n", ", "])
    return _label(kind, rng) + data + between + count.format(rng.randint(1, 12))


def numbered_lines(kind, value, rng):
    style, first = (
        rng.choice(["{}. ", "{}) ", "{}: ", "{}.\t", "{}" + 8 * " "]),
        rng.randrange(2),
    )
    lines = map(" ".join, _written(value))
    return "\n".join(style.format(k) + x for k, x in enumerate(lines, first))


def index_with_no_heading(kind, value, rng):
    rows, first, between = _written(value), rng.randrange(2), rng.choice(" ,;\t")
    prefix = rng.choice(["V", "col", "X."])
    names = [f"{prefix}{k + 1}" for k in range(len(rows[0]))]
    indexed = [[k, *row] for k, row in enumerate(rows, first)]
    blanks = [["NA"] * (len(names) - len(row)) for row in rows]
    padded = [row + rest for row, rest in zip(indexed, blanks, strict=True)]
    return joined([names, *rng.choice([indexed, padded])], between, "\n")


def rows_in_one_bracket(kind, value, rng):
    rows, around = (
        _written(value),
        rng.choice(["[{}]", "({})", "{{{}}}", "array([{}])"]),
    )
    within, between = rng.choice([(" ", "\n "), (" ", ", "), (", ", "\n"), (",", " ")])
    return around.format(joined(rows, within, between))


def beside_another(kind, value, rng):
    left, right = (_aligned(x, rng).split("\n") for x in (value, value_of(kind, rng)))
    width = max(map(len, left)) + rng.randint(9, 14)
    pairs = zip([*left, ""], [*right, ""], strict=False)
    return "\n".join(a.ljust(width) + b for a, b in pairs)


def above_another(kind, value, rng):
    other = value_of(kind, rng)
    between = rng.choice([" ", ",", ", "])
    texts = (joined(_written(x), between, " / ") for x in (value, other))
    return rng.choice(["\n", "\n\n", ",\n", "; "]).join(texts)


def signs_out_of_place(kind, value, rng):
    """Each sign or prime is detached, or on the wrong side, or another mark."""
    text = joined(_written(value), " ", "\n")
    style = rng.choice(
        [r"\1- ", r"- \1", r"~\1", r"\1~", r"\1 '", r"'\1", r'\1"', r"\1*"]
    )
    return re.sub(r"(?:-|(?=\d+'))(\d+)'?", style, text)


DAMAGES = [
    junk_between_entries,
    junk_before_a_line,
    junk_before_every_entry,
    label_on_the_first_line,
    labelled_above_a_count,
    numbered_lines,
    index_with_no_heading,
    rows_in_one_bracket,
    beside_another,
    above_another,
    signs_out_of_place,
]
