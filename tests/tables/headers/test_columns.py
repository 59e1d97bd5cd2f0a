import numpy as np
import pytest

from rbm_engine.errors import Place
from tests.tables.reading import pairs, read, refusal

WIDE = "Наработка;Вибрация, мм/с;Температура (°C);Ток A;Ток B\n0;1,5;60;10;11\n10;;65;12;-\n"
FLEET = "Агрегат;time;value\n101;0;1\n101.0;10;2\n102;0;3\n"


def test_a_parameter_finds_its_own_column():
    table = read(WIDE, names=("vibration", "вибрация"), value_unit="mm/s")
    assert pairs(table) == [(0, 1.5)] and table.log.rows_skipped == 1
    assert pairs(read(WIDE, columns={"value": "Температура"}, value_unit="°С")) == [(0, 60), (10, 65)]
    assert "no column is headed `value` or 'wear'" in refusal(WIDE, names=("wear", None))


def test_the_only_other_column_needs_the_parameters_unit():
    text = "time;Виброскорость, мм/с\n0;1\n"
    assert pairs(read(text, names=("v",), value_unit="mm/s")) == [(0, 1)]
    assert "`columns" in refusal(text, names=("v",), value_unit="°C")


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        (WIDE, {"names": ("Ток",)}),
        ("time;Phase A;Phase B\n0;10;11\n10;12;\n", {}),
        ("time;A;B\n0;10;11\n10;12;\n", {"columns": {"value": ["A", "B"]}}),
        ("time;Current, kA;\n;A;B\n0;10;11\n10;12;\n", {"names": ("current",), "value_unit": "kA"}),
        ("time;x (A);x (B);y (A);y (B)\n0;10;11;0;0\n10;12;;0;0\n", {"columns": {"value": "x"}}),
    ],
)
def test_a_column_for_each_phase(text, keys):
    table = read(text, **keys)
    assert pairs(table) == [(0, 10), (10, 12), (0, 11)] and table.texts("phase") == ["A", "A", "B"]


def test_a_further_phase_is_not_passed_over():
    assert "'I D' may be one more phase" in refusal("time,I A,I B,I D\n0,1,2,3\n", names=("I",))


def test_a_unit_of_measure_is_not_a_sister():
    assert "unit of measure" in refusal("pump,time,value,unit\n1,0,1,mm\n2,0,2,mm\n", "analogues")


def test_a_column_for_each_sister():
    table = read("time,101,102\n0,1,2\n10,3,\n", "analogues", columns={"value": ["101", "102"]})
    assert table.texts("unit") == ["101", "101", "102"] and table.place(2, "value") == Place("t.csv", 2, 3)


def test_spellings_of_one_phase_are_one_series():
    assert len(set(read("time,value,Phases\n0,1,A\n1,1,А\n2,1,a\n").texts("phase"))) == 1


def test_where_and_except():
    table = read(FLEET, where={"unit": ("101",)})
    assert pairs(table) == [(0, 1), (10, 2)] and table.log.rows_filtered == 1
    assert read(FLEET, "analogues", except_={"агрегат": ("101",)}).texts("unit") == ["102"]
    assert len(read(FLEET, where={"unit": ("101", "102")})) == 3
    assert "holds '101', '101.0', '102'" in refusal(FLEET, where={"unit": ("103",)})
    assert "matches no row" in refusal(FLEET, "analogues", except_={"unit": ("1O1",)})
    assert "has none" in refusal(FLEET, where={"pump": ("101",)})
    assert "may continue the row above" in refusal("unit,time,value\n1,0,1\n,5,2\n2,0,3\n", where={"unit": ("1",)})
    assert "`where:" in refusal("Unit (ID),time\n1,100\n2,200\n", "maintenance")


def test_records_in_russian():
    table = read(
        "№;Дата;Наработка, ч;Статус;Кол-во;Исключено\n1;01.01.2020;10;ОТКАЗ;2;нет\n2;;20;працює;;монтаж\n", "records"
    )
    assert table.numbers("time").tolist() == [10, 20] and table.texts("status") == ["failure", "suspension"]
    assert table.texts("excluded") == [None, "монтаж"]
    np.testing.assert_array_equal(table.numbers("count"), [2, np.nan])


