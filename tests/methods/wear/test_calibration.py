"""All paths here are synthetic. Wear runs from 0 to the limit 1 unless a test says otherwise."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.methods.wear.calibration import calibrated_life
from rbm_engine.methods.wear.paths import path_trend

NO_READINGS = np.empty(0), np.empty(0)


def curve(life, exponent=1.0, until=1.1, readings=23, noise=0.0, random=None):
    time = np.linspace(0, life * until ** (1 / exponent), readings)
    return time, (time / life) ** exponent + (random.normal(0, noise, readings) if noise else 0)


def fleet(count, exponent=1.0, seed=0, until=1.1):
    random = np.random.default_rng(seed)
    return [curve(life, exponent, until, noise=0.01, random=random) for life in random.lognormal(0, 0.2, count)]


def calibrate(path, sisters, gamma=0.9, limit=1.0, sign=1, rate="least_squares"):
    line = path_trend(path, limit, sign, None, rate)
    return calibrated_life(path, sisters, limit, gamma, start=line.start, trend_life=line.trend_life, rate=rate)


def test_a_new_unit_gets_the_lognormal_prediction_bound():
    lives = np.array([80.0, 100, 110, 150])
    found = calibrated_life(NO_READINGS, [curve(life) for life in lives], 1, 0.9, start=0, trend_life=None)
    logs = np.log(lives)
    law = stats.t(3, logs.mean(), logs.std(ddof=1) * math.sqrt(1 + 1 / 4))
    assert found.method == "sister_lives"
    assert found.life == pytest.approx(math.exp(law.ppf(0.1)))
    assert found.life == pytest.approx(found.typical_life * found.margin)
    assert found.survival(70) == pytest.approx(law.sf(math.log(70)))
    assert found.survival(151) == 0


def test_the_sisters_own_record_overrules_the_bell_curve():
    # Three in twenty fail early. The lognormal bound would be about 36, which only 85 % of them reached.
    sisters = [curve(life) for life in [20, 21, 22, *np.linspace(99, 101, 17)]]
    found = calibrated_life(NO_READINGS, sisters, 1, 0.9, start=0, trend_life=None)
    assert found.life == pytest.approx(math.sqrt(21 * 22))


@pytest.mark.parametrize("rate", ["least_squares", "end_points"])
@pytest.mark.parametrize("exponent", [0.7, 1, 2, 3])
def test_exact_curves_are_nearly_used_up(exponent, rate):
    unit = curve(1, exponent, until=0.4, readings=9)
    found = calibrate(unit, [curve(life, exponent) for life in np.linspace(0.6, 1.6, 10)], rate=rate)
    assert 0.93 < found.life / (1 - unit[0][-1]) < 1
    assert (found.method, found.analogues, found.crossed, found.reach) == ("own_rate", 10, 10, 1)
    assert found.identical


@pytest.mark.parametrize(("count", "exponent"), [(3, 1), (3, 2), (12, 0.6), (12, 2)])
def test_the_promise_holds_on_noisy_fleets(count, exponent):
    kept = []
    for seed in range(150):
        (time, wear), *sisters = fleet(count + 1, exponent, seed)
        left = np.interp(1, np.maximum.accumulate(wear), time) - time[9]
        kept.append(calibrate((time[:10], wear[:10]), sisters).life <= left)
    assert 0.85 <= np.mean(kept) <= 0.98


def test_nothing_is_extrapolated_past_sisters_that_all_stopped():
    unit = curve(1, 3, until=0.2, readings=10)
    found = calibrate(unit, [curve(life, 3, until=0.7) for life in (0.8, 0.9, 1, 1.1, 1.3)])
    assert (found.crossed, found.censored, found.reach) == (0, 5, pytest.approx(0.7))
    assert 0.85 < found.life / (0.7 ** (1 / 3) - unit[0][-1]) < 1


def test_sisters_repaired_because_they_sped_up_still_count():
    unit, steady = curve(1, until=0.3, readings=7), [curve(life) for life in (0.8, 0.9, 1, 1.1, 1.2)]
    time = np.linspace(0, 0.5, 21)
    hasty = [(time * life, np.interp(time, [0, 0.35, 0.5], [0, 0.35, 0.8])) for life in (0.8, 0.9, 1, 1.1, 1.2)]
    found = calibrate(unit, steady + hasty)
    assert (found.crossed, found.censored) == (5, 5)
    assert found.life < 0.05 + 0.65 / 3 + 0.05 < 0.6 < calibrate(unit, steady).life


@pytest.mark.parametrize("wear", [0.04, 0.3, 0.6])
@pytest.mark.parametrize("exponent", [1, 2])
def test_a_unit_far_faster_than_its_sisters_gets_its_own_short_life(exponent, wear):
    unit = curve(0.1, exponent, until=wear, readings=6)
    assert calibrate(unit, fleet(10, exponent)).life < 1.02 * (0.1 - unit[0][-1])


def test_a_unit_that_bends_up_alone_is_planned_by_its_recent_rate():
    time = np.linspace(0, 0.6, 11)
    unit = time, np.interp(time, [0, 0.3, 0.6], [0, 0.05, 0.5])
    assert calibrate(unit, fleet(20)).life < 0.5 / 1.5


@pytest.mark.parametrize("path", [NO_READINGS, curve(1, until=0.3, readings=7)])
def test_faster_earlier_intervals_shorten_the_life_and_slower_ones_do_not_lengthen_it(path):
    usual, fast, slow = (calibrated_life(path, fleet(8), 1, 0.9, start=0, trend_life=t).life for t in (1.2, 0.1, 50))
    assert fast < 0.1
    assert slow == pytest.approx(usual)


def test_readings_that_begin_late_are_compared_with_the_same_stretch():
    time, wear = curve(1, 0.5, until=0.7, readings=12)
    unit = time[5:], wear[5:]
    sisters = [curve(life, 0.5, readings=40) for life in np.linspace(0.6, 1.6, 10)]
    found = calibrated_life(unit, sisters, 1, 0.9, start=0, trend_life=None)
    assert 0.85 < found.life / (1 - time[-1]) < 1


def test_unusable_sisters_are_counted_and_change_nothing():
    unit, good = curve(1, until=0.4, readings=9), fleet(4)
    useless = [
        NO_READINGS,
        (np.array([3.0]), np.array([0.5])),
        (np.arange(5.0), np.full(5, 0.4)),
        (np.array([2.0, 2.0]), np.array([0.1, 0.9])),
        (np.arange(3.0), np.array([1.1, 1.2, 1.3])),
        (np.array([0.0, 1.0]), np.array([0.0, 1.0])),
        curve(1, until=0.2),
    ]
    found = calibrate(unit, useless + good)
    assert (found.unusable, found.used) == (7, (7, 8, 9, 10))
    assert found.life == pytest.approx(calibrate(unit, good).life)


@pytest.mark.parametrize(
    ("wear", "sisters", "method"),
    [
        (0.4, [], "too_few"),
        (0.4, fleet(2), "too_few"),
        (0.66, fleet(9, until=0.7), "too_worn"),
        (0.8, fleet(9, until=0.7), "too_worn"),
    ],
)
def test_it_declines(wear, sisters, method):
    found = calibrate(curve(1, until=wear), sisters)
    assert (found.life, found.method, found.survival(0.01)) == (None, method, 0)


def test_a_unit_at_the_limit_has_no_life():
    assert calibrate(curve(1), fleet(5)).life == 0
    assert calibrate(curve(1), []).life == 0


def test_long_paths_are_thinned_without_moving_the_life():
    unit = curve(1, 2, until=0.4, readings=50_000)
    found = calibrate(unit, [curve(life, 2, readings=20_000) for life in (0.7, 0.8, 1, 1.2, 1.5)])
    assert 0.93 < found.life / (1 - unit[0][-1]) < 1


@st.composite
def cases(draw):
    seed, exponent = draw(st.integers(0, 10_000)), draw(st.sampled_from([0.6, 1, 2.5]))
    (time, wear), *sisters = fleet(draw(st.integers(4, 15)), exponent, seed)
    stopped = fleet(draw(st.integers(0, 5)), exponent, seed + 1, until=0.75)
    count = draw(st.integers(1, 14))
    # Readings rounded as a gauge shows them tie, and a tie must break the same way in any unit.
    return (time[:count], wear[:count].round(2)), [(t, x.round(2)) for t, x in sisters + stopped]


@given(cases(), st.sampled_from([1e-6, 8766.0]), st.sampled_from([-37.0, 1e-4, 1e6]))
def test_units_direction_clock_and_order_change_nothing(case, hours, gain):
    unit, sisters = case

    def moved(path, delay):
        return (path[0] + delay) * hours, (path[1] + 3) * gain

    found = calibrate(unit, sisters)
    others = [moved(path, delay) for delay, path in enumerate(reversed(sisters))]
    again = calibrate(moved(unit, 5), others, limit=4 * gain, sign=int(np.sign(gain)))
    assert (again.method, again.analogues) == (found.method, found.analogues)
    assert again.life == (found.life and pytest.approx(found.life * hours, rel=1e-6))


@given(cases())
def test_a_higher_gamma_never_lengthens_the_life_and_survival_agrees(case):
    gammas = 0.5, 0.8, 0.9, 0.95, 0.99, 0.9999
    found = [calibrate(*case, gamma=gamma) for gamma in gammas]
    lives = [item.life or 0 for item in found]
    assert lives == sorted(lives, reverse=True)
    for gamma, item in zip(gammas, found, strict=True):
        assert not item.life or item.survival(item.life) == pytest.approx(gamma, abs=1e-6)


ragged = st.lists(st.tuples(st.integers(0, 12), st.integers(-2, 12)), max_size=10).map(
    lambda rows: (np.array(sorted(row[0] for row in rows), float), np.array(sorted(row[1] for row in rows)) / 10)
)


@given(ragged, st.lists(ragged, min_size=3, max_size=12), st.booleans(), st.none() | st.floats(0, 1e200))
def test_any_readings_give_a_finite_life_or_none(unit, sisters, backwards, trend_life):
    unit = unit[0], unit[1][:: -1 if backwards else 1] * 0.6
    found = calibrated_life(unit, sisters, 1, 0.9, start=0, trend_life=trend_life)
    assert found.life is None or 0 <= found.life < math.inf
    assert found.analogues + found.unusable == len(sisters)
    assert 0 <= found.survival(2) <= found.survival(1) <= 1
