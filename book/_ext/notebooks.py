"""The book's pages in reading order, and the cells of its notebooks."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import jupytext

from book._ext.front_matter import PageError, Traits, front_matter, traits_in

ROOT = Path(__file__).resolve().parents[2]
BOOK = ROOT / "book"
NPM = ROOT / "node_modules"
# Each tag that exports a cell, and the package that gets it.
EXPORTS = {"export": "bstlib.chapters", "export-figure": "bstlib.figures"}

_TOCTREE = re.compile(r"^```\{toctree\}\n(.*?)^```", re.MULTILINE | re.DOTALL)
DOCTEST = re.compile(r"(?ms)^```\{doctest\}\n(.*?)^```$")
QUOTED_MARKUP = re.compile(r"(?ms)^````markdown$.*?^````$")

# A build asks about each page many times. These are kept by its text.
_front_matter = cache(front_matter)


@cache
def _cells(text: str) -> list[Any]:
    return list(jupytext.reads(text, "md").cells)


@dataclass(frozen=True)
class Page:
    """A Markdown file of the book, which may be a notebook."""

    book: Path
    docname: str

    def __str__(self) -> str:
        return f"book/{self.docname}.md"

    @property
    def path(self) -> Path:
        return self.book / f"{self.docname}.md"

    @cached_property
    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @cached_property
    def traits(self) -> Traits:
        return traits_in(_front_matter(self.text, str(self)), str(self))

    @property
    def title(self) -> str:
        return next(x[2:] for x in self.text.splitlines() if x.startswith("# "))

    @property
    def is_notebook(self) -> bool:
        return "jupytext" in _front_matter(self.text, str(self))

    @property
    def is_numbered(self) -> bool:
        """Whether it belongs to a chapter, as the front page's contents say."""
        return self in _numbered_pages(self.book)

    def notebook(self) -> Any:
        """The page as JupyterLab opens it, with the format told from the header."""
        return jupytext.read(self.path)

    @cached_property
    def code_cells(self) -> list[Any]:
        cells = _cells(self.text) if self.is_notebook else []
        return [cell for cell in cells if cell.cell_type == "code"]

    def code(self, *tags: str) -> list[str]:
        """The source of the code cells, or of those with one of some tags."""
        return [
            cell.source
            for cell in self.code_cells
            if not tags or {*tags} & {*cell.metadata.get("tags", ())}
        ]

    def line_of(self, code: str) -> int:
        """The line of the file in which a cell, or some other text, begins."""
        return self.text.partition(code)[0].count("\n") + 1

    def parse(self, source: str) -> ast.Module:
        """The syntax tree of some of the page's code."""
        try:
            return ast.parse(source)
        except SyntaxError as error:
            lines = source.splitlines()
            faulty = lines[min(error.lineno or 1, len(lines)) - 1]
            cell = next(x for x in [*self.code(), source] if faulty in x.splitlines())
            line = self.line_of(cell) + cell.splitlines().index(faulty)
            problem = f"{error.msg}, in `{faulty.strip()}`"
            raise PageError(f"{self}:{line}: {problem}") from None

    @property
    def modules(self) -> dict[str, str]:
        """The modules that the page exports, by the tag of their cells."""
        path = re.sub(r"^\d+-", "", self.docname).replace("-", "_").replace("/", ".")
        return {tag: f"{top}.{path}" for tag, top in EXPORTS.items() if self.code(tag)}

    def definitions(self, *tags: str) -> list[str]:
        """The names that the exported cells define, or those with some tags."""
        names = []
        for node in self.parse("\n".join(self.code(*tags or EXPORTS))).body:
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                names.append(node.name)
            elif isinstance(node, ast.Assign):
                names += [t.id for t in node.targets if isinstance(t, ast.Name)]
        return names


def _listed(toctree: str, parent: Page) -> Iterator[Page]:
    """All the pages that one table of contents leads to."""
    for line in map(str.strip, toctree.splitlines()):
        if line and not line.startswith(":"):
            page = Page(parent.book, (Path(parent.docname).parent / line).as_posix())
            if not page.path.is_file():
                raise PageError(f"{parent} lists {line}, but there is no {page}")
            yield from pages(page.book, page.docname)


def pages(book: Path = BOOK, docname: str = "index") -> Iterator[Page]:
    """A page, then all that its tables of contents lead to."""
    page = Page(book, docname)
    yield page
    for toctree in _TOCTREE.findall(page.text):
        yield from _listed(toctree, page)


@cache
def _numbered_pages(book: Path) -> frozenset[Page]:
    front = Page(book, "index")
    numbered = [x for x in _TOCTREE.findall(front.text) if ":numbered:" in x]
    return frozenset(page for toctree in numbered for page in _listed(toctree, front))


def page_named(name: str) -> Page | None:
    """The page behind an address, unless Sphinx makes it, as it does the search."""
    page = Page(BOOK, name)
    return page if page.path.is_file() else None


def page_called(name: str) -> Page:
    """The page that a person means, by its place below book/ or by its file."""
    docname = name.strip().removeprefix("./").removeprefix("book/").removesuffix(".md")
    known = {page.docname: page for page in pages()}
    if docname in known:
        return known[docname]
    if page_named(docname):
        raise PageError(
            f"book/{docname}.md is in no table of contents. Add it to the toctree in "
            "the index.md of its folder."
        )
    near = [x for x in known if x.endswith(f"/{docname}")]
    near += get_close_matches(docname, known, n=1)
    hint = f"Did you mean P={near[0]}?" if near else "Try P=6-beyond/promotion."
    raise PageError(f"There is no page {name!r}. {hint}")
