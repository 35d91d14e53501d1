"""Extract the package, and bring the web edition up to date, or just one page of it."""

import argparse
import shutil
import sys
import webbrowser
from pathlib import Path

from sphinx.cmd.build import build_main

from book._ext.building.digests import SETTINGS, digest
from book._ext.edition import named_commit
from book._ext.front_matter import PageError
from book._ext.notebooks import BOOK, NPM, ROOT, Page, page_called
from book._ext.package import extract

HTML = ROOT / "_build/html"
_BUILT_FROM = HTML / ".built-from"  # the digest of the sources, after a whole build
RELEASED_PDF = ROOT / "bstlib.pdf"


def _is_source(path: Path) -> bool:
    parts = path.relative_to(ROOT).parts
    return path.is_file() and not any(x.startswith((".", "__pycache__")) for x in parts)


def _sources() -> str:
    found = [*BOOK.rglob("*"), *ROOT.glob("bstlib/**/*"), *NPM.glob("*/package.json")]
    files = [*SETTINGS, ROOT / "README.md", *filter(_is_source, found)]
    return digest(files, named_commit())


def offer_pdf(released: Path, served: Path) -> None:
    """Put the release's PDF on the site, unless a fresher one has been built there."""
    if not served.exists() or served.stat().st_mtime < released.stat().st_mtime:
        shutil.copyfile(released, served)


def _sphinx(*arguments: str) -> int:
    """Run Sphinx, which takes any warning for a failure."""
    _BUILT_FROM.unlink(missing_ok=True)
    options = ["-W", "-n", "-q", "-c", ROOT, "-d", ROOT / "_build/doctrees/html"]
    return build_main([*map(str, [*options, BOOK, HTML]), *arguments])


def build_book() -> int:
    """Every page is written again, since each shows titles and previews of others."""
    sources = _sources()
    if not _BUILT_FROM.exists() or _BUILT_FROM.read_text("utf-8") != sources:
        if failure := _sphinx("--write-all", "--jobs=auto"):
            return failure
        _BUILT_FROM.write_text(sources, "utf-8")
    if RELEASED_PDF.exists():
        offer_pdf(RELEASED_PDF, HTML / RELEASED_PDF.name)
    print("Open _build/html/index.html, or run make serve.")
    return 0


def build_page(page: Page) -> int:
    """Run one page, and show it. Those that it reaches wait for `make book`."""
    if (HTML / "index.html").exists():
        failure = _sphinx(str(page.path), "-D", f"only_page={page.docname}")
    else:
        print("The book has not been built yet, so this once takes a few minutes.")
        failure = build_book()
    if (file := HTML / f"{page.docname}.html").exists():
        print(f"The page is {file.as_uri()}")
        if sys.stdout.isatty():
            webbrowser.open(file.as_uri())
    return failure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--page", help="such as 6-beyond/promotion")
    name = parser.parse_args().page
    try:
        page = None if name is None else page_called(name)
        extract.write(ROOT)  # before Sphinx imports it
    except PageError as error:
        sys.exit(str(error))
    sys.exit(build_page(page) if page else build_book())


if __name__ == "__main__":
    main()
