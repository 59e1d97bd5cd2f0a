"""The intermediate figures of a report's formulas. A template computes none, and calls `workings.NAME(...)`."""

import math

from rbm_engine.methods.failures.acceleration import BOLTZMANN, ZERO_CELSIUS
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.result.inputs import TableRead

__all__ = ["BOLTZMANN"]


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


def kelvin(celsius: float) -> float:
    return celsius + ZERO_CELSIUS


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


def rows_left_out(table: TableRead) -> int:
    by_machine = table.rows_bad_quality + table.rows_idle + table.rows_collapsed
    return table.rows_skipped + by_machine + table.rows_not_done + table.rows_repeated
