"""Draw what rests on what, in layers."""

from collections import defaultdict
from functools import cache
from html import escape
from itertools import accumulate, pairwise
from statistics import fmean
from textwrap import wrap

from book._ext.statements import Statement, label
from bstlib.drawing.marks import Box, Label, Line, Mark, bounds
from bstlib.drawing.pictures import Picture
from bstlib.drawing.svg import PIXELS, framed, mark_svg

_COLUMN, _LAYER = 4.4, 2.85
_PER_LAYER = 4
_WIDTH, _HEIGHT = 4.0, 1.9
_NAME_LINE = 20  # characters


def _without_shortcuts(below: dict[str, list[str]]) -> dict[str, list[str]]:
    """Leave out each arrow that a longer path implies."""

    @cache
    def support(node: str) -> frozenset[str]:
        return frozenset(below[node]).union(*map(support, below[node]))

    return {
        node: [x for x in direct if not any(x in support(y) for y in direct)]
        for node, direct in below.items()
    }


def dependency_graph(found: list[Statement]) -> tuple[Picture, str]:
    """Each statement under those that it rests on; also as SVG with links."""
    below = _without_shortcuts({s.number: s.option("rests-on") for s in found})

    # Each goes in the first layer under its supports that has room.
    proved_later = {s.number for s in found if s.option("proof-in")}
    depths: dict[str, int] = {}
    for node in sorted(below, key=lambda number: number in proved_later):
        k = 1 + max((depths[source] for source in below[node]), default=-1)
        while list(depths.values()).count(k) >= _PER_LAYER:
            k += 1
        depths[node] = k
    depth = depths.__getitem__

    # A long arrow gets a way point in each layer, so that it passes between the boxes.
    layers: defaultdict[int, list[str]] = defaultdict(list)
    routes = []
    for node in below:
        layers[depth(node)].append(node)
        for source in below[node]:
            way = {k: f"{source}@{k}" for k in range(depth(source) + 1, depth(node))}
            for k, point in way.items():
                layers[k] += [point] * (point not in layers[k])
            routes.append([source, *way.values(), node])
    neighbours: defaultdict[str, list[str]] = defaultdict(list)
    for route in routes:
        for a, b in pairwise(route):
            neighbours[a].append(b)
            neighbours[b].append(a)

    x: dict[str, float] = defaultdict(float)
    for k in [*sorted(layers), *sorted(layers, reverse=True)] * 10:
        layers[k].sort(key=lambda n: fmean([x[n], *(x[m] for m in neighbours[n])]))
        widths = [_COLUMN if node in below else 0.5 for node in layers[k]]
        for node, width, end in zip(layers[k], widths, accumulate(widths), strict=True):
            x[node] = end - width / 2 - sum(widths) / 2

    arrows: list[tuple[str, Line]] = []
    for route in routes:
        top = depth(route[0])
        points = [
            (x[node], k * _LAYER + dy)
            for k, node in enumerate(route, top)
            for dy in (-_HEIGHT / 2, _HEIGHT / 2)
        ]
        arrows.append((route[-1], Line(tuple(points[1:-1]), "grey", arrow=True)))
    marks: list[Mark] = [arrow for _, arrow in arrows]
    links = ""
    for s in found:
        cx, cy = x[s.number], depth(s.number) * _LAYER
        weight, defined = 3 if s.kind == "Theorem" else 1, s.kind == "Definition"
        marks.append(Box(cx, cy, _WIDTH, _HEIGHT, border=weight, dashed=defined))
        lines = wrap(s.title.removeprefix(s.name).strip(" ()"), _NAME_LINE)
        first = cy - 0.185 * len(lines)
        marks.append(Label(cx, first - 0.03, s.name, 0.9))
        marks += [Label(cx, first + 0.38 * k, y, 0.72) for k, y in enumerate(lines, 1)]
        frame = cx - _WIDTH / 2, cy - _HEIGHT / 2, _WIDTH, _HEIGHT
        place = 'x="{:.0f}" y="{:.0f}" width="{:.0f}" height="{:.0f}"'
        own = (a._replace(colour=None, weight=3) for to, a in arrows if to == s.number)
        links += (
            f'<a href="../{s.page.docname}.html#{label(s.name)}" '
            f'aria-label="{escape(s.title)}">'
            f"<rect {place.format(*(PIXELS * v for v in frame))} "
            'fill="transparent" stroke="none"/></a>'
            f'<g class="supports">{"".join(map(mark_svg, own))}</g>'
        )
    alt = "A graph of the statements. The list below gives the same dependencies."
    picture = Picture(tuple(marks), alt)
    body = "".join(map(mark_svg, marks)) + links
    return picture, framed(body, bounds(tuple(marks)), alt, 1, role="group")
