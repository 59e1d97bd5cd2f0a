"""The old spec with only some of the changes made, and the times to maintenance that it would have."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.assessment.context import Context
from rbm_engine.assessment.node import assess_node
from rbm_engine.language import Words
from rbm_engine.review.changes import Change
from rbm_engine.spec.building.timeline import YEAR, running_days
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Maintenance, Series
from rbm_engine.text.dates import EPOCH

Made = frozenset[Change]


@dataclass(frozen=True)
class Blender:
    """`always` holds the changes of spelling, which are made in every blend."""

    old: Spec
    always: Sequence[Change]
    order: Sequence[Change]
    _times: dict[tuple[str, Made, float], float | None] = field(default_factory=dict)

    def times(self, made: Made) -> dict[str, float | None]:
        """Each node's time to maintenance. A node is assessed once for each set of changes that touch it."""
        spec, times = self.spec(made), {}
        for node in spec.nodes:
            key = node.id, frozenset(change for change in made if change.where[:1] in ((), (node.id,))), spec.age
            if key not in self._times:
                self._times[key] = _time_of(spec, node)
            times[node.id] = self._times[key]
        return times

    def spec(self, made: Made) -> Spec:
        spec = self.old
        for change in (*self.always, *(change for change in self.order if change in made)):
            spec = _made(spec, change, change.where, ("nodes", "parameters"))
        return _on_one_clock(spec)


def _made(level: Any, change: Change, where: tuple[str, ...], lists: tuple[str, ...]) -> Any:
    if not where:
        return change.applied(level)
    items = {item.id: item for item in getattr(level, lists[0])}
    whole = len(where) == 1 and not change.field
    items[where[0]] = change.value if whole else _made(items[where[0]], change, where[1:], lists[1:])
    return replace(level, **{lists[0]: tuple(item for item in items.values() if item is not None)})


def _time_of(spec: Spec, node: Node) -> float | None:
    """A blend may declare a category before it has the data, or have no data at all. No loaded spec does."""
    readings = any(parameter.phases for parameter in node.parameters)
    has = {"a": node.failures, "b": readings, "c": readings and node.failures, "d": node.experts}
    if not any(has.values()):
        return None
    if node.category and not has[node.category]:
        node = replace(node, category=None)
    return assess_node(Context(spec, Words("en", spec.time_unit), evidence=False), node)[0].time_to_maintenance


def _day(date: dt.date) -> float:
    return float(date.toordinal() - EPOCH)


def _columns(spec: Spec) -> Iterator[tuple[Floats, Floats]]:
    """The times of every reading and maintenance, with their days (NaN where they were written as numbers)."""
    for node in spec.nodes:
        for events in (node.maintenance, *(parameter.maintenance for parameter in node.parameters)):
            if events:
                yield np.array([e.time for e in events]), np.array([_day(e.date) if e.date else np.nan for e in events])
        for parameter in node.parameters:
            yield from ((one.time, np.full(1, np.nan) if one.day is None else one.day) for one in parameter.phases)


def _on_one_clock(spec: Spec) -> Spec:
    """Dated rows come from two versions, each with its own meter. Put them all on the blend's, and derive its age."""
    columns = list(_columns(spec))
    first_day = min((float(np.nanmin(days)) for _, days in columns if not np.isnan(days).all()), default=None)
    zero = _day(spec.in_service) if spec.in_service else first_day
    if zero is None or spec.usage_per_year is None:
        latest = max((float(times.max()) for times, _ in columns), default=0.0)
        return replace(spec, age=latest if spec.declared_age is None else spec.declared_age)
    stops, per_day = [(_day(start), _day(end)) for start, end in spec.downtime], spec.usage_per_year / YEAR
    running_zero, running_now = running_days(stops, np.array([zero, _day(spec.as_of)]))
    age = float((running_now - running_zero) * per_day) if spec.declared_age is None else spec.declared_age

    def meter(days: Floats) -> Floats:
        return np.asarray(np.maximum(age - (running_now - running_days(stops, days)) * per_day, 0.0))

    def events(listed: tuple[Maintenance, ...]) -> tuple[Maintenance, ...]:
        return tuple(replace(e, time=float(meter(np.array([_day(e.date)]))[0])) if e.date else e for e in listed)

    def readings(series: Series, work: tuple[Maintenance, ...]) -> Series:
        if series.day is None:
            return series
        on_work_day = np.isin(np.floor(series.day), [_day(event.date) for event in work if event.date])
        days = np.where(on_work_day, np.floor(series.day), series.day)
        time = np.where(np.isnan(days), series.time, meter(np.nan_to_num(days)))
        order = np.lexsort((series.value, time))
        return Series(series.name, time[order], series.value[order], series.day[order])

    def retimed(node: Node) -> Node:
        parameters = tuple(
            replace(
                item,
                maintenance=item.maintenance and events(item.maintenance),
                phases=tuple(readings(one, item.maintenance or node.maintenance) for one in item.phases),
            )
            for item in node.parameters
        )
        return replace(node, maintenance=events(node.maintenance), parameters=parameters)

    return replace(spec, age=age, nodes=tuple(map(retimed, spec.nodes)))
