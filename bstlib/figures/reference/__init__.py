# Extracted from book/reference/index.md. Edit that, not this.
"""Pictures and narration for "Reference"."""
