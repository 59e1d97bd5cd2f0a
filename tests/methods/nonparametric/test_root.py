"""The root estimate has one answer, and it is a good one."""

import numpy as np
import pytest
from scipy import stats

from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric import estimate_density, fits


@pytest.mark.parametrize(("size", "interval"), [(5, 0), (25, 0), (5, 300), (25, 300)])
def test_another_machines_rounding_does_not_move_the_bands(monkeypatch, size, interval):
    random, make_basis = np.random.default_rng(size), fits.make_basis
    times = np.round(1000 * random.weibull(2, size))
    start = times // interval * interval if interval else times

    def rounded_otherwise(*arguments, **options):
        basis = make_basis(*arguments, **options)
        return basis * (1 + 4e-16 * random.standard_normal(basis.shape))

    monkeypatch.setattr(fits, "make_basis", rounded_otherwise)
    here, there = (estimate_density("root", Lifetimes(start, start + interval), 0.9, 0.9, seed=0) for _ in range(2))
    for curve in ("density", "density_low", "density_high", "survival_low"):
        assert getattr(there, curve) == pytest.approx(getattr(here, curve), abs=1e-9 * here.density.max())


def test_with_most_lives_in_intervals_it_clearly_beats_a_plain_kernel_estimate_of_the_rest():
    law, root, plain = stats.gamma(4), 0.0, 0.0
    for seed in range(40):
        random = np.random.default_rng(seed)
        times, hidden = random.gamma(4, size=120), np.arange(120) < 72
        start = np.where(hidden, (times - 2 * random.random(120)).clip(0), times)
        found = estimate_density("root", Lifetimes(start, start + 2 * hidden), 0.9, 0.9, resamples=0, seed=0)
        root += np.trapezoid(np.abs(found.density - law.pdf(found.time)), found.time)
        plain += np.trapezoid(np.abs(stats.gaussian_kde(times[~hidden])(found.time) - law.pdf(found.time)), found.time)
    assert root < 0.92 * plain
