"""Nodes and parameters, in two steps: read their tables, and build them once the time axis is settled."""

from collections.abc import Sequence

from rbm_engine.spec.assumption_forms import AssumptionsForm, Declared, settings_of
from rbm_engine.spec.evidence import events_of, experts_of, groups_of, records_of
from rbm_engine.spec.forms import CATEGORY_LETTERS, FailuresForm, NodeForm, ParameterForm
from rbm_engine.spec.model import Availability, Density, Failures, Limit, Node, Parameter, Records, Spares, Totals
from rbm_engine.spec.numbers import quoted
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.scalars import text
from rbm_engine.spec.series import analogues_of, maintenance_of, phases_of
from rbm_engine.spec.table_reader import TableReader
from rbm_engine.spec.timeline import Moments, Timeline

_NEEDS = {"a": ("failures",), "b": ("readings",), "c": ("readings", "failures"), "d": ("experts",)}
# The last four are those that a slip of indentation puts on the node itself.
_EVIDENCE_KEYS = {"parameters", "failures", "experts", "readings", "records", "groups", "events"}


def refuse_repeated(forms: Sequence[NodeForm | ParameterForm], what: str, problems: Problems) -> None:
    first: dict[str, NodeForm | ParameterForm] = {}
    for form in forms:
        if form.id is not None and (earlier := first.setdefault(form.id, form)) is not form:
            problems.add(
                form.value_of("id").place,
                f"the {what} id {quoted(form.id)} is repeated from {earlier.value_of('id').place}; give each its own",
            )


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


class NodeDraft:
    def __init__(self, form: NodeForm, outer: AssumptionsForm | None, tables: TableReader, timeline: Timeline) -> None:
        self.form, self.id = form, form.id or ""
        self._tables, self._problems = tables, tables.problems
        before = self._problems.count
        maintenance = tables.read(form.maintenance, "maintenance", self.id)
        self.maintenance = timeline.add(maintenance) if maintenance else None
        self.parameters = [ParameterDraft(parameter, self.id, tables, timeline) for parameter in form.parameters]
        self.failures = self._failures(form.failures) if form.failures else None
        experts = tables.read(form.experts, "experts", self.id)
        self.experts = experts_of(experts, self._problems) if experts else ()
        prior = tables.read(form.density.prior, "records", self.id, name="prior") if form.density else None
        self.prior = records_of(prior, self._problems) if prior else None
        # Data that could not be read are not reported as missing too.
        if self._problems.count == before and not self._evidence_faulty():
            self._check_evidence()
        refuse_repeated(form.parameters, "parameter", self._problems)
        self._check_delta((form.assumptions and form.assumptions.delta) or (outer and outer.delta) or None)

    def _failures(self, form: FailuresForm) -> Failures | None:
        problems, read = self._problems, self._tables.read
        given = [key for key in form.keys if getattr(form, key) is not None]
        if len({"count" if key == "exposure" else key for key in given}) > 1:
            problems.add(
                form.at.keys[given[-1]].place,
                f"`failures` has {' and '.join(given)}; keep one of records, groups, events, or count with exposure",
            )
            return None
        if table := read(form.records, "records", self.id):
            return records_of(table, problems)
        if table := read(form.groups, "groups", self.id):
            return groups_of(table, problems)
        if table := read(form.events, "events", self.id):
            return events_of(table, problems)
        if form.count is not None and form.exposure is not None:
            return Totals(form.count, form.exposure)
        if given in (["count"], ["exposure"]) and not form.faulty:
            lacking = "`exposure`, the operating time of all the units" if given == ["count"] else "`count`, even if 0"
            problems.add(form.at.place, f"`failures` has only `{given[0]}`; add {lacking}")
        return None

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
            parameters=tuple(parameter.build(self.maintenance) for parameter in self.parameters),
            failures=self.failures,
            experts=self.experts,
            density=self._density(),
            spares=Spares(spares.units or 0, spares.horizon or 0, spares.risk or 0) if spares else None,
            availability=(
                Availability(availability.planned_duration or 0, availability.repair_duration or 0)
                if availability
                else None
            ),
        )

    def _density(self) -> Density | None:
        if (form := self.form.density) is None:
            return None
        chosen = {key: value for key in ("methods", "basis", "censoring") if (value := getattr(form, key))}
        prior = self.prior if self.prior and len(self.prior.count) else None
        return Density(**chosen, prior=prior, terms=form.terms, resamples=form.resamples)
