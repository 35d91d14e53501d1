# Extracted from book/index.md. Edit that, not this.
"""The code of the book: one folder a chapter, one module a notebook."""
