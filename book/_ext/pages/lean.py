"""Show the Lean proof from its source: the trusted file, and the marked statements."""

from collections.abc import Iterator
from itertools import groupby

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from book._ext.lean_source import (
    LEAN,
    Declaration,
    declarations,
    definitions_in,
    trusted_pieces,
)
from book._ext.notebooks import pages
from book._ext.pages.generated import markdown_directive
from book._ext.statements import Statement, formal_label, statements


class LeanPiece(SphinxDirective):
    """One section of Statement.lean."""

    required_arguments = 1
    final_argument_whitespace = True

    def run(self) -> list[nodes.Node]:
        heading = self.arguments[0]
        if heading not in trusted_pieces():
            raise self.error(f"Statement.lean has no section {heading!r}")
        code = trusted_pieces()[heading]
        return [nodes.literal_block(code, code, language="lean4")]


def _marked() -> list[Statement]:
    return [s for page in pages() for s in statements(page) if s.option("lean")]


def _formal(statement: Statement) -> list[Declaration]:
    return [declarations()[name] for name in statement.option("lean")]


def _anchor(definition: Declaration) -> str:
    """Labels ignore case, and Lean does not."""
    words = (f"-{x.lower()}" if x.isupper() else x for x in definition.name)
    return "lean-def-" + "".join(words).replace(".", "")


def _file(declaration: Declaration) -> str:
    return declaration.path.relative_to(LEAN).as_posix()


def _code(shown: list[Declaration]) -> str:
    return "```lean4\n" + "\n\n".join(x.docstring + x.code for x in shown) + "\n```"


def _used_by(shown: list[Declaration]) -> list[Declaration]:
    used = dict.fromkeys(y for x in shown for y in definitions_in(x))
    return [x for x in used if x not in shown]


def _links_to_definitions(shown: list[Declaration]) -> str:
    links = ", ".join(f"[`{x.name}`](#{_anchor(x)})" for x in _used_by(shown))
    if not links:
        return ""
    return f":::{{container}} lean-uses\nUses {links}.\n:::"


def lean_statements() -> Iterator[str]:
    for s in _marked():
        yield f"\n({formal_label(s.name)})=\n## {s.title}\n"
        files = ", ".join(dict.fromkeys(f"`{_file(x)}`" for x in _formal(s)))
        case = f" Lean proves it only {s.lean_case}." if s.lean_case else ""
        yield f"This is {s.name}, from {files}.{case}\n"
        yield _code(_formal(s))
        yield _links_to_definitions(_formal(s))


def lean_definitions() -> Iterator[str]:
    needed = [x for s in _marked() for x in _used_by(_formal(s))]
    for definition in needed:
        needed += [x for x in definitions_in(definition) if x not in needed]
    in_order = [x for x in declarations().values() if x in needed]
    for file, definitions in groupby(in_order, _file):
        yield f"\n## {file.removeprefix('Bst/').replace('/', ' / ')}\n"
        for definition in definitions:
            yield f"\n({_anchor(definition)})=\n{_code([definition])}"
            yield _links_to_definitions([definition])


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("lean-piece", LeanPiece)
    app.add_directive("lean-statements", markdown_directive(lean_statements))
    app.add_directive("lean-definitions", markdown_directive(lean_definitions))
    return {"parallel_read_safe": True}
