"""Load and work on many specs, on any executor. One spec's faults never stop the rest."""

import os
from abc import ABC, abstractmethod
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from rbm_engine.errors import InputError, Place, Problem, RbmError, unexpected
from rbm_engine.spec import Spec, SpecFile, find_specs, load_found_items, repeated_ids
from rbm_engine.spec.discovery import id_key, may_have_items
from rbm_engine.text.numbers import quoted

if TYPE_CHECKING:
    from rbm_engine.result import Result

T = TypeVar("T")
Paths = str | Path | Iterable[str | Path]

# Tasks submitted ahead of the one awaited, for each core. It bounds memory, however large the plant.
_TASKS_AHEAD = 4


@dataclass(frozen=True)
class Outcome(Generic[T]):
    """What became of one spec, or of one item of its `for_each`: a `result`, or `problems`. A profile has neither.

    `item` is the key of an item that is a piece of equipment. A node that failed has an outcome of its own.
    """

    path: Path
    result: T | None = None
    problems: tuple[Problem, ...] = ()
    equipment_id: str | None = None
    place: Place | None = None
    item: str | None = None


# What a worker is given: a file to load, or a piece of equipment that is loaded already.
Task = SpecFile | Outcome[Spec]


class RemoteExecutor(Executor, ABC):
    """Workers that may not see this machine's files. They are given specs that were loaded here."""

    @abstractmethod
    def run_all(self, loaded: Iterable[Outcome[Spec]], work: Callable[[Spec], T]) -> Iterator[Outcome[T]]:
        """`run_loaded` on each, in order. Work that reads more than its spec has `portable(spec)`, a copy to send."""


def assess_many(
    paths: Paths,
    *,
    root: str | Path | None = None,
    language: str | None = None,
    executor: Executor | None = None,
) -> Iterator[Outcome["Result"]]:
    """Assess many specs, and yield an outcome for each spec or item, in order of path.

    An outcome has a `path`, and a `result` or `problems`. A bad spec raises nothing.

    Args:
        paths: A spec or a folder of specs, or a list of them.
        root: The folder that no path may leave. By default: the git work tree, else the folder given, else the spec's.
        language: en, ru or uk. By default it is each spec's own.
        executor: Does the work, and is left open. Without one, the work is done in this thread.

    Example:
        >>> import rbm_engine as rbm
        >>> from concurrent.futures import ThreadPoolExecutor
        >>> with ThreadPoolExecutor() as executor:
        ...     for outcome in rbm.assess_many(["specs/pump.yaml"], executor=executor):
        ...         print(outcome.path.name, outcome.problems or outcome.result.equipment.name)
        pump.yaml Make-up pump
    """
    from rbm_engine.assessment import assess

    outcomes = run_each(tasks_of(files_in(paths, root)), partial(assess, language=language), executor)
    return (outcome for outcome in outcomes if outcome.result is not None or outcome.problems)


def files_in(paths: Paths, root: str | Path | None) -> list[SpecFile]:
    given = [paths] if isinstance(paths, str | Path) else paths
    return find_specs([Path(path) for path in given], None if root is None else Path(root))


def tasks_of(files: Iterable[SpecFile]) -> list[Task]:
    """A spec of many items is loaded here, once, so that its items can be counted and shared among the workers."""
    tasks: list[Task] = []
    for file in files:
        tasks += _load_each([file]) if may_have_items(file) else [file]
    return tasks


def run_each(
    tasks: Sequence[Task], work: Callable[[Spec], T], executor: Executor | None, *, chunk: int = 1
) -> Iterator[Outcome[T]]:
    """Yield one outcome for each spec or item, in order. A spec that repeats an earlier one's equipment id fails."""
    first: dict[str, tuple[str, Place]] = {}
    for outcome in _in_order(tasks, work, executor, chunk):
        if outcome.equipment_id is not None and outcome.place is not None:
            own = outcome.equipment_id, outcome.place
            if (earlier := first.setdefault(id_key(own[0]), own)) is not own:
                yield replace(outcome, result=None, problems=(*outcome.problems, *repeated_ids([earlier, own])))
                continue
        yield outcome


