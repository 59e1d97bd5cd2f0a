"""Keep Python's cycle collector from sweeping the same live objects over and over."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS_PER_SWEEP = 400_000


@contextmanager
def rare_collections() -> Iterator[None]:
    """A layout keeps its objects until the PDF is written. By default, sweeping them takes a fifth of its time."""
    before = gc.get_threshold()
    if not 0 < before[0] < _NEW_OBJECTS_PER_SWEEP:
        yield
        return
    gc.set_threshold(_NEW_OBJECTS_PER_SWEEP)
    try:
        yield
    finally:
        gc.set_threshold(*before)
