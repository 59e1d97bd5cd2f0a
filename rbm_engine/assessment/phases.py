"""The trend of each phase of a parameter, with its grade and its findings."""

from dataclasses import dataclass

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.rollup import grade_of
from rbm_engine.methods.diagnostics import diagnose
from rbm_engine.methods.trend import Trend, trend
from rbm_engine.result.base import Grade
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter, Series

_OUTLIERS_NAMED = 3
_POOR_START = 0.4


@dataclass(frozen=True)
class Phase:
    series: Series
    trend: Trend
    grade: Grade | None


def assess_phase(
    context: Context, parameter: Parameter, series: Series, maintenance: list[float], assumed: Assumptions
) -> Phase:
    new_at_zero = context.spec.age_given or series.day is None
    found = trend(
        series.time,
        series.value,
        upper=parameter.limit.max,
        lower=parameter.limit.min,
        gamma=assumed.gamma,
        nu=assumed.nu,
        initial=parameter.initial,
        maintenance=maintenance,
        rate=assumed.rate,
        start_value=assumed.start_value,
        new_at_zero=new_at_zero,
    )
    _report_state(context, found)
    _report_start(context, found, parameter.initial, new_at_zero)
    if context.evidence:
        _report_diagnosis(context, found, series, assumed)
    if any(item.rate is not None and not item.weight for item in found.interval_rates):
        context.departures.add("short_intervals")
    if found.planning_rate != found.rate:
        context.departures.add("planning_rate")
    grade = (
        "unacceptable" if found.exceeded else grade_of(found.wear, assumed.grades, lower_bound=not found.start_known)
    )
    return Phase(series, found, grade)


def _report_state(context: Context, found: Trend) -> None:
    if found.exceeded:
        context.find("limit_exceeded", "critical", value=found.current, limit=found.limit)
    elif found.start_exceeded:
        context.find("start_past_limit", value=found.wear_start, limit=found.limit)
    if not found.measured:
        context.find("no_reading_since_maintenance", time=found.origin, value=found.start)
    if not found.start_known:
        context.find("start_value_unknown", value=found.wear_start)
    if found.rate is None:
        context.find("no_rate.one_reading", "critical")
    elif found.life_rate is None:
        context.find("no_degradation")


def _report_start(context: Context, found: Trend, initial: float | None, new_at_zero: bool) -> None:
    """Wear counts from the start value, so a start that was itself worn makes a worn part look new."""
    if not new_at_zero and len(found.intervals) == 1 and found.start_known:
        if initial is None:
            context.find("age_assumed.first_reading", value=found.wear_start)
        elif found.wear_start != found.start:
            context.departures.add("wear_from_new")
    elif initial is not None and found.sign * (found.limit - initial) > 0 and not found.start_exceeded:
        used = (found.wear_start - initial) / (found.limit - initial)
        if used >= _POOR_START:
            context.find("poor_restoration", value=found.wear_start, used=used)


def _report_diagnosis(context: Context, found: Trend, series: Series, assumed: Assumptions) -> None:
    age, words = context.spec.age, context.words
    diagnosis = diagnose(found, series.time, assumed.nu, age)
    if diagnosis.bend_p is not None:
        context.find("accelerating")
    if diagnosis.implied_nu is not None:
        context.find("scatter_exceeds_nu", implied=diagnosis.implied_nu, nu=assumed.nu)
    if diagnosis.stale_gap is not None:
        context.find("stale_reading", since=age - float(series.time[-1]), gap=diagnosis.stale_gap)
    if diagnosis.outliers:
        latest = diagnosis.outliers[-_OUTLIERS_NAMED:]
        named = "; ".join(words("terms.reading_at", value=value, time=time) for time, value in latest)
        context.find("outlying_reading", count=len(diagnosis.outliers), readings=named)
