"""Balanced shifted tableaux, and their bijection with standard ones.

The public interface is the names in `__all__`, here and in `bstlib.type_a`. The
modules that define them are in `bstlib.chapters`, one for each page of the book, and
for pictures in `bstlib.figures`.
"""

from bstlib import type_a
from bstlib.chapters.beyond.expansions import (
    count_reduced_words,
    decomposition_tableaux,
    is_vexillary,
    stanley_expansion,
)
from bstlib.chapters.beyond.labellings import (
    BalancedLabelling,
    balanced_labellings,
    labelling_to_word,
    word_to_labelling,
)
from bstlib.chapters.beyond.marked_balanced import (
    is_marked_balanced,
    marked_balanced_tableaux,
)
from bstlib.chapters.beyond.marked_bijection import to_marked_balanced, to_semistandard
from bstlib.chapters.beyond.marked_tableaux import (
    MarkedTableau,
    is_semistandard,
    marked_tableaux,
)
from bstlib.chapters.beyond.sagan_worley import sagan_worley, sagan_worley_inverse
from bstlib.chapters.beyond.shape_wires import shape_roots
from bstlib.chapters.beyond.short_proof import balanced_to_word, word_to_balanced
from bstlib.chapters.computing.census import Verification, verify
from bstlib.chapters.computing.fastest_path import (
    kraskiewicz,
    kraskiewicz_inverse,
    to_balanced,
    to_standard,
)
from bstlib.chapters.computing.long_slides import evacuation, promotion
from bstlib.chapters.computing.quick_polynomials import (
    schur_q_polynomial,
    stanley_polynomial,
)
from bstlib.chapters.computing.random_words import (
    random_reduced_word,
    random_signed_permutation,
)
from bstlib.chapters.computing.sampling import (
    random_balanced,
    random_standard,
    random_word,
)
from bstlib.chapters.general_case.balanced_padding import (
    pad_balanced,
    padding_steps,
    remove_and_swap,
    swap_and_add,
    unpad_balanced,
)
from bstlib.chapters.general_case.chain import (
    Chain,
    chain_from_balanced,
    chain_from_standard,
)
from bstlib.chapters.general_case.dyck_paths import dyck_path, shape_permutation
from bstlib.chapters.general_case.shape_words import padding_word, shape_decomposition
from bstlib.chapters.general_case.standard_padding import (
    least_r,
    pad_standard,
    unpad_standard,
)
from bstlib.chapters.insertion.bumps import coxeter_knuth_moves
from bstlib.chapters.insertion.decompositions import is_decomposition_tableau
from bstlib.chapters.insertion.kraskiewicz import reading_word
from bstlib.chapters.insertion.peaks import descent_set, peak_set
from bstlib.chapters.insertion.reverse_insertion import uninsert
from bstlib.chapters.insertion.trapezoid_insertion import trapezoid_decomposition
from bstlib.chapters.insertion.vexillary import find_pattern, forbidden_patterns
from bstlib.chapters.preliminaries.balanced import (
    balanced_tableaux,
    extended_filling,
    extended_hook,
    is_balanced,
    place_in_hook,
    rank,
)
from bstlib.chapters.preliminaries.hooks import count_standard, hook
from bstlib.chapters.preliminaries.permutations import (
    SignedPermutation,
    inversions,
    longest_element,
    signed_permutations,
)
from bstlib.chapters.preliminaries.reflections import reflection_order, word_from_order
from bstlib.chapters.preliminaries.roots import (
    Root,
    positive_roots,
    reflection_matrix,
    root_expression,
)
from bstlib.chapters.preliminaries.shapes import (
    StrictPartition,
    cells,
    shapes_up_to,
    strict_partitions,
)
from bstlib.chapters.preliminaries.standard import is_standard, standard_tableaux
from bstlib.chapters.preliminaries.tableaux import ShiftedTableau
from bstlib.chapters.preliminaries.why_this_rank import doubled_filling, naive_tableaux
from bstlib.chapters.preliminaries.words import (
    braid_moves,
    is_reduced,
    reduced_word,
    reduced_words,
    weak_le,
    word_product,
)
from bstlib.chapters.reference.formats import (
    parse_marked_tableau,
    parse_permutation,
    parse_shape,
    parse_tableau,
    parse_word,
    to_json,
)
from bstlib.chapters.reference.from_sagemath import (
    permutation_from_sage,
    permutation_to_sage,
    tableau_to_sage,
    word_from_sage,
    word_to_sage,
)
from bstlib.chapters.trapezoid.strong_balance import (
    is_strongly_balanced,
    strong_conditions,
)
from bstlib.chapters.trapezoid.trapezoid_orders import (
    order_to_trapezoid,
    trapezoid_to_order,
)
from bstlib.chapters.trapezoid.trapezoids import (
    trapezoid,
    trapezoid_cell,
    trapezoid_permutation,
    trapezoid_root,
)
from bstlib.drawing.pictures import Picture
from bstlib.figures.beyond.labellings import draw_labelling
from bstlib.figures.computing.plots import (
    plot_letters,
    plot_partners,
    plot_permutation,
    plot_tableau,
    plot_trajectories,
)
from bstlib.figures.insertion.kraskiewicz import (
    Bump,
    InsertionStep,
    draw_insertion,
    insertion_steps,
)
from bstlib.figures.preliminaries.reflections import draw_wiring
from bstlib.figures.reference.formats import draw_tableau, to_latex, to_svg, to_text
from bstlib.support.limits import LimitError
from bstlib.support.moved import keep_old_names
from bstlib.text.notes import AmbiguityWarning

