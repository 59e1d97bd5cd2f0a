"""The intermediate figures of a report's formulas. A template computes none, and calls `workings.NAME(...)`."""

import math
from collections.abc import Sequence, Sized

import numpy as np

from rbm_engine.language import Words
from rbm_engine.methods.failures.acceleration import BOLTZMANN, kelvins
from rbm_engine.report.abridged import declared_assumptions, default_assumptions
from rbm_engine.report.actions import name_of
from rbm_engine.report.bands import band_of
from rbm_engine.report.measured import by_forecast
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.result.inputs import TableRead
from rbm_engine.result.node import Plan
from rbm_engine.result.parameter import Calibrated, FleetLives

__all__ = ["BOLTZMANN", "by_forecast", "declared_assumptions", "default_assumptions", "name_of"]


def fraction(percent: float) -> float:
    return percent / 100


def percent(fraction: float) -> float:
    return 100 * fraction


def complement(chance: float) -> float:
    return 1 - chance


def ratio(whole: float, part: float) -> float:
    return whole / part


def excess(cost: float, least: float) -> float | None:
    return round(max(cost / least - 1, 0), 6) if least else None


def growth(discount: float) -> float:
    return 1 + discount


def kelvin(temperature: float, unit: str = "°C") -> float:
    return float(kelvins(np.array(temperature), unit))


def wears_toward_other_limit(parameter: ParameterResult) -> bool:
    """Whether the wear is not that toward the limit which sets the life."""
    start, limit, wear = parameter.wear_start, parameter.governing_limit, parameter.phase_wear
    if start is None or limit is None or wear is None or parameter.current is None:
        return False
    return not math.isclose((parameter.current - start) / (limit - start), wear, abs_tol=1e-6)


def age_of_part(result: Result, node: NodeResult) -> float:
    return result.age - (node.last_maintenance or 0)


def age_at_passed_check(node: NodeResult) -> float:
    passed = node.checks.passed_at if node.checks else None
    return 0 if passed is None else passed - (node.last_maintenance or 0)


def test_cycle(node: NodeResult) -> float | None:
    standby = node.standby
    if standby is None or standby.time_to_test is None or standby.since_test is None:
        return None
    return standby.time_to_test + standby.since_test


def readings(parameter: ParameterResult) -> int:
    return sum(phase.readings for phase in parameter.phases if phase.name == parameter.phase)


def trend_caption(parameter: ParameterResult, words: Words) -> str:
    first = min((phase.time[0] for phase in parameter.phases), default=math.inf)
    gamma = parameter.assumptions.gamma
    shown = {"band": band_of(parameter), "overhauls": any(time >= first for time in parameter.maintenance)}
    return " ".join(words(f"front.chart.{key}", low=100 - gamma, high=gamma) for key, drawn in shown.items() if drawn)


def has_curve(subject: Result | NodeResult) -> bool:
    """Whether there is a chance curve worth drawing. That of a part which has already failed is level."""
    curve = subject.failure_curve
    return curve is not None and curve.chance[-1] > curve.chance[0]


def planned_by(result: Result, method: str) -> bool:
    return any(item.planned_by == method for node in result.nodes for item in node.parameters)


def other_lives(fleet: FleetLives) -> int:
    return fleet.taken - fleet.own


def stops_short(calibrated: Calibrated) -> bool:
    """Whether the life runs to a wear that does not print as 100 %."""
    return calibrated.reach is not None and calibrated.reach < 0.9995


def record_counts(node: NodeResult, words: Words) -> list[tuple[str, str]]:
    """The failures and the exposure, and each kind of record that there is."""
    data, kinds = node.sufficiency, {}
    if records := node.records:
        kinds = {
            "suspended": records.suspended,
            "censored": records.left_censored + records.interval_censored,
            "late_entry": records.late_entry,
        }
    totals = [("failures", words.exact(data.failures)), ("exposure", words.time(data.exposure, 6))]
    return totals + [(kind, words.exact(count)) for kind, count in kinds.items() if count]


def wear_out(node: NodeResult, plan: Plan) -> str:
    """Why the part's age counts, or does not."""
    found = node.statistical.wear_out if node.statistical else None
    if found != "not_shown" or plan.from_now:
        return found or "assumed"
    assigned = any(group.assigned_life for group in node.groups)
    return "assigned" if assigned and node.assumptions.wear_out != "assumed" else "assumed"


def has_exact_bound(node: NodeResult) -> bool:
    """Whether an exponential law's bound is that of χ²."""
    records = node.records
    return not node.conditions and not (records and (records.left_censored or records.interval_censored))


def departures(result: Result) -> list[str]:
    """The least number of failures matters only where there are failure data."""
    return result.departures + ["d_min"] * any(node.statistical for node in result.nodes)


def rest(whole: Sized, shown: Sized) -> int:
    return len(whole) - len(shown)


def some_of(values: Sequence[float], most: int = 6) -> Sequence[float]:
    """About `most` evenly spaced values, for a table beside a chart."""
    step = max(1, len(values) // most)
    return values[step - 1 :: step]


def rows_left_out(table: TableRead) -> int:
    by_machine = table.rows_bad_quality + table.rows_idle + table.rows_collapsed
    return table.rows_skipped + by_machine + table.rows_not_done + table.rows_repeated
