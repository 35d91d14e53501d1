"""The commands."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from random import Random
from typing import Any

import click

import bstlib
from bstlib import Chain, MarkedTableau
from bstlib.chapters.beyond.marked_balanced import marked_balance_fault
from bstlib.chapters.beyond.marked_tableaux import semistandard_fault
from bstlib.chapters.preliminaries.balanced import balance_fault
from bstlib.chapters.preliminaries.standard import standard_fault
from bstlib.cli.arguments import (
    Tableau,
    TakesNegatives,
    cell,
    each,
    note_repeats,
    source,
    tableaux_in,
)
from bstlib.cli.failures import Commands
from bstlib.cli.output import WRITERS, formatted, many, named, some
from bstlib.cli.progress import Progress
from bstlib.drawing.layout import stacked
from bstlib.support.files import is_one_file
from bstlib.support.limits import MAX_SEARCH_STEPS

_KINDS = click.Choice(["balanced", "standard"])
_kind = click.option("--kind", type=_KINDS, default="balanced", show_default=True)
_steps = click.option("--steps", is_flag=True, help="Show the paper's whole chain.")
_marked = click.option(
    "--marked", is_flag=True, help="Take the input as marked, even if it has no prime."
)
_r = click.option(
    "--r", type=int, help="With --steps, pad to Z(d, r); by default the least."
)


@click.group(cls=Commands)
@click.version_option(bstlib.__version__, prog_name="bstlib")
def main() -> None:
    """Balanced and standard shifted tableaux.

    Give an argument inline, as the path of a file, or as - for standard input.

    \b
    Example:
      bstlib list 4,2 | bstlib to-standard -
    """


@main.command()
@click.argument("shape")
@formatted("text", "json", "latex")
def count(shape: str, format: str) -> Iterator[str]:
    """Count the tableaux of a shape.

    There are as many balanced tableaux as standard ones.

    \b
    Example:
      bstlib count 6,2,1
    """
    yield str(bstlib.count_standard(bstlib.parse_shape(source(shape))))


@main.command("list")
@click.argument("shape")
@_kind
@formatted()
def list_tableaux(shape: str, kind: str, format: str) -> Iterator[str]:
    """List the tableaux of a shape, as they are found.

    \b
    Example:
      bstlib list 4,2 --kind standard
    """
    listing = (
        bstlib.balanced_tableaux if kind == "balanced" else bstlib.standard_tableaux
    )
    return many(listing(bstlib.parse_shape(source(shape))), format)


@main.command()
@click.argument("shape")
@_kind
@click.option("--count", type=click.IntRange(0), default=1, help="How many to draw.")
@click.option("--seed", type=click.IntRange(0), help="Makes the result repeatable.")
@formatted()
def sample(
    shape: str, kind: str, count: int, seed: int | None, format: str
) -> Iterable[str]:
    """Draw exactly uniform random tableaux of a shape.

    \b
    Example:
      bstlib sample "Z(3,2)" --seed 1
    """
    draw = bstlib.random_balanced if kind == "balanced" else bstlib.random_standard
    parts, rng = bstlib.parse_shape(source(shape)), Random(seed)
    tableaux = (draw(parts, rng) for _ in range(count))
    return some(list(tableaux), format) if count == 1 else many(tableaux, format)


def _faults(t: Tableau, kind: str | None) -> dict[str, str | None]:
    """For each kind that is asked for, why the tableau is not of that kind."""
    tests: dict[str, Callable[[Any], str | None]] = (
        {"marked balanced": marked_balance_fault, "semistandard": semistandard_fault}
        if isinstance(t, MarkedTableau)
        else {"balanced": balance_fault, "standard": standard_fault}
    )
    return {name: test(t) for name, test in tests.items() if name.endswith(kind or "")}


@main.command()
@click.argument("tableau")
@click.option("--kind", type=_KINDS, help="Test only this. By default either will do.")
@_marked
@formatted("text", "json")
def check(tableau: str, kind: str | None, marked: bool, format: str) -> Iterator[str]:
    """Say whether a tableau is balanced or standard, and if not, why.

    A marked tableau is tested for being marked balanced or semistandard. The exit
    status is 1 if it is neither.

    \b
    Example:
      bstlib check "6 3 4 1 5 9 / 7 8 / 2"
    """
    note_repeats(given := tableaux_in(tableau, marked))
    verdicts = each(given, lambda t: _faults(t, kind))
    for number, faults in enumerate(verdicts, 1):
        if format == "json":
            yield json.dumps(
                {k: {"holds": not f, "fault": f} for k, f in faults.items()}
            )
            continue
        prefix = f"tableau {number}: " if len(verdicts) > 1 else ""
        for name, fault in faults.items():
            yield prefix + (f"not {name}: {fault}" if fault else name)
    if any(all(faults.values()) for faults in verdicts):
        click.get_current_context().meta["status"] = 1


@main.result_callback()
def _exit_with_status(result: None) -> None:
    sys.exit(click.get_current_context().meta.get("status", 0))


def _chain(chain: Chain, backwards: bool, format: str) -> str:
    links = {name: link for name, link in vars(chain).items() if name != "r"}
    links["reflection_order"] = list(map(str, chain.reflection_order))
    links["word"] = list(chain.word)
    return named(dict(reversed(links.items())) if backwards else links, format)


def _partner(t: Tableau, backwards: bool) -> Tableau:
    if isinstance(t, MarkedTableau):
        return bstlib.to_marked_balanced(t) if backwards else bstlib.to_semistandard(t)
    return bstlib.to_balanced(t) if backwards else bstlib.to_standard(t)


def _partners(
    backwards: bool, tableau: str, steps: bool, r: int | None, marked: bool, format: str
) -> Iterable[str]:
    if r is not None and not steps:
        raise click.UsageError(
            "--r goes with --steps; the partner does not depend on r"
        )
    note_repeats(given := tableaux_in(tableau, marked))
    if not steps:
        return some(each(given, lambda t: _partner(t, backwards)), format)
    if isinstance(given[0], MarkedTableau):
        raise ValueError(
            "--steps shows the paper's chain, which has no marked tableaux"
        )
    follow = bstlib.chain_from_standard if backwards else bstlib.chain_from_balanced
    chains = each(given, lambda t: follow(t, r))
    if format == "svg" and len(chains) > 1:
        raise ValueError("--steps draws one tableau's chain at a time")
    return [_chain(chain, backwards, format) for chain in chains]


@main.command("to-standard")
@click.argument("tableau")
@_steps
@_r
@_marked
@formatted()
def to_standard(**arguments: Any) -> Iterable[str]:
    """Map a balanced tableau to its standard partner.

    A marked balanced tableau goes to its semistandard partner.

    \b
    Example:
      bstlib to-standard "6 3 4 1 5 9 / 7 8 / 2" --steps --r 2
    """
    return _partners(backwards=False, **arguments)


@main.command("to-balanced")
@click.argument("tableau")
@_steps
@_r
@_marked
@formatted()
def to_balanced(**arguments: Any) -> Iterable[str]:
    """Map a standard tableau to its balanced partner.

    A semistandard marked tableau goes to its marked balanced partner.

    \b
    Example:
      bstlib to-balanced "1 2 3 5 6 9 / 4 7 / 8"
    """
    return _partners(backwards=True, **arguments)


@main.command()
@click.argument("word")
@click.option("--only", type=click.Choice(["P", "Q"]), help="Write just this tableau.")
@formatted()
def insert(word: str, only: str | None, format: str) -> Iterator[str]:
    """Apply Kraskiewicz insertion to a reduced word.

    \b
    Example:
      bstlib insert 010121012342312
    """
    p, q = bstlib.kraskiewicz(bstlib.parse_word(source(word)))
    pair = {"P": p, "Q": q}
    yield WRITERS[format](pair[only]) if only else named(pair, format)


@main.command(cls=TakesNegatives)
@click.argument("permutation", nargs=-1, required=True)
@click.option(
    "--max-steps", type=int, default=MAX_SEARCH_STEPS, help="Allow a longer search."
)
@formatted("text", "json", "latex")
def expand(permutation: tuple[str, ...], max_steps: int, format: str) -> Iterator[str]:
    """Expand a Stanley symmetric function in Schur Q-functions.

    \b
    Example:
      bstlib expand -3,2,-1
    """
    w = bstlib.parse_permutation(source(" ".join(permutation)))
    try:
        terms = bstlib.stanley_expansion(w, max_steps=max_steps).items()
    except bstlib.LimitError as error:
        raise ValueError(str(error).replace("max_steps=", "--max-steps ")) from None
    if format == "json":
        yield json.dumps([{"shape": shape, "coefficient": c} for shape, c in terms])
        return
    q = "Q_{{({})}}" if format == "latex" else "Q({})"
    yield " + ".join(
        f"{c} " * (c > 1) + q.format(",".join(map(str, shape))) for shape, c in terms
    )


@main.command()
@click.argument("tableau")
@click.option("--hook", metavar="CELL", help="Mark the extended hook of this cell.")
@click.option("--highlight", metavar="CELL", multiple=True, help="Mark this cell.")
@_marked
@formatted()
def draw(
    tableau: str,
    hook: str | None,
    highlight: tuple[str, ...],
    marked: bool,
    format: str,
) -> Iterable[str]:
    """Write a tableau, marked or not, as text, JSON, LaTeX or SVG.

    \b
    Example:
      bstlib draw "6 3 4 2 5 9 / 7 8 / 1" --hook 1,-1 --format latex
    """
    if hook is None and not highlight:
        return some(tableaux_in(tableau, marked), format)
    if format == "json":
        raise click.UsageError("JSON cannot show --hook or --highlight")
    corner, cells = None if hook is None else cell(hook), list(map(cell, highlight))
    write = bstlib.draw_tableau if format == "svg" else WRITERS[format]
    given = tableaux_in(tableau, marked)
    drawn = each(given, lambda t: write(t, highlight=cells, hook=corner))
    pictures = [x for x in drawn if not isinstance(x, str)]
    return [stacked(pictures).svg() if pictures else "\n\n".join(map(str, drawn))]


@main.command()
@click.option(
    "--max-size", type=int, required=True, help="The largest number of cells."
)
@click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    default="verify-report.json",
    show_default=True,
    help="The JSON report to write, and to resume from.",
)
@click.option("--workers", type=int, help="How many cores to use. By default all.")
@formatted("text", "json")
def verify(
    max_size: int, report: Path, workers: int | None, format: str
) -> Iterator[str]:
    """Check Theorem 1.1 on every shape up to a size.

    If interrupted, run it again to resume. The exit status is 1 on a counterexample.

    \b
    Example:
      bstlib verify --max-size 10
    """
    output = click.get_current_context().params["output"]
    if output and is_one_file(output, report):
        raise ValueError(f"{output} cannot be both the report and the output")
    with Progress() as progress:
        result = bstlib.verify(
            max_size, report=report, workers=workers, progress=progress
        )
    fields = {name: x for name, x in vars(result).items() if name != "resumed" or x}
    yield json.dumps(fields) if format == "json" else str(result)
    if not result:
        click.get_current_context().meta["status"] = 1
