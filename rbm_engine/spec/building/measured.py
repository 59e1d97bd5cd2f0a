"""`as_of: latest`, `age: measured` and `usage_per_year: measured`, from a first reading of the tables."""

from rbm_engine.spec.building.meter import measured_usage, meter_for
from rbm_engine.spec.building.ties import ties_of
from rbm_engine.spec.building.timeline import Timeline
from rbm_engine.spec.model.equipment import Clock
from rbm_engine.spec.model.parameter import Job
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.text.units import PER_YEAR

_NO_TIES = "rows with both a date and a meter value; name the two as in `columns: {time: Date, meter: Hours}`"
_NEEDS = {
    "as_of": "`as_of: latest` needs a record with a date, and there is none; write the date",
    "age": f"`age: measured` needs {_NO_TIES}, or write the number",
    "usage_per_year": f"`usage_per_year: measured` needs {_NO_TIES}, or write the number",
}


def with_measured(first: Timeline, latest: float | None, problems: Problems) -> tuple[SpecForm, tuple[Job, ...]]:
    """The form as if the values had been typed, and the ties. A key that the rows cannot give is left faulty."""
    form, before = first.form, problems.count
    if "as_of" in form.measured and latest is not None:
        form = form.model_copy(update={"as_of": latest // 1})
    ties: tuple[Job, ...] = ()
    found = {"as_of": form.as_of}
    if form.as_of is not None and form.measured - {"as_of"}:
        ties = ties_of([column.table for column in first.columns], form, first.unit, problems)
    if form.as_of is not None and ties:
        clock, usage = Clock(form.as_of, form.in_service, tuple(first.stops), ties=ties), first.usage
        if "usage_per_year" in form.measured:
            # Until the meter has moved, the whole year gives the earliest dates.
            year = PER_YEAR.get(first.unit or "")
            usage = measured_usage(clock) or year
            usage = found["usage_per_year"] = min(usage, year or usage) if usage else None
        found["age"] = meter_for(clock, usage, None, first.columns).age
    values = {key: found.get(key) for key in form.measured}
    lacking = sorted(key for key, value in values.items() if value is None)
    for key in (["as_of"] if "as_of" in lacking else lacking) if problems.count == before else ():
        problems.add(form.value_of(key).place, _NEEDS[key])
    return form.model_copy(update={**values, "faulty": form.faulty.union(lacking)}), ties
