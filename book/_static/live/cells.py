"""Run one cell of a page, after the cells that it needs. It runs in Pyodide."""

import ast
import json
import linecache
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from typing import Any, NoReturn

from book._static.live.failures import explained, verdict
from book._static.live.needs import Cell, names_in, needs
from book._static.live.outputs import Outputs
from bstlib.support.checks import Cases, Check
from bstlib.support.examples import example_verdict, standing_in

Names = dict[str, Any]


def _execute(body: list[ast.stmt], title: str, names: Names) -> None:
    exec(compile(ast.Module(body, []), title, "exec"), names)


def _parsed(source: str, title: str) -> list[ast.stmt]:
    linecache.cache[title] = (len(source), None, source.splitlines(True), title)
    return ast.parse(source, title).body


def _undefined(name: str, *_: object, **__: object) -> NoReturn:
    raise NameError(f"the page no longer defines {name}")


def _judge(claim: str, test: Callable[[], str], outputs: Outputs) -> None:
    try:
        outputs.add("passed", test())
    except Exception as error:
        outputs.add("failed", verdict(claim, error))


def _checker(outputs: Outputs) -> Callable[..., Callable[[Cases], None]]:
    """In place of `check`, which raises, so that the next check can run too."""

    def check(
        claim: str, scope: str, *, book: int, tests: int, iff: bool = False
    ) -> Callable[[Cases], None]:
        return lambda cases: _judge(
            claim, partial(Check(claim, scope, tests, iff, cases).run, book), outputs
        )

    return check


class Notebook:
    """A page in the worker.

    Each run starts from the page's imports, so what runs is always what the page
    shows. Only the exercises share their names, as at a prompt, since a second run
    of one might draw another random tableau.
    """

    def __init__(self, imports: str, module: str | None) -> None:
        self.module = module
        self.imports = [
            statement
            for statement in ast.parse(imports).body
            if not module or getattr(statement, "module", None) != module
        ]
        self.prompt: Names = {}
        self.entered: dict[int, str] = {}

    def _fresh(self, exercise: bool) -> Names:
        if exercise and self.prompt:
            return self.prompt
        names = self.prompt if exercise else {}
        names["__name__"] = "__main__"
        exec("from bstlib import *" * exercise, names)
        _execute(self.imports, "the imports", names)
        return names

    def _prepare(self, cells: list[Cell], k: int) -> Names:
        """The names that a cell can use, from running the others without output."""
        exercise = cells[k].kind == "exercise"
        names = self._fresh(exercise)
        names |= {"display": lambda *_: None, "check": lambda *_, **__: lambda _: None}
        with redirect_stdout(Outputs(lambda *_: None)):
            for m in needs(cells)[k]:
                if not exercise or self.entered.get(m) != cells[m].source:
                    defined = names_in(cells[m].original)[0]
                    title = (
                        f"the cell of {min(defined)}" if defined else "an earlier cell"
                    )
                    _execute(_parsed(cells[m].source, title), title, names)
                    names |= {x: partial(_undefined, x) for x in defined - names.keys()}
                    self.entered |= {m: cells[m].source} if exercise else {}
        return names

    def run(self, cells: list[Cell], k: int, outputs: Outputs) -> None:
        kind, _, source = cells[k]
        try:
            with redirect_stdout(outputs), redirect_stderr(outputs):
                names = self._prepare(cells, k)
                if kind == "example":
                    with standing_in(self.module, names):
                        _judge("The example", partial(example_verdict, source), outputs)
                    return
                names |= {"display": outputs.display, "check": _checker(outputs)}
                body = _parsed(source, "this cell")
                last = body.pop() if body and isinstance(body[-1], ast.Expr) else None
                self.entered |= {k: source} if kind == "exercise" else {}
                _execute(body, "this cell", names)
                if isinstance(last, ast.Expr):
                    code = compile(ast.Expression(last.value), "this cell", "eval")
                    outputs.result(eval(code, names), isinstance(last.value, ast.Name))
        except BaseException as error:
            outputs.send("error", explained(error, kind == "figure"))


_notebooks: dict[int, Notebook] = {}


def answer(request: str, send: Callable[[str, str], object]) -> str:
    """Run the cell `run`, if one is named, and say what each cell now needs.

    A Reset in the page raises `resets`, and so clears the names of the exercises.
    """
    asked = json.loads(request)
    cells = [Cell(**cell) for cell in asked["cells"]]
    if asked["resets"] not in _notebooks:
        _notebooks.clear()
        _notebooks[asked["resets"]] = Notebook(asked["imports"], asked["module"])
    if "run" in asked:
        _notebooks[asked["resets"]].run(cells, asked["run"], Outputs(send))
    return json.dumps(needs(cells))
