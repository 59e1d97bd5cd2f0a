"""`for_each`, `{column: HEADER}`, `overrides` and `analogues: others`, on small synthetic tables."""

import datetime as dt
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rbm_engine import InputError, assess
from rbm_engine.limits import FLEET_LIVES
from rbm_engine.spec import MemoryStore, load_items_from
from tests.cli.workbooks import save
from tests.spec.loading import error, load, meaning
from tests.support import codes

REGISTER = "Tag,Name,Hours,Limit\nP-1,First,300,10\nP-2,Second,400,8\n"
READINGS = "Tag,Hours,Value\nP-1,0,1\nP-2,0,2\nP-1,100,2\nP-2,100,4\nP-1,200,3\nP-2,200,6\n"
SURVEY = "CML,Tmin,2020-01-01,2022-01-01,2024-01-01\n010,4,8,7,6\n10,3,8,7.5,7\n"
POINTS = """\
equipment: {id: line}
as_of: 2026-01-01
time_unit: years
nodes:
- for_each: {file: survey.csv, key: CML}
  id: {column: CML}
  parameters: [{id: wall, limit: {min: {column: Tmin}}, readings: survey.csv}]
"""


def pumps(top="", node="", parameter="", table="file: register.csv", readings="readings.csv"):
    return f"""\
for_each: {{{table}, key: Tag}}
equipment: {{id: {{column: Tag}}, name: {{column: Name}}}}
as_of: 2026-01-01
time_unit: hours
age: {{column: Hours}}
{top}
nodes:
- id: n
  {node}
  parameters:
  - id: p
    limit: {{max: {{column: Limit}}}}
    readings: {readings}
    {parameter}
"""


def items(text=None, **files):
    """By id. A file's name is its keyword with `.csv`, or with a dot in place of `_`."""
    files = {"register": REGISTER, "readings": READINGS, "survey": SURVEY, "spec_yaml": text or pumps()} | files
    names = {name: name.replace("_", ".") if "_" in name else f"{name}.csv" for name in files}
    store = MemoryStore({names[name]: data.encode() if isinstance(data, str) else data for name, data in files.items()})
    return {item.id: item for item in load_items_from(store, "spec.yaml")}


def parameter(item):
    assert item.spec, item.problems
    return item.spec.nodes[0].parameters[0]


def fault(item):
    return "\n".join(map(str, item.problems))


def with_column(header, first, second):
    return f"Tag;Name;Hours;Limit;{header}\nP-1;First;300;10;{first}\nP-2;Second;400;8;{second}\n"


def test_an_item_means_what_its_own_spec_would():
    own = pumps(readings="[[0, 2], [100, 4], [200, 6]]").partition("\n")[2]
    for header, value in {"Tag": "P-2", "Name": "Second", "Hours": "400", "Limit": "8"}.items():
        own = own.replace(f"{{column: {header}}}", value)
    spec = items()["P-2"].spec
    assert meaning(spec) == meaning(load(own))
    assert [(t.table, t.filtered_to, t.rows_read, t.rows_filtered) for t in assess(spec).tables] == [
        ("readings", "Tag = P-2", 3, 3),
        ("items", "Tag = P-2", 1, 1),
    ]


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.permutations(READINGS.splitlines()[1:]), st.permutations(REGISTER.splitlines()[1:]))
def test_the_order_of_rows_changes_nothing(readings, register):
    text = pumps(parameter="analogues: others")
    found = items(
        text,
        readings="\n".join(["Tag,Hours,Value", *readings]),
        register="\n".join(["Tag,Name,Hours,Limit", *register]),
    )
    assert {id: meaning(item.spec) for id, item in found.items()} == {
        id: meaning(i.spec) for id, i in items(text).items()
    }


