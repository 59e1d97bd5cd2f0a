"""Chances, the order of work, and the totals. The jobs' chances rise evenly, so each figure can be checked by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from rbm_engine.plant.building import build_plan
from rbm_engine.plant.entries import entry_of
from rbm_engine.plant.prospect import Prospect
from tests.plant.plants import job, outages
from tests.support import assessed, node


@pytest.mark.parametrize(
    ("days", "budgets", "until"),
    [(100, [None, None], 425), (30, [None, None], 60), (500, [None, None], 865), (100, [], 465), (-9, [], 365)],
)
def test_the_chance_runs_to_the_following_outage_or_for_a_year(days, budgets, until):
    (work,) = build_plan([job("a", days, 1, 5000)], outages(*budgets)).work
    assert (work.chance, work.risk) == pytest.approx((until / 1000, 5 * until))


def test_the_chance_counts_operating_time_and_not_the_calendar():
    panel = node(experts=[{"t1": 3000, "t2": 5000}])
    result = assessed(panel, age=0, usage_per_year=2000)
    (repair,) = [one for one in build_plan([entry_of(result)]).work if one.kind == "repair"]
    assert repair.chance == pytest.approx(result.nodes[0].failure_curve.at(repair.time_left + 2000), rel=0.01)


def test_within_an_outage_the_greatest_risk_comes_first():
    jobs = [job("small", 70, 1, 10), job("great", 400, 1, 99), job("next", 500, 1, 1e9)]
    assert [one.id for one in build_plan(jobs, outages(None, None)).work] == ["great", "small", "next"]


def test_without_costs_safety_comes_first_and_then_the_chance():
    jobs = [job("a", 70), job("b", 400, reach=500), job("c", 400, safety=True, reach=9000)]
    assert [one.id for one in build_plan(jobs, outages(None, None)).work] == ["c", "b", "a"]


def test_a_machine_that_is_opened_twice_running_is_pointed_out():
    first, second = job("E", 100, 10, 99), job("E", 500, 400, 999)
    both = replace(
        first,
        work=[*first.work, second.work[0].model_copy(update={"node": "seal"})],
        prospects=first.prospects | {"seal": second.prospects["n"]},
    )
    (join,) = build_plan([both, job("other", 500)], outages(None, None)).joins
    assert (join.id, join.outage, join.nodes, join.days, join.life_cost) == ("E", "A", ["seal"], 365, 400 * 365 / 2000)


def test_totals_by_year_for_the_plant_and_each_fleet():
    lone = job("c", 500, 7, 99)
    jobs = [
        job("a", 100, 10, 99),
        job("b", 500, 20, 99),
        replace(lone, item=lone.item.model_copy(update={"file": "c"})),
    ]
    years = {(one.file, one.node, one.year): one for one in build_plan(jobs, outages(None, None)).years}
    # a is repaired on day 60, and the others on day 425, of which 60 fall in 2027.
    assert [(years[None, None, year].cost, years[None, None, year].failures) for year in (2026, 2027)] == [
        (10, pytest.approx(0.06 + 2 * 0.365)),
        (27, pytest.approx(2 * 0.06)),
    ]
    assert (years["fleet.yaml", "n", 2027].parts, years["c", None, 2027].cost) == (pytest.approx(1.06), 7)


def test_random_failures_go_on_at_their_rate():
    days = np.arange(0, 2000.0)
    prospect = Prospect(days.tolist(), stats.expon(scale=200).cdf(days).tolist(), 1, math.inf, period=20)
    assert prospect.failures(np.array([0, 400, 1400.0])) == pytest.approx([2, 5])
