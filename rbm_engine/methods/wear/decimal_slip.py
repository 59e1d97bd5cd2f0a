"""Readings that may have been typed with the decimal point in the wrong place."""

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats

# How far the true reading may be from the one before it, as a share of that one.
_USUAL_CHANGE = 0.35


def slipped(value: Floats) -> NDArray[np.bool_]:
    """Readings of about a tenth of the one before, or ten times it, from which the next one returns.

    This depends on the zero of the scale, so it may raise a finding or keep a reading, but must not move a date.
    """
    before, after = np.append(np.nan, value[:-1]), np.append(value[1:], np.nan)
    if len(value) > 2:  # the first reading is judged by the two that follow it
        before[0], after[0] = value[1:3]
    shifted = np.minimum(np.abs(10 * value - before), np.abs(value / 10 - before)) < _USUAL_CHANGE * np.abs(before)
    found: NDArray[np.bool_] = shifted & ~(np.abs(after - value) < np.abs(after - before))
    found[1:] &= ~found[:-1]
    return found
