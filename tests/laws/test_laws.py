"""The laws against scipy.stats and, in the DN tails, against mpmath."""

import math
import subprocess
import sys

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.laws import DM, DN, Exponential, Lognormal, Normal, Weibull, dn_quantile, make_law
from rbm_engine.laws.weibull import weibull_shape

PAIRS = [
    (Exponential(40), stats.expon(scale=40)),
    (Weibull(0.6, 40), stats.weibull_min(0.6, scale=40)),
    (Weibull(3, 40), stats.weibull_min(3, scale=40)),
    (Lognormal(3, 0.8), stats.lognorm(0.8, scale=math.exp(3))),
    (DN(40, 0.75), stats.invgauss(0.75**2, scale=40 / 0.75**2)),
    (DM(40, 0.75), stats.fatiguelife(0.75, scale=40)),
    (Normal(40, 15), stats.norm(40, 15)),
]
LAWS = [law for law, _ in PAIRS]


def exact_dn_tails(t, nu):
    with mpmath.workdps(120):
        t, nu = mpmath.mpf(t), mpmath.mpf(nu)
        root = nu * mpmath.sqrt(t)
        second = mpmath.exp(2 / nu**2) * mpmath.ncdf(-(t + 1) / root)
        return mpmath.ncdf((t - 1) / root) + second, mpmath.ncdf((1 - t) / root) - second


@pytest.mark.parametrize(("law", "oracle"), PAIRS, ids=[law.name for law in LAWS])
def test_agrees_with_scipy(law, oracle):
    t = np.array([0.5, 7, 40, 110])
    for name in ("cdf", "sf", "pdf", "logcdf", "logsf", "logpdf"):
        assert getattr(law, name)(t) == pytest.approx(getattr(oracle, name)(t), rel=1e-9)
    assert law.mean == pytest.approx(oracle.mean())
    for gamma in (0.01, 0.4, 0.5, 0.95, 0.9999):
        assert law.gamma_life(gamma) == pytest.approx(oracle.isf(gamma), rel=1e-8)


@pytest.mark.parametrize("law", LAWS[:-1], ids=str)
def test_ends_of_the_time_axis(law):
    t = [-1, 0, 1e-300, 1e300, math.inf]
    assert law.cdf(t) == pytest.approx([0, 0, 0, 1, 1])
    assert law.sf(t) == pytest.approx([1, 1, 1, 0, 0])
    assert law.pdf([-1, 1e300, math.inf]).tolist() == [0, 0, 0]
    assert type(law.cdf(3)) is float
    assert law.sf(np.ones((2, 3))).shape == (2, 3)


def test_density_at_zero():
    laws = (Exponential(4), Weibull(0.5, 4), Weibull(1, 4), Weibull(2, 4), DN(4, 1))
    assert [law.pdf(0) for law in laws] == pytest.approx([0.25, math.inf, 0.25, 0, 0])


@pytest.mark.parametrize("nu", [1e-3, 0.01, 0.053, 0.75, 3, 100, 1e6])
def test_dn_tails_match_mpmath(nu):
    near = [1 + k * nu for k in (-30, -3, -0.1, 0, 0.1, 3, 30) if 1 + k * nu > 0]
    for t in [*near, *np.logspace(-14, 14, 29)]:
        cdf, sf = exact_dn_tails(t, nu)
        assert DN(1, nu).logcdf(t) == pytest.approx(float(mpmath.log(cdf)), rel=1e-10, abs=1e-100)
        assert DN(1, nu).logsf(t) == pytest.approx(float(mpmath.log(sf)), rel=1e-10, abs=1e-100)


def test_dn_quantile_reference_value():
    assert dn_quantile(0.95, 0.75) == pytest.approx(0.26984127, abs=5e-9)


@given(st.floats(0.001, 1 - 1e-9), st.floats(-4, 6))
def test_dn_quantile_inverts_the_exact_law(gamma, log_nu):
    cdf, _ = exact_dn_tails(dn_quantile(gamma, 10**log_nu), 10**log_nu)
    assert float(cdf) == pytest.approx(1 - gamma, rel=1e-8, abs=0)


@pytest.mark.parametrize("nu", [0.01, 0.3, 0.75, 1, 20])
def test_weibull_shape_gives_the_coefficient_of_variation(nu):
    oracle = stats.weibull_min(weibull_shape(nu))
    assert oracle.std() / oracle.mean() == pytest.approx(nu)


@pytest.mark.parametrize("law", LAWS, ids=str)
def test_a_law_is_rebuilt_from_its_parameters(law):
    assert make_law(law.name, law.parameters) == law


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("gamma", {}, "use one of"),
        ("dn", {"mu": 1}, "takes mu and nu"),
        ("weibull", {"shape": 0, "scale": 1}, "positive shape"),
        ("lognormal", {"mu": math.nan, "sigma": 1}, "finite mu"),
    ],
)
def test_bad_parameters_are_refused(name, parameters, message):
    with pytest.raises(ValueError, match=message):
        make_law(name, parameters)


def test_the_laws_load_neither_scipy_stats_nor_optimize():
    code = "import sys, rbm_engine.laws; sys.exit('scipy.optimize' in sys.modules or 'scipy.stats' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
