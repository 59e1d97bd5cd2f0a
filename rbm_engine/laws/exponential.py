"""The exponential law: a constant failure rate."""

import math
from dataclasses import dataclass, field

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import Law, log1mexp


@dataclass(frozen=True)
class Exponential(Law):
    """R(t) = exp(−t/mean)."""

    name = "exponential"
    # The placeholder hides the inherited property, which the dataclass would take for a default.
    mean: float = field(default=math.nan)

    def _mean(self) -> float:
        return self.mean

    def _gamma_life(self, gamma: float) -> float:
        return -self.mean * math.log(gamma)

    def _logcdf(self, t: Floats) -> Floats:
        return log1mexp(-t / self.mean)

    def _logsf(self, t: Floats) -> Floats:
        return -t / self.mean

    def _logpdf(self, t: Floats) -> Floats:
        return -t / self.mean - math.log(self.mean)

    def _logpdf_at_zero(self) -> float:
        return -math.log(self.mean)