@pytest.mark.parametrize("spelling", [" p-1 ", "Р-1", "P – 1", "P-1\u00a0", "P\u200b-1"])
def test_a_key_is_matched_however_it_was_typed(spelling):
    found = items(readings=READINGS.replace("P-1,200", f"{spelling},200"))
    assert parameter(found["P-1"]).phases[0].value.tolist() == [1, 2, 3]


def test_a_cell_is_never_read_as_yaml():
    name = "{column: Limit} #: ~"
    assert items(register=REGISTER.replace("First", name))["P-1"].spec.equipment.name == name


def test_a_column_that_a_reference_took_is_not_listed_as_unread():
    assert {table.unread_columns for table in items(POINTS)["line"].spec.tables} == {()}


def test_010_and_10_are_two_nodes():
    nodes = items(POINTS)["line"].spec.nodes
    assert [(n.id, n.parameters[0].limit.min, n.parameters[0].phases[0].value[-1]) for n in nodes] == [
        ("010", 4, 6),
        ("10", 3, 7),
    ]


def test_cells_are_read_in_their_columns_notation_and_unit():
    register = "Tag;Name;Hours, thousands;Limit (in/s);Since;Gamma, %\n"
    register += "P-1;A;1,250;0,5;03/04/2020;99,5\nP-2;B;0,4;1;25/04/2020;\n"
    text = pumps("in_service: {column: Since}\nassumptions: {gamma: {column: Gamma}}", parameter="unit: mm/s")
    first, second = items(text, register=register).values()
    assert (first.spec.age, parameter(first).limit.max) == (1250, pytest.approx(12.7))
    assert first.spec.in_service == dt.date(2020, 4, 3)
    gamma = first.spec.settings["gamma"]
    assert (gamma.value, str(gamma.origin)) == (0.995, "register.csv:2:6")
    assert "unit_converted" in codes(assess(first.spec)) and "empty_cell" in codes(assess(second.spec))


def test_usage_is_read_from_a_column_of_hours_per_year():
    found = items(
        pumps("usage_per_year: {column: Hours per year}"), register=with_column("Hours per year", "7 000", 5000)
    )
    assert [item.spec.usage_per_year for item in found.values()] == [7000, 5000]


def test_a_limit_in_another_unit_than_the_readings_needs_the_parameters_unit():
    files = {"register": REGISTER.replace("Limit", "Limit (in)"), "readings": READINGS.replace("Value", "Value (mm)")}
    assert "state the parameter's `unit`" in fault(items(**files)["P-1"])
    assert "something other" in fault(items(pumps(parameter="unit: °C"), register=files["register"])["P-1"])


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("P-2,Second,400,", "register.csv:3:4: Tag 'P-2', the column 'Limit': the cell is empty, and `max` needs"),
        ("P-2,Second,,8", "register.csv:3:3: Tag 'P-2', the column 'Hours': the cell is empty"),
        ("P-2,Second,400,high", "register.csv:3:4: Tag 'P-2', the column 'Limit': `max`: 'high'"),
        ("P-2,Second,400,<8", "'<8' is a bound"),
        ("P-2,Second,400,#N/A", "register.csv:3:4: Tag 'P-2'"),
        ("P-2,Second,-4,8", "register.csv:3:3: Tag 'P-2', the column 'Hours': `age`: '-4' is out of range"),
        ("P-2,Second,400,8,5", "the row has 5 cells and the header 4"),
        ("P-2,Second,150,8", "readings.csv:7:2: Tag 'P-2': the time 200 is after `age`"),
        ("P-2,Second,400,8\nP-2,Second,400,9", "register.csv:4:4: Tag 'P-2': the column 'Limit' is '9' here"),
        ("P-2,Second,400,8\np-2,Second,400,8", "differ only in case"),
    ],
)
def test_a_bad_item_is_named_with_its_cell_and_the_rest_go_on(row, expected):
    found = items(register=REGISTER.replace("P-2,Second,400,8", row))
    assert found["P-1"].spec and not found["P-2"].spec
    assert expected in fault(found["P-2"])


