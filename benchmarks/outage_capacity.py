"""Time the placing of synthetic repairs in ten outages: `python benchmarks/outage_capacity.py [JOBS]`.

The outages have the stated share of the money and the hours that the work needs. Times are CPU seconds.
"""

import datetime as dt
import sys
import time
from collections import Counter

import numpy as np

from rbm_engine.plant.building import build_plan
from rbm_engine.plant.entries import Entry
from rbm_engine.plant.model import Item, Outage, Work
from rbm_engine.plant.prospect import Prospect

TODAY = dt.date(2026, 1, 1)
STARTS = [TODAY + dt.timedelta(60 + 182 * number) for number in range(10)]
# The share of the need that the outages have, and the share of the jobs that are safety-related.
CASES = [(1.2, 0.3), (1.0, 0.3), (0.7, 0.3), (0.7, 0.0), (0.7, 0.7), (1.02, 1.0), (0.7, 1.0)]


def entries(count: int, safety: float) -> list[Entry]:
    draw, found = np.random.default_rng(1), []
    for number in range(count):
        days, cost = int(61 + 1815 * draw.beta(1.6, 1.3)), round(draw.lognormal(8, 1), 2)
        work = Work(
            id=f"E{number}",
            node="n",
            kind="repair",
            date=TODAY + dt.timedelta(days),
            status="planned",
            safety_related=draw.random() < safety,
            cost=cost,
            hours=round(cost / 200 * draw.lognormal(0, 0.5)) + 1,
            failure_cost=cost * draw.lognormal(3, 1),
        )
        ahead = np.linspace(0, 4, 40)
        curve = (TODAY.toordinal() + days * ahead).tolist(), (1 - 0.9 ** (ahead**4)).tolist()
        item = Item(status="planned", file="fleet.yaml", id=work.id, as_of=TODAY, due_date=work.date)
        found.append(
            Entry(item, [work], {"n": Prospect(*curve, days + draw.uniform(300, 3000), work.date.toordinal())})
        )
    return found


def main(count: int) -> None:
    print("room  safety  seconds  forward  put off  short")
    for room, safety in CASES:
        plant = entries(count, safety)
        budget, hours = np.sum([(one.work[0].cost, one.work[0].hours) for one in plant], axis=0) * room / len(STARTS)
        outages = [Outage(id=str(day), start=day, budget=round(budget), hours_available=round(hours)) for day in STARTS]
        started = time.process_time()
        plan = build_plan(plant, outages)
        seconds = time.process_time() - started
        moved = Counter(one.status for one in plan.work if one.moved_from)
        short = sum(bool(outage.budget_short or outage.hours_short) for outage in plan.outages)
        print(f"{room:4.0%} {safety:7.0%} {seconds:8.1f} {moved['planned']:8} {moved['over_capacity']:8} {short:6}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5000)
