# Extracted from book/5-general-case/dyck-paths.md. Edit that, not this.
"""The signed permutation of a shape, from its Dyck path (Remark 5.8)."""

from bstlib.chapters.general_case.standard_padding import checked_r
from bstlib.chapters.preliminaries.permutations import SignedPermutation
from bstlib.chapters.preliminaries.shapes import StrictPartition, row_columns
from bstlib.support.inputs import Integers
from bstlib.support.limits import MAX_CELLS, within


def dyck_path(shape: Integers, r: int | None = None) -> str:
    """The border of a shape inside Z(d, r) from the bottom up, as steps U and D.

    >>> dyck_path([6, 2, 1], r=2)
    'UUUUDDDUDD'
    """
    parts = StrictPartition(shape)
    d, r = len(parts), checked_r(parts, r)
    within(d + r, MAX_CELLS, "columns in a trapezoid")
    steps, column = ["U" * r], 0
    for i in range(d, 0, -1):
        last = row_columns(parts, i)[-1]
        steps.append("D" * (last - column) + "U")
        column = last
    return "".join(steps) + "D" * (d + r - column)


def shape_permutation(shape: Integers, r: int | None = None) -> SignedPermutation:
    """The signed permutation whose reduced words match the tableaux of a shape.

    It acts on d + r values. A larger r only adds fixed points at the end.

    >>> print(shape_permutation([6, 2, 1], r=2))
    -2 -1 4 -3 5
    """
    parts = StrictPartition(shape)
    d, path = len(parts), dyck_path(parts, r)
    labels = iter([*range(len(path) // 2, d, -1), *range(-1, -d - 1, -1)])
    stack, values = [], []
    for step in path:
        if step == "U":
            stack.append(next(labels))
        else:
            values.append(stack.pop())
    return SignedPermutation(values)
