"""The power-law process M(t) = (t/scale)^shape, by maximum likelihood."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.methods.flow.histories import Histories

_SHAPES = (1e-2, 1e3)


@dataclass(frozen=True)
class PowerLaw:
    """`p_value` is that of the likelihood-ratio test against a constant rate."""

    shape: float
    scale: float
    p_value: float


def fit_power_law(histories: Histories) -> PowerLaw | None:
    """Maximise ℓ(β) = N ln β + (β − 1) Σ ln t − N ln Σ (end^β − start^β), which is concave.

    None with fewer than two failures or no finite maximum. A failure at age 0 has no likelihood and is left out.
    """
    from scipy.optimize import brentq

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
    shape = float(brentq(score, *_SHAPES, xtol=1e-12))
    log_scale = math.log(span) + math.log(total(shape) / age.size) / shape
    if abs(log_scale) > 700:
        return None
    gain = age.size * (math.log(shape * total(1) / total(shape)) + (shape - 1) * mean_log)
    return PowerLaw(shape, math.exp(log_scale), math.erfc(math.sqrt(max(gain, 0))))
