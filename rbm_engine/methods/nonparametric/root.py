"""The root estimate f = (Σ c_i p_i)², Σ c_i² = 1, by maximum likelihood.

One more coefficient carries the mass beyond the last observation. The source iterates
c_i ← α c_i + (1 − α)/n · Σ_k p_i(ξ_k)/ψ(ξ_k), which crawls when most lives are censored. Newton steps reach a fixed
point of that iteration in a few rounds.
"""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.grid import CELLS, TINY, Sample, tail
from rbm_engine.methods.nonparametric.ranks import Indices

_TOLERANCE = 1e-3
_MOST_ROUNDS = 30


def fit_root(sample: Sample, basis: Floats, terms: Indices) -> Floats:
    """The estimate for each number of terms, or for one number and each resample."""
    system = np.zeros((CELLS + 1, basis.shape[1] + 1))
    system[-1, 0], system[:-1, 1:] = 1, basis
    rows = max(len(terms), len(sample.count))
    used = np.broadcast_to(np.arange(system.shape[1]) <= terms[:, None], (rows, system.shape[1]))

    # The first function is positive, so the search starts where every record is possible.
    beyond = np.clip(sample.first_guess()[:, -1], 0, 1 - 1e-9)
    coefficients = np.zeros(used.shape)
    coefficients[:, 0], coefficients[:, 1] = np.sqrt(beyond), np.sqrt(1 - beyond)
    value = sample.log_likelihood((coefficients @ system.T) ** 2)
    active = np.arange(rows)
    for _ in range(_MOST_ROUNDS):
        before = value[active]
        step = _newton_step(sample.rows(active), system, coefficients[active], used[active])
        waiting = active
        for _ in range(10):
            trial = coefficients[waiting] + step
            trial /= np.linalg.norm(trial, axis=1, keepdims=True)
            reached = sample.rows(waiting).log_likelihood((trial @ system.T) ** 2)
            gained = reached >= value[waiting]
            coefficients[waiting[gained]], value[waiting[gained]] = trial[gained], reached[gained]
            waiting, step = waiting[~gained], step[~gained] / 2
            if not waiting.size:
                break
        active = active[value[active] - before > _TOLERANCE]
        if not active.size:
            break
    mass: Floats = (coefficients @ system.T) ** 2
    return mass


def _newton_step(sample: Sample, system: Floats, coefficients: Floats, used: np.ndarray) -> Floats:
    """The gradient, divided by the curvature that the likelihood would have if the ranges were exact times."""
    psi = coefficients @ system.T
    mass = psi**2
    survival = np.maximum(tail(mass), TINY)
    pull = sample.over_cells(sample.count / sample.chances(mass))
    censored = (sample.suspended - sample.entered) / survival
    gradient = 2 * (psi * (pull + np.cumsum(censored, axis=1))) @ system

    # The hazard of cell j has the logarithmic gradient 2 v_j/ψ_j.
    weight = 2 * (pull + sample.at_risk(pull * mass) / survival)
    v = np.cumsum((psi[:, :, None] * system)[:, ::-1], axis=1)[:, ::-1]
    v *= -(psi / survival)[:, :, None]
    v += system
    v *= np.sqrt(weight)[:, :, None]
    curvature = (v.transpose(0, 2, 1) @ v) * (used[:, :, None] & used[:, None, :])
    # The likelihood is flat along c itself, and along the unused terms.
    ridge = 1e-3 + 1e-10 * np.trace(curvature, axis1=1, axis2=2)
    curvature += ridge[:, None, None] * np.eye(system.shape[1])
    step: Floats = np.linalg.solve(curvature, (gradient * used)[:, :, None])[:, :, 0].astype(float)
    step /= np.maximum(2 * np.linalg.norm(step, axis=1, keepdims=True), 1)
    return step
