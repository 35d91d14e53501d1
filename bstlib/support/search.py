"""Lazy depth-first search, free of Python's recursion limit."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import lru_cache
from typing import TypeVar

Node = TypeVar("Node")
State = TypeVar("State", bound=Hashable)
Path = tuple[int, ...]

_SHARED_STEPS = 6


def descendants(
    root: Node, children: Callable[[Node], Iterable[Node]], depth: int
) -> Iterator[Node]:
    """The nodes `depth` levels below the root of a tree."""
    stack = [iter([root])]
    while stack:
        for node in stack[-1]:
            if len(stack) <= depth:
                stack.append(iter(children(node)))
                break
            yield node
        else:
            stack.pop()


def paths(
    start: State, moves: Callable[[State], Iterable[tuple[int, State]]], length: int
) -> Iterator[Path]:
    """The labels along every walk of `length` moves; a move is (label, next state).

    Most of a search is spent near the leaves, where many walks share a state, so
    the last few steps from each state are listed once and kept.
    """
    shared = min(length, _SHARED_STEPS)

    def extend(node: tuple[Path, State]) -> Iterator[tuple[Path, State]]:
        return (((*node[0], label), state) for label, state in moves(node[1]))

    def walks(state: State, steps: int) -> Iterator[tuple[Path, State]]:
        root: tuple[Path, State] = ((), state)
        return descendants(root, extend, steps)

    @lru_cache(maxsize=1024)
    def endings(state: State) -> list[Path]:
        return [path for path, _ in walks(state, shared)]

    for head, state in walks(start, length - shared):
        for tail in endings(state):
            yield head + tail
