"""One condition parameter: its phases' trends first, then, once the node's category is known, its due time."""

import math
from dataclasses import dataclass, replace

import numpy as np

from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.assessment.rollup import least, or_never, worst_grade
from rbm_engine.assessment.schedule.dates import date_after
from rbm_engine.assessment.schedule.deadline import curve_fields
from rbm_engine.assessment.schedule.times import Schedule, earliest, schedule
from rbm_engine.assessment.wear import fleet
from rbm_engine.assessment.wear.corrections import report_explaining_column
from rbm_engine.assessment.wear.findings import report_method, report_phase, report_unsupported
from rbm_engine.assessment.wear.fleet_backtest import fleet_backtest
from rbm_engine.assessment.wear.forecasts import forecast_result, sister_bound_result
from rbm_engine.assessment.wear.kinds import assumptions_with_kind, corrosion, known_of
from rbm_engine.assessment.wear.paths import chart_points
from rbm_engine.assessment.wear.phases import Phase, assess_phase
from rbm_engine.methods.chance import ChanceCurve, worst_of
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear import planning
from rbm_engine.methods.wear.trend import Trend
from rbm_engine.result import ParameterResult
from rbm_engine.result.base import FailureCurve
from rbm_engine.result.parameter import Fiducial, IntervalResult, Limits, PhaseResult, Reading
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Limit, Parameter, Series
from rbm_engine.text.dates import to_date

_POINTS_PER_CHART = 600
_CERTAIN = 0.9999


@dataclass(frozen=True)
class Trends:
    """`phases` has the evidence of each, the governing one first."""

    context: Context
    parameter: Parameter
    assumed: Assumptions
    known: Known
    maintenance: list[float]
    fiducial: Fiducial | None
    phases: list[tuple[Phase, planning.Evidence]]

    @property
    def governing(self) -> Trend | None:
        return self.phases[0][0].trend if self.phases else None


def assess_trends(context: Context, node: Node, parameter: Parameter) -> Trends:
    context = context.at(parameter=parameter)
    assumed = assumptions_with_kind(context)
    known = known_of(context, parameter, assumed)
    events = node.maintenance if parameter.maintenance is None else parameter.maintenance
    maintenance = sorted({event.time for event in events})
    phases = [assess_phase(context, parameter, series, maintenance, assumed, known) for series in parameter.phases]
    if not phases:
        context.add_finding("no_rate.no_readings", "critical")
        return Trends(context, parameter, assumed, known, maintenance, None, [])
    for phase in phases:
        report_phase(_in_phase(context, phase), phase, assumed)
        if context.evidence:
            report_explaining_column(_in_phase(context, phase), node, phase.series, maintenance)

    own = [(phase, planning.Evidence(phase.trend, phase.forecast, worn_out_at=assumed.grades[-1])) for phase in phases]
    fiducial = fleet.fiducial_result(context, parameter, phases, _by_urgency(context, own, "dn")[0][0].trend, assumed)
    rate = fiducial.critical_rate if fiducial and fiducial.critical_life is not None else None
    with_fleet = []
    for phase, evidence in own:
        calibration = fleet.calibrate_on_sisters(context, parameter, phase.trend, assumed)
        more = replace(evidence, calibration=calibration, critical_rate=rate, nu_declared=context.declares("nu"))
        with_fleet.append((phase, more))
    ranked = _by_urgency(context, with_fleet, assumed.planning)
    return Trends(context, parameter, assumed, known, maintenance, fiducial, ranked)


def _in_phase(context: Context, phase: Phase) -> Context:
    return context.at(phase=phase.series.name) if phase.series.name else context


def _deadline(context: Context, method: str, evidence: planning.Evidence, factor: float = 1.0) -> Deadline:
    return planning.plan(method, evidence, factor, context.spec.age - evidence.trend.last_time)


def _by_urgency(
    context: Context, phases: list[tuple[Phase, planning.Evidence]], method: str
) -> list[tuple[Phase, planning.Evidence]]:
    """The phase that needs a repair first governs, and not a sound one that is first to need a reading."""

    def urgency(pair: tuple[Phase, planning.Evidence]) -> list[float]:
        found = _deadline(context, method, pair[1])
        return [or_never(found.repair), or_never(found.promised), -pair[0].wear]

    return sorted(phases, key=urgency) if len(phases) > 1 else phases


