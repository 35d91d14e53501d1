"""What a visitor meets without building belongs to this version of the package."""

import json
import re
import subprocess
import sys

from pypdf import PdfReader

import bstlib
from book._ext.building.build import RELEASED_PDF
from book._ext.notebooks import BOOK, ROOT
from book._ext.readme import picture
from rules import require

VERSION = bstlib.__version__
README = (ROOT / "README.md").read_text("utf-8")


def test_the_citation_is_valid_and_has_the_one_version():
    schema = ["--builtin-schema", "vendor.citation-file-format"]
    command = [sys.executable, "-m", "check_jsonschema", *schema]
    citation = ROOT / "CITATION.cff"
    subprocess.run([*command, "--default-filetype", "yaml", citation], check=True)
    assert f"\nversion: {VERSION}\n" in citation.read_text("utf-8")
    assert f"Version {VERSION}" in (BOOK / "reference/citing.md").read_text("utf-8")


def test_the_committed_pdf_names_this_version_alone():
    title_page = PdfReader(RELEASED_PDF).pages[0].extract_text()
    named = re.findall(r"ersion (.*)", title_page)  # the V is kerned away from the rest
    fault = f"its title page names {named}, and the package is {VERSION}"
    require(named == [VERSION], "bstlib.pdf", fault, "Run make release-pdf")


def test_the_census_of_the_readme_was_run_with_this_version():
    report = json.loads((BOOK / "_static/verify-report.json").read_text("utf-8"))
    assert report["versions"]["bstlib"] == VERSION
    tableaux, cells = report["tableaux"], report["checked_through"]
    claim = f"all {tableaux:,} balanced tableaux of at most {cells} cells"
    assert claim in " ".join(README.split())


def test_the_picture_of_the_readme_is_what_the_code_draws():
    is_current = picture.FILE.read_text("utf-8") == picture.on_a_card(picture.pair())
    advice = "Run python -m book._ext.readme.picture"
    require(is_current, "book/_static/pair.svg", "it is out of date", advice)


def test_the_links_of_the_readme_lead_to_files_and_their_headings():
    links = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)", README)
    assert (RELEASED_PDF.name, "") == links[0]
    for path, anchor in links:
        file = ROOT / (path or "README.md")
        assert file.is_file(), path
        if anchor:
            heading = f"# {anchor.replace('-', ' ')}\n"
            assert heading in file.read_text("utf-8").lower(), anchor
