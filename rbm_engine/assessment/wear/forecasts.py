"""The forecast and what the sisters add to it, as a result stores them."""

import math

from scipy.special import ndtri

from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.forecast.life import Forecast
from rbm_engine.result import forecast as stored


def forecast_result(found: Forecast, own: Deadline, *, with_band: bool) -> stored.Forecast:
    """`own` is the forecast's deadline before any other method or factor bears on it."""
    readings, model, z = found.readings, found.model, float(ndtri(found.gamma))
    level = readings.axis.level(found.level)
    slow, below, rate, above, fast = found.rate(1 - found.gamma, 0.16, 0.5, 0.84, found.gamma)
    low, middle, high = sorted(one * readings.axis.slope(level) for one in (slow, rate, fast))
    pace, span = "none" if own.repair is None else found.pace(), model.watched * float(model.record.time[-1])
    # The relative growth of the rate at which the margin would last as long as it does, to the first order.
    growth = max(2 * (-level / (rate * own.median) - 1) / own.median, 0.0) if pace == "speeding" and own.median else 0.0
    band = None
    if with_band:
        values, (early, half, late) = found.band()
        last = float(readings.time[-1])
        band = stored.Band(value=values, early=early + last, middle=half + last, late=late + last)
    return stored.Forecast(
        limit=readings.axis.limit,
        sign=readings.axis.sign,
        start=found.start,
        level=found.level,
        scatter=found.scatter,
        window=span,
        left_out=len(readings.outliers),
        outlook=stored.Outlook(
            level=level,
            spread=found.scatter,
            rate=rate,
            rate_error=(above - below) / 2,
            growth=growth,
            wear_range=readings.wear_range,
            cycle=stored.Cycle.model_validate(readings.cycle) if readings.cycle else None,
        ),
        at_gamma=stored.AtGamma(
            z=z, distance=-level, margin=max(-level - z * found.scatter, 0.0), rate=fast, growth=growth
        ),
        measurable=own.repair is not None,
        wear_life=own.repair,
        median_life=own.median,
        watched=model.watched,
        late_onset=False,
        horizon=min(found.new_part.time_at(1 - found.gamma), float(found.new_part.time[-1])),
        life=own.promised or 0.0,
        pace=pace,
        rates=stored.Rates(low=low, middle=middle, high=high),
        band=band,
    )


def sister_bound_result(found: Forecast, own: Deadline) -> stored.SisterBound | None:
    if not found.sisters:
        return None
    used = [sister for sister in found.sisters if sister]
    counts = {"sisters": len(used), "crossed": sum(sister.crossed for sister in used)}
    if not found.by_sisters:
        declined = "unlike" if used else "too_few"
        return stored.SisterBound(
            **counts, declined=declined, life=None, typical_life=None, latest_life=None, spread=None
        )
    typical, latest = (min(found.curve.time_at(level), float(found.curve.time[-1])) for level in (0.5, found.gamma))
    z, life = float(ndtri(found.gamma)), own.promised or 0.0
    spread = math.log(typical / life) / z if life and z else None
    return stored.SisterBound(
        **counts, declined=None, life=life, typical_life=typical, latest_life=latest, spread=spread
    )
