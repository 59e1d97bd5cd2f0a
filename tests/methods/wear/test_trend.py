import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.methods.wear.diagnostics import diagnose
from rbm_engine.methods.wear.trend import trend
from tests.support import X95


def run(readings, **keys):
    time, value = np.array(sorted(readings), dtype=float).T
    return trend(time, value, **{"upper": 10, "lower": None, "gamma": 0.95, "nu": 0.75} | keys)


def values_by_interval(found):
    return [interval.value.tolist() for interval in found.intervals]


def test_lives_of_a_straight_path():
    found = run([(0, 2), (100, 3), (200, 4)])
    assert (found.rate, found.wear, found.mean_life, found.trend_life) == pytest.approx((0.01, 0.25, 800, 600))
    assert found.gamma_life == pytest.approx(800 * X95)
    variance = 0.75**2 / 0.75
    assert found.residual_gamma_life == pytest.approx(stats.invgauss.ppf(0.05, variance, scale=600 / variance))


def test_the_slope_is_least_squares_or_between_end_points():
    readings = [(0, 1), (10, 3), (25, 2.5), (40, 5)]
    assert run(readings).rate == pytest.approx(stats.linregress(*zip(*readings, strict=True)).slope)
    assert run(readings, rate="end_points").rate == pytest.approx(0.1)


def test_each_interval_weighs_twice_the_one_before_and_the_worse_rate_plans():
    found = run([(0, 0), (100, 1), (100, 0), (200, 2), (200, 0), (300, 4)], maintenance=[100, 200])
    assert found.rate == pytest.approx((0.01 + 2 * 0.02 + 4 * 0.04) / 7)
    assert found.planning_rate == pytest.approx(0.04)


@pytest.mark.parametrize(("last", "planning_rate"), [(0.5, 0.005), (1.0, 0.1)])
def test_a_short_interval_plans_only_once_it_has_worn_a_tenth(last, planning_rate):
    found = run([(0, 0), (1000, 5), (1000, 0), (1010, last)], maintenance=[1000])
    assert (found.rate, found.planning_rate) == pytest.approx((0.005, planning_rate))


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ([(0, 1), (50, 2), (50, 6), (60, 3)], [[1, 6], [2, 3]]),
        ([(0, 1), (50, 2), (60, 3)], [[1], [2, 3]]),
        ([(0, 1), (50, 6), (60, 3)], [[1, 6], [3]]),
        ([(0, 1), (50, 6)], [[1, 6], []]),
        ([(0, 1), (40, 5), (50, 2)], [[1, 5], [2]]),
        ([(0, 1), (50, 2), (50, 2.1), (50, 5.9), (50, 6)], [[1, 6, 5.9], [2, 2.1]]),
    ],
)
def test_readings_at_a_maintenance_go_to_the_side_that_they_belong_to(readings, expected):
    assert values_by_interval(run(readings, maintenance=[50])) == expected


def test_between_two_limits_the_drift_says_which_reading_was_as_found():
    # 20 is nearer to a limit than 60 is, yet it is the restored value.
    found = run([(0, 20), (500, 40), (1000, 60), (1000, 20), (1500, 42)], lower=0, upper=100, maintenance=[1000])
    assert values_by_interval(found) == [[20, 40, 60], [20, 42]]
    assert found.limit == 100


def test_between_two_limits_a_reversed_drift_is_followed():
    found = run([(0, 5), (100, 8), (100, 5), (200, 4)], lower=0, maintenance=[100])
    assert (found.limit, found.wear, found.trend_life) == pytest.approx((0, 0.2, 400))


def test_the_as_new_value_enters_the_rate_only_beside_a_lone_reading():
    assert run([(1000, 4)], initial=2).rate == pytest.approx(0.002)
    assert run([(1000, 4), (1010, 5)], initial=2).rate == pytest.approx(0.1)


def test_the_worst_restoration_shortens_the_life_and_never_lowers_the_wear():
    found = run([(0, 3), (100, 5), (100, 1), (200, 3)], maintenance=[100], start_value="worst_restoration")
    assert (found.start, found.mean_life, found.wear) == pytest.approx((3, 350, 2 / 9))


