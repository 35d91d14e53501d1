"""Decide whether a piece of work runs compiled."""

import os
from functools import cache

SMALL_CALL = 2_000  # steps; below this, making the arrays costs more than it saves
WORTH_LOADING = 2_000_000  # steps that take Python about as long as loading Numba

_steps_so_far = 0


@cache
def numba_works() -> bool:
    """Whether Numba can be imported. Asking imports it."""
    try:
        import numba  # noqa: F401
    except ImportError:
        return False
    return True


def use_compiled(steps: int) -> bool:
    """Whether to run about this many elementary steps on the compiled path.

    Numba loads once one large call, or many middling ones together, would pay for
    it. The environment variable BSTLIB_BACKEND overrides the choice.
    """
    global _steps_so_far
    backend = os.environ.get("BSTLIB_BACKEND") or "auto"
    if backend not in ("auto", "python", "numba"):
        raise ValueError(
            f"BSTLIB_BACKEND must be auto, python or numba, not {backend!r}"
        )
    if backend == "numba" and not numba_works():
        raise ValueError("BSTLIB_BACKEND is numba, but the extra `fast` is missing")
    if backend != "auto":
        return backend == "numba"
    if steps < SMALL_CALL:
        return False
    _steps_so_far += steps
    return _steps_so_far >= WORTH_LOADING and numba_works()
