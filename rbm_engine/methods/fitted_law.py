"""One law on a node's records: its fit, and its bounds as they are asked for."""

import math
from functools import cached_property

from rbm_engine.laws import Lifetimes
from rbm_engine.laws.bounds import exponential_bound, no_failure_bound, profile_bound
from rbm_engine.laws.catalogue import family_of
from rbm_engine.laws.fitting import maximise
from rbm_engine.laws.posterior import Posterior


class FittedLaw:
    """`lives` are merged records. `peak` and `fit` are None, and `aic` is infinite, where they give no estimate."""

    def __init__(self, name: str, lives: Lifetimes, gamma: float, q: float, nu: float) -> None:
        self.name, self.family = name, family_of(name)
        self._lives, self._gamma, self._q, self._nu = lives, gamma, q, nu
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
        return Posterior(self.family, self._lives, self.peak, self._nu)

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
            return self._from_posterior(self._posterior, age)
        if not 0 < life < math.inf:
            return life
        return self.family.law_with_life(self._gamma, life, self._nu).life_left(self._gamma, age)

    def _from_posterior(self, posterior: Posterior, age: float) -> float:
        """Never above the estimate itself.

        The wide law of a cautious ν is too hopeful past the typical failure, so there the records alone decide.
        """
        assert self.peak is not None and self.fit is not None
        gamma, q = self._gamma, self._q
        life = min(posterior.life_left_lower(gamma, q, age), self.fit.law.life_left(gamma, age))
        if posterior.steadied and life > (to_typical := posterior.typical_failure - age):
            unaided = Posterior(self.family, self._lives, self.peak, self._nu, steady=False)
            return min(life, max(to_typical, unaided.life_left_lower(gamma, q, age)))
        return life
