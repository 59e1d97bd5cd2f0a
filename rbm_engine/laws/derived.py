"""Laws that are built from other laws or from a survival curve, and are not fitted."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import LOG_SQRT_2PI, Law, log1mexp
from rbm_engine.laws.normal import Probit
from rbm_engine.laws.search import find_crossing


@dataclass(frozen=True)
class Mixture(Law):
    """R(t) = Σ wᵢ Rᵢ(t), for weights that add up to 1."""

    name = "mixture"
    _support_from = -math.inf
    laws: tuple[Law, ...]
    weights: tuple[float, ...]

    @property
    def parameters(self) -> dict[str, float]:
        return {}

    def _mean(self) -> float:
        return float(np.dot(self.weights, [law.mean for law in self.laws]))

    def _gamma_life(self, gamma: float) -> float:
        return find_crossing(lambda t: self.logsf(t) - math.log(gamma), self.mean)

    def _log_sum(self, logs: list[Floats]) -> Floats:
        return np.asarray(np.logaddexp.reduce([math.log(w) + x for w, x in zip(self.weights, logs, strict=True)]))

    def _logcdf(self, t: Floats) -> Floats:
        return self._log_sum([law.logcdf(t) for law in self.laws])

    def _logsf(self, t: Floats) -> Floats:
        return self._log_sum([law.logsf(t) for law in self.laws])

    def _logpdf(self, t: Floats) -> Floats:
        return self._log_sum([law.logpdf(t) for law in self.laws])


@dataclass(frozen=True)
class Competing(Law):
    """R(t) = Π Rᵢ(t): the life ends at the first of several independent modes of failure."""

    name = "modes"
    laws: tuple[Law, ...]

    @property
    def parameters(self) -> dict[str, float]:
        return {}

    def _mean(self) -> float:
        time = np.geomspace(max(self.gamma_life(1 - 1e-6), 1e-300), min(self.gamma_life(1e-9), 1e300), 2000)
        return float(time[0] + np.trapezoid(time * self.sf(time), np.log(time)))

    def _gamma_life(self, gamma: float) -> float:
        return find_crossing(lambda t: self.logsf(t) - math.log(gamma), min(law.gamma_life(gamma) for law in self.laws))

    def _logsf(self, t: Floats) -> Floats:
        return np.asarray(np.sum([law.logsf(t) for law in self.laws], axis=0))

    def _logcdf(self, t: Floats) -> Floats:
        return log1mexp(self._logsf(t))

    def _logpdf(self, t: Floats) -> Floats:
        return np.asarray(np.logaddexp.reduce([law.logpdf(t) - law.logsf(t) for law in self.laws]) + self._logsf(t))


@dataclass(frozen=True)
class LognormalTail(Probit):
    """F(t) = Φ((t − μ)/σ) down to the `joint` t₀, and Φ((t₀ − μ)/σ + ln(t/t₀)/s) below it, so no life is negative."""

    name = "lognormal_tail"
    mu: float
    sigma: float
    joint: float
    s: float

    @property
    def _joint_score(self) -> float:
        return (self.joint - self.mu) / self.sigma

    def _mean(self) -> float:
        z, s = self._joint_score, self.s
        above = self.mu * ndtr(-z) + self.sigma * math.exp(-z * z / 2 - LOG_SQRT_2PI)
        return float(above + self.joint * math.exp(s * s / 2 - s * z + log_ndtr(z - s)))

    def _gamma_life(self, gamma: float) -> float:
        past_joint = -float(ndtri(gamma)) - self._joint_score
        return self.joint + self.sigma * past_joint if past_joint > 0 else self.joint * math.exp(self.s * past_joint)

    def _z(self, t: Floats) -> Floats:
        return np.where(t < self.joint, self._joint_score + np.log(t / self.joint) / self.s, (t - self.mu) / self.sigma)

    def _log_slope(self, t: Floats) -> Floats:
        return -np.log(np.where(t < self.joint, self.s * t, self.sigma))


@dataclass(frozen=True, eq=False)
class Tabulated(Law):
    """A law whose cumulative hazard −ln R runs straight between the given points, and on along the last stretch."""

    name = "nonparametric"
    time: Floats
    cumulative: Floats

    @classmethod
    def through(cls, time: Floats, survival: Floats) -> "Tabulated | None":
        """The law through the corners of a survival curve; None if the curve never falls, or is 0 before its end.

        Past the curve's end the failure rate is its mean over the whole curve or over its last quarter, whichever
        is greater. A last step to 0 is taken halfway, as on probability paper.
        """
        time, survival = time[time > 0], np.minimum.accumulate(survival[time > 0])
        if not time.size or survival[-1] >= 1 or (survival[:-1] <= 0).any():
            return None
        before = np.append(1.0, survival[:-1])
        corner = np.append((survival < before)[:-1], True)
        time = np.append(0.0, time[corner])
        hazard = np.append(0.0, -np.log(np.where(survival > 0, survival, before / 2)[corner]))
        late_rise = hazard[-1] - np.interp(0.75 * time[-1], time, hazard)
        return cls(np.append(time, 2 * time[-1]), np.append(hazard, hazard[-1] + max(hazard[-1], 4 * late_rise)))

    @property
    def parameters(self) -> dict[str, float]:
        return {}

    @property
    def _rates(self) -> Floats:
        return np.diff(self.cumulative) / np.diff(self.time)

    def _mean(self) -> float:
        rise, survival = np.maximum(np.diff(self.cumulative), 1e-300), np.exp(-self.cumulative)
        return float(survival[:-1] @ (np.diff(self.time) * -np.expm1(-rise) / rise) + survival[-1] / self._rates[-1])

    def _gamma_life(self, gamma: float) -> float:
        hazard = -math.log(gamma)
        return float(
            np.interp(hazard, self.cumulative, self.time) + max(hazard - self.cumulative[-1], 0) / self._rates[-1]
        )

    def _logsf(self, t: Floats) -> Floats:
        return np.asarray(
            -np.interp(t, self.time, self.cumulative) - np.maximum(t - self.time[-1], 0) * self._rates[-1]
        )

    def _logcdf(self, t: Floats) -> Floats:
        return log1mexp(self._logsf(t))

    def _logpdf(self, t: Floats) -> Floats:
        return np.asarray(np.log(self._rates[np.searchsorted(self.time[1:-1], t)]) + self._logsf(t))
