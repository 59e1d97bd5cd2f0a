"""Paths are synthetic, except in the test that reads the public data."""

import numpy as np
import pytest
from scipy import stats

from benchmarks.wear_sets import TRIALS, read_paths, read_sets
from rbm_engine.methods.wear.backtest import backtest
from rbm_engine.methods.wear.calibration import calibrated_life
from rbm_engine.methods.wear.fiducial import fiducial_bound, wear_rate
from rbm_engine.methods.wear.paths import crossing_time
from tests.support import assessed, node, parameter


def scores(result):
    return {score.method: score for score in result.methods}


def line(life, until=1.2, start=0.0):
    time = np.arange(0, until * life + 1)
    return time + start, time / life


def noisy_fleet(count, seed=0):
    random = np.random.default_rng(seed)
    paths = [line(life) for life in random.uniform(15, 30, count)]
    return [(time, wear + random.normal(0, 0.01, len(time))) for time, wear in paths]


def test_one_straight_path_by_hand():
    result = backtest([line(20.5)], 1, 0.9)
    found = scores(result)
    assert (result.units, result.crossed, result.tested, result.predictions) == (1, 1, 1, 3)
    assert found["straight_line"].ratios == pytest.approx([1, 1, 1])
    assert found["straight_line"].kept == 1

    def dn(nu):
        return stats.invgauss.ppf(0.1, nu**2, scale=1 / nu**2)

    last = np.array([6, 10, 14])
    assert found["dn"].ratios == pytest.approx(dn(0.75 / np.sqrt(1 - last / 20.5)))
    assert found["dn_from_restoration"].ratios == pytest.approx(np.maximum(20.5 * dn(0.75) - last, 0) / (20.5 - last))
    for method in ("fiducial", "calibrated", "auto"):
        assert (found[method].declined, found[method].ratios) == (3, found["forecast"].ratios)
    assert result.too_few


def test_a_unit_is_predicted_from_its_past_and_the_others_alone():
    # Only one unit crosses, so every ratio is its own. Its readings after the last cut are rewritten wildly.
    sisters = [(time[wear < 0.95], wear[wear < 0.95]) for time, wear in noisy_fleet(6)]
    time, wear = line(20.5)
    wild = wear.copy()
    wild[15:20], wild[22:] = [0.99, 0.1, 0.98, -3, 0.5], 40
    plain = backtest([*sisters, (time, wear)], 1, 0.9)
    assert plain == backtest([*sisters, (time, wild)], 1, 0.9)

    known, left = (time[:7], wear[:7]), 14.5
    calibrated = calibrated_life(known, sisters, 1, 0.9, start=0, trend_life=left).life
    bound = fiducial_bound([wear_rate(path, 1) for path in [*sisters, known]], wear[6], 0.01)
    assert scores(plain)["calibrated"].ratios[0] == pytest.approx(calibrated / left)
    assert scores(plain)["fiducial"].ratios[0] == pytest.approx(min(bound.critical_life, left) / left)


def test_a_trend_that_sets_no_date_breaks_the_promise():
    time = np.arange(21.0)
    found = scores(backtest([(time, np.where(time < 20, 0.0, 1.0))], 1, 0.9))["dn"]
    assert (found.kept, found.used, found.undated, found.ratios) == (0, None, 3, ())


def test_a_clock_that_starts_late_is_cut_from_its_first_reading():
    assert scores(backtest([line(20.5, start=5000)], 1, 0.9))["straight_line"].ratios == pytest.approx([1, 1, 1])


def test_fleets_with_nothing_to_predict():
    past, empty = (np.arange(9.0), np.full(9, 2.0)), (np.empty(0), np.empty(0))
    for paths in ([], [empty], [line(20, until=0.5), line(2), past, (np.ones(1), np.zeros(1))]):
        result = backtest(paths, 1, 0.9, sign=1)
        assert (result.units, result.predictions) == (len(paths), 0)
        assert all(score.kept is None and score.used is None for score in result.methods)


def test_crossing_time_takes_the_worse_of_two_readings_at_one_time():
    time, value = np.array([0.0, 1, 1, 2, 2]), np.array([0.0, 2, 4, 5, 8])
    assert crossing_time((time, value), 6, 1) == 1.5
    assert crossing_time((time, -value), -6, -1) == 1.5


