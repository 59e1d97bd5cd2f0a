"""The power-law process M(t) = (t/scale)^shape, by maximum likelihood."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import gammainc

from rbm_engine.laws.search import find_crossing, find_root
from rbm_engine.methods.flow.histories import Histories

_SHAPES = (1e-2, 1e3)
_SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class PowerLaw:
    """`p_value` is that of the likelihood-ratio test against a constant rate."""

    shape: float
    scale: float
    p_value: float

    @property
    def significant(self) -> bool:
        """Whether the rate changes with age."""
        return self.p_value < _SIGNIFICANCE


def fit_power_law(histories: Histories) -> PowerLaw | None:
    """Maximise ℓ(β) = N ln β + (β − 1) Σ ln t − N ln Σ (end^β − start^β), which is concave.

    None with fewer than two failures or no finite maximum. A failure at age 0 has no likelihood and is left out.
    """
    age = histories.age[histories.age > 0]
    watched = histories.end > histories.start.clip(0)
    if age.size < 2 or not watched.any():
        return None
    span = float(histories.end[watched].max())
    start, end = histories.start[watched].clip(0) / span, histories.end[watched] / span
    late = start[start > 0]
    logs, signs = np.log(np.append(end, late)), np.append(np.ones(end.size), -np.ones(late.size))
    mean_log = float(np.log(age / span).mean())
    if (end - start).sum() < 1e-9:
        return None

    def total(shape: float) -> float:
        return float(signs @ np.exp(shape * logs))

    def score(shape: float) -> float:
        return 1 / shape + mean_log - float(signs @ (logs * np.exp(shape * logs))) / max(total(shape), 1e-300)

    if not score(_SHAPES[0]) > 0 > score(_SHAPES[1]):
        return None
    shape = find_root(score, *_SHAPES)
    log_scale = math.log(span) + math.log(total(shape) / age.size) / shape
    if abs(log_scale) > 700:
        return None
    gain = age.size * (math.log(shape * total(1) / total(shape)) + (shape - 1) * mean_log)
    return PowerLaw(shape, math.exp(log_scale), math.erfc(math.sqrt(max(gain, 0))))


def failure_free_time(histories: Histories, law: PowerLaw, age: float, gamma: float, q: float) -> float:
    """The lower q bound on the time t in which a unit of this age has no failure with the chance γ.

    At a shape β the rate's multiplier follows the gamma law of N + 1 failures in Σ (end^β − start^β), as in the χ²
    bound. The shapes are averaged by their likelihood.
    """
    ages = histories.age[histories.age > 0]
    span, reach = float(histories.end.max()), min(4.0, 16 / math.sqrt(ages.size))
    shapes = np.minimum(law.shape * np.exp(np.linspace(-reach, reach, 161)), _SHAPES[1])
    start, end = histories.start.clip(0) / span, histories.end / span
    exposure = np.maximum([(end**shape - start**shape).sum() for shape in shapes], 1e-300)
    log_weight = ages.size * np.log(shapes / exposure) + shapes * np.log(ages / span).sum()
    weight = np.exp(log_weight - log_weight.max())

    def margin(time: float) -> float:
        later = age / span + time
        growth = later**shapes * -np.expm1(shapes * np.log1p(-time / later))
        return float(weight @ gammainc(ages.size + 1, -math.log(gamma) * exposure / growth) / weight.sum()) - q

    with np.errstate(all="ignore"):
        return span * find_crossing(margin, 0.1, 1e-10)
