# Extracted from book/4-insertion/forced-rows.md. Edit that, not this.
"""Tidy signed permutations, whose wires force their decomposition tableau."""

from collections.abc import Iterator

from bstlib.chapters.preliminaries.words import Word


def is_tidy(w: Word) -> bool:
    """Whether w is tidy, which forces its decomposition tableau (Theorem 4.H).

    Its negative values are -1, ..., -d. Its positive values increase, and so do the
    greater values to the right of each negative one.
    """
    runs = [[x for x in w if x > 0]]
    runs += [[x for x in w[k:] if x > low] for k, low in enumerate(w) if low < 0]
    d = sum(x < 0 for x in w)
    return all(x >= -d for x in w) and all(run == sorted(run) for run in runs)


def forced_rows(w: Word) -> Iterator[Word]:
    """The rows of the decomposition tableau of a tidy element, from the top."""
    for d in range(sum(x < 0 for x in w), 0, -1):
        y, rest = w.index(-d), [x for x in w if x != -d]
        D = [k for k, x in enumerate([-d, *rest]) if x < 0]
        yield (*reversed(D), *range(1, y + 1))
        w = (*(x - 1 if x > 0 else x for x in rest), len(w))
