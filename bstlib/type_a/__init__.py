"""Ordinary shapes and permutations: the story of Edelman and Greene."""

from bstlib.chapters.beyond.labellings_type_a import (
    Labelling,
    balanced_labellings,
    flagged_labellings,
    labelling_to_word,
    word_to_labelling,
)
from bstlib.chapters.computing.schubert_type_a import schubert_polynomial
from bstlib.chapters.introduction.edelman_greene import (
    edelman_greene,
    edelman_greene_inverse,
    reduced_words,
)
from bstlib.chapters.introduction.listing import balanced_tableaux, standard_tableaux
from bstlib.chapters.introduction.ordinary_tableaux import (
    count_standard,
    is_balanced,
    is_standard,
)
from bstlib.chapters.introduction.staircases import balanced_to_word, word_to_balanced
from bstlib.figures.beyond.labellings_type_a import draw_labelling
from bstlib.figures.introduction.ordinary_tableaux import (
    draw_tableau,
    to_latex,
    to_text,
)

__all__ = [
    "Labelling",
    "balanced_labellings",
    "balanced_tableaux",
    "balanced_to_word",
    "count_standard",
    "draw_labelling",
    "draw_tableau",
    "edelman_greene",
    "edelman_greene_inverse",
    "flagged_labellings",
    "is_balanced",
    "is_standard",
    "labelling_to_word",
    "reduced_words",
    "schubert_polynomial",
    "standard_tableaux",
    "to_latex",
    "to_text",
    "word_to_balanced",
    "word_to_labelling",
]
