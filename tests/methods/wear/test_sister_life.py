"""Synthetic fleets, whose true lives are known."""

import numpy as np
import pytest

from rbm_engine.methods.forecast import Axis, forecast
from rbm_engine.methods.wear.paths import path_trend
from rbm_engine.methods.wear.sister_life import sister_life
from rbm_engine.methods.wear.sister_states import SisterStates


def path(life, power=2.0, until=1.05):
    time = np.arange(0, until * life, 2.0)
    return time, (time / life) ** power


def bound(own, sisters, gamma=0.9):
    ahead = forecast(path_trend(own, 1.0, 1, None, "least_squares"), gamma)
    return sister_life(ahead, SisterStates.of(sisters, Axis(1.0, 1)), gamma)


def test_the_bound_holds_and_uses_most_of_the_life():
    random, ratios = np.random.default_rng(0), []
    for _ in range(60):
        lives, powers = 100 * np.exp(random.normal(0, 0.2, 13)), random.uniform(1.6, 2.4, 13)
        own = path(lives[0], powers[0], until=0.4)
        found = bound(own, list(map(path, lives[1:], powers[1:])))
        ratios.append(found.life / (lives[0] - own[0][-1]))
    assert np.mean(np.array(ratios) <= 1) >= 0.87
    assert np.median(ratios) > 0.7


def test_three_that_agree_are_not_trusted_like_thirty():
    own = path(100, until=0.3)
    three, thirty = (bound(own, [path(life) for life in np.linspace(99, 101, count)]).life for count in (3, 30))
    assert three < 0.8 * 72 < 0.87 * 72 < thirty < 72


def test_the_chance_of_lasting_the_bound_is_gamma():
    found = bound(path(100, until=0.3), [path(life) for life in (80, 95, 110, 130)], 0.95)
    assert found.survival(found.life) == pytest.approx(0.95)


def test_sisters_that_were_repaired_near_the_limit_count():
    found = bound(path(100, until=0.3), [path(life, until=0.93) for life in (90, 95, 100, 105, 110)])
    assert (len(found.used), found.crossed) == (5, 0)
    assert 40 < found.life < 72


def test_a_last_reading_that_is_too_good_does_not_postpone_the_bound():
    sisters, (time, value) = [path(life, 1.0) for life in (80, 90, 100, 110, 120)], path(100, 1.0, until=0.3)
    slipped = bound((time, np.append(value[:-1], value[-1] - 0.2)), sisters)
    assert slipped.life <= bound((time[:-1], value[:-1]), sisters).life - 2 + 1e-9


@pytest.mark.parametrize(
    ("own", "sisters", "reason"),
    [
        (path(100, until=0.3), [path(90), path(110)], "too_few"),
        (path(5000, until=0.3), [path(90), path(100), path(110)], "unlike"),
        (path(100, until=0.3), [path(90), path(100), path(110), *[path(2000, until=0.1)] * 7], "outlived"),
        ((np.arange(31.0), np.append(np.linspace(0, 0.05, 28), [0.1, 0.15, 0.2])), [path(100)] * 9, "own_signs"),
    ],
)
def test_it_declines_where_the_sisters_support_nothing(own, sisters, reason):
    found = bound(own, sisters)
    assert (found.life, found.declined) == (None, reason)