def with_shared_ids(tasks: Sequence[Task], executor: Executor | None) -> dict[tuple[Path, str | None], Problem]:
    """Every spec or item whose equipment id another has too. Nothing tells which owns the report of that name."""
    claims: dict[str, list[tuple[tuple[Path, str | None], str, Place]]] = defaultdict(list)
    here = None if isinstance(executor, RemoteExecutor) else executor
    files = [task for task in tasks if isinstance(task, SpecFile)]
    loaded = (task for task in tasks if not isinstance(task, SpecFile))
    outcomes: Iterable[Outcome[Any]] = chain(_in_order(files, bool, here, chunk_size(len(files))), loaded)
    for outcome in outcomes:
        if outcome.equipment_id is not None and outcome.place is not None:
            owner = outcome.path, outcome.item
            claims[id_key(outcome.equipment_id)].append((owner, outcome.equipment_id, outcome.place))
    return {
        owner: repeated_ids([rivals[0 if index else 1][1:], (name, place)])[0]
        for rivals in claims.values()
        if len(rivals) > 1
        for index, (owner, name, place) in enumerate(rivals)
    }


def chunk_size(files: int) -> int:
    """Specs for each task, where the work on one is so quick that handing it over would show."""
    return max(1, min(16, files // 32))


def _in_order(
    tasks: Sequence[Task], work: Callable[[Spec], T], executor: Executor | None, chunk: int
) -> Iterator[Outcome[T]]:
    if executor is None:
        yield from (run_loaded(loaded, work) for loaded in _load_each(tasks))
    elif isinstance(executor, RemoteExecutor):
        yield from executor.run_all(_load_each(tasks), work)
    else:
        chunks = (tasks[start : start + chunk] for start in range(0, len(tasks), chunk))
        futures = (executor.submit(_load_and_run, some, work) for some in chunks)
        for future in started_ahead(futures, os.cpu_count() or 1, cancel=lambda future: future.cancel()):
            yield from future.result()


def started_ahead(tasks: Iterable[T], cores: int, cancel: Callable[[T], object]) -> Iterator[T]:
    """Yield the tasks in order. Taking one from `tasks` starts it, and a few for each core are kept started."""
    started: deque[T] = deque()
    try:
        for task in tasks:
            started.append(task)
            if len(started) > _TASKS_AHEAD * cores:
                yield started.popleft()
        while started:
            yield started.popleft()
    finally:
        for task in started:
            cancel(task)


def _load_and_run(tasks: Sequence[Task], work: Callable[[Spec], T]) -> list[Outcome[T]]:
    return [run_loaded(loaded, work) for loaded in _load_each(tasks)]


def _load_each(tasks: Sequence[Task]) -> Iterator[Outcome[Spec]]:
    for task in tasks:
        if not isinstance(task, SpecFile):
            yield task
            continue
        try:
            items = load_found_items(task)
        except Exception as error:
            yield Outcome(task.path, problems=_problems(error, task.path))
            continue
        if not items:
            yield Outcome(task.path)
        for item in items:
            yield Outcome(
                task.path, item.spec, item.problems, item.id, item.spec.place if item.spec else None, item.key
            )


def run_loaded(loaded: Outcome[Spec], work: Callable[[Spec], T]) -> Outcome[T]:
    """The same outcome with the result of the work, or with its faults, in place of the spec."""
    outcome: Outcome[T] = Outcome(loaded.path, None, loaded.problems, loaded.equipment_id, loaded.place, loaded.item)
    try:
        return replace(outcome, result=work(loaded.result)) if loaded.result else outcome
    except Exception as error:
        problems = _problems(error, loaded.path)
        if loaded.item is not None:
            problems = tuple(replace(one, message=f"{quoted(loaded.item)}: {one.message}") for one in problems)
        return replace(outcome, problems=problems)


def _problems(error: Exception, path: Path) -> tuple[Problem, ...]:
    if isinstance(error, InputError):
        return error.problems
    return (Problem(Place(str(path)), str(error) if isinstance(error, RbmError) else unexpected(error)),)
