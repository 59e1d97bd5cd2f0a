"""What one method says of one part: its chance curve, and the times that are read from it."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Law
from rbm_engine.methods.chance import ChanceCurve, Hazard


@dataclass(frozen=True, eq=False)
class Deadline:
    """Times count from the same moment as `curve`, and are negative once they have passed. None is no time.

    `promised` is kept at γ. `repair` is never sooner, and is None where a new part would be no safer.

    Failures and experts also give the `hazard` that `curve` was sampled from, the `law` that serves under its
    `law_name`, and the `age` that the part has reached under it. They vouch for nothing beyond `reach`. Their life
    counts from the restoration, unless it does `from_now`.
    """

    method: str
    promised: float | None
    repair: float | None = None
    median: float | None = None
    curve: ChanceCurve | None = None
    hazard: Hazard | None = None
    law: Law | None = None
    law_name: str | None = None
    age: float = 0.0
    from_now: bool = False
    reach: float = math.inf

    def chance(self, time: Floats) -> Floats:
        """The curve's chance at each time, and exact between its points where the method has a formula."""
        if self.hazard:
            return np.asarray(-np.expm1(-self.hazard(time)))
        return np.interp(time, self.curve.time, self.curve.chance) if self.curve else np.zeros_like(time)

    def lasting(self, time: Floats, *, to_repair: bool = False) -> Floats:
        """The chance of escaping the risk that is this part's own, and so independent of other parts.

        A part with a life law works now, so the risk that it has outlived is left out. A curve from readings includes
        faults that have not shown, a doubt common to all that is measured. The further the repair lies behind the
        promise, the more of the risk is that doubt. So the own risk is the curve put off by that gap, times the gap's
        share of the time to the repair. With `to_repair` it is put off by the whole gap, and reaches 1 − γ there.
        """
        if self.hazard:
            outlived = float(self.hazard(np.zeros(1))[0])
            return np.exp(outlived - self.hazard(time)) if outlived < math.inf else np.zeros_like(time)
        if self.promised is None:
            return 1 - self.chance(time)
        if self.repair is None:
            return np.ones_like(time)
        delay = self.repair - self.promised
        if not to_repair and self.promised > 0:
            delay *= delay / self.repair
        return np.where(time < delay, 1.0, 1 - self.chance(time - delay))

    def after(self, elapsed: float) -> "Deadline":
        """Counted from a later moment."""
        promised, repair, median = (
            None if t is None else t - elapsed for t in (self.promised, self.repair, self.median)
        )
        return Deadline(self.method, promised, repair, median, self.curve and self.curve.after(elapsed))
