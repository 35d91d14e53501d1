"""Measure the figures of the performance page, and print them as Markdown."""

import importlib.metadata
import importlib.util
import os
import platform
import resource
import subprocess
import sys
from functools import partial
from random import Random

import against_release
import quick_routes
from timing import in_turns, row, seconds, shown

import bstlib
from bstlib.chapters.computing.fastest_path import row_steps

SQUARE, MILLION = bstlib.trapezoid(316, 0), bstlib.trapezoid(1000, 0)
THIN = bstlib.StrictPartition([50000, *range(100, 0, -1)])
MAPS = ("to_standard", "to_balanced")


def both_ways(shape, backend, repeats):
    """Seconds for each map, from plain lists, so that every input check is timed."""
    os.environ["BSTLIB_BACKEND"] = "numba"
    standard = bstlib.random_standard(shape, seed=1)
    inputs = [[list(r) for r in t] for t in (bstlib.to_balanced(standard), standard)]
    return {
        name: seconds(partial(getattr(bstlib, name), rows), backend, repeats)
        for name, rows in zip(MAPS, inputs, strict=True)
    }


def bijection_rows():
    square = {
        "python": both_ways(SQUARE, "python", 2),
        "numba": both_ways(SQUARE, "numba", 9),
    }
    for name in MAPS:
        work = f"`{name}` on Z(316,0), compiled; in Python"
        yield row(work, square["numba"][name], square["python"][name], 40)
    for name, large in both_ways(MILLION, "numba", 2).items():
        steps = large / row_steps(MILLION), square["numba"][name] / row_steps(SQUARE)
        work = (
            f"a row step of `{name}` on Z(1000,0), {shown(large)} in all; on Z(316,0)"
        )
        yield row(work, *steps, 1.5, at_most=True)
    for path, backend in [("Python", "python"), ("compiled", "numba")]:
        for name, thin in both_ways(THIN, backend, 3).items():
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


def verify_rows(size=19):
    seconds(lambda: bstlib.verify(5), "numba", 1)
    one, two = (
        seconds(partial(bstlib.verify, size, workers=k), "numba", 2) for k in (1, 2)
    )
    shapes = [
        shape for n in range(1, size + 1) for shape in bstlib.strict_partitions(n)
    ]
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


def other_figures():
    scale = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * scale / 1e6
    yield f"- Peak memory of the run, with Z(1000,0) in it: {peak:.0f} MB."
    group = list(bstlib.signed_permutations(5))
    yield from quick_routes.figures()
    expanding = seconds(lambda: list(map(bstlib.stanley_expansion, group)))
    counting = seconds(lambda: bstlib.count_reduced_words(bstlib.longest_element(20)))
    yield f"- Expanding all of B₅: {shown(expanding)}."
    yield f"- Counting the words of the longest element of B₂₀: {shown(counting)}."
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # as for an installed package
    bare, command = (
        seconds(partial(subprocess.run, [sys.executable, *words], capture_output=True))
        for words in (["-c", "pass"], ["-m", "bstlib", "count", "6,2,1"])
    )
    yield f"- `bstlib count 6,2,1`: {shown(command - bare)} more than bare Python."


def main():
    print("| Work; what it is compared with | Time | Other time | Ratio | Target |")
    print("|---|--:|--:|--:|---|")
    ours = bijection_rows, one_row_rows, verify_rows, quick_routes.rows
    for rows in (*ours, against_release.rows):
        for line in rows():
            print(line, flush=True)
    notes, software = list(other_figures()), ["numba", "sympy"]
    if importlib.util.find_spec("sage"):
        import against_sage
        import inside_sage

        print(*against_sage.rows(), sep="\n")
        notes.append(f"- {inside_sage.summary()}")
        software += ["passagemath-combinat", "lrcalc"]
    else:
        notes.append("- SageMath is not installed, so its rows are left out.")
    versions = ", ".join(f"{x} {importlib.metadata.version(x)}" for x in software)
    machine = f"{platform.system()} on {platform.machine()} with {os.cpu_count()} cores"
    print(
        "",
        *notes,
        "",
        f"{machine}; Python {platform.python_version()}, {versions}.",
        sep="\n",
    )


if __name__ == "__main__":
    main()
