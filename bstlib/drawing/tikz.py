"""Marks as TikZ, and plain text as LaTeX."""

import unicodedata
from collections.abc import Callable

from bstlib.drawing.cues import SWATCHES, cues_of, outline, with_swatches
from bstlib.drawing.marks import COLOURS, FILL_OPACITY, Box, Label, Line, Mark, Sign
from bstlib.drawing.spacing import unbroken


def _greek_command(letter: str) -> str:
    """LaTeX has Unicode's name for a Greek letter, but for its spelling of lambda."""
    name = unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    return "\\" + (name.capitalize() if letter.isupper() else name)


_MATHS = {
    "−": "{-}",  # with no space around it, or roots would overflow their cells
    "′": "'",
    "…": r"\ldots",
    "∎": r"\blacksquare",
    "→": r"\rightarrow",
    "←": r"\leftarrow",
    "↔": r"\leftrightarrow",
    "↓": r"\downarrow",
    **{letter: _greek_command(letter) for letter in "αβγδζηθικλμνξπρστυχψωΓΔΘΛΞΠΣΦΨΩ"},
    "ε": r"\varepsilon",
    "φ": r"\varphi",
    "↑": r"\uparrow",
    "≠": r"\neq",
    "≤": r"\leq",
    "≥": r"\geq",
    "∅": r"\emptyset",
    "∞": r"\infty",
    "∗": r"\ast",
    "⋮": r"\vdots",
    "✓": r"\surd",
    "⁺": "^+",
    "ₙ": "_n",
    **{chr(ord("₀") + k): f"_{k}" for k in range(10)},
    **{digit: f"^{k}" for k, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
}
UNICODE_TO_LATEX = {
    sign: rf"\ensuremath{{{{}}{tex}{{}}}}" for sign, tex in _MATHS.items()
}
_ESCAPES = str.maketrans(
    {
        **UNICODE_TO_LATEX,
        **{sign: "\\" + sign for sign in "#$%&_{}"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "\n": " ",
        "\N{NO-BREAK SPACE}": "~",
    }
)
_UNIT_CM = 0.55


def latex_text(text: str) -> str:
    """LaTeX that prints the text and runs none of it."""
    return text.translate(_ESCAPES)


def _at(x: float, y: float) -> str:
    return f"({x:.2f},{y:.2f})"


def _ink(colour: str | None) -> str:
    if colour is None:
        return "black"
    red, green, blue = bytes.fromhex(COLOURS[colour])
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _box(box: Box) -> str:
    style = [f"draw,line width={0.4 * box.border:g}pt"] if box.border else []
    if box.fill:
        style.append(f"fill={_ink(box.fill)},fill opacity={FILL_OPACITY}")
    if box.dashed:
        style.append("densely dashed")
    if box.rounded:
        style.append(f"rounded corners={box.height * _UNIT_CM / 2:.2f}cm")
    corner = _at(box.x - box.width / 2, box.y - box.height / 2)
    size = _at(box.width, box.height)
    drawn = rf"\path[{','.join(style)}] {corner} rectangle +{size};"
    return "\n".join([drawn, *map(_mark, cues_of(box))])


def _line(line: Line) -> str:
    style = f"draw={_ink(line.colour)},line width={0.4 * line.weight:g}pt"
    style += ",densely dashed" * line.dashed + ",->" * line.arrow
    return rf"\path[{style}] {'--'.join(_at(*point) for point in line.points)};"


def _label(label: Label) -> str:
    style = f"inner sep=0,scale={0.8 * label.size:.2f},text={_ink(label.colour)}"
    style += ",anchor=west" * label.flush
    place = _at(label.anchor, label.y)
    content = f"${label.latex}$" if label.latex else latex_text(label.text)
    return rf"\node[{style}] at {place} {{{content}}};"


def _sign(sign: Sign) -> str:
    path = "".join(f"{_at(*point)}--" for point in outline(sign))
    style = f"draw,line width=0.2pt,fill={_ink(sign.colour)}"
    return rf"\path[{style}] {path}cycle;" if path else "%"


_WRITERS: dict[type, Callable[..., str]] = {
    Box: _box,
    Line: _line,
    Label: _label,
    Sign: _sign,
}


def _mark(mark: Mark) -> str:
    return _WRITERS[type(mark)](mark)


def render_tikz(marks: tuple[Mark, ...]) -> str:
    """A `tikzpicture` environment."""
    lines = map(_mark, marks)
    options = f"x={_UNIT_CM}cm,y=-{_UNIT_CM}cm,baseline=(current bounding box.north)"
    return "\n".join(
        [rf"\begin{{tikzpicture}}[{options}]", *lines, r"\end{tikzpicture}"]
    )


def swatch_tikz(word: str) -> str:
    """The cue of a colour, to stand in a line of text."""
    drawn = _mark(SWATCHES[word]).replace("\n", "")
    return rf"\,\tikz[x=1.2em,y=-1.2em]{{{drawn}}}"


def prose_latex(text: str, caption: str = "") -> str:
    """Plain text as LaTeX, with a cue beside each word that introduces a colour."""
    return "".join(
        latex_text(part) + (swatch_tikz(word) if word else "")
        for part, word in with_swatches(unbroken(text), caption)
    )
