"""The fixtures of every release: one folder a version, written by record.py."""

import json
from pathlib import Path

RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))


def pinned(name):
    """The entries of one table, from all releases."""
    return [
        entry
        for release in RELEASES
        for entry in json.loads((release / f"{name}.json").read_text("utf-8")).items()
    ]