def test_no_row_of_a_register_is_lost():
    found = items(register=REGISTER + ",Third,500,9\nP-4,Fourth,1,9\nTotal,,1201,\n\nChecked by the shift engineer\n")
    assert list(found) == ["P-1", "P-2", "line 4", "P-4", "Total"]
    assert "the key is empty" in fault(found["line 4"]) and "totals row" in fault(found["Total"])
    assert "readings.csv has no readings for it" in fault(found["P-4"])


def test_a_fault_of_the_template_is_said_once():
    found = items(pumps(parameter="initial: {column: Limt}"))
    assert {fault(item) for item in found.values()} == {
        "spec.yaml:14:14: register.csv has no column 'Limt'; did you mean 'Limit'?"
    }


def test_rows_that_match_no_item_are_reported_but_not_those_of_items_left_out():
    readings = READINGS + "P-7,300,9\nTotal,,27\n"
    found = items(pumps(table="file: register.csv, except: {Name: Second}"), readings=readings)
    (finding,) = (finding for finding in assess(found["P-1"].spec).findings if finding.code == "unmatched_rows")
    assert list(found) == ["P-1"] and finding.severity == "warning"
    assert "1, from line 8, under “P-7”" in finding.message


def test_a_key_written_once_over_its_rows_is_refused():
    found = items(readings="Tag,Hours,Value\nP-1,0,1\n,100,2\nP-2,0,2\n,100,7\n")
    assert all("may continue the row above" in fault(item) for item in found.values())


def test_maintenance_is_filtered_to_the_item():
    work = "Pump,Hours,Status\nP-2,150,done\nP-1,50,cancelled\nP-2,250,done\n"
    found = items(pumps(node="maintenance: {file: work.csv, key: Pump}"), work=work)
    assert [[job.time for job in item.spec.nodes[0].maintenance] for item in found.values()] == [[], [150, 250]]


def test_one_items_repair_under_another_header_is_not_given_to_all():
    work = "Object,Hours\nP-2,150\n"
    assert "set `key: Object`" in fault(items(pumps(node="maintenance: work.csv"), work=work)["P-1"])


def test_key_none_gives_each_item_the_whole_table():
    lives = "Tag,time,status\nP-1,100,failure\nP-2,200,failure\nX,300,failure\n"
    counts = [
        items(pumps(node=f"failures: {{records: {{file: lives.csv{key}}}}}"), lives=lives)["P-1"]
        .spec.nodes[0]
        .failures.count.sum()
        for key in ("", ", key: none")
    ]
    assert counts == [1, 3]


def test_a_date_in_a_row_of_the_spec_comes_from_a_cell():
    found = items(pumps(node="maintenance: [{column: Overhaul}]"), register=with_column("Overhaul", "30.12.2025", ""))
    assert [[job.date for job in item.spec.nodes[0].maintenance] for item in found.values()] == [
        [dt.date(2025, 12, 30)],
        [],
    ]


def test_another_items_dates_prove_the_order_of_day_and_month():
    readings = "Tag,Date,Value\nP-1,01/02/2025,1\nP-1,01/03/2025,2\nP-2,01/02/2025,1\nP-2,25/03/2025,2\n"
    found = items(pumps().replace("age: {column: Hours}", ""), readings=readings)
    assert parameter(found["P-1"]).phases[0].time.tolist() == pytest.approx([0, 28 * 24])


