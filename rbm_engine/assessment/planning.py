"""The life that sets a phase's due time, under each planning method."""

from dataclasses import dataclass

from rbm_engine.assessment import survival
from rbm_engine.assessment.phases import Phase
from rbm_engine.assessment.rollup import least
from rbm_engine.laws import DN
from rbm_engine.methods.calibration import Calibration
from rbm_engine.methods.trend import Trend
from rbm_engine.result.parameter import Fiducial


@dataclass(frozen=True)
class PhasePlan:
    """`method` is the one that served, which is `dn` where the chosen one declined."""

    phase: Phase
    calibration: Calibration | None
    method: str
    life: float | None
    elapsed: float
    time_to_maintenance: float | None
    chance: survival.Chance

    @property
    def wear(self) -> float:
        return self.phase.trend.wear


def remaining_law(trend: Trend) -> DN | None:
    """The law of the life that is left at the last reading."""
    return DN(trend.trend_life, trend.residual_nu) if trend.trend_life and trend.residual_nu else None


def plan_phase(
    phase: Phase, planning: str, age: float, factor: float, fiducial: Fiducial | None, calibration: Calibration | None
) -> PhasePlan:
    trend = phase.trend
    method, life, elapsed = "dn", trend.residual_gamma_life, age - trend.last_time
    no_wear = trend.rate is not None and trend.life_rate is None and trend.wear < 1
    chance = (lambda _: 1.0) if no_wear else survival.by_law(remaining_law(trend), elapsed, factor)

    if trend.wear >= 1:
        pass  # No method has any life to offer a part that has reached its limit.
    elif planning == "dn_from_restoration":
        method, life, elapsed = planning, trend.life_from_restoration, age - trend.origin
    elif planning == "fiducial" and fiducial and fiducial.critical_life is not None and fiducial.critical_rate:
        method, life = planning, least([(1 - trend.wear) / fiducial.critical_rate, trend.trend_life])
    elif planning == "calibrated" and calibration and calibration.life is not None:
        method, life = planning, calibration.life
        chance = survival.by_curve(calibration.survival, elapsed, factor)

    time = None if life is None else life * factor - elapsed
    if phase.grade == "unacceptable":
        time = least([time, 0.0])
    return PhasePlan(phase, calibration, method, life, elapsed, time, chance)
