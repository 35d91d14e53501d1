"""The bijection with repeated entries, on random shapes."""

from hypothesis import given
from hypothesis import strategies as st

import bstlib as b
from strategies import seeds, shapes


@given(shapes(12, 5), seeds, st.data())
def test_the_marked_bijection_on_larger_shapes(shape, seed, data):
    standard, marks = b.random_standard(shape, seed), [-1]
    row_of = {t: i for i, row in enumerate(standard) for t in row}
    for t in range(1, shape.size):
        x, falls = marks[-1], row_of[t + 1] > row_of[t]
        choices = [x] * 4 * (falls == (x < 0)) + [-x] * (x < 0) + [-abs(x) - 1]
        marks.append(data.draw(st.sampled_from(choices)))
    T = b.MarkedTableau([marks[t - 1] for t in row] for row in standard)
    B = b.to_marked_balanced(T)
    assert b.is_marked_balanced(B)
    assert (B.weight(), b.to_semistandard(B)) == (T.weight(), T)
