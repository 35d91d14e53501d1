"""The import paths and helpers of earlier releases, and where each is today.

Downloaded notebooks import them, and pickles name them. `import bstlib` does not load
this module. It names today's code in strings, or imports it inside a function, so a
later rename can break only the old names that lead to it.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from bstlib.chapters.insertion.kraskiewicz import Row
    from bstlib.chapters.preliminaries.tableaux import PlainRows, ShiftedTableau

# In 1.0 the extracted modules lay side by side. Most have kept their names.
_FLAT = {
    "preliminaries": "balanced hooks permutations reflections roots shapes standard "
    "tableaux words",
    "trapezoid": "strong_balance trapezoid_orders trapezoids",
    "insertion": "decompositions reverse_insertion symmetric_functions "
    "trapezoid_insertion",
    "general_case": "balanced_padding chain dyck_paths shape_words standard_padding",
    "beyond": "expansions",
    "computing": "sampling",
    "reference": "formats",
}
_TEXT = """brackets notes read_grid read_latex read_lists read_page read_tableau rows
source writing"""
_DRAWING = "diagrams layout marks svg tikz wires"

# A module that is gone, and the modules that share its names. All are below `bstlib`.
MODULES = {
    **{x: f"chapters.{home}.{x}" for home in _FLAT for x in _FLAT[home].split()},
    **{f"notation.{name}": f"text.{name}" for name in _TEXT.split()},
    **{f"notation.{name}": f"drawing.{name}" for name in _DRAWING.split()},
    "bijection": "chapters.computing.fastest_path",
    "census": "chapters.computing.work_sharing",
    "census_kernel": "chapters.computing.round_trips",
    "chapters.beyond.direct": "chapters.beyond.shape_wires chapters.beyond.short_proof",
    "chapters.computing.plots": "figures.computing.plots",
    "chapters.insertion.insertion": "chapters.insertion.kraskiewicz",
    "compiled_maps": "chapters.computing.compiled_roots",
    "direct": "chapters.beyond.direct",
    "insertion": "chapters.insertion.insertion",
    "kernels": "chapters.computing.compiled_insertion",
    "notation": "",  # a package
    "notation.pictures": "drawing.pictures drawing.layout",
    "notation.read_sequences": "text.read_shape text.read_word text.read_permutation",
    "plots": "figures.computing.plots",
    "rankings": "chapters.introduction.listing",
    "ranks": "chapters.preliminaries.why_this_rank",
    "type_a.insertion": "chapters.introduction.edelman_greene",
    "type_a.staircases": "chapters.introduction.staircases",
    "type_a.tableaux": "chapters.introduction.ordinary_tableaux rankings",
    "verification": "chapters.computing.census",
    "vexillary": "chapters.insertion.vexillary chapters.beyond.expansions",
}

# A module, and the names that it has lost, by the module that has them today. A name
# that has changed too is written old=new. Those in "retired" are defined below.
NAMES = {
    "chapters.beyond.labellings": {
        "figures.beyond.labellings": "draw_labelling staircase_picture"
    },
    "chapters.beyond.labellings_type_a": {
        "figures.beyond.labellings_type_a": "draw_labelling",
        "chapters.computing.schubert_type_a": "schubert_polynomial",
    },
    "chapters.beyond.marked_bijection": {"retired": "carried_over"},
    "chapters.beyond.marked_tableaux": {
        "figures.beyond.marked_tableaux": "marked_picture marked_strip number_colour",
        "retired": "tableau_falls word_falls",
    },
    "chapters.beyond.promotion": {
        "chapters.computing.long_slides": "evacuation promotion"
    },
    "chapters.beyond.shape_wires": {"figures.beyond.shape_wires": "with_heads"},
    "chapters.general_case.balanced_padding": {
        "figures.general_case.balanced_padding": "padding_picture"
    },
    "chapters.general_case.standard_padding": {"retired": "small_fits"},
    "chapters.insertion.bumps": {
        "figures.insertion.bumps": "with_longest",
        "retired": "rewritings",
    },
    "chapters.insertion.insertion": {
        "chapters.insertion.kraskiewicz": "row_step=stepped",
        "retired": "insert_in_row insert_letter",
    },
    "chapters.insertion.kraskiewicz": {
        "figures.insertion.kraskiewicz": "Bump InsertionStep Journey draw_insertion "
        "insertion_steps step_picture",
        "retired": "row_step what_happened",
    },
    "chapters.insertion.peaks": {"retired": "peaks tableau_peaks"},
    "chapters.insertion.reverse_insertion": {"retired": "step_back"},
    "chapters.insertion.symmetric_functions": {
        "chapters.computing.quick_polynomials": "schur_q_polynomial stanley_polynomial",
        "retired": "peaks weight",
    },
    "chapters.introduction.edelman_greene": {
        "figures.introduction.edelman_greene": "lists_of"
    },
    "chapters.introduction.ordinary_tableaux": {
        "chapters.introduction.ordinary_tableaux": "has_its_arms=is_balanced",
        "figures.introduction.ordinary_tableaux": "draw_tableau to_latex to_text",
        "retired": "ordinary_hooks",
    },
    "chapters.preliminaries.balanced": {
        "chapters.preliminaries.balanced": "has_its_ranks=is_balanced",
        "figures.preliminaries.balanced": "hook_picture sorted_hook",
    },
    "chapters.preliminaries.reflections": {
        "figures.preliminaries.reflections": "crossing_notes draw_wiring wire_states "
        "wires"
    },
    "chapters.reference.formats": {
        "chapters.reference.from_sagemath": "permutation_from_sage permutation_to_sage "
        "word_from_sage word_to_sage",
        "figures.reference.formats": "draw_tableau to_latex to_svg to_text",
    },
    "chapters.trapezoid.strong_balance": {
        "chapters.trapezoid.strong_balance": "singles_and_pairs=singles_and_couples",
        "figures.trapezoid.strong_balance": "with_couples",
    },
}


def row_step(row: "Row", a: int) -> int | None:
    """Let a arrive at one row. Return the letter passed on, or None if a settles."""
    from bstlib.chapters.insertion.kraskiewicz import pass_through

    return pass_through([row], a)[1]


def what_happened(
    letters: tuple[int, ...], a: int
) -> tuple[tuple[str, ...], list[int]]:
    """The cases of a row step, and the places of the cells that it touches."""
    from bstlib.figures.insertion.kraskiewicz import row_moves

    moves = row_moves(letters, a)
    return tuple(x.case for x in moves), [x.place for x in moves if x.colour]


def insert_letter(rows: "PlainRows", a: int) -> "PlainRows":
    """The rows of P after one more letter."""
    from bstlib.chapters.insertion import kraskiewicz

    split = list(map(kraskiewicz.split_row, rows))
    kraskiewicz.insert_letter(split, a)
    return tuple(map(kraskiewicz.join_row, split))


def insert_in_row(
    down: list[int], up: list[int], a: int
) -> tuple[int | None, str, str]:
    """Change the two parts of a row. Return the letter passed on, and the cases."""
    from bstlib.chapters.insertion.kraskiewicz import join_row

    cases = what_happened(join_row((down, up)), a)[0]
    return row_step((down, up), a), cases[0], "".join(cases[1:])


def rewritings(row: tuple[int, ...], a: int) -> tuple[tuple[int, ...], ...]:
    """A row and a letter as one word: before a row step, between its bumps, after."""
    from bstlib.chapters.insertion.bumps import bumped

    cut = row.index(min(row)) + 1
    c, U = bumped(tuple(row[cut:]), a)
    passed, D = bumped(tuple(-x for x in row[:cut]), -c)
    return (*row, a), (*row[:cut], c, *U), (-passed, *(-x for x in D), *U)


def step_back(rows: "PlainRows", i: int) -> tuple["PlainRows", int]:
    """The rows of P before an insertion that ended in row i, and its letter."""
    from bstlib.chapters.insertion.kraskiewicz import join_row
    from bstlib.chapters.insertion.reverse_insertion import mirrored, take_back

    mirrors = mirrored(rows)
    a = take_back(mirrors, i)
    return tuple(join_row(row)[::-1] for row in mirrors), a


def word_falls(word: tuple[int, ...]) -> list[bool]:
    """For each letter but the last, whether it is greater than the next."""
    return [a > b for a, b in pairwise(word)]


def tableau_falls(standard: "ShiftedTableau") -> list[bool]:
    """For t = 1, 2, ..., whether t + 1 is in a lower row than t."""
    row = {t: i for i, entries in enumerate(standard) for t in entries}
    return [row[t + 1] > row[t] for t in range(1, len(row))]


def peaks(a: tuple[int, ...]) -> tuple[int, ...]:
    """The places, counted from 0, of the letters that exceed both their neighbours."""
    return tuple(t for t in range(1, len(a) - 1) if a[t - 1] < a[t] > a[t + 1])


def tableau_peaks(T: "ShiftedTableau") -> tuple[int, ...]:
    """The times, counted from 0, at which a standard tableau has a peak."""
    steps = enumerate(pairwise(tableau_falls(T)), 1)
    return tuple(t for t, (fell, falls) in steps if falls and not fell)


def weight(pieces: tuple[int, ...], peaks: tuple[int, ...]) -> int:
    """`cut_weight`, for peaks that count from 0."""
    from bstlib.chapters.insertion.symmetric_functions import cut_weight

    return cut_weight(pieces, [t + 1 for t in peaks])


def carried_over(
    marks: list[int], old_falls: list[bool], new_falls: list[bool]
) -> list[int]:
    """`carry_over`, for descents that are given as by `word_falls`."""
    from bstlib.chapters.beyond.marked_bijection import carry_over

    old, new = (
        {t for t, falls in enumerate(given, 1) if falls}
        for given in (old_falls, new_falls)
    )
    return carry_over(marks, old, new)


def ordinary_hooks(rows: "PlainRows") -> Iterator[tuple[int, list[int], list[int]]]:
    """Each entry of an ordinary tableau, with its arm and its leg."""
    for i, row in enumerate(rows):
        for j, x in enumerate(row):
            yield x, list(row[j + 1 :]), [r[j] for r in rows[i + 1 :] if j < len(r)]


def small_fits(widest: int) -> Iterator[object]:
    """Each shape of at most three rows, with each r up to `widest` that it fits."""
    from bstlib.chapters.general_case.standard_padding import fitted_shapes

    fits = fitted_shapes(3 * (3 + widest))
    return ((shape, r) for shape, r in fits if len(shape) <= 3 and r <= widest)
