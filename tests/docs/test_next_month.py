"""Three months of the tutorial's plant, with new rows and no edit to the spec. The data are synthetic."""

import datetime as dt
import shutil

import pytest
from python_calamine import CalamineWorkbook

from rbm_engine import load_items
from tests.cli.workbooks import save
from tests.support import ROOT, rbm

BOOK = "cooling-pumps.xlsx"


def test_a_new_month_needs_only_new_rows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "specs/data" / BOOK, BOOK)
    assert rbm("init", "--from", BOOK, "pumps.yaml").exit_code == 0
    with CalamineWorkbook.from_path(BOOK) as book:
        sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    last = {row[0]: row for row in sheets["Vibration"][1:]}

    for month in (7, 8, 9):
        day = dt.date(2026, month, 28)
        for tag, (_, before, hours, value) in last.items():
            replaced = (tag, month) == ("CW-1", 8)
            last[tag] = [tag, day, hours + 19 * (day - before).days, 2.0 if replaced else value + 0.1]
        sheets["Vibration"] += last.values()
        if month == 8:
            sheets["Repairs"].append(["CW-1", dt.date(2026, 8, 18), "bearing replaced"])
        save(BOOK, sheets)

        specs = {item.id: item.spec for item in load_items("pumps.yaml")}
        assert {tag: (spec.as_of, spec.age) for tag, spec in specs.items()} == {
            tag: (day, row[2]) for tag, row in last.items()
        }
        assert [spec.usage_per_year for spec in specs.values()] == pytest.approx([7000] * 5, rel=0.01)

    pump = specs["CW-1"]
    assert pump.nodes[0].maintenance[-1].time == pytest.approx(pump.age - 19 * 41)
    done = rbm("assess", "pumps.yaml", "--json")
    assert done.exit_code == 0 and "meter_stale" not in done.output
