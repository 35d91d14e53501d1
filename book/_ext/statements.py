"""The numbered statements and the checks that the notebooks contain."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass

from book._ext.front_matter import PageError
from book._ext.notebooks import QUOTED_MARKUP, Page

NAME = re.compile(
    r"(?:Theorem|Definition|Remark|Example|Proposition|Lemma|Corollary)"
    r"\s\d\.(?:\d+|[A-Z]\b)"  # a letter marks a statement that is not in the paper
)
# "Theorem 5.2 of Kraśkiewicz" is not one of ours.
MENTION = re.compile(rf"{NAME.pattern}(?!\d|\sof\s[A-Z])")
_STATEMENT = re.compile(
    r"^:::\{statement\} (.*?)\n(.*?)^:::$(?=(.*?)(?:^:::\{statement|\Z))",
    re.MULTILINE | re.DOTALL,
)


@dataclass(frozen=True)
class Statement:
    page: Page
    title: str  # such as "Theorem 2.2 (hook formula)"
    body: str
    sequel: str  # the text from here to the next statement

    @property
    def name(self) -> str:
        return " ".join(self.title.split()[:2])

    @property
    def kind(self) -> str:
        return self.title.split()[0]

    @property
    def number(self) -> str:
        return self.title.split()[1]

    @property
    def proof(self) -> str:
        """Its argument, which is under it unless `:proof-in:` names a later page."""
        if later := self.option("proof-in"):
            text = Page(self.page.book, later[0]).text
            return text.partition(f"**Proof of {self.name}.**")[2].partition("∎")[0]
        return self.sequel.partition("∎")[0] if "∎" in self.sequel else ""

    @property
    def is_quoted(self) -> bool:
        """Whether it is taken on trust, or its proof takes a step from elsewhere."""
        return bool(self.option("quotes"))

    @property
    def lean_case(self) -> str:
        """The case that Lean proves, if it does not prove the whole."""
        return " ".join(self.option("lean-only"))

    def option(self, name: str) -> list[str]:
        match = re.search(rf"^:{name}: (.*)$", self.body, re.MULTILINE)
        return match[1].split() if match else []


@dataclass(frozen=True)
class CheckInfo:
    page: Page
    function: str
    claim: str
    scope: str
    book: int
    tests: int
    compares: str

    @property
    def subject(self) -> str:
        """The name of the statement that it checks, if it checks one."""
        return self.claim.partition(",")[0]


def label(name: str) -> str:
    """The target that links to a statement use."""
    return re.sub(r"\W", "-", name.lower())


def formal_label(name: str) -> str:
    """The target of a statement's version in Lean."""
    return f"lean-{label(name)}"


def statements(page: Page) -> list[Statement]:
    text = QUOTED_MARKUP.sub("", page.text)
    return [Statement(page, *match) for match in _STATEMENT.findall(text)]


def _described(page: Page, function: ast.FunctionDef, call: ast.Call) -> CheckInfo:
    try:
        claim, scope = map(ast.literal_eval, call.args)
        given = {k.arg: ast.literal_eval(k.value) for k in call.keywords}
        bounds = given["book"], given["tests"]
    except (KeyError, ValueError):
        raise PageError(
            f"{page}: write the decorator of {function.name} with plain values, as in "
            '@check("Lemma 6.21", "every shape of at most {} cells", book=8, tests=12)'
        ) from None
    compares = " ".join((ast.get_docstring(function) or "").split())
    return CheckInfo(page, function.name, claim, scope, *bounds, compares)


def checks(page: Page) -> Iterator[CheckInfo]:
    for node in page.parse("\n".join(page.code("check"))).body:
        if isinstance(node, ast.FunctionDef):
            for call in node.decorator_list:
                if isinstance(call, ast.Call) and ast.unparse(call.func) == "check":
                    yield _described(page, node, call)


def foundations(number: str, found: list[Statement]) -> list[Statement]:
    """A statement, and all that it rests on, directly or not."""
    by_number = {s.number: s for s in found}
    reached = [by_number[number]]
    for s in reached:
        below = (by_number[x] for x in s.option("rests-on") if x in by_number)
        reached += [x for x in below if x not in reached]
    return reached
