"""Reading and drawing, on plain rows. Not part of the public interface."""
