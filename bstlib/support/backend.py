"""Decide whether a piece of work runs compiled."""

import os
import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

SMALL_CALL = 2_000  # steps; below this, making the arrays costs more than it saves
WORTH_LOADING = 2_000_000  # steps that take Python about as long as loading Numba

_steps_so_far = 0
_broken = False


def _give_up(cause: str) -> None:
    global _broken
    if not _broken:
        message = f"bstlib goes on in Python, with the same results, because {cause}"
        warnings.warn(message, RuntimeWarning, stacklevel=1)
        _broken = True  # if the warning is an error, every call raises it


@cache
def _numba_is_installed() -> bool:
    try:
        import numba
    except Exception as error:  # a library that will not load raises almost anything
        if isinstance(error, ModuleNotFoundError) and error.name == "numba":
            return False
        _give_up(f"Numba does not load: {type(error).__name__}: {error}")
    else:
        if numba.config.DISABLE_JIT:
            _give_up("NUMBA_DISABLE_JIT is set")
    return True


def numba_works() -> bool:
    """Whether Numba is there and has not failed. Asking imports it."""
    return _numba_is_installed() and not _broken


def or_none(compiled_work: Callable[[], T]) -> T | None:
    """The result of some compiled work, or None, with a warning, if Numba fails."""
    from pickle import UnpicklingError

    try:
        return compiled_work()
    except MemoryError:
        raise
    except (EOFError, UnpicklingError) as error:
        folder = os.environ.get("NUMBA_CACHE_DIR") or _kernels() / "__pycache__"
        _give_up(
            f"Numba's cache is damaged ({error!r}); delete the .nbi and .nbc files "
            f"under {folder}"
        )
    except OSError as error:
        _give_up(f"Numba cannot use its cache ({error}); set NUMBA_CACHE_DIR")
    except Exception as error:
        _give_up(f"Numba failed: {type(error).__name__}: {error}")
    return None


def _kernels() -> Path:
    return Path(__file__).parents[1] / "chapters" / "computing"


@cache
def kernel_stamp() -> str:
    """A digest of the source of all the kernels, since each inlines others."""
    from hashlib import sha256

    sources = (path.read_bytes() for path in sorted(_kernels().glob("*.py")))
    return sha256(b"".join(sources)).hexdigest()[:12]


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
    if backend == "numba" and not _numba_is_installed():
        raise ValueError("BSTLIB_BACKEND is numba, but the extra `fast` is missing")
    if backend != "auto":
        return backend == "numba" and numba_works()
    if steps < SMALL_CALL:
        return False
    _steps_so_far += steps
    return _steps_so_far >= WORTH_LOADING and numba_works()
