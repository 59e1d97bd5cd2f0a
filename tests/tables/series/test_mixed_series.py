"""Columns that split readings into series, and those that only look as if they did. The data are synthetic."""

import numpy as np
import pytest

from tests.tables.reading import read, refusal, xlsx


def table(header, labels, values, times=None):
    times = range(0, 100 * len(values), 100) if times is None else times
    return f"{header};time;value\n" + "".join(
        f"{a};{t};{v:.2f}\n" for a, t, v in zip(labels, times, values, strict=True)
    )


@pytest.mark.parametrize(
    "header",
    [
        "CML",
        "Sensor ID",
        "machineID",
        "Asset Tag",
        "Equipment No.",
        "point_id",
        "Номер точки",
        "Техническое место",
        "Точка заміру",
    ],
)
def test_a_header_that_names_a_machine_or_a_point(header):
    message = refusal(table(header, "AABB", [1, 2, 3, 4]))
    assert f"'{header}'" in message and "`where: {" in message


@pytest.mark.parametrize("labels", ["AB", ("17", "42"), ("север", "юг")])
@pytest.mark.parametrize(
    ("values", "times"),
    [
        ([9.0, 9.9, 7.4, 9.8, 6.1, 9.6], None),
        ([9.0, 9.9, 6.1, 9.6], [0, 0, 500, 500]),
        ([9.0, 9.9, 7.6, 8.9, 5.9, 7.5], [0, 3, 500, 502, 990, 991]),
        ([9.0, 9.9, 8.1, 9.0, 7.3, 8.1, 6.3, 7.3], [0, 0, 1, 1, 2, 2, 3, 3]),
        ([(2 if n % 2 else 6) + (n % 14) / 7 for n in range(60)], None),
    ],
)
def test_the_readings_show_it_under_any_header(labels, values, times):
    text = table("Ort", list(labels) * (len(values) // 2), values, times)
    assert "the column 'Ort'" in refusal(text)
    assert len(read(text, ignore=["Ort"])) == len(values)
    assert len(read(text, where={"Ort": [labels[0]]})) == len(values) // 2
    assert len(read(text, where={"Ort": list(labels)})) == len(values)


def test_a_header_that_may_name_a_place():
    assert "'Location'" in refusal(table("Location", ["E1", "E1", "E2", "E2"], [1, 2, 3, 4]))
    assert read(table("Location", ["top", "top", "side", "side"], [1, 2, 3, 4])).log.doubtful_columns
    assert not read(table("Bearing", [61, 63, 64, 68], [1, 2, 3, 4])).log.doubtful_columns


def test_a_name_at_the_top_of_each_block():
    rows = [
        ["Ort", "time", "value"],
        ["A", 0, 9],
        [None, 5, 7.5],
        [None, 9, 6],
        ["B", 1, 9.9],
        [None, 6, 9.8],
        [None, 10, 9.7],
    ]
    assert "'Ort'" in refusal(xlsx(*rows))


def test_sisters_with_several_points():
    rows = [
        f"{unit},{point},{t},{base + t * rate}"
        for unit in "xy"
        for point, base, rate in (("p", 1, 0.1), ("q", 3, 0.3))
        for t in range(4)
    ]
    assert "'Ort'" in refusal("unit,Ort,time,value\n" + "\n".join(rows), "analogues")


@pytest.mark.parametrize("size", [8, 12, 40])
@pytest.mark.parametrize("shape", ["line", "curve", "repairs", "flat"])
def test_labels_that_have_nothing_to_do_with_the_readings(size, shape):
    random, x = np.random.default_rng(size), np.linspace(0, 1, size)
    path = {"line": 8 - 3 * x, "curve": 2 * np.exp(1.3 * x), "repairs": 2 + 4 * (2.5 * x % 1), "flat": 5 + 0 * x}[shape]
    for labels in (np.arange(size) % 2, np.arange(size) * 3 // size, random.integers(0, 3, size)):
        found = read(table("Wer", [f"k{n}" for n in labels], path + random.normal(0, 0.05, size)))
        assert len(found) == size and found.log.unread_columns == ("Wer",)


def test_a_verdict_or_another_quantity_follows_the_readings_harmlessly():
    values = [3.0, 5.0, 3.1, 5.1, 3.0, 5.2, 3.2, 5.0]
    assert len(read(table("Flag", ["ok", "alarm"] * 4, values))) == 8
    assert len(read(table("Oil (°C)", [40, 55] * 4, values))) == 8


def test_points_that_read_alike_are_only_named():
    found = read(table("Ort", "ABABAB", [5.0, 5.01, 4.51, 4.5, 4.0, 4.01], [0, 0, 1, 1, 2, 2]))
    assert found.log.doubtful_columns == {"Ort": "series"}


def test_a_zone_is_a_place_unless_it_grades_vibration():
    values, times = [5, 8, 4.6, 7.9, 4.2, 7.8], [0, 0, 1, 1, 2, 2]
    assert "'Зона'" in refusal(table("Зона", ["верх", "низ"] * 3, values, times))
    assert len(read(table("Zone", "BC" * 4, [3.0, 5.0, 3.1, 5.1, 3.0, 5.2, 3.2, 5.0]))) == 8
