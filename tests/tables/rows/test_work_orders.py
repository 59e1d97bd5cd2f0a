import pytest

from tests.tables.reading import read, refusal


@pytest.mark.parametrize(
    ("header", "done", "undone"),
    [
        ("Status", "Closed", "Canceled"),
        ("System status", "TECO CNF", "REL NMAT"),
        ("WO Status", "COMP", "CAN"),
        ("Status", "Done", "Planned"),
        ("Статус", "выполнен", "не выполнен"),
        ("Стан", "виконано", "скасовано"),
        ("Description", "Replace seal", "Replace seal (cancelled)"),
        ("Completed", "yes", "no"),
    ],
)
def test_work_that_was_not_done_restores_nothing(header, done, undone):
    table = read(f"time;{header}\n100;{done}\n900;{undone}\n", "maintenance")
    assert table.numbers("time").tolist() == [100] and table.log.rows_not_done == 1


@pytest.mark.parametrize(("header", "mark"), [("Event", "end"), ("Type", "start"), ("Событие", "конец наблюдения")])
def test_the_ends_of_a_failure_log_are_no_restorations(header, mark):
    log = f"time;{header}\n100;failure\n900;{mark}\n"
    assert f"`except: {{{header}: [{mark}]}}`" in refusal(log, "maintenance")
    assert read(log, "maintenance", except_={header: [mark]}).numbers("time").tolist() == [100]


def test_planned_work_is_work():
    assert len(read("time,Type,Crew,Order\n100,Planned,A,WO-1\n900,Unplanned,B,WO-2\n", "maintenance")) == 2


@pytest.mark.parametrize("header", ["machineID", "Functional Location", "Asset #", "Единица оборудования", "Wo"])
def test_other_machines_repairs_are_refused(header):
    message = refusal(f"time;{header}\n100;P-1\n900;P-2\n", "maintenance", equipment="P-2")
    assert f"'{header}'" in message and ": P-2}`" in message


@pytest.mark.parametrize(
    ("header", "cells", "reason"),
    [
        ("Anlage", ("K1", "K2", "K1"), "equipment"),
        ("Component", ("seal", "shaft", "seal"), "equipment"),
        ("Status", ("Z1", "Z2", "closed"), "status"),
    ],
)
def test_a_column_that_may_disown_some_work_is_named(header, cells, reason):
    text = f"time,{header}\n" + "".join(f"{row},{cell}\n" for row, cell in enumerate(cells))
    assert read(text, "maintenance").log.doubtful_columns == {header: reason}
    assert not read(text, "maintenance", ignore=[header]).log.doubtful_columns


@pytest.mark.parametrize(
    ("header", "done", "undone"),
    [
        ("Пометка удаления", "Нет", "Да"),
        ("Deletion flag", "", "X"),
        ("Выполнено", "+", "-"),
        ("Status", "Closed", "Closed - duplicate"),
        ("Сист. статус", "ТЗКР ПДТВ", "ОТКР"),
    ],
)
def test_marks_that_disown_an_order(header, done, undone):
    assert read(f"time;{header}\n100;{done}\n900;{undone}\n", "maintenance").numbers("time").tolist() == [100]


@pytest.mark.parametrize(
    ("header", "cells", "reason"),
    [
        ("Status", ("Closed", ""), "status"),
        ("Дата выполнения", ("05.01.2026", ""), "status"),
        ("Done", ("x", ""), "status"),
        ("Status", ("Closed", "Closed, not performed"), "status"),
        ("Description", ("Overhaul", "Replacement postponed"), "status"),
        ("Где", ("ПЭН-1", "ПЭН-2"), "equipment"),
        ("Obj", ("Pump 1", "Fan 2"), "equipment"),
        ("Description", ("Overhaul P-1", "Overhaul P2"), "equipment"),
        ("Work", ("Overhaul P-1", "Overhaul P-12"), "equipment"),
        ("Description", ("Overhaul P-1 and P-2", "Overhaul"), None),
        ("Акт", ("А-1", "А-2"), None),
        ("Ref", ("WO-1", "WO-2"), None),
        ("Ref", ("M40017", "M40233"), None),
        ("Spent", ("10.5", "12.25"), None),
    ],
)
def test_doubt_over_orders_that_each_have_their_own_text(header, cells, reason):
    table = read(f"Date;{header}\n2026-01-01;{cells[0]}\n2026-06-01;{cells[1]}\n", "maintenance", equipment="P-1")
    assert len(table) == 2 and table.log.doubtful_columns.get(header) == reason


@pytest.mark.parametrize("header", ["Functional Loc.", "TPLNR", "Объект ремонта"])
def test_the_headers_of_sap_and_1c_name_machines(header):
    assert "different things" in refusal(f"time;{header}\n100;A-1\n900;A-2\n", "maintenance")
