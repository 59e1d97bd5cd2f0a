"""The exponential law: a constant failure rate."""

import math
from dataclasses import dataclass, field

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import Law, log1mexp
from rbm_engine.laws.weibull import WeibullFamily


@dataclass(frozen=True)
class Exponential(Law):
    """R(t) = exp(−t/mean)."""

    name = "exponential"
    formula = "exp(−t/μ)"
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


class ExponentialFamily(WeibullFamily):
    """Weibull's law with the shape held at 1."""

    law_type = Exponential
    shape_name = None

    def law(self, log_scale: float, spread: float) -> Law:
        return Exponential(math.exp(log_scale))

    def spread_for(self, nu: float) -> float:
        return 1.0


FAMILY = ExponentialFamily()
