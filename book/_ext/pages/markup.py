"""Mend the HTML that Sphinx writes, where it fails a screen reader or a slow line."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.images import get_image_size
from sphinx.writers.html5 import HTML5Translator


class Writer(HTML5Translator):
    def starttag(
        self, node: nodes.Element, tagname: str, *arguments: Any, **attributes: Any
    ) -> str:
        role = attributes.get("role", attributes.get("ROLE"))
        if role == "heading":
            attributes["aria-level"] = "2"
        elif role == "doc-biblioentry":
            attributes["role"] = "listitem"
        if tagname == "img":  # with its size, the page keeps room for it
            file = self.builder.srcdir / node["candidates"]["*"]
            attributes["width"], attributes["height"] = get_image_size(file) or (0, 0)
        return super().starttag(node, tagname, *arguments, **attributes)


def setup(app: Sphinx) -> dict[str, bool]:
    app.set_translator("html", Writer)
    return {"parallel_read_safe": True}