def test_a_large_fleet_is_thinned_whatever_its_order():
    paths = noisy_fleet(400)
    result = backtest(paths, 1, 0.9)
    assert (result.units, result.crossed, result.tested, result.compared) == (400, 400, 70, 300)
    assert result == backtest(paths[::-1], 1, 0.9)


@pytest.mark.parametrize("seed", range(5))
def test_units_and_direction_change_nothing(seed):
    paths = noisy_fleet(4, seed)
    falling = [(24 * time, 50 - 20 * wear) for time, wear in paths]
    for one, other in zip(backtest(paths, 1, 0.9).methods, backtest(falling, 30, 0.9).methods, strict=True):
        assert other.ratios == pytest.approx(one.ratios, rel=1e-4)


LIMITS = {"gaas_laser": 6.0, "alloy_a": 1.6, "virkler_digitised": 30.0, "device_b_195C": -0.5}
# kept and used of the straight line and of DN, from an independent script.
REFERENCE = {
    "gaas_laser": (0.53, 0.99, 1.00, 0.22),
    "alloy_a": (0.00, 2.05, 1.00, 0.54),
    "virkler_digitised": (0.00, 2.74, 0.97, 0.79),
    "device_b_195C": (0.90, 0.71, 1.00, 0.13),
}


def test_public_wear_sets(public_data):
    used = []
    for name, limit in LIMITS.items():
        found = scores(backtest(read_paths(public_data / f"{name}.csv"), limit, 0.9))
        straight, dn, calibrated = found["straight_line"], found["dn"], found["calibrated"]
        assert (straight.kept, straight.used, dn.kept, dn.used) == pytest.approx(REFERENCE[name], abs=0.015)
        assert calibrated.kept >= 0.88
        assert calibrated.used >= 0.65
        used.append(calibrated.used)
    assert np.mean(used) >= 0.80


def test_a_life_from_restoration_is_scored_with_the_cap_that_planning_has():
    # The readings jump at first and then rise by 0.1 a step, so the mean life lies beyond the line's crossing.
    time = np.arange(41.0)
    value = np.where(time > 0, 6 + 0.1 * time, 0.0)
    scores = {score.method: score.ratios for score in backtest([(time, value)], 10, 0.9, nu=0.01, sign=1).methods}
    # From the second cut on, the wear is 0.8 or more, which makes the repair due at once.
    assert scores["dn_from_restoration"] == pytest.approx([scores["straight_line"][0], 0, 0])


@pytest.mark.parametrize("trial", ["alone", "three"])
def test_the_default_keeps_its_promises_on_the_public_sets(trial, public_data):
    kept, used = np.array([one.kept_and_used(TRIALS[trial]) for one in read_sets(public_data / "wear" / "sets.csv")]).T
    assert kept.mean() >= (0.9 if trial == "alone" else 0.88)
    assert used.mean() >= 0.42


@pytest.mark.parametrize("method", ["dn", "dn_from_restoration", "fiducial", "calibrated", "forecast", "auto"])
@pytest.mark.parametrize("share", [0.4, 0.9])
def test_a_backtest_scores_what_an_assessment_gives(method, share):
    # Only one unit crosses, so the one ratio is its own.
    sisters = [(time[wear < 0.97], wear[wear < 0.97]) for time, wear in noisy_fleet(6)]
    time, wear = line(20.5)
    last = int(share * 20.5)
    rows = [
        {"unit": f"s{i}", "time": t, "value": x} for i, path in enumerate(sisters) for t, x in zip(*path, strict=True)
    ]
    readings = list(zip(time[: last + 1], wear[: last + 1], strict=True))
    own = node(parameter(readings, limit={"max": 1}, analogues=rows))
    promised = assessed(own, assumptions={"gamma": 90, "planning": method}).time_to_maintenance
    found = scores(backtest([*sisters, (time, wear)], 1, 0.9, shares=[share]))[method]
    assert found.ratios == pytest.approx([max(promised, 0) / (20.5 - last)])
