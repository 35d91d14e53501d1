# Extracted from book/7-computing/plots.md. Edit that, not this.
"""Plots of large tableaux and long words, with Matplotlib."""

from math import pi, sqrt
from types import ModuleType
from typing import TYPE_CHECKING

from bstlib.chapters.computing.fastest_path import to_standard
from bstlib.chapters.preliminaries.permutations import SignedPermutation, apply_letter
from bstlib.chapters.preliminaries.tableaux import TableauLike, as_tableau
from bstlib.chapters.preliminaries.words import checked_word, identity_for
from bstlib.support.inputs import Integers, integers
from bstlib.support.limits import MAX_PLOTTED_POINTS, within

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def _pyplot() -> ModuleType:
    """Matplotlib's pyplot, or an error that says how to install it."""
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plots need Matplotlib: install the extra `plot`") from error
    return pyplot


def _axes(ax: "Axes | None") -> "Axes":
    """The given axes, or those of a new figure."""
    axes: Axes = ax or _pyplot().subplots(layout="constrained")[1]
    return axes


def plot_tableau(tableau: TableauLike, ax: "Axes | None" = None) -> "Axes":
    """A heat map of a tableau, on the given Matplotlib axes or on new ones.

    >>> plot_tableau([[2, 3, 4], [1]]).images[0].get_array().shape
    (2, 3)
    """
    t = as_tableau(tableau)
    d, width = len(t.shape), max(t.shape, default=0)
    if not d:
        raise ValueError("the empty tableau has nothing to plot")
    within(d * width, MAX_PLOTTED_POINTS, "pixels in a heat map")
    ax = _axes(ax)
    import numpy as np

    image = np.full((d, width), np.nan)
    for i, row in enumerate(t):
        image[i, i : i + len(row)] = row
    edges = (0.5 - d, width - d + 0.5, d + 0.5, 0.5)
    aspect = max(1, width / (6 * d))  # or a thin shape would vanish
    ax.imshow(image, cmap="magma", interpolation="nearest", extent=edges, aspect=aspect)
    ax.set_axis_off()
    return ax


def plot_partners(balanced: TableauLike) -> "Figure":
    """Heat maps of a balanced tableau and of its standard partner, side by side.

    >>> [ax.get_title() for ax in plot_partners([[2, 3, 4], [1]]).axes]
    ['balanced', 'standard']
    """
    t = as_tableau(balanced)
    partners = {"balanced": t, "standard": to_standard(t)}
    height = 0.5 + 4.4 * max(1 / 6, len(t.shape) / max(t.shape, default=1))
    figure: Figure = _pyplot().figure(figsize=(9, height), layout="constrained")
    for k, (title, partner) in enumerate(partners.items(), 1):
        plot_tableau(partner, figure.add_subplot(1, 2, k)).set_title(title)
    return figure


def plot_trajectories(
    word: Integers, values: Integers | None = None, ax: "Axes | None" = None
) -> "Axes":
    """The signed position of some values as a word is applied; by default about ten.

    >>> [int(y) for y in plot_trajectories([0, 1, 0, 1], [1]).lines[0].get_ydata()]
    [1, -1, -2, -1, -1]
    """
    letters = checked_word(word)
    current = identity_for(letters)
    chosen = current[:: len(current) // 10 + 1] if values is None else values
    paths = {v: [(0, v)] for v in integers(chosen, "the values", "item")}
    if strays := [v for v in paths if not 1 <= v <= len(current)]:
        raise ValueError(
            f"the word moves the values 1 to {len(current)}, not {strays[0]}"
        )
    for time, a in enumerate(letters, 1):
        apply_letter(current, a)
        for position in {max(a, 1), a + 1}:
            value = current[position - 1]
            if abs(value) in paths:
                paths[abs(value)].append((time, position if value > 0 else -position))
    ax = _axes(ax)
    for path in paths.values():
        ax.step(
            *zip(*path, (len(letters), path[-1][1]), strict=True), where="post", lw=1
        )
    ax.set(xlabel="time", ylabel="position")
    return ax


def plot_permutation(w: Integers, ax: "Axes | None" = None) -> "Axes":
    """The permutation matrix of w, with a dot at (i, w(i)) for i from -n to n.

    >>> plot_permutation([2, -1]).collections[0].get_offsets().tolist()
    [[-2.0, 1.0], [-1.0, -2.0], [1.0, 2.0], [2.0, -1.0]]
    """
    w, ax = SignedPermutation(w), _axes(ax)
    positions = [i for i in range(-len(w), len(w) + 1) if i]
    ax.scatter(positions, [w(i) for i in positions], s=4)
    ax.set(xlabel="position", ylabel="value", aspect="equal")
    return ax


def plot_letters(word: Integers, ax: "Axes | None" = None) -> "Axes":
    """A histogram of the letters divided by n, under the quarter-circle law.

    >>> [float(bar.get_height()) for bar in plot_letters([0, 1, 0, 1]).patches]
    [1.0, 1.0]
    """
    letters = checked_word(word)
    if not letters:
        raise ValueError("the empty word has nothing to plot")
    n, ax = max(letters) + 1, _axes(ax)
    edges = [k / n for k in (*range(0, n, n // 50 + 1), n)]
    ax.hist([(a + 0.5) / n for a in letters], edges, density=True, label="letters")
    xs = [k / 200 for k in range(201)]
    ax.plot(xs, [4 / pi * sqrt(1 - x * x) for x in xs], label="quarter-circle law")
    ax.set(xlabel="letter / n", ylabel="density")
    ax.legend()
    return ax
