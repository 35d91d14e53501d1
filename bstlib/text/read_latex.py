"""Read a tableau from LaTeX: an environment with & and \\\\, or a one-line macro."""

import re

from bstlib.support.limits import MAX_ROWS, within
from bstlib.text.asides import comment_risk, is_bare_data
from bstlib.text.brackets import closing
from bstlib.text.entries import DOTS, read_entry, refuse
from bstlib.text.gaps import record_joined_row
from bstlib.text.liberties import Risk, take
from bstlib.text.marks import record_highlights, record_labels
from bstlib.text.rows import Row, refuse_skew, shifted_rows
from bstlib.text.source import fail, line_at

_TABLEAU = re.compile(
    r"\\begin *\{(ytableau|[Yy]oung)\}|\\(?<!command\\)(?<!def\\)"
    r"(ytableaushort|g?young|tableau|ShiftedTableau)(?=\s*+[(\[{])"
)
_MATRIX = re.compile(r"\\begin *\{(array|tabular|[pb]?matrix|smallmatrix)\}")
_COMMENT = re.compile(r"%(?<!\\%).*")
_OPERATOR = re.compile(r"[ }]*+(\^|'(?!'))")  # as in a transpose
_ROW_END = re.compile(r"\\\\(?:[ \t]*+\[[^\[\]\n]*+\])?|\\cr(?![A-Za-z])")
_RULES = re.compile(r"\\hline|\\(?:cline|hhline)\s*+\{[^{}]*+\}")
_LOOKS = re.compile(
    r"\* *\([^()]*+\)|\\(?:text|cell)?color\s*+(?:\[\w*\])?\{[^{}]*+\}|[{}]"
    r"|\\(?:circled|boxed|fbox|underline|boldsymbol|bm|bf|it|emph|text(?:bf|it|rm|sf)?"
    r"|math(?:bf|it|rm|sf)|(?:script){1,2}style|tiny|small|scriptsize|footnotesize|lr)"
    r"(?![A-Za-z])"
)
_BRACED = r"\{[^{}]*+\}"
for _ in range(4):
    _BRACED = rf"\{{(?:[^{{}}]|{_BRACED})*+\}}"
_BOX = rf"{_BRACED}|\\[A-Za-z]++|[0-9]"
_STEPS = {  # one box of each macro, with what may style it, or an empty place
    "ytableaushort": rf"(?:\*\([^()]*+\)\s*+)?({_BOX})",
    "young": rf":|({_BOX}|<[^<>]*+>)",
    "gyoung": rf":(?=\s*+(?:[;:,]|$))|;?\s*+({_BOX}|<[^<>]*+>)",
    "ShiftedTableau": rf"(?:\*|\[[^\[\]]*+\])?\s*+({_BOX})",
}
_STYLE_KEY = re.compile(  # the options of aTableau that change only the look
    r"(no )?(english|french|russian|ukrainian|australian|shifted|[xy]?scale|(script)+"
    r"|[hv]?align|name|rotate|label|beamer|styles|tikz.*|(?!skew).*(style|star|font"
    r"|fill|text|colou?r|theme|border|wall|width|height|boxes|offset))|",
    re.IGNORECASE,
)


def _box(source: str, line: int, boxed: bool, primes: bool) -> int | None:
    """The entry of one box. With `boxed`, an empty field is drawn as an empty box."""
    if source == r"\none":
        return None
    if source.rstrip("'").isdigit():
        return read_entry(source, line, primes)
    bare = _LOOKS.sub(" ", source).strip()
    if re.fullmatch(r"\\none\s*+\[[^\]]*+\]+", bare) and not DOTS.search(bare):
        return None  # a label beside the shape, such as the copy in an extra cell
    if bare in ("", ".") and (boxed or re.search(r"\*|\\lr|box", source)):
        skew = ", as in a skew shape" if bare else ""  # SageMath draws one so
        fail(line, source, f"is a box with no number{skew}, which is not supported")
    return read_entry(bare, line, primes)


def _aligned(body: str, line: int, boxed: bool, primes: bool) -> list[Row]:
    within(body.count("\\\\") + body.count(r"\cr"), MAX_ROWS, "rows")
    rows, first_line = [], line
    for text in _ROW_END.split(_RULES.sub("", body)):
        row = Row(line + line_at(text) - 1, [])
        for box in text.split("&"):
            here = line
            if "\n" in box:
                here += line_at(box) - 1
                line += box.count("\n")
            if "&" in text or box.strip():
                row.entries.append(_box(box.strip(), here, boxed, primes))
        if row.entries and not (row.is_blank and "[" in text):  # a row of labels
            rows.append(row)
    if len(rows) == 1:
        record_joined_row(body, first_line)
    return rows


def _short_rows(macro: str, body: str, line: int, primes: bool) -> list[Row]:
    """Rows between commas, in which each digit is a box: 1247,:35,::6."""
    step = re.compile(rf"\s*+(?:,|(?:{_STEPS[macro]})(')?)")
    if "," not in body:
        record_joined_row(body, line)
    if re.search(r"[0-9] ++[0-9]{2}(?![^{}]*+\})", body[:1000]):
        take(line, "each digit for a box, though spaces part the numbers", Risk.GUESS)
    rows, start, body = [Row(line, [])], 0, body.rstrip()
    while start < len(body):
        if (found := step.match(body, start)) is None:
            rest = body[start : start + 12]
            refuse(line, rest, rf"is not understood in the argument of \{macro}")
        line, start = line + found[0].count("\n"), found.end()
        if found[0].endswith(","):
            within(len(rows), MAX_ROWS, "rows")
            rows.append(Row(line, []))
        else:
            box = (found[1] or r"\none").strip("<>") + (found[2] or "")
            rows[-1].entries.append(_box(box, line, True, primes))
    return [row for row in rows if row.entries]


