"""A parameter, in two steps: read its tables, and build it once the time axis is settled."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rbm_engine.spec.building.idle import ParameterTraits, idle_rows
from rbm_engine.spec.building.kinds import with_kind
from rbm_engine.spec.building.quantities import quantity_of
from rbm_engine.spec.building.series import aligned, analogues_of, maintenance_of, phases_of
from rbm_engine.spec.building.table_reader import TableReader
from rbm_engine.spec.building.timeline import TimedRows, Timeline
from rbm_engine.spec.model.assumptions import Setting
from rbm_engine.spec.model.parameter import CorrectedFor, Limit, Parameter
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.assumptions import AssumptionsForm, settings_of
from rbm_engine.spec.schema.parameter import AlertForm, LimitForm, ParameterForm
from rbm_engine.spec.yaml.tree import Cell
from rbm_engine.tables.series.successive_series import doubt_successive_series
from rbm_engine.tables.terms.value_units import relation
from rbm_engine.text.numbers import quoted


def _check_levels(key: str, levels: LimitForm | AlertForm, problems: Problems) -> None:
    if levels.max is None and levels.min is None:
        problems.add(levels.at.place, f"`{key}` is empty; write {levels.example}")
    elif levels.max is not None and levels.min is not None and levels.min >= levels.max:
        message = f"`{key}` has min {shown(levels.min)}, which is not below max {shown(levels.max)}; mend one"
        problems.add(levels.value_of("min").place, message)


def _check_cell_units(form: ParameterForm, of_readings: Sequence[str], problems: Problems) -> None:
    """With no `unit` to convert both to, a limit in inches would be held against readings in millimetres."""
    levels = [value for levels in (form.limit, form.alert) if levels for value in levels.at.entries.values()]
    for cell in (*levels, form.at.entries.get("initial")):
        if isinstance(cell, Cell) and cell.stated_unit:
            for unit in (unit for unit in of_readings if relation(cell.stated_unit, unit).kind == "converted"):
                message = f"this is in {quoted(cell.stated_unit)} and the readings are in {quoted(unit)}"
                problems.add(cell.place, f"{message}; state the parameter's `unit`, and both are converted to it")


class ParameterDraft:
    def __init__(self, form: ParameterForm, node: str, tables: TableReader, timeline: Timeline) -> None:
        self.form, self._tables = form, tables
        limit = Limit(form.limit.max, form.limit.min) if form.limit else Limit()
        self._expected = ParameterTraits(quantity_of((form.id, form.name), form.unit), limit, form.initial)
        readings = tables.read(form.readings, "readings", node, form, beside=form.corrected_for)
        self.readings = timeline.add(readings) if readings else None
        if form.takes_others and not tables.selectors:
            message = "`others` are the other items of a `for_each`, and there is none here; add one, or name a table"
            tables.problems.add(form.value_of("analogues").place, message)
        analogues = None if form.takes_others else tables.read(form.analogues, "analogues", node, form)
        if analogues:
            analogues = analogues.without(
                idle_rows(analogues, analogues.numbers("time"), np.zeros(0), (), self._expected)
            )
        self.analogues = analogues_of(analogues, timeline, tables.problems) if analogues else ()
        maintenance = tables.read(form.maintenance, "maintenance", node, form)
        self.maintenance = timeline.add(maintenance) if maintenance else None
        for key, levels in (("limit", form.limit), ("alert", form.alert)):
            if levels is not None and not levels.faulty:
                _check_levels(key, levels, tables.problems)
        if readings:
            _check_cell_units(form, readings.log.stated_units, tables.problems)

    def _running(self, readings: TimedRows, maintenance: TimedRows | None) -> TimedRows:
        """The readings without those of a stopped machine."""
        table, restorations = readings.table, np.sort(maintenance.time) if maintenance else np.zeros(0)
        time = aligned(readings, maintenance)
        idle = idle_rows(table, time, restorations, self._tables.timeline.stops, self._expected)
        table = table.without(idle)
        if table.unread and len(table):
            doubt_successive_series(table, time[~idle], restorations, self._expected.badness(table.numbers("value")))
        for column in self.form.corrected_for:
            # To leave the reading out would hide it, and to take it as it stands would mix two scales.
            remedy = "fill it in, if need be with an estimate, or leave the row out with `where`"
            message = f"this reading has no {quoted(column)} to be corrected for; {remedy}"
            self._tables.problems.rows(table, "value", np.isnan(table.beside[column]), message)
        if not idle.any():
            return readings
        return replace(
            readings, table=table, written=table.numbers("time"), dated=table.is_date("time"), time=readings.time[~idle]
        )

    def build(self, node_maintenance: TimedRows | None, outer: Sequence[AssumptionsForm | None]) -> Parameter:
        """`outer` are the assumptions of its node and of the spec."""
        form, own = self.form, self.form.maintenance is not None
        maintenance = self.maintenance if own else node_maintenance
        settings, files = dict(settings_of(form.assumptions, self._tables.files)), self._tables.files
        if kind := form.kind:
            settings["kind"] = Setting(kind.value, files.origin(kind.at), kind.rationale, kind.source)
        parameter = Parameter(
            id=form.id or "",
            limit=self._expected.limit,
            alert=Limit(form.alert.max, form.alert.min) if form.alert else Limit(),
            phases=phases_of(self._running(self.readings, maintenance), maintenance) if self.readings else (),
            name=form.name or None,
            unit=form.unit or None,
            rationale=form.rationale or None,
            initial=form.initial,
            analogues=self.analogues,
            maintenance=(maintenance_of(maintenance) if maintenance else ()) if own else None,
            settings=settings,
            corrected_for=tuple(
                CorrectedFor(column, rule.reference or 0.0, rule.halves_every)
                for column, rule in form.corrected_for.items()
            ),
        )
        logs = self.readings.table.logs if self.readings else ()
        stated = sorted({unit for log in logs for unit in log.stated_units})
        return with_kind(parameter, (form.assumptions, *outer), stated, self._tables.problems)
