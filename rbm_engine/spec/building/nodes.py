"""A node, in two steps: read its tables, and build it once the time axis is settled."""

import math
from collections.abc import Sequence

from rbm_engine.spec.building.duty import conditions_of, costs_of, standby_of
from rbm_engine.spec.building.experts import experts_of
from rbm_engine.spec.building.failures import read_failures, records_of
from rbm_engine.spec.building.parameters import ParameterDraft
from rbm_engine.spec.building.series import maintenance_of
from rbm_engine.spec.building.table_reader import TableReader
from rbm_engine.spec.building.timeline import Timeline
from rbm_engine.spec.model.failures import Records
from rbm_engine.spec.model.node import Availability, Check, Density, Node, Spares
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.assumptions import Declared, nearest_declared, settings_of
from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.spec.schema.node import CATEGORY_LETTERS, NodeForm
from rbm_engine.spec.schema.parameter import ParameterForm
from rbm_engine.spec.schema.scalars import text
from rbm_engine.text.numbers import quoted

_NEEDS = {"a": ("failures",), "b": ("readings",), "c": ("readings", "failures"), "d": ("experts",)}
# The last four are those that a slip of indentation puts on the node itself.
_EVIDENCE_KEYS = {"parameters", "failures", "experts", "checks", "readings", "records", "groups", "events"}


def refuse_repeated(forms: Sequence[NodeForm | ParameterForm], what: str, problems: Problems) -> None:
    first: dict[str, NodeForm | ParameterForm] = {}
    for form in forms:
        if form.id is not None and (earlier := first.setdefault(form.id, form)) is not form:
            problems.add(
                form.value_of("id").place,
                f"the {what} id {quoted(form.id)} is repeated from {earlier.value_of('id').place}; give each its own",
            )


