"""One condition parameter: its phases' trends first, then, once the node's category is known, its due time."""

from dataclasses import dataclass

from rbm_engine.assessment import fleet, survival
from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.assessment.paths import chart_points
from rbm_engine.assessment.phases import assess_phase
from rbm_engine.assessment.planning import PhasePlan, plan_phase, remaining_law
from rbm_engine.assessment.rollup import urgency, worst_grade
from rbm_engine.assessment.schedule import schedule
from rbm_engine.methods.trend import Trend
from rbm_engine.result import ParameterResult
from rbm_engine.result.parameter import Fiducial, IntervalResult, Limits, PhaseResult
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter

_POINTS_PER_CHART = 600
_DEPARTURES = {"dn": "from_last_reading", "calibrated": "calibration"}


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
    phases = [
        assess_phase(context.at(phase=series.name) if series.name else context, parameter, series, maintenance, assumed)
        for series in parameter.phases
    ]
    if not phases:
        context.find("no_rate.no_readings", "critical")
        return Trends(context, parameter, assumed, maintenance, None, [])
    leading = (
        phases[0]
        if len(phases) == 1
        else min((plan_phase(phase, "dn", age, 1.0, None, None) for phase in phases), key=urgency).phase
    )
    fiducial = fleet.fiducial(context, parameter, phases, leading.trend, assumed)
    plans = [
        plan_phase(
            phase, assumed.planning, age, 1.0, fiducial, fleet.calibration(context, parameter, phase.trend, assumed)
        )
        for phase in phases
    ]
    return Trends(context, parameter, assumed, maintenance, fiducial, sorted(plans, key=urgency))


def plan_parameter(trends: Trends, factor: float) -> tuple[ParameterResult, survival.Chance]:
    """`factor` scales the planning lives: min(k, 1) in category c, else 1."""
    context, parameter, assumed = trends.context, trends.parameter, trends.assumed
    declared = {
        "id": parameter.id,
        "name": parameter.name,
        "unit": parameter.unit,
        "rationale": parameter.rationale,
        "limit": Limits.model_validate(parameter.limit),
        "initial": parameter.initial,
        "assumptions": assumed_values(assumed),
        "maintenance": trends.maintenance,
    }
    if not trends.plans:
        return ParameterResult.model_validate(declared), survival.unknown

    plans = trends.plans
    if factor != 1:
        age = context.spec.age
        plans = [plan_phase(p.phase, assumed.planning, age, factor, trends.fiducial, p.calibration) for p in plans]
    plan = min(plans, key=urgency)
    trend = plan.phase.trend
    _report_method(context, plan, assumed)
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
        phase_wear=trend.wear,
        grade=worst_grade([each.phase.grade for each in plans]),
        mean_life=trend.mean_life,
        gamma_life=trend.gamma_life,
        trend_life=trend.trend_life,
        residual_nu=trend.residual_nu,
        residual_gamma_life=trend.residual_gamma_life,
        planned_by=plan.method,
        planning_life=plan.life,
        life_factor=factor,
        elapsed=plan.elapsed,
        **schedule(plan.time_to_maintenance, plan.time_to_maintenance, None, assumed).result_fields(context.spec),
        intervals=[
            IntervalResult(
                opening=part.opening, readings=len(part.time), span=own.span, rate=own.rate, weight=own.weight
            )
            for part, own in zip(trend.intervals, trend.interval_rates, strict=True)
        ],
        phases=_phase_results(plans) if context.evidence else [],
        fiducial=trends.fiducial,
        calibrated=fleet.calibrated(context, plan.calibration, assumed),
        sisters=fleet.sisters(parameter, plan.calibration) if context.evidence else [],
        backtest=fleet.fleet_backtest(context, parameter, trend, plan.method, assumed),
    )
    return result, survival.worst_of([each.chance for each in plans])


def _report_method(context: Context, plan: PhasePlan, assumed: Assumptions) -> None:
    if plan.life and plan.method in _DEPARTURES:
        context.departures.add(_DEPARTURES[plan.method])
    trend = plan.phase.trend
    if plan.method not in ("fiducial", "dn_from_restoration") or not plan.life or not (law := remaining_law(trend)):
        return
    spent = trend.last_time - trend.origin if plan.method == "dn_from_restoration" else 0.0
    if round(held := law.sf(max(plan.life - spent, 0.0)), 9) < assumed.gamma:
        context.find("gamma_not_held", method=plan.method, held=held, gamma=assumed.gamma)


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
