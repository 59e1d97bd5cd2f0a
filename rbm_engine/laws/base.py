"""What every life law offers."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import ClassVar, overload

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws.search import find_crossing

LOG_SQRT_2PI = 0.5 * math.log(2 * math.pi)


def exp_or_inf(x: float) -> float:
    """e^x, with infinity where `math.exp` would raise."""
    return math.inf if x > 709.78 else math.exp(x)


def log1mexp(x: Floats) -> Floats:
    """ln(1 − e^x) for x ≤ 0, accurate at both ends."""
    return np.where(x > -math.log(2), np.log(-np.expm1(x)), np.log1p(-np.exp(x)))


@dataclass(frozen=True)
class Curve:
    """A function of time: a number gives a float, an array gives an array."""

    formula: Callable[[Floats], Floats]

    @overload
    def __call__(self, t: float) -> float: ...
    @overload
    def __call__(self, t: Floats | Sequence[float]) -> Floats: ...
    def __call__(self, t: float | Floats | Sequence[float]) -> float | Floats:
        times = np.asarray(t, dtype=float)
        with np.errstate(all="ignore"):
            values = self.formula(times.reshape(-1)).reshape(times.shape)
        return values if times.ndim else float(values)

    def exp(self) -> "Curve":
        return Curve(lambda t: np.exp(self.formula(t)))


@dataclass(frozen=True)
class Law(ABC):
    """A distribution of life. A subclass gives its logarithms inside the support; the ends are handled here."""

    name: ClassVar[str]
    # R(t) as a report prints it; ^ raises the one letter after it.
    formula: ClassVar[str]
    _support_from: ClassVar[float] = 0.0
    _signed: ClassVar[tuple[str, ...]] = ()

    def __post_init__(self) -> None:
        for key, value in self.parameters.items():
            signed = key in self._signed
            if not math.isfinite(value) or (value <= 0 and not signed):
                raise ValueError(f"the {self.name} law needs a finite{'' if signed else ', positive'} {key}: {value}")

    @property
    def parameters(self) -> dict[str, float]:
        return {field.name: float(getattr(self, field.name)) for field in fields(self)}

    @property
    def mean(self) -> float:
        """The mean life; infinite only if it overflows."""
        return self._mean()

    def gamma_life(self, gamma: float) -> float:
        """The time that a share `gamma` of the units outlives."""
        if not 0 < gamma < 1:
            raise ValueError(f"gamma is a fraction between 0 and 1, such as 0.95, not {gamma}")
        return float(self._gamma_life(gamma))

    def life_left(self, gamma: float, age: float) -> float:
        """The further time t that a share `gamma` of the units of this age outlives: R(age + t)/R(age) = γ."""
        logsf = self.logsf
        so_far = logsf(age)
        if so_far == -math.inf:
            return 0.0
        if so_far > -1e-15:
            return self.gamma_life(gamma) - age
        return find_crossing(lambda t: logsf(age + t) - so_far - math.log(gamma), age or abs(self.mean))

    def hazard(self, age: float, time: Floats) -> Floats:
        """−ln(R(age + t)/R(age)) for each t. It is infinite for a part that is older than the law allows."""
        so_far = self.logsf(age)
        return so_far - self.logsf(age + time) if so_far > -math.inf else np.full_like(time, np.inf)

    @property
    def logcdf(self) -> Curve:
        return self._with_ends(self._logcdf, -math.inf, 0.0)

    @property
    def logsf(self) -> Curve:
        return self._with_ends(self._logsf, 0.0, -math.inf)

    @property
    def logpdf(self) -> Curve:
        inside = self._with_ends(self._logpdf, -math.inf, -math.inf).formula
        if self._support_from < 0:
            return Curve(inside)
        return Curve(lambda t: np.where(t == 0, self._logpdf_at_zero(), inside(t)))

    @property
    def cdf(self) -> Curve:
        return self.logcdf.exp()

    @property
    def sf(self) -> Curve:
        return self.logsf.exp()

    @property
    def pdf(self) -> Curve:
        return self.logpdf.exp()

    def _with_ends(self, formula: Callable[[Floats], Floats], first: float, last: float) -> Curve:
        def whole(t: Floats) -> Floats:
            before, after = t <= self._support_from, t == math.inf
            return np.where(before, first, np.where(after, last, formula(np.where(before | after, 1.0, t))))

        return Curve(whole)

    def _logpdf_at_zero(self) -> float:
        return -math.inf

    @abstractmethod
    def _mean(self) -> float: ...

    @abstractmethod
    def _gamma_life(self, gamma: float) -> float: ...

    @abstractmethod
    def _logcdf(self, t: Floats) -> Floats: ...

    @abstractmethod
    def _logsf(self, t: Floats) -> Floats: ...

    @abstractmethod
    def _logpdf(self, t: Floats) -> Floats: ...
