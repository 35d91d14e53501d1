# Extracted from book/5-general-case/index.md. Edit that, not this.
"""Pictures and narration for "The general case"."""
