"""Turn whatever goes wrong into one message and an exit status."""

import errno
import os
import sys
import warnings
from functools import cache
from typing import Any

import click

from bstlib.text.notes import AmbiguityWarning

_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}  # which is no fault of the input


class BadInput(click.ClickException):
    exit_code = 2


class Unfinished(click.ClickException):
    """Status 1 means that the mathematics failed, so a crash needs another."""

    exit_code = 3


def _pipe_closed(error: OSError) -> bool:
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
    return isinstance(error, BrokenPipeError) or (on_windows and not error.filename)


def _show_warnings_plainly() -> None:
    """Print each warning once, with no file or line. A reader's doubt is a note."""
    print_once = cache(lambda text: click.echo(text, err=True))

    def show(message: Warning | str, *_: object, **__: object) -> None:
        label = "Note" if isinstance(message, AmbiguityWarning) else "Warning"
        print_once(f"{label}: {message}")

    warnings.showwarning = show
    warnings.simplefilter("always", AmbiguityWarning)


class Commands(click.Group):
    """A group whose commands never end in a traceback on bad input."""

    def invoke(self, ctx: click.Context) -> Any:
        sys.set_int_max_str_digits(0)  # counts print in full; readers have their limit
        try:
            with warnings.catch_warnings():
                _show_warnings_plainly()
                return super().invoke(ctx)
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            sys.exit(130)
        except MemoryError:
            raise Unfinished("out of memory") from None
        except OSError as error:
            if _pipe_closed(error):
                # The reader has all it wants. Keep the last flush from complaining.
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
                sys.exit(0)
            where = f"{error.filename}: " if error.filename else ""
            failure = Unfinished if error.errno in _NO_ROOM else BadInput
            raise failure(f"{where}{error.strerror or error}") from None
        except ValueError as error:
            raise BadInput(str(error)) from None
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            raise Unfinished(f"{type(error).__name__}: {error}") from None
