"""Weigh candidate paths by how well they explain the readings, and add up their chances of reaching the limit.

    reading(t) = start + b·wear(t) + fault(t) + r·σ·walk(t) + σ·noise

Each pair of a wear path and a fault is a candidate, under each ratio r. The start has a flat prior, b a normal one cut
at 0, and σ² an inverse-gamma one. All three are integrated out, b by Laplace's method, so nothing is sampled.
Levels are in units of the range, with the limit at 1.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import lru_cache

import numpy as np
from scipy.special import erfcx, log_ndtr, ndtr

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.priors import Kind

# Candidates below this weight are not followed into the future.
_NEGLIGIBLE = 1e-5
# A longer series is averaged in this many blocks, narrower toward the present.
BLOCKS = 20
# The independent values that scatter gives between two readings, and while the level is near its limit.
_VALUES_IN_GAP, _VALUES_NEAR_LIMIT = 5, 10
# Faster wear than this many ranges in the time watched is a fault, and comes in no larger fits.
_FASTEST = 4


@dataclass(frozen=True, eq=False)
class Record:
    """The readings, each with its `variance` in units of σ², and the times `ahead` of the last at which to look.

    `error` is the prior guess at σ, which is worth `error_weight` readings. `swing` is the most that a yearly cycle
    adds by each time ahead, and `swing_now` what it adds now. A reading comes every `gap`.
    """

    time: Floats
    level: Floats
    variance: Floats
    ahead: Floats
    gap: float
    error: float
    error_weight: float
    kind: Kind
    swing: Floats
    swing_now: float


@dataclass(frozen=True, eq=False)
class Candidates:
    """Rows of wear paths and of faults: their values at the readings, and their rise by each time ahead.

    b has the prior `mean` and `spread` for each wear path. `log_prior` has a row for each wear path, and a column for
    each fault. Paths that were `measured` on other units have their scatter and unsteadiness in them already.
    """

    wear: Floats
    wear_ahead: Floats
    mean: Floats
    spread: Floats
    fault: Floats
    fault_ahead: Floats
    log_prior: Floats
    measured: bool = False


@dataclass(frozen=True, eq=False)
class Posterior:
    """One row for each candidate that matters, with a column for each time ahead in `rise` and `variance`.

    `margin` is its way to the limit, with the variance `margin_variance`. `rate` is its present one, and `noise` σ².
    `wear_path` is its row among the wear paths.
    """

    weight: Floats
    wear_path: Floats
    margin: Floats
    margin_variance: Floats
    rate: Floats
    rate_variance: Floats
    noise: Floats
    rise: Floats
    variance: Floats

    @classmethod
    def joined(cls, parts: Sequence["Posterior"], weights: Sequence[float]) -> "Posterior":
        if len(parts) == 1:
            return parts[0]
        columns = {one.name: [getattr(part, one.name) for part in parts] for one in fields(cls)}
        columns["weight"] = [part.weight * weight for part, weight in zip(parts, weights, strict=True)]
        return cls(**{name: np.concatenate(column) for name, column in columns.items()})

    def mean(self, values: Floats) -> float:
        return float(self.weight @ values)

    def chance(self, record: Record, short_by: float = 0.0) -> Floats:
        """By each time ahead, of passing the limit or a level `short_by` below it, given that it is not passed now."""
        margin = (self.margin - short_by).astype(np.float32)[:, None]
        speed = np.minimum(self.rise / record.ahead.astype(np.float32), _FASTEST)
        doubt = record.kind.pace**2 * np.maximum(margin, 0) + record.kind.diffusion**2 * speed
        variance = self.variance + doubt * self.rise
        z = np.clip((self.rise + record.swing.astype(np.float32) - margin) / np.sqrt(variance), -6, 6)
        # The normal law within 2·10⁻⁴, at a tenth of the cost.
        passed = 0.5 + 0.5 * np.tanh(z * (np.float32(0.7978846) + np.float32(0.0356774) * z * z))
        now = self.mean(ndtr((record.swing_now - margin[:, 0]) / np.sqrt(self.margin_variance)))
        return np.maximum.accumulate(np.clip((self.weight @ passed - now) / max(1 - now, 1e-12), 0, 1))


def weigh(record: Record, paths: Candidates) -> tuple[Posterior, float]:
    """The posterior, and the logarithm of the evidence for these candidates together."""
    kind, level, last = record.kind, record.level, record.variance[-1]
    precision, log_determinant = _precision(record.time.tobytes(), record.variance.tobytes(), kind)
    # Axes: the ratio r, the wear path, the fault.
    rest = level - paths.fault
    white_rest, white_wear = rest @ precision, paths.wear @ precision
    squares = (white_rest * rest).sum(axis=2)[:, None]
    products = white_wear @ rest.T
    wear_squares = (white_wear * paths.wear).sum(axis=2)[..., None]
    fit, b, b_variance, noise = _integrate(record, squares, products, wear_squares, paths)
    fit -= log_determinant[:, None, None] / 2

    weight = kind.trust * fit + paths.log_prior
    top = float(weight.max())
    weight = np.exp(weight - top)
    evidence = top + math.log(weight.sum())
    weight /= weight.sum()

    # The true level is the last reading less its own error, which the residuals tell.
    by_b = last * white_wear[..., -1:]
    now = level[-1] - last * white_rest[:, None, :, -1] + by_b * b
    now_variance = noise * (last - last**2 * precision[:, -1:, -1:]) + b_variance * by_b**2
    walk = noise * np.square(kind.unsteadiness)[:, None, None] * (not paths.measured)

    # Under its several ratios, a candidate is replaced by one normal law with the same moments.
    total = weight.sum(axis=0)
    wear, fault = np.nonzero(total > _NEGLIGIBLE)
    moments = [now, b, now * now + now_variance, b * b + b_variance, now * b + b_variance * by_b, walk, noise]
    total = total[wear, fault]
    now, b, now_square, b_square, both, walk, noise = (
        (one * weight).sum(axis=0)[wear, fault] / total for one in moments
    )
    now_variance, b_variance = np.maximum(now_square - now * now, 1e-14), np.maximum(b_square - b * b, 0)

    # The value scatters between readings too, and the highest of m values has about 1 + ln m times the variance.
    # In a short record, what looks like scatter may be a bend, so it counts for less.
    values = np.minimum(_VALUES_IN_GAP * (len(level) / BLOCKS) ** 2 * record.ahead / record.gap, _VALUES_NEAR_LIMIT)
    scatters = kind.scatter_counts and not paths.measured
    by_time = np.array([np.ones_like(values), record.ahead, np.log1p(math.e * values) * scatters])
    terms = np.array([b, b_variance, 2 * (both - now * b)], np.float32)[..., None]
    ahead = paths.wear_ahead.astype(np.float32)[wear]
    rise = terms[0] * ahead + paths.fault_ahead[fault]
    variance = (np.array([now_variance, walk, noise]).T @ by_time).astype(np.float32)
    variance = np.maximum(variance + ahead * (terms[1] * ahead + terms[2]), np.float32(1e-14))
    rate, rate_variance = rise[:, 0] / record.ahead[0], b_variance * (ahead[:, 0] / record.ahead[0]) ** 2
    found = total / total.sum(), wear.astype(float), 1 - now, now_variance, rate, rate_variance, noise, rise, variance
    return Posterior(*found), evidence


def _integrate(
    record: Record, squares: Floats, products: Floats, wear_squares: Floats, paths: Candidates
) -> tuple[Floats, Floats, Floats, Floats]:
    """The log likelihood with b and σ integrated out, the mean and variance of b, and the mean of σ²."""
    mean, spread = paths.mean[:, None], paths.spread[:, None]
    freedom, prior = record.error_weight + len(record.time) - 1, record.error_weight * record.error**2
    residual = np.maximum(squares - products**2 / np.maximum(wear_squares, 1e-300), 0)
    noise = (prior + residual) / max(freedom - 1, record.error_weight)
    for _ in range(2):  # b and σ depend on each other
        variance = 1 / (wear_squares / noise + spread**-2)
        centre = (products / noise + mean / spread**2) * variance
        best = np.maximum(centre, 0)
        misfit = prior + np.maximum(squares + best * (best * wear_squares - 2 * products), 0)
        noise = misfit / freedom
    error = np.sqrt(variance)
    z = np.minimum(centre / error, 8)
    tail = erfcx(-z / math.sqrt(2))
    fit = np.log(tail * error / spread) - (np.maximum(z, 0) ** 2 + ((best - mean) / spread) ** 2) / 2
    fit -= freedom / 2 * np.log(misfit) + log_ndtr(mean / spread)
    mills = math.sqrt(2 / math.pi) / tail
    variance *= np.clip(1 - mills * (mills + z), 0, 1)
    return (
        fit,
        np.maximum(centre + error * mills, 0),
        variance,
        (misfit + wear_squares * variance) / max(freedom - 1, 1),
    )


@lru_cache(maxsize=256)
def _precision(times: bytes, variances: bytes, kind: Kind) -> tuple[Floats, Floats]:
    """For each ratio, the inverse covariance of the readings without the start. Series with equal times share it."""
    time, variance = np.frombuffer(times), np.frombuffer(variances)
    change = np.diff(np.eye(len(time)), axis=0)
    covariance = (change * variance) @ change.T + np.square(kind.unsteadiness)[:, None, None] * np.diag(np.diff(time))
    return change.T @ np.linalg.inv(covariance) @ change, np.linalg.slogdet(covariance)[1]
