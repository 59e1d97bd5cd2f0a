"""Units of measure, bounds and words in a column of readings. The factors are those of NIST SP 811."""

import pytest

from tests.tables.reading import pairs, read, refusal


def values(text, **keys):
    return read(text, **keys).numbers("value").tolist()


@pytest.mark.parametrize(
    ("header", "unit", "expected"),
    [
        ("value (ips)", "mm/s", 50.8),
        ("value (in/sec pk)", "мм/с", 50.8),
        ("value_in_s", "mm/s", 50.8),
        ("Значение, % об.", "ppm", 20_000),
        ("Значення, %об", "мкл/л", 20_000),
        ("value_um", "mm", 0.002),
        ("value [mils]", "µm", 50.8),
        ("value (g)", "m/s²", 19.6133),
        ("value (°F)", "°C", -50 / 3),
        ("Значение, кгс/см2", "МПа", 0.196133),
        ("value (psi)", "kPa", 13.78951),
        ("Значение, ГОм", "МОм", 2000),
        ("value (l/s)", "m3/h", 7.2),
        ("value (DE, mm/s RMS)", "мм/с", 2),
        ("value (mg KOH/g)", "мг КОН/г", 2),
        ("value (avg)", "mm", 2),
    ],
)
def test_units_of_one_dimension_are_converted(header, unit, expected):
    table = read(f"time;{header}\n0;2\n", value_unit=unit)
    assert table.numbers("value")[0] == pytest.approx(expected)
    assert bool(table.log.units_converted) == (expected != 2) and not table.log.units_unmatched


def test_a_rise_in_temperature_has_no_zero():
    assert values("time,value (°F)\n0,18\n", value_unit="°C", names=["temperature rise"]) == [pytest.approx(10)]


def test_a_unit_in_the_row_or_in_the_cell():
    assert values("time,value,UOM\n0,1,mm\n1,1,in\n", value_unit="mm") == pytest.approx([1, 25.4])
    assert values("time,value (in)\n0,1 mm\n1,1\n", value_unit="mm") == pytest.approx([1, 25.4])


@pytest.mark.parametrize(
    ("header", "unit", "note"),
    [
        ("value (gE)", "mm/s", "units_unmatched"),
        ("value (mm/s pk)", "mm/s RMS", "units_unmatched"),
        ("value (мОм)", "МОм", "units_unmatched"),
        ("value (ppm)", "NTU", "units_unmatched"),
        ("value (µm)", "mm/s", "units_of_other_quantity"),
    ],
)
def test_any_other_unit_is_named(header, unit, note):
    table = read(f"time;{header}\n0;2\n", value_unit=unit)
    assert pairs(table) == [(0, 2)] and getattr(table.log, note)


def test_a_scaled_unit_is_refused():
    assert "'mm'" in refusal("time;value (×10⁻³ mm)\n0;1\n", value_unit="mm")


@pytest.mark.parametrize("absent", ["ND", "n.d.", "отс.", "следы", "не виявлено", "<LOD", "< 0,4"])
def test_a_reading_below_detection_is_its_limit_and_half_of_it_at_the_start(absent):
    table = read(f"time;value\n0;{absent}\n1;0,9\n2;<0,4\n3;{absent}\n", limit=(None, 2))
    assert table.numbers("value").tolist() == [0.2, 0.9, 0.4, 0.4] and table.log.rows_below_detection == 3


def test_with_no_limit_given_absent_is_zero():
    assert values("time;value\n0;отс.\n1;3\n2;сліди\n") == [0, 3, 3]


def test_a_bound_that_could_hide_a_passed_limit_is_refused():
    assert values("time,value\n0,>5000\n1,<50\n", limit=(100, None)) == [5000, 50]
    assert "leaves open" in refusal("time,value\n0,<500\n", limit=(100, None))
    assert "leaves open" in refusal("time,value\n0,>5\n", limit=(None, 7))


def test_a_historians_words_are_skipped_and_named():
    table = read("time,value\n0,1\n1,I/O Timeout\n2,Нет связи\n3,2\n")
    assert table.log.rows_skipped == 2 and table.log.skipped_words == ("I/O Timeout", "Нет связи")
    assert "'leaking'" in refusal("time,value\n0,leaking\n")


def test_each_tag_of_a_wide_export_has_its_own_quality():
    for header in ("time,x,Quality,y,Quality", "time,x,x quality,y,y quality"):
        text = f"{header}\n0,1,Good,5,Bad\n1,2,Bad,6,Good\n"
        assert values(text, names=["x"]) == [1] and values(text, names=["y"]) == [6]
