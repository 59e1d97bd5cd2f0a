"""All readings are synthetic. Expected values come from the paths that made them, or from numpy's own fits."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from rbm_engine.methods.forecast import Cycle, Outlook, forecast
from rbm_engine.methods.forecast.scatter import deviations
from rbm_engine.methods.forecast.window import recent_window
from rbm_engine.methods.wear.trend import trend


def ahead(value, time=None, gamma=0.9, upper=10.0, lower=None, maintenance=(), **keys):
    value = np.array(value, dtype=float)
    time = np.arange(float(len(value))) if time is None else np.array(time, dtype=float)
    initial = keys.get("initial")
    line = trend(time, value, upper=upper, lower=lower, gamma=gamma, nu=0.75, maintenance=maintenance, initial=initial)
    return forecast(line, gamma, **keys)


def noise(count, sigma, seed=0):
    return np.random.default_rng(seed).normal(0, sigma, count)


def test_the_scatter_is_measured_about_any_smooth_path():
    time = np.sort(np.random.default_rng(1).uniform(0, 10, 4000))
    assert deviations(time, np.exp(time / 3) + noise(4000, 0.2)).std() == pytest.approx(0.2, rel=0.05)


def test_a_steady_path_is_fitted_whole_as_by_least_squares():
    time, value = np.arange(-11.0, 1), 0.3 * np.arange(12) + 0.05 * (-1) ** np.arange(12)
    window, (slope, level) = recent_window(time, value, 0.1), np.polyfit(time, value, 1)
    covariance = 0.01 * np.linalg.inv(np.vander(time, 2).T @ np.vander(time, 2))
    assert (window.readings, window.acceleration) == (12, 0)
    assert (window.slope.value, window.level) == pytest.approx((slope, level))
    assert (window.slope.error, window.level_error) == pytest.approx(np.sqrt(np.diag(covariance)))


def test_the_life_solves_the_documented_equations():
    outlook, z = Outlook(-4.0, 0.2, 0.1, 0.02, 0.03, 8.0), stats.norm.ppf(0.9)
    margin = optimize.brentq(lambda d: d + z * 0.08 * math.sqrt(8 * d) - (4 - z * 0.2), 0, 4)
    rate, growth = 0.1 + z * 0.02, 0.03 * (1 + 1.2 * z)
    life = optimize.brentq(lambda t: rate * math.expm1(growth * t) / growth - margin, 0, 100)
    assert outlook.life(z) == pytest.approx(life)
    assert outlook.survival(life) == pytest.approx(0.9)


def test_a_cycle_meets_the_limit_on_its_way_up():
    # −1 + 2·cos(2π(t − 6)/12) is 0 at t = 4.
    assert Outlook(-1.0, 0, 0, 0, 0, 5, Cycle(12, 2, 6)).life(0) == pytest.approx(4, abs=0.11)
    assert Outlook(-3.0, 0, 0, 0, 0, 5, Cycle(12, 2, 6)).life(0) == math.inf


def test_clean_steady_wear_keeps_the_papers_wear_and_a_margin():
    found = ahead(0.5 * np.arange(13))
    assert (found.wear, found.median_life) == pytest.approx((0.6, 8))
    assert 6 < found.life == found.repair_life < 8


@pytest.mark.parametrize(("count", "quiet"), [(30, 26), (400, 390), (20_000, 19_900)])
def test_a_recent_rise_is_followed_at_once(count, quiet):
    value = 2 + 3 * np.maximum(np.arange(count) - quiet, 0) / (count - 1 - quiet) + noise(count, 0.05)
    left = 5 / 3 * (count - 1 - quiet)
    assert 0.15 * left < ahead(value).repair_life < left


def test_a_crack_that_speeds_up_gets_no_more_than_it_has_left():
    for count in range(6, 20):
        assert ahead(10 ** (np.arange(count) / 20)).life < 21 - count


def test_flat_readings_promise_half_the_time_watched_and_no_repair():
    found = ahead(2 + 0.1 * (-1) ** np.arange(21))
    assert (found.life, found.repair_life, found.expected_life) == (pytest.approx(10), None, None)


def test_a_proven_trend_doubles_the_horizon_whatever_the_limit():
    assert [ahead(0.01 * np.arange(21), upper=limit).life for limit in (10, 1000)] == pytest.approx([20, 20])


@pytest.mark.parametrize("place", range(12))
@pytest.mark.parametrize("error", [-2.5, 2.5])
def test_one_wrong_reading_never_postpones_the_repair(place, error):
    time, value = np.arange(12.0), 1 + 0.4 * np.arange(12) + noise(12, 0.03)
    wrong = value + error * (time == place)
    without = ahead(np.delete(value, place), np.delete(time, place)).repair_life - (place == 11)
    assert ahead(wrong).repair_life <= 1.03 * without
    assert ahead(wrong).suspect_last == (place == 11)


def test_a_yearly_peak_is_foreseen_in_winter():
    months = np.arange(31)
    found = ahead(4 + 0.05 * months + 4.4 * np.cos(2 * np.pi * months / 12) + noise(31, 0.05), year=12.0)
    # The true path is at 10.2 in month 36, and at 9.6 in month 35.
    assert 3 < found.repair_life < 5.7
    assert found.outlook.cycle.amplitude == pytest.approx(4.4, rel=0.02)


def test_readings_at_one_season_show_no_cycle():
    assert ahead(1 + 0.2 * np.arange(15) + noise(15, 0.05), 12 * np.arange(15), year=12.0).outlook.cycle is None


def test_the_rate_since_new_outweighs_a_quiet_year():
    # 0.3 a year since new leaves 13 years.
    assert 5 < ahead([6.0, 6.01], [20, 21], initial=0.0).repair_life < 13.3


def test_a_gauge_error_keeps_a_quick_repeat_from_passing_for_wear():
    readings = {"value": [2.0, 2.3], "time": [20, 20.1], "initial": 0.0}
    assert ahead(**readings).repair_life < 7.7 / 3
    assert 25 < ahead(**readings, gauge_error=0.2).repair_life < 7.7 / (2.3 / 20.1)


def test_earlier_lives_give_the_rate_until_the_new_one_shows_its_own():
    time, value = [*range(11), 10, 10.1], [*(0.8 * np.arange(11)), 0, 0]
    assert 4 < ahead(value, time, maintenance=[10]).repair_life < 12.5


def test_a_lone_worn_reading_after_an_overhaul_counts_as_fast_wear():
    assert ahead([0, 0.5, 1, 1.5, 5], [0, 10, 20, 29, 31], maintenance=[30]).repair_life < 1


def test_quiet_readings_vouch_for_little_where_the_last_life_ended_suddenly():
    first = [0] * 18 + [2, 5, 9]
    found = ahead([*first, *[0] * 17], [*range(21), *range(20, 37)], maintenance=[20])
    assert found.late_onset
    assert found.life < 4


def test_a_steady_share_is_a_straight_line_on_the_log_scale():
    found = ahead(1000 * 0.5 ** np.arange(5), upper=None, lower=1000 / 2**10, scale="log")
    assert (found.wear, found.median_life, found.level) == pytest.approx((0.4, 6, 62.5))


def test_between_two_limits_the_nearer_end_governs():
    found = ahead(5 - 0.3 * np.arange(9), lower=2.0)
    assert (found.axis.limit, found.median_life) == (2, pytest.approx(2))


series = st.lists(st.integers(0, 9400), min_size=2, max_size=30).map(lambda values: np.array(values) / 1000 + 0.00037)


@given(series, st.floats(0.5, 0.99), st.floats(0.001, 0.009))
def test_a_higher_gamma_never_lengthens_a_life(value, gamma, step):
    lower, higher = (ahead(value, gamma=level, year=6.0) for level in (gamma, gamma + step))
    assert higher.life <= lower.life * (1 + 1e-9)
    assert higher.wear_life <= lower.wear_life * (1 + 1e-9)


@given(series)
def test_units_zero_and_direction_change_nothing(value):
    one, other = ahead(value), ahead(300 - 1.8 * value, 24.0 * np.arange(len(value)), upper=None, lower=282.0)
    assert (other.life, other.wear) == pytest.approx((24 * one.life, one.wear), rel=1e-6, abs=1e-6)


def test_one_tick_of_the_last_digit_is_no_wear():
    assert ahead([2] * 10 + [2.1]).repair_life is None


def test_a_value_that_steadily_improves_has_no_suspect_reading():
    assert not ahead(8 - 0.6 * np.arange(12)).suspect_last


def test_two_readings_far_better_than_new_are_not_taken_for_a_repair():
    # The line before them meets the limit four readings after the last.
    found = ahead([*(2 + 0.5 * np.arange(11)), 0.075, 0.08])
    assert found.suspect_last
    assert found.repair_life < 4


def test_a_first_reading_that_is_too_high_does_not_hide_the_wear():
    assert ahead([9, *(0.5 * np.arange(1, 12))]).wear == pytest.approx(5 / 9.5, abs=0.03)


@pytest.mark.parametrize("growth", [1.4, 1.8])
def test_a_fault_that_grows_exponentially_after_years_of_quiet_is_repaired_in_time(growth):
    rise = 3 * (growth ** np.maximum(np.arange(45) - 39, 0) - 1) / (growth**5 - 1)
    left = math.log(8 / 3 * (growth**5 - 1) + 1, growth) - 5
    lives = np.array([ahead(2 + rise + noise(45, 0.08, seed)).repair_life for seed in range(30)])
    assert np.mean(lives < left) >= 0.85
    assert np.median(lives) > 0.4 * left


def test_a_small_step_is_named_and_keeps_the_time_watched():
    found = ahead(0.2 * np.arange(20) - 1.5 * (np.arange(20) >= 12))
    assert (found.step.time, found.step.improves, found.watched) == (12, True, 19)
