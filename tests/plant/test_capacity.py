import datetime as dt
import itertools
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rbm_engine.plant.assignment import cheapest
from rbm_engine.plant.building import build_plan
from rbm_engine.plant.capacity import choose
from tests.plant.plants import TODAY, job, outages

NO_LIMIT = [np.inf, np.inf]


def placed(jobs, *budgets, **limits):
    plan = build_plan(jobs, outages(*budgets, **limits))
    return plan, {one.id: (one.outage, one.status) for one in plan.work if one.kind == "repair"}


def test_the_two_knapsacks_of_the_logos_manual():
    """Idaho National Laboratory's example. The best is 452, and a greedy choice gives 423."""
    values = np.array([78, 35, 89, 36, 94, 75, 74, 79, 80, 16.0])
    sizes = np.array([[18, 9, 23, 20, 59, 61, 70, 75, 76, 30.0]]).T
    places = cheapest(np.c_[np.zeros((10, 2)), values], sizes, np.array([[103], [156], [np.inf]]))
    assert values[places < 2].sum() == 452


@pytest.mark.parametrize("seed", range(40))
def test_the_choice_is_that_of_brute_force(seed):
    draw = np.random.default_rng(seed)
    home, safety = draw.integers(0, 3, 6), draw.random(6) < 0.4
    sizes, limits = draw.integers(1, 10, (6, 2)) * 1.0, np.r_[draw.integers(6, 20, (3, 2)), [NO_LIMIT]]
    prices = np.where(np.arange(4) == home[:, None], 0, draw.lognormal(3, 2, (6, 4)))
    every = np.array(list(itertools.product(range(4), repeat=6)))
    used = np.einsum("ajp,jr->apr", every[:, :, None] == np.arange(4), sizes)
    allowed = (used <= limits).all(axis=(1, 2)) & (every <= home)[:, safety].all(axis=1)
    places = choose(prices, sizes, limits, home, safety)
    assert (places <= home)[safety].all()
    if allowed.any():
        assert allowed[(every == places).all(axis=1)].all()
        assert prices[range(6), places].sum() == pytest.approx(prices[range(6), every[allowed]].sum(axis=1).min())
    else:
        short = (used[(every == places).all(axis=1)][0] > limits).any(axis=1)
        assert short.any() and safety[short[places]].all()


def test_work_that_fits_stays_by_its_date_though_an_earlier_repair_would_be_safer():
    jobs = [job("dear", 500, 10, 1e6), job("a", 100, 60, 100), job("b", 100, 60, 900)]
    assert placed(jobs, 100, 1000, 1000)[1] == {
        "dear": ("B", "planned"),
        "a": ("B", "over_capacity"),
        "b": ("A", "planned"),
    }


def test_work_that_is_put_off_states_the_risk_that_this_adds():
    # The chance rises evenly to 1 in 1000 days, and B starts 365 days after A.
    plan, _ = placed([job("a", 100, 60, 2000)], 50, 100)
    (work,) = plan.work
    assert (work.moved_from, work.added_risk, plan.items[0].status) == ("A", pytest.approx(730), "over_capacity")
    assert [outage.cost for outage in plan.outages] == [0, 60]


def test_work_that_fits_no_outage_is_in_none():
    assert placed([job("a", 100, 60, 2000)], 50, 50)[1] == {"a": (None, "over_capacity")}


def test_of_two_jobs_the_one_with_the_dearer_failure_is_brought_forward():
    jobs = [job("cheap", 500, 600, 1e4, safety=True), job("dear", 500, 600, 1e6, safety=True)]
    assert placed(jobs, 1000, 1000)[1] == {"cheap": ("B", "planned"), "dear": ("A", "planned")}


def test_safety_work_stays_and_the_outage_is_short():
    jobs = [job(id, 500, 600, 700, safety=True) for id in "ab"] + [job("c", 500, 1, 1e6)]
    plan, where = placed(jobs, 0, 1000, 1000)
    assert [where[id][0] for id in "abc"] == ["B", "B", "C"]
    assert [outage.budget_short for outage in plan.outages] == [0, 200, 0]


def test_a_shortage_is_not_passed_to_an_earlier_outage():
    plan, _ = placed([job(id, 500, 600, 1e6, safety=True) for id in "ab"], 590, 1000)
    assert [outage.budget_short for outage in plan.outages] == [0, 200]


def test_crew_hours_limit_an_outage_as_money_does():
    plan, where = placed([job("a", 100, 1, 10, hours=30), job("b", 100, 1, 99, hours=30)], None, None, hours=40)
    assert ([where[id][0] for id in "ab"], plan.outages[0].hours) == (["B", "A"], 30)


def test_sums_that_fit_to_the_penny_fit():
    assert placed([job("a", 100, 0.1, 9), job("b", 100, 0.2, 9)], 0.3, 0)[0].outages[0].cost == 0.3


JOBS = st.lists(st.tuples(st.integers(70, 1100), st.integers(1, 3), st.integers(1, 3), st.booleans()), max_size=8)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(JOBS, st.randoms(use_true_random=False))
def test_the_order_of_the_specs_changes_nothing_and_safety_work_is_never_late(rows, random):
    jobs = [job(f"E{n}", day, 40 * cost, 500 * loss, safety=safe) for n, (day, cost, loss, safe) in enumerate(rows)]
    plan, _ = placed(jobs, 100, 150, 200)
    assert placed(random.sample(jobs, len(jobs)), 100, 150, 200)[0] == plan
    starts = {outage.id: outage.start for outage in plan.outages}
    for one in plan.work:
        assert (starts.get(one.outage, dt.date.max) >= one.date) == (one.status == "over_capacity")
        assert not (one.safety_related and one.status == "over_capacity")


def test_a_large_plan_keeps_to_its_limits_and_fills_them():
    draw = np.random.default_rng(3)
    jobs = [job(f"E{n}", int(draw.integers(70, 1100)), n % 17 + 5, 99 * (n % 7 + 9), n % 4 == 0) for n in range(150)]
    plan, _ = placed(jobs, 450, 450, 450)
    assert all(440 <= outage.cost <= 450 for outage in plan.outages)
    assert plan.as_of == TODAY


def test_the_solver_cannot_write_into_the_printed_plan():
    code = "import os, rbm_engine.plant.assignment as a\nwith a._unheard(): os.write(1, b'noise')\nprint('plan')"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "plan\n"
