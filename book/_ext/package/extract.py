"""Write the modules of bstlib from the notebooks; with --check, only compare."""

import argparse
import ast
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from book._ext.notebooks import ROOT, Page, pages

HEADER = "# Extracted from book/{}.md. Edit that, not this.\n"
HANDWRITTEN = ("bstlib.support", "bstlib.text", "bstlib.drawing")


class ExtractionError(Exception):
    """A notebook breaks a rule of extraction."""


def ruff(source: str, *arguments: str) -> str:
    """The source as ruff rewrites it."""
    command = [sys.executable, "-m", "ruff", *arguments, "--quiet", "--no-cache", "-"]
    done = subprocess.run(
        command, input=source, capture_output=True, encoding="utf-8", cwd=ROOT
    )
    if done.returncode:
        raise ExtractionError(done.stdout + done.stderr)
    return done.stdout


def parse(page: Page, cell: str) -> ast.Module:
    try:
        return ast.parse(cell)
    except SyntaxError as error:
        raise ExtractionError(f"{page.path}: {error.msg}: {error.text}") from None


def imported_modules(page: Page) -> Iterator[str]:
    for cell in page.code():
        for node in ast.walk(parse(page, cell)):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield "bstlib" if node.level else str(node.module)


def check_imports(page: Page, earlier: set[str]) -> None:
    """Importing a later module would hide a reader's edits behind a second copy.

    A page may import its own module, so that a figure can come before its code. The
    page's cells then define those names again.
    """
    for name in imported_modules(page):
        ours = name.partition(".")[0] == "bstlib"
        if (
            ours
            and name not in {*earlier, page.module}
            and not name.startswith(HANDWRITTEN)
        ):
            raise ExtractionError(
                f"{page.path} imports {name}; a notebook that exports code may "
                "import only the modules of earlier notebooks"
            )


def module_source(page: Page) -> str:
    """The exported cells as one module, with the imports that it uses on top."""
    cells = page.code("export")
    if ast.get_docstring(parse(page, cells[0])) is None:
        raise ExtractionError(f"{page.path}: the first export cell needs a docstring")
    top: list[str] = []
    body: list[str] = []
    for number, cell in enumerate(cells):
        lines = cell.splitlines()
        moved: set[int] = set()
        for place, node in enumerate(parse(page, cell).body):
            if number == place == 0 or isinstance(node, ast.Import | ast.ImportFrom):
                moved.update(span := range(node.lineno - 1, node.end_lineno or 0))
                if getattr(node, "module", None) != page.module:
                    top += [lines[k] for k in span]
            elif isinstance(node, ast.Expr):
                raise ExtractionError(
                    f"{page.path}: an export cell holds definitions only, "
                    f"not `{ast.unparse(node)}`"
                )
        body += ["", *(line for k, line in enumerate(lines) if k not in moved)]
    source = HEADER.format(page.docname) + "\n".join([*top, *body]) + "\n"
    return ruff(ruff(source, "check", "--select=I,F401", "--fix-only"), "format")


def package_source(index: Page) -> str:
    """The `__init__` of a chapter's folder, from a comment on its first page."""
    comment = re.search(r"<!-- docstring: (.*?) -->", index.text, re.DOTALL)
    if comment is None:
        raise ExtractionError(f"{index.path} needs a <!-- docstring: ... --> comment")
    return ruff(f'{HEADER.format(index.docname)}"""{comment[1]}"""\n', "format")


def extract(root: Path) -> dict[Path, str]:
    """The text that each extracted file should have."""
    book = root / "book"
    sources = {"bstlib.chapters.__init__": package_source(Page(book, "index"))}
    homes: dict[tuple[bool, str], str] = {}
    for page in pages(book):
        if page.module is None:
            continue
        check_imports(page, set(sources))
        for name in page.definitions():
            home = homes.setdefault((page.is_type_a, name), page.docname)
            if home != page.docname and not name.startswith("_"):
                raise ExtractionError(f"{page.path}: {home} also defines {name}")
        sources[page.module] = module_source(page)
        if (init := f"{page.package}.__init__") not in sources:
            index = Page(book, f"{page.docname.rpartition('/')[0]}/index")
            sources[init] = package_source(index)
    return {root / f"{name.replace('.', '/')}.py": x for name, x in sources.items()}


def orphans(root: Path, modules: dict[Path, str]) -> list[Path]:
    """Files among the extracted ones that no notebook exports."""
    found = sorted((root / "bstlib/chapters").rglob("*.py"))
    return [path for path in found if path not in modules]


def drift(root: Path) -> list[str]:
    """How the package differs from the notebooks."""
    modules = extract(root)
    problems = {
        path: "is missing, stale or edited"
        for path, source in modules.items()
        if not path.exists() or path.read_text(encoding="utf-8") != source
    } | dict.fromkeys(orphans(root, modules), "has no notebook")
    return [f"{path.relative_to(root).as_posix()} {x}" for path, x in problems.items()]


def write(root: Path) -> None:
    modules = extract(root)
    for path, source in modules.items():
        if not path.exists() or path.read_text(encoding="utf-8") != source:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(source, encoding="utf-8", newline="\n")
    for path in orphans(root, modules):
        if not path.read_text(encoding="utf-8").startswith(HEADER.partition("{")[0]):
            raise ExtractionError(f"{path} was written by hand; move it to a notebook")
        path.unlink()


def main(arguments: list[str] | None = None, root: Path = ROOT) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    try:
        if not parser.parse_args(arguments).check:
            write(root)
        elif problems := drift(root):
            advice = "Make any change in the notebook, then run `make extract`."
            sys.exit("\n".join([*problems, advice]))
    except ExtractionError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
