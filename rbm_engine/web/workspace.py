"""What all the pages share: the folder, its loaded specs, the unsaved changes and the work in progress."""

from collections.abc import Callable, Hashable
from concurrent.futures import BrokenExecutor, Executor
from pathlib import Path
from typing import TypeVar

from rbm_engine.web.folder import Folder, stamp
from rbm_engine.web.jobs import Jobs
from rbm_engine.web.loading import SavedSpecs
from rbm_engine.web.proposal import Proposals

T = TypeVar("T")


class Workspace:
    def __init__(self, root: Path, executor: Executor | None = None) -> None:
        self.folder = Folder(root)
        self.specs, self.proposals, self.jobs = SavedSpecs(self.folder), Proposals(), Jobs()
        self._executor = executor

    def state(self) -> Hashable:
        """It differs whenever a spec or anything that one reads has changed, so no page shows a stale date."""
        stamps = self.folder.stamps()
        stamps |= {name: stamp(self.folder.root / name) for name in self.specs.files_read() - stamps.keys()}
        return frozenset(stamps.items())

    def with_workers(self, work: Callable[[Executor | None], T]) -> T:
        """Once a worker has been killed, the work goes on in this process: a server's threads make forking unsafe."""
        try:
            return work(self._executor)
        except BrokenExecutor:
            self._executor = None
            return work(None)

    def in_worker(self, function: Callable[..., T], *arguments: object) -> T:
        return self.with_workers(
            lambda pool: pool.submit(function, *arguments).result() if pool else function(*arguments)
        )