def test_intervals_under_a_two_row_header():
    table = read("Наработка, тыс. ч;\nот;до\n0;1\n2;\n3;-\n", "records")
    np.testing.assert_array_equal(table.numbers("time_from"), [0, 2000, 3000])
    np.testing.assert_array_equal(table.numbers("time_to"), [1000, np.nan, np.nan])


@pytest.mark.parametrize(("code", "expected"), [("1", ["failure", "suspension"]), ("0", ["suspension", "failure"])])
def test_status_codes_need_the_failure_code(code, expected):
    text = "time,status\n10,1.0\n20,0\n"
    assert "`failure_code`" in refusal(text, "records")
    assert read(text, "records", failure_code=code).texts("status") == expected


@pytest.mark.parametrize(
    ("text", "keys", "words"),
    [
        ("time,status\n1,1\n2,0\n3,2\n", {"failure_code": "1"}, "one other code"),
        ("time,status\n1,2\n", {"failure_code": "1"}, "one other code"),
        ("time,status\n1,leak\n2,crack\n", {"failure_code": "leak"}, "'crack'"),
        ("time,status\n1,failure?\n", {}, "'failure?'"),
        ("time,status\n1,failure\n2,\n", {}, "no `status`"),
        ("time,status\nunknown,failure\n2,failure\n", {}, "'unknown'"),
        ("time,status\n2,failure\nnot known,failure\n", {}, "'not known'"),
        ("time\n1\n", {}, "`status`"),
        ("date,status\n01.01.2025,failure\n", {}, "no dates"),
        ("date,status\n45750,failure\n", {}, "operating times"),
        ("time,status,count\n1,failure,-\n", {}, "'-'"),
        ("time,status,cuont\n1,failure,5\n", {}, "`count`"),
        ("time,status,Number of units\n1,failure,5\n", {}, "`count`"),
        ("time,status,entyr\n9,failure,5\n", {}, "`entry`"),
        ("time,status,unit\n9,failure,days\n", {}, "'days'"),
        ("time_from,time_to\n1,#N/A\n", {}, "spreadsheet error"),
        ("time_from,time_to,status\n0,5,suspension\n", {}, "contradicts"),
        ("time (min),status,entry\n600,failure,5\n", {}, "write the unit in both"),
    ],
)
def test_doubtful_records(text, keys, words):
    assert words in refusal(text, "records", **keys)


def test_extra_columns_of_a_failure_log_are_passed_over():
    text = "N,Serial,time,status,Country,Comment,Cause,Cost,Engineer\n" + "".join(
        f"{row},S{row},{row}0,F,UA,,wear,5,X\n" for row in (1, 2, 3)
    )
    assert len(read(text, "records")) == 3


def test_the_other_kinds():
    events = read("Об'єкт;Дата;Напрацювання;Подія\n1;;0;початок\n1;;5;відмова\n1;;9;кінець\n", "events")
    assert events.texts("event") == ["start", "failure", "end"]
    experts = read("Эксперт;t1, тыс. ч;t2, тыс. ч;Вес\nЭ1;30;52,5;2\n", "experts")
    assert (experts.texts("id"), experts.numbers("t2")[0], experts.numbers("weight")[0]) == (["Э1"], 52_500, 2)
    groups = "id,Assigned life (h),units,exposure,failures\nI,500,10,4000,1\n"
    assert read(groups, "groups").numbers("assigned_life")[0] == 500
    assert "totals row" in refusal(groups + "Total,500,10,4000,1\n", "groups")


@pytest.mark.parametrize(
    "text",
    [
        "time\n1200,5\n",
        "Наработка, ч\n1200,5\n",
        "Наработка,Исполнитель\n1200.5,Иванов\n",
        "Дата;01.02.2025\n\nНаработка;Исполнитель\n1200,5;Иванов\n",
        "Вид ремонта;Наработка\nсредний;1200,5\n",
    ],
)
def test_maintenance(text):
    assert read(text, "maintenance").numbers("time").tolist() == [1200.5]


def test_a_maintenance_is_never_dropped_as_a_footer():
    assert "'spring 2025'" in refusal("time,kind\n100,overhaul\nspring 2025,overhaul\n", "maintenance")
    assert len(read("time,kind\n", "maintenance")) == 0
