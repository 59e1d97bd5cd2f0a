"""The closed forms of the mixture, against brute-force integration."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from rbm_engine.methods.forecast.mixture import Candidates, Record, weigh
from rbm_engine.methods.forecast.priors import KINDS
from rbm_engine.spec.model.assumptions import KINDS as SPEC_KINDS
from tests.methods.forecast.series import noise

TIME, AHEAD = np.linspace(0, 1, 12), np.geomspace(0.01, 5, 30)
PLAIN = replace(KINDS["general"], unsteadiness=[2.0], trust=1.0, pace=0.0, diffusion=0.0, scatter_counts=False)


def weighed(level, power):
    record = Record(TIME, level, np.ones(12), AHEAD, 1 / 11, 0.02, 8.0, PLAIN, np.zeros(30), 0.0)
    wear, ahead = TIME[None] ** power, (1 + AHEAD[None]) ** power - 1
    none = np.zeros((1, 12)), np.zeros((1, 30), np.float32)
    return record, *weigh(record, Candidates(wear, ahead, np.zeros(1), np.full(1, 0.6), *none, np.zeros((1, 1))))


def by_quadrature(level, power):
    """The joint density of b and σ on a grid, from the differences of the readings, which have no start in them."""
    b, sigma = np.linspace(0, 1.5, 601), np.geomspace(0.004, 0.2, 120)
    change = np.diff(np.eye(12), axis=0)
    shape = change @ (np.eye(12) + 4 * np.minimum.outer(TIME, TIME)) @ change.T
    residuals = np.diff(level) - np.outer(b, np.diff(TIME**power))
    density = np.array([stats.multivariate_normal(cov=one**2 * shape).pdf(residuals) for one in sigma])
    of_sigma = stats.invgamma(4, scale=4 * 0.02**2).pdf(sigma**2) * sigma**2
    return b, (density * of_sigma[:, None]).sum(axis=0) * stats.halfnorm(scale=0.6).pdf(b)


@pytest.mark.parametrize("rise", [0.0, 0.05, 0.5])
def test_the_rate_and_the_evidence_are_those_of_the_integral(rise):
    level = rise * TIME + noise(12, 0.02, 3)
    (b, steady), (_, slowing) = (by_quadrature(level, power) for power in (1, 0.5))
    (_, posterior, evidence), (*_, other) = (weighed(level, power) for power in (1, 0.5))
    mean = b @ steady / steady.sum()
    assert posterior.rate[0] == pytest.approx(mean, abs=0.004)
    assert posterior.rate_variance[0] == pytest.approx((b - mean) ** 2 @ steady / steady.sum(), rel=0.25)
    assert evidence - other == pytest.approx(np.log(steady.sum() / slowing.sum()), abs=0.1)


def test_the_chance_is_one_half_where_the_line_meets_the_limit():
    record, posterior, _ = weighed(0.5 * TIME, 1)
    assert np.interp(0.5, posterior.chance(record), AHEAD) == pytest.approx(1, rel=0.03)


def test_every_kind_of_a_spec_has_priors():
    assert set(SPEC_KINDS) == set(KINDS)
