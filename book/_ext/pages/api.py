"""The public names, and the page that lists them by topic."""

import inspect
from collections.abc import Iterator
from operator import attrgetter

import bstlib
from book._ext.notebooks import Page, pages
from bstlib.chapters.preliminaries.tableaux import ShiftedRows

PUBLIC_NAMES = {*bstlib.__all__, *(f"type_a.{x}" for x in bstlib.type_a.__all__)}
PUBLIC_NAMES.remove("type_a")

# Each topic, and the pages whose names belong to it.
_TOPICS = {
    "Shapes and tableaux": "shapes tableaux standard hooks balanced why-this-rank",
    "The bijection": "fastest-path shape-wires short-proof chain",
    "The group and its words": "permutations roots words peaks bumps reflections "
    "labellings",
    "Chance and pictures": "sampling random-words plots",
    "Text, LaTeX and SVG": "formats from-sagemath",
    "Counting and symmetric functions": "expansions quick-polynomials vexillary",
    "Repeated entries": "marked-tableaux marked-balanced marked-bijection",
    "Insertions and slides": "kraskiewicz decompositions reverse-insertion "
    "sagan-worley long-slides",
    "The steps of the proof": "trapezoids strong-balance trapezoid-orders "
    "trapezoid-insertion standard-padding shape-words dyck-paths balanced-padding",
    "Ordinary shapes: type A": "ordinary-tableaux listing edelman-greene staircases "
    "labellings-type-a schubert-type-a",
    "Checks and errors": "census limits",
}
# Names that no notebook defines are listed with the page that explains them.
_HOSTS = dict.fromkeys(["Picture", "AmbiguityWarning"], "reference/formats")
_HOSTS["LimitError"] = "reference/limits"


def public_spelling(name: str, page: Page) -> str:
    """What a name of this page would be called below `bstlib`."""
    return f"type_a.{name}" if page.traits.type_a else name


def _names_on(page: Page) -> list[str]:
    defined = [public_spelling(name, page) for name in page.definitions()]
    hosted = [name for name, host in _HOSTS.items() if host == page.docname]
    return [name for name in defined + hosted if name in PUBLIC_NAMES]


def _directive(name: str) -> str:
    value = attrgetter(name)(bstlib)
    if not inspect.isclass(value):
        return f".. autofunction:: bstlib.{name}"
    directive = f".. autoclass:: bstlib.{name}\n   :members:"
    shares_methods = issubclass(value, ShiftedRows)
    return f"{directive}\n   :inherited-members:" if shares_methods else directive


def api_reference() -> Iterator[str]:
    by_stem = {page.path.stem: page for page in pages()}
    unlisted = set(PUBLIC_NAMES)
    for topic, stems in _TOPICS.items():
        yield f"\n## {topic}\n"
        for page in map(by_stem.__getitem__, stems.split()):
            unlisted -= set(names := _names_on(page))
            yield f"\n### {page.title}\n"
            yield f"Explained on {{doc}}`its page </{page.docname}>`.\n"
            yield "\n\n".join(["```{eval-rst}", *map(_directive, names), "```"])
    if unlisted:
        raise ValueError(f"no topic of the API page has {', '.join(sorted(unlisted))}")
