"""Nelson's mean cumulative function, with the Lawless–Nadeau standard error."""

from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.flow.bands import gamma_bounds
from rbm_engine.methods.flow.histories import Histories


@dataclass(frozen=True, eq=False)
class MeanCumulative:
    """A right-continuous step curve from age 0 to the end of observation. Failures at age 0 repeat that time."""

    time: Floats
    value: Floats
    se: Floats
    low: Floats
    high: Floats


def mean_cumulative(histories: Histories, q: float) -> MeanCumulative:
    """M(t) = Σ d_j/n_j over the failure ages up to t, with d_j failures among n_j units at risk."""
    if not histories.age.size and not (histories.end > histories.start.clip(0)).any():
        return MeanCumulative(*np.zeros((5, 1)))
    last = histories.end[histories.end > histories.start].max()
    time = np.unique(np.append(histories.age, last))
    step = np.searchsorted(time, histories.age)
    failed, at_risk = np.bincount(step, minlength=time.size), histories.at_risk(time)
    value, poisson = np.cumsum(failed / at_risk), np.cumsum(failed / at_risk**2)
    variance = _lawless_nadeau(histories, time, at_risk, poisson)
    # That variance comes from the differences between units, so it is too small with few of them and 0 with one.
    low, high = gamma_bounds(value, np.maximum(variance, poisson), np.maximum.accumulate(1 / at_risk), q)
    high = np.maximum.accumulate(high)
    # The upper bound allows for an unseen failure from the start.
    first_high = min(-np.log1p(-q) / at_risk[0], high[0])
    time, value, se, low = (np.append(0.0, curve) for curve in (time, value, np.sqrt(variance), low))
    return MeanCumulative(time, value, se, low, np.append(first_high, high))


def _lawless_nadeau(histories: Histories, time: Floats, at_risk: Floats, drift: Floats) -> Floats:
    """Σ_i a_i(t)², where a_i(t) = Σ (d_ij − d_j/n_j)/n_j over the ages up to t at which unit i was watched.

    While it is watched, a_i = k_i − C, where C = Σ d_j/n_j² is common to all and k_i moves only when the unit
    fails. So running sums of k and k² give every value without a table of units by ages.
    """
    unit, size = histories.unit, time.size
    step = np.searchsorted(time, histories.age)
    joins, leaves = (np.searchsorted(time, ages, side="right") for ages in (histories.start, histories.end))
    before = np.append(0, drift)
    jump = 1 / at_risk[step]
    climbed = np.cumsum(jump) - jump
    k_first = before[joins]
    k = k_first[unit] + climbed - climbed[np.searchsorted(unit, unit)]
    k_last = k_first + np.bincount(unit, jump, k_first.size)

    def running(power: int) -> Floats:
        change = np.bincount(joins, k_first**power, size + 1) - np.bincount(leaves, k_last**power, size + 1)
        return np.cumsum(change + np.bincount(step, (k + jump) ** power - k**power, size + 1), dtype=float)[:-1]

    gone = np.cumsum(np.bincount(leaves, (k_last - before[leaves]) ** 2, size + 1))[:-1]
    variance = gone + running(2) - 2 * drift * running(1) + at_risk * drift**2
    return np.where(variance > 1e-12 * at_risk * drift**2, variance, 0.0)
