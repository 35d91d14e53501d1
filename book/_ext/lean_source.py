"""Read the Lean files as text, so that the book can show them without Lean."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from book._ext.notebooks import BOOK

LEAN = BOOK / "lean"
TRUSTED_FILE = LEAN / "Bst/Statement.lean"

# A declaration opens with its docstring, and runs on while its lines are indented.
_DECLARATION = re.compile(
    r"(?m)^namespace (?P<opened>\S+)|^end (?P<closed>\S+)|"
    r"^(?P<docstring>/--(?:(?!-/)[\s\S])*-/\n)"
    r"(?P<code>(?:noncomputable )?(?P<kind>theorem|def|abbrev|structure|inductive) "
    r"(?P<name>\S+).*(?:\n .*)*)"
)
_START_OF_PROOF = re.compile(r"\blet \S+ :=|(?P<proof> :=)")
_COMMENT = re.compile(r"(?s)/-.*?-/|--[^\n]*")


@dataclass(frozen=True)
class Declaration:
    path: Path
    name: str  # within the namespace Bst
    is_theorem: bool
    docstring: str
    code: str  # a theorem's is its statement, without the proof


def without_comments(source: str) -> str:
    return _COMMENT.sub("", source)


def lean_files() -> list[Path]:
    """The files of the proof, each after all that it imports."""
    ordered: list[Path] = []

    def add(path: Path) -> None:
        if path not in ordered:
            for module in re.findall(r"(?m)^import (Bst\S*)", path.read_text("utf-8")):
                add(LEAN / f"{module.replace('.', '/')}.lean")
            ordered.append(path)

    for path in [LEAN / "Bst/Audit.lean", *sorted((LEAN / "Bst").rglob("*.lean"))]:
        add(path)
    return ordered


def _without_proof(theorem: str) -> str:
    """The proof follows the first := that does not belong to a let."""
    starts = (x.start() for x in _START_OF_PROOF.finditer(theorem) if x["proof"])
    return theorem[: next(starts, None)]


def _declarations_in(path: Path) -> Iterator[Declaration]:
    namespaces = []
    for match in _DECLARATION.finditer(path.read_text("utf-8")):
        if match["opened"]:
            namespaces.append(match["opened"])
        elif match["closed"]:
            namespaces.pop()
        else:
            name = ".".join([*namespaces, match["name"]]).removeprefix("Bst.")
            is_theorem = match["kind"] == "theorem"
            code = _without_proof(match["code"]) if is_theorem else match["code"]
            yield Declaration(path, name, is_theorem, match["docstring"], code)


@cache
def declarations() -> dict[str, Declaration]:
    """All that has a docstring, by its name, in the order of `lean_files`."""
    return {x.name: x for path in lean_files() for x in _declarations_in(path)}


def definitions_in(declaration: Declaration) -> list[Declaration]:
    """The definitions that a declaration mentions, where `w.move` mentions `move`."""
    code = without_comments(declaration.code)
    variables = " ".join(re.findall(r"[({]([\w' ]+) :", code)).split()
    words = set(re.findall(r"[\w']+", code)).difference(variables)
    return [
        x
        for x in declarations().values()
        if not x.is_theorem and x != declaration and x.name.split(".")[-1] in words
    ]


def trusted_pieces() -> dict[str, str]:
    """The sections of the file that a sceptic must read, by their headings."""
    text = TRUSTED_FILE.read_text("utf-8").removesuffix("end Bst\n")
    _, *parts = re.split(r"(?m)^/-! ## (.*) -/$", text)
    return dict(zip(parts[::2], map(str.strip, parts[1::2]), strict=True))