def plan_parameter(trends: Trends, factor: float) -> ParameterResult:
    """`factor` scales the planning lives: min(k, 1) in category c, else 1."""
    context, parameter, assumed = trends.context, trends.parameter, trends.assumed
    declared = {
        "id": parameter.id,
        "name": parameter.name,
        "unit": parameter.unit,
        "rationale": parameter.rationale,
        "limit": Limits.model_validate(parameter.limit),
        "alert": None if parameter.alert == Limit() else Limits.model_validate(parameter.alert),
        "initial": parameter.initial,
        "assumptions": assumed_values(assumed),
        "maintenance": trends.maintenance,
        "kind": assumed.kind,
    }
    if not trends.phases:
        return ParameterResult.model_validate(declared)

    spec, (phase, evidence), phases = context.spec, trends.phases[0], [phase for phase, _ in trends.phases]
    deadlines = [_deadline(context, assumed.planning, each, factor) for _, each in trends.phases]
    trend, method, ahead = phase.trend, deadlines[0].method, phase.forecast
    own = ahead.deadline() if ahead else None
    report_method(context, evidence, deadlines[0], assumed)
    for each, its_evidence in trends.phases:
        report_unsupported(_in_phase(context, each), its_evidence, assumed)
    timing = earliest(_schedule(context, *pair, assumed) for pair in zip(phases, deadlines, strict=True))
    curve = _stored_curve(deadlines, timing)
    papers_time = least(_papers_time(context, each, factor) for _, each in trends.phases)
    elapsed = spec.age - trend.last_time + evidence.spent(method)
    by_forecast, due = evidence.serving(assumed.planning) == "forecast", timing.time_to_maintenance
    life = 0.0 if trend.wear >= 1 else evidence.life(method)
    if by_forecast:
        life = None if due is None else (due + elapsed) / (factor or 1.0)
    forecast = forecast_result(ahead, own, with_band=context.evidence) if ahead and own else None
    rate = forecast.rates.middle if by_forecast and forecast and forecast.rates and forecast.measurable else trend.rate
    return ParameterResult(
        **declared,
        phase=phase.series.name,
        governing_limit=trend.limit,
        origin=trend.origin,
        last_time=trend.last_time,
        start=trend.start,
        wear_start=trend.wear_start,
        current=trend.current,
        rate=trend.rate,
        planning_rate=trend.planning_rate,
        life_rate=trend.life_rate,
        wear=max(each.wear for each in phases),
        phase_wear=phase.wear,
        grade=worst_grade([each.grade for each in phases]),
        mean_life=trend.mean_life,
        gamma_life=trend.gamma_life,
        trend_life=trend.trend_life,
        residual_nu=trend.residual_nu,
        residual_gamma_life=trend.residual_gamma_life,
        planned_by=method,
        planning_life=life,
        life_factor=factor,
        elapsed=elapsed,
        **timing.result_fields(spec),
        **curve_fields(curve, timing),
        papers_time_to_maintenance=papers_time,
        papers_due_date=date_after(spec.as_of, papers_time, spec.usage_per_year),
        intervals=[
            IntervalResult(
                opening=part.opening, readings=len(part.time), span=own.span, rate=own.rate, weight=own.weight
            )
            for part, own in zip(trend.intervals, trend.interval_rates, strict=True)
        ],
        phases=_phase_results(phases, deadlines) if context.evidence else [],
        fiducial=trends.fiducial,
        calibrated=fleet.calibration_result(context, evidence.calibration, assumed),
        sisters=fleet.sister_paths(parameter, evidence) if context.evidence else [],
        backtest=fleet_backtest(context, parameter, trend, assumed, trends.known),
        fleet=fleet.fleet_lives(parameter),
        forecast=forecast,
        sister_bound=sister_bound_result(ahead, own) if ahead and own else None,
        last_reading=_reading(phase.as_read, trend.sign, 1),
        previous_reading=_reading(phase.as_read, trend.sign, 2),
        yearly_rate=None if rate is None else rate * (spec.usage_per_year or 1.0),
        corrosion=corrosion(trend, spec.usage_per_year) if trends.known.kind.gauge_mm else None,
        corrections=phase.corrections,
    )


def _papers_time(context: Context, evidence: planning.Evidence, factor: float) -> float | None:
    """What `planning: dn` gives, without the cost of its curve."""
    life = evidence.life("dn")
    time = None if life is None else life * factor - (context.spec.age - evidence.trend.last_time)
    return least([time, 0.0]) if evidence.is_due_now("dn") else time


def _schedule(context: Context, phase: Phase, deadline: Deadline, assumed: Assumptions) -> Schedule:
    expected = None if deadline.median is None else max(deadline.median, deadline.repair or 0.0, 0.0)
    since = context.spec.age - phase.trend.last_time
    # A forecast's repair date has its margin in it already, so the next look is half way to the median life.
    end = expected if assumed.planning in planning.BY_FORECAST and deadline.method != "dn" else deadline.repair
    look = schedule(deadline.promised, end, expected, assumed, since_look=since).time_to_inspection
    if phase.forecast and phase.forecast.readings.suspect_last:
        look = 0.0
    return Schedule(deadline.promised, deadline.repair, look, expected)


def _stored_curve(deadlines: list[Deadline], timing: Schedule) -> FailureCurve | None:
    """The worst over the phases, with a point at the promise, and none after the limit is certain."""
    if not (curves := [deadline.curve for deadline in deadlines if deadline.curve]):
        return None
    worst = worst_of(curves)
    time = worst.time[: worst.chance.searchsorted(_CERTAIN) + 1]
    exact = timing.time_to_maintenance, timing.time_to_repair
    return FailureCurve.model_validate(ChanceCurve.on(time, lambda at: np.interp(at, worst.time, worst.chance), exact))


def _reading(series: Series, sign: int, from_end: int) -> Reading | None:
    """The worst of those at the last time, or at the one before."""
    end = len(series.time)
    for _ in range(from_end):
        if not end:
            return None
        rows, end = slice(first := int(series.time.searchsorted(series.time[end - 1])), end), first
    row = end + int((sign * series.value[rows]).argmax())
    day = math.nan if series.day is None else float(series.day[row])
    return Reading(time=series.time[row], value=series.value[row], date=None if math.isnan(day) else to_date(day))


def _phase_results(phases: list[Phase], deadlines: list[Deadline]) -> list[PhaseResult]:
    return [
        PhaseResult(
            **chart_points(phase.series, _POINTS_PER_CHART, phase.as_read if phase.corrections else None),
            current=phase.trend.current,
            wear=phase.wear,
            planning_rate=phase.trend.planning_rate,
            trend_life=phase.trend.trend_life,
            time_to_maintenance=deadline.promised,
        )
        for phase, deadline in sorted(zip(phases, deadlines, strict=True), key=lambda pair: pair[0].series.name or "")
    ]
