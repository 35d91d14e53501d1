# Extracted from book/5-general-case/chain.md. Edit that, not this.
"""The paper's bijection from end to end, with every intermediate object."""

from dataclasses import dataclass
from textwrap import indent

from bstlib.chapters.general_case.balanced_padding import pad_balanced, unpad_balanced
from bstlib.chapters.general_case.standard_padding import (
    checked_r,
    pad_standard,
    unpad_standard,
)
from bstlib.chapters.insertion.kraskiewicz import insert_word
from bstlib.chapters.insertion.reverse_insertion import recover_word
from bstlib.chapters.insertion.trapezoid_insertion import trapezoid_decomposition
from bstlib.chapters.preliminaries.reflections import reflection_order, word_from_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.tableaux import (
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word
from bstlib.chapters.trapezoid.trapezoid_orders import (
    order_to_trapezoid,
    trapezoid_to_order,
)
from bstlib.drawing.chains import chain_picture
from bstlib.drawing.pictures import pretty_as_str
from bstlib.text.writing import abridged


@dataclass(frozen=True)
class Chain:
    """Every object between a balanced tableau and its standard partner.

    `word` is the reduced word of the whole trapezoid, and `insertion` is its P. For
    finer steps, use ``padding_steps(c.balanced, c.r)`` and ``insertion_steps(c.word)``.

    >>> chain = chain_from_balanced([[6, 3, 4, 1, 5, 9], [7, 8], [2]], r=2)
    >>> chain.word[9:], chain.standard.rows
    ((4, 1, 2, 3, 1, 2), ((1, 2, 3, 5, 6, 9), (4, 7), (8,)))
    """

    r: int
    balanced: ShiftedTableau
    padded_balanced: ShiftedTableau
    reflection_order: tuple[Root, ...]
    word: Word
    insertion: ShiftedTableau
    padded_standard: ShiftedTableau
    standard: ShiftedTableau

    def __str__(self) -> str:
        return "\n".join(
            f"{name}:\n{indent(str(link), '  ')}" for name, link in links(self).items()
        )

    _repr_pretty_ = pretty_as_str

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return chain_picture(self)._repr_mimebundle_()


def links(chain: Chain) -> dict[str, ShiftedTableau | str]:
    """The links of a chain by name, from balanced to standard, ready to be shown."""
    return {
        "balanced": chain.balanced,
        "padded balanced": chain.padded_balanced,
        "reflection order": abridged(chain.reflection_order),
        "word": abridged(chain.word),
        "insertion": chain.insertion,
        "padded standard": chain.padded_standard,
        "standard": chain.standard,
    }


def chain_from_balanced(balanced: TableauLike, r: int | None = None) -> Chain:
    """The paper's chain from a balanced tableau, through Z(d, r); by default the least.

    >>> chain_from_balanced([[2, 3], [1]]).standard.rows
    ((1, 2), (3,))
    """
    B = as_tableau(balanced)
    r = checked_r(B.shape, r)
    padded = pad_balanced(B, r)
    order = trapezoid_to_order(padded)
    word = word_from_order(order)
    P, Q = insert_word(word)
    return Chain(r, B, padded, order, word, P, Q, unpad_standard(Q, B.shape))


def chain_from_standard(standard: TableauLike, r: int | None = None) -> Chain:
    """The paper's chain from a standard tableau, through Z(d, r); by default the least.

    >>> chain_from_standard([[1, 2, 3, 5, 6, 9], [4, 7], [8]]).balanced.rows
    ((6, 3, 4, 1, 5, 9), (7, 8), (2,))
    """
    T = as_tableau(standard)
    r = checked_r(T.shape, r)
    P, Q = trapezoid_decomposition(len(T.shape), r), pad_standard(T, r)
    word = recover_word(P, Q)
    order = reflection_order(word)
    padded = order_to_trapezoid(order)
    return Chain(r, unpad_balanced(padded, T.shape), padded, order, word, P, Q, T)
