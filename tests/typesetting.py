"""Compile LaTeX, where it is installed."""

import shutil
import subprocess

import pytest

needs_latex = pytest.mark.skipif(
    not shutil.which("pdflatex") or subprocess.call(["kpsewhich", "ytableau.sty"]) != 0,
    reason="needs LaTeX with ytableau",
)


def compiled(pieces, folder, packages="amsmath,amssymb,tikz,ytableau"):
    """The log of an article that has each piece as a paragraph."""
    head = rf"\documentclass{{article}}\usepackage{{{packages}}}\begin{{document}}"
    source = "\n\n".join([head, *pieces, r"\end{document}"])
    (folder / "t.tex").write_text(source, "utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "t.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout
    return done.stdout
