"""Collect the examples of the book, the README and the docstrings."""

import matplotlib
import pytest
from hypothesis import settings
from sybil import Sybil
from sybil.parsers.markdown import PythonCodeBlockParser
from sybil.parsers.myst import DocTestDirectiveParser

import bstlib

matplotlib.use("agg")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

book = Sybil([DocTestDirectiveParser()], path="book", patterns=["*.md"])
readme = Sybil([PythonCodeBlockParser()], filenames=["README.md"])
pytest_collect_file = (book + readme).pytest()


@pytest.fixture(autouse=True, scope="session")
def _public_names(doctest_namespace):
    """A docstring's example may use any public name."""
    doctest_namespace.update({name: getattr(bstlib, name) for name in bstlib.__all__})
