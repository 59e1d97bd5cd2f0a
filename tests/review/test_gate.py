"""The gate watches the repair and the inspection too, since the promised time is often capped by the time watched."""

import pytest

from rbm_engine.review.effects import compare
from rbm_engine.review.markdown import markdown
from rbm_engine.review.model import Diff
from tests.support import loaded, node, parameter


def test_an_edit_that_postpones_only_the_inspection_is_critical():
    old, new = (loaded(assumptions={"planning": "dn", "max_inspection_interval": hours}) for hours in (10, 20))
    [change], summary = compare(old, new)
    assert (change.effect, change.postpones, change.flag) == (0, ["inspection"], "critical")
    assert "Postpones the inspection" in markdown(Diff(changes=[change], total=0, equipment=[summary], unchanged=0))
    assert compare(new, old)[0][0].flag is None


def test_writing_out_a_default_that_moves_nothing_is_no_change():
    old, new = (loaded(node(parameter()), assumptions={"planning": "dn", **keys}) for keys in ({}, {"nu": 0.75}))
    assert compare(old, new) == ([], None)


STEADY = [(100 * step, step / 10) for step in range(11)]


def test_a_raised_limit_is_critical_where_the_promise_is_capped_by_the_time_watched():
    old, new = (loaded(node(parameter(STEADY, limit={"max": limit}))) for limit in (10, 100))
    [change], summary = compare(old, new)
    assert summary.old.due_date >= summary.new.due_date and summary.old.repair_date < summary.new.repair_date
    assert (change.postpones, change.flag) == (["repair"], "critical")


def test_no_longer_declaring_nu_is_critical_though_its_value_is_the_default():
    old, new = (
        loaded(node(parameter(STEADY, limit={"max": 2})), **keys) for keys in ({"assumptions": {"nu": 0.75}}, {})
    )
    [change], summary = compare(old, new)
    assert (change.path, change.old, change.new, change.flag) == ("assumptions.nu", 0.75, "0.75 by default", "critical")
    assert change.effect == pytest.approx(summary.total) and summary.total > 0


def flag_of(old, new, **keys):
    """The gravest flag where a parameter's keys go from `old` to `new`."""
    readings = [(1000 * step, 1 + step) for step in range(6)]
    changes, _ = compare(*(loaded(node(parameter(readings, **side)), **keys) for side in (old, new)))
    return min(filter(None, (change.flag for change in changes)), default=None)


@pytest.mark.parametrize(
    ("old", "new", "flag"),
    [({"max": 5}, {"max": 8}, "critical"), ({"max": 5}, None, "critical"), ({"max": 8}, {"max": 9}, "warning"),
     ({"max": 8}, {"max": 5}, None), (None, {"max": 5}, None)],
)  # fmt: skip
def test_a_looser_alert_is_flagged(old, new, flag):
    assert flag_of(*({"alert": side} if side else {} for side in (old, new)), assumptions={"planning": "dn"}) == flag


@pytest.mark.parametrize(
    ("old", "new"),
    [({"access": "outage"}, {}), ({"costs": {"planned": 1, "failure": 90}}, {"costs": {"planned": 1, "failure": 2}})],
)
def test_a_key_that_moves_work_in_a_plan_is_a_warning(old, new):
    [change], _ = compare(*(loaded(node(parameter(), **keys)) for keys in (old, new)))
    assert (change.flag, change.postpones) == ("warning", ["plan"])
