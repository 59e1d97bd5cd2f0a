"""`--attach used`, on synthetic plants."""

import datetime as dt
import hashlib
import io

import openpyxl
import pytest

from rbm_engine import assess, diff, load_items, verify, write_report
from rbm_engine.report.extracts import extracts_of, unread_sheets
from rbm_engine.review.pdf_reader import ReportFile
from tests.review.forging import with_attachment
from tests.support import node, parameter, rbm, written

pytest.importorskip("plutoprint")

TAGS = ("P-1", "P-2", "P-3")
READINGS = [
    (tag, dt.date(2025, 1 + 3 * step, 5), 1 + step * (n + 1) / 4) for step in range(4) for n, tag in enumerate(TAGS)
]
KEYS = {"equipment": {"id": {"column": "Tag"}}, "time_unit": "days", "assumptions": {"planning": "dn"}}


def plant(folder, sisters=None, readings=READINGS, **keys):
    book = openpyxl.Workbook()
    book.active.title = "Register"
    sheets = {
        "Register": [("Tag", "Limit"), *((tag, 7) for tag in TAGS)],
        "Costs": [("Tag", "Price"), ("P-1", "secret")],
        "Readings": [("Rounds of 2025",), ("Tag", "Date", "Value"), *readings],
    }
    for name, rows in sheets.items():
        sheet = book[name] if name in book else book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["Costs"].sheet_state = "hidden"
    book.save(folder / "plant.xlsx")
    table = {"file": "plant.xlsx", "sheet": 3}
    part = node(parameter(table, limit={"max": {"column": "Limit"}}, **(sisters or {})))
    listed = {"file": "plant.xlsx", "sheet": "Register", "key": "Tag"}
    return written(folder / "plant.yaml", part, for_each=listed, **KEYS | keys)


def cells(data):
    return {cell for sheet in openpyxl.load_workbook(io.BytesIO(data)) for row in sheet.values for cell in row}


def first_extracts(spec):
    return extracts_of(assess(load_items(spec)[0].spec))


def test_a_report_with_only_its_own_rows_verifies_and_names_the_source(tmp_path):
    spec = plant(tmp_path)
    run = rbm("assess", spec, "--out", tmp_path, "--attach", "used", "--pdf-engine", "plutoprint", "-j1")
    assert (run.exit_code, run.stderr) == (0, "")
    held = cells(ReportFile(report := tmp_path / "P-1.pdf").attachments()["extract-plant.xlsx"])
    assert {"P-1", 1.75, dt.datetime(2025, 10, 5)} <= held and not {"P-2", "P-3", "secret"} & held
    found = verify(report)
    assert found.differences == ()
    assert hashlib.sha256((tmp_path / "plant.xlsx").read_bytes()).hexdigest() in " ".join(found.not_compared)
    assert diff(report, spec).changes == []
    edited = with_attachment(report, tmp_path / "x.pdf", "extract-plant.xlsx", lambda data: data + b" ")
    assert "extract-plant.xlsx is changed" in verify(edited).differences[0]


def test_without_it_one_warning_names_the_hidden_sheet(tmp_path):
    [warning] = rbm(
        "assess", plant(tmp_path), "--out", tmp_path, "--pdf-engine", "plutoprint", "-j1"
    ).stderr.splitlines()
    assert "'Costs'" in warning and "Readings" not in warning and "--attach used" in warning


def test_sisters_keep_their_rows_but_not_the_unread_sheet(tmp_path):
    held = cells(first_extracts(plant(tmp_path, {"analogues": "others"}))["plant.xlsx"])
    assert {"P-2", "P-3", 3.25} <= held and "secret" not in held


def test_another_items_override_keeps_only_a_row_of_that_item(tmp_path):
    held = cells(first_extracts(plant(tmp_path, overrides={"P-3": {"assumptions": {"gamma": 99}}}))["plant.xlsx"])
    assert "P-3" in held and not {"P-2", 3.25} & held


def test_a_latest_date_that_only_another_item_has_is_kept(tmp_path):
    spec = plant(tmp_path, readings=[*READINGS, ("P-3", dt.date(2025, 12, 1), 3.5)], as_of="latest")
    report = write_report(assess(load_items(spec)[0].spec), tmp_path / "a.pdf", pdf_engine="plutoprint", attach="used")
    assert "P-3" not in cells(ReportFile(report).attachments()["extract-plant.xlsx"])
    assert verify(report).differences == ()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_text_file_keeps_its_encoding_and_its_line_numbers(tmp_path, encoding):
    rows = ["Насос;Дата;Значение", *(f"{tag};{day};{value}" for tag, day, value in READINGS)]
    (tmp_path / "log.csv").write_bytes("\r\n".join(rows).encode(encoding))
    spec = written(
        tmp_path / "a.yaml", node(parameter({"file": "log.csv", "where": {"Насос": "P-2"}})), time_unit="days"
    )
    kept = first_extracts(spec)["log.csv"].decode(encoding).splitlines()
    assert kept == [row if number == 0 or row.startswith("P-2") else "" for number, row in enumerate(rows[:-1])]


def test_an_unread_sheet_past_the_limits_stops_neither_the_warning_nor_the_extract(tmp_path):
    book = openpyxl.Workbook()
    for row in [("time", "value"), (0, 1), (100, 2)]:
        book.active.append(row)
    book.create_sheet("Far")["XFD900000"] = "secret"
    book.save(tmp_path / "a.xlsx")
    spec = written(tmp_path / "a.yaml", node(parameter({"file": "a.xlsx", "sheet": "Sheet"})))
    assert [names for _, names in unread_sheets(load_items(spec)[0].spec)] == [["Far"]]
    assert cells(first_extracts(spec)["a.xlsx"]) == {"time", "value", 0, 1, 100, 2}