def _argument(text: str, start: int, openings: str) -> tuple[str, int]:
    """The argument at `start` if it has one of these brackets, and where it ends."""
    found = re.compile(rf"\s*+[{re.escape(openings)}]").match(text, start)
    if found is None:
        return "", start
    end = closing(text, found.end() - 1)
    return text[found.end() : end], end + 1


def _check_options(name: str, options: str, line: int) -> None:
    """Refuse an optional argument that changes the entries or the shape."""
    unknown = []
    if name == "ShiftedTableau":
        keys = (x.partition("=")[0] for x in re.sub(_BRACED, "", options).split(","))
        unknown = [key for key in keys if not _STYLE_KEY.fullmatch(key.strip())]
    elif name.startswith("ytableau"):  # it is put before every entry
        unknown = re.sub(r"\\[A-Za-z]+", "", _LOOKS.sub("", options)).split()
    if unknown:
        fail(line, unknown[0], "is not an option that we know")


def _check_overlays(text: str, end: int, rows: list[Row]) -> None:
    """The diagrams of \\ytableaushort{..}*{1+2,1} may colour boxes, but add none."""
    while star := re.compile(r"\s*+\*(?=\s*+[\[{])").match(text, end):
        diagram, end = _argument(text, _argument(text, star.end(), "[")[1], "{")
        for k, row in enumerate(diagram.split(",")):
            *skipped, boxes = [0, *map(int, re.findall("[0-9]{1,9}", row))]
            under = rows[k].entries[sum(skipped) :][:boxes] if k < len(rows) else []
            if len(under) < boxes or None in under:
                fail(line_at(text, end), diagram, "adds empty boxes; not supported")


def _record_surroundings(text: str, start: int, end: int) -> None:
    """The document around a tableau is set aside, as a comment is."""
    if operator := _OPERATOR.match(text, end):
        reading = f"the tableau itself, without the {operator[1]} after it"
        take(line_at(text, end), reading, Risk.DATA)
    around = text[:start] + "\n" * (text.count("\n", start, end)) + " " + text[end:]
    for number, line in enumerate(around.split("\n"), 1):
        is_markup = re.search(r"\\|=\s*$", line) and not is_bare_data(line, "tableau")
        if re.search("[0-9]", line) and not is_markup:
            reading = f"{line.strip()[:80]!r} for text around the tableau, not for data"
            take(number, reading, comment_risk(line, "tableau"))


def _rows(text: str, start: re.Match[str], primes: bool) -> list[Row]:
    name, line, end = start[1] or start[2], line_at(text, start.start()), start.end()
    if name == "ShiftedTableau":
        _, end = _argument(text, end, "(")  # its place in a picture
    options, end = _argument(text, end, "[")
    _check_options(name, options, line)
    if name in ("array", "tabular"):
        _, end = _argument(text, end, "{")  # its columns
    if start[1]:  # an environment
        if (last := re.compile(rf"\\end *\{{{name}\}}").search(text, end)) is None:
            fail(line, start[0], "is never closed")
        _record_surroundings(text, start.start(), last.end())
        body, line = text[end : last.start()], line_at(text, end)
        return _aligned(body, line, start.re is _TABLEAU, primes)
    body, after = _argument(text, end, "({")
    if after == end:
        fail(line, start[0], "has no argument")
    _record_surroundings(text, start.start(), after)
    line = line_at(text, after) - body.count("\n")
    if name == "tableau":
        return _aligned(body, line, False, primes)
    rows = _short_rows(name, body, line, primes)
    if name == "ytableaushort":
        _check_overlays(text, after, rows)
    return rows


def _record_comments(text: str) -> None:
    """A line that is all a comment may be a row. One beside a row is about that row."""
    if "%" not in text:
        return
    for number, line in enumerate(text.split("\n"), 1):
        if comment := _COMMENT.search(line):
            risk = comment_risk(comment[0], "tableau")
            if risk is Risk.DATA and line[: comment.start()].strip():
                risk = Risk.GUESS
            take(number, f"{comment[0][:80]!r} for a comment, not for data", risk)


def read_latex(text: str, primes: bool, bare: bool = False) -> list[list[int]] | None:
    """The one tableau in a document, if any. With `bare`, the text is its body."""
    written, text = text, _COMMENT.sub("", text)
    # A matrix counts only where there is no tableau proper, which it may even hold.
    start = _TABLEAU.search(text) or _MATRIX.search(text)
    if not (start or bare):
        return None
    if start and (second := start.re.search(text, start.end())):
        line = line_at(text, second.start())
        fail(line, second[0], "starts a second tableau; give one at a time")
    _record_comments(written)
    record_highlights(text, primes)
    rows = _rows(text, start, primes) if start else _aligned(text, 1, False, primes)
    refuse_skew(rows)
    tableau = shifted_rows(rows, primes)
    record_labels(text, tableau)
    return tableau
