"""Pictures of plain rows, as SVG and TikZ. Not part of the public interface."""
