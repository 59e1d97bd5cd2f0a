import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.spec.model.parameter import Maintenance
from tests.spec.loading import HEAD, PANEL, error, load, meaning, with_readings

YEAR_OF_READINGS = "[[2026-01-01, 2], [2025-01-01, 0]]"


def times(spec):
    return spec.nodes[0].parameters[0].phases[0].time.tolist()


@pytest.mark.parametrize(
    ("top", "expected"),
    [
        ("", [0, 365 * 24]),
        ("usage_per_year: 3652.5\n", [0, 3650]),
        ("age: 10000\n", [10000 - 365 * 24, 10000]),
        ("in_service: 2024-12-01\n", [31 * 24, 396 * 24]),
        ("in_service: 2000-01-01\nage: 10000\n", [10000 - 365 * 24, 10000]),
        ("downtime: [{from: 2025-06-01, to: 2025-07-01}]\n", [0, 335 * 24]),
        ("downtime: [{from: 2025-06-20, to: 2025-07-11}, {from: 2025-06-01, to: 2025-07-01}]\n", [0, 325 * 24]),
        ("downtime: [{from: 2024-01-01, to: 2025-01-11}, {from: 2025-12-27, to: 2027-01-01}]\n", [0, 350 * 24]),
    ],
)
def test_dates_become_operating_time(top, expected):
    spec = load(with_readings(YEAR_OF_READINGS, top=top))
    assert times(spec) == pytest.approx(expected)
    assert spec.age == times(spec)[-1]


@given(st.lists(st.tuples(st.integers(-20, 120), st.integers(0, 30)), max_size=4), st.sets(st.integers(0, 100)))
def test_operating_time_agrees_with_counting_the_days(stops, days):
    def date(day):
        return dt.date(2026, 1, 1) + dt.timedelta(day - 100)

    days = sorted(days | {0})
    downtime = ", ".join(f"{{from: {date(start)}, to: {date(start + length)}}}" for start, length in stops)
    spec = load(with_readings(f"[{', '.join(f'[{date(d)}, {d}]' for d in days)}]", top=f"downtime: [{downtime}]\n"))
    ran = [not any(start <= day < start + length for start, length in stops) for day in range(100)]
    assert times(spec) == pytest.approx([24 * sum(ran[:day]) for day in days])
    assert spec.age == pytest.approx(24 * sum(ran))


def test_with_numbers_only_the_age_is_the_latest_time():
    spec = load(
        with_readings("[[0, 1], [50, 2]]", "  analogues: [{unit: a, time: 900, value: 1}]", "maintenance: [70]")
    )
    assert (spec.age, spec.age_given) == (70, False)
    assert load(HEAD + PANEL).age == 0


def test_in_service_alone_gives_the_age():
    spec = load(HEAD + "in_service: 2025-12-22\n" + PANEL)
    assert (spec.age, spec.age_given, spec.in_service) == (pytest.approx(240), True, dt.date(2025, 12, 22))


def test_dates_and_numbers_mix_once_the_age_is_known():
    spec = load(with_readings("[[100, 1], [2025-12-31, 2]]", top="age: 1000\nlast_overhaul: 30.12.2025\n"))
    assert times(spec) == pytest.approx([100, 976])
    assert spec.last_overhaul == pytest.approx(952)


def test_readings_on_the_day_of_as_of_keep_their_spacing():
    spec = load(with_readings("[[2026-01-01 08:00, 1], [2026-01-01 16:00, 2]]", top="age: 100\n"))
    assert times(spec) == pytest.approx([92, 100])


def test_a_leap_day_does_not_push_a_date_before_zero():
    spec = load(with_readings("[[2024-01-01, 0], [2026-01-01, 1]]", top="age: 2\n").replace("hours", "years"))
    assert times(spec) == [0, 2]


@pytest.mark.parametrize(
    ("work", "readings", "top"),
    [
        ("2025-06-01", "[2025-06-01 09:00, 8], [2025-06-01 17:00, 1]", ""),
        ("2025-06-01 12:00", "[2025-06-01, 8], [2025-06-01, 1]", ""),
        ("2025-06-10", "[2025-06-02, 8], [2025-06-29, 1]", "downtime: [{from: 2025-06-01, to: 2025-07-01}]\n"),
    ],
)
def test_readings_around_one_repair_stand_exactly_at_its_time(work, readings, top):
    spec = load(with_readings(f"[[2025-01-01, 0], {readings}]", f"maintenance: [{work}]", top=top))
    assert times(spec)[1:] == [spec.nodes[0].maintenance[0].time] * 2


