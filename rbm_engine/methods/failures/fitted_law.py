"""One law on a node's records: its fit, and its bounds as they are asked for."""

import math
from functools import cached_property

from rbm_engine.laws import Lifetimes
from rbm_engine.laws.bounds import exponential_bound, no_failure_bound, profile_bound
from rbm_engine.laws.catalogue import family_of
from rbm_engine.laws.fitting import maximise
from rbm_engine.laws.posterior import Posterior

# Nobody vouches for a default ν, so the bound allows for more scatter: 0.75 becomes 1, that of a constant rate.
_DEFAULT_NU_MARGIN = 4 / 3
# From this many failures on, records that show less scatter than a default ν are believed.
_FAILURES_TO_OUTWEIGH_DEFAULT = 8


def steadying_nu(nu: float, *, declared: bool) -> float:
    """The ν that steadies a fitted shape."""
    return nu if declared else nu * _DEFAULT_NU_MARGIN


class FittedLaw:
    """`lives` are merged records. `peak` and `fit` are None, and `aic` is infinite, where they give no estimate."""

    def __init__(
        self, name: str, lives: Lifetimes, gamma: float, q: float, nu: float, *, nu_declared: bool = True
    ) -> None:
        self.name, self.family = name, family_of(name)
        self._lives, self._gamma, self._q, self._nu = lives, gamma, q, nu
        self._nu_declared = nu_declared
        self.peak = maximise(name, lives, nu) if lives.failures else None
        self.fit = self.peak.as_fit(name) if self.peak else None
        self.aic = self.fit.aic if self.fit else math.inf
        self.exact_bound = name == "exponential" and not lives.has_intervals

    @property
    def parameters(self) -> dict[str, float | None]:
        """Without an estimate, only a shape from ν has a value."""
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
            return exponential_bound(lives.failures, lives.exposure, gamma, q)
        if not lives.failures:
            return no_failure_bound(self.name, lives, gamma, q, self._nu)
        if self.peak is None or self.fit is None:
            return 0.0
        return min(profile_bound(self.name, lives, self.peak, gamma, q), self.fit.law.gamma_life(gamma))

    @cached_property
    def _posterior(self) -> Posterior | None:
        if self.peak is None or self.exact_bound:
            return None
        # One failure fits no shape, so there ν is the shape, as in the estimate.
        nu = steadying_nu(self._nu, declared=self._nu_declared) if self._lives.failures > 1 else self._nu
        return Posterior(self.family, self._lives, self.peak, nu)

    @cached_property
    def _posterior_without_nu(self) -> Posterior:
        assert self.peak is not None
        return Posterior(self.family, self._lives, self.peak, self._nu, steady=False)

    @cached_property
    def planning_life(self) -> float:
        """The bound on a new part's γ-life. It passes the profile bound only where ν steadies the shape."""
        if self._posterior is None:
            return self.gamma_life_lower
        life = self._from_posterior(self._posterior, 0.0)
        # With late entry the profile may be flat down to 0: nobody saw the young parts, and ν cannot stand in for them.
        leans_on_nu = self._posterior.steadied and not self.shape_fixed and not self._lives.entry.any()
        return life if leans_on_nu else min(life, self.gamma_life_lower)

    def life_left_lower(self, age: float) -> float:
        """The bound on the γ-life that is left to a part which has lasted to this age."""
        life = self.planning_life
        if age <= 0 or self.family.shape_name is None:
            return life
        if self._posterior:
            # A failure rate that falls is not trusted to go on falling past the longest life that was watched.
            return min(self._from_posterior(self._posterior, at) for at in {age, min(age, self._lives.longest)})
        if not 0 < life < math.inf:
            return life
        return self.family.law_with_life(self._gamma, life, self._nu).life_left(self._gamma, age)

    def _from_posterior(self, posterior: Posterior, age: float) -> float:
        """Never above the estimate itself.

        The wide law of a cautious ν is too hopeful past the typical failure, so there the records alone decide.
        """
        assert self.fit is not None
        gamma, q = self._gamma, self._q
        life = posterior.life_left_lower(gamma, q, age)
        if posterior.steadied:
            to_typical = posterior.typical_failure - age
            outweighed = not (self._nu_declared or self.shape_fixed) and (
                self._lives.failures >= _FAILURES_TO_OUTWEIGH_DEFAULT
            )
            if outweighed or life > to_typical:
                unaided = self._posterior_without_nu.life_left_lower(gamma, q, age)
                life = min(life, max(to_typical, unaided))
                if outweighed:
                    life = max(life, unaided if age else min(unaided, self.gamma_life_lower))
        return min(life, self.fit.law.life_left(gamma, age))
