"""Read a text of any kind, and catch its warnings."""

import json
import warnings

import bstlib as b

READERS = {
    "tableau": b.parse_tableau,
    "marked": b.parse_marked_tableau,
    "shape": b.parse_shape,
    "permutation": b.parse_permutation,
    "word": b.parse_word,
}


def read(kind, text):
    """The value as JSON would hold it, and the messages of the warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", b.AmbiguityWarning)
        value = json.loads(json.dumps(list(READERS[kind](text))))
    return value, [str(warning.message) for warning in caught]
