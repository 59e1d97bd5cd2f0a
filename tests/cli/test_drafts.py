"""What a draft reads from the layouts that plants use. All the data are synthetic."""

import datetime as dt
import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from rbm_engine.spec import MemoryStore, load_items_from
from rbm_engine.spec.sources.readout import shared_cells
from rbm_engine.starter.draft import Choice, draft_of
from tests.support import rbm
from tests.tables.reading import xlsx

TODAY = dt.date(2026, 12, 20)


def book(**sheets):
    return {"d.xlsx": xlsx(**{name: [row.split("|") for row in rows.split("/")] for name, rows in sheets.items()})}


def text(rows, name="d.csv"):
    return {name: rows.replace("|", ";").replace(" / ", "\n").encode()}


# For each layout, the values of every series in the order of time.
LAYOUTS = {
    "dates over directions": (
        text("Pump|Bearing|2026-01-10||2026-02-10| / ||H|A|H|A / P-1|DE|1|2|3|7,9 /  |NDE|4|5|6|7"),
        [[1, 3], [2, 7.9], [4, 6], [5, 7]],
    ),
    "quantities over dates": (
        text("Pump|Vibration||Temperature| / |2026-01-10|2026-02-10|2026-01-10|2026-02-10 / P-1|1|2|60|61"),
        [[1, 2], [60, 61]],
    ),
    "lines with like points": (
        text("Line|CML|Tmin|UT 2019|UT 2024|Remaining life / L1|1|6|9|8|7 / L1|2|6|9|7|5 / L2|1|5|8|6|3"),
        [[9, 8], [9, 7], [8, 6]],
    ),
    "absent and constant gases": (
        text("Date|H2|C2H2|CH4|CO / 2024-01-01|5|ND|0|- / 2025-01-01|7|ND|0| / 2026-01-01|9|35|0|12"),
        [[5, 7, 9], [0, 0, 35], [0, 0, 0], [12]],
    ),
    "previous and current": (
        text("Точка|Дата предыдущего замера|Толщина предыдущая|Дата замера|Толщина / 1|10.05.2020|9|10.05.2024|8"),
        [[9, 8]],
    ),
    "repeated headers": (
        text("CML|Date|Thk|Date|Thk / E1|2016-05-01|9|2020-05-01|8 / E2|2016-05-02|7||"),
        [[9, 8], [7]],
    ),
    "samples as columns": (
        text(
            "Unit|GB-1||| / Sample|||S1|S2 / Date|||2025-01-01|2026-01-01 / Test|Unit|Limit|| / "
            "Iron|ppm|90|5|8 / TAN|mg KOH/g|2|1|1,5"
        ),
        [[5, 8], [1, 1.5]],
    ),
    "a grid on a sheet for each outage": (
        book(
            A="Date|2022-05-01/Elevation|Tube 1|Tube 2/10|6|7/20|8|9",
            B="Unit 2/Date|2024-05-01/Elevation|Tube 1|Tube 2/10|5|6/20|7|8",
        ),
        [[6, 5], [7, 6], [8, 7], [9, 8]],
    ),
    "a sheet for each machine": (
        book(North="Date|Gap/2025-01-01|1/2025-02-01|2", South="Date|Gap/2025-01-05|3/2025-02-05|4"),
        [[1, 2], [3, 4]],
    ),
    "a sheet for each quantity": (
        book(
            Gap="Tag|Date|Value/P-1|2025-01-01|1/P-1|2025-02-01|2",
            Leak="Tag|Date|Value/P-1|2025-01-01|6/P-1|2025-02-01|7",
        ),
        [[1, 2], [6, 7]],
    ),
    "a file for each month": (
        text("Tag|Limit / P-1|7,1 / P-2|4,5", "data/register.csv")
        | text("Tag|Vibration / P-1|1 / P-2|2", "data/vib_2026_01.csv")
        | text("Tag|Vibration / P-1|3 / P-2|4", "data/VIB_2026_02.CSV"),
        [[1, 3], [2, 4]],
    ),
    "a period above the table": (
        text("Period|2025-01-01|2025-03-01 / Date|Gap|Leak / 2025-01-01|1|5 / 2025-02-01|2|6"),
        [[1, 2], [5, 6]],
    ),
    "a total and the age of the oil": (
        text("Tag|Date|Oil hours|Iron / P-1|2025-01-01|900|1 / P-1|2025-02-01|100|2 / Average|||1,5"),
        [[1, 2]],
    ),
}  # fmt: skip


def values_of(draft):
    parameters = [parameter for spec in draft.specs for node in spec.nodes for parameter in node.parameters]
    return sorted(phase.value.tolist() for parameter in parameters for phase in parameter.phases)


def faults_of(spec, files):
    """Those of a draft whose limits are filled in."""
    spec = spec.replace("max: FILL_IN", "max: 1000").replace("min: FILL_IN", "min: 0.01")
    items = load_items_from(MemoryStore(files | {"spec.yaml": spec.encode()}), "spec.yaml")
    return [str(problem) for item in items for problem in item.problems]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_series_is_read_and_every_hint_can_be_taken(layout):
    files, series = LAYOUTS[layout]
    draft = draft_of(files, TODAY)
    assert not draft.problems and values_of(draft) == sorted(series)
    assert not faults_of(re.sub(r"# (analogues:|overrides:|  \S+: \{assumptions)", r"\1", draft.text), files)


def test_each_test_gets_its_own_unit_limit_and_side():
    tests = ("Пробивное напряжение|кВ|35|60", "Кислотное число|мг КОН/г|не более 0,25|0,02", "Вязкость|сСт|20–23|21")
    rows = [f"10.01.{year}|{test}" for year in (2025, 2026) for test in tests]
    (spec,) = draft_of(text(" / ".join(["Дата|Показатель|Ед. изм.|Норма|Результат", *rows])), TODAY).specs
    assert [(each.unit, each.limit.min, each.limit.max) for each in spec.nodes[0].parameters] == [
        ("кВ", 35, None),
        ("мг КОН/г", None, 0.25),
        ("сСт", 20, 23),
    ]


