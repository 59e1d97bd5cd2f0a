import pytest

from tests.tables.reading import day, read, refusal


def column(*cells, header="Date"):
    return f"{header};value\n" + "".join(f"{cell};1\n" for cell in cells)


@pytest.mark.parametrize(
    ("cells", "given"),
    [
        (["2025-04-03", "2025-09-17"], None),
        (["3.4.25", "17.09.2025 г."], None),
        (["03/04/2025", "17/09/2025"], None),
        (["4/3/25", "9/17/25"], None),
        (["03-04-2025", "17-09-2025"], None),
        (["3 апреля 2025", "17 вересня 2025 р."], None),
        (["03-Apr-25", "Sep 17, 2025"], None),
        (["2025-04-03T00:00:00Z", "2025/09/17 12:00 AM"], None),
        (["04.03.2025", "09.17.2025"], "MM.DD.YYYY"),
        (["25-04-03", "25-09-17"], "%y-%m-%d"),
        (["20250403", "20250917"], "YYYYMMDD"),
        (["45750", "45917"], "excel"),
        (["1743638400", "1758067200"], "unix"),
    ],
)
def test_forms_of_dates(cells, given):
    table = read(column(*cells), date_format=given)
    assert table.numbers("time").tolist() == [day("2025-04-03"), day("2025-09-17")]
    assert table.is_date("time").all() and table.log.date_format


def test_the_order_is_proved_by_filtered_rows_the_key_or_the_header():
    text = "unit,date,value\n1,03/04/2025,1\n2,17/09/2025,1\n"
    assert read(text, where={"unit": ("1",)}).numbers("time")[0] == day("2025-04-03")
    assert read(column("03/04/2025"), date_format="MM/DD/YYYY").numbers("time")[0] == day("2025-03-04")
    assert read(column("03/04/2025", header="Дата (ДД/ММ/ГГГГ)")).numbers("time")[0] == day("2025-04-03")


def test_a_month_is_its_first_day():
    assert read(column("04.2025"), date_format="MM.YYYY").numbers("time")[0] == day("2025-04-01")


def test_two_digit_years_lie_around_as_of():
    assert read(column("01.01.65", "01.01.27")).numbers("time").tolist() == [day("1965-01-01"), day("2027-01-01")]


@pytest.mark.parametrize("header", ["Дата;Время", "Дата;Час", "Date;Time"])
def test_a_separate_time_of_day(header):
    table = read(f"{header};value\n03.04.2025;06:00;1\n03.04.2025 00:00;18:00:00;2\n04.04.2025;;3\n")
    assert table.numbers("time").tolist() == [day("2025-04-03 06:00"), day("2025-04-03 18:00"), day("2025-04-04")]


def test_dates_mixed_with_meter_values():
    table = read(column("1200", "03.04.2025", header="time"))
    assert table.numbers("time").tolist() == [1200, day("2025-04-03")]
    assert table.is_date("time").tolist() == [False, True]


@pytest.mark.parametrize(
    ("text", "keys", "words"),
    [
        (column("01/02/2025", "03/04/2025"), {}, "'01/02/2025' could be 2025-01-02 or 2025-02-01"),
        (column("17/09/2025", "09/17/2025"), {}, "another order"),
        (column("17-09-25"), {}, "`date_format`"),
        (column("09.17.2025"), {}, "MM.DD.YYYY"),
        (column("30.02.2025"), {}, "'30.02.2025'"),
        (column("03.04.2025 25:00"), {}, "25:00"),
        (column("17/09/2025"), {"date_format": "MM/DD/YYYY"}, "not a date in the form"),
        (column("1200"), {}, "number under the header"),
        (column("45750"), {}, "`date_format: excel`"),
        (column("45750", header="time"), {"time_unit": "days"}, "2025-04-03"),
        (column("01.04.2025", "45750", header="time"), {}, "2025-04-03"),
        (column("45750.25", "45917", header="time"), {}, "shortly before as_of"),
        (column("20250403", header="time"), {}, "YYYYMMDD"),
        (column("01.2025", "02.2025", header="time"), {}, "`date_format: MM.YYYY`"),
        (column("01.03", "15.04", header="time"), {}, "no year"),
        (column("10:30", header="time"), {}, "'10:30'"),
        (column("5", header="time (km)"), {}, "km cannot be converted"),
        (column("5", header="time (h)"), {"time_unit": "cycles"}, "hours cannot be converted"),
        (column("5", header="time (shifts)"), {}, "'shifts'"),
        (column("5", header="time (100 h)"), {}, "'100 h'"),
        (column("5", header="time (days)"), {}, "calendar or operating"),
        (column("5", header="time, год"), {}, "hour in Ukrainian"),
        ("Наработка насоса 1, тыс. ч\ntime;value\n5;1\n", {}, "only the title"),
        ("Час;Значение\n5;1\n", {"time_unit": "days"}, "'hour' in Russian"),
    ],
)
def test_doubtful_times(text, keys, words):
    assert words in refusal(text, **keys)


@pytest.mark.parametrize(
    ("header", "time_unit", "expected", "source"),
    [
        ("Hours", "days", 2, "hours"),
        ("Наработка, сут", "hours", 48 * 24, "days"),
        ("Наработка, год", "months", 48 * 12, "years"),
        ("Напрацювання, год", "days", 2, "hours"),
        ("Напрацювання (тис. год.)", "hours", 48_000, "1000 hours"),
        ("Время, час", "days", 2, "hours"),
        ("Время, с", "hours", 48 / 3600, "seconds"),
        ("Наработка тыс.ч", "hours", 48_000, "1000 hours"),
        ("Time in weeks", "days", 48 * 7, "weeks"),
        ("Time (x1000 cycles)", "cycles", 48_000, "1000 cycles"),
        ("Пробег, км", "km", 48, None),
        ("Time (cycles)", "1000 cycles", 0.048, "cycles"),
        ("Time (shifts)", "shifts", 48, None),
        ("shifts", "shifts", 48, None),
        ("day", "days", 48, None),
    ],
)
def test_a_unit_in_the_header_is_converted(header, time_unit, expected, source):
    table = read(column("48", header=header), time_unit=time_unit, runs_all_year=True)
    assert table.numbers("time")[0] == pytest.approx(expected)
    assert table.log.converted_from == source


def test_numbers_can_be_declared_no_dates():
    assert read(column("45750", header="time (h)")).is_date("time") is None
    assert read(column("45750"), date_format="none").is_date("time") is None
