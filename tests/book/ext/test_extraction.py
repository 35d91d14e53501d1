"""The extractor, on a small book of its own."""

import runpy

import pytest

from book._ext.package import extract

FRONT = """---
jupytext:
  text_representation:
    extension: .md
    format_name: myst
kernelspec:
  display_name: Python 3
  language: python
  name: python3
book:
  live: true
  printed: true
---

# A page
"""


def write_notebook(root, name, *exports, demo="print('a demo')", figures=()):
    tagged = [("export", x) for x in exports] + [("export-figure", x) for x in figures]
    cells = [
        f"```{{code-cell}} python\n:tags: [{tag}]\n\n{x}\n```" for tag, x in tagged
    ]
    cells.append(f"```{{code-cell}} python\n{demo}\n```")
    (root / f"book/2-topic/{name}.md").write_text(FRONT + "\n\n".join(cells))


@pytest.fixture
def root(tmp_path):
    (tmp_path / "book/2-topic").mkdir(parents=True)
    toctree = "```{toctree}\n:hidden:\n\n2-topic/first-page\n2-topic/second\n```\n"
    (tmp_path / "book/index.md").write_text(
        "# All\n<!-- docstring: All. -->\n" + toctree
    )
    (tmp_path / "book/2-topic/index.md").write_text(
        "# Topic\n<!-- docstring: A topic. -->"
    )
    first = (
        '"""One."""\nimport json',
        "from math import isqrt\ndef side(n):  return isqrt(n)",
    )
    write_notebook(tmp_path, "first-page", *first)
    write_notebook(
        tmp_path,
        "second",
        '"""Two."""\nfrom bstlib.chapters.topic.first_page import side\nx = side(4)',
    )
    extract.main([], tmp_path)
    return tmp_path


def test_a_module_is_clean_and_names_its_notebook(root):
    path = root / "bstlib/chapters/topic/first_page.py"
    assert path.read_text() == (
        "# Extracted from book/2-topic/first-page.md. Edit that, not this.\n"
        '"""One."""\n\nfrom math import isqrt\n\n\ndef side(n):\n    return isqrt(n)\n'
    )
    assert runpy.run_path(path.with_name("__init__.py"))["__doc__"] == "A topic."
    assert runpy.run_path(path)["side"](9) == 3
    assert extract.drift(root) == []


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            lambda root: write_notebook(root, "second", '"""New."""'),
            "second.py is missing, stale",
        ),
        (
            lambda root: (root / "bstlib/chapters/topic/second.py").write_text("x = 3"),
            "or edited",
        ),
        (
            lambda root: (root / "bstlib/chapters/topic/second.py").unlink(),
            "second.py is missing",
        ),
        (lambda root: write_notebook(root, "second"), "second.py has no notebook"),
    ],
    ids=["stale", "edited", "missing", "orphaned"],
)
def test_drift_is_reported_and_extraction_mends_it(root, change, message):
    change(root)
    with pytest.raises(SystemExit, match=f"(?s){message}.*run `make extract`"):
        extract.main(["--check"], root)
    extract.main([], root)
    assert extract.drift(root) == []


def test_a_page_may_import_its_own_module_for_an_opening_figure(root):
    own = '"""Two."""\nfrom bstlib.chapters.topic.second import x'
    write_notebook(root, "second", own, "x = 2")
    extract.main([], root)
    assert "import" not in (root / "bstlib/chapters/topic/second.py").read_text()


def test_pictures_get_a_module_of_their_own(root):
    top = '"""Two."""\nfrom math import isqrt\nfrom textwrap import fill'
    picture = "def drawn(n): return fill(str(x))"
    write_notebook(root, "second", top, "x = isqrt(4)", figures=[picture])
    extract.main([], root)
    mathematics = (root / "bstlib/chapters/topic/second.py").read_text()
    pictures = (root / "bstlib/figures/topic/second.py").read_text()
    assert "isqrt" in mathematics and "fill" not in mathematics
    assert "from bstlib.chapters.topic.second import x" in pictures
    assert "import fill" in pictures and "isqrt" not in pictures
    write_notebook(root, "second", top)
    assert "bstlib/figures/topic/second.py has no notebook" in extract.drift(root)


def test_the_mathematics_may_not_use_a_picture(root):
    write_notebook(root, "second", '"""Two."""\nx = drawn', figures=["drawn = 1"])
    with pytest.raises(SystemExit, match=r"second.md: .* uses drawn"):
        extract.main([], root)
    write_notebook(root, "first-page", '"""One."""', figures=["drawn = 1"])
    borrowed = "from bstlib.figures.topic.first_page import drawn\nx = drawn"
    write_notebook(root, "second", f'"""Two."""\n{borrowed}')
    with pytest.raises(SystemExit, match=r"second.md: .* uses bstlib.figures"):
        extract.main([], root)


def test_a_handwritten_stray_is_reported_but_not_deleted(root):
    (root / "bstlib/chapters/topic/stray.py").write_text("x = 1")
    with pytest.raises(SystemExit, match="written by hand"):
        extract.main([], root)
    assert extract.drift(root) == ["bstlib/chapters/topic/stray.py has no notebook"]


@pytest.mark.parametrize(
    ("export", "demo", "message"),
    [
        (
            '"""D."""\nfrom bstlib.chapters.topic.second import x',
            "1",
            "only the modules of earlier",
        ),
        ('"""D."""', "from bstlib import rank", "only the modules of earlier"),
        (
            '"""D."""',
            "import bstlib.chapters.topic.second",
            "only the modules of earlier",
        ),
        ("y = 1", "1", "needs a docstring"),
        ('"""D."""\nprint(1)', "1", "definitions only"),
        ('"""D."""\nx = 1', "1", "also defines x"),
        ('"""D."""\ndef (', "1", r"first-page.md:20: invalid syntax"),
    ],
)
def test_rules_for_notebooks(root, export, demo, message):
    write_notebook(root, "first-page", export, demo=demo)
    with pytest.raises(SystemExit, match=message):
        extract.main([], root)
