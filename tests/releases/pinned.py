"""The fixtures of every release: one folder a version, written by record.py."""

import json
from pathlib import Path


def stored(name):
    """The file of this name, from each release that had something new to put in it."""
    return sorted(Path(__file__).parent.glob(f"[0-9]*/{name}"))


def pinned(name):
    """The entries of one table, from all releases."""
    tables = (json.loads(path.read_text("utf-8")) for path in stored(f"{name}.json"))
    return [entry for table in tables for entry in table.items()]
