"""Small synthetic plants."""

import datetime as dt

from tests.support import node, written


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
