"""All readings are synthetic, and expected values come from the paths that made them."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.assessment.schedule.times import next_inspection
from tests.methods.forecast.series import ahead, noise, promised, repair


def test_clean_steady_wear_keeps_the_papers_wear_and_a_margin():
    found = ahead(0.5 * np.arange(13))
    assert (found.wear, found.pace()) == (pytest.approx(0.6), "steady")
    assert found.rate(0.5) == pytest.approx([0.5], rel=0.05)
    assert 4 < found.deadline().promised <= found.deadline().repair < found.deadline().median < 8.2


@pytest.mark.parametrize(("power", "pace"), [(0.4, "slowing"), (1, "steady"), (2.5, "speeding")])
def test_the_pace_is_named(power, pace):
    assert ahead(5 * np.linspace(0, 1, 15) ** power + noise(15, 0.02)).pace() == pace


@pytest.mark.parametrize(("count", "quiet"), [(30, 26), (400, 390), (20_000, 19_900)])
def test_a_recent_rise_is_followed_at_once(count, quiet):
    value = 2 + 3 * np.maximum(np.arange(count) - quiet, 0) / (count - 1 - quiet) + noise(count, 0.05)
    left = 5 / 3 * (count - 1 - quiet)
    assert 0.15 * left < repair(value) < left


def test_a_crack_that_speeds_up_gets_no_more_than_it_has_left():
    for count in range(6, 20):
        assert promised(10 ** (np.arange(count) / 20)) < 21 - count


@pytest.mark.parametrize("growth", [1.4, 1.8])
def test_a_fault_that_grows_exponentially_after_years_of_quiet_is_repaired_in_time(growth):
    rise = 3 * (growth ** np.maximum(np.arange(45) - 39, 0) - 1) / (growth**5 - 1)
    left = math.log(8 / 3 * (growth**5 - 1) + 1, growth) - 5
    lives = np.array([repair(2 + rise + noise(45, 0.08, seed)) for seed in range(30)])
    assert np.mean(lives < left) >= 0.85 and np.median(lives) > 0.4 * left


def test_flat_readings_vouch_for_a_share_of_their_length_and_give_no_repair():
    short, long = (ahead(2 + 0.1 * (-1) ** np.arange(21), gap * np.arange(21)).deadline() for gap in (1, 3))
    assert 6 < short.promised < 20 and long.promised == pytest.approx(3 * short.promised)
    assert (short.repair, short.median) == (None, None)


@pytest.mark.parametrize("count", [3, 6, 12, 30])
def test_noise_alone_seldom_gives_a_repair_and_hardly_ever_a_near_one(count):
    lives = np.array([repair(2 + noise(count, 0.24, seed), gamma=0.95) for seed in range(60)]) / (count - 1)
    assert np.mean(np.isfinite(lives)) <= 0.25 and np.mean(lives < 1) <= 0.05


def test_one_tick_of_the_last_digit_is_no_wear():
    assert repair([2] * 10 + [2.1]) == math.inf


@pytest.mark.parametrize("nu", [0.2, 0.5])
def test_the_promise_holds_on_the_papers_diffusion(nu):
    random, kept = np.random.default_rng(1), []
    while len(kept) < 120:
        value = np.append(0, np.cumsum(random.normal(0.25, 10 * nu / 40**0.5, 600)))
        life = int((value >= 10).argmax())
        if (count := int(random.uniform(0.1, 0.95) * life)) > 3:
            kept.append(promised(value[:count]) <= life - count + 1)
    assert np.mean(kept) >= 0.85


def test_a_yearly_peak_is_foreseen_in_winter():
    months = np.arange(31)
    found = ahead(4 + 0.05 * months + 4.4 * np.cos(2 * np.pi * months / 12) + noise(31, 0.05), year=12.0)
    # The true path is at 10.2 in month 36, and at 9.6 in month 35.
    assert 3 < found.deadline().repair < 5.7
    assert found.readings.cycle.amplitude == pytest.approx(4.4, rel=0.02)


def test_readings_at_one_season_show_no_cycle():
    assert ahead(1 + 0.2 * np.arange(15) + noise(15, 0.05), 12 * np.arange(15), year=12.0).readings.cycle is None


def test_the_rate_since_new_outweighs_a_quiet_year():
    # 0.3 a year since new leaves 13 years.
    assert 5 < repair([6.0, 6.01], [20, 21], initial=0.0) < 13.3


def test_a_gauge_error_keeps_a_quick_repeat_from_passing_for_wear():
    assert 20 < repair([2.0, 2.4], [20, 20.1], initial=0.0, gauge_error=0.3) < 7.6 / (2.4 / 20.1)


def test_earlier_lives_give_the_rate_until_the_new_one_shows_its_own():
    assert 4 < repair([*(0.8 * np.arange(11)), 0, 0], [*range(11), 10, 10.1], maintenance=[10]) < 12.5


def test_a_lone_worn_reading_after_an_overhaul_counts_as_fast_wear():
    # The line since the overhaul meets the limit in 1, and the earlier rate in 96.
    found = ahead([0, 0.5, 1, 1.5, 5], [0, 10, 20, 29, 31], maintenance=[30]).deadline()
    assert found.promised < 1 and found.repair < 2


def test_quiet_readings_vouch_for_little_where_the_last_life_ended_suddenly():
    quiet = [0] * 17
    assert promised([*[0] * 18, 2, 5, 9, *quiet], [*range(21), *range(20, 37)], maintenance=[20]) < 4 < promised(quiet)


def test_a_steady_share_is_a_straight_line_on_the_log_scale():
    found = ahead(1000 * 0.5 ** np.arange(5), upper=None, lower=1000 / 2**10, scale="log")
    assert (found.wear, found.level) == pytest.approx((0.4, 62.5))
    assert 4 < found.deadline().median < 6.2


def test_between_two_limits_the_nearer_end_governs():
    found = ahead(5 - 0.3 * np.arange(9), lower=2.0)
    assert (found.readings.axis.limit, found.deadline().median) == (2, pytest.approx(2, rel=0.1))


series = st.lists(st.integers(0, 9400), min_size=2, max_size=30).map(lambda values: np.array(values) / 1000 + 0.00037)


@given(series, st.floats(0.5, 0.99), st.floats(0.001, 0.009))
def test_a_higher_gamma_never_brings_a_later_date(value, gamma, step):
    for time in (promised, repair):
        assert time(value, gamma=gamma + step, year=6.0) <= time(value, gamma=gamma, year=6.0) * (1 + 1e-9)


@given(series)
def test_units_zero_and_direction_change_nothing(value):
    one, other = ahead(value), ahead(300 - 1.8 * value, 24.0 * np.arange(len(value)), upper=None, lower=282.0)
    assert other.deadline().promised == pytest.approx(24 * one.deadline().promised, rel=1e-6)
    assert other.wear == pytest.approx(one.wear, abs=1e-6)


@given(series)
def test_the_curve_rises_from_nothing_and_meets_the_promise(value):
    found = ahead(value).deadline()
    assert found.curve.chance[0] == 0 and (np.diff(found.curve.chance) >= 0).all() and found.curve.chance[-1] <= 1
    assert found.curve.at(found.promised) == pytest.approx(0.1) and found.promised <= (found.repair or math.inf)


def times(value, upper=10.0):
    """The promise, the repair and the inspection, in times watched. A date far beyond the record counts as none."""
    found = ahead(np.minimum(value, upper - 0.01), gamma=0.95, upper=upper).deadline()
    dates = [found.promised, found.repair or math.inf, next_inspection(found.promised, found.median)]
    return np.clip(np.array(dates) / (len(value) - 1), 0.02, 5)


@pytest.fixture(scope="module")
def paths():
    """Wear, noise, and the dates of their sum, for 200 seeded series."""
    random, found = np.random.default_rng(7), []
    for _ in range(200):
        count = random.choice([3, 5, 8, 15, 30])
        wear = 10 * random.uniform(0.05, 0.7) * np.linspace(0, 1, count) ** random.choice([0.5, 1, 1, 2])
        scatter = random.normal(0, random.choice([0.1, 0.3, 0.6]), count)
        found.append((wear, scatter, times(wear + scatter)))
    return found


def last_worse(value, by):
    return np.append(value[:-1], value[-1] + by)


@pytest.mark.parametrize(
    ("is_against_reason", "share"),
    [
        (lambda wear, scatter, plain: plain[2] > 1.05 * times(scatter)[2], 0.1),
        (lambda wear, scatter, plain: (times(last_worse(wear + scatter, 1.0)) > 1.05 * plain).any(), 0.01),
        (lambda wear, scatter, plain: (times(wear + scatter, 9.0) > 1.01 * plain).any(), 0.01),
        (
            lambda wear, scatter, plain: (abs(np.log(times(last_worse(wear + scatter, 0.1)) / plain)) > 0.263).any(),
            0.05,
        ),
    ],
    ids=["wear waits longer than none", "a worse reading is later", "a nearer limit is later", "1 % moves a date 30 %"],
)
def test_dates_seldom_move_against_reason(paths, is_against_reason, share):
    """The shares guard against a relapse on 200 series. benchmarks/simulated_plant.py measures them on more."""
    assert np.mean([is_against_reason(*path) for path in paths]) <= share
