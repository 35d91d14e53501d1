"""Plumbing with no mathematics in it. Not part of the public interface."""
