# Extracted from book/index.md. Edit that, not this.
"""Pictures and narration for "Balanced shifted tableaux"."""
