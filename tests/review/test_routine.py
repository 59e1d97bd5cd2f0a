"""The gate passes records that time has brought, and stops edits that only look like them."""

import pytest

from rbm_engine import assess, diff, load_items, write_report
from rbm_engine.review.effects import compare
from rbm_engine.review.markdown import markdown
from rbm_engine.review.model import Diff
from tests.support import loaded, node, parameter, written

LIVES = [{"time": time, "status": "failure"} for time in (30000, 32000, 35000, 37000, 40000, 41000)]


def flags(changes):
    return {change.path.split(".")[-1]: change.flag for change in changes}


@pytest.mark.parametrize(
    ("status", "old_keys", "new_keys", "flag"),
    [
        ("done", {"where": {"kind": "overhaul"}}, {}, "critical"),
        ("done", {"except": {"kind": "painting"}}, {"except": {"kind": "washing"}}, "critical"),
        ("cancelled", {}, {"ignore": ["status"]}, "critical"),
        (None, {"except": {"kind": "washing"}}, {"except": {"kind": "washing"}}, "warning"),
    ],
)
def test_rows_that_a_changed_key_lets_in_are_an_edit(tmp_path, status, old_keys, new_keys, flag):
    for side, keys in (("old", old_keys), ("new", new_keys)):
        part = node(maintenance={"file": "work.csv", **keys}, failures={"records": LIVES})
        written(tmp_path / side / "a.yaml", part, age=20000)
        last = f"17000,painting,{status or 'done'}\n" if status or side == "new" else ""
        (tmp_path / side / "work.csv").write_text(f"time,kind,status\n10,overhaul,done\n20,washing,open\n{last}")
    assert flags(diff(tmp_path / "old", tmp_path / "new").changes) == {"maintenance": flag}


@pytest.mark.parametrize(
    ("old", "new"),
    [({"lead_time": 1e6}, {"lead_time": 1}), ({"grades": [0.1, 0.2, 0.3, 0.99]}, {"grades": [0.7, 0.8, 0.9, 0.99]})],
)
def test_an_edit_that_only_withdraws_the_advice_to_repair_is_critical(old, new):
    part = node(parameter([(4000 * step, step) for step in range(6)]))
    before, after = (loaded(part, assumptions=keys) for keys in (old, new))
    [change], _ = compare(before, after)
    assert (change.effect, change.postpones, change.flag) == (0, ["repair"], "critical")
    assert compare(after, before)[0][0].flag is None


@pytest.mark.parametrize(
    ("count", "demands", "flag"), [(2, 220, "warning"), (1, 200, "critical"), (2, 900, "critical")]
)
def test_demands_grow_as_other_totals_do(count, demands, flag):
    other = node(id="other", failures={"count": 2, "exposure": 400000})
    old, new = (
        loaded(node(failures=totals), other, age=100, assumptions={"gamma_for": "equipment"})
        for totals in ({"count": 2, "demands": 200}, {"count": count, "demands": demands})
    )
    assert flags(compare(old, new)[0]) == {"failures": flag}


def in_service(kind, time, failed_at=3000):
    if kind == "records":
        return {"records": [{"time": failed_at, "status": "failure"}, {"time": time, "status": "suspension"}]}
    rows = [{"unit": "u", "time": failed_at, "event": "failure"}, {"unit": "u", "time": time, "event": "end"}]
    return {"events": rows}


@pytest.mark.parametrize("kind", ["records", "events"])
@pytest.mark.parametrize(
    ("as_of", "time", "failed_at", "flag"),
    [
        ("2026-02-01", 50700, 3000, "warning"),
        ("2026-02-01", 60000, 3000, "critical"),
        ("2026-01-01", 50700, 3000, "critical"),
        ("2026-02-01", 50700, 3100, "critical"),
    ],
)
def test_a_unit_in_service_may_run_on_for_the_time_that_has_passed(kind, as_of, time, failed_at, flag):
    keys = {"age": 100, "assumptions": {"law": "exponential"}}
    old = loaded(node(failures=in_service(kind, 50000)), **keys)
    new = loaded(node(failures=in_service(kind, time, failed_at)), as_of=as_of, **keys)
    assert flags(compare(old, new)[0])["failures"] == flag


def fleet(folder, rates, analogues="others"):
    """A young item A, and sisters that began as it did and then ran to the limit at their own rates."""
    spec = written(
        folder / "a.yaml",
        node(parameter("r.csv", **({"analogues": analogues} if analogues else {}))),
        for_each={"file": "r.csv", "key": "Tag"},
        equipment={"id": {"column": "Tag"}},
        assumptions={"planning": "calibrated", "gamma": 80},
    )
    rows = [
        f"S{index},{1000 * (min(step, 2) + max(step - 2, 0) / rate)},{step}"
        for index, rate in enumerate(rates)
        for step in range(11)
    ]
    (folder / "r.csv").write_text("\n".join(["Tag,time,value", "A,0,0", "A,1000,1", "A,2000,2", *rows]))
    return spec


