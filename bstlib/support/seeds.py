"""Turn any kind of seed into one kind of random generator."""

from random import Random
from typing import Protocol, SupportsIndex, cast

from bstlib.support.inputs import natural


class _NumPyGenerator(Protocol):
    def bytes(self, length: int) -> bytes: ...


Seed = SupportsIndex | Random | _NumPyGenerator | None


def _is_numpy_generator(kind: type) -> bool:
    in_numpy = kind.__module__.startswith("numpy.random")
    return in_numpy and kind.__name__ in ("Generator", "RandomState")


def random_source(seed: Seed) -> Random:
    """A generator for a seed. One that is passed in moves on, as if drawn from."""
    if isinstance(seed, Random):
        return seed
    # Asking the seed, and not NumPy, is safe while another thread is importing NumPy.
    if any(_is_numpy_generator(kind) for kind in type(seed).__mro__):
        drawn = cast(_NumPyGenerator, seed).bytes(32)
        return Random(int.from_bytes(drawn, "little"))
    return Random(None if seed is None else natural(seed, "the seed"))
