# Extracted from book/5-general-case/index.md. Edit that, not this.
"""Chapter 5: pad any shape to a trapezoid, and complete the bijection."""
