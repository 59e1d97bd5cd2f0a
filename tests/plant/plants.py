"""Small synthetic plants."""

import datetime as dt

from rbm_engine.plant.entries import Entry
from rbm_engine.plant.model import Item, Outage, Work
from rbm_engine.plant.prospect import Prospect
from tests.support import node, written

TODAY = dt.date(2026, 1, 1)


def node_due_on(day, **keys):
    """At γ 50 % the experts' life is the middle of their range, which sets the date exactly."""
    days = (dt.date.fromisoformat(day) - dt.date(2025, 1, 1)).days
    return node(experts=[{"t1": days - 1, "t2": days + 1}], **keys)


def equipment(folder, id, *nodes, **keys):
    """A spec as of 1 January 2026, one year into its service."""
    top = {"equipment": {"id": id}, "time_unit": "days", "age": 365, "assumptions": {"gamma": 50}}
    return written(folder / f"{len(list(folder.glob('*')))}.yaml", *nodes, **top | keys)


def due_on(folder, id, day, **keys):
    return equipment(folder, id, node_due_on(day), **keys)


def outages(*budgets, hours=None):
    """A, B and so on, 365 days apart. A starts 60 days from today."""
    return [
        Outage(id="ABCDEF"[n], start=TODAY + dt.timedelta(60 + 365 * n), budget=budget, hours_available=hours)
        for n, budget in enumerate(budgets)
    ]


def job(id, days, cost=None, failure=None, safety=False, hours=None, reach=1000):
    """Equipment with one repair, due in `days`. Its chance rises evenly to 1 in `reach` days; a part lasts 2000."""
    date, now = TODAY + dt.timedelta(days), TODAY.toordinal()
    costs = {"cost": cost, "failure_cost": failure, "hours": hours}
    work = Work(id=id, node="n", kind="repair", date=date, status="planned", safety_related=safety, **costs)
    item = Item(status="planned", file="fleet.yaml", id=id, as_of=TODAY, due_date=date, action="monitor_parameters")
    return Entry(item, [work], {"n": Prospect([now, now + reach], [0, 1], life=2000, due=date.toordinal())})
