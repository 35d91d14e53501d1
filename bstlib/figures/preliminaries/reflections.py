# Extracted from book/2-preliminaries/reflections.md. Edit that, not this.
"""Pictures for the page "Reflection orders"."""

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import cycle

from bstlib.chapters.preliminaries.permutations import apply_letter, long_list
from bstlib.chapters.preliminaries.reflections import reflection_order
from bstlib.chapters.preliminaries.roots import Root
from bstlib.chapters.preliminaries.words import Word, checked_reduced, identity_for
from bstlib.drawing.diagrams import subscripted, wiring_diagram
from bstlib.drawing.highlights import with_colours
from bstlib.drawing.marks import WIRE_COLOURS
from bstlib.drawing.pictures import Picture
from bstlib.support.inputs import Integers, integer, sequence
from bstlib.support.limits import MAX_DRAWN_CELLS, within
from bstlib.text.writing import abridged


def wire_states(word: Word, zero: bool = False) -> Iterator[Word]:
    """The long list at first and after each letter, with or without its 0."""
    values = identity_for(word)
    for a in (None, *word):
        if a is not None:
            apply_letter(values, a)
        yield tuple(x for x in long_list(values) if x or zero)


def crossing_notes(word: Word, order: Iterable[Root]) -> list[str]:
    """The letter and the root to write beside each crossing."""
    return [f"{a}: {subscripted(str(r))}" for a, r in zip(word, order, strict=True)]


def wires(
    word: Word,
    notes: bool = True,
    colours: Mapping[int, str] | None = None,
    time: int | None = None,
) -> Picture:
    """The wiring diagram of a short reduced word, with wire 0 in the middle.

    With `colours`, only those wires are drawn. With `time`, the steps are numbered
    instead, and that one is shaded.
    """
    written = crossing_notes(word, reflection_order(word)) if notes else []
    if time:
        written = [str(t) for t in range(1, len(word) + 1)]
    alt = f"Wiring diagram of the word {abridged(word)}."
    states, step = list(wire_states(word, zero=True)), time and time - 1
    return wiring_diagram(states, written, alt, step, colours)


def draw_wiring(
    word: Integers, *, highlight: Integers = (), times: bool = False
) -> Picture:
    """The wiring diagram of a reduced word, with the letter and root of each crossing.

    `highlight` picks out wires by their values, and leaves the others thin and grey.
    It may be a dictionary from wires to colours. The wires p and -p are picked
    separately, and wire 0 is drawn only if it is picked. With `times`, each crossing
    has its time, which is the entry of a balanced tableau, in the place of its letter.

    >>> draw_wiring([0, 1]).alt
    'Wiring diagram of the word 0 1, whose crossings are e1, e2+e1.'
    >>> draw_wiring([0], highlight=[1, 0]).alt
    'Wiring diagram of the word 0, whose crossings are e1. Marked wires: 1, 0.'
    """
    letters = checked_reduced(word)
    segments = 2 * len(identity_for(letters)) * (len(letters) + 1)
    within(segments, MAX_DRAWN_CELLS, "wire segments to draw")
    order = reflection_order(letters)
    alt = f"Wiring diagram of the word {abridged(letters)}, whose crossings are "
    alt += f"{abridged(order, ', ')}."
    colours = _picked_colours(highlight, len(identity_for(letters)))
    states = [*wire_states(letters, zero=0 in colours)]
    if colours:
        alt += f" Marked wires: {abridged([*colours], ', ')}."
        others = {value: "grey" for value in states[0] if value not in colours}
        colours = others | colours  # the picked wires are drawn last, on top
    notes = crossing_notes(letters, order)
    if times:
        notes = [subscripted(f"time {t}: {root}") for t, root in enumerate(order, 1)]
    return wiring_diagram(states, notes, alt, only=colours)


def _picked_colours(highlight: Integers, n: int) -> dict[int, str]:
    """A colour for each of these wires, which must be among -n, ..., n."""
    if not isinstance(highlight, Set | Mapping):
        highlight = sequence(highlight, "highlight")
    colours = cycle(WIRE_COLOURS)
    picked = {integer(x, "a wire"): c for x, c in with_colours(highlight, colours)}
    for value in picked:
        if abs(value) > n:
            raise ValueError(f"there is no wire {value}; this word has {-n} to {n}")
    return picked
