"""The book's pages in reading order, and the cells of its notebooks."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import jupytext

ROOT = Path(__file__).resolve().parents[2]
BOOK = ROOT / "book"
NPM = ROOT / "node_modules"

_TOCTREE = re.compile(r"^```\{toctree\}\n(.*?)^```", re.MULTILINE | re.DOTALL)
DOCTEST = re.compile(r"(?ms)^```\{doctest\}\n(.*?)^```$")


def is_live(docname: str) -> bool:
    """Whether the cells of a page can run in the browser."""
    return docname[0] in "123456"


@dataclass(frozen=True)
class Page:
    """A Markdown file of the book, which may be a notebook."""

    book: Path
    docname: str

    @property
    def path(self) -> Path:
        return self.book / f"{self.docname}.md"

    @cached_property
    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def is_type_a(self) -> bool:
        """Whether its names belong to `type_a`, which has its own `is_balanced`."""
        chapter_1 = self.docname.startswith("1-") and not self.docname.endswith("index")
        return chapter_1 or self.docname.endswith("-type-a")

    @property
    def title(self) -> str:
        return next(x[2:] for x in self.text.splitlines() if x.startswith("# "))

    @property
    def is_notebook(self) -> bool:
        return self.text.startswith("---\njupytext:")

    def notebook(self) -> Any:
        """The page as JupyterLab opens it, with the format told from the header."""
        return jupytext.read(self.path)

    @cached_property
    def code_cells(self) -> list[Any]:
        cells = self.notebook().cells if self.is_notebook else []
        return [cell for cell in cells if cell.cell_type == "code"]

    def code(self, tag: str | None = None) -> list[str]:
        """The source of the code cells, or of those with a tag."""
        return [
            cell.source
            for cell in self.code_cells
            if tag is None or tag in cell.metadata.get("tags", ())
        ]

    @property
    def package(self) -> str:
        """The package of the page's chapter: its folder, without the number."""
        folder = re.sub(r"^\d+-", "", self.docname.rpartition("/")[0])
        return f"bstlib.chapters.{folder}".rstrip(".").replace("-", "_")

    @property
    def module(self) -> str | None:
        """The module that the page exports, if it exports code."""
        if not self.code("export"):
            return None
        return f"{self.package}.{self.path.stem.replace('-', '_')}"

    def definitions(self) -> list[str]:
        """The names that the exported cells define."""
        names = []
        for node in ast.parse("\n".join(self.code("export"))).body:
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                names.append(node.name)
            elif isinstance(node, ast.Assign):
                names += [t.id for t in node.targets if isinstance(t, ast.Name)]
        return names


def pages(book: Path = BOOK, docname: str = "index") -> Iterator[Page]:
    """A page, then all that its tables of contents lead to."""
    page = Page(book, docname)
    yield page
    for toctree in _TOCTREE.findall(page.text):
        for line in toctree.splitlines():
            if line.strip() and not line.startswith(":"):
                yield from pages(book, (Path(docname).parent / line.strip()).as_posix())
