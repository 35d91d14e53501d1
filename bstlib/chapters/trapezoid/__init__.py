# Extracted from book/3-trapezoid/index.md. Edit that, not this.
"""Chapter 3: match balanced trapezoids with reduced words."""
