"""Balanced shifted tableaux, and their bijection with standard ones.

The public interface is the names in `__all__`, here and in `bstlib.type_a`. The
modules that define them follow the pages of the book, and may move with them.
"""

from bstlib import type_a
from bstlib.balanced import (
    balanced_tableaux,
    extended_filling,
    extended_hook,
    is_balanced,
    place_in_hook,
    rank,
)
from bstlib.balanced_padding import (
    pad_balanced,
    padding_steps,
    remove_and_swap,
    swap_and_add,
    unpad_balanced,
)
from bstlib.bijection import kraskiewicz, kraskiewicz_inverse, to_balanced, to_standard
from bstlib.chain import Chain, chain_from_balanced, chain_from_standard
from bstlib.decompositions import is_decomposition_tableau
from bstlib.direct import balanced_to_word, shape_roots, word_to_balanced
from bstlib.dyck_paths import dyck_path, shape_permutation
from bstlib.expansions import (
    count_reduced_words,
    decomposition_tableaux,
    stanley_expansion,
)
from bstlib.formats import (
    draw_tableau,
    parse_permutation,
    parse_shape,
    parse_tableau,
    parse_word,
    permutation_from_sage,
    permutation_to_sage,
    to_json,
    to_latex,
    to_svg,
    to_text,
    word_from_sage,
    word_to_sage,
)
from bstlib.hooks import count_standard, hook
from bstlib.insertion import (
    Bump,
    InsertionStep,
    draw_insertion,
    insertion_steps,
    reading_word,
)
from bstlib.notation.pictures import Picture
from bstlib.permutations import (
    SignedPermutation,
    inversions,
    longest_element,
    signed_permutations,
)
from bstlib.plots import (
    plot_letters,
    plot_partners,
    plot_permutation,
    plot_tableau,
    plot_trajectories,
)
from bstlib.ranks import doubled_filling, naive_tableaux
from bstlib.reflections import draw_wiring, reflection_order, word_from_order
from bstlib.reverse_insertion import uninsert
from bstlib.roots import Root, positive_roots, reflection_matrix, root_expression
from bstlib.sampling import random_balanced, random_standard, random_word
from bstlib.shape_words import padding_word, shape_decomposition
from bstlib.shapes import StrictPartition, cells, strict_partitions
from bstlib.standard import is_standard, standard_tableaux
from bstlib.standard_padding import least_r, pad_standard, unpad_standard
from bstlib.strong_balance import is_strongly_balanced, strong_conditions
from bstlib.support.limits import LimitError
from bstlib.symmetric_functions import schur_q_polynomial, stanley_polynomial
from bstlib.tableaux import ShiftedTableau
from bstlib.trapezoid_insertion import trapezoid_decomposition
from bstlib.trapezoid_orders import order_to_trapezoid, trapezoid_to_order
from bstlib.trapezoids import (
    trapezoid,
    trapezoid_cell,
    trapezoid_permutation,
    trapezoid_root,
)
from bstlib.verification import Verification, verify
from bstlib.vexillary import find_pattern, forbidden_patterns, is_vexillary
from bstlib.words import is_reduced, reduced_words, word_product

__version__ = "1.0.0"

__all__ = [
    "Bump",
    "Chain",
    "InsertionStep",
    "LimitError",
    "Picture",
    "Root",
    "ShiftedTableau",
    "SignedPermutation",
    "StrictPartition",
    "Verification",
    "balanced_tableaux",
    "balanced_to_word",
    "cells",
    "chain_from_balanced",
    "chain_from_standard",
    "count_reduced_words",
    "count_standard",
    "decomposition_tableaux",
    "doubled_filling",
    "draw_insertion",
    "draw_tableau",
    "draw_wiring",
    "dyck_path",
    "extended_filling",
    "extended_hook",
    "find_pattern",
    "forbidden_patterns",
    "hook",
    "insertion_steps",
    "inversions",
    "is_balanced",
    "is_decomposition_tableau",
    "is_reduced",
    "is_standard",
    "is_strongly_balanced",
    "is_vexillary",
    "kraskiewicz",
    "kraskiewicz_inverse",
    "least_r",
    "longest_element",
    "naive_tableaux",
    "order_to_trapezoid",
    "pad_balanced",
    "pad_standard",
    "padding_steps",
    "padding_word",
    "parse_permutation",
    "parse_shape",
    "parse_tableau",
    "parse_word",
    "permutation_from_sage",
    "permutation_to_sage",
    "place_in_hook",
    "plot_letters",
    "plot_partners",
    "plot_permutation",
    "plot_tableau",
    "plot_trajectories",
    "positive_roots",
    "random_balanced",
    "random_standard",
    "random_word",
    "rank",
    "reading_word",
    "reduced_words",
    "reflection_matrix",
    "reflection_order",
    "remove_and_swap",
    "root_expression",
    "schur_q_polynomial",
    "shape_decomposition",
    "shape_permutation",
    "shape_roots",
    "signed_permutations",
    "standard_tableaux",
    "stanley_expansion",
    "stanley_polynomial",
    "strict_partitions",
    "strong_conditions",
    "swap_and_add",
    "to_balanced",
    "to_json",
    "to_latex",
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
    "word_from_order",
    "word_from_sage",
    "word_product",
    "word_to_balanced",
    "word_to_sage",
]
