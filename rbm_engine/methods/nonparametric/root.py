"""The root estimate f = ψ², with ψ = Σ c_i p_i and Σ c_i² = 1, by maximum likelihood.

One more coefficient carries the mass beyond the last observation. The source iterates
c_i ← α c_i + (1 − α)/n · Σ_k p_i(ξ_k)/ψ(ξ_k), which crawls when most lives are censored, so Newton's method is used.

The likelihood has a maximum for each pattern of signs that ψ can take at the failures, and rounding could decide which
one a search ends on. So ψ is kept positive, by spreading a small part of one failure over all the cells. For exact
lives the problem is then concave, and has one answer.
"""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.grid import CELLS, TINY, Sample, tail
from rbm_engine.methods.nonparametric.ranks import Indices

_SPREAD_FAILURES = 0.1
# The search ends with a step that promises less than this gain in log-likelihood. The one after would be its square.
_TOLERANCE = 1e-8
_MOST_ROUNDS, _MOST_HALVINGS = 100, 30
# A step may take ψ this far towards 0, in any cell.
_TOWARDS_ZERO = 0.8
_RANGES_AT_ONCE = 512


def fit_root(sample: Sample, basis: Floats, terms: Indices) -> Floats:
    """The estimate for each number of terms, or for one number and each resample."""
    system = np.zeros((CELLS + 1, basis.shape[1] + 1))
    system[-1, 0], system[:-1, 1:] = 1, basis
    spread = _SPREAD_FAILURES * (system[:, 1] > 0) / np.count_nonzero(system[:, 1])
    rows = max(len(terms), len(sample.count))
    used = np.broadcast_to(np.arange(system.shape[1]) <= terms[:, None], (rows, system.shape[1]))

    def objective(active: Indices, trial: Floats) -> Floats:
        mass = (trial @ system.T) ** 2
        value: Floats = sample.rows(active).log_likelihood(mass) + np.log(np.maximum(mass, 1e-300)) @ spread
        return value

    # The first function is positive, so the search starts where every record is possible.
    beyond = np.clip(sample.first_guess()[:, -1], 0, 1 - 1e-9)
    coefficients = np.zeros(used.shape)
    coefficients[:, 0], coefficients[:, 1] = np.sqrt(beyond), np.sqrt(1 - beyond)
    active = np.arange(rows)
    value = objective(active, coefficients)
    for _ in range(_MOST_ROUNDS):
        step, gain = _newton_step(sample.rows(active), system, spread, coefficients[active], used[active])
        waiting = active
        for _ in range(_MOST_HALVINGS):
            trial = coefficients[waiting] + step
            trial /= np.linalg.norm(trial, axis=1, keepdims=True)
            reached = objective(waiting, trial)
            # Near the maximum the gain is lost in rounding, which must not decide whether the step is taken.
            taken = reached >= value[waiting] - 1e-10 * (1 + np.abs(reached))
            coefficients[waiting[taken]], value[waiting[taken]] = trial[taken], reached[taken]
            waiting, step = waiting[~taken], step[~taken] / 2
            if not waiting.size:
                break
        active = active[gain > _TOLERANCE]
        if not active.size:
            break
    mass: Floats = (coefficients @ system.T) ** 2
    return mass


def _newton_step(
    sample: Sample, system: Floats, spread: Floats, coefficients: Floats, used: np.ndarray
) -> tuple[Floats, Floats]:
    """The step along the sphere Σ c_i² = 1, cut short where ψ would reach 0, and the gain that it promises."""
    psi = coefficients @ system.T
    divisor = np.where(spread > 0, psi, 1.0)
    gradient, curvature = _derivatives(sample, system, psi)
    gradient += 2 * (spread / divisor) @ system - 2 * spread.sum() * coefficients
    curvature += 2 * (system.T * (spread / divisor**2)[:, None]) @ system + 2 * spread.sum() * np.eye(system.shape[1])

    free = used[:, :, None] * np.eye(system.shape[1]) - coefficients[:, :, None] * coefficients[:, None, :]
    size, axes = np.linalg.eigh(free @ curvature @ free)
    # Censored records can bend the likelihood the wrong way. The step must still lead uphill.
    size = np.maximum(np.abs(size), 1e-3)
    slope = (gradient[:, None] @ free @ axes)[:, 0]
    step = (free @ axes @ (slope / size)[:, :, None])[:, :, 0]
    fall = np.max(-(step @ system.T) / divisor * (spread > 0), axis=1) / _TOWARDS_ZERO
    step /= np.maximum(np.maximum(fall, 2 * np.linalg.norm(step, axis=1)), 1)[:, None]
    return step, (slope**2 / size).sum(axis=1) / 2


def _derivatives(sample: Sample, system: Floats, psi: Floats) -> tuple[Floats, Floats]:
    """The gradient and minus the Hessian of Σ n ln P, over the failures, suspensions and entries.

    Each P is a sum of ψ² over a range of cells, so its gradient is a difference of two gradients of survival.
    """
    mass = psi**2
    survival, chances = np.maximum(tail(mass), TINY), sample.chances(mass)
    censored = (sample.suspended - sample.entered) / survival
    per_cell = sample.over_cells(sample.count / chances) + np.cumsum(censored, axis=1)
    of_survival = 2 * np.cumsum((psi[:, :, None] * system)[:, ::-1], axis=1)[:, ::-1]
    curvature = (of_survival.transpose(0, 2, 1) * (censored / survival)[:, None]) @ of_survival
    curvature -= 2 * (system.T * per_cell[:, None]) @ system
    weight = sample.count / chances**2
    for first in range(0, sample.start.size, _RANGES_AT_ONCE):
        part = slice(first, first + _RANGES_AT_ONCE)
        of_range = of_survival[:, sample.start[part]] - of_survival[:, sample.stop[part]]
        curvature += (of_range.transpose(0, 2, 1) * weight[:, None, part]) @ of_range
    return 2 * (psi * per_cell) @ system, curvature
