"""Read a tableau from the source of a `ytableau` environment."""

import re

from bstlib.notation.read_grid import GridRow
from bstlib.notation.source import fail, read_number

BEGIN, END = r"\begin{ytableau}", r"\end{ytableau}"

_SEPARATOR = re.compile(r"(&|\\\\(?:\[[^\]]{0,20}\])?)")
_NO_BOX = re.compile(r"\\none\s*(\[.*\])?", re.DOTALL)
_DECORATION = re.compile(
    r"\*\([^()]*\)|\\(?:text|cell)?color\s*\{[^{}]*\}|[{}$]"
    r"|\\(?:circled|boxed|underline|boldsymbol|bm|bf|it|emph|text(?:bf|it|rm|sf)?"
    r"|math(?:bf|it|rm|sf)|(?:script)+style|tiny|small|scriptsize|footnotesize)"
    r"(?![A-Za-z])"
)


def _entry(box: str, line: int) -> int | None:
    if box.isdigit():
        return read_number(box, line)
    if _NO_BOX.fullmatch(box):
        return None
    if not (bare := _DECORATION.sub(" ", box).strip()):
        fail(line, box, "is a box with no number in it")
    return read_number(bare, line)


def read_latex(text: str) -> list[GridRow]:
    """The rows of the one environment in the text, or of a bare body."""
    text = re.sub(r"(?<!\\)%.*", "", text)
    before, begin, body = text.partition(BEGIN) if BEGIN in text else ("", "", text)
    line = 1 + before.count("\n")
    body, end, after = body.partition(END)
    if begin and not end:
        fail(line, BEGIN, "is never closed")
    if BEGIN in after:
        line += (body + after.partition(BEGIN)[0]).count("\n")
        fail(line, BEGIN, "starts a second tableau; give one at a time")
    rows = [GridRow(line, [])]
    pieces = [*_SEPARATOR.split(body), ""]
    for piece, separator in zip(pieces[::2], pieces[1::2], strict=True):
        box = piece.strip()
        here = line + piece[: piece.find(box)].count("\n")
        line += piece.count("\n")
        if not rows[-1].entries:
            rows[-1] = GridRow(here, [])
        if box or rows[-1].entries or separator == "&":
            rows[-1].entries.append(_entry(box, here))
        if separator != "&":
            rows.append(GridRow(line, []))
    return rows
