import pytest

from book._ext.front_matter import PageError
from book._ext.notebooks import ROOT, page_called


def pytest_addoption(parser):
    parser.addoption("--page", help="run only the tests of this page of the book")


def files_of(page):
    """The page and its modules, for their examples, and the tests named after those."""
    yield page.path
    for module in page.modules.values():
        *folders, name = module.split(".")
        yield ROOT.joinpath(*folders, f"{name}.py")
        yield ROOT.joinpath("tests", *folders[1:], f"test_{name}.py")


def pytest_collection_modifyitems(config, items):
    if (name := config.getoption("page")) is None:
        return
    try:
        page = page_called(name)
    except PageError as error:
        raise pytest.UsageError(str(error)) from None
    files = set(files_of(page))

    def is_about_the_page(item):
        parameters = item.callspec.params if hasattr(item, "callspec") else {}
        return item.path in files or parameters.get("page") == page

    items[:] = filter(is_about_the_page, items)


@pytest.fixture(params=["python", "numba"])
def backend(request, monkeypatch):
    """Run a test once on each path."""
    monkeypatch.setenv("BSTLIB_BACKEND", request.param)
    return request.param
