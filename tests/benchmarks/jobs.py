"""The table of the performance page: how long a job takes, and how that compares."""

import json
import os
import subprocess
import sys
from functools import partial

from quick_routes import each, small_sample
from targets import MILLION, SQUARE, VERIFIED_SIZE, both_ways, verifying
from timing import consume, in_turns, seconds, shown

import bstlib as b


def job(name, ours, other=None, other_name=""):
    comparison = "" if other is None else f"{shown(other)} {other_name}"
    return f"| {name} | {shown(ours)} | {comparison} |"


def partners():
    sample = small_sample(b.random_balanced)
    small = seconds(each(b.to_standard, sample), repeats=15) / len(sample)
    yield job("Find the partner of a tableau of 18 cells", small)
    times = (max(both_ways(SQUARE, path).values()) for path in ("numba", "python"))
    yield job(f"The same for {SQUARE.size:,} cells, with Numba", *times, "without")
    large = max(both_ways(MILLION, "numba").values())
    yield job("The same for a million cells, with Numba", large)


def large_tableaux():
    draw = partial(b.random_balanced, MILLION, seed=1)
    drawing = seconds(draw, "numba", 2)
    yield job("Draw a random balanced tableau of a million cells, with Numba", drawing)
    tableau = draw()
    ours = partial(b.parse_tableau, b.to_text(tableau))
    times = in_turns(ours, partial(json.loads, b.to_json(tableau)), repeats=3)
    yield job("Read it from text", *times, "for `json.loads`")


def census():
    name = f"`verify` the theorem up to {VERIFIED_SIZE} cells, with Numba on two cores"
    return job(name, verifying(2), verifying(1), "on one")


def balanced_listing():
    listing = seconds(lambda: consume(b.balanced_tableaux((7, 5, 3, 1))))
    return job("List the 24,024 balanced tableaux of (7,5,3,1)", listing)


def command():
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # as for an installed package
    run = partial(subprocess.run, capture_output=True, check=True)
    ours = partial(run, [sys.executable, "-m", "bstlib", "count", "6,2,1"])
    times = in_turns(ours, partial(run, [sys.executable, "-c", "pass"]))
    return job("Run the command `bstlib count 6,2,1`", *times, "to start Python")


def beside_sage(sage):
    """`sage` is the module `against_sage`, which remembers what it has measured."""
    for name, times in [
        ("List its standard tableaux", sage.standard_tableaux()),
        ("List the reduced words of the longest element of B₄", sage.reduced_words()),
        ("Insert a word of 4,900 letters, without Numba", sage.kraskiewicz("python")),
        ("Expand Q(5,3,1) in 5 variables", sage.schur_q()),
    ]:
        yield job(name, *times, "in SageMath")
    _, listed, theirs = sage.schubert(12)
    name = f"List the terms of {sage.SCHUBERT_COUNT} Schubert polynomials of S₁₂"
    yield job(name, listed, theirs["lrcalc's"], "in lrcalc")


def rows(sage):
    """Without SageMath, `sage` is None."""
    yield from partners()
    yield from large_tableaux()
    yield census()
    yield balanced_listing()
    if sage:
        yield from beside_sage(sage)
    yield command()
