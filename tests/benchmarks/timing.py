"""Time work on a chosen path, and measure its memory."""

import os
import time
import tracemalloc


def seconds(work, backend="python", repeats=5):
    """The best of some runs. With more than one, that leaves out any compiling."""
    os.environ["BSTLIB_BACKEND"] = backend
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_turns(one, other, repeats=15, backend="python"):
    """The best times of two works, run in turns so that both meet the same machine."""
    runs = [[seconds(x, backend, 1) for x in (one, other)] for _ in range(repeats)]
    return tuple(map(min, zip(*runs, strict=True)))


def consume(items):
    return sum(1 for _ in items)


def peak_memory(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def shown(duration):
    for unit, size in [("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)]:
        if duration >= size or unit == "ns":
            return f"{duration / size:.3g}\N{NO-BREAK SPACE}{unit}"


def row(work, ours, other, target, at_most=False):
    """A table row. The ratio is other / ours, or ours / other if it must be small."""
    ratio = ours / other if at_most else other / ours
    met = ratio <= target if at_most else ratio >= target
    goal = f"{'≤' if at_most else '≥'} {target}{'' if met else ', **missed**'}"
    figure = f"{ratio:.2f}" if ratio < 10 else f"{ratio:.0f}"
    return f"| {work} | {shown(ours)} | {shown(other)} | {figure} | {goal} |"
