import datetime as dt
import json
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import openpyxl
import pypdf
import pytest

from rbm_engine import InputError, assess_many, make_plan, write_plan
from rbm_engine.plant.outages import read_outages
from tests.plant.plants import due_on
from tests.support import node, parameter, rbm, written

DN = {"planning": "dn"}
OUTAGES = "id,from,to\nPast,2025-03-01,2025-04-01\nSpring,2026-03-01,2026-04-01\nAutumn,2026-10-01,2026-11-01\n"


@pytest.fixture
def plant(tmp_path):
    folder = tmp_path / "plant"
    due_on(folder, "late", "2027-05-01", calendar_interval=500)
    due_on(folder, "on the day", "2026-10-01", calendar_interval=900)
    due_on(folder, "=1+1", "2026-10-02")
    due_on(folder, "soon", "2026-02-01")
    due_on(folder, "overdue", "2025-06-01")
    written(folder / "flat.yaml", node(parameter([(0, 1), (9, 1)])), equipment={"id": "flat"}, assumptions=DN)
    written(folder / "faulty.yaml", assumptions={"gama": 1})
    (folder / "profile.yaml").write_text("time_unit: hours")
    (tmp_path / "outages.csv").write_text(OUTAGES)
    return folder


def test_each_item_goes_to_the_last_outage_that_starts_before_it_is_due(plant):
    plan = make_plan(plant, outages=plant.parent / "outages.csv")
    assert [(item.id, item.status, item.outage) for item in plan.items] == [
        ("overdue", "cannot_wait", None),
        ("soon", "cannot_wait", None),
        (None, "failed", None),
        ("flat", "no_due_date", None),
        ("on the day", "planned", "Spring"),
        ("=1+1", "planned", "Autumn"),
        ("late", "planned", "Autumn"),
    ]
    assert {item.id: item.calendar.verdict for item in plan.items if item.calendar} == {
        "on the day": "sooner",
        "late": "put_off",
    }


def test_without_outages_only_what_is_due_by_the_plans_date_cannot_wait(plant):
    def urgent(**keys):
        return [item.id for item in make_plan(plant, **keys).items if item.status == "cannot_wait"]

    assert (urgent(), urgent(as_of=dt.date(2026, 2, 1))) == (["overdue"], ["overdue", "soon"])


def test_the_command_writes_the_plan_despite_a_bad_spec(plant, tmp_path):
    run = rbm("plan", plant, "--outages", tmp_path / "outages.csv", "--out", tmp_path, "--lang", "uk", "--jobs", 1)
    assert (run.exit_code, "faulty.yaml:" in run.stderr) == (2, True)
    assert "План ТОіР" in pypdf.PdfReader(tmp_path / "plan.pdf").pages[0].extract_text()
    assert "<svg" in (tmp_path / "plan.html").read_text(encoding="utf-8")
    row = next(row for row in openpyxl.load_workbook(tmp_path / "plan.xlsx")["План"] if row[0].value == "=1+1")
    assert (row[0].data_type, row[3].value, row[10].value) == ("s", dt.datetime(2026, 10, 2), 274)


def test_a_large_plant_is_drawn_by_month_and_in_the_language_of_most_specs(tmp_path):
    for number in range(35):
        due_on(tmp_path, f"E{number}", f"{2025 + number}-06-01", language="ru" if number else "en")
    plan = make_plan(tmp_path)
    assert "срок ремонта истёк" in plan.items[0].findings[0].message
    assert "Узлов со сроком в месяце" in write_plan(plan, tmp_path / "plan.html").read_text(encoding="utf-8")


def test_a_plan_of_nothing_but_failures_is_still_written(tmp_path):
    (tmp_path / "a.yaml").write_text("equipment: [")
    assert rbm("plan", tmp_path, "--format", "html,xlsx,json", "--out", tmp_path).exit_code == 2
    assert json.loads((tmp_path / "plan.json").read_text())["items"][0]["status"] == "failed"


@pytest.mark.parametrize("executor", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_any_executor_gives_the_same_outcomes(plant, executor):
    with executor(2) as pool:
        assert list(assess_many(plant, executor=pool)) == list(assess_many([plant]))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("o.csv", "name,start,end\nA,2026-03-01,2026-04-01\n".encode("utf-16")),
        ("o.csv", "График ППР;;\nОстанов;Начало;Окончание\nA;01.03.2026;01.04.2026\n".encode("cp1251")),
        ("o.yaml", b"- {id: A, from: 2026-03-01, to: 2026-04-01}"),
        ("o.yaml", b"outages:\n- {name: A, start: 2026-03-01, end: 2026-04-01}"),
    ],
)
def test_outages_are_read_as_people_write_them(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    (outage,) = read_outages(tmp_path / name)
    assert (outage.id, outage.start, outage.end) == ("A", dt.date(2026, 3, 1), dt.date(2026, 4, 1))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,2026-05-01,2026-04-01", r":2:3: the outage ends before"),
        ("A,17,18", r":2:2: this is a number"),
        ("A,01/02/2026,03/04/2026", "01/02/2026"),
        ("A,2026-01-01,\nA,2026-05-01,", r":3:1: the outage 'A' is repeated"),
    ],
)
def test_a_faulty_outage_is_named(tmp_path, rows, message):
    (tmp_path / "o.csv").write_text(f"id,from,to\n{rows}\n")
    with pytest.raises(InputError, match=message):
        read_outages(tmp_path / "o.csv")


def test_an_outage_has_its_limits_and_none_below_zero(tmp_path):
    (path := tmp_path / "o.csv").write_text("id,from,budget,hours\nA,2026-03-01,0,\nB,2027-03-01,,80\n")
    assert [(one.budget, one.hours_available) for one in read_outages(path)] == [(0, None), (None, 80)]
    path.write_text("id,from,budget\nA,2026-03-01,-5\n")
    with pytest.raises(InputError, match=":2:3: this is below zero"):
        read_outages(path)


@pytest.mark.parametrize("header", ["budjet", "Бюджет останова", "hour"])
def test_a_misspelt_limit_does_not_pass_for_none(tmp_path, header):
    (tmp_path / "o.csv").write_text(f"id,from,Notes,{header}\nA,2026-03-01,unit 2,5\n", encoding="utf-8")
    with pytest.raises(InputError, match=f":1: '{header}' may be a limit"):
        read_outages(tmp_path / "o.csv")


def test_with_every_outage_over_nothing_is_planned(plant):
    plan = make_plan(plant, outages=plant.parent / "outages.csv", as_of=dt.date(2026, 12, 1))
    assert (plan.outages, plan.items[4].id, plan.items[4].status) == ([], "late", "cannot_wait")
