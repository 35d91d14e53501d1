"""Directives whose content is computed: maps, the API, versions and reports."""

import importlib.metadata
import json
import platform
import re
import tomllib
from collections.abc import Callable, Iterator
from pathlib import Path

from docutils import nodes
from packaging.requirements import Requirement
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import bstlib
from book._ext.edition import edition_of
from book._ext.notebooks import BOOK, ROOT, Page, pages
from book._ext.pages.api import api_reference
from book._ext.pages.statement_graph import dependency_graph
from book._ext.statement_rules import IN_THE_PAPER
from book._ext.statements import (
    CheckInfo,
    Statement,
    checks,
    formal_label,
    foundations,
    statements,
)
from bstlib.support.checks import in_words

_REPORT = BOOK / "_static/verify-report.json"
_NO_RESULTS = "Definition", "Example"


def _link(page: Page) -> str:
    return f"{{doc}}`/{page.docname}`"


def _ending(page: Page) -> str:
    """A link that ends a sentence."""
    return _link(page) + "." * (not page.title.endswith("?"))


def _range(check: CheckInfo) -> str:
    more = f" ({check.tests})" if check.tests != check.book else ""
    scope = re.sub(
        r"B_(?=\{)", "Bₙ for *n*\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}", check.scope
    )
    scope = in_words(scope.format(f"**{check.book}**{more}"))
    return f"{check.compares} Checked on {scope}"


def _in_the_book(s: Statement, found: list[Statement]) -> str:
    if s.kind in _NO_RESULTS:
        return ""
    if s.is_quoted:
        return "proved, with a quoted step" if s.proof else "quoted"
    if any(x.is_quoted for x in foundations(s.number, found)):
        return "proved from a quoted result"
    return "proved" if s.proof else "shown by examples"


def _in_lean(s: Statement) -> str:
    if not s.option("lean"):
        return "" if s.kind in _NO_RESULTS else "no"
    words = f"only {s.lean_case}" if s.lean_case else "proved"
    return f"[{words}](#{formal_label(s.name)})"


def statement_standing() -> Iterator[str]:
    yield ":::{list-table}\n:class: standing\n:header-rows: 1\n:widths: 52 20 28\n"
    yield "* - Statement\n  - In the book\n  - In Lean"
    found = [s for page in pages() for s in statements(page)]
    for s in found:
        yield f"* - {s.title}\n  - {_in_the_book(s, found)}\n  - {_in_lean(s)}"
    yield ":::"


def statement_map() -> Iterator[str]:
    found = [s for page in pages() for s in statements(page)]
    checked = [check for page in pages() for check in checks(page)]
    names = {s.number: s.name for s in found}
    for s in found:
        yield f"\n{s.title}\n: In {_ending(s.page)} "
        yield f"  Code: {', '.join(f'`{name}`' for name in s.option('code'))}."
        if below := s.option("rests-on"):
            yield f"  Rests on {', '.join(names[number] for number in below)}."
        yield ""
        if s.kind == "Example":
            yield "  - A doctest of the values that the paper gives."
        for check in (c for c in checked if c.subject == s.name):
            elsewhere = f", in {_ending(check.page)}" if check.page != s.page else "."
            yield f"  - {_range(check)}{elsewhere}"
    yield "\nOther checks\n: These support no single statement.\n"
    for check in (c for c in checked if c.subject not in names.values()):
        yield f"  - {check.claim}. {_range(check)}, in {_ending(check.page)}"


def statement_graph() -> Iterator[str]:
    """The statements of the paper, those with a letter, and all that they rest on."""
    found = [s for page in pages() for s in statements(page) if s.kind != "Example"]
    main = [s for s in found if s.name in IN_THE_PAPER or s.number[-1].isalpha()]
    needed = {x for s in main for x in foundations(s.number, found)}
    picture, linked = dependency_graph([s for s in found if s in needed])
    yield f'```{{raw}} html\n<figure class="graph">{linked}</figure>\n```'
    fitted = rf"\maxsizebox*{{\linewidth}}{{0.93\textheight}}{{{picture.tikz()}}}"
    body = rf"\centering{fitted}\caption{{What rests on what.}}"
    yield f"```{{raw}} latex\n\\begin{{figure}}[p]{body}\\end{{figure}}\n```"


def versions_used() -> Iterator[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    wanted = [
        *project["dependencies"],
        *extras["fast"],
        *extras["plot"],
        *extras["book"],
    ]
    yield "| Software | Version |\n|---|---|"
    yield f"| bstlib | {edition_of(bstlib.__version__)} |"
    yield f"| Python | {platform.python_version()} |"
    for name in sorted({Requirement(line).name for line in wanted} - {"bstlib"}):
        yield f"| {name} | {importlib.metadata.version(name)} |"


def verification_report() -> Iterator[str]:
    report = json.loads(_REPORT.read_text("utf-8"))
    found = report["counterexample"] or "no counterexample"
    versions = ", ".join(" ".join(pair) for pair in report["versions"].items())
    yield (
        f"One run covered all {len(report['shapes']):,} shapes of at most "
        f"{report['checked_through']} cells, which have **{report['tableaux']:,}** "
        f"balanced tableaux, and found {found}. "
        f"It took {report['seconds'] / 60:.0f} minutes on a shared machine with two "
        f"cores ({versions})."
    )


def markdown_directive(
    markdown: Callable[[], Iterator[str]], *sources: Path
) -> type[SphinxDirective]:
    """One that stands in a notebook must name its sources, or it would go stale."""

    class Generated(SphinxDirective):
        def run(self) -> list[nodes.Node]:
            for source in sources:
                self.env.note_dependency(source)
            text = "\n".join(markdown())
            return self.parse_text_to_nodes(text, allow_section_headings=True)

    return Generated


def _skip_fields(
    app: Sphinx, what: str, name: str, member: object, *_: object
) -> bool | None:
    """A named tuple's fields are explained in its docstring."""
    return True if str(member.__doc__).startswith("Alias for field") else None


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("autodoc-skip-member", _skip_fields)
    for markdown in (
        statement_standing,
        statement_map,
        statement_graph,
        api_reference,
        versions_used,
    ):
        name = markdown.__name__.replace("_", "-")
        app.add_directive(name, markdown_directive(markdown))
    report = markdown_directive(verification_report, _REPORT)
    app.add_directive("verification-report", report)
    return {"parallel_read_safe": True}
