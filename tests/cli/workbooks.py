"""Small synthetic files in the layouts that plants keep."""

import datetime as dt

import xlsxwriter

PUMPS = ["P-1", "P-2", "P-3"]
DAYS = [dt.date(2024, 1, 15) + dt.timedelta(days=91 * step) for step in range(6)]


def save(path, sheets, merges=()):
    """`sheets` maps each name to its rows. `merges` are (sheet, range, text)."""
    with xlsxwriter.Workbook(path, {"default_date_format": "dd.mm.yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            for _, cells, text in (merge for merge in merges if merge[0] == name):
                sheet.merge_range(cells, text)
    return path


def vibration(pump, step):
    return round(2 + 0.2 * (PUMPS.index(pump) + 1) * step, 2)


def long_rows(*between):
    return [[pump, day, *between, vibration(pump, step)] for pump in PUMPS for step, day in enumerate(DAYS)]


def register_and_readings(folder):
    register = [
        ["Pump register"],
        [],
        ["No", "Tag", "Description", "Running hours", "Vibration limit, mm/s", "Temp limit, °C"],
    ]
    register += [[n, pump, f"Pump {n}", 5200, 7.1, 90] for n, pump in enumerate(PUMPS, 1)]
    readings = [["Equipment", "Hours", "Vibration (mm/s)", "Temperature (°C)", "Inspector"]]
    readings += [[pump, 1000 * step, vibration(pump, step), 60 + step, "A"] for pump in PUMPS for step in range(6)]
    work = [["Tag", "Hours", "Kind"], ["P-1", 0, "overhaul"]]
    return save(folder / "plant.xlsx", {"Notes": [["Read me"]], "Pumps": register, "Rounds": readings, "Repairs": work})


def russian_survey(folder):
    rows = [["Замеры толщины"], ["Точка", "Номинал, мм", "Отбраковочная толщина, мм"], [None, None, None, *DAYS[::2]]]
    rows += [[name, 8, 4, 7.8, 7.8 - loss, 7.8 - 2 * loss] for name, loss in (("010", 0.1), ("Т-2", 0.5), ("Т-3", 0.2))]
    merges = [("УЗТ", f"{c}2:{c}3", text) for c, text in zip("ABC", rows[1], strict=True)] + [
        ("УЗТ", "D2:F2", "Толщина, мм")
    ]
    return save(folder / "толщины.xlsx", {"УЗТ": [*rows, [], ["Начальник лаборатории металлов"]]}, merges)


def ukrainian_csv(folder):
    rows = [f"{pump};{day:%d.%m.%Y};{str(value).replace('.', ',')}" for pump, day, value in long_rows()]
    (path := folder / "вібрація.csv").write_bytes(
        "\r\n".join(["Агрегат;Дата заміру;Вібрація, мм/с", *rows]).encode("cp1251")
    )
    return path


def survey_csv(folder):
    (path := folder / "line 4.csv").write_text(
        "CML,Line,Min,2019,2022,2025\n1,L4,7.0,7.6,7.3,7.0\n2,L4,6.1,7.5,6.8,6.1\n"
    )
    return path


def parameter_in_rows(folder):
    rows = [["Asset", "Date", "Parameter", "Unit", "Value"], *long_rows("Vibration", "mm/s"), *long_rows("Leak", "l/h")]
    return save(folder / "export.xlsx", {"Data": rows})


def points_of_each_pump(folder):
    rows = [["Pump", "Date", "Point", "Limit", "Velocity, mm/s"], *long_rows("DE", 7.1), *long_rows("NDE", 6.5)]
    return save(folder / "route.xlsx", {"Route": rows})


def column_for_each_pump(folder):
    register = [["Насос", "Предел, мм/с", "Дата ввода"], *([pump, 7.1, dt.date(2020, 1, 1)] for pump in PUMPS)]
    rows = [["Дата", *PUMPS], *([day, *(vibration(pump, step) for pump in PUMPS)] for step, day in enumerate(DAYS))]
    return save(folder / "насосы.xlsx", {"Перечень": register, "Вибрация, мм_с": rows})


def sheet_for_each_pump(folder):
    register = [["Tag", "Limit", "Last overhaul"], ["P-1", 7.1, dt.date(2024, 1, 1)], ["P-2", 7.1], ["P-3", 7.1]]
    sheets = {pump: [["Date", "Vibration"], *(row[1:] for row in long_rows() if row[0] == pump)] for pump in PUMPS}
    return save(folder / "pumps.xlsx", {"List": register, **sheets})


def survey_with_derived_columns(folder):
    rows = [["Thickness survey"], [], ["Line", "CML", "t-min (mm)", *DAYS, "Corrosion rate (mm/yr)", "Remaining life"]]
    rows += [["FW-1", point, 6, 9.8, None, 9.6, 9.5, 9.4, 9.3, 0.4, 8] for point in ("001", "002")]
    return save(folder / "ut.xlsx", {"UT": rows})


def machines_side_by_side(folder):
    rows = [",".join(map(str, [day, *(vibration(pump, step) for pump in PUMPS)])) for step, day in enumerate(DAYS)]
    (path := folder / "hall.csv").write_text("\n".join([",".join(["Date", *PUMPS]), *rows]))
    return path


def one_machine(folder):
    rows = [f"{day},{vibration('P-1', step)},{60 + step}" for step, day in enumerate(DAYS)]
    (path := folder / "fan.csv").write_text("\n".join(["Date,Vibration mm/s,Bearing temp (°C)", *rows]))
    return path
