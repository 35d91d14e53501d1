"""Every address of a released book still leads to its page, anchor included."""

import json

from book._ext.notebooks import ROOT
from releases.pinned import pinned

ADDRESSES = pinned("addresses")
PAGES = [entry for entry in ADDRESSES if entry[0].endswith(".html")]


def what_has_moved():
    """Anchors that the file at their address lacks, which a browser must find."""
    for address, anchors in PAGES:
        html = (ROOT / "_build/html" / address).read_text("utf-8")
        moved = [anchor for anchor in anchors if f'id="{anchor}"' not in html]
        yield from ((address, anchor) for anchor in moved)
        if "<h1" not in html and not moved:
            yield address, "main-content"  # every page has this one


def test_pages_and_their_anchors(page, site):
    for address, anchor in what_has_moved():
        page.goto("about:blank")
        page.goto(f"{site}{address}#{anchor}", wait_until="commit")
        page.wait_for_selector(f'[id="{anchor}"]:target', state="attached")


def test_the_notebooks():
    for address, _ in ADDRESSES:
        if address.endswith(".ipynb"):
            notebook = (ROOT / "_build/html" / address).read_text("utf-8")
            assert json.loads(notebook)["cells"]
