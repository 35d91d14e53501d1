"""Run every public function at a usual size and at ten times it, fat and thin.

Ten times the cells should take about ten times as long. The table lists the work that
takes more than 2.5 times that, after allowing for jobs that themselves grow faster.
"""

import inspect
import sys
from collections import deque
from itertools import islice
from math import isqrt
from types import SimpleNamespace

import matplotlib
from timing import seconds, shown

import bstlib as b
from bstlib import type_a

matplotlib.use("agg")
USUAL = 1000  # cells
FAMILIES = {
    "fat": lambda cells: b.trapezoid(isqrt(cells), 0),
    "thin": lambda cells: b.trapezoid(2, cells // 2 - 2),
    "one row": lambda cells: b.trapezoid(1, cells - 1),
}
# Names of arguments, for the functions that are not served by the names of their own.
ARGUMENTS = {
    "BalancedLabelling": "labelling",
    "MarkedTableau": "rows",
    "descent_set": "standard",
    "evacuation": "standard",
    "peak_set": "word",
    "weak_le": "w w",
    "is_semistandard": "standard",
    "promotion": "standard",
    "sagan_worley": "word",
    "sagan_worley_inverse": "sw_p sw_q",
    "tableau_to_sage": "standard",
    "to_marked_balanced": "standard",
    "type_a.Labelling": "a_labelling",
    "type_a.balanced_labellings": "a_permutation",
    "type_a.draw_labelling": "a_labelling",
    "type_a.flagged_labellings": "a_permutation",
    "type_a.labelling_to_word": "a_labelling",
    "type_a.word_to_labelling": "a_word",
    "ShiftedTableau": "rows",
    "SignedPermutation": "one_line",
    "find_pattern": "w pattern",
    "is_decomposition_tableau": "insertion",
    "is_standard": "standard",
    "kraskiewicz_inverse": "insertion standard",
    "naive_tableaux": "shape",
    "parse_permutation": "w_text",
    "parse_shape": "shape_text",
    "parse_word": "word_text",
    "permutation_from_sage": "w",
    "remove_and_swap": "grown",
    "strict_partitions": "size",
    "swap_and_add": "balanced first",
    "unpad_balanced": "balanced shape",
    "unpad_standard": "standard shape",
    "word_from_sage": "sage_word n",
    "type_a.balanced_to_word": "a_staircase",
    "type_a.edelman_greene": "a_word",
    "type_a.edelman_greene_inverse": "a_p a_q",
    "type_a.reduced_words": "a_permutation",
    "type_a.word_to_balanced": "a_longest_word",
}
RECORDS = {
    "AmbiguityWarning",
    "Bump",
    "Chain",
    "InsertionStep",
    "LimitError",
    "Picture",
    "Verification",
}
EXPONENTIAL = {
    "verify",
    "marked_balanced_tableaux",
    "type_a.schubert_polynomial",
    "stanley_polynomial",
    "schur_q_polynomial",
}  # limits bound them
SMALL = {  # their limits are lower, so they are run on a tenth
    "balanced_tableaux",
    "decomposition_tableaux",
    "naive_tableaux",
    "reduced_words",
    "signed_permutations",
    "standard_tableaux",
    *("balanced_labellings", "flagged_labellings", "draw_labelling", "marked_tableaux"),
    *("is_marked_balanced", "to_marked_balanced", "to_semistandard", "evacuation"),
    *("sagan_worley", "sagan_worley_inverse"),
    *("braid_moves", "coxeter_knuth_moves"),
    "draw_wiring",
    "reflection_matrix",
}


BY_ROWS = {  # each cell meets each row, and a fat shape has more rows
    *("is_strongly_balanced", "kraskiewicz", "kraskiewicz_inverse", "random_balanced"),
    *("random_word", "to_balanced", "to_standard", "chain_from_balanced"),
    *("chain_from_standard", "type_a.edelman_greene", "type_a.edelman_greene_inverse"),
}


def growth(name, family):
    """How much larger the job itself is at ten times the cells."""
    if name.rpartition(".")[2] in SMALL or "count" in name:
        return 100  # a partial object for each cell; a matrix; long multiplication
    return 32 if family == "fat" and name in BY_ROWS else 10


def inputs(shape):
    """An argument of every kind, all of about the size of the shape."""
    d, r = len(shape), shape[-1] - 1
    standard = b.random_standard(shape, seed=1)
    balanced = b.to_balanced(standard)
    word, w = b.balanced_to_word(balanced), b.shape_permutation(shape)
    x = SimpleNamespace(shape=shape, parts=tuple(shape), d=d, r=r, n=d + r, w=w)
    x.size, x.standard, x.balanced, x.tableau = shape.size, standard, balanced, balanced
    x.word, x.order, x.root = word, b.reflection_order(word), b.Root(1, 0)
    x.insertion, x.rows = b.shape_decomposition(shape), [*map(list, balanced)]
    x.cell, x.row, x.first, x.i, x.j = (1, 1 - d), d, 1, 2, 1
    x.one_line, x.pattern, x.grown = list(w), [2, 1], b.swap_and_add(balanced, 1)
    x.text, x.w_text = b.to_text(balanced), str(list(w))
    x.shape_text, x.word_text = str(list(shape)), str(list(word))
    x.sage_word, x.step = b.word_to_sage(word, d + r), next(b.insertion_steps(word))
    x.a_word = [top - k for top in range(d, d + shape[-1]) for k in range(d)]
    x.a_p, x.a_q = type_a.edelman_greene(x.a_word)
    x.a_permutation = [*range(d + 1, d + shape[-1] + 1), *range(1, d + 1)]
    x.labelling, x.a_labelling = (
        b.word_to_labelling(word),
        type_a.word_to_labelling(x.a_word),
    )
    x.largest, (x.sw_p, x.sw_q) = d + 1, b.sagan_worley(word)
    top = isqrt(2 * shape.size) - 1
    x.a_longest_word = [a for k in range(1, top + 1) for a in range(k, 0, -1)]
    x.a_staircase = type_a.word_to_balanced(x.a_longest_word)
    return x


def call(name, function, x):
    """The function with its arguments; of a listing, the first few."""
    required = inspect.signature(function).parameters.values()
    names = [p.name for p in required if p.default is p.empty] or ["parts"]
    if name.startswith("type_a.") and names == ["tableau"]:
        names = ["a_q"]
    names = ARGUMENTS[name].split() if name in ARGUMENTS else names
    names = [] if name == "forbidden_patterns" else names
    arguments = [getattr(x, argument) for argument in names]
    options = {"extended": True} if name == "naive_tableaux" else {}

    def work():
        result = function(*arguments, **options)
        if inspect.isgenerator(result) or isinstance(result, map | islice):
            deque(islice(result, 5))
        matplotlib.pyplot.close("all") if name.startswith("plot") else None

    return work


def main(only):
    import matplotlib.pyplot  # noqa: F401

    public = {name: getattr(b, name) for name in b.__all__ if name != "type_a"}
    public |= {f"type_a.{name}": getattr(type_a, name) for name in type_a.__all__}
    print("| Function | Shape | Cells | Time | At ten times | Ratio |")
    print("|---|---|--:|--:|--:|--:|")
    timed = 0
    for family, shape_of in FAMILIES.items():
        sized = {
            k: inputs(shape_of(k))
            for k in (USUAL // 100, USUAL // 10, USUAL, 10 * USUAL)
        }
        for name in sorted(public.keys() - RECORDS - EXPONENTIAL):
            if only and name not in only:
                continue
            usual = USUAL // 10 if name.rpartition(".")[2] in SMALL else USUAL
            usual //= 10 if name in ("draw_wiring", "draw_labelling") else 1
            runs = [call(name, public[name], sized[k]) for k in (usual, 10 * usual)]
            try:
                one, ten = seconds(runs[0], repeats=3), seconds(runs[1], repeats=2)
            except b.LimitError as error:
                print(f"| `{name}` | {family} | {usual:,} | | {error} | |", flush=True)
                continue
            timed += 1
            if only or (ten > 2.5 * growth(name, family) * one and ten > 0.05):
                times = f"{shown(one)} | {shown(ten)} | {ten / one:.0f}"
                print(f"| `{name}` | {family} | {usual:,} | {times} |", flush=True)
    print(f"\n{timed} pairs of runs in all, in Python.")


if __name__ == "__main__":
    main(sys.argv[1:])
