"""Assess a plant's specs, and gather their work into one plan."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self, get_args

from rbm_engine.assessment import assess
from rbm_engine.plant.batch import Outcome, Paths, Task, chunk_size, files_in, run_each, tasks_of
from rbm_engine.plant.entries import item_of, work_of
from rbm_engine.plant.model import Item, Outage, Plan, Status, Work
from rbm_engine.plant.outages import read_outages
from rbm_engine.plant.placing import OutageSchedule
from rbm_engine.plant.reports import Reports
from rbm_engine.plant.site import Site, SitePage, site_page
from rbm_engine.spec import Spec
from rbm_engine.spec.discovery import no_spec


@dataclass(frozen=True)
class Assessed:
    """One piece of equipment, as a worker hands it back."""

    item: Item
    work: list[Work] = field(default_factory=list)
    page: SitePage | None = None


Progress = Callable[[Iterable[Outcome[Assessed]], int], Iterator[Outcome[Assessed]]]


@dataclass(frozen=True)
class _Assess:
    """The task for each spec. With `reports`, it also makes the equipment's page of the site."""

    language: str | None
    reports: Reports | None = None

    def __call__(self, spec: Spec) -> Assessed:
        result = assess(spec, language=self.language)
        page = site_page(result, self.reports) if self.reports else None
        return Assessed(item_of(result), work_of(result), page)

    def portable(self, spec: Spec) -> Self:
        return replace(self, reports=self.reports and self.reports.portable(spec))


def make_plan(
    paths: Paths,
    *,
    outages: str | Path | None = None,
    as_of: dt.date | None = None,
    root: str | Path | None = None,
    language: str | None = None,
    executor: Executor | None = None,
) -> Plan:
    """Assess many specs, and plan their work. A spec that fails is an item of the plan, not an exception.

    Args:
        paths: A spec or a folder of specs, or a list of them.
        outages: A table or a YAML list of the outages that repairs go into.
        as_of: The plan's date. By default it is the latest among the specs.
        root: The folder that no path may leave. By default: the git work tree, else the folder given, else the spec's.
        language: en, ru or uk. By default it is the one that most of the specs have.
        executor: Does the work, and is left open. Without one, the work is done in this thread.

    Example:
        >>> import rbm_engine as rbm
        >>> plan = rbm.make_plan("specs/pump.yaml", outages="specs/data/outages.csv")
        >>> sorted(work.node for work in plan.work if work.kind == "repair")
        ['bearing', 'coupling', 'seal']
    """
    windows = read_outages(Path(outages)) if outages else []
    tasks = tasks_of(files_in(paths, root))
    return plan_files(tasks, windows, as_of, language, executor, lambda outcomes, _: iter(outcomes))


def plan_files(
    tasks: Sequence[Task],
    outages: list[Outage],
    as_of: dt.date | None,
    language: str | None,
    executor: Executor | None,
    progress: Progress,
    site: Site | None = None,
) -> Plan:
    """A `site` is given each piece of equipment's page as it arrives."""

    def assess_all(some: Sequence[Task], task: _Assess) -> Iterator[Assessed]:
        outcomes = run_each(some, task, executor, chunk=1 if task.reports else chunk_size(len(some)))
        for assessed in filter(None, map(_with_file, progress(outcomes, len(some)))):
            if site and assessed.page:
                site.add(assessed.page)
            yield replace(assessed, page=None)

    found = list(assess_all(tasks, _Assess(language, site.reports if site else None)))
    if not found:
        raise no_spec({task.path.parent for task in tasks})
    if language is None:
        spoken = Counter(each.item.language for each in found if each.item.language)
        language = min(spoken, key=lambda name: (-spoken[name], name), default="en")
        # Findings are worded as a spec is assessed, so those in another language are assessed again.
        foreign = {each.item.file for each in found if each.item.findings and each.item.language != language}
        again = assess_all([task for task in tasks if task.path.as_posix() in foreign], _Assess(language))
        reworded = {(each.item.file, each.item.id): each for each in again}
        found = [each if each.item.errors else reworded.get((each.item.file, each.item.id), each) for each in found]
    as_of = as_of or max((each.item.as_of for each in found if each.item.as_of), default=None)
    if as_of is None:
        return Plan(as_of=None, language=language, outages=outages, items=[each.item for each in found])
    return _placed(found, OutageSchedule(outages, as_of), language)


def _with_file(outcome: Outcome[Assessed]) -> Assessed | None:
    file = outcome.path.as_posix()
    if outcome.problems:
        errors = list(map(str, outcome.problems))
        return Assessed(Item(status="failed", file=file, id=outcome.equipment_id, errors=errors))
    return outcome.result and replace(outcome.result, item=outcome.result.item.model_copy(update={"file": file}))


def _placed(found: Sequence[Assessed], schedule: OutageSchedule, language: str) -> Plan:
    items, work = [], list[Work]()
    for each in found:
        placed = [schedule.place(one) for one in each.work]
        items.append(each.item if each.item.errors else schedule.roll_up(each.item, placed))
        work += placed
    return Plan(
        as_of=schedule.as_of,
        language=language,
        outages=schedule.ahead,
        later_after=schedule.reach if schedule.ahead else None,
        items=sorted(items, key=lambda item: (*_order(item.status, item.due_date), item.id or "", item.file)),
        work=sorted(work, key=lambda one: (*_order(one.status, one.date), one.id, one.node, one.kind)),
    )


def _order(status: Status, date: dt.date | None) -> tuple[int, dt.date]:
    return get_args(Status).index(status), date or dt.date.min
