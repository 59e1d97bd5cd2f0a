"""What a parameter's `kind` brings: the forecast's priors, the longest interval, and a wall's rates by API 570."""

from dataclasses import replace

from rbm_engine.assessment.context import Context
from rbm_engine.methods.forecast.priors import KINDS
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear.sisters import worst_at_each_time
from rbm_engine.methods.wear.trend import Trend
from rbm_engine.result.parameter import Corrosion
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter
from rbm_engine.tables.terms.value_units import relation


def assumptions_with_kind(context: Context) -> Assumptions:
    """The kind's longest interval serves unless the spec declares one of its own."""
    assumed, year = context.assumptions(), context.spec.usage_per_year
    longest = KINDS[assumed.kind or "general"].longest_years
    if longest is None or year is None or assumed.max_inspection_interval is not None:
        return assumed
    # Half of a long P-F interval may replace a bearing's three months, but not the ten years that a code sets.
    if assumed.pf_interval is not None and longest < 1:
        return assumed
    return replace(assumed, max_inspection_interval=longest * year)


def known_of(context: Context, parameter: Parameter, assumed: Assumptions) -> Known:
    kind = KINDS[assumed.kind or "general"]
    length = relation("mm", parameter.unit) if kind.gauge_mm and parameter.unit else None
    return Known(
        kind=kind,
        scale=assumed.scale,
        initial=parameter.initial,
        gauge_error=assumed.gauge_error,
        year=context.spec.usage_per_year,
        millimetre=length.scale if length and length.kind in ("same", "converted") else None,
    )


def corrosion(trend: Trend, year: float | None) -> Corrosion | None:
    """From the readings since the last restoration, of which a nominal wall is not one."""
    now = trend.intervals[-1]
    if not len(now.time) or now.time[0] == now.time[-1]:
        return None
    time, loss = worst_at_each_time(now.time, trend.sign * now.value)
    long, short = (float((loss[-1] - loss[k]) / (time[-1] - time[k])) * (year or 1.0) for k in (0, -2))
    margin, rate = max(trend.sign * trend.limit - float(loss[-1]), 0.0), max(long, short)
    return Corrosion(long_term_rate=long, short_term_rate=short, remaining_life=margin / rate if rate > 0 else None)
