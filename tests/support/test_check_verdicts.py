"""A check fails when it should, and says on what."""

import pytest

from bstlib.support.checks import check, compare


@pytest.mark.parametrize(
    ("cases", "message"),
    [
        (
            [compare(n=7, by_hand=1, by_rule=2)],
            "fails on n = 7: 1 by hand, but 2 by rule",
        ),
        (
            [compare(n=7, a={*range(99)}, b={*range(98)})],
            "99 items including 98 a, but",
        ),
        ([("x", 1, 2)], "fails on case = x"),
        ([], "too small"),
        ([("x", True, True)], "too small"),
    ],
)
def test_a_check_fails_if_wrong_empty_or_one_sided(cases, message):
    with pytest.raises(AssertionError, match=message):
        check("Claim", "{}", book=1, tests=1, iff=True)(lambda size: cases)
