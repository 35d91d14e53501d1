# Extracted from book/reference/index.md. Edit that, not this.
"""The reference pages: read and write tableaux, and convert for SageMath."""
