"""Lower bounds on life that hold with few failures: quantiles of the posterior over a law's scale and spread.

With a prior that is flat in ln scale and ln spread, such a quantile is an exact confidence bound for Weibull and
lognormal lives, and nearly one for the other laws. While failures
are few, a heavy-tailed prior around the spread that ν gives steadies it.
"""

import math
from collections.abc import Callable

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws.family import Family
from rbm_engine.laws.fitting import Peak
from rbm_engine.laws.lifetimes import Lifetimes
from rbm_engine.laws.likelihood import Likelihood

# The prior is (1 + (x/width)²)^−strength, where x = ln(spread/(centre × the spread from ν)). It is just strong
# enough to leave Weibull's bound above 0.4 of the γ-life with ten failures and a declared ν of 0.75:
# see benchmarks/bound_coverage.py.
_PRIOR_CENTRE, _PRIOR_WIDTH, _PRIOR_STRENGTH = 0.92, 0.1, 0.62
# Beyond this many failures the strength falls with their square.
_FEW_FAILURES = 10
# ν may not narrow a law whose fitted spread exceeds its own by more than this factor.
_CONTRADICTS_NU = 1.25
# The grid's reach in ln spread, beyond both the fitted spread and that of ν.
_SPREAD_REACH = 2.5
_POINTS = np.linspace(0.0, 1.0, 25)
# The grid ends where the density is e^−this of its peak.
_LOG_DEPTH = 9.0
_MOST_ROWS = 150


class Posterior:
    """A grid of laws with a row for each spread, and the probability between each two neighbours of a row.

    `steadied` says that the spread is free and that the prior from ν acts on it, which `steady` may forbid.
    A `fixed` spread is that of ν.
    """

    def __init__(
        self, family: Family, lives: Lifetimes, peak: Peak, nu: float, *, steady: bool = True, fixed: bool = False
    ) -> None:
        failures, assumed = lives.failures, family.spread_for(nu)
        # Two failures say something of the spread even where the likelihood has no maximum in it.
        free = family.shape_name is not None and not fixed
        self.steadied = steady and free and (failures < 3 or peak.spread <= _CONTRADICTS_NU * assumed)
        if lives.count.size > _MOST_ROWS:
            lives = lives.pooled(min(peak.spread, 1.0) / 8)
        with np.errstate(all="ignore"):
            self._likelihood = Likelihood(family, lives)
            self._log_scale_guess = float(np.clip(peak.log_scale - self._likelihood.log_unit, -30, 30))
            if free:
                self._span_spreads(peak.spread, _PRIOR_CENTRE * assumed if self.steadied else peak.spread)
            else:
                self._span_scales(np.array([assumed]), np.zeros(1))
            density = np.exp(self._log_density - self._log_density.max())
            self._mass = (density[:, 1:] + density[:, :-1]) / (density[:, 1:] + density[:, :-1]).sum()

    @property
    def typical_failure(self) -> float:
        """The geometric mean of the failure times."""
        return math.exp(self._likelihood.log_unit)

    def _span_spreads(self, fitted: float, centre: float) -> None:
        """Rows are even in u = arsinh(x/width), which puts them close together where the prior is sharp."""
        failures = self._likelihood.failures
        strength = _PRIOR_STRENGTH * min(1.0, _FEW_FAILURES / failures) ** 2 if self.steadied else 0.0
        width = _PRIOR_WIDTH if self.steadied else 1.0

        def log_marginal(u: Floats) -> Floats:
            self._span_scales(centre * np.exp(width * np.sinh(u[0])), (1 - 2 * strength) * np.log(np.cosh(u[0])))
            return np.asarray(np.logaddexp.reduce(self._log_density, axis=1)[None])

        x = math.log(fitted / centre)
        reach = min(_SPREAD_REACH, 12 / math.sqrt(failures))
        also = 0.0 if failures <= _FEW_FAILURES else x
        low, high = np.arcsinh(np.array([[min(x, also) - reach], [max(x, also) + reach]]) / width)
        _zoom(log_marginal, low, high, may_widen=False)

    def _span_scales(self, spreads: Floats, log_prior: Floats) -> None:
        spreads = spreads[:, None]
        reach = 6 * np.minimum(spreads[:, 0], 10.0) / math.sqrt(self._likelihood.failures)
        low, high = self._log_scale_guess - reach, self._log_scale_guess + reach
        log_scales, heights = _zoom(lambda x: self._likelihood.on_grid(x, spreads), low, high, may_widen=True)
        self._log_density = heights + np.log(log_scales[:, 1:2] - log_scales[:, :1]) + log_prior[:, None]
        log_scales, spreads = np.broadcast_arrays(log_scales, spreads)
        self._theta = self._likelihood.family.coordinates(log_scales.ravel(), spreads.ravel()).T

    def hazard(self, age: float, time: Floats, levels: Floats) -> Floats:
        """Quantiles of −ln(R(age + t)/R(age)): a row for each t in `time`, and a column for each of the `levels`."""
        family, times = self._likelihood.family, np.append(age, age + time) / self.typical_failure
        with np.errstate(all="ignore"):
            logsf = np.where(times > 0, family.logsf(self._theta, family.basis(times)), 0.0).T
            hazard = np.nan_to_num(logsf[0] - logsf[1:], nan=np.inf)
        logs = np.log(np.clip(hazard, 1e-300, 1e300)).reshape(time.size, *self._log_density.shape)
        return np.exp([_quantiles(grid, self._mass.ravel(), levels) for grid in logs]) * (time > 0)[:, None]


def _quantiles(grid: Floats, mass: Floats, levels: Floats) -> Floats:
    """Of a quantity whose `mass` is spread evenly between each two neighbours in a row of the `grid`."""
    least = np.minimum(grid[:, 1:], grid[:, :-1]).ravel()
    most = np.maximum(np.maximum(grid[:, 1:], grid[:, :-1]).ravel(), least + 1e-6)
    edges, density = np.append(least, most), mass / (most - least)
    order = edges.argsort()
    steps = np.append(density, -density)[order].cumsum()[:-1].clip(0) * np.diff(edges[order])
    return np.asarray(np.interp(levels, np.append(0.0, steps.cumsum()), edges[order]))


def _zoom(height: Callable[[Floats], Floats], low: Floats, high: Floats, *, may_widen: bool) -> tuple[Floats, Floats]:
    """For each row, even points that just span the bulk of a log-density, and its values there."""
    last = _POINTS.size - 1
    for _ in range(20):
        points = low[:, None] + (high - low)[:, None] * _POINTS
        heights = height(points)
        bulk = heights >= heights.max(axis=1, keepdims=True) - _LOG_DEPTH
        first, final = bulk.argmax(axis=1), last - bulk[:, ::-1].argmax(axis=1)
        widen_low, widen_high = may_widen & (first == 0) & (low > -200), may_widen & (final == last) & (high < 200)
        if not (widen_low | widen_high | (final - first < last / 2)).any():
            break
        step = (high - low) / last
        start = np.where(widen_low, -last, np.maximum(first - 1, 0))
        end = np.where(widen_high, 2 * last, np.minimum(final + 1, last))
        low, high = low + start * step, low + end * step
    return points, heights
