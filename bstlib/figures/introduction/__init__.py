# Extracted from book/1-introduction/index.md. Edit that, not this.
"""Pictures and narration for "Introduction"."""
