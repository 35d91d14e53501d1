"""The `bstlib` command. It reads, calls the library, and writes."""

from bstlib.cli.commands import main

__all__ = ["main"]
