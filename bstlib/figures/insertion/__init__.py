# Extracted from book/4-insertion/index.md. Edit that, not this.
"""Pictures and narration for "Reduced words are standard trapezoids"."""
