"""Search for text on which a reader crashes, or takes more than linear time.

Each trial repeats a few random pieces, between a random start and end, at two lengths.
"""

import warnings
from contextlib import suppress
from functools import partial
from random import Random

from timing import seconds, shown

import bstlib as b

PIECES = [*"01 \t\n,;/|.-+[](){}&$\"'=*^_%#>s\u0305²:<", "12", "1 ", "1,", "x", "None"]
PIECES += [r"\\", r"\none", r"\bar", "s_1", r"\young", r"\begin{ytableau}", "a=", "\\"]
PIECES += [r"\end{ytableau}", "array(", "Title ", "sage: ", r"\in", "[1]", "(1)", "{1}"]
PIECES += [r"\ShiftedTableau{", r"\gyoung(", r"\ytableaushort{", "n = 1", ">>> ", "1\n"]
READERS = [b.parse_tableau, b.parse_shape, b.parse_permutation, b.parse_word]
READERS += [b.parse_marked_tableau]


def read(reader, text):
    with suppress(ValueError):
        reader(text)


def main(trials=1200, short=300):
    warnings.simplefilter("ignore", b.AmbiguityWarning)
    rng, worst = Random(1), (0, "")
    for _ in range(trials):
        start, middle, end = (
            "".join(rng.choices(PIECES, k=rng.randint(k, 3))) for k in (0, 1, 0)
        )
        reader = rng.choice(READERS)
        runs = [
            partial(read, reader, start + middle * n + end) for n in (short, 10 * short)
        ]
        one, ten = (seconds(run, repeats=1) for run in runs)
        if ten > 0.02 and ten > worst[0] * one:  # measure again, since it may be noise
            one, ten = (seconds(run, repeats=4) for run in runs)
            text = f"{start!r} + {middle!r} * n + {end!r}"
            case = f"{reader.__name__} on {text}, {shown(ten)}"
            worst = max(worst, (ten / one, case))
    print(
        f"- Hostile text, {trials:,} trials: no crash; at worst {worst[0]:.0f} times as"
    )
    print(f"  long for ten times the text ({worst[1]}).")


if __name__ == "__main__":
    main()
