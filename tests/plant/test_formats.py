import csv
import datetime as dt
import io
from collections import Counter
from dataclasses import replace

import openpyxl
import pypdf
import pytest
from icalendar import Calendar

from rbm_engine.plant.building import build_plan
from rbm_engine.plant.output import render_plan
from rbm_engine.plant.rows import counts
from tests.plant.plants import job, outages

ODD = ["=1+1", "\t@SUM(A1)", 'a;=b,"c"\r\nEND:VEVENT', "Насос " * 30]


def orders(plan):
    return list(csv.DictReader(io.StringIO(render_plan(plan, ["csv"])["csv"].decode("utf-8-sig"))))


def events(plan):
    return Calendar.from_ical(render_plan(plan, ["ics"])["ics"]).subcomponents


@pytest.fixture
def plan():
    sound = job("sound", 100)
    jobs = [
        job("now", 30),
        job("put off", 100, 60, 999),
        job("fits", 100, 20, 1e5),
        job("far", 40_000),
        job("mid", 2000),
    ]
    look = replace(sound, work=[sound.work[0].model_copy(update={"kind": "inspection"})])
    return build_plan([*jobs, look], outages(50, 100))


def test_an_order_keeps_its_id_when_its_date_and_its_neighbours_change(plan):
    ids = {order["asset"]: order["id"] for order in orders(plan)}
    assert (orders(build_plan([job("far", 70)]))[0]["id"], len(set(ids.values()))) == (ids["far"], 6)


def test_the_orders_and_the_calendar_are_the_work_list(plan):
    listed = {order["asset"]: (order["due_date"], order["priority"], order["start"]) for order in orders(plan)}
    assert [listed[id] for id in ("now", "put off", "fits")] == [
        ("2026-01-31", "1", ""),
        ("2026-04-11", "2", "2027-03-02"),
        ("2026-04-11", "3", "2026-03-02"),
    ]
    starts = {str(event["uid"]): event.decoded("dtstart") for event in events(plan)}
    assert list(starts) == [order["id"] for order in orders(plan)] == [one.order_id for one in plan.work]
    assert list(starts.values())[:2] == [dt.date(2026, 1, 31), dt.date(2026, 3, 2)]


def test_work_that_is_gone_is_cancelled(plan):
    later = build_plan([job("now", 30)], since=plan)
    assert Counter(event.get("status") for event in events(later)) == {"CANCELLED": 5, None: 1}


def test_users_text_stays_text():
    plan = build_plan([job(id, 100 + number) for number, id in enumerate(ODD)])
    assert [order["asset"] for order in orders(plan)][:3] == ["'=1+1", "'@SUM(A1)", 'a;=b,"c" END:VEVENT']
    assert [str(event["summary"]) for event in events(plan)] == [order["title"] for order in orders(plan)]


def test_the_workbook_agrees_with_the_counts_and_shows_no_false_precision(plan):
    book = openpyxl.load_workbook(io.BytesIO(render_plan(plan, ["xlsx"])["xlsx"]))
    items = {row[0]: row for row in book["Plan"].values}
    assert sum(row[2] == "repair later" for row in items.values()) == counts(plan)["later"] == 2
    assert (items["sound"][2], items["fits"][9]) == ("inspection only", "Plan repair")
    shown = {row[0].value: row[3].number_format for row in book["Work"]}
    assert [shown[id] for id in ("now", "mid", "far")] == ["yyyy-mm-dd", "yyyy-mm", '"over 20 years"']


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_the_pdf_says_what_was_put_off_and_is_signed_at_its_end(plan, engine):
    pytest.importorskip(engine)
    pages = pypdf.PdfReader(io.BytesIO(render_plan(plan, ["pdf"], None, engine)["pdf"])).pages
    text = " ".join(word for page in pages for word in page.extract_text().split())
    wanted = ["put off from A", "not always a failure", "over 20 years", "20 of 50", "Chance and consequence"]
    assert ([words for words in wanted if words not in text], "2135" in text) == ([], False)
    assert "Approved" in pages[-1].extract_text()
