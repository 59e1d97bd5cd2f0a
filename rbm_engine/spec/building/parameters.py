"""A parameter, in two steps: read its tables, and build it once the time axis is settled."""

from rbm_engine.spec.building.series import analogues_of, maintenance_of, phases_of
from rbm_engine.spec.building.timeline import Moments, Timeline
from rbm_engine.spec.model.parameter import Limit, Parameter
from rbm_engine.spec.problems import shown
from rbm_engine.spec.schema.assumptions import settings_of
from rbm_engine.spec.schema.parameter import ParameterForm
from rbm_engine.spec.sources.table_reader import TableReader


class ParameterDraft:
    def __init__(self, form: ParameterForm, node: str, tables: TableReader, timeline: Timeline) -> None:
        self.form, self._tables = form, tables
        readings = tables.read(form.readings, "readings", node, form)
        self.readings = timeline.add(readings) if readings else None
        analogues = tables.read(form.analogues, "analogues", node, form)
        self.analogues = analogues_of(analogues, timeline, tables.problems) if analogues else ()
        maintenance = tables.read(form.maintenance, "maintenance", node, form)
        self.maintenance = timeline.add(maintenance) if maintenance else None
        if (limit := form.limit) is None or limit.faulty:
            return
        if limit.max is None and limit.min is None:
            tables.problems.add(limit.at.place, f"`limit` is empty; write {limit.example}")
        elif limit.max is not None and limit.min is not None and limit.min >= limit.max:
            message = f"`limit` has min {shown(limit.min)}, which is not below max {shown(limit.max)}; mend one"
            tables.problems.add(limit.value_of("min").place, message)

    def build(self, node_maintenance: Moments | None) -> Parameter:
        form, own = self.form, self.form.maintenance is not None
        maintenance = self.maintenance if own else node_maintenance
        return Parameter(
            id=form.id or "",
            limit=Limit(form.limit.max, form.limit.min) if form.limit else Limit(),
            phases=phases_of(self.readings, maintenance) if self.readings else (),
            name=form.name or None,
            unit=form.unit or None,
            rationale=form.rationale or None,
            initial=form.initial,
            analogues=self.analogues,
            maintenance=(maintenance_of(maintenance) if maintenance else ()) if own else None,
            settings=settings_of(form.assumptions, self._tables.files),
        )
