# Extracted from book/1-introduction/index.md. Edit that, not this.
"""Chapter 1: the story for ordinary shapes, after Edelman and Greene."""
