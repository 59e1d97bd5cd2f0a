"""Newton's ascent of a two-parameter likelihood inside a box, which tells a peak from a slope that never ends."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws.likelihood import Likelihood


@dataclass(frozen=True)
class Ascent:
    """Where an ascent ended. Unless `is_peak`, the likelihood was still rising at the box's edge, or was flat."""

    theta: Floats
    value: float
    is_peak: bool


def ascend(likelihood: Likelihood, start: Floats) -> Ascent:
    lowest, highest = np.array(likelihood.family.lowest), np.array(likelihood.family.highest)
    positive = lowest > 0
    noise = 1e-11 * float(likelihood.count.sum())
    theta = np.clip(start, lowest, highest)
    value, gradient, hessian = likelihood.derivatives(theta)
    # A peak takes 5 to 30 steps. An ascent that outlasts these is on a ridge that curves away to infinity.
    for _ in range(60):
        if value == -math.inf:
            break
        curvature, concave = _curvature(hessian)
        # The quadratic model is trusted for a tenfold change at most.
        reach = np.where(positive, 9 * theta, 10 + np.abs(theta))
        down, up = (
            np.maximum(np.where(positive, -0.9 * theta, -reach), lowest - theta),
            np.minimum(reach, highest - theta),
        )
        step, free = _best_step(gradient, curvature, down, up)
        gain = float(gradient @ step)
        if gain < 1e-11 * min(likelihood.failures, 100):
            return Ascent(theta + step, value, free and concave)
        for _ in range(30):
            trial = likelihood.derivatives(theta + step)
            if trial[0] >= value + 1e-4 * float(gradient @ step) - noise:
                break
            step = step / 3
        else:
            break
        theta = theta + step
        value, gradient, hessian = trial
    return Ascent(theta, value, False)


def _curvature(hessian: Floats) -> tuple[Floats, bool]:
    """−Hessian, with its eigenvalues made positive if they are not, and whether they were."""
    (a, b), (_, c) = (-hessian).tolist()
    if a > 0 and c > 0 and b * b < (1 - 1e-14) * a * c:
        return -hessian, True
    size = np.sqrt(np.maximum(np.abs(np.diag(hessian)), 1e-100))
    sizes = np.outer(size, size)
    values, vectors = np.linalg.eigh(hessian / sizes)
    values = np.maximum(np.abs(values), 1e-10 * max(1.0, np.abs(values).max()))
    return (vectors * values) @ vectors.T * sizes, False


def _best_step(gradient: Floats, curvature: Floats, down: Floats, up: Floats) -> tuple[Floats, bool]:
    """The top of the quadratic model between `down` and `up`, and whether it is clear of those limits."""
    (a, b), (_, c) = curvature.tolist()
    g, h = gradient.tolist()
    step = np.array([c * g - b * h, a * h - b * g]) / (a * c - b * b)
    if ((down < step) & (step < up)).all():
        return step, True
    edges = [(x, min(max((h - b * x) / c, down[1]), up[1])) for x in (down[0], up[0])]
    edges += [(min(max((g - b * y) / a, down[0]), up[0]), y) for y in (down[1], up[1])]
    return np.array(max(edges, key=lambda s: (g - a * s[0] / 2 - b * s[1]) * s[0] + (h - c * s[1] / 2) * s[1])), False
