"""Follow every link of a built site, without a browser."""

from functools import cache
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup


@cache
def parsed(file):
    return BeautifulSoup(file.read_text("utf-8"), "html.parser")


@cache
def anchors(file):
    return {element["id"] for element in parsed(file).find_all(id=True)}


def addresses_in(file):
    for attribute in "href", "src", "action":
        for element in parsed(file).find_all(attrs={attribute: True}):
            yield element[attribute]


def leads_somewhere(address, file, site):
    parts = urlsplit(address)
    if parts.scheme:
        return parts.scheme in ("http", "https", "data")
    target = (file.parent / unquote(parts.path)).resolve() if parts.path else file
    if not (target.is_file() and target.is_relative_to(site)):
        return False
    is_a_state = target.name == "explorer.html" and "=" in parts.fragment
    return (
        not parts.fragment or is_a_state or unquote(parts.fragment) in anchors(target)
    )


def dead_links(site):
    """Each page with each address in it that has no file, or no anchor in its file."""
    site = site.resolve()
    pages = [x for x in site.rglob("*.html") if "_static" not in x.parts]
    assert site / "index.html" in pages
    return {
        (page.relative_to(site).as_posix(), address)
        for page in pages
        for address in addresses_in(page)
        if not leads_somewhere(address, page, site)
    }
