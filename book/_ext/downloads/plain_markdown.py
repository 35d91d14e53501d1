"""Turn the book's MyST into the Markdown that any Jupyter shows."""

import re
from functools import cache
from posixpath import dirname, join, normpath, relpath
from textwrap import dedent, indent

from pybtex.database import parse_file

from book._ext.lean_source import trusted_pieces
from book._ext.notebooks import BOOK, QUOTED_MARKUP, Page, pages
from book._ext.statements import MENTION, statements

_DIRECTIVE = re.compile(
    rf"{QUOTED_MARKUP.pattern}|"
    r"^(?P<fence>`{3,}|:{3,})\{(?P<name>[\w-]+)\}(?P<argument>[^\n]*)\n"
    r"(?P<body>.*?)^(?P=fence)$"
)
_WEB_ONLY = "*This part is generated, and is found in the web edition.*"


@cache
def _citations() -> dict[str, str]:
    entries = parse_file(BOOK / "references.bib").entries
    names = {
        k: [p.last_names[0] for p in x.persons["author"]] for k, x in entries.items()
    }
    return {k: f"{', '.join(names[k])} {x.fields['year']}" for k, x in entries.items()}


@cache
def _homes() -> dict[str, str]:
    return {s.name: page.docname for page in pages() for s in statements(page)}


def _directive(match: re.Match[str]) -> str:
    if not match["name"]:  # an example of the markup, which stays as it is
        return match[0]
    name, argument, body = match["name"], match["argument"].strip(), match["body"]
    content = re.sub(r"(?m)^:[\w-]+:.*\n", "", body).strip("\n")
    if name == "statement":
        return indent(f"**{argument}.**\n\n{content}", "> ", lambda line: True)
    if name == "lean-piece":
        return f"```lean4\n{trusted_pieces()[argument]}\n```"
    if name == "own-citation":
        return f"```bibtex\n{content}\n```"
    if name == "toctree":
        caption = re.search(r"(?m)^:caption: (.*)", body)
        links = "".join(f"- []({line}.md)\n" for line in content.split())
        return f"**{caption[1]}**\n\n{links}" if caption else links
    if name == "glossary":
        return re.sub(r"(?m)^(\w.*)\n  ", r"**\1.** ", content).replace("\n  ", "\n")
    simple = {"container": content, "rubric": f"## {argument}"}
    return (simple | {"raw": "", "only": ""}).get(name, _WEB_ONLY)


def plain_markdown(text: str, page: Page, linked: bool) -> str:
    """With `linked`, the other pages are notebooks beside this one."""
    folder = dirname(page.docname)

    def link(label: str, docname: str) -> str:
        label = label or Page(BOOK, docname).title
        here = not linked or docname == page.docname
        return label if here else f"[{label}]({relpath(docname, folder or '.')}.ipynb)"

    def cited(match: re.Match[str]) -> str:
        return f"({'; '.join(_citations()[key] for key in match[1].split(','))})"

    text = _DIRECTIVE.sub(_directive, text)
    text = re.sub(r"(?m)^\([\w-]+\)=\n", "", text)
    text = re.sub(r"(?s)<!-- docstring.*?-->\n", "", text)
    text = re.sub(
        r"(?m)^(\S.*)\n: ((?:.*\n?)(?:  .*\n?)*)",
        lambda m: f"**{m[1]}.** {dedent(m[2])}",
        text,
    )
    text = re.sub(r"\{cite\}`([^`]*)`", cited, text)
    text = re.sub(r"\{download\}`([^`<]*) <[^`]*>`", r"\1", text)
    text = "\n\n".join(x for x in text.split("\n\n") if "](explorer:" not in x)
    # A mention inside a link, a heading or a statement's own title stays as it is.
    pattern = (
        rf"\[([^\]]*)\]\(([^)]*)\.md\)|\*\*[^*\[]*\*\*|(?m:^#.*)|({MENTION.pattern})"
    )

    def replaced(match: re.Match[str]) -> str:
        if match[2]:
            return link(match[1], normpath(join(folder, match[2])))
        home = _homes().get(" ".join(match[0].split())) if match[3] else None
        return link(match[0], home) if home else match[0]

    return re.sub(pattern, replaced, text)
