"""Have Sphinx run again just the pages that a change can reach.

Sphinx sees when a page's own file has changed. A fingerprint covers the rest of what
went into its last run, and is kept only if that run gave no warning.
"""

import json
import logging
import posixpath
import re
from functools import cache
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.logging import get_node_location

from book._ext.building.digests import SETTINGS, digest
from book._ext.building.reach import reach
from book._ext.notebooks import BOOK, DOCTEST, Page
from book._ext.pages.api import PUBLIC_NAMES
from book._ext.pages.mentions import glossary_terms
from book._ext.pages.short_path import signpost


@cache
def _machinery() -> str:
    """What reads every page: the settings, our extensions, and what those import."""
    extensions = [*BOOK.glob("_ext/*.py"), *BOOK.glob("_ext/pages/*.py")]
    code = "".join(file.read_text("utf-8") for file in extensions)
    imported = re.findall(r"from (bstlib\.\S+) import", code)
    return digest({*SETTINGS, *extensions, *reach(" ".join(imported))})


def fingerprint(page: Page) -> str:
    """It changes with the page, the code that it reaches, and the links it will get."""
    code = "\n".join([*page.code(), *DOCTEST.findall(page.text)])
    words, prose = set(re.findall(r"\w+", page.text)), " ".join(page.text.split())
    names = sorted(x for x in PUBLIC_NAMES if x.rpartition(".")[2] in words)
    terms = [x for x in glossary_terms() if x.lower() in prose.lower()]
    links = names, terms, signpost(page.docname), page.is_numbered
    return digest(reach(code), page.text, links, _machinery())


def _needed_for(docname: str, env: BuildEnvironment) -> set[str]:
    """One page. Sphinx must also meet any new page, and the contents that list it."""
    new = env.found_docs - env.all_docs.keys()
    contents = {posixpath.join(posixpath.dirname(x), "index") for x in new}
    return {docname, *new, *contents} & env.found_docs


class Fingerprints(logging.Handler):
    """Those of the last runs, in a file beside Sphinx's own records."""

    def __init__(self, folder: Path) -> None:
        super().__init__(logging.WARNING)
        self.file = folder / "fingerprints.json"
        self.kept: dict[str, str] = {}
        if self.file.exists():
            self.kept = json.loads(self.file.read_text("utf-8"))
        self.running: dict[str, str] = {}
        self.warned: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        """Note where a warning is. Sphinx gives that as a node, a name or a file."""
        location = getattr(record, "location", None)
        if isinstance(location, nodes.Node):
            location = get_node_location(location)
        self.warned.append(str(location or ""))

    def save(self) -> None:
        self.file.write_text(json.dumps(self.kept), "utf-8")

    def choose(self, app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
        """Change Sphinx's list of the pages to read."""
        only = app.config.only_page  # then the others stay out of date, for later
        chosen = _needed_for(only, env) if only else set(docnames)
        for docname in sorted(chosen if only else env.found_docs):
            page = Page(BOOK, docname)
            if not page.is_notebook:  # it has nothing to run, and may show anything
                chosen.add(docname)
                continue
            now = fingerprint(page)
            if docname in chosen or self.kept.get(docname) != now:
                chosen.add(docname)
                self.running[docname] = now
        docnames[:] = sorted(chosen)
        self.kept = {x: kept for x, kept in self.kept.items() if x not in chosen}
        self.save()  # so an interrupted build leaves these out of date

    def settle(self, app: Sphinx, error: Exception | None) -> None:
        """Keep the fingerprints of the pages that ran cleanly."""
        logging.getLogger("sphinx").removeHandler(self)
        if error is None and all(self.warned):  # one with no place could be anywhere
            for docname, now in self.running.items():
                if not any(docname in place for place in self.warned):
                    self.kept[docname] = now
            self.save()


def watch(app: Sphinx) -> None:
    fingerprints = Fingerprints(Path(app.doctreedir))
    logging.getLogger("sphinx").addHandler(fingerprints)
    app.connect("env-before-read-docs", fingerprints.choose)
    app.connect("build-finished", fingerprints.settle)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_config_value("only_page", "", "")
    app.connect("builder-inited", watch)
    return {"parallel_read_safe": True}
