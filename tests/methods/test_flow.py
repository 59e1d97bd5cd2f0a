"""Expected values come from R survival on the valve seats, from closed forms, or from the definitions in loops."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from rbm_engine.methods.flow import failure_flow


def fleet(units, shape, seed=0):
    """Synthetic units with M(t) = 4 t^shape. Every second one starts late."""
    random = np.random.default_rng(seed)
    start, end = random.uniform(0, 0.6, units) * (np.arange(units) % 2), random.uniform(0.7, 1, units)
    windows = zip(start**shape, end**shape, strict=True)
    return start, end, [random.uniform(a, b, random.poisson(4 * (b - a))) ** (1 / shape) for a, b in windows]


def test_valve_seats(public_data):
    rows = list(csv.DictReader((public_data / "valve_seats.csv").read_text().splitlines()))
    ends = {row["unit"]: float(row["time"]) for row in rows if row["event"] == "end"}
    failures = [[float(row["time"]) for row in rows if (row["unit"], row["event"]) == (u, "failure")] for u in ends]
    flow = failure_flow(np.zeros(len(ends)), np.array(list(ends.values())), failures, 0.95)
    assert flow.mcf.value[flow.mcf.time == 377] == pytest.approx(0.65853659)
    assert (flow.mcf.value[-1], flow.mcf.se[-1]) == pytest.approx((1.5426875, 0.31165607))
    assert (flow.power_law.shape, flow.power_law.scale) == pytest.approx((1.3995793, 553.64302))
    assert flow.ageing
    for rate in (flow.kernel, flow.projection):
        assert 0.0013 < np.interp(300, rate.time, rate.rate) < 0.0027


def test_the_mean_and_its_error_follow_the_definition_with_late_starts():
    start, end, failures = fleet(12, 1.5)
    mcf = failure_flow(start, end, failures, 0.9).mcf
    total, residuals = 0, np.zeros(12)
    for age, value, se in zip(mcf.time[1:], mcf.value[1:], mcf.se[1:], strict=True):
        watched, failed = (start < age) & (age <= end), np.array([np.sum(ages == age) for ages in failures])
        total += failed.sum() / watched.sum()
        residuals += watched * (failed - failed.sum() / watched.sum()) / watched.sum()
        assert (value, se) == pytest.approx((total, np.linalg.norm(residuals)))


def test_one_unit_has_poisson_bounds_and_crows_estimate():
    ages = np.array([20.0, 55, 70, 90, 96])
    flow = failure_flow(np.zeros(1), np.array([100.0]), [ages], 0.9)
    assert (flow.mcf.low[-1], flow.mcf.high[-1]) == pytest.approx(stats.chi2.ppf([0.1, 0.9], [10, 12]) / 2)
    assert flow.power_law.shape == pytest.approx(5 / np.log(100 / ages).sum())


def test_the_power_law_and_its_test_with_late_starts():
    start, end, failures = fleet(15, 1.3)
    ages = np.concatenate(failures)

    def cost(shape, scale):
        expected = ((end / scale) ** shape - (start / scale) ** shape).sum()
        return expected - np.log(shape / scale * (ages / scale) ** (shape - 1)).sum()

    best = optimize.minimize(lambda logs: cost(*np.exp(logs)), [0, 0], method="Nelder-Mead", tol=1e-9)
    ratio = 2 * (cost(1, (end - start).sum() / ages.size) - best.fun)
    law = failure_flow(start, end, failures, 0.9).power_law
    assert (law.shape, law.scale, law.p_value) == pytest.approx((*np.exp(best.x), stats.chi2.sf(ratio, 1)), rel=1e-4)


@pytest.mark.parametrize(("shape", "ageing"), [(0.6, False), (1, False), (2, True)])
def test_only_a_rising_rate_is_ageing(shape, ageing):
    assert failure_flow(*fleet(60, shape), 0.9).ageing is ageing


@pytest.mark.parametrize("method", ["kernel", "projection"])
def test_the_rate_holds_to_both_ends_and_follows_a_rise(method):
    steady, rising = (getattr(failure_flow(*fleet(3000, shape), 0.9), method) for shape in (1, 2))
    assert steady.rate == pytest.approx(4, rel=0.08)
    assert rising.rate[20:170] == pytest.approx(8 * rising.time[20:170], abs=0.5)


def test_ages_that_nobody_watched_have_no_rate():
    failures = [np.arange(0.25, 10, 0.5), np.arange(30.25, 40, 0.5)]
    flow = failure_flow(np.array([0.0, 30]), np.array([10.0, 40]), failures, 0.9)
    for rate in (flow.kernel, flow.projection):
        assert not ((rate.time > 10.1) & (rate.time < 29.9)).any()
        assert rate.rate == pytest.approx(2, rel=0.05)


@pytest.mark.parametrize("ages", [[], [4.0], [10.0, 10.0, 10.0]])
def test_too_few_failures_give_only_the_mean_cumulative_function(ages):
    flow = failure_flow(np.zeros(2), np.full(2, 10.0), [np.array(ages), np.zeros(0)], 0.9)
    assert (flow.kernel, flow.projection, flow.power_law, flow.ageing) == (None, None, None, False)
    assert (flow.mcf.time[-1], flow.mcf.value[-1]) == (10, len(ages) / 2)
    assert (flow.mcf.high > flow.mcf.value).all()


def test_a_failure_outside_its_window_is_refused():
    with pytest.raises(ValueError, match="start ≤ failures ≤ end"):
        failure_flow(np.array([5.0]), np.array([9.0]), [np.array([2.0])], 0.9)


@given(
    st.lists(st.tuples(st.sampled_from([0, 0, 3, 8]), st.lists(st.integers(0, 9), min_size=1, max_size=6)), max_size=6)
)
def test_any_histories_give_ordered_curves_that_ignore_row_order_and_scale(units):
    start = np.array([first for first, _ in units], float)
    ages = [first + np.sort(later) for first, later in units]
    end, failures = np.array([own[-1] for own in ages], float), [own[:-1] for own in ages]
    flow = failure_flow(start, end, failures, 0.9)
    other = failure_flow(3.7 * start[::-1], 3.7 * end[::-1], [3.7 * own[::-1] for own in failures[::-1]], 0.9)
    assert (flow.mcf.time[0], flow.mcf.value[0]) == (0, 0)
    assert (np.diff([0 * flow.mcf.low, flow.mcf.low, flow.mcf.value, flow.mcf.high], axis=0) >= 0).all()
    assert other.mcf.se == pytest.approx(flow.mcf.se, abs=1e-6)
    assert other.ageing == flow.ageing
    for rate, scaled in ((flow.kernel, other.kernel), (flow.projection, other.projection)):
        if rate is not None:
            assert (np.diff([0 * rate.rate, rate.rate_low, rate.rate, rate.rate_high], axis=0) >= 0).all()
            assert 3.7 * scaled.rate == pytest.approx(rate.rate, abs=1e-6)
