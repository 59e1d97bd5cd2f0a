"""The estimates with and without each doubtful reading. The earliest plans, so one reading never postpones a date."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.estimate import MOST_POINTS, Background, Estimate, estimate
from rbm_engine.methods.forecast.readings import Readings
from rbm_engine.methods.forecast.scatter import Scatter
from rbm_engine.methods.wear.sisters import Flags

_DOUBT_ERRORS, _MATERIAL_SHARE = 4.0, 0.05
_SUSPECT_CHANCE = 0.002
_FASTER = 4.0
"""Wear that has sped up by less than this since the reading before is a bend, and no cause for suspicion."""
_BREAKOUT_SCATTERS = 4.0


@dataclass(frozen=True, eq=False)
class Version:
    """An estimate, and which of the readings it rests on."""

    estimate: Estimate
    used: Flags


def versions(readings: Readings) -> tuple[list[Version], bool]:
    """The versions, and whether the last reading is suspect.

    A last reading is doubtful where the others do not foretell it, and suspect where no wear could explain it.
    """
    time, level, outlying, known = readings.time, readings.level, readings.outlying, readings.known
    if readings.straight:
        return [Version(estimate(time, level, known), ~outlying)], False
    sound, every = ~outlying, np.ones(len(time), bool)
    sound[-1] = True
    before = sound.copy()
    before[-1] = False
    doubtful, suspect, scatter = _judge_last(time[sound], level[sound], known)
    suspect |= bool(outlying[-1])

    def version(used: Flags, given: Scatter | None = None, most: int | None = None) -> Version:
        tail = slice(-most if most else 0, None)
        return Version(estimate(time[used][tail], level[used][tail], known, given), used)

    found = [version(sound, scatter, MOST_POINTS) if suspect else version(sound)]
    if doubtful or suspect:
        found.append(version(before))
    if not sound.all():
        found.append(version(every, found[0].estimate.scatter))
    # Block means hide a rise that fills only part of the last block, so look closer until it shows.
    most, whole = int(sound.sum()), found[0].estimate
    while (
        not suspect
        and most > MOST_POINTS
        and level[-1] > whole.outlook.level + _BREAKOUT_SCATTERS * whole.scatter.sigma
    ):
        most = max(most // 4, MOST_POINTS)
        found.append(version(sound, most=most))
    return found, suspect


def _judge_last(time: Floats, level: Floats, known: Background) -> tuple[bool, bool, Scatter | None]:
    """Whether the last reading is doubtful, whether it is suspect, and the scatter of the others."""
    if len(time) < (2 if known.past_rate is not None else 3):
        return False, False, None
    times, levels, last = time[-MOST_POINTS - 1 : -1], level[-MOST_POINTS - 1 : -1], float(level[-1])
    scatter = known.scatter(times, levels)
    others = estimate(times - times[-1], levels, known, scatter)
    foretold, gap = others.outlook, -float(times[-1])
    error = math.hypot(math.sqrt(2) * scatter.sigma, foretold.rate_error * gap)
    rise, material = foretold.rate * gap * (1 + foretold.growth * gap / 2), _MATERIAL_SHARE * known.wear_range
    doubtful = abs(last - foretold.level - rise) > max(_DOUBT_ERRORS * error, material)
    unexplained = max(foretold.level + min(others.slope, 0.0) * gap - last, last - foretold.level - _FASTER * rise)
    bound = -float(stdtrit(scatter.freedom + 1, _SUSPECT_CHANCE)) * math.sqrt(2) * scatter.sigma
    return doubtful, doubtful and unexplained > max(bound, material), scatter
