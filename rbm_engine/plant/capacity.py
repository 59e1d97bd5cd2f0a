"""Fit the repairs into the outages' budgets and crew hours."""

import datetime as dt
from collections.abc import Sequence

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.plant.assignment import Flags, Indices, cheapest, exceeds, loads, settled
from rbm_engine.plant.model import Outage, Work
from rbm_engine.plant.placing import OutageSchedule
from rbm_engine.plant.prospect import Prospect

# Any move costs this share of the job for each outage that it passes, so work stays by its date unless room is short.
_TRIFLE = 1e-3


def fitted(repairs: Sequence[Work], prospects: Sequence[Prospect], schedule: OutageSchedule) -> list[Work]:
    """`repairs` stand in the last outage before their dates. Where that is too full, some are moved."""
    ids = [*(outage.id for outage in schedule.ahead), None]
    home = np.array([ids.index(one.outage) for one in repairs], dtype=np.intp)
    sizes, limits = _sizes(repairs), _limits(schedule.ahead)
    if not exceeds(loads(home, sizes, len(ids)), limits).any():
        return list(repairs)
    days = np.array([schedule.starts.get(id, schedule.reach or dt.date.max).toordinal() for id in ids], float)
    planned, failure = np.array([(one.cost or 0.0, one.failure_cost or 0.0) for one in repairs]).T
    risks = failure[:, None] * [one.from_now(days) for one in prospects]
    # Without this, a part that is sure to reach its limit could be left for years at no further cost.
    neglect = failure[:, None] * [one.neglect(days) for one in prospects]
    waste = planned[:, None] * [np.maximum(one.due - days, 0) / one.life for one in prospects]
    safety = np.array([one.safety_related for one in repairs])
    places = choose(_prices(risks + neglect + waste, planned, home), sizes, limits, home, safety)

    def moved(job: int, work: Work) -> Work:
        update: dict[str, object] = {"outage": ids[places[job]], "moved_from": work.outage}
        if places[job] > home[job]:
            added = float(risks[job, places[job]] - risks[job, home[job]])
            update |= {"status": "over_capacity", "added_risk": None if work.failure_cost is None else added}
        return work.model_copy(update=update)

    return [one if places[job] == home[job] else moved(job, one) for job, one in enumerate(repairs)]


def with_loads(outages: Sequence[Outage], work: Sequence[Work]) -> list[Outage]:
    ids = {outage.id: index for index, outage in enumerate(outages)}
    places = np.array([ids.get(one.outage or "", len(ids)) for one in work], dtype=np.intp)
    used, limits = loads(places, _sizes(work), len(ids) + 1), _limits(outages)
    figures = np.hstack([used, np.where(exceeds(used, limits), used - limits, 0.0)]).round(9).tolist()
    names = ("cost", "hours", "budget_short", "hours_short")
    return [one.model_copy(update=dict(zip(names, figures[ids[one.id]], strict=True))) for one in outages]


def choose(prices: Floats, sizes: Floats, limits: Floats, home: Indices, safety: Flags) -> Indices:
    """Each job's place. The last place has no limits, and stands for the time after the listed outages.

    Safety-related jobs never go past `home`. They are placed alone first, and a limit that they must pass is raised
    to what they need, which leaves no room there for the others.
    """
    steps = np.arange(len(limits)) - home[:, None]
    barred = (safety[:, None] & (steps > 0)) | (~sizes.any(axis=1, keepdims=True) & (steps != 0))
    prices = np.where(barred, np.inf, prices)
    sure = np.where(safety | ~sizes.any(axis=1), home, len(limits) - 1)
    sure[safety] = _least_short(prices[safety], sizes[safety], limits, home[safety])
    limits = np.maximum(limits, loads(sure, sizes, len(limits)))
    places = cheapest(prices, sizes, limits)
    if places is None:
        # Safety-related work packs too tightly for the search to find room again, so it keeps the room that it has.
        pinned = safety[:, None] & (np.arange(len(limits)) != sure[:, None])
        places = cheapest(np.where(pinned, np.inf, prices), sizes, limits)
    return settled(sure if places is None else places, prices, sizes, limits)


def _least_short(prices: Floats, sizes: Floats, limits: Floats, home: Indices) -> Indices:
    short = exceeds(loads(home, sizes, len(limits)), limits)
    if not short.any():
        return home
    # Being short by one typical job outweighs any price. A shortage is the dearer the sooner it falls, and dearer
    # still in an outage whose own work fits, so that it is not merely passed on.
    shares = prices / (prices[np.isfinite(prices)].max() or 1.0)
    typical = np.where(sizes.any(axis=0), sizes.mean(axis=0), 1)
    weights = np.arange(len(limits), 0, -1)[:, None] * np.where(short, 1, 1 / _TRIFLE)
    places = cheapest(shares, sizes, limits, weights / _TRIFLE / typical)
    if places is None:
        return home
    # No outage is made short by work that was brought forward. Such work goes back a step, the smallest job first.
    bulk = (sizes / typical).sum(axis=1)
    for place, limit in enumerate(limits):
        guests = np.flatnonzero((places == place) & (home > place))
        for job in guests[np.argsort(bulk[guests], kind="stable")]:
            if (exceeds(sizes[places == place].sum(axis=0), limit) & (sizes[job] > 0)).any():
                places[job] += 1
    # The room that this leaves is filled from the outages that are still short.
    relief = sizes / typical @ exceeds(loads(places, sizes, len(limits)), limits).T
    return settled(places, shares * _TRIFLE + relief, sizes, limits)


def _prices(expected: Floats, planned: Floats, home: Indices) -> Floats:
    """What each move adds to the expected cost. One that would even gain costs a trifle, the less the more it gains."""
    added = expected - expected[np.arange(len(home)), home][:, None]
    size = np.where(planned > 0, planned, planned.mean() or 1.0)[:, None]
    steps = np.abs(np.arange(expected.shape[1]) - home[:, None])
    prices: Floats = np.maximum(added, 0) + _TRIFLE * steps * size**2 / (size + np.maximum(-added, 0))
    return prices


def _sizes(work: Sequence[Work]) -> Floats:
    return np.array([(one.cost or 0.0, one.hours or 0.0) for one in work]).reshape(-1, 2)


def _limits(outages: Sequence[Outage]) -> Floats:
    given = [*((outage.budget, outage.hours_available) for outage in outages), (None, None)]
    return np.array([[np.inf if limit is None else limit for limit in pair] for pair in given])
