import pytest


@pytest.fixture(params=["python", "numba"])
def backend(request, monkeypatch):
    """Run a test once on each path."""
    monkeypatch.setenv("BSTLIB_BACKEND", request.param)
    return request.param
