"""Put each piece of equipment into an outage."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from functools import partial
from pathlib import Path
from typing import get_args

from rbm_engine.assessment import assess
from rbm_engine.plant.batch import Outcome, Paths, chunk_size, files_in, run_each
from rbm_engine.plant.model import Item, Outage, Plan, Status
from rbm_engine.plant.outages import read_outages
from rbm_engine.spec import Spec, SpecFile
from rbm_engine.spec.discovery import no_spec

Progress = Callable[[Iterable[Outcome[Item]], int], Iterator[Outcome[Item]]]


def make_plan(
    paths: Paths,
    *,
    outages: str | Path | None = None,
    as_of: dt.date | None = None,
    root: str | Path | None = None,
    language: str | None = None,
    executor: Executor | None = None,
) -> Plan:
    """Assess specs and folders of specs, and plan them. A spec that fails is an item of the plan, not an exception.

    `as_of` defaults to the latest date among the specs, and `language` to the one that most of them have.
    """
    windows = read_outages(Path(outages)) if outages else []
    return plan_files(files_in(paths, root), windows, as_of, language, executor, lambda outcomes, _: iter(outcomes))


def plan_files(
    files: Sequence[SpecFile],
    outages: list[Outage],
    as_of: dt.date | None,
    language: str | None,
    executor: Executor | None,
    progress: Progress,
) -> Plan:
    def items_of(some: Sequence[SpecFile], language: str | None) -> dict[Path, Item]:
        outcomes = run_each(some, partial(_item, language=language), executor, chunk=chunk_size(len(some)))
        return {each.path: item for each in progress(outcomes, len(some)) if (item := _with_file(each))}

    items = items_of(files, language)
    if not items:
        raise no_spec({file.path.parent for file in files})
    if language is None:
        spoken = Counter(item.language for item in items.values() if item.language)
        language = min(spoken, key=lambda name: (-spoken[name], name), default="en")
        # Findings are worded as a spec is assessed, so those in another language are assessed again.
        others = {path for path, item in items.items() if item.findings and item.language != language}
        items |= items_of([file for file in files if file.path in others], language)
    as_of = as_of or max((item.as_of for item in items.values() if item.as_of), default=None)
    ahead = [outage for outage in outages if as_of is None or (outage.end or outage.start) >= as_of]
    placed = [schedule(item, ahead if outages else None, as_of) if as_of else item for item in items.values()]
    return Plan(as_of=as_of, language=language, outages=ahead, items=sorted(placed, key=_order))


def _item(spec: Spec, language: str | None) -> Item:
    result = assess(spec, language=language)
    return Item(
        status="planned",
        file="",
        id=result.equipment.id,
        name=result.equipment.name,
        language=result.language,
        as_of=result.as_of,
        due_date=result.due_date,
        time_to_maintenance=result.time_to_maintenance,
        time_unit=result.time_unit,
        grade=result.grade,
        wear=result.wear,
        weak_link=result.weak_link,
        weak_link_name=result.node(result.weak_link).name,
        action=result.recommendations[0].action,
        calendar=result.calendar,
        findings=result.findings,
    )


def _with_file(outcome: Outcome[Item]) -> Item | None:
    file = outcome.path.as_posix()
    if outcome.problems:
        return Item(status="failed", file=file, id=outcome.equipment_id, errors=list(map(str, outcome.problems)))
    return outcome.result and outcome.result.model_copy(update={"file": file})


def schedule(item: Item, outages: Sequence[Outage] | None, as_of: dt.date) -> Item:
    """`outages` are sorted by start. With None, there is no schedule, and only what is due already cannot wait."""
    if item.status == "failed":
        return item
    due, time = item.due_date, item.time_to_maintenance
    in_time = [outage.id for outage in outages or () if due is not None and outage.start < due]
    status: Status = "planned"
    if (time is not None and time <= 0) or (
        due is not None and (due <= as_of or (outages is not None and not in_time))
    ):
        status = "cannot_wait"
    elif due is None:
        status = "no_due_date"
    return item.model_copy(
        update={"status": status, "outage": in_time[-1] if in_time and status == "planned" else None}
    )


def _order(item: Item) -> tuple[int, dt.date, str, str]:
    return get_args(Status).index(item.status), item.due_date or dt.date.min, item.id or "", item.file
