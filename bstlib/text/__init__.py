"""Reading and writing plain rows. Not part of the public interface."""
