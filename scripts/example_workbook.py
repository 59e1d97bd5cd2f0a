"""Make the synthetic workbook specs/data/cooling-pumps.xlsx: `python scripts/example_workbook.py`."""

import datetime as dt
from pathlib import Path

import numpy as np
import xlsxwriter

AS_OF, HOURS_A_YEAR, HOURS_BETWEEN_READINGS = dt.date(2026, 6, 30), 7000, 1000
NEW, ALERT, LIMIT = 2.0, 4.5, 7.1
# Each pump's meter on AS_OF, and the hours that each of its bearings would take to reach the limit.
PUMPS = {
    "CW-1": (45_300, (24_000, 27_500)),
    "CW-2": (41_100, (29_000, 26_000)),
    "CW-3": (55_600, (22_000, 26_000, 28_000)),
    "CW-4": (43_200, (26_500, 25_000)),
    "CW-5": (14_400, (31_000,)),
}


def sheets() -> dict[str, list[list[object]]]:
    """Vibration rises as the 1.5th power of a bearing's age. It is replaced at the first reading past the limit."""
    draw = np.random.default_rng(0)
    register: list[list[object]] = [["Tag", "Name", "Limit, mm/s", "Alert, mm/s"]]
    readings: list[list[object]] = [["Tag", "Date", "Running hours", "Vibration, mm/s"]]
    repairs: list[list[object]] = [["Tag", "Date", "Kind"]]
    for tag, (meter, lives) in PUMPS.items():
        register.append([tag, f"Cooling water pump {tag[-1]} (synthetic data)", LIMIT, ALERT])
        bearing = fitted = 0
        for hours in range(0, meter, HOURS_BETWEEN_READINGS):
            date = AS_OF - dt.timedelta(days=round((meter - hours) / HOURS_A_YEAR * 365.25))
            value = NEW + (LIMIT - NEW) * ((hours - fitted) / lives[bearing]) ** 1.5 + draw.normal(0, 0.05)
            readings.append([tag, date, hours, round(value, 2)])
            if value >= LIMIT:
                bearing, fitted = bearing + 1, hours
                repairs.append([tag, date, "bearing replaced"])
                readings.append([tag, date, hours, round(NEW + draw.normal(0, 0.05), 2)])
    return {"Register": register, "Vibration": readings, "Repairs": repairs}


def main() -> None:
    path = Path(__file__).resolve().parents[1] / "specs/data/cooling-pumps.xlsx"
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
        book.set_properties({"title": "Synthetic data", "created": dt.datetime(2026, 6, 30)})
        bold = book.add_format({"bold": True})
        for name, (header, *rows) in sheets().items():
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, header, bold)
            for number, row in enumerate(rows, 1):
                sheet.write_row(number, 0, row)
            sheet.autofit()
            sheet.freeze_panes(1, 0)


if __name__ == "__main__":
    main()
