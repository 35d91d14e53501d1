"""Run one of the book's examples, in a notebook or in the page."""

import doctest
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module

from bstlib.support.checks import Disagreement, compare


@contextmanager
def standing_in(modules: Iterable[str], names: Mapping[str, object]) -> Iterator[None]:
    """Let a page's definitions replace those of its modules throughout the package."""
    edited = {
        id(value): names[name]
        for module in modules
        for name, value in vars(import_module(module)).items()
        if name in names and getattr(value, "__module__", None) == module
    }
    ours = [x for name, x in sys.modules.items() if name.split(".")[0] == "bstlib"]
    uses = [(m, k, x) for m in ours for k, x in vars(m).items() if id(x) in edited]
    try:
        for user, name, value in uses:
            setattr(user, name, edited[id(value)])
        yield
    finally:
        for user, name, value in uses:
            setattr(user, name, value)


def _failure(step: doctest.Example, got: str) -> Disagreement:
    line = step.source.strip().replace("\n", " …\n").splitlines()[0]
    found = compare(line=line, by_the_code=got, as_printed=step.want.rstrip())
    return Disagreement("The example", found)


def example_verdict(text: str) -> str:
    """Run the lines that begin with a prompt, and compare with what is under them."""
    example = doctest.DocTestParser().get_doctest(text, {}, "the example", None, 0)
    if not any(line.want for line in example.examples):
        raise ValueError("an example needs a line that begins with >>>, and its value")
    try:
        doctest.DebugRunner(verbose=False).run(example)
    except doctest.UnexpectedException as crash:
        raise _failure(crash.example, repr(crash.exc_info[1])) from crash.exc_info[1]
    except doctest.DocTestFailure as failure:
        raise _failure(failure.example, failure.got.rstrip()) from None
    return "✓ The code gives the values stated."


def run_example(
    *lines: str, module: str | None = None, figures: str | None = None
) -> None:
    """With the modules of a notebook, the example runs that notebook's definitions."""
    with standing_in(filter(None, [module, figures]), vars(sys.modules["__main__"])):
        print(example_verdict("\n".join(lines)))
