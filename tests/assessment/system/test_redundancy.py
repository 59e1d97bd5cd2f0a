"""Redundant groups and a γ for the whole. Expected values are computed with scipy."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from rbm_engine import assess
from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.methods.upkeep.redundancy import group_survival
from rbm_engine.plant.entries import work_of
from rbm_engine.report.headline import headline
from rbm_engine.review.effects import compare
from tests.support import assessed, codes, loaded, node, parameter

LIFE = stats.norm(120, 20)
OWN = LIFE.isf(0.95)
WHOLE = {"gamma_for": "equipment"}
FAILED = {"checks": [{"time": 5, "result": "fail"}]}
UNKNOWN = {"checks": [{"time": 0, "result": "pass"}]}


def panel(id, **keys):
    return node(id=id, experts=[{"t1": 100, "t2": 140}], **keys)


def group(members, need, id="g", **keys):
    return {"id": id, "nodes": list(members), "need": need, **keys}


def spec(*nodes, groups=(), age=0, assumptions=WHOLE, **keys):
    nodes = [panel(one) if isinstance(one, str) else one for one in nodes]
    return loaded(*nodes, redundancy=list(groups), age=age, assumptions=assumptions, **keys)


def falls_to(chance, gamma=0.95, age=0):
    return optimize.brentq(lambda t: chance(LIFE.sf(age + t) / LIFE.sf(age)) - gamma, 0, 200)


def two_of_three(r):
    return stats.binom.sf(1, 3, r)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.floats(0, 1), min_size=1, max_size=6), st.data(), st.floats(0, 1))
def test_a_group_agrees_with_listing_its_states_and_a_common_cause_never_helps(chances, data, beta):
    need = data.draw(st.integers(1, len(chances)))
    states = (state for state in itertools.product((0, 1), repeat=len(chances)) if sum(state) >= need)
    listed = sum(math.prod(r if up else 1 - r for r, up in zip(chances, state, strict=True)) for state in states)
    assert group_survival(chances, need) == pytest.approx(listed, abs=1e-12)
    assert group_survival(chances, need, beta) <= listed + 1e-12


def test_nested_groups():
    groups = [group("ab", 2, "left"), group("cd", 2, "right"), group(["left", "right"], 1)]
    result = assess(spec(*"abcd", groups=groups))
    assert result.time_to_maintenance == pytest.approx(falls_to(lambda r: 1 - (1 - r * r) ** 2))
    assert [one.time_to_maintenance for one in result.nodes] == pytest.approx([OWN] * 4)
    assert (result.due_for, result.survival_to_due) == ("repair", pytest.approx(0.95))
    assert "independence_assumed" in codes(result)


def test_common_cause():
    result = assess(spec(*"abc", groups=[group("abc", 2, common_cause=0.1)]))
    expected = falls_to(lambda r: r**0.1 * two_of_three(r**0.9))
    assert result.time_to_maintenance == pytest.approx(expected)
    assert "independence_assumed" not in codes(result)


def test_by_default_the_structure_gives_the_chance_and_moves_no_date():
    result = assess(spec(*"abc", groups=[group("abc", 2)], assumptions={}))
    assert (result.time_to_maintenance, result.survival_to_due) == pytest.approx((OWN, two_of_three(0.95)))
    assert "joint_survival_low" not in codes(result)


@pytest.mark.parametrize(
    ("nodes", "warned"),
    [
        ("ab", False),
        ("abc", True),
        ([*"abc", node(id="u", **UNKNOWN)], True),
        ([panel("a", assumptions={"gamma": 80})], False),
    ],
)
def test_a_low_joint_chance_is_reported(nodes, warned):
    result = assess(spec(*nodes, assumptions={}))
    assert ("joint_survival_low" in codes(result), result.system) == (warned, None)


@pytest.mark.parametrize("assumptions", [{}, WHOLE])
def test_healthy_trends_stay_quiet_however_many(assumptions):
    noise = np.random.default_rng(1).normal(2, 0.05, (15, 24))
    nodes = [node(parameter([(100 * i, v) for i, v in enumerate(row)]), id=f"n{k}") for k, row in enumerate(noise)]
    result = assess(spec(*nodes, age=2300, assumptions=assumptions))
    assert "joint_survival_low" not in codes(result)
    assert result.time_to_maintenance == pytest.approx(min(one.time_to_maintenance for one in result.nodes), rel=0.02)


@pytest.mark.parametrize("count", [0, 3])
def test_the_whole_is_planned_by_the_bounds_and_not_by_the_estimates(count):
    nodes = [node(id=id, failures={"count": count, "exposure": 1e5}) for id in "ab"]
    rate = stats.chi2.ppf(0.95, 2 * count + 2) / 2e5
    series, parallel = (assess(spec(*nodes, groups=groups)) for groups in ([], [group("ab", 1)]))
    assert series.time_to_maintenance == pytest.approx(-math.log(0.95) / (2 * rate))
    assert parallel.time_to_maintenance == pytest.approx(-math.log(1 - math.sqrt(0.05)) / rate)
    assert (series.due_for, series.time_to_repair) == ("inspection", None)


def test_a_stricter_node_limits_the_whole_unless_another_stands_in():
    strict = panel("a", assumptions={"gamma": 99.9})
    assert assess(spec(strict, "b")).time_to_maintenance == pytest.approx(LIFE.isf(0.999))
    covered = assess(spec(strict, *"bc", groups=[group("abc", 2)]))
    assert covered.time_to_maintenance == pytest.approx(falls_to(two_of_three))


@pytest.mark.parametrize("failed", [panel("a", **FAILED), node(parameter([(0, 1), (10, 12)]), id="a")])
def test_redundancy_does_not_cover_a_failed_node(failed):
    result = assess(spec(failed, *"bc", groups=[group("abc", 1)], age=10))
    assert (result.time_to_maintenance, result.survival_to_due) == (0, None)
    assert [one.severity for one in result.findings if one.code == "redundancy_reduced"] == ["critical"]


def test_an_unknown_node_stands_in_for_none():
    result = assess(spec(node(id="a", **UNKNOWN), *"bc", groups=[group("abc", 2)]))
    assert result.time_to_maintenance == pytest.approx(falls_to(lambda r: r * r))
    assert "redundancy_reduced" in codes(result)
    too_few = assess(spec(node(id="a", **UNKNOWN), node(id="b", **UNKNOWN), "c", groups=[group("abc", 2)]))
    assert (too_few.time_to_maintenance, too_few.survival_to_due) == (pytest.approx(OWN), None)


def test_overdue_nodes_count_given_their_age_and_still_lead_page_one():
    result = assess(spec(*"abc", groups=[group("abc", 2)], age=90))
    assert result.time_to_maintenance == pytest.approx(falls_to(two_of_three, age=90))
    assert "overdue" in codes(result) and "overdue" in headline(result)["next"].label
    assert assess(spec(*"abc", groups=[group("abc", 2)], age=150)).time_to_maintenance == pytest.approx(OWN - 150)


def test_no_redundancy_outlasts_the_experts_upper_limit():
    ids = [f"n{k}" for k in range(40)]
    assert 139.99 < assess(spec(*ids, groups=[group(ids, 1)])).time_to_maintenance <= 140


def test_no_redundancy_outlasts_the_horizon_of_readings():
    nodes = [node(parameter([(0, 1), (100, 1.1), (200, 1.2), (300, 1.3)]), id=id) for id in "ab"]
    result = assess(spec(*nodes, groups=[group("ab", 1)], age=300))
    assert (result.time_to_maintenance, result.due_for) == (result.nodes[0].time_to_maintenance, "inspection")


def test_a_chance_on_demand_is_part_of_the_whole():
    def with_starter(count):
        return assess(spec("a", node(id="s", failures={"count": count, "demands": 200})))

    high = stats.beta.ppf(0.95, 1.5, 199.5)
    assert with_starter(1).time_to_maintenance == pytest.approx(falls_to(lambda r: r * (1 - high)))
    assert with_starter(20).time_to_maintenance == 0 and "joint_survival_low" in codes(with_starter(20))


def test_everything_agrees_with_the_time_of_the_whole():
    whole = spec(*"abcd", calendar_interval=80, time_unit="days")
    result, time = assess(whole), falls_to(lambda r: r**4)
    assert time < 80 < OWN and result.calendar.verdict == "sooner"
    assert {one.due_date for one in result.recommendations} == {result.due_date}
    assert {one.date for one in work_of(result) if one.kind == "repair"} == {result.repair_date}
    assert str(result.repair_date) in headline(result)["repair"].value
    [gamma] = [factor for factor in sensitivity(whole, result, among={"a"}) if factor.key == "gamma"]
    expected = [falls_to(lambda r: r**4, level) for level in (0.975, 0.9)]
    assert [trial.time_to_maintenance for trial in gamma.trials] == pytest.approx(expected)


def test_diff_flags_a_redundancy_that_postpones():
    [change], _ = compare(spec(*"abc"), spec(*"abc", groups=[group("abc", 2)]))
    gain = falls_to(two_of_three) - falls_to(lambda r: r**3)
    assert (change.path, change.flag, change.effect) == ("redundancy", "critical", pytest.approx(gain))
    changes, summary = compare(spec(*"ab", groups=[group("ab", 2)]), spec(*"abc", groups=[group("abc", 2)]))
    assert sum(one.effect for one in changes) == pytest.approx(summary.total)
    assert "unexplained" not in {one.path for one in changes}


@settings(derandomize=True, max_examples=15, deadline=None)
@given(st.integers(1, 3), st.floats(0, 0.5), st.floats(0, 110), st.permutations("abcd"))
def test_more_need_or_a_higher_gamma_never_postpones_and_order_changes_nothing(need, beta, age, order):
    def time(need, gamma=95, ids="abcd"):
        groups = [group(ids, need, common_cause=beta)]
        return assess(spec(*ids, groups=groups, age=age, assumptions=WHOLE | {"gamma": gamma})).time_to_maintenance

    assert max(time(need + 1), time(need, 99)) <= time(need) + 1e-9
    assert time(need, ids=order) == pytest.approx(time(need))


def test_one_node_alone_keeps_its_time():
    records = [{"time": time, "status": "failure"} for time in (80, 95, 100, 110, 130)]
    for one in (node(failures={"records": records}), node(parameter([(0, 1), (5, 4), (10, 7)])), panel("n")):
        assert assess(spec(one, age=10)).time_to_maintenance == pytest.approx(assessed(one, age=10).time_to_maintenance)


def test_by_default_a_train_without_failures_counts_by_its_bound():
    nodes = [node(id=id, failures={"count": 0, "exposure": 1e5}) for id in "ab"]
    result = assess(spec(*nodes, groups=[group("ab", 1)], assumptions={}))
    assert result.survival_to_due == pytest.approx(1 - 0.05**2) and "redundancy_reduced" not in codes(result)
