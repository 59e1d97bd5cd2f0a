"""Synthetic fleets, whose true lives are known."""

import numpy as np

from tests.methods.forecast.series import ahead, noise


def path(life, power=2.0, until=1.05):
    time = np.arange(0, until * life, 2.0)
    return time, 10 * (time / life) ** power


def promised(own, sisters):
    return ahead(own[1], own[0], sisters=sisters).deadline().promised


def test_the_promise_holds_and_uses_more_of_the_life_than_alone():
    random, ratios = np.random.default_rng(0), []
    for _ in range(60):
        lives, powers = 100 * np.exp(random.normal(0, 0.2, 13)), random.uniform(1.6, 2.4, 13)
        own = path(lives[0], powers[0], until=0.4)
        found = [promised(own, sisters) for sisters in (list(map(path, lives[1:], powers[1:])), [])]
        ratios.append(np.array(found) / (lives[0] - own[0][-1]))
    with_sisters, alone = np.array(ratios).T
    assert np.mean(with_sisters <= 1) >= 0.87 and np.median(with_sisters) > max(0.6, 1.2 * np.median(alone))


def test_three_that_agree_are_not_trusted_like_thirty():
    own = path(100, until=0.3)
    three, thirty = (promised(own, [path(life) for life in np.linspace(99, 101, count)]) for count in (3, 30))
    assert three < 0.95 * thirty and 45 < thirty < 72


def test_sisters_that_were_repaired_near_the_limit_show_how_wear_ends():
    own = path(100, 8, until=0.8)
    found = ahead(own[1], own[0], sisters=[path(life, 8, until=0.99) for life in (90, 100, 100, 110)])
    assert [(one.ended, one.crossed) for one in found.sisters] == [(True, False)] * 4
    assert 8 < found.deadline().promised < 22


def test_a_unit_beyond_every_sisters_state_is_not_promised_more_than_they_took():
    sisters = [path(life, 3) for life in (20, 26, 30, 38)]
    assert promised((np.arange(4.0), np.array([9.5, 9.7, 9.7, 9.7])), sisters) < 20


def test_a_fault_of_its_own_outweighs_the_sisters():
    own = np.arange(31.0), np.append(np.linspace(0, 0.5, 28), [1.5, 2.5, 3.5])
    assert promised(own, [path(100)] * 9) < 6.5


def test_sound_sisters_tell_the_spread_of_rates():
    time = np.arange(0, 21.0, 4)
    slow, fast = ([(time, rate * time + noise(6, 0.1, seed)) for seed in range(20)] for rate in (0.01, 0.3))
    own = {"value": [1.0, 1.3], "time": [0, 2], "gauge_error": 0.3}
    among_slow, among_fast = (ahead(**own, sisters=sisters) for sisters in (slow, fast))
    assert among_slow.by_sisters and among_fast.by_sisters
    assert among_slow.rate(0.5)[0] < 0.05 < 0.2 < among_fast.rate(0.5)[0]
