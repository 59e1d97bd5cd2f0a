"""The chance of reaching a limit, or of failing, by each time from now. Every date is read from such a curve."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws.search import find_crossing

# Maps times from now to the cumulative hazard, −ln(1 − chance).
Hazard = Callable[[Floats], Floats]

# Points of a sampled curve, as multiples of a time that matters. They are densest around it.
_STEPS = np.concatenate(
    [[0.0], np.geomspace(0.02, 0.4, 7)[:-1], np.geomspace(0.4, 6, 28), np.geomspace(6, 200, 11)[1:]]
)


@dataclass(frozen=True, eq=False)
class ChanceCurve:
    """Straight between its points, and level after the last. `time` rises from 0, and `chance` never falls."""

    time: Floats
    chance: Floats

    @classmethod
    def sampled(
        cls, chance: Callable[[float], float], scale: float, exact: Iterable[float | None] = ()
    ) -> "ChanceCurve":
        """The curve of a function, from a fiftieth of `scale` to 200 times it, with a point at each `exact` time."""
        return cls.on(scale * _STEPS, lambda time: np.array([chance(one) for one in time.tolist()]), exact)

    @classmethod
    def of_hazard(cls, hazard: Hazard, scale: float, exact: Iterable[float | None] = ()) -> "ChanceCurve":
        """As `sampled`, from the cumulative hazard."""
        return cls.on(scale * _STEPS, lambda time: -np.expm1(-hazard(time)), exact)

    @classmethod
    def on(cls, time: Floats, chance: Callable[[Floats], Floats], exact: Iterable[float | None] = ()) -> "ChanceCurve":
        """The curve of a function of arrays, at these times and at each `exact` one."""
        time = np.unique(np.append(time, [one for one in exact if one is not None and 0 < one < math.inf]))
        return cls(time, np.maximum.accumulate(np.clip(chance(time), 0.0, 1.0)))

    def at(self, time: float) -> float:
        return float(np.interp(time, self.time, self.chance))

    def time_at(self, chance: float) -> float:
        """The first time at which the curve reaches this chance; infinite if it never does."""
        after = int(self.chance.searchsorted(chance))
        if after in (0, len(self.time)):
            return math.inf if after else 0.0
        return float(np.interp(chance, self.chance[after - 1 : after + 1], self.time[after - 1 : after + 1]))

    def after(self, elapsed: float) -> "ChanceCurve":
        """Counted from a later time. Nobody has looked since, so the chance that has built up by then stays."""
        if elapsed <= 0:
            return self
        later = self.time > elapsed
        return ChanceCurve(np.append(0.0, self.time[later] - elapsed), np.append(self.at(elapsed), self.chance[later]))


CERTAIN = ChanceCurve(np.zeros(1), np.ones(1))


def gamma_time(hazard: Hazard, gamma: float, guess: float) -> float:
    """The time at which the chance reaches 1 − γ. The hazard never falls, so a higher γ never has a later time."""
    allowed = math.log(-math.log(gamma))
    return find_crossing(lambda time: allowed - math.log(max(hazard(np.array([time])).item(), 1e-300)), guess, 1e-11)


def worst_of(curves: Sequence[ChanceCurve]) -> ChanceCurve:
    """For views of one and the same risk, such as the phases of a parameter."""
    if len(curves) == 1:
        return curves[0]
    time = np.unique(np.concatenate([curve.time for curve in curves]))
    return ChanceCurve(time, np.max([np.interp(time, curve.time, curve.chance) for curve in curves], axis=0))


def excess(own: ChanceCurve, new_part: ChanceCurve) -> ChanceCurve:
    """The risk that a repair would remove: the part's own, without what a new part would share.

    A repair is due only where a new part would be safer. The shared risk calls for an inspection instead.
    """
    shared = np.interp(own.time, new_part.time, new_part.chance)
    return ChanceCurve(
        own.time, np.maximum.accumulate(np.maximum(own.chance - shared, 0) / np.maximum(1 - shared, 1e-12))
    )


def renewal_age(time: Floats, least: Floats, most: Floats) -> tuple[float | None, float]:
    """The same rule for counted lives. A new part's cumulative hazard H steps at each `time`, within the two bounds.

    Parts that are renewed at the age T fail at about the rate H(T)/T. Failures of a minority after which that rate
    surely falls are early ones, and every new part must pass through them. Past those, a new part is safer from the
    age at which the rate is least, provided that it surely rises again. This gives that age, and the early hazard.
    """
    if time.size < 2:
        return None, 0.0
    before_step, after_step = most[:-1] / time[1:], least[1:] / time[1:]
    least_later = np.append(np.minimum.accumulate(before_step[::-1])[-2::-1], np.inf)
    start = int(np.flatnonzero((after_step > least_later) & (most[1:] < math.log(2))).max(initial=-1)) + 1
    best = start + int(before_step[start:].argmin())
    rises = (after_step[best:] > before_step[best]).any()
    return float(time[best + 1]) if rises else None, float(least[start]) if start else 0.0
