"""The process pool and the progress bar of a run over many specs."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

import click

from rbm_engine.errors import RbmError

T = TypeVar("T")


@contextmanager
def pool(jobs: int | None, tasks: int) -> Iterator[Executor | None]:
    """None where one process is enough."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    size = min(jobs or cores, tasks, 61 if sys.platform == "win32" else tasks)
    if size <= 1:
        yield None
        return
    executor = ProcessPoolExecutor(size, initializer=_start_worker)
    try:
        yield executor
    except BaseException as error:
        # Workers write no files, so they can be stopped anywhere.
        for child in multiprocessing.active_children():
            child.terminate()
        if isinstance(error, BrokenExecutor):
            raise RbmError("a worker process was killed, perhaps for want of memory; run with fewer --jobs") from None
        raise
    finally:
        executor.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # A spec is thousands of short-lived objects, and the default threshold would sweep them many times over.
    gc.freeze()
    gc.set_threshold(50_000)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    """A parent that is killed outright cannot stop its workers, and they would wait for work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def with_progress(items: Iterable[T], length: int, *, prints: bool = False) -> Iterator[T]:
    """Show a bar on a terminal, unless the run `prints` its results to that same terminal."""
    hidden = length < 2 or not sys.stderr.isatty() or (prints and sys.stdout.isatty())
    with click.progressbar(items, length, "Assessing", hidden=hidden, show_pos=True, file=sys.stderr) as bar:
        yield from bar
