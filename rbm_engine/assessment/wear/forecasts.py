"""The forecast and the sisters' bound, as a result stores them."""

import math

from scipy.special import ndtri

from rbm_engine.methods.forecast import Forecast
from rbm_engine.methods.wear.sister_life import SisterLife
from rbm_engine.result import forecast as stored


def forecast_result(found: Forecast | None, gamma: float) -> stored.Forecast | None:
    if found is None:
        return None
    outlook, z = found.outlook, float(ndtri(gamma))
    return stored.Forecast(
        limit=found.axis.limit,
        sign=found.axis.sign,
        start=found.start,
        level=found.level,
        scatter=found.scatter,
        window=found.window,
        left_out=found.left_out,
        outlook=stored.Outlook.model_validate(outlook),
        at_gamma=stored.AtGamma(
            z=z,
            distance=-outlook.level,
            margin=outlook.margin(-outlook.level - z * outlook.spread, z),
            rate=outlook.rate_at(z),
            growth=outlook.growth_at(z),
        ),
        measurable=found.measurable,
        wear_life=found.wear_life if math.isfinite(found.wear_life) else None,
        median_life=found.expected_life,
        watched=found.watched,
        late_onset=found.late_onset,
        horizon=found.horizon,
        life=found.life,
    )


def sister_bound_result(found: SisterLife | None, gamma: float) -> stored.SisterBound | None:
    if found is None:
        return None
    return stored.SisterBound(
        sisters=len(found.used),
        crossed=found.crossed,
        declined=found.declined,
        life=found.life,
        typical_life=found.typical_life,
        latest_life=None if found.life is None else found.life_at(1 - gamma),
        spread=found.spread,
    )
