"""What a parameter's own readings, and its sister units, foretell. Times count from the last reading."""

from typing import Literal

from rbm_engine.result.base import Curve, Part


class Cycle(Part):
    period: float
    amplitude: float
    next_peak: float


class Outlook(Part):
    """Levels are distances past the limit, on the parameter's scale, so they are negative and rise with wear."""

    level: float
    spread: float
    rate: float
    rate_error: float
    growth: float
    wear_range: float
    cycle: Cycle | None


class AtGamma(Part):
    """The outlook taken `z` errors toward the worse. `distance` is from the fitted level to the limit."""

    z: float
    distance: float
    margin: float
    rate: float
    growth: float


class Rates(Part):
    """The present change of the value in a time unit: its median, and its range from the chance 1 − γ to γ."""

    low: float
    middle: float
    high: float


class Band(Part):
    """When each value may first be reached, on the meter: with the chance 1 − γ, one half, and γ."""

    value: Curve
    early: Curve
    middle: Curve
    late: Curve


class Forecast(Part):
    """`life` is the lesser of `wear_life` and `horizon`. A life is null where the outlook never meets the limit.

    The wear is from `start` to `level`, and `left_out` counts the doubtful readings that the earliest
    outlook does without. With `late_onset`, `watched` is cut to the age at which an earlier life ended.
    """

    limit: float
    sign: int
    start: float
    level: float
    scatter: float
    window: float
    left_out: int
    outlook: Outlook
    at_gamma: AtGamma
    measurable: bool
    wear_life: float | None
    median_life: float | None
    watched: float
    late_onset: bool
    horizon: float
    life: float
    pace: Literal["none", "slowing", "steady", "speeding"] | None = None
    rates: Rates | None = None
    band: Band | None = None


class SisterBound(Part):
    """`life` is null where the sisters support none, and `declined` then says why. `latest_life` is at 1 − γ."""

    sisters: int
    crossed: int
    declined: str | None
    life: float | None
    typical_life: float | None
    latest_life: float | None
    spread: float | None
