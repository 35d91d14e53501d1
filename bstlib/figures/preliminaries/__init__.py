# Extracted from book/2-preliminaries/index.md. Edit that, not this.
"""Pictures and narration for "Tableaux and words"."""
