"""Draw what rests on what, in layers."""

from collections import defaultdict
from functools import cache
from itertools import accumulate, pairwise
from statistics import fmean

from bstlib.notation.marks import Box, Label, Line, Mark
from bstlib.notation.pictures import Picture
from statements import Statement

_COLOURS = {"Definition": "blue", "Remark": "grey", "Theorem": "red"}
_COLUMN, _LAYER = 1.75, 1.7


def _without_shortcuts(below: dict[str, list[str]]) -> dict[str, list[str]]:
    """Leave out each arrow that a longer path implies."""

    @cache
    def support(node: str) -> frozenset[str]:
        return frozenset(below[node]).union(*map(support, below[node]))

    return {
        node: [x for x in direct if not any(x in support(y) for y in direct)]
        for node, direct in below.items()
    }


def dependency_graph(found: list[Statement]) -> Picture:
    """Each statement stands under those that it rests on."""
    below = _without_shortcuts({s.number: s.option("rests-on") for s in found})

    @cache
    def depth(node: str) -> int:
        return 1 + max(map(depth, below[node]), default=-1)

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

    marks: list[Mark] = []
    for route in routes:
        top = depth(route[0])
        points = [
            (x[node], k * _LAYER + dy)
            for k, node in enumerate(route, top)
            for dy in (-0.4, 0.4)
        ]
        marks.append(Line(tuple(points[1:-1]), "grey", arrow=True))
    for s in found:
        centre = x[s.number], depth(s.number) * _LAYER
        marks.append(Box(*centre, 1.45, 0.8, _COLOURS.get(s.kind, "yellow")))
        marks.append(Label(*centre, s.number))
    alt = "A graph of the statements. The list below gives the same dependencies."
    return Picture(tuple(marks), alt)
