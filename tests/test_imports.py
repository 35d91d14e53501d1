"""The folders of the package import one way."""

import re

from book._ext.notebooks import ROOT


def test_imports_run_one_way():
    """The extractor orders the chapters. This holds the folders below them."""
    allowed = ["support", "text", "drawing"]
    for k, folder in enumerate(allowed, 1):
        for path in (ROOT / "bstlib" / folder).glob("*.py"):
            used = re.findall(r"(?m)^ *from bstlib\.?(\w*)", path.read_text("utf-8"))
            assert set(used) <= set(allowed[:k]), (
                f"{path} may import only from {', '.join(allowed[:k])}. "
                "Move the code that needs more to a later folder."
            )
