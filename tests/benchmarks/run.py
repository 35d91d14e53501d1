"""Print our own targets, and then the table of the performance page, as Markdown."""

import importlib.metadata
import importlib.util
import os
import platform
import resource
import sys

import against_release
import jobs
import quick_routes
import targets

HAS_SAGE = importlib.util.find_spec("sage") is not None
TARGETS = [
    "With a target of ≥, the ratio is the other time over ours. With ≤, it is ours",
    "over the other. The thin shape is (50000, 100, 99, …, 1).",
    "",
    "| Work; what it is compared with | Time | Other time | Ratio | Target |",
    "|---|--:|--:|--:|---|",
]
JOBS = ["| Job | Time | For comparison |", "|---|--:|---|"]


def show(*parts):
    """Print each line as soon as it is measured, and an empty one after all."""
    for lines in parts:
        for line in lines:
            print(line, flush=True)
    print()


def peak_megabytes():
    scale = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * scale / 1e6


def machine():
    software = ["numba", "sympy"]
    if HAS_SAGE:
        software += ["passagemath-combinat", "lrcalc"]
    versions = ", ".join(f"{x} {importlib.metadata.version(x)}" for x in software)
    system = f"{platform.system()} on {platform.machine()} with {os.cpu_count()} cores"
    return f"{system}; Python {platform.python_version()}, {versions}."


def main():
    targets.both_ways(targets.MILLION, "numba")  # first, so that the peak is its own
    notes = [f"- Peak memory, with both maps on Z(1000,0): {peak_megabytes():.0f} MB."]
    against_sage, sage_rows = None, []
    if HAS_SAGE:
        import against_sage
        import inside_sage

        sage_rows = against_sage.rows()
        notes.append(f"- {inside_sage.summary()}")
    else:
        notes.append("- SageMath is not installed, so its rows are left out.")
    show(
        TARGETS, targets.rows(), quick_routes.rows(), against_release.rows(), sage_rows
    )
    show(quick_routes.figures(), notes)
    show(JOBS, jobs.rows(against_sage))
    print(machine())


if __name__ == "__main__":
    main()
