# Extracted from book/3-trapezoid/index.md. Edit that, not this.
"""Pictures and narration for "Balanced trapezoids are reduced words"."""
