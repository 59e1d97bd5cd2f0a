"""What a parameter's own readings, and its sister units, foretell. Times count from the last reading."""

from typing import Literal

from rbm_engine.result.base import Curve, Part


class Cycle(Part):
    period: float
    amplitude: float
    next_peak: float


class Outlook(Part):
    """Levels are distances past the limit, on the parameter's scale, so they are negative and rise with wear.

    `spread` is the scatter of a reading, and `rate` and `rate_error` the median and the error of the present rate.
    """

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
    """`life` is promised, `wear_life` is the time to repair, and `horizon` what a part with no wear would be promised.

    The wear is from `start` to `level`. `left_out` counts the readings in doubt, and `late_onset` is always false.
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
    """The curve's times at 1 − γ, ½ and γ, where the sisters shaped it. Otherwise `declined` says why they did not."""

    sisters: int
    crossed: int
    declined: str | None
    life: float | None
    typical_life: float | None
    latest_life: float | None
    spread: float | None
