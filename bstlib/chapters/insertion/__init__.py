# Extracted from book/4-insertion/index.md. Edit that, not this.
"""Chapter 4: match reduced words with standard tableaux, by insertion."""
