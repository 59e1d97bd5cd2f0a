"""Records on equal cells from the first entry to the last observation, so that their number does not slow a fit.

A law is an array of masses: one for each cell, then one for all that lies beyond. Every function works on a stack
of them, one in each row, which fits all candidate smoothings or all resamples at once.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric.ranks import Indices

Censoring = Literal["self_consistent", "uniform"]

CELLS = 256
# With fewer units at risk the hazard is noise: it is null there, and early risk sets are raised to this.
FEW_AT_RISK = 5
TINY = 1e-12
EDGES = np.linspace(0, 1, CELLS + 1)

_FLOOR = 1e-10
_TOLERANCE = 1e-3
_MOST_ROUNDS = 60


@dataclass(frozen=True, eq=False)
class Sample:
    """Failures in the cells `start:stop`, and the units that enter or are suspended at each cell's left edge.

    `count`, `suspended` and `entered` have one row, or one for each resample. `tied` is the weight that
    cross-validation leaves out at once: one unit, or all the failures at one exact time. `step` is the number of
    cells to which exact times were rounded, or 0. `offset` is the age at the first edge, in spans of the grid.
    """

    start: Indices
    stop: Indices
    tied: Floats
    count: Floats
    suspended: Floats
    entered: Floats
    step: float
    offset: float

    @cached_property
    def ranged(self) -> bool:
        return bool((self.stop - self.start > 1).any())

    def rows(self, index: Indices) -> "Sample":
        """Some of the resamples. A single row serves for all."""
        if len(self.count) == 1:
            return self
        return replace(self, count=self.count[index], suspended=self.suspended[index], entered=self.entered[index])

    def chances(self, mass: Floats) -> Floats:
        """Each failure's probability."""
        beyond = tail(mass)
        return np.maximum(beyond[:, self.start] - beyond[:, self.stop], TINY)

    def over_cells(self, values: Floats) -> Floats:
        """For each cell, the sum of `values` over the failures whose range holds it."""
        steps = sum_by(self.start, values) - sum_by(self.stop, values)
        return np.maximum(np.cumsum(steps, axis=1), 0)

    def failures(self, mass: Floats | None = None) -> Floats:
        """Expected failures in each cell, with each range shared out in proportion to `mass`, or else evenly."""
        if mass is None or not self.ranged:
            return self.over_cells(self.count / (self.stop - self.start))
        # The floor lets a range keep its failures where a clipped estimate gives it no mass.
        mass = mass + _FLOOR
        return mass * self.over_cells(self.count / self.chances(mass))

    def at_risk(self, failures: Floats) -> Floats:
        return np.maximum(np.cumsum(self.entered - self.suspended - failures, axis=1) + failures, 0)

    def product_limit(self, failures: Floats) -> Floats:
        """The masses that Kaplan–Meier gives to these failures."""
        at_risk = self.at_risk(failures)
        if self.entered[:, 1:].any():
            # A failure among the first one or two to enter would take all the mass from those who enter later.
            to_come = np.maximum.accumulate(at_risk[:, ::-1], axis=1)[:, ::-1]
            at_risk = np.maximum(at_risk, np.minimum(to_come, FEW_AT_RISK))
        hazard = np.minimum(failures / np.maximum(at_risk, 1e-7), 1)
        hazard[:, -1] = 1
        hazard[:, 1:] *= np.cumprod(1 - hazard[:, :-1], axis=1)
        return hazard

    def first_guess(self) -> Floats:
        """Product-limit masses. After any suspension some is put beyond the end, where a mass of 0 could never grow."""
        mass = self.product_limit(self.failures())
        if self.suspended.any():
            mass[:, -1] += mass[:, :-1].sum(axis=1) / self.count.sum(axis=1)
            mass /= mass.sum(axis=1, keepdims=True)
        return mass

    def log_likelihood(self, mass: Floats) -> Floats:
        """Σ ln P(range) + Σ ln R(suspension) − Σ ln R(entry)."""
        censored = (self.suspended - self.entered) * np.log(np.maximum(tail(mass), TINY))
        total: Floats = (self.count * np.log(self.chances(mass))).sum(axis=1) + censored.sum(axis=1)
        return total

    def padded(self, mass: Floats) -> Floats:
        """The law with one failure's worth of mass spread evenly, so that no lone outlier decides the smoothing."""
        share = 1 / (self.count[0].sum() + 1)
        padded: Floats = (1 - share) * mass + share * mass[:, :-1].sum(axis=1, keepdims=True) / CELLS
        padded[:, -1] = mass[:, -1]
        return padded

    def completed(self, smooth: Callable[[Floats], Floats], censoring: Censoring) -> Floats:
        """The masses to be smoothed, once every censored life has been spread over the times it allows."""
        if censoring == "uniform":
            # A suspension at l has survival l/t beyond it.
            age = self.offset + np.maximum(EDGES, EDGES[1])
            spread = np.cumsum(self.suspended * age, axis=1) * -np.diff(1 / age, append=0)
            return replace(self, suspended=np.zeros_like(self.suspended)).product_limit(self.failures() + spread)
        mass = self.first_guess()
        late = self.entered[:, 1:].any()
        if not (self.ranged or late or self.suspended.any()):
            return mass
        for _ in range(_MOST_ROUNDS):
            guide = smooth(mass) + _FLOOR
            survival = tail(guide)
            hidden = np.cumsum(self.suspended / survival, axis=1)
            if late:
                # Each late entrant stands for others of its age that failed before anyone watched.
                hidden[:, :-1] += tail(self.entered / survival)[:, 1:]
            previous, mass = mass, self.failures(guide) + guide * hidden
            mass /= mass.sum(axis=1, keepdims=True)
            if (np.abs(mass - previous).sum(axis=1) < _TOLERANCE * (1 - mass[:, -1])).all():
                break
        return mass


