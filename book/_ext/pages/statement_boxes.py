"""The statement directive."""

from typing import ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.typing import OptionSpec

from book._ext.notebooks import pages
from book._ext.pages.api import PUBLIC_NAMES
from book._ext.statement_rules import problems
from book._ext.statements import checks, formal_label, label, statements


class StatementBox(SphinxDirective):
    """A statement under the number that the paper gives it."""

    required_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec: ClassVar[OptionSpec] = {
        "code": directives.unchanged_required,
        "rests-on": directives.unchanged_required,
        "quotes": directives.unchanged_required,
        "proof-in": directives.unchanged_required,
        "lean": directives.unchanged_required,
        "lean-only": directives.unchanged_required,
    }

    def run(self) -> list[nodes.Node]:
        title = self.arguments[0]
        name = " ".join(title.split()[:2])
        box = nodes.admonition(classes=["statement", name.split()[0].lower()])
        box += nodes.title(title, title)
        box += self.parse_content_to_nodes()
        if "lean" in self.options:
            box += self.lean_mark(name)
        code = ", ".join(f"`{x}`" for x in self.options.get("code", "").split())
        footer = nodes.paragraph(classes=["statement-code"])
        footer += self.parse_inline(f"Code: {code}")[0]
        box += footer
        target = nodes.target(ids=[label(name)])
        self.env.domains.standard_domain.note_hyperlink_target(
            label(name), self.env.docname, label(name), name
        )
        return [target, box]

    def lean_mark(self, name: str) -> nodes.paragraph:
        words = "Proved in Lean"
        if "lean-only" in self.options:
            words += " only in the case that the main theorem needs"
        mark = nodes.paragraph(classes=["statement-lean"])
        mark += self.parse_inline(f"[{words}](#{formal_label(name)})")[0]
        return mark


def require_completeness(app: Sphinx) -> None:
    found = [s for page in pages() for s in statements(page)]
    checked = [check for page in pages() for check in checks(page)]
    faults = list(problems(found, checked, PUBLIC_NAMES))
    if faults and not app.config.only_page:  # the statement map cannot be drawn
        raise SystemExit("\n".join(faults))
    for fault in faults:  # a draft is still worth seeing
        logging.getLogger(__name__).warning(fault)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("statement", StatementBox)
    app.connect("builder-inited", require_completeness)
    return {"parallel_read_safe": True}
