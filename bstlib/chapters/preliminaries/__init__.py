# Extracted from book/2-preliminaries/index.md. Edit that, not this.
"""Chapter 2: shifted tableaux, signed permutations and their reduced words."""
