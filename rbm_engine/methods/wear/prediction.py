"""The law of one more value from a small sample, where the right way to put the sample on a common scale is unsure.

Each hypothesis h turns the sisters' lives into log lives y_hj for this unit. Under one hypothesis the next value
follows Student's prediction law, ȳ + s·√(1 + 1/n)·t(n − 1). The hypotheses are mixed with their posterior weights,
prior·s^−(n−1).
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtr, stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.laws.search import find_root
from rbm_engine.methods.wear.sisters import Flags

LEAST_SPREAD = 0.02
"""Reading a curve between its points errs by about this much, however well the sisters agree."""
_NEGLIGIBLE = 1e-9
_RANKED_SHARE = 0.5


@dataclass(frozen=True, eq=False)
class Prediction:
    """Student's laws with `weight`, `centre` and `scale`, and the sample itself, sorted, as a check on their shape.

    `spread` is the sample's standard deviation under the hypothesis with the greatest prior.
    """

    weight: Floats
    centre: Floats
    scale: Floats
    freedom: int
    sample: Floats
    spread: float

    @classmethod
    def of(cls, values: Floats, prior: Floats, seen: Floats, complete: Flags) -> "Prediction":
        """`values` has a row for each hypothesis. A value of which only the share `seen` was observed has that weight.

        Such values may move the centre and widen the spread, but only complete ones count as degrees of freedom.
        """
        n = int(complete.sum())
        centre = values @ seen / seen.sum()
        pooled = (values - centre[:, None]) ** 2 @ seen / (seen.sum() - 1)
        deviation = np.sqrt(np.maximum(pooled, values[:, complete].var(axis=1, ddof=1)))
        floored = np.maximum(deviation, LEAST_SPREAD)
        weight = prior * (floored.min() / floored) ** (n - 1)
        weight /= weight.sum()
        sample = np.sort((weight @ values)[seen >= _RANKED_SHARE])
        keep = weight > _NEGLIGIBLE
        scale = floored[keep] * math.sqrt(1 + 1 / n)
        spread = float(deviation[prior.argmax()])
        return cls(weight[keep] / weight[keep].sum(), centre[keep], scale, n - 1, sample, spread)

    def cdf(self, y: float) -> float:
        """The greater of the mixture's chance and the sample's own, (k − ½)/m at its k-th value."""
        if y < self.sample[0]:
            return self._mixture(y) * self._tail_factor()
        return max(self._mixture(y), float(np.interp(y, self.sample, self._positions(), right=1.0)))

    def quantile(self, chance: float) -> float:
        positions = self._positions()
        tail_factor = self._tail_factor() if chance < positions[0] else 1.0
        return min(self._mixture_quantile(chance / tail_factor), float(np.interp(chance, positions, self.sample)))

    def _positions(self) -> Floats:
        return (np.arange(len(self.sample)) + 0.5) / len(self.sample)

    def _tail_factor(self) -> float:
        """Below the sample, the mixture's tail is raised so that it meets the chance of the lowest value."""
        return max(1.0, 0.5 / len(self.sample) / max(self._mixture(float(self.sample[0])), 1e-50))

    def _mixture(self, y: float) -> float:
        return min(1.0, float(self.weight @ stdtr(self.freedom, (y - self.centre) / self.scale)))

    def _mixture_quantile(self, chance: float) -> float:
        each = self.centre + self.scale * float(stdtrit(self.freedom, chance))
        low, high = float(each.min()) - 1e-6, float(each.max()) + 1e-6
        return find_root(lambda y: math.log(max(self._mixture(y), 1e-300) / chance), low, high, 1e-11)
