"""Availability against the interval of planned work: K = 1/(1 + L), where L is the downtime per unit of uptime."""

from dataclasses import dataclass

from rbm_engine.laws import Law, Weibull
from rbm_engine.methods.upkeep.replacement import AgeReplacement, FlowReplacement, Replacement


@dataclass(frozen=True)
class AvailabilityCurve:
    """`value` is K at each `interval`. With no `best_interval`, `best` is the limit of K without planned work."""

    best_interval: float | None
    best: float
    interval: tuple[float, ...]
    value: tuple[float, ...]


def availability(law: Law, planned_duration: float, repair_duration: float) -> AvailabilityCurve:
    """K(τ) = U/(U + planned_duration·R(τ) + repair_duration·F(τ)) with U = ∫₀^τ R, and the τ that maximises it."""
    return _curve(AgeReplacement(law, planned_duration, repair_duration))


def flow_availability(
    flow: Weibull, planned_duration: float, repair_duration: float, reach: float
) -> AvailabilityCurve:
    """K(τ) = τ/(τ + planned_duration + repair_duration·M(τ)) for a unit that only planned work renews.

    Where K only rises with τ, `best` is its value at `reach`, the greatest age that was watched.
    """
    return _curve(FlowReplacement(flow, planned_duration, repair_duration, reach))


def _curve(downtime: Replacement) -> AvailabilityCurve:
    best_interval, least = downtime.best()
    intervals = downtime.chart_intervals(best_interval)
    values = 1 / (1 + downtime.loss(intervals))
    return AvailabilityCurve(best_interval, 1 / (1 + least), tuple(intervals.tolist()), tuple(values.tolist()))
