"""Turn whatever goes wrong into one message and an exit status."""

import os
import sys
from typing import Any

import click


class BadInput(click.ClickException):
    exit_code = 2


class Commands(click.Group):
    """A group whose commands never end in a traceback on bad input."""

    def invoke(self, ctx: click.Context) -> Any:
        sys.set_int_max_str_digits(
            0
        )  # counts print in full; readers have their own limit
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            # The reader has all it wants. Keep Python's last flush from complaining.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(0)
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            sys.exit(130)
        except MemoryError:
            raise BadInput("out of memory") from None
        except OSError as error:
            where = f"{error.filename}: " if error.filename else ""
            raise BadInput(f"{where}{error.strerror or error}") from None
        except ValueError as error:
            raise BadInput(str(error)) from None
