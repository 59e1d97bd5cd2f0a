"""Load and work on many specs, on any executor. One spec's faults never stop the rest."""

import os
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Generic, TypeVar

from rbm_engine.errors import InputError, Place, Problem, RbmError, unexpected
from rbm_engine.spec import Spec, SpecFile, find_specs, load_found, repeated_ids
from rbm_engine.spec.discovery import id_key

if TYPE_CHECKING:
    from rbm_engine.result import Result

T = TypeVar("T")
Paths = str | Path | Iterable[str | Path]

# Tasks submitted ahead of the one awaited, for each core. It bounds memory, however large the plant.
_TASKS_AHEAD = 4


@dataclass(frozen=True)
class Outcome(Generic[T]):
    """What became of one file: a `result`, or `problems`. A profile has neither."""

    path: Path
    result: T | None = None
    problems: tuple[Problem, ...] = ()
    equipment_id: str | None = None
    place: Place | None = None


def assess_many(
    paths: Paths,
    *,
    root: str | Path | None = None,
    language: str | None = None,
    executor: Executor | None = None,
) -> Iterator[Outcome["Result"]]:
    """Assess specs and folders of specs, and yield an outcome for each spec, in order of path.

    Without an `executor` the work is done in this thread. The executor is left open.
    """
    from rbm_engine.assessment import assess

    outcomes = run_each(files_in(paths, root), partial(assess, language=language), executor)
    return (outcome for outcome in outcomes if outcome.result is not None or outcome.problems)


def files_in(paths: Paths, root: str | Path | None) -> list[SpecFile]:
    given = [paths] if isinstance(paths, str | Path) else paths
    return find_specs([Path(path) for path in given], None if root is None else Path(root))


def run_each(
    files: Sequence[SpecFile], work: Callable[[Spec], T], executor: Executor | None, *, chunk: int = 1
) -> Iterator[Outcome[T]]:
    """Yield one outcome for each file, in order. A spec that repeats an earlier one's equipment id fails."""
    first: dict[str, tuple[str, Place]] = {}
    for outcome in _in_order(files, work, executor, chunk):
        if outcome.equipment_id is not None and outcome.place is not None:
            own = outcome.equipment_id, outcome.place
            if (earlier := first.setdefault(id_key(own[0]), own)) is not own:
                yield replace(outcome, result=None, problems=(*outcome.problems, *repeated_ids([earlier, own])))
                continue
        yield outcome


def contested(files: Sequence[SpecFile], executor: Executor | None) -> dict[Path, Problem]:
    """Every spec whose equipment id another spec has too. Nothing tells which of them owns the report of that name."""
    claims: dict[str, list[tuple[Path, str, Place]]] = defaultdict(list)
    for outcome in _in_order(files, bool, executor, chunk_size(len(files))):
        if outcome.equipment_id is not None and outcome.place is not None:
            claims[id_key(outcome.equipment_id)].append((outcome.path, outcome.equipment_id, outcome.place))
    return {
        path: repeated_ids([rivals[0 if index else 1][1:], (name, place)])[0]
        for rivals in claims.values()
        if len(rivals) > 1
        for index, (path, name, place) in enumerate(rivals)
    }


def chunk_size(files: int) -> int:
    """Specs for each task, where the work on one is so quick that handing it over would show."""
    return max(1, min(16, files // 32))


def _in_order(
    files: Sequence[SpecFile], work: Callable[[Spec], T], executor: Executor | None, chunk: int
) -> Iterator[Outcome[T]]:
    if executor is None:
        yield from (_attempt(file, work) for file in files)
        return
    ahead = _TASKS_AHEAD * (os.cpu_count() or 1)
    pending: deque[Future[list[Outcome[T]]]] = deque()
    try:
        for start in range(0, len(files), chunk):
            pending.append(executor.submit(_attempt_all, files[start : start + chunk], work))
            if len(pending) > ahead:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def _attempt_all(files: Sequence[SpecFile], work: Callable[[Spec], T]) -> list[Outcome[T]]:
    return [_attempt(file, work) for file in files]


def _attempt(file: SpecFile, work: Callable[[Spec], T]) -> Outcome[T]:
    outcome: Outcome[T] = Outcome(file.path)
    try:
        if (spec := load_found(file)) is None:
            return outcome
        outcome = replace(outcome, equipment_id=spec.equipment.id, place=spec.place)
        return replace(outcome, result=work(spec))
    except InputError as error:
        return replace(outcome, problems=error.problems)
    except Exception as error:
        message = str(error) if isinstance(error, RbmError) else unexpected(error)
        return replace(outcome, problems=(Problem(Place(str(file.path)), message),))