__version__ = "1.3.0"

__all__ = [
    "AmbiguityWarning",
    "BalancedLabelling",
    "Bump",
    "Chain",
    "InsertionStep",
    "LimitError",
    "MarkedTableau",
    "Picture",
    "Root",
    "ShiftedTableau",
    "SignedPermutation",
    "StrictPartition",
    "Verification",
    "balanced_labellings",
    "balanced_tableaux",
    "balanced_to_word",
    "braid_moves",
    "cells",
    "chain_from_balanced",
    "chain_from_standard",
    "count_reduced_words",
    "count_standard",
    "coxeter_knuth_moves",
    "decomposition_tableaux",
    "descent_set",
    "doubled_filling",
    "draw_insertion",
    "draw_labelling",
    "draw_tableau",
    "draw_wiring",
    "dyck_path",
    "evacuation",
    "extended_filling",
    "extended_hook",
    "find_pattern",
    "forbidden_patterns",
    "hook",
    "insertion_steps",
    "inversions",
    "is_balanced",
    "is_decomposition_tableau",
    "is_marked_balanced",
    "is_reduced",
    "is_semistandard",
    "is_standard",
    "is_strongly_balanced",
    "is_vexillary",
    "kraskiewicz",
    "kraskiewicz_inverse",
    "labelling_to_word",
    "least_r",
    "longest_element",
    "marked_balanced_tableaux",
    "marked_tableaux",
    "naive_tableaux",
    "order_to_trapezoid",
    "pad_balanced",
    "pad_standard",
    "padding_steps",
    "padding_word",
    "parse_marked_tableau",
    "parse_permutation",
    "parse_shape",
    "parse_tableau",
    "parse_word",
    "peak_set",
    "permutation_from_sage",
    "permutation_to_sage",
    "place_in_hook",
    "plot_letters",
    "plot_partners",
    "plot_permutation",
    "plot_tableau",
    "plot_trajectories",
    "positive_roots",
    "promotion",
    "random_balanced",
    "random_reduced_word",
    "random_signed_permutation",
    "random_standard",
    "random_word",
    "rank",
    "reading_word",
    "reduced_word",
    "reduced_words",
    "reflection_matrix",
    "reflection_order",
    "remove_and_swap",
    "root_expression",
    "sagan_worley",
    "sagan_worley_inverse",
    "schur_q_polynomial",
    "shape_decomposition",
    "shape_permutation",
    "shape_roots",
    "shapes_up_to",
    "signed_permutations",
    "standard_tableaux",
    "stanley_expansion",
    "stanley_polynomial",
    "strict_partitions",
    "strong_conditions",
    "swap_and_add",
    "tableau_to_sage",
    "to_balanced",
    "to_json",
    "to_latex",
    "to_marked_balanced",
    "to_semistandard",
    "to_standard",
    "to_svg",
    "to_text",
    "trapezoid",
    "trapezoid_cell",
    "trapezoid_decomposition",
    "trapezoid_permutation",
    "trapezoid_root",
    "trapezoid_to_order",
    "type_a",
    "uninsert",
    "unpad_balanced",
    "unpad_standard",
    "verify",
    "weak_le",
    "word_from_order",
    "word_from_sage",
    "word_product",
    "word_to_balanced",
    "word_to_labelling",
    "word_to_sage",
]

keep_old_names()
