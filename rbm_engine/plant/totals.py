"""What follows from the placed work: the totals by year, and the machines that are opened twice running."""

import datetime as dt
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.plant.entries import Entry
from rbm_engine.plant.model import Join, Work, Year
from rbm_engine.plant.placing import OutageSchedule

_YEARS_WITHOUT_OUTAGES = 5


def by_year(entries: Sequence[Entry], schedule: OutageSchedule) -> list[Year]:
    """From the plan's date to the year of its last outage. A part's failures count until its repair."""
    first = schedule.as_of.year
    last = max((day.year for day in schedule.starts.values()), default=first + _YEARS_WITHOUT_OUTAGES - 1)
    years = range(first, min(last, dt.MAXYEAR) + 1)
    edges = np.array([schedule.as_of.toordinal(), *(dt.date(year, 12, 31).toordinal() + 1 for year in years)], float)
    fleets = Counter(entry.item.file for entry in entries)
    totals: dict[tuple[str | None, str | None], Floats] = defaultdict(lambda: np.zeros((len(years), 3)))
    for entry in sorted(entries, key=lambda entry: entry.item.file):
        file, repairs = entry.item.file, {one.node: one for one in entry.work if one.kind == "repair"}
        for node, prospect in entry.prospects.items():
            day = schedule.day_of(repairs[node]) if node in repairs else None
            own = np.zeros((len(years), 3))
            own[:, 2] = prospect.failures(np.minimum(edges, day.toordinal()) if day else edges)
            if day and day.year in years:
                own[day.year - first, :2] = 1, repairs[node].cost or 0.0
            for key in [(None, None), (file, None), (file, node)][: 3 if fleets[file] > 1 else 2]:
                totals[key] += own
    return [
        Year(year=year, file=file, node=node, repairs=round(count), cost=cost, failures=fails, parts=count + fails)
        for (file, node), table in totals.items()
        for year, (count, cost, fails) in zip(years, table.round(6).tolist(), strict=True)
    ]


def joins(entries: Sequence[Entry], schedule: OutageSchedule) -> Iterator[Join]:
    opened: dict[str | None, dict[int, list[Work]]] = defaultdict(lambda: defaultdict(list))
    for number, entry in enumerate(entries):
        for one in entry.work:
            if one.kind == "repair":
                opened[one.outage][number].append(one)
    for first, second in pairwise(outage.id for outage in schedule.ahead):
        days = (schedule.starts[second] - schedule.starts[first]).days
        for number, later in opened[second].items():
            if number in opened[first]:
                lives = entries[number].prospects
                worth = [one.cost * min(days / lives[one.node].life, 1) for one in later if one.cost is not None]
                yield Join(
                    id=later[0].id,
                    outage=first,
                    next_outage=second,
                    nodes=[one.node for one in later],
                    days=days,
                    life_cost=sum(worth) if len(worth) == len(later) else None,
                )
