"""The gate watches the repair and the inspection too, since the promised time is often capped by the time watched."""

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
