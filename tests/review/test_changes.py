"""No key of a spec is invisible to `rbm diff`."""

from dataclasses import dataclass, fields, is_dataclass, replace

import numpy as np
import pytest

from rbm_engine.review.changes import DERIVED_FIELDS, changes_between
from rbm_engine.review.effects import compare
from rbm_engine.spec.model.assumptions import Assumptions, Setting, in_force
from rbm_engine.spec.model.failures import Events
from rbm_engine.spec.model.parameter import Job, Limit, Maintenance, Parameter
from tests.support import loaded, node, parameter

EVENTS = [{"unit": "u", "time": 5, "event": "failure"}, {"unit": "u", "time": 9, "event": "end"}]
RECORDS = [{"time": 50, "status": "failure"}, {"time": 7, "status": "failure", "excluded": "Dropped"}]
FULL = loaded(
    node(
        parameter(analogues=[{"unit": "s", "time": 0, "value": 1}], maintenance=[20]),
        maintenance=[10],
        failures={"records": RECORDS},
        experts=[{"t1": 100, "t2": 300}],
        density={"prior": RECORDS[:1]},
        spares={"units": 2, "horizon": 100, "risk": 0.1},
        availability={"planned_duration": 1, "repair_duration": 5},
    ),
    node(id="totals", failures={"count": 1, "exposure": 100}),
    node(id="events", failures={"events": EVENTS}),
    node(
        id="groups", failures={"groups": [{"id": "g", "assigned_life": 9, "units": 3, "exposure": 50, "failures": 1}]}
    ),
    age=9000,
    in_service="2024-01-01",
    last_overhaul=10,
    downtime=[{"from": "2025-03-01", "to": "2025-04-01"}],
)
# `has_modes` only adds a note, and moves no figure.
SKIPPED = DERIVED_FIELDS | {Maintenance: ("time", "kind", "date"), Events: ("has_modes",)}


def variants(value, path=""):
    """Copies of a value, each with one of its leaves changed, and that leaf's path."""
    if is_dataclass(value):
        for name in (field.name for field in fields(value)):
            # The time and the date of a job are one moment. Assumptions have a test of their own.
            if name not in (*SKIPPED.get(type(value), ()), "settings") and (type(value), name) != (Job, "kind"):
                for where, inner in variants(getattr(value, name), f"{path}.{name}"):
                    yield where, replace(value, **{name: inner})
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            for where, inner in variants(item, f"{path}.{index}"):
                yield where, (*value[:index], inner, *value[index + 1 :])
    elif isinstance(value, bool):
        yield path, not value
    elif isinstance(value, str):
        yield path, value + "x"
    elif isinstance(value, int | float | np.ndarray):
        yield path, value + 1


def test_every_value_of_the_model_is_compared():
    changed = dict(variants(FULL))
    assert ".clock.downtime.0.1" in changed and len(changed) > 50
    assert [path for path, spec in changed.items() if not changes_between(FULL, spec)] == []


@pytest.mark.parametrize("level", [FULL, FULL.nodes[1], FULL.nodes[0].parameters[0]], ids=type)
def test_every_field_that_is_unset_here_is_compared_too(level):
    def with_level(new):
        if isinstance(new, Parameter):
            new = replace(FULL.nodes[0], parameters=(new,))
        return new if level is FULL else replace(FULL, nodes=tuple(new if n.id == new.id else n for n in FULL.nodes))

    def unset(field):
        return getattr(level, field.name) is None and field.name not in SKIPPED.get(type(level), ())

    names = [field.name for field in fields(level) if unset(field)]
    assert names
    assert [name for name in names if not changes_between(FULL, with_level(replace(level, **{name: "x"})))] == []


@pytest.mark.parametrize("key", [field.name for field in fields(Assumptions)])
def test_every_assumption_is_compared(key):
    value = next((inner for _, inner in variants(getattr(in_force(True), key))), 1.0)
    [change] = changes_between(FULL, replace(FULL, settings={key: Setting(value)}))
    assert (change.path, change.kind) == (f"assumptions.{key}", "edit")


@dataclass(frozen=True)
class Proof:
    time: float
    day: float | None
    passed: bool


@dataclass(frozen=True, eq=False)
class LaterParameter(Parameter):
    cost: float = 0.0
    proofs: tuple[Proof, ...] = ()


def test_a_new_field_is_an_edit_and_a_new_table_has_rows():
    old, new = (
        replace(FULL, nodes=(replace(FULL.nodes[0], parameters=(LaterParameter("p", Limit(1), **keys),)),))
        for keys in ({}, {"cost": 5.0, "proofs": (Proof(7.0, 20089.5, True),)})
    )
    assert [(change.path.split(".")[-1], change.kind, change.new) for change in changes_between(old, new)] == [
        ("cost", "edit", 5.0),
        ("proofs", "edit", {"rows": 1, "added": 1, "examples": [["2025-01-01 12:00:00", True]]}),
    ]


def dated(first="2025-01-01", **keys):
    machine = node(parameter([(first, 1), ("2025-06-01", 2)]))
    return loaded(machine, **{"age": 9000, "assumptions": {"planning": "dn"}} | keys)


@pytest.mark.parametrize(
    ("new", "path"),
    [
        ({"downtime": [{"from": "2025-07-01", "to": "2025-12-01"}]}, "downtime"),
        ({"first": "2024-12-31 23:00"}, "nodes.n.parameters.p.readings"),
    ],
)
def test_an_edit_of_the_calendar_that_postpones_is_critical(new, path):
    [change], summary = compare(dated(), dated(**new))
    assert (change.path, change.flag, change.effect) == (path, "critical", pytest.approx(summary.total))


def test_a_time_of_day_is_compared():
    [change], _ = compare(dated("2025-01-01 08:00"), dated("2025-01-01 16:00"))
    assert change.new["examples"] == [["2025-01-01 16:00:00", 1]]
