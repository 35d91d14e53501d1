# Extracted from book/4-insertion/kraskiewicz.md. Edit that, not this.
"""Kraśkiewicz insertion, case by case."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations, pairwise, product
from typing import Any, NamedTuple

from bstlib.chapters.preliminaries.shapes import row_columns
from bstlib.chapters.preliminaries.tableaux import (
    PlainRows,
    ShiftedTableau,
    TableauLike,
    as_tableau,
)
from bstlib.chapters.preliminaries.words import Word, checked_reduced, is_reduced
from bstlib.drawing.diagrams import cell_width, describe, shifted_diagram, strip
from bstlib.drawing.layout import above, arrow_down, beside, note
from bstlib.drawing.marks import Box, Label, Line, Mark, Point, text_width
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.support.inputs import Integers
from bstlib.text.writing import Cell, abridged

Row = tuple[list[int], list[int]]


def is_unimodal(letters: Word) -> bool:
    """Whether the letters strictly decrease and then strictly increase."""
    signs = [(b > a) - (b < a) for a, b in pairwise(letters)]
    return 0 not in signs and signs == sorted(signs)


def split_row(letters: Sequence[int]) -> Row:
    """The falling and the rising part of a unimodal sequence, each sorted."""
    lowest = letters.index(min(letters))
    return list(letters[lowest::-1]), list(letters[lowest + 1 :])


def join_row(row: Row) -> Word:
    falling, rising = row
    return (*reversed(falling), *rising)


def row_step(row: Row, a: int) -> int | None:
    """Change the row. Return the letter that it passes on, or None if a settles."""
    falling, rising = row
    if not rising or a > rising[-1]:  # Cases 0 and 1
        if falling and a > falling[0]:
            rising.append(a)
        else:
            falling.insert(0, a)
        return None
    if a == 0 and falling[:2] == [0, 1] and rising[0] == 1:  # Case 2.0
        return 0

    k = bisect_left(rising, a)
    b, rising[k] = rising[k], a
    c = b if b != a else a + 1  # Cases 2.1.1 and 2.1.2

    k = bisect_right(falling, c) - 1
    b2, falling[k] = falling[k], c
    if rising[0] < falling[0]:  # the smallest letter belongs to the falling part
        falling.insert(0, rising.pop(0))
    return b2 if b2 != c else c - 1  # Cases 2.1.3 and 2.1.4


def checked_row(letters: Word, a: int) -> Word:
    if not is_unimodal(letters):
        raise ValueError(f"the row {abridged(letters)} is not unimodal")
    return checked_reduced((*letters, a))[:-1]


def stepped(letters: Word, a: int) -> tuple[Word, int | None]:
    """What `row_step` leaves of a row that is written out, and what it passes on."""
    row = split_row(letters) if letters else ([], [])
    passed = row_step(row, a)
    return join_row(row), passed


def what_happened(letters: Word, a: int) -> tuple[tuple[str, ...], list[int]]:
    """The cases of a step and the places of b and b′, read from what it changed."""
    after, passed = stepped(letters, a)
    if passed is None:
        return ("1" if letters else "0",), [len(after) - 1]
    if a == 0 and after == letters:
        return ("2.0",), []
    cut = letters.index(min(letters)) + 1
    first = next((k for k in range(cut, len(after)) if after[k] >= a), len(after) - 1)
    second = next((k for k in range(1, cut) if after[k] <= passed), cut) - 1
    one = "2.1.1" if after[first] != letters[first] else "2.1.2"
    other = "2.1.3" if after[second] != letters[second] else "2.1.4"
    return (one, other), [first, second]


def step_picture(letters: Word, a: int) -> Picture:
    """A row before and after a step. The cell of b is blue, and that of b′ is red."""
    after, passed = stepped(checked_row(letters, a), a)
    fills = _coloured([k + 1 for k in what_happened(letters, a)[1]])
    return above(
        beside(strip(letters, fills), note(f"← {a}")),
        arrow_down("row step"),
        beside(strip(after, fills), note("" if passed is None else f"→ {passed}")),
    )


def _coloured(spots: Sequence[Any]) -> dict[Any, str]:
    colours = ["yellow"] if len(spots) == 1 else ["blue", "red"]
    return dict(zip(spots, colours, strict=False))


def row_step_cases(n: int) -> Iterator[tuple[Word, int]]:
    """Each unimodal row R and letter a, from 0 to n - 1, for which R a is reduced."""
    parts = [x for k in range(n + 1) for x in combinations(range(n), k)]
    rows = {(*falling[::-1], *rising) for falling, rising in product(parts, parts)}
    for row, a in product(sorted(rows), range(n)):
        if row and is_reduced((*row, a)):
            yield row, a


def insert_letter(rows: list[Row], a: int) -> int:
    """Insert a letter, and return the row in which a letter settles, counted from 0."""
    for i, row in enumerate(rows):
        passed = row_step(row, a)
        if passed is None:
            return i
        a = passed
    rows.append(([a], []))
    return len(rows) - 1


def insert_letters(word: Word) -> tuple[list[Row], list[list[int]]]:
    """The rows of P and of Q."""
    P: list[Row] = []
    Q: defaultdict[int, list[int]] = defaultdict(list)
    for t, a in enumerate(word, 1):
        Q[insert_letter(P, a)].append(t)
    return P, list(Q.values())


def insert_word(word: Integers) -> tuple[ShiftedTableau, ShiftedTableau]:
    """The insertion tableau P and the recording tableau Q of a reduced word."""
    P, Q = insert_letters(checked_reduced(word))
    return ShiftedTableau(list(map(join_row, P))), ShiftedTableau(Q)


class Bump(NamedTuple):
    """What one row did with the letter that reached it.

    Its cases are the paper's. Its cells are those of b and b′, or the one new cell.

    >>> list(insertion_steps([0, 1, 0]))[-1].path[0]
    Bump(letter=0, cases=('2.1.1', '2.1.3'), cells=((1, 0), (1, -1)))
    """

    letter: int
    cases: tuple[str, ...]
    cells: tuple[Cell, ...]


class InsertionStep(NamedTuple):
    """One letter, its `path` with a `Bump` for each row, and P and Q afterwards.

    >>> step = list(insertion_steps([0, 1, 0]))[-1]
    >>> step.letter, step.insertion.rows, step.recording.rows
    (0, ((1, 0), (0,)), ((1, 2), (3,)))
    """

    letter: int
    path: tuple[Bump, ...]
    insertion: ShiftedTableau
    recording: ShiftedTableau


def _path(before: PlainRows, a: int | None, d: int) -> Iterator[Bump]:
    for i, row in enumerate([*before, ()], 1):
        if a is not None:
            cases, spots = what_happened(row, a)
            yield Bump(a, cases, tuple((i, i - d + k) for k in spots))
            a = stepped(row, a)[1]


def insertion_steps(word: Integers) -> Iterator[InsertionStep]:
    """Kraśkiewicz insertion of a reduced word, one letter at a time.

    >>> [step.insertion.rows for step in insertion_steps([0, 1, 0])]
    [((0,),), ((0, 1),), ((1, 0), (0,))]
    """
    P: list[Row] = []
    Q: defaultdict[int, list[int]] = defaultdict(list)

    def step(t: int, a: int) -> InsertionStep:
        before = tuple(map(join_row, P))
        Q[insert_letter(P, a)].append(t)
        pair = ShiftedTableau(map(join_row, P)), ShiftedTableau(Q.values())
        return InsertionStep(a, tuple(_path(before, a, len(P))), *pair)

    return (step(t, a) for t, a in enumerate(checked_reduced(word), 1))


def draw_insertion(step: InsertionStep) -> Picture:
    """P after one step, with the bumping path and the letter that reached each row.

    The cell of b is blue, that of b′ is red, and the new cell is yellow.

    >>> draw_insertion(next(insertion_steps([2]))).alt
    'Tableau 2. Row 1 receives 2 (case 0).'
    """
    fills: dict[Cell, str] = {}
    for bump in step.path:
        fills |= _coloured(bump.cells)
    rows = step.insertion.rows
    width = cell_width(entry for row in rows for entry in row)

    def level(i: float) -> float:
        """The rows part where a letter passes, so no arrow need enter a cell."""
        return i + 0.8 * (min(i, len(step.path)) - 1)

    tableau = shifted_diagram(rows, fills)
    marks: list[Mark] = [
        x._replace(y=level(x.y)) for x in tableau._marks if not isinstance(x, Line)
    ]
    for (i, j), (k, m) in pairwise(fills):
        x, u, top = j * width, m * width, level(k) - 0.5
        if k == i:
            marks.append(_arrow((x - 0.2, top), top - 0.3, (u, top)))
        elif k == i + 1:
            marks.append(_arrow((x, level(i) + 0.5), top - 0.58, (u + 0.2, top)))
    right = (row_columns(step.insertion.shape, 1).stop - 0.5) * width + 0.2
    marks.append(Label(right, 0.5, ""))  # so that every step starts at one height
    words = [tableau.alt]
    for i, bump in enumerate(step.path, 1):
        text = f"← {bump.letter}"
        marks.append(Label(right + text_width(text) / 2, level(i), text))
        words.append(f"Row {i} receives {bump.letter} (case {', '.join(bump.cases)}).")
    return Picture(tuple(marks), " ".join(words))


def _arrow(start: Point, y: float, end: Point) -> Line:
    """Up or down to the height y, along it, and up or down again."""
    return Line((start, (start[0], y), (end[0], y), end), weight=1.5, arrow=True)


class Journey:
    """Rows drawn apart, and a letter in a ring that travels between them.

    Rows count from 0. Going upwards, the letter meets each row reversed. Each letter
    has a name, by which a figure follows it from one picture to the next.
    """

    def __init__(self, rows: Iterable[Word], upwards: bool = False) -> None:
        self.rows = [list(row) for row in rows]
        self.names: dict[Cell, Hashable] = {}  # if none, a letter is named by its cell
        self.way = -1 if upwards else 1
        self.take(0)

    def take(self, letter: int, name: Hashable = "new") -> None:
        self.letter, self.name = letter, name
        self.fills: dict[Cell, str] = {}

    def place(self, i: int, k: float, side: float = 0) -> Point:
        """The k-th cell of row i. Side -1 is the gap before the row, and 1 the next."""
        return i + k, 1.9 * (i + side * self.way / 2)

    def picture(self, ring: Point | None = None) -> Picture:
        marks: list[Mark] = []
        for i, row in enumerate(self.rows):
            for k, a in enumerate(row):
                x, y = self.place(i, k)
                marks.append(Box(x, y, fill=self.fills.get((i, k))))
                marks.append(Label(x, y, str(a), name=self.names.get((i, k), (i, k))))
        alt = describe([row for row in self.rows if row])
        if ring:
            marks.append(Box(*ring, 0.72, 0.72, rounded=True, name=("ring", self.name)))
            marks.append(Label(*ring, str(self.letter), name=self.name))
            alt += f" The letter {self.letter} is on its way."
        return Picture(tuple(marks), alt)

    def _step(self, i: int) -> tuple[list[int], int | None, tuple[str, ...], list[int]]:
        """Ask the row step, and colour its cells. Places count from the left."""
        row = tuple(self.rows[i][:: self.way])
        after, passed = stepped(row, self.letter)
        cases, spots = what_happened(row, self.letter)
        spots = [range(len(after))[:: self.way][k] for k in spots]
        self.fills |= _coloured([(i, k) for k in spots])
        return list(after[:: self.way]), passed, cases, spots

    def arrival(self, i: int) -> tuple[Picture, str]:
        """The letter at the end of row i, with arrows for the bumps to come."""
        row, spots = self.rows[i], self._step(i)[-1]
        x, y = ring = self.place(i, len(row) if self.way > 0 else -1, -1)
        said = f"The letter {self.letter} arrives at the row {abridged(row) or '∅'}"
        if self.way < 0:
            said += f", and reads it from the right, as {abridged(row[::-1])}"
        if len(spots) < 2:
            return self.picture(ring), f"{said}."
        (u, near), (v, far) = (
            self.place(i, spots[0], -0.53),
            self.place(i, spots[1], 0.53),
        )
        nudge = 0.2 * self.way
        arrows = (
            Line(
                ((x - 2 * nudge, y), (u + nudge, y), (u + nudge, near)),
                weight=1.5,
                arrow=True,
            ),
            _arrow((u - nudge, near), y, (v, near)),
            Line(((v, far), (v, far + 3 * nudge)), weight=1.5, arrow=True),
        )
        return overlaid(self.picture(ring), *arrows), f"{said}. Two bumps follow."

    def through(self, i: int, slowly: bool = True) -> Iterator[tuple[Picture, str]]:
        """A picture and a sentence for each bump. Slowly, each search has one too."""
        if i == len(self.rows):
            self.rows.append([])
        after, passed, cases, spots = self._step(i)
        row, a = self.rows[i], self.letter
        if passed is None:
            self.rows[i], self.names[i, spots[0]] = after, self.name
            what = "settles at the end of the row" if row else "starts a new row"
            yield self.picture(), f"The {a} {what} (Case {cases[0]})."
        elif not spots:
            yield (
                self.picture(self.place(i, row.index(a), 1)),
                f"The {a} meets 1 0 1, so the row just passes on {passed} (Case 2.0).",
            )
        else:
            c = after[spots[1]]
            bumps = [
                ("rising", f"least letter from {a} up", c, -1),
                ("falling", f"greatest letter from {c} down", passed, 1),
            ]
            for k, case, (part, sought, out, side) in zip(
                spots, cases, bumps, strict=True
            ):
                a, b = self.letter, row[k]
                if slowly:
                    yield (
                        self.picture(self.place(i, k, -1)),
                        f"The {a} looks in the {part} part for the {sought}, and "
                        f"finds {b}.",
                    )
                row[k], self.letter = after[k], out
                then = "crosses over" if side < 0 else "is passed on"
                if a == b:
                    said = f"finds a copy in the {part} part, and {then} as {out}"
                else:
                    said = f"replaces the {b} in the {part} part, and the {out} {then}"
                    bumped = self.names.get((i, k), (i, k))
                    self.name, self.names[i, k] = bumped, self.name
                ring = self.place(i, k, side)
                yield self.picture(ring), f"The {a} {said} (Case {case})."


def reading_word(tableau: TableauLike) -> Word:
    """The entries from left to right, starting with the last row.

    >>> reading_word([[2, 1, 0, 2], [1, 0], [0]])
    (0, 1, 0, 2, 1, 0, 2)
    """
    return tuple(a for row in reversed(as_tableau(tableau).rows) for a in row)
