"""Put a spec's dated rows on the meter again, after its clock or its rows were changed in memory."""

from collections.abc import Iterator, Sequence
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from rbm_engine.spec.building.meter import Meter, Times, meter_for, time_since_first
from rbm_engine.spec.building.series import aligned, restorations, sorted_series
from rbm_engine.spec.building.timeline import calendar_fields
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Job, Maintenance, Parameter, Series

Level = TypeVar("Level", Spec, Node, Parameter)


def meter_of(spec: Spec) -> Meter:
    """The meter that the loader would give this spec."""
    parameters = [parameter for node in spec.nodes for parameter in node.parameters]
    levels: list[Any] = [spec, *spec.nodes, *parameters]
    columns = [_times_of_series(series) for parameter in parameters for series in parameter.phases]
    columns += [_times_of_rows(_as_written(rows)) for level in levels for _, rows in _dated_tables(level)]
    if spec.clock.last_overhaul:
        columns.append(_times_of_rows([spec.clock.last_overhaul]))
    return meter_for(spec.clock, spec.usage_per_year, spec.declared_age, columns)


def spec_on(meter: Meter, spec: Spec) -> Spec:
    """The spec with its age and its own dates taken from the meter. Its nodes are left to `node_on`."""
    overhaul = spec.clock.last_overhaul
    return replace(
        _tables_on(meter, spec),
        **calendar_fields(spec.clock),
        age=meter.age,
        last_overhaul=float(meter.read(_times_of_rows([overhaul]))[0]) if overhaul else None,
    )


def node_on(meter: Meter, node: Node) -> Node:
    parameters = tuple(_parameter_on(meter, parameter, node) for parameter in node.parameters)
    return replace(_tables_on(meter, node), parameters=parameters)


def _parameter_on(meter: Meter, parameter: Parameter, node: Node) -> Parameter:
    jobs = _as_written(node.maintenance if parameter.maintenance is None else parameter.maintenance)
    work = _read(meter, _times_of_rows(jobs)) if jobs else None
    return replace(
        _tables_on(meter, parameter),
        phases=tuple(
            sorted_series(series, aligned(_read(meter, _times_of_series(series)), work)) for series in parameter.phases
        ),
        analogues=tuple(
            sister
            if sister.day is None or np.isnan(sister.day).any()
            else replace(sister, time=time_since_first(sister.day, meter.usage_per_year))
            for sister in parameter.analogues
        ),
    )


def _tables_on(meter: Meter, level: Level) -> Level:
    tables: dict[str, Any] = {}
    for name, rows in _dated_tables(level):
        written = _as_written(rows)
        times = meter.read(_times_of_rows(written)).tolist()
        moved = tuple(replace(row, time=time) for row, time in zip(written, times, strict=True))
        tables[name] = restorations(moved) if isinstance(rows[0], Maintenance) else moved
    return replace(level, **tables)


def _dated_tables(level: Spec | Node | Parameter) -> Iterator[tuple[str, tuple[Any, ...]]]:
    """Maintenance, and any other table whose rows each have one `time` and the `day` that it was written as."""
    for field in fields(level):
        rows = getattr(level, field.name)
        first = rows[0] if isinstance(rows, tuple) and rows else None
        if isinstance(first, Maintenance) or (
            hasattr(first, "day") and isinstance(getattr(first, "time", None), float)
        ):
            yield field.name, rows


def _as_written(rows: Sequence[Any]) -> list[Any]:
    return [job for row in rows for job in (row.jobs if isinstance(row, Maintenance) else [row])]


def _times_of_rows(rows: Sequence[Job]) -> Times:
    dated = np.array([row.day is not None for row in rows])
    written = np.array([row.time if row.day is None else row.day for row in rows])
    return Times(written, dated if dated.any() else None, np.array([row.time for row in rows]))


def _times_of_series(series: Series) -> Times:
    if series.day is None:
        return Times(series.time, None, series.time)
    dated = ~np.isnan(series.day)
    return Times(np.where(dated, series.day, series.time), dated, series.time)


def _read(meter: Meter, column: Times) -> Times:
    return replace(column, time=meter.read(column))