@dataclass(frozen=True, eq=False)
class Binned:
    """Distinct records in cell numbers. A suspension has `stop` 0 and lived through the cells before `start`.

    Each record stands for `units` units of weight `weight`, and the last three are as in `Sample`.
    """

    start: Indices
    stop: Indices
    entry: Indices
    units: Floats
    weight: Floats
    tied: Floats
    step: float
    offset: float

    def sample(self, units: Floats | None = None) -> Sample:
        count = (self.units[None] if units is None else units) * self.weight
        failed = self.stop > 0
        keys, group = np.unique(self.start[failed] * (CELLS + 1) + self.stop[failed], return_inverse=True)
        share = (self.units * self.weight)[failed]
        return Sample(
            start=keys // (CELLS + 1),
            stop=keys % (CELLS + 1),
            tied=np.bincount(group, share * (self.tied * self.weight)[failed]) / np.bincount(group, share),
            count=sum_by(group, count[:, failed], keys.size),
            suspended=sum_by(self.start[~failed], count[:, ~failed]),
            entered=sum_by(self.entry, count),
            step=self.step,
            offset=self.offset,
        )

    def joined(self, other: "Binned", weight: float) -> "Binned":
        other = replace(other, weight=other.weight * weight)
        columns = {name: np.append(own, getattr(other, name)) for name, own in vars(self).items() if np.ndim(own)}
        return Binned(**columns, step=max(self.step, other.step), offset=self.offset)


def bin_lives(lives: Lifetimes, origin: float, end: float) -> Binned:
    """Put the records on the cells that cover [origin, end].

    Lives over before `origin` are dropped, and those that pass `end` are suspended there. A range across either is
    split in proportion to its length.
    """
    low, high, entry, units = lives.time_from, lives.time_to, lives.entry, lives.count
    failed, exact = high < np.inf, low == high
    moments, moment = np.unique(low[exact], return_inverse=True)
    step = _rounding_step(moments / (end - origin) * CELLS)
    # Rounding ties independent failures by chance. Any other tie is a batch, which must be left out as a whole.
    tied = np.ones_like(units)
    if not step:
        tied[exact] = np.bincount(moment, units[exact])[moment]

    def position(time: Floats) -> Floats:
        # Rounding keeps a time that lies on an edge in the same cell in any unit of time.
        cells: Floats = (time.clip(origin, end) - origin) / (end - origin) * CELLS
        return np.round(cells, 8)

    # Exact times all round up, so that a failure, a suspension and an entry at one time keep their order.
    cell = np.maximum(np.ceil(position(low)), 1)
    stop = np.where(exact, cell, np.maximum(np.round(position(high)), 1))
    start = np.where(exact, cell - 1, np.minimum(np.round(position(low)), stop - 1))
    entered = np.ceil(position(entry))

    inside = (exact & (origin <= low) & (low <= end)).astype(float)
    outside = np.where(failed, low > end, low > origin).astype(float)
    ranged = failed & ~exact
    lengths = (high - low)[ranged]
    inside[ranged] = (high.clip(origin, end) - low.clip(origin, end))[ranged] / lengths
    outside[ranged] = (high.clip(end) - low.clip(end))[ranged] / lengths
    outlived = np.where(failed, CELLS, cell)
    base = CELLS + 1
    keys = np.append((start * base + stop) * base + np.minimum(entered, start), outlived * base**2 + entered)
    shares = np.append(units * inside, units * outside * (entry < end))
    kept = shares > 0
    keys, group = np.unique(keys[kept].astype(np.intp), return_inverse=True)
    total = np.bincount(group, shares[kept]).astype(float)
    ties = np.bincount(group, (shares * np.tile(tied, 2))[kept]) / total
    return Binned(
        keys // base**2,
        keys // base % base,
        keys % base,
        total,
        np.ones_like(total),
        ties,
        step,
        origin / (end - origin),
    )


def _rounding_step(moments: Floats) -> float:
    """The commonest gap between sorted times, if it repeats and makes up a quarter of all gaps; else 0."""
    gaps, repeats = np.unique(np.round(np.diff(moments), 7), return_counts=True)
    return float(gaps[np.argmax(repeats)]) if repeats.max(initial=0) >= max(2, repeats.sum() / 4) else 0.0


def tail(mass: Floats) -> Floats:
    """The mass in each cell and after it, which is survival at the cell's left edge."""
    return np.cumsum(mass[:, ::-1], axis=1)[:, ::-1]


def sum_by(index: Indices, values: Floats, size: int = CELLS + 1) -> Floats:
    """Add up each row's values by `index`."""
    rows = len(values)
    flat = (index + size * np.arange(rows)[:, None]).ravel()
    return np.bincount(flat, values.ravel(), rows * size).astype(float, copy=False).reshape(rows, size)
