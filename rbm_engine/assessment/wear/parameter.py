"""One condition parameter: its phases' trends first, then, once the node's category is known, its due time."""

import math
from dataclasses import dataclass, replace

from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.assessment.rollup import soonest, worst_grade
from rbm_engine.assessment.schedule import survival
from rbm_engine.assessment.schedule.dates import date_after
from rbm_engine.assessment.schedule.times import earliest
from rbm_engine.assessment.wear import fleet
from rbm_engine.assessment.wear.findings import report_method, report_phase, report_unsupported
from rbm_engine.assessment.wear.fleet_backtest import fleet_backtest
from rbm_engine.assessment.wear.forecasts import forecast_result, sister_bound_result
from rbm_engine.assessment.wear.paths import chart_points
from rbm_engine.assessment.wear.phases import Phase, assess_phase
from rbm_engine.assessment.wear.planning import PhasePlan
from rbm_engine.methods.chance import CERTAIN, ChanceCurve
from rbm_engine.methods.wear import planning
from rbm_engine.methods.wear.trend import Trend
from rbm_engine.result import ParameterResult
from rbm_engine.result.base import FailureCurve
from rbm_engine.result.parameter import Fiducial, IntervalResult, Limits, PhaseResult, Reading
from rbm_engine.spec.building.timeline import to_date
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Limit, Parameter, Series

_POINTS_PER_CHART = 600


@dataclass(frozen=True)
class Trends:
    """`plans` has the governing phase first. They are made with a life factor of 1."""

    context: Context
    parameter: Parameter
    assumed: Assumptions
    maintenance: list[float]
    fiducial: Fiducial | None
    plans: list[PhasePlan]

    @property
    def governing(self) -> Trend | None:
        return self.plans[0].phase.trend if self.plans else None


def assess_trends(context: Context, node: Node, parameter: Parameter) -> Trends:
    context = context.at(parameter=parameter)
    assumed, age = context.assumptions(), context.spec.age
    events = node.maintenance if parameter.maintenance is None else parameter.maintenance
    maintenance = sorted({event.time for event in events})
    phases = [assess_phase(context, parameter, series, maintenance, assumed) for series in parameter.phases]
    if not phases:
        context.add_finding("no_rate.no_readings", "critical")
        return Trends(context, parameter, assumed, maintenance, None, [])
    for phase in phases:
        report_phase(_in_phase(context, phase), parameter, phase, assumed)
    phases = _with_one_horizon(phases)
    leading = phases[0] if len(phases) == 1 else min((_by_dn(p, age, assumed) for p in phases), key=soonest).phase
    fiducial = fleet.fiducial_result(context, parameter, phases, leading.trend, assumed)
    plans = []
    for phase in phases:
        evidence = replace(
            _own_evidence(phase, assumed),
            sisters=fleet.sister_bound(parameter, phase.forecast, assumed),
            calibration=fleet.calibrate_on_sisters(context, parameter, phase.trend, assumed),
            critical_rate=fiducial.critical_rate if fiducial and fiducial.critical_life is not None else None,
            nu_declared=context.declares("nu"),
        )
        plans.append(PhasePlan(phase, evidence, planning.plan(assumed.planning, evidence), age - phase.trend.last_time))
    return Trends(context, parameter, assumed, maintenance, fiducial, sorted(plans, key=soonest))


def _in_phase(context: Context, phase: Phase) -> Context:
    return context.at(phase=phase.series.name) if phase.series.name else context


def _with_one_horizon(phases: list[Phase]) -> list[Phase]:
    """A phase that shows no wear has the shorter horizon, and would otherwise govern over the one that is wearing."""
    if len(phases) == 1:
        return phases
    horizon = min((phase.forecast.horizon for phase in phases if phase.forecast), default=0.0)
    return [replace(phase, forecast=phase.forecast and replace(phase.forecast, horizon=horizon)) for phase in phases]


def _own_evidence(phase: Phase, assumed: Assumptions) -> planning.Evidence:
    return planning.Evidence(phase.trend, phase.forecast, worn_out_at=assumed.grades[-1])