def test_an_override_merges_like_a_profile_and_an_empty_cell_takes_the_profiles_value():
    profile = "assumptions: {gamma: {value: 98, rationale: Class 2}}\n"
    profile += "nodes: [{id: n, parameters: [{id: p, limit: {max: 9}}]}]"
    top = """extends: profile.yaml
assumptions: {gamma: {value: {column: Gamma}, rationale: From the register}}
overrides: {p-1: {nodes: [{id: n, parameters: [{id: p, limit: {max: 7}, rationale: Weak base}]}]}}"""
    register = with_column("Gamma", 90, "").replace(";8;", ";;")
    first, second = items(pumps(top), register=register, profile_yaml=profile).values()
    assert [(parameter(i).limit.max, parameter(i).rationale) for i in (first, second)] == [(7, "Weak base"), (9, None)]
    gammas = (item.spec.settings["gamma"] for item in (first, second))
    assert [(gamma.value, gamma.rationale) for gamma in gammas] == [(0.9, "From the register"), (0.98, "Class 2")]


@pytest.mark.parametrize("indent", ["", "  "])
def test_a_nodes_override_stands_on_the_node_or_at_the_top(indent):
    spec = items(POINTS + indent + "overrides: {010: {parameters: [{id: wall, limit: {min: 5}}]}}")["line"].spec
    assert [node.parameters[0].limit.min for node in spec.nodes] == [5, 3]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (pumps("overrides: {P-22: {age: 1}}"), "'P-22', which is not in the column 'Tag'; did you mean 'P-2'?"),
        (pumps("overrides: {P-2: {extends: a.yaml}}"), "holds for all the items"),
        (pumps().replace("key: Tag", "key: Pump"), "register.csv has no such column"),
        (pumps().replace(", key: Tag", ""), "`key` is missing"),
        (pumps().replace("id: {column: Tag}", "id: P"), "an id of its own"),
        (pumps(), "load it with `load_items`"),
        (POINTS.replace("id: line", "id: {column: CML}"), "with no `for_each` above it"),
        (POINTS.replace("{min: {column: Tmin}}", "{min: FILL_IN}"), "spec.yaml:7:40: `min` is still marked FILL_IN"),
    ],
)
def test_a_fault_of_the_whole_spec(text, expected):
    assert expected in error(text, {"register.csv": REGISTER, "readings.csv": READINGS, "survey.csv": SURVEY})


def test_a_bad_node_is_left_out_aloud_and_sets_no_time_axis():
    survey = "CML,Tmin,2010-01-01,2022-01-01,2024-01-01,2030-01-01\nA,4,,7,6,\nB,3,9,8,7,6\nC,,,8,8,\n"
    found = items(POINTS, survey=survey)
    assert list(found) == ["line", "line/B", "line/C"] and "after as_of" in fault(found["line/B"])
    result = assess(found["line"].spec)
    assert [node.id for node in result.nodes] == ["A"] and result.age == pytest.approx(4, abs=0.01)
    assert (result.findings[0].code, result.findings[0].severity) == ("items_not_assessed", "critical")
    assert "B, C" in result.findings[0].message
    with pytest.raises(InputError, match="CML 'B'"):
        load(POINTS, {"survey.csv": survey})


def test_a_point_with_two_rows_in_a_survey_fails_alone():
    found = items(POINTS, survey=SURVEY + "010,4,8,7,5\n")
    assert "survey.csv:4:1: CML '010': this key has a row on line 2" in fault(found["line/010"]) and found["line"].spec


def test_points_within_pumps():
    readings = "Tag,Point,Hours,Value\nP-1,DE,0,1\nP-1,DE,9,2\nP-1,NDE,0,3\nP-1,NDE,9,4\nP-2,DE,0,5\nP-2,DE,9,6\n"
    text = pumps(node="for_each: {file: readings.csv, key: Point}", parameter="analogues: others")
    first, second = items(text.replace("id: n", "id: {column: Point}"), readings=readings).values()
    assert [node.id for node in first.spec.nodes] == ["DE", "NDE"]
    assert (parameter(second).phases[0].value.tolist(), parameter(second).limit.max) == ([5, 6], 8)
    assert [sister.name for sister in parameter(second).analogues] == ["P-1/DE", "P-1/NDE"]


