"""Ordinary shapes and permutations: the story of Edelman and Greene."""

from bstlib.type_a.insertion import (
    edelman_greene,
    edelman_greene_inverse,
    reduced_words,
)
from bstlib.type_a.staircases import balanced_to_word, word_to_balanced
from bstlib.type_a.tableaux import (
    balanced_tableaux,
    count_standard,
    is_balanced,
    is_standard,
    standard_tableaux,
)

__all__ = [
    "balanced_tableaux",
    "balanced_to_word",
    "count_standard",
    "edelman_greene",
    "edelman_greene_inverse",
    "is_balanced",
    "is_standard",
    "reduced_words",
    "standard_tableaux",
    "word_to_balanced",
]
