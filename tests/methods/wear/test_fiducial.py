"""All rates and paths here are synthetic."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.methods.wear.fiducial import fiducial_bound, wear_rate


def path(*readings):
    table = np.array(readings, dtype=float).reshape(-1, 2)
    return table[:, 0], table[:, 1]


@pytest.mark.parametrize("n", [3, 7, 20])
@pytest.mark.parametrize("alpha", [1e-4, 0.01, 0.2])
def test_evenly_spaced_rates_give_the_irwin_hall_law(n, alpha):
    # Rates 2, 3, …, n + 1 and the knots 1 and n + 2 make one uniform law.
    bound = fiducial_bound(range(2, n + 2), 0.25, alpha)
    law = stats.irwinhall(n, loc=1, scale=(n + 1) / n)
    assert bound.critical_rate == pytest.approx(law.isf(alpha), rel=1e-4)
    assert bound.critical_life == pytest.approx(0.75 / law.isf(alpha), rel=1e-4)
    assert bound.probability == pytest.approx(law.cdf(bound.rate), abs=1e-4)


@pytest.mark.parametrize(
    ("rates", "knots"),
    [
        ([1, 2, 9], [0, 1, 2, 9, 13]),
        ([0, 0, 0, 3], [0, 0, 0, 0, 3, 4]),
        ([-1, 2, 5], [-4, -1, 2, 5, 8]),
        ([4, 4, 4, 4, 400], [0, 4, 4, 4, 4, 400, 499]),
    ],
)
def test_the_papers_simulation_agrees(rates, knots):
    draws = np.random.default_rng(1).random((300_000, len(rates)))
    means = np.interp(draws, np.linspace(0, 1, len(knots)), knots).mean(axis=1)
    assert fiducial_bound(rates, 0, 0.05).critical_rate == pytest.approx(np.quantile(means, 0.95), rel=0.005)


def test_thousands_of_rates_follow_the_central_limit():
    n = 20_000
    bound = fiducial_bound(np.arange(2, n + 2), 0, 0.01)
    assert bound.critical_rate - bound.mean_rate == pytest.approx(2.3263 * (n + 1) / math.sqrt(12 * n), rel=0.002)


def test_express_and_student_bounds():
    bound = fiducial_bound([1, 2, 6], 0.4, 0.05)
    assert bound.express.rate_low / 3 == pytest.approx(0.35, abs=0.005)  # the paper's figure for n = 3
    assert bound.express.rate_low + bound.express.rate_high == pytest.approx(6)
    assert bound.express.life == pytest.approx(0.6 / bound.express.rate_high)
    assert bound.student_rate == pytest.approx(stats.t.ppf(0.95, 2, loc=3, scale=stats.sem([1, 2, 6])))
    assert bound.mean_life == pytest.approx(0.2)


def test_degenerate_samples():
    assert fiducial_bound([1, 2], 0, 0.01) is None
    same = fiducial_bound([0.3, 0.1 + 0.2, 0.3], 0.4, 0.01)
    assert same.identical
    assert same.critical_life == pytest.approx(2)
    flat = fiducial_bound([0, 0, 0], 0.4, 0.01)
    assert (flat.mean_life, flat.critical_life, flat.express.life) == (None, None, None)
    cancelling = fiducial_bound([-0.3, 0.1, 0.2], 0, 0.01)
    assert cancelling.mean_life is None
    assert cancelling.critical_life > 0
    assert fiducial_bound([1, 2, 3], 1.2, 0.01).critical_life == 0


@given(st.lists(st.integers(-50, 1000), min_size=3, max_size=30), st.sampled_from([1e-200, 1e-6, 1e200]))
def test_order_and_scale_change_nothing(rates, scale):
    bound = fiducial_bound(rates, 0.3, 0.01)
    scaled = fiducial_bound([scale * rate for rate in reversed(rates)], 0.3, 0.01)
    assert scaled.critical_rate / scale == pytest.approx(bound.critical_rate, rel=1e-3, abs=1e-3)
    assert bound.critical_rate >= fiducial_bound(rates, 0.3, 0.1).critical_rate
    assert bound.critical_rate >= bound.mean_rate - 1e-9
    assert list(bound.probability) == sorted(bound.probability)


def test_wear_rate():
    assert wear_rate(path((0, 60), (4, 70)), 100) == pytest.approx(2.5 / 40)
    assert wear_rate(path((0, 60), (4, 50)), 20) == pytest.approx(2.5 / 40)
    assert wear_rate(path((4, 70)), 100, initial=60) == pytest.approx(2.5 / 40)
    assert wear_rate(path((0, 0), (1, 5), (3, 6)), 10, rate="end_points") == pytest.approx(0.2)
    assert wear_rate(path((0, 60), (4, 60)), 100) == 0


@pytest.mark.parametrize("readings", [[], [(4, 70)], [(4, 70), (4, 75)], [(0, 100), (4, 110)], [(0, 105), (4, 110)]])
def test_no_wear_rate(readings):
    assert wear_rate(path(*readings), 100, sign=1) is None
