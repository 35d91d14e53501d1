"""Serve the built book on this machine, and open it in Chromium."""

import os
import shutil
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect, sync_playwright

from book._ext.notebooks import ROOT

expect.set_options(timeout=60_000)  # starting Python takes seconds


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def copyfile(self, source, target):
        """With `?slowly`, a page arrives in pieces, as it does on a poor line."""
        if not self.path.endswith("?slowly"):
            return super().copyfile(source, target)
        while piece := source.read(os.fstat(source.fileno()).st_size // 8 + 1):
            target.write(piece)
            time.sleep(0.2)


@pytest.fixture(scope="session")
def site():
    handler = partial(QuietHandler, directory=ROOT / "_build/html")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    assert chromium, "install Chromium, or set CHROMIUM to its path"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, site):
    """A phone's screen. Any console error or outside request fails the test."""
    context = browser.new_context(
        viewport={"width": 360, "height": 740},
        has_touch=True,
        permissions=["clipboard-read", "clipboard-write"],
    )
    problems = []

    def refuse(route):
        problems.append(f"outside request: {route.request.url}")
        route.abort()

    context.route(lambda url: not url.startswith((site, "file:")), refuse)
    context.on(
        "console", lambda line: line.type == "error" and problems.append(line.text)
    )
    context.on("weberror", lambda event: problems.append(str(event.error)))
    yield context.new_page()
    context.close()
    assert problems == []
