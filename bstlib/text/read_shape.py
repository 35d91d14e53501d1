"""Read a shape."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from bstlib.text.brackets import Group, Item, refuse_items
from bstlib.text.notes import note
from bstlib.text.sequences import (
    PARTITION_OF,
    data_items,
    fields_of,
    run_of_digits,
    unwrapped,
)
from bstlib.text.source import Source, fail
from bstlib.text.tokens import refuse, whole_number

_SHAPES = {"Partition", "partition", "ShiftedShape", "StrictPartition"}


def read_shape(
    source: Source, trapezoid: Callable[[int, int], Sequence[int]]
) -> Sequence[int]:
    """The parts of a shape, without trailing zeros. `trapezoid` spells out Z(d, r)."""
    items, remark = data_items(source, "shape")
    if any(item.text in ("/", r"\setminus", r"\backslash") for item in items):
        refuse_items(items, "is a skew shape, which has no meaning here")
    call = items[0]
    if len(items) == 1 and isinstance(call, Group) and call.name in ("Z", "trapezoid"):
        sides = list(map(whole_number, fields_of(call.items, "side", False)))
        if len(sides) != 2:
            refuse_items(items, "needs two numbers, as in Z(3,2)")
        parts = list(trapezoid(*sides))
    else:
        parts = _parts(*unwrapped(items, _SHAPES, "shape"))
    stated = [
        t for t in remark[1:2] if t.kind == "number" and remark[0].text in PARTITION_OF
    ]
    if stated and whole_number(stated) != sum(parts):
        refuse(remark, f"does not agree with the parts, which add up to {sum(parts)}")
    return parts


def _parts(items: list[Item], bracket: str) -> list[int]:
    fields = fields_of(items, "shape", decimal_commas=True)
    if run := run_of_digits(fields, bracket):
        line, advice = fields[0][0].line, f"write {','.join(run)} for several rows"
        digits = run.rstrip("0")
        if len(digits) > 1 and all(a > b for a, b in pairwise(digits)):
            if "0" not in run:
                fail(line, run, f"is ambiguous; {advice}, or [{run}] for one")
            note(line, f"took {run} for one row; {advice}")
    if thousands := [field for field in fields[1:] if field[0].text == "000"]:
        refuse(thousands[0], "is ambiguous; write numbers without thousands separators")
    parts = list(map(whole_number, fields))
    while parts and parts[-1] == 0:
        parts.pop()
    return parts
