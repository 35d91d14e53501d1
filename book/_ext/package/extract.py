"""Write the modules of bstlib from the notebooks; with --check, only compare."""

import argparse
import ast
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from book._ext.front_matter import PageError
from book._ext.notebooks import EXPORTS, ROOT, Page, pages

HEADER = "# Extracted from {}. Edit that, not this.\n"
HANDWRITTEN = ("bstlib.support", "bstlib.text", "bstlib.drawing")
_IMPORT = ast.Import | ast.ImportFrom


def imported_modules(tree: ast.Module) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "bstlib" if node.level else str(node.module)


def check_imports(page: Page, earlier: set[str]) -> None:
    """Importing a later module would hide a reader's edits behind a second copy.

    A page may import its own modules, so that a figure can come before its code. The
    page's cells then define those names again.
    """
    allowed = {*earlier, *page.modules.values()}
    for name in imported_modules(page.parse("\n".join(page.code()))):
        is_ours = name.partition(".")[0] == "bstlib"
        if is_ours and name not in allowed and not name.startswith(HANDWRITTEN):
            raise PageError(
                f"{page} imports {name}, but a page that exports code may import only "
                "the modules of earlier pages. Import from the module that defines "
                "the name, or move this code to a later page."
            )


def _import_lines(page: Page) -> Iterator[str]:
    """What the exported cells import, apart from the page's own modules."""
    for cell in page.code(*EXPORTS):
        for node in page.parse(cell).body:
            is_own = getattr(node, "module", None) in page.modules.values()
            if isinstance(node, _IMPORT) and not is_own:
                yield ast.unparse(node)


def _split(page: Page, cell: str, is_first: bool) -> tuple[str, str]:
    """The docstring that a first cell opens with, and the cell's definitions."""
    lines, docstring = cell.splitlines(), ""
    tree = page.parse(cell)
    for node in reversed(tree.body):
        span = slice(node.lineno - 1, node.end_lineno)
        if is_first and node is tree.body[0] and ast.get_docstring(tree):
            docstring = "\n".join(lines[span])
            del lines[span]
        elif isinstance(node, _IMPORT):
            del lines[span]
        elif isinstance(node, ast.Expr):
            raise PageError(
                f"{page}: an exported cell holds definitions only. Move "
                f"`{ast.unparse(node)}` to a cell with no such tag."
            )
    return docstring, "\n".join(lines)


def module_source(page: Page, tag: str) -> str:
    """The cells with one tag as a module, under all the page's imports."""
    first, *rest = page.code(tag)
    docstring, opening = _split(page, first, is_first=True)
    imports = list(_import_lines(page))
    if tag == "export-figure":
        docstring = docstring or f'"""Pictures for the page "{page.title}"."""'
        for name in page.definitions("export"):
            imports.append(f"from {page.modules['export']} import {name}")
    if not docstring:
        raise PageError(f"{page}: its first exported cell needs a docstring")
    body = [opening, *(_split(page, cell, is_first=False)[1] for cell in rest)]
    top = "\n".join([docstring, *imports])
    return HEADER.format(page) + "\n\n".join([top, *body]) + "\n"


def package_source(index: Page, tag: str) -> str:
    """The `__init__` of a folder, from a comment on its first page."""
    comment = re.search(r"<!-- docstring: (.*?) -->", index.text, re.DOTALL)
    if comment is None:
        raise PageError(f"{index} needs a <!-- docstring: ... --> comment")
    words = comment[1]
    if tag == "export-figure":
        words = f'Pictures and narration for "{index.title}".'
    return f'{HEADER.format(index)}"""{words}"""\n'


def ruff(folder: str, *job: str) -> str:
    """Run ruff on a folder with the project's settings, and return what it prints."""
    options = ["--no-cache", "--config", str(ROOT / "pyproject.toml"), folder]
    command = [sys.executable, "-m", "ruff", *job, *options]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    if done.returncode > 1:  # 1 only says that it found something
        raise PageError(done.stderr)
    return done.stdout


def tidied(sources: dict[str, str]) -> dict[str, str]:
    """The modules as ruff sets them out, without the imports that they do not use."""
    with tempfile.TemporaryDirectory() as folder:
        files = {name: Path(folder, f"{name}.py") for name in sources}
        for name, file in files.items():
            file.write_text(sources[name], encoding="utf-8", newline="\n")
        ruff(folder, "check", "--select=I,F401", "--fix-only")
        ruff(folder, "format")
        return {name: file.read_text("utf-8") for name, file in files.items()}


def check_mathematics(page: Page, source: str) -> None:
    """Imports run one way: a figure uses the mathematics, and never the reverse."""
    tree = ast.parse(source)
    used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    pictures = [x for x in page.definitions("export-figure") if x in used]
    pictures += [x for x in imported_modules(tree) if x.startswith("bstlib.figures")]
    if pictures:
        raise PageError(
            f"{page}: a cell tagged export uses {pictures[0]}, which belongs to the "
            "figures. Tag that cell export-figure too, or do without it."
        )


def extract(root: Path) -> dict[Path, str]:
    """The text that each extracted file should have."""
    book = root / "book"
    exporting = [page for page in pages(book) if page.modules]
    sources: dict[str, str] = {}
    homes: dict[tuple[bool, str], Page] = {}
    for page in exporting:
        check_imports(page, set(sources))
        for name in page.definitions():
            home = homes.setdefault((page.traits.type_a, name), page)
            if home != page and not name.startswith("_"):
                raise PageError(f"{page}: {home} also defines {name}. Rename one.")
        index = Page(book, f"{page.docname.rpartition('/')[0]}/index")
        for tag, module in page.modules.items():
            sources[module] = module_source(page, tag)
            folder = module.rpartition(".")[0]
            sources[f"{folder}.__init__"] = package_source(index, tag)
            sources[f"{EXPORTS[tag]}.__init__"] = package_source(
                Page(book, "index"), tag
            )
    sources = tidied(sources)
    for page in exporting:
        if "export" in page.modules:
            check_mathematics(page, sources[page.modules["export"]])
    return {root / f"{name.replace('.', '/')}.py": x for name, x in sources.items()}


def orphans(root: Path, modules: dict[Path, str]) -> list[Path]:
    """Files among the extracted ones that no notebook exports."""
    folders = [root / package.replace(".", "/") for package in EXPORTS.values()]
    found = sorted(path for folder in folders for path in folder.rglob("*.py"))
    return [path for path in found if path not in modules]


def _differs(path: Path, source: str) -> bool:
    return not path.exists() or path.read_text(encoding="utf-8") != source


def drift(root: Path) -> list[str]:
    """How the package differs from the notebooks."""
    modules = extract(root)
    stale = [path for path, source in modules.items() if _differs(path, source)]
    problems = dict.fromkeys(stale, "is missing, stale or edited")
    problems |= dict.fromkeys(orphans(root, modules), "has no notebook")
    return [f"{path.relative_to(root).as_posix()} {x}" for path, x in problems.items()]


def write(root: Path) -> None:
    modules = extract(root)
    for path, source in modules.items():
        if _differs(path, source):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(source, encoding="utf-8", newline="\n")
            print(f"Extracted {path.relative_to(root).as_posix()}")
    for path in orphans(root, modules):
        if not path.read_text(encoding="utf-8").startswith(HEADER.partition("{")[0]):
            raise PageError(f"{path} was written by hand; move it to a notebook")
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
    except PageError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
