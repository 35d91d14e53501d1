"""Sphinx settings. The sources are in book/; build with `make book`."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))

import bstlib
from book._ext.edition import edition_of
from book._ext.pages.addresses import REDIRECTS
from book._ext.pdf.paper import PREAMBLE, SPHINX_SETUP, TITLE_PAGE

project = "Balanced shifted tableaux"
author = "The bstlib contributors"
copyright = f"2026, {author}"
version = release = bstlib.__version__
edition = edition_of(version)

extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.doctest",
    "sphinx.ext.mathjax",
    "sphinx-mathjax-offline",
    "sphinx_copybutton",
    "sphinx_reredirects",
    "sphinxcontrib.bibtex",
    "book._ext.building.outdated",
    "book._ext.downloads.writing",
    "book._ext.edition",
    "book._ext.explorer.page",
    "book._ext.notebook_kernels",
    "book._ext.pages.addresses",
    "book._ext.pages.browser_python",
    "book._ext.pages.byline",
    "book._ext.pages.code_cells",
    "book._ext.pages.folds",
    "book._ext.pages.formulas",
    "book._ext.pages.generated",
    "book._ext.pages.lean",
    "book._ext.pages.live",
    "book._ext.pages.markup",
    "book._ext.pages.mentions",
    "book._ext.pages.previews",
    "book._ext.pages.prose",
    "book._ext.pages.short_path",
    "book._ext.pages.statement_boxes",
    "book._ext.pages.typeface",
    "book._ext.pdf.paper",
]
exclude_patterns = [
    "_ext",
    "_static",
    "lean/.lake",
    "**/.ipynb_checkpoints",
    "**/__pycache__",
]
default_role = "literal"
myst_enable_extensions = ["colon_fence", "deflist", "dollarmath"]
myst_url_schemes = {
    "http": None,
    "https": None,
    "explorer": {"url": "../explorer.html#{{path}}"},
}
redirects = REDIRECTS
bibtex_bibfiles = ["book/references.bib"]
bibtex_default_style = "plain"
copybutton_exclude = ".linenos, .gp, .go"

# myst-nb's cache would miss changes in bstlib, so building/outdated.py decides.
nb_execution_mode = "force"
nb_execution_timeout = 300
nb_output_stderr = "remove"  # such as Matplotlib's note on building its font cache

doctest_default_flags = 0  # as strict as pytest
doctest_global_setup = "from bstlib import *"

autodoc_member_order = "bysource"
autodoc_typehints = "none"
toc_object_entries_show_parents = "hide"

html_theme = "basic"  # for its search; the layout and the styles are ours
# Sphinx's own shortcuts would take Escape from the contents and the previews.
html_theme_options = {"enable_search_shortcuts": False}
templates_path = ["book/_static/theme"]
html_title = project
html_context = {"edition": edition}
html_static_path = ["book/_static"]
html_css_files = [
    "theme/page.css",
    "theme/text.css",
    "theme/code.css",
    "player/player.css",
]
html_js_files = ["theme/switches.js", "theme/scrolling.js", "player/player.js"]
html_search_scorer = "book/_static/search/scorer.js"
html_favicon = "book/_static/favicon.svg"
html_permalinks_icon = "#"
html_secnumber_suffix = " "
html_copy_source = False

latex_documents = [("index", "bstlib.tex", project, author, "manual")]
latex_additional_files = ["book/_static/balanced.png", "book/_static/standard.png"]
numfig_format = {"figure": "Figure %s"}
latex_domain_indices = False
latex_table_style = ["booktabs"]
latex_elements = {
    "papersize": "a4paper",
    "extraclassoptions": "oneside,openany",
    "fncychap": "",
    "pointsize": "11pt",
    "maketitle": rf"\newcommand{{\bookversion}}{{{edition}}}{TITLE_PAGE}",
    "fontpkg": r"\usepackage{lmodern}",  # the design of the formulas
    "sphinxsetup": SPHINX_SETUP,
    "printindex": "",
    "figure_align": "H",
    "fvset": r"\fvset{fontsize=\scriptsize}",
    "preamble": PREAMBLE,
}
