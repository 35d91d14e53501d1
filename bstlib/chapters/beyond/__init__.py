# Extracted from book/6-beyond/index.md. Edit that, not this.
"""Chapter 6: mathematics that the paper does not do."""
