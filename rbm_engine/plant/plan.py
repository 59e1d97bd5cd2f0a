"""Assess a plant's specs, and gather their work into one plan."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from rbm_engine.assessment import assess
from rbm_engine.plant.batch import Outcome, Paths, Task, chunk_size, files_in, run_each, tasks_of
from rbm_engine.plant.building import build_plan
from rbm_engine.plant.changes import read_plan
from rbm_engine.plant.entries import Entry, entry_of, failed_entry
from rbm_engine.plant.model import Outage, Plan
from rbm_engine.plant.outages import read_outages
from rbm_engine.plant.reports import Reports
from rbm_engine.plant.site import SitePage, SiteRows, site_page
from rbm_engine.spec import Spec
from rbm_engine.spec.discovery import no_spec

__all__ = ["Progress", "build_plan", "make_plan", "plan_files"]

Assessed = tuple[Entry, SitePage | None]
Progress = Callable[[Iterable[Outcome[Assessed]], int], Iterator[Outcome[Assessed]]]


@dataclass(frozen=True)
class _Assess:
    """The task for each spec. With `page`, it also makes the equipment's part of the site."""

    language: str | None
    page: bool = False
    reports: Reports | None = None

    def __call__(self, spec: Spec) -> Assessed:
        result = assess(spec, language=self.language)
        return entry_of(result), site_page(result, self.reports) if self.page else None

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
    since: Plan | str | Path | None = None,
) -> Plan:
    """Assess many specs, and plan their work. A spec that fails is an item of the plan, not an exception.

    Args:
        paths: A spec or a folder of specs, or a list of them.
        outages: A table or a YAML list of the outages that repairs go into.
        as_of: The plan's date. By default it is the latest among the specs.
        root: The folder that no path may leave. By default: the git work tree, else the folder given, else the spec's.
        language: en, ru or uk. By default it is the one that most of the specs have.
        executor: Does the work, and is left open. Without one, the work is done in this thread.
        since: An earlier plan, or its JSON file. `changes` then lists the work that is new, has moved or is gone.

    Example:
        >>> import rbm_engine as rbm
        >>> plan = rbm.make_plan("specs/pump.yaml", outages="specs/data/outages.csv")
        >>> sorted(work.node for work in plan.work if work.kind == "repair")
        ['bearing', 'coupling', 'seal']
    """
    windows = read_outages(Path(outages)) if outages else []
    earlier = read_plan(since) if isinstance(since, str | Path) else since
    tasks = tasks_of(files_in(paths, root))
    return plan_files(tasks, windows, as_of, language, executor, lambda outcomes, _: iter(outcomes), since=earlier)


def plan_files(
    tasks: Sequence[Task],
    outages: list[Outage],
    as_of: dt.date | None,
    language: str | None,
    executor: Executor | None,
    progress: Progress,
    site: SiteRows | None = None,
    since: Plan | None = None,
) -> Plan:
    """A `site` is given each piece of equipment's page as it arrives."""

    def assess_all(some: Sequence[Task], task: _Assess) -> Iterator[Entry]:
        outcomes = run_each(some, task, executor, chunk=1 if task.reports else chunk_size(len(some)))
        for outcome in progress(outcomes, len(some)):
            file = outcome.path.as_posix()
            if outcome.problems:
                yield failed_entry(file, outcome.equipment_id, list(map(str, outcome.problems)))
            elif outcome.result:
                entry, page = outcome.result
                if site and page:
                    site.add(page)
                yield replace(entry, item=entry.item.model_copy(update={"file": file}))

    found = list(assess_all(tasks, _Assess(language, site is not None, site.reports if site else None)))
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
    return build_plan(found, outages, as_of=as_of, language=language, since=since)
