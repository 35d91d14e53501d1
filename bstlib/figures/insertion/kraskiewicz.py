# Extracted from book/4-insertion/kraskiewicz.md. Edit that, not this.
"""Pictures for the page "Kraśkiewicz insertion"."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from bstlib.chapters.insertion.kraskiewicz import (
    Row,
    checked_row,
    insert_letter,
    join_row,
    stepped,
)
from bstlib.chapters.preliminaries.shapes import row_columns
from bstlib.chapters.preliminaries.tableaux import PlainRows, ShiftedTableau
from bstlib.chapters.preliminaries.words import Word, checked_reduced, word_product
from bstlib.drawing.diagrams import cell_width, describe, shifted_diagram, strip
from bstlib.drawing.layout import above, arrow_down, beside, note
from bstlib.drawing.marks import Box, Label, Line, Mark, Point, text_width
from bstlib.drawing.pictures import Picture, overlaid
from bstlib.support.inputs import Integers
from bstlib.support.limits import within
from bstlib.text.writing import Cell, abridged


class Move(NamedTuple):
    """One move of a letter in a row: a bump, or a whole row step that has none."""

    kind: Literal["settles", "passes", "replaces", "copies"]
    case: str  # as the paper numbers it
    place: int  # in the row, counted from 0
    letter: int  # the one that arrives
    passed: int | None  # the one that travels on
    part: Literal["increasing", "decreasing", ""] = ""  # of a bump

    @property
    def colour(self) -> str | None:
        """The colour of its cell in every figure. Case 2.0 touches no cell."""
        if self.kind == "settles":
            return "yellow"
        return {"increasing": "blue", "decreasing": "red"}.get(self.part)


def row_moves(letters: Word, a: int) -> list[Move]:
    """The moves of one row step, read from what `pass_through` does to the row."""
    after, passed = stepped(letters, a)
    if passed is None:
        return [Move("settles", "1" if letters else "0", len(after) - 1, a, None)]
    if a == 0 and after == letters:
        return [Move("passes", "2.0", letters.index(min(letters)), a, passed)]

    cut = letters.index(min(letters)) + 1  # where the rising part starts
    first = next((k for k in range(cut, len(after)) if after[k] >= a), len(after) - 1)
    second = next((k for k in range(1, cut) if after[k] <= passed), cut) - 1
    c = after[second]
    rising = Move("replaces", "2.1.1", first, a, c, "increasing")
    if after[first] == letters[first]:
        rising = rising._replace(kind="copies", case="2.1.2")
    falling = Move("replaces", "2.1.3", second, c, passed, "decreasing")
    if after[second] == letters[second]:
        falling = falling._replace(kind="copies", case="2.1.4")
    return [rising, falling]


class Trace:
    """Rows, a letter that travels through them, and which letter is where.

    Rows and places count from 0. Each letter has a name, by which a figure follows it
    from one picture to the next. Going upwards, the letter meets each row reversed.
    """

    def __init__(self, rows: Iterable[Word] = (), upwards: bool = False) -> None:
        self.rows = [list(row) for row in rows]
        self.names: dict[Cell, Hashable] = {}  # if none, a letter is named by its cell
        self.way = -1 if upwards else 1
        self.take(0)

    def take(self, letter: int, name: Hashable = "new") -> None:
        """Let a new letter set out."""
        self.letter, self.name = letter, name

    def moves(self, i: int) -> list[Move]:
        """What the letter is about to do in row i, with places from the left."""
        row = tuple(self.rows[i]) if i < len(self.rows) else ()
        found = row_moves(row[:: self.way], self.letter)
        if self.way < 0:
            return [move._replace(place=len(row) - 1 - move.place) for move in found]
        return found

    def make(self, i: int, move: Move) -> None:
        """Carry out a move in row i."""
        cell = i, move.place
        if i == len(self.rows):
            self.rows.append([])
        if move.kind == "settles":
            self.rows[i].append(move.letter)
            self.names[cell] = self.name
        elif move.kind == "replaces":
            self.rows[i][move.place] = move.letter
            self.name, self.names[cell] = self.names.get(cell, cell), self.name
        if move.passed is not None:
            self.letter = move.passed

    def insert(self, letter: int, name: Hashable) -> Iterator[tuple[int, Move]]:
        """Send a letter down the rows. Yield each row and move, once it is made."""
        self.take(letter, name)
        for i in range(len(self.rows) + 1):
            for move in self.moves(i):
                self.make(i, move)
                yield i, move
                if move.kind == "settles":
                    return


def unsettled_letters(row: Word) -> list[int]:
    """The letters that can follow a row in a reduced word, and do not settle in it."""
    descents = word_product(row).descents()
    following = (a for a in range(max(row, default=0)) if a not in descents)
    return [a for a in following if stepped(row, a)[1] is not None]


def step_picture(letters: Word, a: int) -> Picture:
    """A row before and after a step. The cell of b is blue, and that of b′ is red."""
    letters = checked_row(letters, a)
    after, passed = stepped(letters, a)
    fills = {x.place + 1: x.colour for x in row_moves(letters, a) if x.colour}
    return above(
        beside(strip(letters, fills), note(f"← {a}")),
        arrow_down("row step"),
        beside(strip(after, fills), note("" if passed is None else f"→ {passed}")),
    )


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


def _path(before: PlainRows, a: int, d: int) -> Iterator[Bump]:
    """What each row does with a letter, in a tableau that has d rows afterwards."""
    for i, row in enumerate([*before, ()], 1):
        moves = row_moves(row, a)
        cells = tuple((i, i - d + move.place) for move in moves if move.colour)
        yield Bump(a, tuple(move.case for move in moves), cells)
        if (passed := moves[-1].passed) is None:
            return
        a = passed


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
        colours = ["yellow"] if len(bump.cells) == 1 else ["blue", "red"]
        fills |= zip(bump.cells, colours, strict=False)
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


def checked_short(word: Integers) -> Word:
    """A reduced word, if it has a step to draw and not too many."""
    letters = checked_reduced(word)
    if not letters:
        raise ValueError("the empty word has no steps; give it a letter")
    within(len(letters), 100, "letters in the word")
    return letters


def _arrow(start: Point, y: float, end: Point) -> Line:
    """Up or down to the height y, along it, and up or down again."""
    return Line((start, (start[0], y), (end[0], y), end), weight=1.5, arrow=True)


class Journey(Trace):
    """A trace in pictures: the rows apart, and the travelling letter in a ring."""

    def take(self, letter: int, name: Hashable = "new") -> None:
        """Let a new letter set out, with no cell coloured yet."""
        super().take(letter, name)
        self.fills: dict[Cell, str] = {}

    def moves(self, i: int) -> list[Move]:
        """What the letter is about to do in row i. Those cells get their colours."""
        found = super().moves(i)
        self.fills |= {(i, move.place): move.colour for move in found if move.colour}
        return found

    def place(self, i: int, k: float, side: float = 0) -> Point:
        """The k-th cell of row i. Side -1 is the gap before the row, and 1 the next."""
        return i + k, 1.9 * (i + side * self.way / 2)

    def picture(self, ring: Point | None = None) -> Picture:
        """The rows, and if a point is given, the letter in its ring there."""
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

    def after(self, i: int, move: Move) -> Picture:
        """The picture once a move in row i has been made."""
        if move.kind == "settles":
            return self.picture()
        side = -1 if move.part == "increasing" else 1  # it has yet to cross the row
        return self.picture(self.place(i, move.place, side))

    def arrival(self, i: int) -> tuple[Picture, str]:
        """The letter at the end of row i, with arrows for the bumps to come."""
        row, bumps = self.rows[i], [x.place for x in self.moves(i) if x.part]
        x, y = ring = self.place(i, len(row) if self.way > 0 else -1, -1)
        said = f"The letter {self.letter} arrives at the row {abridged(row) or '∅'}"
        if self.way < 0:
            said += f", and reads it from the right, as {abridged(row[::-1])}"
        if not bumps:
            return self.picture(ring), f"{said}."
        u, near = self.place(i, bumps[0], -0.53)
        v, far = self.place(i, bumps[1], 0.53)
        nudge = 0.2 * self.way
        entering = (x - 2 * nudge, y), (u + nudge, y), (u + nudge, near)
        arrows = (
            Line(entering, weight=1.5, arrow=True),
            _arrow((u - nudge, near), y, (v, near)),
            Line(((v, far), (v, far + 3 * nudge)), weight=1.5, arrow=True),
        )
        return overlaid(self.picture(ring), *arrows), f"{said}. Two bumps follow."

    def through(self, i: int, slowly: bool = True) -> Iterator[tuple[Picture, str]]:
        """A picture and a sentence for each move. Slowly, each search has one too."""
        for move in self.moves(i):
            if slowly and move.part:
                yield self.picture(self.place(i, move.place, -1)), _search_told(move)
            self.make(i, move)
            yield self.after(i, move), _move_told(move)


def _search_told(bump: Move) -> str:
    """What a letter looks for before it bumps, and what it finds."""
    a = bump.letter
    sought = {
        "increasing": f"least letter from {a} up",
        "decreasing": f"greatest letter from {a} down",
    }[bump.part]
    found = a if bump.kind == "copies" else bump.passed
    return f"The {a} looks in the {bump.part} part for the {sought}, and finds {found}."


def _move_told(move: Move) -> str:
    """A move in this chapter's words, with the paper's case."""
    part, out = move.part, move.passed
    then = "crosses over" if part == "increasing" else "is passed on"
    ending = "settles at the end of the row" if move.place else "starts a new row"
    what = {
        "settles": ending,
        "passes": f"meets 1 0 1, so the row just passes on {out}",
        "replaces": f"replaces the {out} in the {part} part, and the {out} {then}",
        "copies": f"finds a copy in the {part} part, and {then} as {out}",
    }[move.kind]
    return f"The {move.letter} {what} (Case {move.case})."
