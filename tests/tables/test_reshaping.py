"""The keys that reshape a table, and the parts of a journal that are no data."""

import pytest

from rbm_engine.errors import InputError
from rbm_engine.tables import Options, read_files
from rbm_engine.tables.reshaping.titles import date_in_name
from rbm_engine.tables.table import Unpivot
from tests.tables.reading import context, day, pairs, read, refusal, xlsx

JANUARY, JULY = day("2025-01-10"), day("2025-07-10")
ROUTE = "Pump,2025-01-10,,2025-07-10,,Rate\n,H,A,H,A,\nP-1,1,2,3,7.9,9\nP-2,4,5,6,7,9\n"
BY_DIRECTION = {
    "unpivot": Unpivot(1, None, ("Date", "Direction")),
    "where": {"Pump": ["P-1"]},
    "columns": {"phase": "Direction"},
}
SURVEYS = "CML;Previous date;Previous thickness, mm;Date;Thickness, mm\n"
STACK = {"Day": ["Previous date", "Date"], "Wall": ["Previous thickness", "Thickness, mm"]}


def test_each_direction_under_a_date_has_its_own_values():
    table = read(ROUTE, **BY_DIRECTION)
    assert pairs(table) == [(JANUARY, 1), (JANUARY, 2), (JULY, 3), (JULY, 7.9)]
    assert table.texts("phase") == ["H", "A", "H", "A"]
    assert table.log.unread_columns == ("Rate",)


def test_a_date_over_several_columns_is_not_read_as_its_first():
    assert "unpivot: {from: B" in refusal(ROUTE, where={"Pump": ["P-1"]})
    repeated = ROUTE.replace("2025-01-10,", "2025-01-10,2025-01-10")
    assert "columns B and C are both headed" in refusal(repeated, unpivot=Unpivot(1, None, ("Date", "none")))


def test_a_fault_is_shown_in_the_cell_of_the_file():
    assert refusal(ROUTE.replace("7.9", "7..9"), **BY_DIRECTION).startswith("t.csv:3:5: '7..9'")
    assert refusal(ROUTE.replace("07-10", "17-40"), **BY_DIRECTION).startswith("t.csv:1:4: ")
    assert refusal(ROUTE.replace("7.9,9", "7,9,9"), **BY_DIRECTION).startswith("t.csv:3:7: '9' stands past")


def test_other_words_beside_a_date_are_other_parameters():
    survey, step = "CML,UT 2019,HB 2019,UT 2024,HB 2024\n1,9,180,8,190\n", Unpivot(1, None, ("Date",))
    assert "about different things" in refusal(survey, unpivot=step)
    assert read(survey, unpivot=step, where={"Parameter": ["UT"]}).numbers("value").tolist() == [9, 8]
    assert "column F may hold readings" in refusal("CML,a,b,2019,2024,Latest\n1,,,9,8,7\n", unpivot=step)


def test_a_reading_that_is_current_and_then_previous_counts_once():
    rows = "E1;-;-;10.01.2025;9\nE1;10.01.2025;9;10.07.2025;8\n"
    table = read(SURVEYS + rows, stack=STACK, columns={"time": "Day", "value": "Wall"}, value_unit="cm")
    assert pairs(table) == [(JANUARY, pytest.approx(0.9)), (JULY, pytest.approx(0.8))]
    assert table.log.rows_repeated == 1
    assert "use one unit" in refusal(SURVEYS.replace("thickness, mm", "thickness, in") + rows, stack=STACK)


def test_the_current_reading_is_not_dated_by_the_previous_survey():
    columns = {"time": "Previous date", "value": "Thickness, mm"}
    assert "`stack`" in refusal(SURVEYS + "E1;10.01.2025;9;10.07.2025;8\n", columns=columns)


@pytest.mark.parametrize("source", ["sheet", "title", "B1"])
@pytest.mark.parametrize("sheet", ["ut *", ["UT 10.07.2025", "UT 10.01.2025"]])
def test_sheets_are_joined_and_dated(sheet, source):
    surveys = {
        f"UT {date}": [["Date", date], [], ["CML", "value"], ["E1", value]]
        for date, value in (("10.01.2025", 9), ("10.07.2025", 8))
    }
    table = read(xlsx(Notes=[["Read me"]], **surveys), sheet=sheet, add={"Date": source})
    assert pairs(table) == [(JANUARY, 9), (JULY, 8)]
    assert [log.sheet for log in table.logs] == list(surveys)