@pytest.mark.parametrize("values", [(0.1, 0.1, 0.1), (0.3, 0.7, 0.3), (3, 2, 1)])
def test_a_flat_or_improving_path_has_no_life(values):
    found = run(list(zip((0.1, 0.2, 0.3), values, strict=True)))
    assert (found.mean_life, found.trend_life, found.residual_gamma_life) == (None, None, None)


@pytest.mark.parametrize("readings", [[(0, 1), (9, 10)], [(0, 12), (9, 11)], [(0, 11), (9, 9)]])
def test_nothing_is_left_at_a_limit_or_after_a_start_past_it(readings):
    found = run(readings)
    assert (found.wear, found.residual_gamma_life) == (1, 0)


@given(
    st.lists(st.integers(0, 900), min_size=2, max_size=9),
    st.lists(st.integers(1, 8), max_size=2),
    st.sampled_from([1e-6, 24, 1e9]),
    st.sampled_from([-1000, -1, 0.001]),
)
def test_units_and_direction_change_nothing(levels, overhauls, per_time, per_value):
    readings = [(time, level / 100) for time, level in enumerate(levels)]
    maintenance = [time for time in overhauls if time < len(levels)]
    plain = run(readings, maintenance=maintenance)
    limits = {"upper": 10 * per_value} if per_value > 0 else {"upper": None, "lower": 10 * per_value}
    scaled = run(
        [(t * per_time, x * per_value) for t, x in readings], maintenance=[t * per_time for t in maintenance], **limits
    )
    assert scaled.wear == pytest.approx(plain.wear, abs=1e-9)
    if plain.trend_life is not None and plain.trend_life < 1e9:
        assert scaled.residual_gamma_life == pytest.approx(plain.residual_gamma_life * per_time)


def diagnosed(readings, age=None, **keys):
    time = np.array([time for time, _ in readings], dtype=float)
    return diagnose(run(readings, **keys), time, keys.get("nu", 0.75), time[-1] if age is None else age)


def test_a_bend_is_tested_as_by_quadratic_regression():
    time, value = np.arange(7.0), np.array([0, 0.5, 0.8, 1.5, 2.1, 3.2, 4.0])
    (bend, *_), covariance = np.polyfit(time, value, 2, cov=True)
    expected = stats.t.sf(bend / covariance[0, 0] ** 0.5, 4)
    assert diagnosed(list(zip(time, value, strict=True))).bend_p == pytest.approx(expected)
    assert diagnosed(list(zip(time, -value, strict=True)), upper=None, lower=-10).bend_p == pytest.approx(expected)
    assert diagnosed([(t, 0.1 * t) for t in range(9)]).bend_p is None
    assert diagnosed([(t, t**0.5) for t in range(9)]).bend_p is None


def test_the_scatter_of_a_wiener_path_gives_back_its_nu():
    steps = np.random.default_rng(1).normal(0.001, 0.1 * 0.001**0.5, 800)
    readings = list(enumerate(10 * np.cumsum([0, *steps])))
    assert diagnosed(readings, nu=0.05).implied_nu == pytest.approx(0.1, rel=0.12)
    assert diagnosed(readings, nu=0.15).implied_nu is None


def test_a_reading_is_stale_after_twice_the_usual_gap():
    readings = [(0, 0), (10, 1), (20, 2)]
    assert (diagnosed(readings, age=40).stale_gap, diagnosed(readings, age=41).stale_gap) == (None, 10)


def test_between_two_limits_an_as_found_reading_is_no_fresh_start():
    readings = [(0, 2), (5000, 5.5), (10000, 9), (18000, 8.5)]
    assert run(readings, lower=0, initial=2, maintenance=[10000]).wear == 6.5 / 8


def test_between_two_limits_a_lone_restored_value_opens_the_interval():
    found = run([(0, 5), (50, 7), (90, 8), (100, 5), (200, 4)], lower=0, maintenance=[100])
    assert values_by_interval(found) == [[5, 7, 8], [5, 4]]


def test_quick_cycles_after_one_long_run_set_the_planning_rate():
    readings = [(0, 2), (50_000, 9), (50_000, 2), (58_000, 9), (58_000, 2), (58_100, 2.01)]
    found = run(readings, maintenance=[50_000, 58_000])
    assert (found.rate, found.planning_rate) == pytest.approx((7 / 50_000, 7 / 8000))
