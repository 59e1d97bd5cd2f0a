"""The gate watches the repair and the inspection too."""

import pytest
import xlsxwriter

from rbm_engine import diff
from rbm_engine.review.effects import compare
from rbm_engine.review.markdown import markdown
from rbm_engine.review.model import Diff
from tests.support import loaded, node, parameter, written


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


@pytest.mark.parametrize(("raised", "has_repair"), [(20, True), (10_000, False)])
def test_a_raised_limit_is_critical_and_names_the_repair(raised, has_repair):
    old, new = (loaded(node(parameter(STEADY, limit={"max": limit}))) for limit in (10, raised))
    [change], summary = compare(old, new)
    assert summary.old.repair_date < summary.new.repair_date if has_repair else summary.new.repair_date is None
    assert ("repair" in change.postpones, change.flag) == (True, "critical")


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


def test_a_kind_that_lifts_the_longest_interval_is_critical():
    readings = [(500 * step, 1 + step / 100) for step in range(30)]
    old, new = (loaded(node(parameter(readings, **keys))) for keys in ({"kind": "vibration"}, {"kind": "general"}))
    assert [(change.flag, "inspection" in change.postpones) for change in compare(old, new)[0]] == [("critical", True)]


def test_a_declared_shape_that_postpones_is_critical():
    lives = {"records": [{"time": time, "status": "failure"} for time in (30000, 34000, 41000)]}
    old, new = (loaded(node(failures=lives), age=100, assumptions={"shape": shape}) for shape in (1.5, 6))
    assert [change.flag for change in compare(old, new)[0]] == ["critical"]


def with_oil(folder, oil=40, spare=0, **keys):
    """The value halves with each 10 degrees of oil, so colder oil makes the part look sounder."""
    rows = [f"{1000 * step},{1 + step},{oil},{spare}" for step in range(6)]
    spec = written(folder / "a.yaml", node(parameter("log.csv", **keys)))
    (folder / "log.csv").write_text("\n".join(["time,value,Oil,Spare", *rows]))
    return spec


def rule(at):
    return {"corrected_for": {"Oil": {"at": at, "halves_every": 10}}}


@pytest.mark.parametrize(
    ("old", "new", "flagged"),
    [
        ({}, rule(50), {"corrected_for": "critical"}),
        (rule(40), rule(50), {"corrected_for": "critical"}),
        (rule(40), rule(40) | {"oil": 30}, {"readings": "critical"}),
        (rule(40), rule(40) | {"spare": 7}, {}),
    ],
)
def test_a_correction_and_the_values_of_its_column_are_watched(tmp_path, old, new, flagged):
    found = diff(with_oil(tmp_path / "old", **old), with_oil(tmp_path / "new", **new))
    assert {change.path.split(".")[-1]: change.flag for change in found.changes} == flagged


def test_rows_that_one_more_sheet_lets_in_are_an_edit(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "log.xlsx") as book:
        for name, rows in {"ours": [(0, 1), (1000, 5)], "other": [(2000, 5.1), (3000, 5.2)]}.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate([("time", "value"), *rows]):
                sheet.write_row(line, 0, row)
    old, new = (
        written(tmp_path / f"{len(sheets)}.yaml", node(parameter({"file": "log.xlsx", "sheet": sheets})), age=3000)
        for sheets in (["ours"], ["ours", "other"])
    )
    assert [change.flag for change in diff(old, new).changes] == ["critical"]
