# Extracted from book/7-computing/index.md. Edit that, not this.
"""Pictures and narration for "Computing at scale"."""
