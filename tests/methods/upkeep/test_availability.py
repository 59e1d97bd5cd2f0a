import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

from rbm_engine.laws import DM, DN, Exponential, Lognormal, Normal, Weibull
from rbm_engine.methods.upkeep.availability import availability


def by_quadrature(life, planned, repair, interval):
    uptime = integrate.quad(life.sf, 0, interval)[0]
    return uptime / (uptime + planned * life.sf(interval) + repair * life.cdf(interval))


@pytest.mark.parametrize(
    ("law", "life"),
    [
        (DN(1000, 0.4), stats.invgauss(0.16, scale=1000 / 0.16)),
        (Weibull(2.5, 1000), stats.weibull_min(2.5, scale=1000)),
        (Normal(1000, 400), stats.norm(1000, 400)),
    ],
    ids=["dn", "weibull", "normal"],
)
def test_the_best_interval_for_wearing_parts(law, life):
    expected = optimize.minimize_scalar(lambda x: -by_quadrature(life, 10, 80, x), bounds=(100, 900), method="bounded")
    curve = availability(law, 10, 80)
    assert curve.best_interval == pytest.approx(expected.x, rel=1e-5)
    assert curve.best == pytest.approx(-expected.fun, rel=1e-10)
    assert curve.value[-1] == pytest.approx(by_quadrature(life, 10, 80, curve.interval[-1]))


@pytest.mark.parametrize(
    ("law", "planned"), [(Exponential(1000), 10), (Weibull(0.5, 500), 10), (Weibull(3, 1000 / math.gamma(4 / 3)), 80)]
)
def test_planned_work_that_does_not_pay(law, planned):
    curve = availability(law, planned, 80)
    assert curve.best_interval is None
    assert curve.best == pytest.approx(1000 / 1080)


def test_a_local_maximum_loses_to_no_planned_work():
    life = stats.lognorm(1.0, scale=1000)
    early, peak, late = (by_quadrature(life, 6, 80, interval) for interval in (100, 250, 1000))
    assert max(early, late) < peak < life.mean() / (life.mean() + 80)
    assert availability(Lognormal(math.log(1000), 1.0), 6, 80).best_interval is None


@given(st.sampled_from([DN, DM, Normal]), st.floats(-3, 1), st.floats(-4, 0.5))
def test_no_point_of_the_curve_beats_the_best(law, log_spread, log_ratio):
    curve = availability(law(1.0, 10**log_spread), 0.1 * 10**log_ratio, 0.1)
    assert np.all(np.diff(curve.interval) > 0)
    assert 0 < min(curve.value) <= max(curve.value) <= curve.best + 1e-9 < 1
