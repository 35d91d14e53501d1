"""Write files so that a failure never damages what was there."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO


def _is_stream(path: Path) -> bool:
    """Whether it is a device or a pipe, which has nothing to lose."""
    if not path.parent.is_dir():
        raise FileNotFoundError(f"cannot write {path}: no folder {path.parent}")
    return path.exists() and not path.is_file()


def is_one_file(path: Path, other: Path) -> bool:
    """Whether writing either would replace the other."""
    if path.exists() and other.exists():
        return path.is_file() and path.samefile(other)
    return os.path.normcase(path.resolve()) == os.path.normcase(other.resolve())


@contextmanager
def replacing(path: Path) -> Iterator[TextIO]:
    """A text file that takes the place of `path` only once it is complete."""
    if _is_stream(path):
        with path.open("w", encoding="utf-8") as stream:
            yield stream
        return
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        with draft.open("w", encoding="utf-8") as stream:
            yield stream
        if target.exists():
            draft.chmod(target.stat().st_mode & 0o7777)
        draft.replace(target)
    except OSError as error:
        if error.filename not in (None, str(draft)) or error.errno is None:
            raise
        raise type(error)(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):  # it was never made, or has become the file
            draft.unlink()


@contextmanager
def exclusively(path: Path, vet: Callable[[Path], object] = id) -> Iterator[None]:
    """Keep other processes from a file, or refuse if one has it. Dying frees it.

    `vet` may refuse the file, before a lock file is first left beside it.
    """
    from filelock import FileLock, Timeout

    if _is_stream(path):
        yield
        return
    target = path.resolve()
    lock = FileLock(target.with_name(f".{target.name}.lock"), timeout=0)
    if not os.path.exists(lock.lock_file):
        vet(path)
    try:
        lock.acquire()
    except Timeout:
        raise ValueError(
            f"{path} is in use by another run; wait, or choose another file"
        ) from None
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None
    try:
        yield
    finally:  # the file stays: if we removed it, two processes could each lock one
        lock.release()
