"""The planning methods: each turns what is known of one series into the life that is promised.

The assessment and the backtest both plan through `plan`, so a backtest scores what a user gets.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from rbm_engine.laws import DN, dn_quantile
from rbm_engine.methods.forecast import Forecast
from rbm_engine.methods.wear.calibration import Calibration
from rbm_engine.methods.wear.sister_life import SisterLife
from rbm_engine.methods.wear.trend import Trend

Survival = Callable[[float], float]


@dataclass(frozen=True)
class Evidence:
    """What the methods plan from. A method whose part is None declines.

    `critical_rate` is the fiducial bound on the wear rate. `worn_out_at` is the wear of the worst grade.
    """

    trend: Trend
    forecast: Forecast | None = None
    sisters: SisterLife | None = None
    calibration: Calibration | None = None
    critical_rate: float | None = None
    worn_out_at: float = 0.8
    nu_declared: bool = False

    @property
    def worn_out(self) -> bool:
        return round(self.trend.wear, 9) >= self.worn_out_at


@dataclass(frozen=True)
class Planned:
    """`life` is promised, and `repair_life` is never less. They count from the last reading, plus `spent`.

    `method` is the one that served. `median_life` and `survival` count from the last reading. `due_now` overrides the
    life of a worn-out part.
    """

    method: str
    life: float | None
    repair_life: float | None
    median_life: float | None = None
    survival: Survival | None = None
    spent: float = 0.0
    due_now: bool = False


def remaining_law(trend: Trend) -> DN | None:
    """The papers' law of the life that is left at the last reading."""
    return DN(trend.trend_life, trend.residual_nu) if trend.trend_life and trend.residual_nu else None


def _by_the_papers(method: str, life: float | None, found: Evidence, spent: float = 0.0) -> Planned:
    """Every such life ends in a repair, and the worst grade makes that due now."""
    trend, law = found.trend, remaining_law(found.trend)
    no_wear = trend.rate is not None and trend.life_rate is None and trend.wear < 1
    median = (trend.trend_life or 0.0) * dn_quantile(0.5, trend.residual_nu or 0.0) if law else None
    survival: Survival | None = (lambda _: 1.0) if no_wear else law.sf if law else None
    return Planned(method, life, life, median, survival, spent, due_now=found.worn_out)


def _dn(found: Evidence) -> Planned:
    return _by_the_papers("dn", found.trend.residual_gamma_life, found)


def _dn_from_restoration(found: Evidence) -> Planned:
    trend = found.trend
    return _by_the_papers("dn_from_restoration", trend.life_from_restoration, found, trend.last_time - trend.origin)


def _fiducial(found: Evidence) -> Planned | None:
    if found.critical_rate is None:
        return None
    life, line = (1 - found.trend.wear) / found.critical_rate, found.trend.trend_life
    return _by_the_papers("fiducial", life if line is None else min(life, line), found)


def _calibrated(found: Evidence) -> Planned | None:
    if (bound := found.calibration) is None or bound.life is None:
        return None
    return Planned("calibrated", bound.life, bound.life, bound.typical_life, bound.survival, due_now=found.worn_out)


def _forecast(found: Evidence) -> Planned:
    if (own := found.forecast) is None:
        return Planned("forecast", None, None)
    return _within_nu(Planned("forecast", own.life, own.repair_life, own.expected_life, own.outlook.survival), found)


def _auto(found: Evidence) -> Planned | None:
    own, bound = found.forecast, found.sisters
    if own is None or bound is None or bound.life is None:
        return None
    repair = bound.life if own.measurable else None
    return _within_nu(Planned("sisters", bound.life, repair, bound.typical_life, bound.survival), found)


def _within_nu(planned: Planned, found: Evidence) -> Planned:
    """A declared ν is a floor on the scatter, so no life is longer than the DN γ-life."""
    dn = _dn(found) if found.nu_declared else None
    if dn is None or dn.life is None or planned.life is None or dn.life >= (planned.repair_life or planned.life):
        return planned
    repair = None if planned.repair_life is None else dn.life
    return replace(dn, life=min(planned.life, dn.life), repair_life=repair, due_now=False)


METHODS: dict[str, Callable[[Evidence], Planned | None]] = {
    "dn": _dn,
    "dn_from_restoration": _dn_from_restoration,
    "fiducial": _fiducial,
    "calibrated": _calibrated,
    "forecast": _forecast,
    "auto": _auto,
}
BY_FORECAST = ("forecast", "auto")
"""The methods that take the wear from the estimated level, and a declared ν as a floor."""


def plan(method: str, found: Evidence) -> Planned:
    """The life by `method`, or by the forecast where that method declines."""
    if found.trend.wear >= 1:
        return Planned("forecast" if method in BY_FORECAST else "dn", 0.0, 0.0, 0.0, due_now=True)
    return METHODS[method](found) or _forecast(found)