def test_maintenance_is_sorted_and_jobs_at_one_time_are_one():
    rows = "[{time: 2025-12-31, kind: oil}, {time: 5}, {time: 2025-12-31, kind: bearing}]"
    node = load(with_readings("[[0, 1]]", "  maintenance: []", f"maintenance: {rows}", top="age: 100\n")).nodes[0]
    assert node.maintenance == (Maintenance(5), Maintenance(76, "bearing, oil", dt.date(2025, 12, 31)))
    assert node.parameters[0].maintenance == ()


@given(st.permutations([f"{{time: {t}, value: {v}, phase: {p}}}" for t, v in [(0, 1), (5, 3), (5, 2)] for p in "BA"]))
def test_row_order_is_free(rows):
    spec = load(with_readings(f"[{', '.join(rows)}]"))
    assert meaning(spec)["nodes"][0]["parameters"][0]["phases"] == [
        {"name": name, "time": [0, 5, 5], "value": [1, 2, 3], "day": None, "beside": {}, "limit": None} for name in "AB"
    ]


def test_dated_analogues_run_on_their_own_clocks():
    rows = [("a", "2020-03-11"), ("a", "2020-03-01"), ("b", "2025-06-01"), ("b", "2025-06-03")]
    analogues = ", ".join(f"{{unit: {unit}, time: {day}, value: 1}}" for unit, day in rows)
    top = "downtime: [{from: 2025-06-01, to: 2025-07-01}]\n"
    a, b = load(with_readings("[[0, 1]]", f"  analogues: [{analogues}]", top=top)).nodes[0].parameters[0].analogues
    assert (a.time.tolist(), b.time.tolist()) == (pytest.approx([0, 240]), pytest.approx([0, 48]))


@pytest.mark.parametrize("word", ["Hours", "h", "часы", "“hours”", "ｈｏｕｒｓ", "hоurs"])
def test_spellings_of_a_calendar_unit(word):
    spec = load(HEAD.replace("hours", word) + PANEL)
    assert (spec.time_unit, spec.usage_per_year) == ("hours", 365.25 * 24)


def test_a_column_in_days_is_converted_only_for_equipment_that_runs_all_year():
    files = {"r.csv": "time (days),value\n0,1\n2,2\n"}
    for top in ("", "usage_per_year: 8760\n"):
        assert times(load(with_readings("r.csv", top=top), files)) == [0, 48]
    for top in ("usage_per_year: 7000\n", "downtime: [{from: 2025-06-01, to: 2025-07-01}]\n"):
        assert error(with_readings("r.csv", top=top), files).startswith("r.csv:1:1:")


def test_another_unit_has_no_calendar_unless_usage_is_given():
    assert load(HEAD.replace("hours", "km") + PANEL).usage_per_year is None
    spec = load(with_readings(YEAR_OF_READINGS, top="usage_per_year: 36525\n").replace("hours", "km"))
    assert times(spec) == pytest.approx([0, 36500])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (with_readings("[[-1, 1]]"), "-1"),
        (with_readings("[[101, 1]]", top="age: 100\n"), "after `age`"),
        (with_readings("[[0, 1]]", "maintenance: [101]", top="age: 100\n"), "after `age`"),
        (with_readings("[[25, 1]]", top="in_service: 2025-12-31\n"), "counted from `in_service`"),
        (with_readings("[[0, 1]]", top="age: 100\nlast_overhaul: 200\n"), "after `age`"),
        (with_readings("[[2026-01-02, 1]]"), "after as_of"),
        (with_readings("[[0, 1]]", "  analogues: [{unit: a, time: 2062-01-01, value: 1}]"), "after as_of"),
        (with_readings(YEAR_OF_READINGS, "maintenance: [100]"), "add `age` or `in_service`"),
        (with_readings(YEAR_OF_READINGS, top="age: 5000\n"), "before the meter's zero"),
        (with_readings(YEAR_OF_READINGS, top="in_service: 2025-02-01\n"), "before in_service"),
        (with_readings(YEAR_OF_READINGS, top="in_service: 2027-01-01\n"), "after as_of"),
        (with_readings(YEAR_OF_READINGS, top="age: soon\n"), "not a number"),
        (with_readings(YEAR_OF_READINGS).replace("hours", "cycles"), "add `usage_per_year`"),
        (HEAD.replace("hours", "cycles") + "in_service: 2020-01-01\n" + PANEL, "add `usage_per_year`"),
        (HEAD.replace("hours", "days") + "usage_per_year: 7000\n" + PANEL, "only 365.25 days"),
        (HEAD + "downtime: [{from: 2025-02-01, to: 2025-01-01}]\n" + PANEL, "before it starts"),
        (with_readings("[{time: 0, value: 1, phase: A}, {time: 1, value: 1}]"), "phase"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_time_that_cannot_be(text, words):
    assert words in error(text)
