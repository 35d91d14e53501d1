"""Time the bijection, insertion and the census against our own targets."""

import os
from functools import cache, partial
from random import Random

from timing import in_turns, row, seconds, shown

import bstlib
from bstlib.chapters.computing.fastest_path import row_steps

SQUARE, MILLION = bstlib.trapezoid(316, 0), bstlib.trapezoid(1000, 0)
THIN = bstlib.StrictPartition([50000, *range(100, 0, -1)])
MAPS = ("to_standard", "to_balanced")
REPEATS = {"python": 2, "numba": 9}
VERIFIED_SIZE = 19


@cache
def both_ways(shape, backend):
    """Seconds for each map, from plain lists, so that every input check is timed."""
    os.environ["BSTLIB_BACKEND"] = "numba"
    standard = bstlib.random_standard(shape, seed=1)
    inputs = [[list(r) for r in t] for t in (bstlib.to_balanced(standard), standard)]
    repeats = 2 if shape == MILLION else REPEATS[backend]
    return {
        name: seconds(partial(getattr(bstlib, name), rows), backend, repeats)
        for name, rows in zip(MAPS, inputs, strict=True)
    }


def bijection_rows():
    square = {backend: both_ways(SQUARE, backend) for backend in REPEATS}
    for name in MAPS:
        work = f"`{name}` on Z(316,0), compiled; in Python"
        yield row(work, square["numba"][name], square["python"][name], 40)
    for name, large in both_ways(MILLION, "numba").items():
        steps = large / row_steps(MILLION), square["numba"][name] / row_steps(SQUARE)
        work = (
            f"a row step of `{name}` on Z(1000,0), {shown(large)} in all; on Z(316,0)"
        )
        yield row(work, *steps, 1.5, at_most=True)
    for path, backend in [("Python", "python"), ("compiled", "numba")]:
        for name, thin in both_ways(THIN, backend).items():
            work = f"`{name}` on the thin shape, {path}; on Z(316,0)"
            yield row(work, thin, square[backend][name], 1, at_most=True)


def one_row_rows(long=300_000, short=30_000):
    """A falling word is put in at the front of its row, and taken out there."""
    for kind, step in [("falling", -1), ("rising", 1)]:
        words = [[*range(letters)][::step] for letters in (long, short)]
        pairs = map(bstlib.kraskiewicz, words)
        works = {
            "inserting": [partial(bstlib.kraskiewicz, word) for word in words],
            "recovering": [partial(bstlib.kraskiewicz_inverse, *x) for x in pairs],
        }
        for verb, both in works.items():
            more, fewer = in_turns(*both, repeats=7)
            work = f"{verb} a letter of a {kind} word of {long:,}, Python; of {short:,}"
            yield row(work, more / long, fewer / short, 2, at_most=True)


@cache
def verifying(workers):
    seconds(lambda: bstlib.verify(5), "numba", 1)
    return seconds(partial(bstlib.verify, VERIFIED_SIZE, workers=workers), "numba", 2)


def verify_rows():
    size, one, two = VERIFIED_SIZE, verifying(1), verifying(2)
    shapes = list(bstlib.shapes_up_to(size))
    counts, rng = list(map(bstlib.count_standard, shapes)), Random(1)
    sample = [
        bstlib.random_balanced(s, rng) for s in rng.choices(shapes, counts, k=1000)
    ]

    def chain():
        for tableau in sample:
            bstlib.chain_from_standard(bstlib.chain_from_balanced(tableau).standard)

    per_tableau = one / sum(counts), seconds(chain) / len(sample)
    yield row("`verify`, per tableau on one core; Chapter 5's chain", *per_tableau, 100)
    yield row(f"`verify` through {size} cells, two cores; one core", two, one, 1.8)


def rows():
    yield from bijection_rows()
    yield from one_row_rows()
    yield from verify_rows()
