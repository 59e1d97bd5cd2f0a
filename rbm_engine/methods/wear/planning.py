"""The planning methods: each turns what is known of one series into its deadline.

The assessment and the backtest both plan through `plan`, so a backtest scores what a user gets.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from rbm_engine.laws import DN, dn_quantile
from rbm_engine.methods.chance import CERTAIN, ChanceCurve, worst_of
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.forecast.life import Forecast
from rbm_engine.methods.wear.calibration import Calibration
from rbm_engine.methods.wear.trend import Trend

BY_FORECAST = ("forecast", "auto")
"""The methods that take the wear from the estimated level, and a declared ν as a floor."""
METHODS = ("dn", "dn_from_restoration", "fiducial", "calibrated", *BY_FORECAST)

_NO_RISK = ChanceCurve(np.zeros(1), np.zeros(1))


@dataclass(frozen=True)
class Evidence:
    """What the methods plan from. A method whose part is None declines.

    `critical_rate` is the fiducial bound on the wear rate. `worn_out_at` is the wear of the worst grade.
    """

    trend: Trend
    forecast: Forecast | None = None
    calibration: Calibration | None = None
    critical_rate: float | None = None
    worn_out_at: float = 0.8
    nu_declared: bool = False

    def serving(self, method: str) -> str:
        """The method itself, or the forecast where it declines."""
        if self.trend.wear >= 1:
            return "forecast" if method in BY_FORECAST else "dn"
        declines = {"fiducial": self.critical_rate is None, "calibrated": self.life("calibrated") is None, "auto": True}
        return "forecast" if declines.get(method) else method

    def life(self, method: str) -> float | None:
        """The life by a method other than the forecast. It counts from `spent` before the last reading."""
        trend = self.trend
        if method == "fiducial" and self.critical_rate is not None:
            return min(
                (1 - trend.wear) / self.critical_rate, math.inf if trend.trend_life is None else trend.trend_life
            )
        if method == "calibrated":
            return self.calibration.life if self.calibration else None
        return trend.life_from_restoration if method == "dn_from_restoration" else trend.residual_gamma_life

    def spent(self, method: str) -> float:
        return self.trend.last_time - self.trend.origin if method == "dn_from_restoration" else 0.0

    def is_due_now(self, method: str) -> bool:
        """A part at its limit is due at once. Under the papers' methods, so is one of the worst grade."""
        return round(self.trend.wear, 9) >= (1.0 if self.serving(method) == "forecast" else self.worn_out_at)


def remaining_law(trend: Trend) -> DN | None:
    """The papers' law of the life that is left at the last reading."""
    return DN(trend.trend_life, trend.residual_nu) if trend.trend_life and trend.residual_nu else None


def plan(method: str, found: Evidence, factor: float = 1.0, since_reading: float = 0.0) -> Deadline:
    """The deadline by `method`, from now. `factor` scales the life that wear leaves."""
    serving = found.serving(method)
    if found.trend.wear >= 1:
        return Deadline(serving, 0.0, 0.0, 0.0, CERTAIN).after(since_reading)
    if serving == "forecast":
        return _by_forecast(found, factor).after(since_reading)
    deadline = _by_the_papers(serving, found, factor).after(since_reading)
    if found.is_due_now(method):
        due = min(deadline.promised or 0.0, 0.0)
        return replace(deadline, promised=due, repair=due)
    return deadline


def _by_the_papers(method: str, found: Evidence, factor: float) -> Deadline:
    """Every such life ends in a repair."""
    trend, life = found.trend, found.life(method)
    time = None if life is None else life * factor - found.spent(method)
    survival: Callable[[float], float] | None
    if method == "calibrated" and (bound := found.calibration):
        median, survival = bound.typical_life, bound.survival
    elif law := remaining_law(trend):
        median, survival = (trend.trend_life or 0.0) * dn_quantile(0.5, trend.residual_nu or 0.0), law.sf
    else:
        return Deadline(method, time, time, None, None if trend.rate is None else _NO_RISK)
    if not (median and factor) or survival is None:
        return Deadline(method, time, time, 0.0, CERTAIN)
    lasting = survival
    curve = ChanceCurve.sampled(lambda t: 1 - lasting(t / factor) if t else 0.0, median * factor / 3, [time])
    return Deadline(method, time, time, median * factor, curve)


def _by_forecast(found: Evidence, factor: float) -> Deadline:
    """A declared ν is a floor on the scatter, so no time is later than the DN γ-life."""
    if found.forecast is None:
        return Deadline("forecast", None)
    own = found.forecast.deadline(factor)
    dn = _by_the_papers("dn", found, factor) if found.nu_declared else None
    if dn is None or dn.promised is None or own.promised is None or dn.promised >= (own.repair or own.promised):
        return own
    curve = worst_of([curve for curve in (own.curve, dn.curve) if curve])
    repair, median = (None, None) if own.repair is None else (dn.promised, curve.time_at(0.5))
    return Deadline("dn", min(own.promised, dn.promised), repair, median, curve)
