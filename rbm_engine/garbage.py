"""Keep Python's cycle collector from sweeping the same live objects over and over."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS_PER_SWEEP = 1_000_000


@contextmanager
def rare_collections() -> Iterator[None]:
    """Sweep once, at the end. A layout lives until its PDF is written, and sweeps before that took a fifth of the time.

    The last sweep also removes WeasyPrint's temporary fonts, which a worker that exits would leave on the disk.
    """
    before = gc.get_threshold()
    # Inside another such block, perhaps of another thread, the usual threshold is that block's to put back.
    is_outermost = before[0] != _NEW_OBJECTS_PER_SWEEP
    gc.set_threshold(_NEW_OBJECTS_PER_SWEEP)
    try:
        yield
    finally:
        if is_outermost:
            gc.set_threshold(*before)
        gc.collect(1)


def skip_sweep_at_exit() -> None:
    """For a command: Python would sweep every object of every library before the process ends."""
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)
