"""One law on a node's records: its fit, and its bounds as they are asked for."""

import math
from functools import cached_property, partial

import numpy as np
from scipy.special import gammaincinv

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.laws.bounds import no_failure_bound, profile_bound
from rbm_engine.laws.catalogue import family_of
from rbm_engine.laws.family import LogTimeFamily
from rbm_engine.laws.fitting import maximise
from rbm_engine.laws.posterior import Posterior
from rbm_engine.laws.weibull import weibull_nu
from rbm_engine.methods.chance import gamma_time

# Nobody vouches for a default ν, so the bound allows for more scatter: 0.75 becomes 1, that of a constant rate.
_DEFAULT_NU_MARGIN = 4 / 3
# From this many failures on, records that show less scatter than a default ν are believed. The bound without ν is
# exact for Weibull and lognormal lives with known times, so it serves as soon as the posterior's grid can span it.
_FAILURES_TO_OUTWEIGH_DEFAULT, _FAILURES_FOR_EXACT_BOUND = 8, 4


def steadying_nu(nu: float, *, declared: bool) -> float:
    """The ν that steadies a fitted shape."""
    return nu if declared else nu * _DEFAULT_NU_MARGIN


class FittedLaw:
    """`lives` are merged records. `peak` and `fit` are None, and `aic` is infinite, where they give no estimate.

    `shape` holds the Weibull law's shape at a known value.
    """

    def __init__(
        self,
        name: str,
        lives: Lifetimes,
        gamma: float,
        q: float,
        nu: float,
        *,
        nu_declared: bool = True,
        shape: float | None = None,
    ) -> None:
        self.name, self.family = name, family_of(name)
        self._known_shape = {"exponential": 1.0, "weibull": shape}.get(name)
        self._lives, self._gamma, self._q, self._nu_declared = lives, gamma, q, nu_declared
        self._nu = weibull_nu(self._known_shape) if self._known_shape else nu
        self.peak = maximise(name, lives, self._nu, fixed=bool(self._known_shape)) if lives.failures else None
        self.fit = self.peak.as_fit(name) if self.peak else None
        self.aic = self.fit.aic if self.fit else math.inf
        self.exact_bound = bool(self._known_shape) and not lives.has_intervals

    @property
    def parameters(self) -> dict[str, float | None]:
        """Without an estimate, only a fixed shape has a value."""
        if self.fit:
            return dict(self.fit.parameters)
        assumed = self.family.law(0.0, self.family.spread_for(self._nu)).parameters
        return {key: value if key == self.family.shape_name else None for key, value in assumed.items()}

    @property
    def shape_fixed(self) -> bool:
        return self.fit.shape_fixed if self.fit else self.family.shape_name is not None

    @cached_property
    def gamma_life_lower(self) -> float:
        """The χ² bound, the bound for no failures, or the profile bound."""
        lives, gamma, q = self._lives, self._gamma, self._q
        if self.exact_bound:
            return self._time_from(0.0)
        if not lives.failures:
            return no_failure_bound(self.name, lives, gamma, q, self._nu)
        if self.peak is None or self.fit is None:
            return 0.0
        return min(profile_bound(self.name, lives, self.peak, gamma, q), self.fit.law.gamma_life(gamma))

    @cached_property
    def planning_life(self) -> float:
        """The bound on a new part's γ-life. It passes the profile bound only where ν steadies the shape."""
        if self._posterior is None:
            return self.gamma_life_lower
        # With late entry the profile may be flat down to 0: nobody saw the young parts, and ν cannot stand in for them.
        leans_on_nu = self._posterior.steadied and not self.shape_fixed and not self._lives.entry.any()
        return min(self._time_from(0.0), math.inf if leans_on_nu else self.gamma_life_lower)

    def life_left_lower(self, age: float) -> float:
        """The bound on the γ-life that is left to a part which has lasted to this age."""
        return self.planning_life if age <= 0 or self.family.shape_name is None else self._time_from(age)

    def hazard(self, age: float, time: Floats) -> Floats:
        """The upper q bound on the hazard in each `time` from `age`. It is never below the estimate."""
        bound = self.hazards(age, time, np.array([self._q]))[:, 0]
        return np.maximum(bound, self.fit.law.hazard(age, time)) if self.fit else bound

    def hazards(self, age: float, time: Floats, levels: Floats) -> Floats:
        """That hazard's quantiles, with a column for each of the `levels`.

        A failure rate that falls is not trusted to go on falling past the longest life that was watched.
        """
        return np.asarray(np.max([self._hazards(at, time, levels) for at in {age, min(age, self._longest)}], axis=0))

    def _hazards(self, age: float, time: Floats, levels: Floats) -> Floats:
        if self.exact_bound:
            return np.outer(self._share_of_exposure(age, time), gammaincinv(self._lives.failures + 1, levels))
        if (posterior := self._posterior) is None:
            life = self.gamma_life_lower
            if not 0 < life < math.inf:
                return np.full((time.size, levels.size), 0.0 if life else np.inf)
            law = self.family.law_with_life(self._gamma, life, self._nu)
            return np.outer(law.hazard(age, time), np.ones(levels.size))
        bound = posterior.hazard(age, time, levels)
        # The wide law of a cautious ν is too hopeful past the typical failure, so there the records alone decide.
        late = age + time[:, None] > posterior.typical_failure
        exact = isinstance(self.family, LogTimeFamily) and not self._lives.has_intervals
        enough = self._lives.failures >= (_FAILURES_FOR_EXACT_BOUND if exact else _FAILURES_TO_OUTWEIGH_DEFAULT)
        outweighed = enough and not (self._nu_declared or self.shape_fixed)
        if not (posterior.steadied and (outweighed or late.any())):
            return bound
        unaided = self._posterior_without_nu.hazard(age, time, levels)
        bound = np.where(late, np.maximum(bound, unaided), bound)
        return np.minimum(bound, unaided) if outweighed else bound

    def _share_of_exposure(self, age: float, time: Floats) -> Floats:
        """On the clock t^shape the failure rate is constant, so the χ² bound is exact there."""
        shape, unit = self._known_shape or 1.0, self._longest
        with np.errstate(all="ignore"):
            gained = ((age + time) / unit) ** shape - np.float64(age / unit) ** shape if shape != 1 else time / unit
            return np.nan_to_num(gained / self._exposure, nan=np.inf, posinf=np.inf)

    @cached_property
    def _exposure(self) -> float:
        lives, shape = self._lives, self._known_shape or 1.0
        return float(
            lives.count @ ((lives.time_from / self._longest) ** shape - (lives.entry / self._longest) ** shape)
        )

    @cached_property
    def _longest(self) -> float:
        return self._lives.longest or 1.0

    def _time_from(self, age: float) -> float:
        return gamma_time(partial(self.hazard, age), self._gamma, 0.1 * self._longest)

    @cached_property
    def _posterior(self) -> Posterior | None:
        if self.peak is None or self.exact_bound:
            return None
        # One failure fits no shape, so there ν is the shape, as in the estimate.
        fixed = self._known_shape is not None or self._lives.failures == 1
        nu = self._nu if fixed else steadying_nu(self._nu, declared=self._nu_declared)
        return Posterior(self.family, self._lives, self.peak, nu, fixed=fixed)

    @cached_property
    def _posterior_without_nu(self) -> Posterior:
        assert self.peak is not None
        return Posterior(self.family, self._lives, self.peak, self._nu, steady=False)