def test_a_kind_and_a_ready_profile_are_offered():
    draft = draft_of(
        text("Date|Insulation, MOhm|C2H2 (ppm)|Speed gap / 2025-01-01|900|1|1 / 2026-01-01|800|2|2"), TODAY
    )
    insulation, gas, gap = draft.text.split("      - id: ")[1:]
    assert all(text in insulation for text in ("kind: insulation", "{min: FILL_IN}", "--profile insulation-form-wound"))
    assert all("kind:" not in text and "{max: FILL_IN}" in text for text in (gas, gap))
    assert "--profile transformer-gases" in gas and "--profile" not in gap


def test_an_order_of_day_and_month_that_is_not_known_is_left_to_fill_in():
    files = text("Date|Gap / 01/02/2025|1 / 01/03/2025|2")
    draft = draft_of(files, TODAY)
    assert not draft.problems and not faults_of(draft.text.replace("format: FILL_IN", "format: MM/DD/YYYY"), files)


def test_next_years_sheet_needs_no_edit():
    year = "Date|Gap/{0}-01-01|1/{0}-02-01|2".format
    spec = draft_of(book(**{"2025": year(2025)}), TODAY).text.replace("FILL_IN}", "9}").encode()
    files = book(**{"2025": year(2025), "2026": year(2026)}) | {"spec.yaml": spec}
    assert load_items_from(MemoryStore(files), "spec.yaml")[0].spec.nodes[0].parameters[0].phases[0].time.size == 4


def test_a_log_of_status_codes_gives_no_draft():
    draft = draft_of(text("Date|Turbine|Status code|Duration / 2025-01-01|T1|710|5 / 2025-01-02|T1|0|9"), TODAY)
    assert not draft.text and "no readings were recognised" in draft.problems[0].message


def test_a_guess_can_be_corrected():
    files = text("Date|A|B|Code / 2025-01-01|1|2|5 / 2025-02-01|3|4|6")
    (table,) = draft_of(files, TODAY).tables
    assert table.steps["unpivot"]["from"] == "B" and table.columns[-1].sources == (2, 3)
    choice = Choice(steps={}, roles={"B": "other", "Code": "number"})
    assert values_of(draft_of(files, TODAY, {table.id: choice})) == [[1, 3], [5, 6]]
    assert (
        "`from` and `to`"
        in draft_of(files, TODAY, {table.id: Choice(steps={"unpivot": {"from": "2", "headers": "X"}})})
        .problems[0]
        .message
    )


def test_faulty_data_give_no_spec_unless_it_is_forced(tmp_path):
    (tmp_path / "r.csv").write_text("Date,Gap\n2025-01-01,1\n2025-02-01,2\n2025-03-01,3..1\n")
    run = rbm("init", "--from", tmp_path, tmp_path / "spec.yaml")
    assert run.exit_code == 2 and f"{tmp_path / 'r.csv'}:4:2: " in run.stderr and not (tmp_path / "spec.yaml").exists()
    assert rbm("init", "--from", tmp_path, tmp_path / "spec.yaml", "--force").exit_code == 0


HEADERS = [
    "H2 (ppm)",
    "Vibration",
    "Rated power",
    "Code",
    "H",
    "V",
    "Min",
    "Tube 1",
    "Tube 2",
    "Зазор, мм",
    "Oil hours",
]


@settings(max_examples=30, deadline=None, derandomize=True, phases=[Phase.generate], report_multiple_bugs=False)
@given(
    headers=st.lists(st.sampled_from(HEADERS), min_size=1, max_size=5, unique=True),
    tags=st.sampled_from([["P-1"], ["P-1", "P-2"]]),
    dates_across=st.booleans(),
    gaps=st.lists(st.sampled_from(["", "-", "ND", None, None, None]), min_size=30, max_size=30),
)
def test_each_column_is_read_once_or_named_as_unused(headers, tags, dates_across, gaps):
    """Every number is unique, so each reading shows the cell that it came from."""
    dates = ["2025-01-10", "2025-04-10", "2025-07-10"]
    places = [(tag, date, header) for tag in tags for date in dates for header in headers]
    numbers = {place: 100 + count for count, place in enumerate(places)}
    cells = {
        p: str(numbers[p]) if gap is None or p[1] == dates[-1] else gap for p, gap in zip(places, gaps, strict=False)
    }
    if dates_across:
        rows = [["Tag", *(date if not n else "" for date in dates for n in range(len(headers)))], ["", *headers * 3]]
        rows += [[tag, *(cells[tag, date, header] for date in dates for header in headers)] for tag in tags]
    else:
        rows = [["Tag", "Date", *headers]]
        rows += [[tag, date, *(cells[tag, date, header] for header in headers)] for tag in tags for date in dates]
    draft = draft_of(text(" / ".join(map("|".join, rows))), TODAY)
    if not draft.text:
        assert set(headers) <= {"Code", "Oil hours"}
        return
    assert not draft.problems, rows
    assert not [pair for spec in draft.specs for pair in shared_cells(spec)]
    read = [value for series in values_of(draft) for value in series if value]
    assert len(read) == len(set(read))
    checks = "\n".join(line for line in draft.text.splitlines() if line.startswith("# CHECK"))
    for place, number in numbers.items():
        is_named = re.search(rf"{re.escape(place[2])}' of 'd.csv' is not used", checks)
        assert number in read or cells[place] != str(number) or is_named, draft.text
