"""Keep a library's log quiet, where rbm reports the same faults in its own words."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def silenced(*names: str) -> Iterator[None]:
    """The logs of these names, and those beneath them, which may have levels of their own."""
    beneath = [one for one in list(logging.root.manager.loggerDict) if one.startswith(tuple(f"{n}." for n in names))]
    levels = {log: log.level for log in map(logging.getLogger, [*names, *beneath])}
    for log in levels:
        log.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        for log, level in levels.items():
            log.setLevel(level)