def test_a_workbook_with_several_sheets_and_merged_keys(tmp_path):
    sheets = {
        "Readings": [["Tag", "Hours", "Value"], [101, 0, 1], [None, 100, 2], ["102", 0, 2], [102, 100, 4]],
        "Register": [
            ["Tag", "Name", "Hours", "Limit"],
            [None, None, "h", "mm/s"],
            [101, "A", 300, 10],
            [102, "B", 300, "x"],
        ],
    }
    book = save(tmp_path / "a.xlsx", sheets, [("Readings", "A2:A3", "101")]).read_bytes()
    found = items(pumps(table="file: a.xlsx", readings="a.xlsx"), a_xlsx=book)
    assert parameter(found["101"]).phases[0].value.tolist() == [1, 2]
    assert "a.xlsx:4:4: Tag '102', the column 'Limit (mm/s)' on sheet 'Register'" in fault(found["102"])


def test_each_restored_life_of_the_others_is_a_path_from_its_restoration():
    readings = READINGS + "P-2,200,2.5\nP-2,300,5\nP-2,390,7\n"
    text = pumps(node="maintenance: work.csv", parameter="analogues: others")
    first, second = items(text, readings=readings, work="Tag,Hours\nP-2,200\n").values()
    assert [(s.name, s.time.tolist(), s.value.tolist()) for s in parameter(first).analogues] == [
        ("P-2 (1)", [0, 100, 200], [2, 4, 6]),
        ("P-2 (2)", [0, 100, 190], [2.5, 5, 7]),
    ]
    assert [sister.name for sister in parameter(second).analogues] == ["P-1"]


def fleet(count, crossing):
    """The first `crossing` pumps pass the limit of 10."""
    rates = {f"P-{n}": (1 + n % 7 / 10) / (100 if n < crossing else 1000) for n in range(count)}
    rows = (f"{tag},{hours},{1 + rate * hours:.3f}\n" for tag, rate in rates.items() for hours in range(0, 1001, 100))
    register = "Tag,Name,Hours,Limit\n" + "".join(f"{tag},,1000,10\n" for tag in rates)
    return {"register": register, "readings": "Tag,Hours,Value\n" + "".join(rows)}


def test_the_others_give_what_a_table_of_the_same_sisters_gives():
    files = fleet(7, 6)
    table = "analogues: {file: readings.csv, key: none, columns: {unit: Tag}, except: {Tag: {column: Tag}}}"
    by_others, by_table = (
        assess(items(pumps(parameter=line), **files)["P-6"].spec).nodes[0].parameters[0]
        for line in ("analogues: others", table)
    )
    assert by_others.sister_bound.sisters == 6 and dict(by_others.fleet) == {"lives": 7, "taken": 7, "own": 1}
    assert by_others.model_dump(exclude={"backtest", "fleet"}) == by_table.model_dump(exclude={"backtest", "fleet"})


def test_a_large_fleet_is_sampled_keeps_its_few_worn_lives_and_is_backtested_once():
    found = items(pumps(parameter="analogues: others"), **fleet(2 * FLEET_LIVES, 5))
    sisters = parameter(found["P-99"]).analogues
    assert FLEET_LIVES - 1 <= len(sisters) <= FLEET_LIVES and {f"P-{n}" for n in range(5)} <= {s.name for s in sisters}
    specs = found["P-0"].spec, pickle.loads(pickle.dumps(found["P-99"].spec))
    first, second = (assess(spec).nodes[0].parameters[0].backtest for spec in specs)
    assert first is second and first.crossed == 5


def test_the_backtest_holds_each_life_to_its_own_limit():
    files = fleet(6, 4)
    files["register"] = files["register"].replace("P-0,,1000,10", "P-0,,1000,50").replace("P-5,,1000,10", "P-5,,1000,2")
    result = assess(items(pumps(parameter="analogues: others"), **files)["P-4"].spec)
    assert result.nodes[0].parameters[0].backtest.crossed == 4  # P-1, P-2, P-3 and P-5
