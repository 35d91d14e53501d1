"""Time the quick routes of Chapter 7 beside the definitions of the earlier chapters."""

from functools import partial
from random import Random

from timing import in_turns, peak_memory, row, seconds, shown

import bstlib as b
from bstlib.chapters.beyond.promotion import evacuated, promoted
from bstlib.chapters.insertion.kraskiewicz import insert_word
from bstlib.chapters.insertion.reverse_insertion import recover_word
from bstlib.chapters.insertion.symmetric_functions import schur_q_terms, stanley_terms
from bstlib.chapters.preliminaries.standard import checked_standard


def chained_to_standard(rows):
    return insert_word(b.balanced_to_word(rows))[1]


def chained_to_balanced(rows):
    T = checked_standard(rows)
    return b.word_to_balanced(recover_word(b.shape_decomposition(T.shape), T), T.shape)


def each(function, items):
    return lambda: [*map(function, items)]


def small_sample(draw):
    """500 tableaux of 18 cells as plain lists, uniform among those of all shapes."""
    shapes, rng = list(b.strict_partitions(18)), Random(1)
    drawn = rng.choices(shapes, [*map(b.count_standard, shapes)], k=500)
    return [[*map(list, draw(shape, rng))] for shape in drawn]


def rows():
    for name, draw, chained in [
        ("to_standard", b.random_balanced, chained_to_standard),
        ("to_balanced", b.random_standard, chained_to_balanced),
    ]:
        sample = small_sample(draw)
        works = each(getattr(b, name), sample), each(chained, sample)
        times = (total / len(sample) for total in in_turns(*works, repeats=40))
        yield row(f"`{name}` on 18 cells; Chapter 6's functions, chained", *times, 2)

    shape, w = b.StrictPartition([5, 3, 1]), b.longest_element(4)
    for work, quick, slow, arguments in [
        ("Q(5,3,1) in 5", b.schur_q_polynomial, schur_q_terms, (shape, 5)),
        ("the longest element of B₄ in 4", b.stanley_polynomial, stanley_terms, (w, 4)),
    ]:
        times = in_turns(partial(quick, *arguments), partial(slow, *arguments), 5)
        yield row(f"{work} variables; its definition", *times, 120)

    short = [range(1, 1001)]
    times = in_turns(partial(b.evacuation, short), partial(evacuated, short), 3)
    yield row("`evacuation` of a row of 1,000 cells; its definition", *times, 60)


def figures():
    for shape, n in [((6, 4, 2), 6), ((9, 7, 5, 3, 1), 6), ((9, 7, 5, 3, 1), 8)]:
        work = partial(b.schur_q_polynomial, shape, n)
        listing = seconds(partial(work().as_dict, native=True), repeats=1)
        name = f"Q({','.join(map(str, shape))}) in {n} variables"
        yield (
            f"- {name}: {shown(seconds(work))}. "
            f"SymPy lists its {len(work().monoms()):,} terms in {shown(listing)}."
        )
    one, two = (b.random_standard(x, seed=1) for x in ([10_000], [5001, 4999]))
    times = [shown(seconds(partial(b.evacuation, T), repeats=2)) for T in (one, two)]
    yield f"- `evacuation` of 10,000 cells: {times[0]} in one row, {times[1]} in two."
    T = b.random_standard(b.trapezoid(1000, 0), seed=1)
    quick, slow = (peak_memory(partial(f, T)) / 1e6 for f in (b.promotion, promoted))
    yield f"- `promotion` of Z(1000,0): {quick:.0f} MB, or {slow:.0f} MB by definition."
    group = list(b.signed_permutations(5))
    yield f"- Expanding all of B₅: {shown(seconds(each(b.stanley_expansion, group)))}."
    counting = seconds(lambda: b.count_reduced_words(b.longest_element(20)))
    yield f"- Counting the words of the longest element of B₂₀: {shown(counting)}."
