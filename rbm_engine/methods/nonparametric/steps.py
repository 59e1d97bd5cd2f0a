"""The product-limit estimate of survival: Kaplan–Meier, or Turnbull where some failures are known only to a range."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric.beta_product import survival_bounds
from rbm_engine.methods.nonparametric.ranks import Ranks, rank
from rbm_engine.methods.nonparametric.turnbull import innermost_cells, turnbull

# Nothing is taken to fail at ages that nobody watched, so a γ-life with a greater share of them is null.
_MOST_UNWATCHED = 0.1
_ROUNDING = 1e-8


@dataclass(frozen=True, eq=False)
class ProductLimit:
    """A right-continuous step curve from time 0 to the last observation, with one-sided bands.

    `unwatched_from` is the first age at which late entry leaves nobody at risk. From there on the curve assumes
    that the gap held no failures, and the lower band is 0.
    """

    method: Literal["kaplan_meier", "turnbull"]
    time: Floats
    survival: Floats
    survival_low: Floats
    survival_high: Floats
    gamma_life: float | None
    gamma_life_lower: float
    unwatched_from: float | None


def product_limit(lives: Lifetimes, gamma: float, q: float) -> ProductLimit:
    """R(t) = Π (1 − d_j/n_j) over the failure times up to t, or Turnbull's generalisation of it.

    `gamma_life` is None where the curve stays above γ. `gamma_life_lower` is 0 where the records cannot show γ at
    any age.
    """
    ranks = rank(lives)
    time = ranks.time
    exact = bool((ranks.first == ranks.last).all())
    if exact:
        first, last = ranks.first, ranks.last
        levels = np.cumprod(1 - ranks.count / ranks.at_risk()[last], dtype=float)
    else:
        first, last = innermost_cells(ranks)
        levels = turnbull(ranks, last)
    levels = np.append(1.0, levels)
    # A cell's mass is certain to be spent only at its end, so the step stands there.
    ends = (last + 1) // 2
    survival = levels[np.searchsorted(ends, np.arange(time.size), side="right")]

    life = None
    if (reached := np.flatnonzero(levels[1:] <= gamma + _ROUNDING)).size:
        cell = reached[0]
        life = float(np.interp(-gamma, -levels[cell : cell + 2], time[[first[cell] // 2, ends[cell]]]))

    low, high = survival_bounds(ranks, q)
    low, high = np.minimum(low, survival), np.maximum(high, survival)
    gaps = np.flatnonzero(ranks.at_risk()[1:-1:2] == 0)
    return ProductLimit(
        method="kaplan_meier" if exact else "turnbull",
        time=time,
        survival=survival,
        survival_low=low,
        survival_high=high,
        gamma_life=if_watched(life, ranks),
        gamma_life_lower=last_time_held(time, low, gamma),
        unwatched_from=float(time[gaps[0]]) if gaps.size else None,
    )


def last_time_held(time: Floats, steps: Floats, gamma: float) -> float:
    """Where a step curve first falls below γ, or its end if it never does."""
    return float(time[np.argmax(np.append(steps[:-1] < gamma + _ROUNDING, True))])


def if_watched(life: float | None, ranks: Ranks) -> float | None:
    """The life, or None if nobody was at risk for over a tenth of it: failures there would have left no record."""
    if life is None:
        return None
    unwatched = np.diff(np.minimum(ranks.time, life)) @ (ranks.at_risk()[1:-1:2] == 0)
    return life if unwatched <= _MOST_UNWATCHED * life * (1 + _ROUNDING) else None
