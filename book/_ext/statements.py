"""The numbered statements and the checks that the notebooks contain."""

import ast
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from book._ext.lean_source import declarations
from book._ext.notebooks import Page

_BY_SECTION = [
    "Theorem",
    "Definition Theorem Definition Remark Example Remark Proposition Example",
    "Proposition Example Proposition Lemma Corollary Lemma Example Corollary Example",
    "Example Definition Theorem Corollary Theorem Definition Definition Theorem "
    "Proposition Corollary",
    "Definition Example Lemma Proposition Corollary Proposition Example Remark "
    "Definition Lemma Lemma Proposition Example",
]
IN_THE_PAPER = [
    f"{kind} {section}.{number}"
    for section, kinds in enumerate(_BY_SECTION, 1)
    for number, kind in enumerate(kinds.split(), 1)
]
# The two proofs of the main theorem, and the theorem with repeated entries.
FROM_NOTHING = ("1.1", "6.E", "6.14")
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
_ARGUMENT = re.compile(r"\s*\*\*(Proof|Quoted|Witnesses)\b")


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
        """Its argument. An outline links to the page that completes it."""
        outline = re.match(r"(?s)\s*\*\*Proof, in outline.*?\]\((.*?)\)", self.sequel)
        if outline:
            text = (self.page.path.parent / outline[1]).read_text("utf-8")
            return text.partition(f"**Proof of {self.name}.**")[2].partition("∎")[0]
        return self.sequel.partition("∎")[0] if "∎" in self.sequel else ""

    @property
    def is_quoted(self) -> bool:
        """Whether it is taken on trust, or its proof takes a step from elsewhere."""
        borrows = re.search(r"\{cite\}|\bquote\b", self.proof)
        return bool(borrows) or self.sequel.lstrip().startswith("**Quoted")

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
    text = re.sub(r"(?ms)^````.*?^````$", "", page.text)  # quoted examples of syntax
    return [Statement(page, *match) for match in _STATEMENT.findall(text)]


def checks(page: Page) -> Iterator[CheckInfo]:
    for node in ast.parse("\n".join(page.code("check"))).body:
        if isinstance(node, ast.FunctionDef):
            for call in node.decorator_list:
                if isinstance(call, ast.Call) and ast.unparse(call.func) == "check":
                    claim, scope = map(ast.literal_eval, call.args)
                    given = {k.arg: ast.literal_eval(k.value) for k in call.keywords}
                    bounds = given["book"], given["tests"]
                    compares = " ".join((ast.get_docstring(node) or "").split())
                    yield CheckInfo(page, node.name, claim, scope, *bounds, compares)


def foundations(number: str, found: list[Statement]) -> list[Statement]:
    """A statement, and all that it rests on, directly or not."""
    by_number = {s.number: s for s in found}
    reached = [by_number[number]]
    for s in reached:
        below = (by_number[x] for x in s.option("rests-on") if x in by_number)
        reached += [x for x in below if x not in reached]
    return reached


def _problems_of_mark(s: Statement) -> Iterator[str]:
    known, marked = declarations(), s.option("lean")
    if unknown := [name for name in marked if name not in known]:
        yield f"{s.name} names {', '.join(unknown)}, not a documented name in book/lean"
    elif (marked or s.lean_case) and not any(known[x].is_theorem for x in marked):
        yield f"{s.name} is marked as proved in Lean, but names no theorem"


def problems(
    found: list[Statement], checked: list[CheckInfo], public: Collection[str]
) -> Iterator[str]:
    """What keeps the book from being a complete companion."""
    names, numbers = [s.name for s in found], {s.number for s in found}
    if missing := [name for name in IN_THE_PAPER if name not in names]:
        yield f"the book lacks {', '.join(missing)}"
    if len(numbers) != len(names):
        yield "two statements have one number"
    order = {s.number: k for k, s in enumerate(found)}
    subjects = {check.subject for check in checked}
    for name in sorted(subjects.difference(names)):
        if NAME.fullmatch(name):
            yield f"a check names {name}, which does not exist"
    for s in found:
        if not s.option("code"):
            yield f"{s.name} names no code"
        for name in s.option("code"):
            if name not in public and f"def {name}(" not in s.page.text:
                yield f"{s.name} names {name}, which is neither public nor on its page"
        yield from _problems_of_mark(s)
        for number in s.option("rests-on"):
            if number not in numbers:
                yield f"{s.name} rests on {number}, which does not exist"
            elif order[number] >= order[s.number] and s.number != "1.1":
                yield f"{s.name} rests on {number}, which comes later"
        support = foundations(s.number, found)
        for name in map(" ".join, map(str.split, MENTION.findall(s.proof))):
            if name not in [x.name for x in support] and "Example" not in name:
                yield f"{s.name} uses {name}, but does not rest on it"
        for x in support if s.number in FROM_NOTHING else ():
            if x.is_quoted:
                yield f"{s.name} rests on {x.name}, which is quoted"
        if s.kind == "Example" and "```{doctest}" not in s.sequel:
            yield f"{s.name} has no doctest"
        if s.kind not in ("Example", "Definition"):
            if s.name not in subjects:
                yield f"{s.name} has no check"
            if not _ARGUMENT.match(s.sequel):
                yield f"{s.name} has no proof or source directly under it"