def _by_dn(phase: Phase, age: float, assumed: Assumptions, factor: float = 1.0) -> PhasePlan:
    evidence = _own_evidence(phase, assumed)
    return PhasePlan(phase, evidence, planning.plan("dn", evidence), age - phase.trend.last_time, factor)


def plan_parameter(trends: Trends, factor: float) -> tuple[ParameterResult, survival.Chance]:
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
    }
    if not trends.plans:
        return ParameterResult.model_validate(declared), survival.unknown

    spec = context.spec
    plans = [each.scaled(factor, assumed.planning) for each in trends.plans]
    plan = min(plans, key=soonest)
    trend, evidence = plan.phase.trend, plan.evidence
    report_method(context, plan, assumed)
    for each in plans:
        report_unsupported(_in_phase(context, each.phase), each, assumed)
    papers_time = min(
        (_by_dn(each.phase, spec.age, assumed, factor) for each in plans), key=soonest
    ).time_to_maintenance
    result = ParameterResult(
        **declared,
        phase=plan.phase.series.name,
        governing_limit=trend.limit,
        origin=trend.origin,
        last_time=trend.last_time,
        start=trend.start,
        wear_start=trend.wear_start,
        current=trend.current,
        rate=trend.rate,
        planning_rate=trend.planning_rate,
        life_rate=trend.life_rate,
        wear=max(each.wear for each in plans),
        phase_wear=plan.wear,
        grade=worst_grade([each.phase.grade for each in plans]),
        mean_life=trend.mean_life,
        gamma_life=trend.gamma_life,
        trend_life=trend.trend_life,
        residual_nu=trend.residual_nu,
        residual_gamma_life=trend.residual_gamma_life,
        planned_by=plan.planned.method,
        planning_life=plan.planned.life,
        life_factor=factor,
        elapsed=plan.elapsed,
        **earliest(each.schedule(assumed) for each in plans).result_fields(spec),
        papers_time_to_maintenance=papers_time,
        papers_due_date=date_after(spec.as_of, papers_time, spec.usage_per_year),
        intervals=[
            IntervalResult(
                opening=part.opening, readings=len(part.time), span=own.span, rate=own.rate, weight=own.weight
            )
            for part, own in zip(trend.intervals, trend.interval_rates, strict=True)
        ],
        phases=_phase_results(plans) if context.evidence else [],
        fiducial=trends.fiducial,
        calibrated=fleet.calibration_result(context, evidence.calibration, assumed),
        sisters=fleet.sister_paths(parameter, evidence) if context.evidence else [],
        backtest=fleet_backtest(context, parameter, trend, assumed),
        fleet=fleet.fleet_lives(parameter),
        forecast=forecast_result(evidence.forecast, assumed.gamma),
        sister_bound=sister_bound_result(evidence.sisters, assumed.gamma),
        kind=assumed.kind,
        last_reading=_reading(plan.phase.series, 1),
        previous_reading=_reading(plan.phase.series, 2),
    )
    chance = survival.worst_of([each.chance() for each in plans])
    if (due := result.time_to_maintenance) is not None:
        repair = result.time_to_repair
        curve = CERTAIN
        if due > 0:
            curve = ChanceCurve.sampled(
                lambda time: 1 - min(chance(time) or 0.0, assumed.gamma ** (time / due)), due, [due, repair]
            )
        stored = {"failure_curve": FailureCurve.model_validate(curve), "chance_at_repair": repair and curve.at(repair)}
        result = result.model_copy(update=stored)
    return result, chance


def _reading(series: Series, from_end: int) -> Reading | None:
    if from_end > len(series.time):
        return None
    day = math.nan if series.day is None else float(series.day[-from_end])
    date = None if math.isnan(day) else to_date(day)
    return Reading(time=series.time[-from_end], value=series.value[-from_end], date=date)


def _phase_results(plans: list[PhasePlan]) -> list[PhaseResult]:
    return [
        PhaseResult(
            **chart_points(plan.phase.series, _POINTS_PER_CHART),
            current=plan.phase.trend.current,
            wear=plan.wear,
            planning_rate=plan.phase.trend.planning_rate,
            trend_life=plan.phase.trend.trend_life,
            time_to_maintenance=plan.time_to_maintenance,
        )
        for plan in sorted(plans, key=lambda plan: plan.phase.series.name or "")
    ]
