"""Make the kernels that run the notebooks reliable and repeatable."""

import json
import os
import tempfile
from pathlib import Path
from typing import Any

import jupyter_client
from jupyter_client.manager import AsyncKernelManager
from sphinx.application import Sphinx

from book._ext.notebooks import ROOT

# The whole path of a Unix socket may have only about 100 characters.
_SHORT = "/tmp" if os.name == "posix" and len(tempfile.gettempdir()) > 50 else None
_SOCKETS = tempfile.TemporaryDirectory(prefix="bstlib-", dir=_SHORT)


class LocalKernelManager(AsyncKernelManager):
    """Uses Unix sockets, since now and then two TCP sockets race for one port."""

    def __init__(self, **options: Any) -> None:
        if os.name == "posix":
            folder = tempfile.mkdtemp(dir=_SOCKETS.name)
            options |= {"transport": "ipc", "ip": str(Path(folder, "k"))}
        super().__init__(**options)


def use_own_profile() -> None:
    """Keep a reader's IPython settings out of the outputs.

    Printing also waits for the end of a cell, so that the way it is split into
    boxes does not depend on timing.
    """
    settings = {"exec_lines": ["import sys; sys.stdout.flush_interval = 300"]}
    profile = ROOT / "_build" / "ipython" / "profile_default"
    profile.mkdir(parents=True, exist_ok=True)
    config = profile / "ipython_kernel_config.json"
    config.write_text(json.dumps({"IPKernelApp": settings}))
    os.environ["IPYTHONDIR"] = str(profile.parent)


def setup(app: Sphinx) -> dict[str, bool]:
    use_own_profile()
    # It only copies files, but its silence would keep the notebooks to one core.
    app.extensions["sphinx-mathjax-offline"].parallel_read_safe = True
    # myst-nb has no setting for this; nbclient looks the class up here.
    vars(jupyter_client)["AsyncKernelManager"] = LocalKernelManager
    return {"parallel_read_safe": True}