class NodeDraft:
    def __init__(self, form: NodeForm, top: SpecForm, tables: TableReader, timeline: Timeline) -> None:
        self.form, self.id = form, form.id or ""
        self._tables, self._problems = tables, tables.problems
        before, self._levels = self._problems.count, (form.assumptions, top.assumptions)
        maintenance = tables.read(form.maintenance, "maintenance", self.id)
        self.maintenance = timeline.add(maintenance) if maintenance else None
        checks = tables.read(form.checks, "checks", self.id)
        self.checks = timeline.add(checks) if checks else None
        self.parameters = [ParameterDraft(parameter, self.id, tables, timeline) for parameter in form.parameters]
        stress_model = form.conditions.model if form.conditions else None
        self.failures = read_failures(form.failures, self.id, tables, stress_model) if form.failures else None
        experts = tables.read(form.experts, "experts", self.id)
        self.experts = experts_of(experts, self._problems) if experts else ()
        prior = tables.read(form.density.prior, "records", self.id, name="prior") if form.density else None
        self.prior = records_of(prior, self._problems) if prior else None
        # Data that could not be read are not reported as missing too.
        if self._problems.count == before and not self._evidence_faulty():
            self._check_evidence()
        refuse_repeated(form.parameters, "parameter", self._problems)
        self.standby = standby_of(form, self.failures, self._problems)
        self.conditions = conditions_of(form, self.failures, self._problems)
        self.costs = costs_of(form, top.costs, timeline, self._problems)
        self._check_gamma_for()
        self._check_ages()
        self._check_delta(nearest_declared(self._levels, "delta"))

    def _evidence_faulty(self) -> bool:
        form = self.form
        return bool(
            _EVIDENCE_KEYS & form.faulty
            or (form.failures and form.failures.faulty)
            or any("readings" in parameter.faulty for parameter in form.parameters)
        )

    def _check_evidence(self) -> None:
        form, failures, node = self.form, self.failures, f"the node {quoted(self.id)}"
        records = isinstance(failures, Records) and len(failures.count) > 0
        all_excluded = isinstance(failures, Records) and not records
        has = {
            "readings": any(parameter.readings for parameter in self.parameters),
            "failures": failures is not None and not all_excluded,
            "experts": bool(self.experts),
            "checks": self.checks is not None,
        }
        note = " (every record is excluded)" if all_excluded else ""
        if lacking := [f"`{key}`" for key in _NEEDS.get(form.category, ()) if not has[key]]:
            written = text(form.value_of("category"))
            letter = f" (the Cyrillic {quoted(written)})" if written.casefold() in CATEGORY_LETTERS else ""
            self._problems.add(
                form.value_of("category").place,
                f"category {form.category}{letter} needs {' and '.join(lacking)}, and {node} has none{note}; "
                "add them, or delete `category` to let the data choose",
            )
        elif not any(has.values()):
            self._problems.add(
                form.at.place,
                f"{node} has no data to assess{note}; add `parameters` with `readings`, `failures` or `experts`",
            )
        if form.density and not records:
            message = f"`density` needs `failures.records`, and {node} has none{note}; add them, or delete `density`"
            self._problems.add(form.at.keys["density"].place, message)

    def _check_gamma_for(self) -> None:
        for assumptions in (self.form.assumptions, *(parameter.assumptions for parameter in self.form.parameters)):
            if assumptions and assumptions.gamma_for:
                self._problems.add(
                    assumptions.at.keys["gamma_for"].place,
                    "`gamma_for` speaks of the whole equipment; move it to the `assumptions` at the top level",
                )

    def _check_ages(self) -> None:
        spares = self.form.spares
        if spares and spares.ages and spares.units and len(spares.ages) not in (1, spares.units):
            self._problems.add(
                spares.value_of("ages").place,
                f"`ages` lists {len(spares.ages)} ages for {spares.units} `units`; give one for each, or one for all",
            )

    def _check_delta(self, delta: Declared | None) -> None:
        if not self.experts or delta is None or delta.value == "fit":
            return
        half = sum(e.weight * (e.t2 - e.t1) for e in self.experts) / sum(e.weight for e in self.experts) / 2
        if half + delta.value <= 1e-12 * half:
            self._problems.add(
                delta.at.place,
                f"`delta` {shown(delta.value)} leaves the experts of the node {quoted(self.id)} no spread, as "
                f"σ = (T2 − T1)/2 + Δ must be above 0; write a delta above {shown(-half)}",
            )

    def build(self) -> Node:
        """A required value is None here only in a spec that is about to be refused."""
        form, spares, availability = self.form, self.form.spares, self.form.availability
        return Node(
            id=self.id,
            name=form.name or None,
            rationale=form.rationale or None,
            category=form.category if form.category in _NEEDS else None,
            settings=settings_of(form.assumptions, self._tables.files),
            maintenance=maintenance_of(self.maintenance) if self.maintenance else (),
            parameters=tuple(parameter.build(self.maintenance, self._levels) for parameter in self.parameters),
            failures=self.failures,
            experts=self.experts,
            checks=self._checks(),
            standby=self.standby,
            conditions=self.conditions,
            costs=self.costs,
            access=form.access,
            density=self._density(),
            spares=Spares(spares.units or 0, spares.horizon or 0, spares.risk or 0, spares.ages) if spares else None,
            availability=(
                Availability(availability.planned_duration or 0, availability.repair_duration or 0)
                if availability
                else None
            ),
        )

    def _checks(self) -> tuple[Check, ...]:
        if (moments := self.checks) is None:
            return ()
        days = [math.nan] * len(moments.time) if moments.day is None else moments.day.tolist()
        rows = zip(moments.time.tolist(), days, moments.table.texts("result"), strict=True)
        checks = (Check(time, None if math.isnan(day) else day, result == "pass") for time, day, result in rows)
        return tuple(sorted(checks, key=lambda check: (check.time, check.day or 0.0, check.passed)))

    def _density(self) -> Density | None:
        if (form := self.form.density) is None:
            return None
        chosen = {key: value for key in ("methods", "basis", "censoring") if (value := getattr(form, key))}
        prior = self.prior if self.prior and len(self.prior.count) else None
        return Density(**chosen, prior=prior, terms=form.terms, resamples=form.resamples)