RATES = [3, 1.1, 1.05, 1.02, 1, 0.98, 0.95, 0.9]


def flag_of_sisters(old, new):
    return flags(change for change in diff(old, new).changes if change.equipment == "A")["analogues"]


@pytest.mark.parametrize("issued", [False, True])
def test_an_edit_of_a_sister_is_critical_for_the_item_that_it_postpones(tmp_path, issued):
    old = fleet(tmp_path / "old", RATES)
    if issued:
        old = write_report(assess(load_items(old)[0].spec), tmp_path / "A.pdf")
    assert flag_of_sisters(old, fleet(tmp_path / "new", [1, *RATES[1:]])) == "critical"


def test_a_new_sister_is_routine_and_a_dropped_one_is_not(tmp_path):
    few, fast, slow = (fleet(tmp_path / str(n), [*RATES[1:], *rest]) for n, rest in enumerate(([], [3], [1, 1, 0.9])))
    assert flag_of_sisters(few, slow) == "warning"
    assert flag_of_sisters(fast, few) == "critical"


def test_taking_the_others_as_sisters_is_an_edit(tmp_path):
    old, new = (fleet(tmp_path / str(analogues), RATES[1:], analogues) for analogues in (None, "others"))
    assert flag_of_sisters(old, new) == "critical"


def month(as_of, *stops, last=()):
    readings = [("2025-01-01", 1), ("2025-07-01", 2), ("2025-12-20", 3), *last]
    downtime = [{"from": start, "to": end} for start, end in stops]
    keys = {"time_unit": "days", "in_service": "2025-01-01", "assumptions": {"planning": "dn"}}
    return loaded(node(parameter(readings)), as_of=as_of, downtime=downtime, **keys)


@pytest.mark.parametrize(
    ("old", "new", "routine"),
    [
        ([], [("2026-01-05", "2026-01-20")], True),
        ([("2025-12-25", "2026-01-01")], [("2025-12-25", "2026-01-20")], True),
        ([], [("2025-12-22", "2026-01-20")], False),
    ],
)
def test_a_stop_since_the_old_date_is_a_new_record(old, new, routine):
    changes, _ = compare(month("2026-01-01", *old), month("2026-02-01", *new))
    assert flags(changes)["downtime"] == ("warning" if routine else "critical")


def test_a_routine_reading_is_not_said_to_lack_a_rationale():
    changes, summary = compare(month("2026-01-01"), month("2026-01-01", last=[("2026-01-01", 2.8)]))
    printed = markdown(Diff(changes=changes, total=summary.total, equipment=[summary], unchanged=0))
    assert flags(changes) == {"readings": "warning"}
    assert "New records postpone" in printed
    assert "rationale" not in printed


def logged(folder, rows, **keys):
    readings = {"file": "log.csv", "columns": {"time": "Running hours", "value": "Vibration"}}
    measured = {"as_of": "latest", "age": "measured", "usage_per_year": "measured"}
    spec = written(folder / "a.yaml", node(parameter(readings)), assumptions={"planning": "dn"}, **measured | keys)
    (folder / "log.csv").write_text("Date,Running hours,Vibration\n" + "\n".join(rows))
    return spec


LOG = ["2025-01-01,0,1", "2025-05-01,2400,2", "2025-09-01,4800,3", "2026-01-01,7200,4"]


@pytest.mark.parametrize("keys", [{}, {"as_of": "2026-02-01"}])
@pytest.mark.parametrize("hours", [7210, 7900])
def test_a_month_under_measured_keys_is_routine(tmp_path, hours, keys):
    old, new = logged(tmp_path / "old", LOG, **keys), logged(tmp_path / "new", [*LOG, f"2026-02-01,{hours},4"], **keys)
    changes = diff(old, new).changes
    assert {"usage_per_year", "meter", "readings"} <= flags(changes).keys()
    assert all(change.routine and change.flag != "critical" for change in changes)


@pytest.mark.parametrize(
    ("rows", "keys"),
    [([row.replace("2025-", "2024-") for row in LOG], {}), (LOG, {"usage_per_year": 3000})],
    ids=["dates", "typed"],
)
def test_a_lower_usage_from_an_edit_is_critical(tmp_path, rows, keys):
    found = diff(logged(tmp_path / "old", LOG), logged(tmp_path / "new", rows, **keys))
    assert flags(found.changes)["usage_per_year"] == "critical"
