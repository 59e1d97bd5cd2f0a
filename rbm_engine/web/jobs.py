"""Long work runs in threads of its own, so that a page can show its progress and the other pages go on."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, Generic, TypeVar

from rbm_engine.errors import RbmError, unexpected

T = TypeVar("T")
Step = TypeVar("Step")

# Finished jobs are the page's cache. This many are kept, and those asked for least lately go first.
_KEPT = 24


class Job(Generic[T]):
    def __init__(self, work: Callable[["Job[T]"], T]) -> None:
        self.id, self.done, self.total = secrets.token_hex(8), 0, 0
        self.finished = threading.Event()
        self.error: Exception | None = None
        self._value: T
        # Jobs write no files, so Ctrl-C need not wait for them.
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def _run(self, work: Callable[["Job[T]"], T]) -> None:
        try:
            self._value = work(self)
        except Exception as error:
            self.error = error
        finally:
            self.finished.set()

    def counting(self, steps: Iterable[Step], total: int) -> Iterator[Step]:
        self.done, self.total = 0, total
        for step in steps:
            yield step
            self.done = min(self.done + 1, total)

    def result(self) -> T:
        self.finished.wait()
        if self.error:
            raise self.error if isinstance(self.error, RbmError) else RbmError(unexpected(self.error))
        return self._value


class Jobs:
    def __init__(self) -> None:
        self._jobs: OrderedDict[Hashable, Job[Any]] = OrderedDict()
        self._lock = threading.Lock()

    def start(self, key: Hashable, work: Callable[[Job[T]], T]) -> Job[T]:
        """The job for `key`, started if there is none. The key must hold all that the work depends on."""
        with self._lock:
            if key not in self._jobs:
                self._jobs[key] = Job(work)
            self._jobs.move_to_end(key)
            for old in [old for old, job in self._jobs.items() if job.finished.is_set()][:-_KEPT]:
                del self._jobs[old]
            return self._jobs[key]

    def forget(self, key: Hashable) -> None:
        with self._lock:
            self._jobs.pop(key, None)

    def find(self, id: str) -> Job[Any] | None:
        with self._lock:
            return next((job for job in self._jobs.values() if job.id == id), None)
