"""What a report says about its tables. Every table here is synthetic."""

import pytest

from rbm_engine import assess
from rbm_engine.report.formats import render
from tests.spec.loading import load, with_node

READINGS = "parameters: [{id: p, unit: mm/s, limit: {max: 10}, readings: t.csv}]"
WORK = "parameters: [{id: p, limit: {max: 10}, readings: [[0, 1], [90, 2]], maintenance: t.csv}]"
LIVES = "failures: {records: t.csv}"


def result_of(line, csv, language="en"):
    return assess(load(with_node(line, top=f"age: 100\nlanguage: {language}\n"), {"t.csv": csv.replace("|", "\n")}))


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
@pytest.mark.parametrize(
    ("line", "csv", "code", "severity", "words"),
    [
        (READINGS, "time,value|0,1|5,Scan Off|9,2", "readings_skipped", "warning", "Scan Off"),
        (READINGS, "time,value|0,<1|9,2", "bounded_readings", "info", "t.csv"),
        (READINGS, "time,value (ips)|0,0.1|9,0.2", "unit_converted", "info", "ips"),
        (READINGS, "time,value (gE)|0,1|9,2", "unit_unmatched", "warning", "gE"),
        (READINGS, "time,value (µm)|0,1|9,2", "unit_unmatched", "critical", "µm"),
        (WORK, "time,status|5,cancelled", "orders_not_done", "info", "t.csv"),
        (WORK, "time,kind|5,inspection", "inspection_as_maintenance", "warning", "inspection"),
        (WORK, "time,kind,Short text|5,PM,Отбор пробы масла", "inspection_as_maintenance", "warning", "Отбор пробы"),
        (LIVES, "Lot,time,status|7,50,F|2,80,F|9,90,S", "unread_column", "warning", "columns: {count: Lot}"),
    ],
)
def test_a_finding_about_a_table(line, csv, code, severity, words, language):
    (finding,) = (each for each in result_of(line, csv, language).findings if each.code == code)
    assert finding.severity == severity and words in finding.message


@pytest.mark.parametrize(
    ("line", "csv"),
    [
        (WORK, "time,kind,Description|5,overhaul,Vibration checked afterwards"),
        (LIVES, "No,Serial,Year,Load (kW),time,status|1,77,2019,40,50,F|2,12,2020,55,80,F|3,50,2020,40,90,S"),
        ("failures: {records: {file: t.csv, ignore: [Lot]}}", "Lot,time,status|7,50,F|2,80,F|9,90,S"),
    ],
)
def test_harmless_columns_raise_nothing(line, csv):
    assert not {"unread_column", "inspection_as_maintenance"} & {each.code for each in result_of(line, csv).findings}


def test_the_report_lists_every_unread_column():
    result = result_of(READINGS, "Crew,time,value,Quality,<b>Rig|x,0,1,Good,1|y,5,9,Bad,1|x,9,2,Good,1")
    assert result.tables[0].unread_columns == ("Crew", "<b>Rig")
    page = render(result, ["html"])["html"].decode()
    assert "columns not read: Crew, &lt;b&gt;Rig" in page and "left out for bad quality: 1" in page
