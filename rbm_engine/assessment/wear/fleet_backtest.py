"""How each planning method would have done on a parameter's sisters. Items that share a fleet share one backtest."""

import statistics
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import special

from rbm_engine.assessment.context import Context
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear.backtest import backtest
from rbm_engine.methods.wear.trend import Trend
from rbm_engine.result.parameter import Backtest
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Fleet, Parameter

_SIGNIFICANCE = 0.05

# Times and values as bytes, so that equal paths are one key of a cache.
PackedPaths = tuple[tuple[bytes, bytes], ...]


def fleet_backtest(
    context: Context, parameter: Parameter, own: Trend, assumed: Assumptions, known: Known
) -> Backtest | None:
    if not parameter.analogues or not context.evidence:
        return None
    if fleet := parameter.fleet:
        paths, limit, shifted = _toward_one_limit(fleet, own.sign, assumed.scale)
        initial, year = None if shifted else fleet.initial, fleet.usage_per_year
    else:
        paths = tuple((sister.time.tobytes(), sister.value.tobytes()) for sister in parameter.analogues)
        limit, initial, year = own.limit, parameter.initial, context.spec.usage_per_year
    found = _backtest(
        paths,
        limit,
        assumed.gamma,
        nu=assumed.nu,
        alpha=assumed.alpha,
        initial=initial,
        rate=assumed.rate,
        sign=own.sign,
        worn_out_at=assumed.grades[-1],
        nu_declared=context.declares("nu"),
        known=replace(known, initial=None, dated=True, year=year),
    )
    if not found.predictions:
        return None
    kept = next(score.kept for score in found.methods if score.method == assumed.planning)
    # One unit's predictions stand or fall together, so the test counts units.
    if kept is not None and special.bdtr(round(kept * found.tested), found.tested, assumed.gamma) < _SIGNIFICANCE:
        context.add_finding("backtest_failed", method=assumed.planning, kept=kept, gamma=assumed.gamma)
    return found


@lru_cache(maxsize=32)
def _toward_one_limit(fleet: Fleet, sign: int, scale: str) -> tuple[PackedPaths, float, bool]:
    """The paths, the fleet's median limit, and whether any path was shifted to keep its margin to its own limit."""
    sides = (
        (life, limit.max if sign > 0 else limit.min) for life, limit in zip(fleet.lives, fleet.limits, strict=True)
    )
    lives = [(life, own) for life, own in sides if own is not None and (scale == "linear" or own > 0)]
    common = statistics.median_low([own for _, own in lives] or [1.0])
    paths = tuple(
        (
            life.time.tobytes(),
            (life.value + (common - own) if scale == "linear" else life.value * (common / own)).tobytes(),
        )
        for life, own in lives
    )
    return paths, common, any(own != common for _, own in lives)


@lru_cache(maxsize=64)
def _backtest(paths: PackedPaths, limit: float, gamma: float, **settings: Any) -> Backtest:
    unpacked = [(np.frombuffer(time), np.frombuffer(value)) for time, value in paths]
    return Backtest.model_validate(backtest(unpacked, limit, gamma, **settings))
