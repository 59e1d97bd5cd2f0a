"""What is believed of a failure rate before the plant's own record is read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Prior:
    """A gamma law for a rate in time, or a beta law for failures on demand. Without parameters, it is Jeffreys'."""

    alpha: float | None = None
    beta: float | None = None
