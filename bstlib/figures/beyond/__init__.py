# Extracted from book/6-beyond/index.md. Edit that, not this.
"""Pictures and narration for "Beyond the paper"."""
