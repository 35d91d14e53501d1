"""Mend the HTML that Sphinx writes, where it fails a screen reader or a slow line."""

import re
from typing import Any

from sphinx.application import Sphinx
from sphinx.util.images import get_image_size

_ROLES = {
    'role="heading"': 'role="heading" aria-level="2"',
    'role="doc-biblioentry"': 'role="listitem"',
}
_IMAGE = re.compile(r'(<img [^>]*)src="[./]*_images/([^"]+)"')


def mend(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], *_: object
) -> None:
    sources = {name: source for source, name in app.builder.images.items()}

    def with_room(image: re.Match[str]) -> str:
        width, height = get_image_size(app.srcdir / sources[image[2]]) or (0, 0)
        return f'{image[0]} width="{width}" height="{height}"'

    body = _IMAGE.sub(with_room, context.get("body", ""))
    for old, new in _ROLES.items():
        body = body.replace(old, new)
    context["body"] = body


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("html-page-context", mend)
    return {"parallel_read_safe": True}
