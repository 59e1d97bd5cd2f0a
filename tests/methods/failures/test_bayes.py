import mpmath
import numpy as np
import pytest
from scipy import stats

from rbm_engine.methods.failures.bayes import chance_of_failures, densities, update
from tests.support import X95


@pytest.mark.parametrize(("nu", "failures", "exposure"), [(0.75, 0, 50), (0.75, 3, 300), (0.01, 2, 900), (3, 400, 1e5)])
def test_the_posterior_mean_is_the_bessel_ratio(nu, failures, exposure):
    with mpmath.workdps(40):
        shape = mpmath.mpf(100) / nu**2
        a, b, p = shape / 100**2, shape + 2 * exposure, -failures - mpmath.mpf(0.5)
        z = mpmath.sqrt(a * b)
        expected = mpmath.sqrt(b / a) * mpmath.besselk(p + 1, z) / mpmath.besselk(p, z)
    assert update(100, nu, failures, exposure).posterior == pytest.approx(float(expected), rel=1e-10)


def test_the_papers_grid_approaches_the_closed_form():
    life = np.arange(0.25, 2000, 0.5)
    weight = stats.invgauss.pdf(life, 0.75**2, scale=100 / 0.75**2) * stats.poisson.pmf(2, 500 / life)
    assert update(100, 0.75, 2, 500).posterior == pytest.approx(life @ weight / weight.sum(), rel=1e-6)


@pytest.mark.parametrize("failures", [5000, 10**6, 10**12])
def test_very_many_failures_outweigh_the_prior(failures):
    assert update(100, 0.75, failures, 40.0 * failures).posterior == pytest.approx(40, rel=2e-3)


def test_updating_the_gamma_life_drags_it_toward_the_mean():
    assert update(100 * X95, 0.75, 3, 300).posterior == pytest.approx(65.3, abs=0.05)


def test_the_drawn_densities_have_the_two_means():
    life, prior, posterior = densities(100, 0.5, 30, 600)
    assert np.trapezoid(life * prior, life) == pytest.approx(100, rel=1e-2)
    assert np.trapezoid(life * posterior, life) == pytest.approx(update(100, 0.5, 30, 600).posterior, rel=1e-2)


def test_the_chance_of_failures_is_the_poisson_tail():
    assert chance_of_failures(4, 150, 100) == pytest.approx(stats.poisson.sf(3, 1.5))
