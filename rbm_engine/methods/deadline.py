"""What one method says of one part: its chance curve, and the times that are read from it."""

from dataclasses import dataclass

from rbm_engine.methods.chance import ChanceCurve


@dataclass(frozen=True, eq=False)
class Deadline:
    """Times count from the same moment as `curve`, and are negative once they have passed. None is no time.

    `promised` is kept at γ. `repair` is never sooner, and is None where a new part would be no safer.
    """

    method: str
    promised: float | None
    repair: float | None = None
    median: float | None = None
    curve: ChanceCurve | None = None

    def after(self, elapsed: float) -> "Deadline":
        """Counted from a later moment."""
        promised, repair, median = (
            None if t is None else t - elapsed for t in (self.promised, self.repair, self.median)
        )
        return Deadline(self.method, promised, repair, median, self.curve and self.curve.after(elapsed))
