"""Draw the README's pair. To renew its file: python -m book._ext.readme.picture"""

from book._ext.notebooks import BOOK
from bstlib import ShiftedTableau, draw_tableau, to_standard
from bstlib.drawing.layout import beside
from bstlib.drawing.marks import Line, bounds
from bstlib.drawing.pictures import Picture, titled
from bstlib.drawing.svg import PIXELS, framed, mark_svg

FILE = BOOK / "_static/pair.svg"
BALANCED, RED_CELL = ShiftedTableau([[6, 3, 4, 1, 5, 9], [7, 8], [2]]), (1, -1)
_MARGIN = 0.35


def pair() -> Picture:
    balanced = titled("balanced", draw_tableau(BALANCED, hook=RED_CELL))
    standard = titled("standard", draw_tableau(to_standard(BALANCED)))
    tips = (Line(((0, 0), (x, 0)), "grey", 2, arrow=True) for x in (-0.6, 0.6))
    return beside(standard, Picture(tuple(tips), ""), balanced)


def on_a_card(picture: Picture) -> str:
    """An image cannot know the colours of the page around it, so it has a ground."""
    left, top, width, height = bounds(picture._marks)
    frame = left - _MARGIN, top - _MARGIN, width + 2 * _MARGIN, height + 2 * _MARGIN
    x, y, across, down = (round(PIXELS * length, 1) for length in frame)
    card = (
        f'<rect x="{x}" y="{y}" width="{across}" height="{down}" rx="10" '
        'fill="white" stroke="none"/>'
    )
    marks = "".join(map(mark_svg, picture._marks))
    body = f'{card}<g color="black" stroke="black">{marks}</g>'
    return framed(body, frame, picture.alt, scale=1) + "\n"


if __name__ == "__main__":
    FILE.write_text(on_a_card(pair()), "utf-8", newline="\n")
