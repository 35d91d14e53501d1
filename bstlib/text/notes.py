"""Warn the caller which reading of a text was taken."""

import sys
import warnings


class AmbiguityWarning(UserWarning):
    """A reader had to guess, and what it returns may not be what the text means.

    The message gives the line, and the reading that was taken. A signed permutation of
    SageMath's gives this warning too, since its convention is not the paper's, and so
    does an unknown colour in a figure.

    >>> import warnings
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     parse_word("21")
    (2, 1)
    >>> print(caught[0].message)
    line 1: took 21 for two letters; write [21] for one
    """


def warn_caller(message: str) -> None:
    """Warn at the caller's own line, however deep in the package the doubt arose."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("bstlib."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, AmbiguityWarning, stacklevel=level)
