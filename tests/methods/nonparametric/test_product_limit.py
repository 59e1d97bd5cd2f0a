"""Expected values come from scipy.stats, from R survival on the public data, or from a direct calculation."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric import product_limit
from tests.methods.nonparametric.records import odd_records, public_lives, rescaled

INF = np.inf


def at(curve, time, name="survival"):
    return getattr(curve, name)[np.searchsorted(curve.time, time, side="right") - 1]


def test_kaplan_meier_agrees_with_scipy_on_tied_and_counted_records():
    random = np.random.default_rng(1)
    time, working, count = random.integers(1, 20, 60) * 1.0, random.random(60) < 0.4, random.integers(1, 4, 60)
    curve = product_limit(Lifetimes(time, np.where(working, INF, time), count), 0.9, 0.9)
    oracle = stats.ecdf(stats.CensoredData.right_censored(time.repeat(count), working.repeat(count))).sf
    assert curve.method == "kaplan_meier"
    assert curve.survival == pytest.approx(oracle.evaluate(curve.time))
    assert curve.time[-1] == time.max()


def test_a_late_entrant_is_at_risk_only_after_its_entry():
    curve = product_limit(Lifetimes([2, 5, 6, 7], [2, 5, 6, INF], entry=[0, 0, 2, 5.5]), 0.9, 0.9)
    assert at(curve, [1, 2, 5, 6]) == pytest.approx([1, 1 / 2, 1 / 4, 1 / 8])


@pytest.mark.parametrize("count", [1, 3000])
def test_without_censoring_the_bands_are_clopper_pearson(count):
    time = np.arange(1.0, 13)
    curve = product_limit(Lifetimes(time, time, np.full(12, count)), 0.9, 0.95)
    for age in range(13):
        bounds = stats.binomtest((12 - age) * count, 12 * count).proportion_ci(0.9)
        assert (at(curve, age, "survival_low"), at(curve, age, "survival_high")) == pytest.approx(bounds, abs=1e-6)


@pytest.mark.parametrize(("units", "bound"), [(5, 0), (58, 0), (59, 100), (10**6, 100)])
def test_it_takes_59_survivors_to_show_95_percent_at_95_percent(units, bound):
    curve = product_limit(Lifetimes([100], [INF], [units]), 0.95, 0.95)
    assert (curve.gamma_life, curve.gamma_life_lower) == (None, bound)


def test_the_bound_is_wilks_order_statistic():
    time = np.arange(1.0, 101)
    order = max(k for k in range(1, 101) if stats.binom.cdf(k - 1, 100, 0.1) <= 0.1)
    curve = product_limit(Lifetimes(time, time), 0.9, 0.9)
    assert (curve.gamma_life, curve.gamma_life_lower) == (10, order)


def test_the_bound_takes_the_early_end_of_an_interval():
    curve = product_limit(Lifetimes([10, 50], [50, INF], [40, 60]), 0.9, 0.9)
    assert curve.method == "turnbull"
    assert (curve.gamma_life, curve.gamma_life_lower) == pytest.approx((20, 10))
    assert at(curve, [49, 50]) == pytest.approx([1, 0.6])


def test_units_suspended_inside_an_interval_do_not_dilute_its_failures():
    curve = product_limit(Lifetimes([0, 1, 3], [3, INF, INF], [5, 1000, 5]), 0.9, 0.9)
    assert at(curve, 3, "survival_low") == pytest.approx(stats.beta.ppf(0.1, 5, 6))


@pytest.mark.parametrize("watched_from_new", [0, 2])
def test_late_entrants_say_nothing_of_the_ages_before_their_entry(watched_from_new):
    lives = Lifetimes([90, 60, 90], [INF, 60, INF], [watched_from_new, 200, 800], [0, 50, 50])
    curve = product_limit(lives, 0.9, 0.9)
    assert curve.gamma_life_lower == 0
    assert (curve.gamma_life, curve.unwatched_from) == ((60, None) if watched_from_new else (None, 0))


def test_the_bound_stops_at_a_gap_in_the_risk_set():
    curve = product_limit(Lifetimes([10, 90], [INF, INF], [500, 500], [0, 20]), 0.9, 0.9)
    assert (curve.gamma_life_lower, curve.unwatched_from) == (10, 10)


@pytest.mark.parametrize("seed", range(8))
def test_turnbull_agrees_with_a_general_optimiser(seed):
    random = np.random.default_rng(seed)
    low = random.integers(0, 7, 40) * 1.0
    high = np.where(low > 0, low + random.choice([0, 1, 2, 4, INF], 40), 2)
    entry = np.floor(low * random.random(40)) * (seed % 2)

    def log_likelihood(survival):
        """`survival` is given at 0, 0.5, 1, ..., so that an exact failure has a step to itself."""
        before = survival[(2 * low).astype(int) - (low == high)]
        after = np.where(high < INF, survival[(2 * np.minimum(high, 10)).astype(int)], 0)
        return np.log((before - after) / survival[(2 * entry).astype(int)]).sum()

    best = optimize.minimize(
        lambda steps: -log_likelihood(np.exp(-np.append(0, np.cumsum(steps)))),
        np.full(20, 0.1),
        bounds=[(1e-9, 9)] * 20,
    )
    curve = product_limit(Lifetimes(low, high, entry=entry), 0.9, 0.9)
    assert curve.method == "turnbull"
    assert at(curve, np.arange(8)) == pytest.approx(np.exp(-np.append(0, np.cumsum(best.x)))[:16:2], abs=3e-3)


def test_public_data(public_data):
    shocks = product_limit(public_lives(public_data / "shock_absorbers.csv"), 0.9, 0.9)
    cracks = product_limit(public_lives(public_data / "turbine_cracks.csv"), 0.9, 0.9)
    assert at(shocks, 20000) == pytest.approx(0.78375246)
    assert at(cracks, 1932) == pytest.approx(73 / 167)


def test_the_bound_holds_on_synthetic_inspections_with_suspensions():
    random, late = np.random.default_rng(2), 0
    for _ in range(200):
        life, stop = random.weibull(2, 60), random.integers(1, 30, 60) / 20
        low = np.floor(life * 20) / 20
        lives = Lifetimes(np.minimum(low, stop), np.where(life > stop, INF, low + 0.05))
        late += product_limit(lives, 0.8, 0.9).gamma_life_lower > np.sqrt(-np.log(0.8))
    assert late <= 20


@given(odd_records(), st.sampled_from([1e-6, 3.7, 1e9]))
def test_any_records_give_ordered_curves_that_ignore_row_order_and_scale(lives, scale):
    curve, other = product_limit(lives, 0.6, 0.8), product_limit(rescaled(lives, scale), 0.6, 0.8)
    assert (curve.time[0], curve.survival[0]) == (0, 1)
    assert (np.diff([curve.survival_low, curve.survival, curve.survival_high]) <= 0).all()
    assert (np.diff([0 * curve.time, curve.survival_low, curve.survival, curve.survival_high], axis=0) >= 0).all()
    assert other.survival == pytest.approx(curve.survival)
    assert other.gamma_life_lower == pytest.approx(curve.gamma_life_lower * scale)
    assert curve.gamma_life_lower <= (curve.gamma_life or curve.time[-1])
    assert product_limit(lives, 0.7, 0.8).gamma_life_lower <= curve.gamma_life_lower
    assert product_limit(lives, 0.6, 0.9).gamma_life_lower <= curve.gamma_life_lower
