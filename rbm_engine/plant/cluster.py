"""Work on a Dask cluster. Specs are loaded here and sent whole, so the workers need no access to this disk."""

import asyncio
import io
import pickle
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from importlib import import_module
from pathlib import Path, PurePath
from typing import Any, TypeVar

from rbm_engine.errors import Place, Problem, RbmError
from rbm_engine.logs import silenced
from rbm_engine.plant.batch import Outcome, RemoteExecutor, run_loaded, started_ahead
from rbm_engine.spec import Spec
from rbm_engine.version import __version__

T = TypeVar("T")

# Seconds: for the scheduler to answer, for a cluster with no worker to get one, and between looks at the workers.
CONNECT_SECONDS, NO_WORKER_SECONDS, POLL_SECONDS = 10.0, 60.0, 2.0
_LEAST_CORES = 16


@contextmanager
def connect(address: str) -> Iterator["Cluster"]:
    """Join the scheduler at `address`, and leave its cluster running afterwards."""
    try:
        dask: Any = import_module("distributed")
    except ImportError:
        raise RbmError('--scheduler needs Dask; in the folder of rbm, run: pip install ".[dask]"') from None
    if not address.strip():
        # Dask would start a cluster of its own, or take an address from its settings.
        raise RbmError("--scheduler is empty; give the scheduler's address, such as tcp://HOST:8786")
    # Dask logs a traceback for each fault that it also raises.
    with silenced("distributed"):
        try:
            asyncio.run(asyncio.wait_for(_greet(dask, address), CONNECT_SECONDS))
            client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False, direct_to_workers=False)
        except Exception as error:
            remedy = "check the address, such as tcp://HOST:8786, and that `dask scheduler` runs there"
            raise RbmError(f"no Dask scheduler answers at {address} ({_first_line(error)}); {remedy}") from None
        try:
            yield Cluster(client, address)
        finally:
            with suppress(TimeoutError):
                client.close(timeout=CONNECT_SECONDS)


async def _greet(dask: Any, address: str) -> None:
    """Dask's client waits for ever on a port that accepts the connection and then says nothing."""
    async with dask.rpc(address, connection_args=dask.Security().get_connection_args("client")) as scheduler:
        await scheduler.identity()


class Cluster(RemoteExecutor):
    """The work of a worker that dies is given to another by Dask itself."""

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address

    def run_all(self, loaded: Iterable[Outcome[Spec]], work: Callable[[Spec], T]) -> Iterator[Outcome[T]]:
        # A cluster may grow once it has work, so it is given more than its present workers can take.
        cores = max(_LEAST_CORES, self._threads())
        started = ((replace(one, result=None), self._start(one, work)) for one in loaded)
        for empty, future in started_ahead(started, cores, cancel=lambda task: task[1] and task[1].release()):
            yield self._outcome(empty, future)

    def _start(self, loaded: Outcome[Spec], work: Callable[[Spec], T]) -> Any:
        if loaded.result is None:
            return None
        portable = getattr(work, "portable", None)
        # As bytes, so that the scheduler does not unpack a spec, and a worker checks its version before it does.
        task = packed((loaded, portable(loaded.result) if portable else work))
        with self._faults_explained(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            return self._client.submit(_run_on_worker, __version__, task, pure=False)

    def _outcome(self, empty: Outcome[Any], future: Any) -> Outcome[Any]:
        if future is None:
            return empty
        with self._faults_explained():
            try:
                outcome: Outcome[Any] = pickle.loads(self._result(future))
            except import_module("distributed").KilledWorker:
                message = "each worker that took this spec died, perhaps for want of memory; give the workers more"
                return replace(empty, problems=(Problem(Place(str(empty.path)), message),))
        return replace(outcome, path=empty.path)

    def _result(self, future: Any) -> Any:
        """Dask would wait for ever on a cluster that has no worker."""
        worker_seen = time.monotonic()
        while True:
            try:
                return future.result(POLL_SECONDS)
            except TimeoutError:
                if future.done() and future.status == "error":
                    raise
            if self._threads():
                worker_seen = time.monotonic()
            elif time.monotonic() - worker_seen > NO_WORKER_SECONDS:
                raise RbmError(f"the scheduler at {self._address} has no worker; start one with `dask worker`")

    def _threads(self) -> int:
        with self._faults_explained():
            return sum(self._client.nthreads(callback_timeout=NO_WORKER_SECONDS + CONNECT_SECONDS).values())

    @contextmanager
    def _faults_explained(self) -> Iterator[None]:
        """A spec's own faults come back as its outcome, so what is raised here is the cluster's."""
        try:
            yield
        except RbmError:
            raise
        except Exception as error:
            remedy = f"check that it still runs, and that its scheduler and workers have rbm {__version__}"
            raise RbmError(f"the cluster at {self._address} failed ({_first_line(error)}); {remedy}") from None


class _PathsAsText(pickle.Pickler):
    """A pickled path names its class, which Linux lacks if it is Windows', and Python 3.11 if it is 3.13's."""

    def reducer_override(self, value: Any) -> Any:
        return (_path, (str(value),)) if isinstance(value, PurePath) else NotImplemented


def _path(text: str) -> Path:
    return Path(text)


def packed(value: object) -> bytes:
    """Bytes that `pickle.loads` reads on any system and Python that rbm runs on."""
    _PathsAsText(buffer := io.BytesIO(), protocol=5).dump(value)
    return buffer.getvalue()


def _run_on_worker(client_version: str, task: bytes) -> bytes:
    if client_version != __version__:
        raise RbmError(f"a worker has rbm {__version__} and this machine {client_version}; install the same on all")
    return packed(run_loaded(*pickle.loads(task)))


def _first_line(error: Exception) -> str:
    return str(error).partition("\n")[0][:200] or type(error).__name__
