"""What a panel and pass/fail checks do to a date. All data are synthetic."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from rbm_engine import InputError
from tests.support import assessed, codes, loaded, node, parameter

PANEL = [{"t1": 600, "t2": 1000}]
LAW = stats.norm(800, 200)


def checks(*rows):
    return [{"time": time, "result": result} for time, result in rows]


def test_no_repair_falls_after_the_panels_upper_time():
    found = assessed(node(parameter([(0, 0), (250, 0.1), (500, 0.2)]), experts=PANEL), assumptions={"planning": "dn"})
    assert (found.time_to_repair, found.nodes[0].governed_by) == (500, "expert_limit")


def test_a_wide_range_keeps_the_papers_life_and_plans_by_a_lognormal_law():
    result = assessed(node(experts=[{"t1": 200, "t2": 1800}]), age=10)
    assert result.gamma_life == 0 and "experts_too_uncertain" in codes(result)
    assert result.time_to_maintenance == pytest.approx(stats.lognorm(math.log(3), scale=600).ppf(0.05) - 10)


def test_a_range_from_zero_gives_no_life():
    result = assessed(node(experts=[{"t1": 0, "t2": 1800}]), age=0)
    assert result.time_to_maintenance == 0 and "experts_too_uncertain" in codes(result)


def test_one_experts_early_failure_is_not_averaged_away():
    result = assessed(node(experts=[{"t1": 300, "t2": 500}, {"t1": 2000, "t2": 2600, "weight": 3}]), age=0)
    life = optimize.brentq(lambda t: stats.norm.cdf(t, 400, 100) + 3 * stats.norm.cdf(t, 2300, 300) - 0.2, 0, 2000)
    assert result.time_to_maintenance == pytest.approx(life)
    assert result.gamma_life > 1000 and "experts_disagree" in codes(result)


def test_a_pass_makes_the_life_conditional_on_the_age_since_restoration():
    part = node(experts=PANEL, maintenance=[1000], checks=checks((900, "fail"), (1600, "pass")))
    result = assessed(part, age=1620)
    assert result.time_to_maintenance == pytest.approx(LAW.isf(0.95 * LAW.sf(600)) - 620)
    assert result.survival_to_due >= 0.95 and not codes(result)


def test_a_pass_before_the_restoration_counts_for_nothing():
    part = node(experts=PANEL, maintenance=[700], checks=checks((690, "pass")))
    assert assessed(part, age=800).time_to_maintenance == pytest.approx(LAW.isf(0.95) - 100)


def test_passes_do_not_carry_a_repair_past_the_upper_time():
    assert assessed(node(experts=PANEL, checks=checks((998, "pass"))), age=998).time_to_repair == 2


@pytest.mark.parametrize("evidence", [{"experts": PANEL}, {"parameters": [parameter()]}, {}])
def test_a_failed_check_is_due_now_even_after_a_later_pass(evidence):
    result = assessed(node(checks=checks((50, "fail"), (90, "pass")), **evidence), age=100)
    assert (result.nodes[0].grade, result.time_to_maintenance, result.due_for) == ("unacceptable", 0, "repair")
    assert (result.findings[0].code, result.findings[0].severity) == ("check_failed", "critical")
    assert result.recommendations[0].action == "emergency_repair"


@pytest.mark.parametrize(("checked", "stands"), [("2025-06-03", False), ("2025-06-10", False), ("2025-06-15", True)])
def test_within_one_stop_the_dates_say_whether_the_work_followed_the_check(checked, stands):
    part = node(experts=PANEL, maintenance=["2025-06-10"], checks=checks((checked, "fail")))
    result = assessed(part, in_service="2024-01-01", downtime=[{"from": "2025-06-01", "to": "2025-06-20"}])
    assert ("check_failed" in codes(result)) == stands


def test_passed_checks_alone_give_no_date():
    assert assessed(node(checks=checks((50, "pass"))), age=100).time_to_maintenance is None


@pytest.mark.parametrize(("ages", "message"), [([1, 2], "2 ages for 3"), (-1, "0 or more"), ([], "empty")])
def test_faulty_ages_are_refused(ages, message):
    with pytest.raises(InputError, match=message):
        loaded(node(experts=PANEL, spares={"units": 3, "horizon": 9, "risk": 0.1, "ages": ages}))


@given(st.lists(st.tuples(st.integers(1, 50), st.integers(1, 200)), min_size=1, max_size=4), st.integers(50, 96))
def test_a_higher_gamma_never_lengthens_a_panels_life(ranges, gamma):
    part = node(experts=[{"t1": low, "t2": low + width} for low, width in ranges])
    lower, higher = (assessed(part, age=0, assumptions={"gamma": g}).time_to_maintenance for g in (gamma, gamma + 1))
    assert 0 < higher <= lower