def test_a_sheet_that_fits_the_pattern_must_be_read():
    book = xlsx(A=[["time", "value"], [1, 2]], B=[["time", "vlaue", "x"], [2, 3, 4]])
    assert "on sheet 'B'" in refusal(book, sheet="*")
    assert "no sheet of t.csv fits 'C*'" in refusal(book, sheet="C*")


def test_a_file_with_no_date_in_its_name_is_refused():
    files = {"r-2025-01-10.csv": b"CML,value\nE1,9\n", "r-copy.csv": b"CML,value\nE1,8\n"}
    with pytest.raises(InputError, match=r"r-copy\.csv:1:1: `add` takes 'Date' from the file's name, and finds none"):
        read_files(files, Options(add={"Date": "file"}), context())


@pytest.mark.parametrize(
    ("name", "date"),
    [
        ("route_2026_03_16", "2026-03-16"),
        ("route 20260316", "2026-03-16"),
        ("vib_2026_03", "2026-03-01"),
        ("Замеры март 2026", "1 март 2026"),
        ("Outage 2022", "2022"),
        ("RFO21", None),
    ],
)
def test_dates_in_names(name, date):
    assert date_in_name(name) == date


def test_a_name_at_the_top_of_its_rows_is_filled_down():
    table = read("Pump,time,value\nP-1,1,2\n,2,3\nP-2,1,4\n,2,5\n", fill_down=["Pump"], where={"Pump": ["P-2"]})
    assert pairs(table) == [(1, 4), (2, 5)]


def test_a_journal_has_column_numbers_and_signatures():
    journal = "№;Дата;Значение\n1;2;3\n1;10.01.2025;0,2\n2;10.07.2025;0,3\nПроверил;;(подпись)\nДата;11.07.2025;\n"
    assert pairs(read(journal)) == [(JANUARY, 0.2), (JULY, 0.3)]
    assert pairs(read("№;Наработка;Значение\n1;2;3\n1;4000;0,2\n")) == [(4000, 0.2)]


def test_data_that_look_like_a_journals_margins_are_kept():
    assert pairs(read("id,time,value\n1,2,3\n1,4,5\n")) == [(2, 3), (4, 5)]
    assert len(read("Date,value,Note\n2025-01-10,1,\n2025-07-10,2,checked by A\n")) == 2
    checks = "Tag,Date,Result,Note\nP-1,2025-01-10,pass,none\nP-1,2025-07-10,fail,checked by A\n"
    assert read(checks, "checks").texts("result") == ["pass", "fail"]
    assert len(read("Kind,Date\nOverhaul,2025-01-10\nOverhaul approved by A,2025-07-10\n", "maintenance")) == 2


@pytest.mark.parametrize(
    "text",
    [
        "time,Qualifier,Result\n1,,3\n2,<,5\n",
        "time,Result,Flag\n1,3,=\n2,5,<\n",
        "time,,CO,,H2\n1,<,9,,3\n2,,9,<,5\n",
        "time,H2,H2 sign,CO,CO sign\n1,3,,9,<\n2,5,<,9,\n",
    ],
)
def test_a_column_of_signs_makes_bounds(text):
    assert read(text, names=["H2"]).flagged("below_detection").tolist() == [False, True]


def test_a_column_of_dates_needs_no_header():
    assert pairs(read(",value\n2025-01-10,1\n2025-07-10,2\n")) == [(JANUARY, 1), (JULY, 2)]


@pytest.mark.parametrize(("header", "name"), [("2019,2022,2024", "Date"), ("Tube 9,Tube 10,Tube 11", "Tube")])
def test_a_block_that_moved_from_under_its_letters_is_refused(header, name):
    text = f"time,{header}\n1,9,8,7\n"
    assert "column B may hold readings" in refusal(text, unpivot=Unpivot(2, None, (name,)))
    assert "column D may hold readings" in refusal(text, unpivot=Unpivot(1, 2, (name,)))
