"""The chance curves of nodes and of the equipment. All data are synthetic, and expected values come from scipy."""

import math

import numpy as np
import pytest
from scipy import stats

from tests.assessment.failures.test_failure_advice import ideal, records
from tests.support import assessed, codes, node, parameter

PANEL = [{"t1": 1000, "t2": 1400}]
SOURCES = {
    "totals": {"failures": {"count": 3, "exposure": 1e5}},
    "prior": {"failures": {"count": 3, "exposure": 1e5, "prior": "jeffreys"}},
    "wear": {"failures": records(ideal(stats.weibull_min(4, scale=2000), 12))},
    "none failed": {"failures": records([], [(900, 8)])},
    "weak batch": {"failures": records(np.linspace(150, 300, 60), [(9000, 540)])},
    "capped": {"failures": records([3, 70, 500], [(1200, 5000)])},
    "experts": {"experts": PANEL},
    "checked": {"experts": PANEL, "checks": [{"time": 90, "result": "pass"}]},
    "readings": {"parameters": [parameter([(0, 1), (50, 2), (100, 3.1)])]},
}


@pytest.mark.parametrize("gamma", [90, 99])
@pytest.mark.parametrize("source", SOURCES)
def test_a_single_source_is_at_one_minus_gamma_on_its_due_date(source, gamma):
    result = assessed(node(**SOURCES[source]), age=100, assumptions={"gamma": gamma})
    assert result.survival_to_due == pytest.approx(gamma / 100)
    for part in (result, result.nodes[0]):
        curve = part.failure_curve
        assert curve.at(part.time_to_maintenance) == pytest.approx(1 - gamma / 100)
        assert curve.time[0] == 0 and len(curve.time) < 80 and curve.chance == sorted(curve.chance)
        assert (part.chance_at_repair is None) == (part.time_to_repair is None)


def test_the_curve_of_failures_is_the_chi_square_bound_at_every_time():
    curve = assessed(node(**SOURCES["totals"]), age=100).failure_curve
    assert curve.chance == pytest.approx(-np.expm1(-np.array(curve.time) * stats.chi2.ppf(0.95, 8) / 2e5))


def test_the_curve_of_lognormal_lives_is_the_exact_tolerance_limit_at_other_levels_too():
    logs = ideal(stats.norm(7, 0.3), 12)
    curve = assessed(node(failures=records(np.exp(logs))), age=0, assumptions={"law": "lognormal"}).failure_curve
    for chance in (0.01, 0.2, 0.5):
        factor = stats.nct.ppf(0.95, 11, stats.norm.isf(chance) * math.sqrt(12)) / math.sqrt(12)
        assert curve.at(math.exp(7 - factor * logs.std(ddof=1))) == pytest.approx(chance, rel=0.1)


def test_the_equipment_multiplies_the_chances_of_its_nodes():
    curve = assessed(*(node(id=id, experts=PANEL) for id in "abc"), age=0).failure_curve
    assert curve.chance == pytest.approx(1 - stats.norm(1200, 200).sf(curve.time) ** 3, abs=1e-7)


def test_a_failed_check_is_certain_and_a_passed_one_alone_gives_no_curve():
    failed, passed = (assessed(node(checks=[{"time": 5, "result": word}]), age=9) for word in ("fail", "pass"))
    assert (failed.failure_curve.at(0), failed.chance_at_repair, passed.failure_curve) == (1, 1, None)


def test_the_experts_limit_is_a_step():
    checked = node(experts=PANEL, checks=[{"time": 1390, "result": "pass"}])
    found = assessed(checked, age=1390, assumptions={"gamma": 80}).nodes[0]
    assert (found.governed_by, found.chance_at_repair) == ("expert_limit", pytest.approx(0.2))
    assert found.failure_curve.at(10.001) == 1


def test_many_healthy_points_share_one_doubt():
    noise = np.random.default_rng(2).normal(2, 0.05, (40, 8))
    nodes = [node(parameter([(100 * i, v) for i, v in enumerate(row)]), id=f"p{k}") for k, row in enumerate(noise)]
    result = assessed(*nodes, age=700)
    assert result.survival_to_due == pytest.approx(0.95) and len(result.failure_curve.time) < 80


@pytest.mark.parametrize(("count", "demands", "fails"), [(12, 40, True), (2, 40, False), (0, 3, False)])
def test_a_node_that_fails_its_demands_is_the_weak_link(count, demands, fails):
    result = assessed(node(id="s", failures={"count": count, "demands": demands}), node(id="e", experts=PANEL), age=0)
    assert ("fails_on_demand" in codes(result), result.weak_link == "s") == (fails, fails)
    assert result.node("s").failure_curve.at(50) == pytest.approx(
        stats.beta.ppf(0.95, count + 0.5, demands - count + 0.5)
    )


@pytest.mark.parametrize(("years", "action"), [(30, "inspect_weak_links"), (0.2, "plan_repair")])
def test_a_repair_without_a_grade_is_planned_only_when_it_is_near(years, action):
    result = assessed(node(experts=[{"t1": years, "t2": 1.2 * years}]), age=0, time_unit="years")
    assert result.recommendations[0].action == action
    assert ("over 20 years" in result.recommendations[0].message.replace("\xa0", " ")) == (years > 20)


def test_tested_trains_get_credit_for_being_mended_until_a_test_is_missed():
    def time(tested_at):
        train = {
            "failures": {"count": 4, "exposure": 2e5},
            "standby": {"unavailability": 0.02, "repair_duration": 24},
            "checks": [{"time": tested_at, "result": "pass"}],
        }
        groups = [{"id": "g", "nodes": ["a", "b"], "need": 1}]
        trains = (node(id=id, **train) for id in "ab")
        return assessed(
            *trains, age=5000, redundancy=groups, assumptions={"gamma_for": "equipment"}
        ).time_to_maintenance

    rate = stats.chi2.ppf(0.95, 10) / 4e5
    assert time(5000) == pytest.approx(-math.log(0.95) / (2 * rate * 0.02))
    assert time(0) == pytest.approx(-math.log(1 - math.sqrt(0.05)) / rate)


def test_failures_and_readings_are_views_of_one_risk():
    result = assessed(node(**SOURCES["readings"], failures={"count": 2, "exposure": 2e4}), age=100)
    assert result.survival_to_due == pytest.approx(0.95)
    assert result.chance_at_repair == pytest.approx(result.nodes[0].chance_at_repair)
