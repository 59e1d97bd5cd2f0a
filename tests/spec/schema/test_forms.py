import datetime as dt
import pickle
import subprocess
import sys

import pytest

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.model.equipment import Equipment, TitleBlock
from rbm_engine.spec.model.node import Availability, Expert, Spares
from rbm_engine.spec.model.parameter import Limit
from rbm_engine.spec.problems import MOST_PROBLEMS
from tests.spec.loading import FULL, HEAD, PANEL, error, errors, load, plain, with_node, with_readings


def assumed(line):
    return HEAD + f"assumptions:\n  {line}\n" + PANEL


def test_every_key_reaches_the_spec():
    spec = load(FULL)
    node = spec.nodes[0]
    assert spec.equipment == Equipment("TK21D01", "Подпиточный насос", safety_related=False)
    assert spec.document == TitleBlock(organisation="Станция", number="007")
    assert (spec.as_of, spec.age, spec.age_given, spec.language) == (dt.date(2026, 6, 30), 41200, True, "ru")
    assert (spec.usage_per_year, spec.calendar_interval, spec.last_overhaul) == (7000, 16000, 18000)
    assert spec.place == Place("spec.yaml", 3, 7)
    gamma = spec.settings["gamma"]
    assert (gamma.rationale, gamma.source, gamma.origin.line) == ("Safety class 2", "Procedure 12-04", 17)
    assert (node.category, node.settings["nu"].value, node.experts) == ("c", 0.4, (Expert(30000, 52000, 2, "E1"),))
    assert (node.parameters[0].limit, node.parameters[0].initial) == (Limit(max=7.1, min=0.5), 2)
    assert (node.spares, node.availability) == (Spares(3, 9000, 1e-7), Availability(72, 400))
    assert (node.density.methods, node.density.basis, node.density.terms) == (("root", "kernel"), "haar", 8)
    assert [(use.table, use.parameter, use.rows_read) for use in spec.tables[:3]] == [
        ("maintenance", None, 1),
        ("readings", "vibration", 3),
        ("analogues", "vibration", 2),
    ]


@pytest.mark.parametrize(
    ("line", "key", "value"),
    [
        ("gamma: 95", "gamma", 0.95),
        ("γ: 95%", "gamma", 0.95),
        ("gamma: 99,9 %", "gamma", 0.999),
        ("gamma: 0.5", "gamma", 0.5),
        ("q: {value: 90}", "q", 0.9),
        ("ξ: 5%", "xi", 0.05),
        ("ν: 0,5", "nu", 0.5),
        ("alpha: 1e-2", "alpha", 0.01),
        ("law: Weibull", "law", "weibull"),
        ("rate: end-points", "rate", "end_points"),
        ("Δ: -0.5", "delta", -0.5),
        ("delta: fit", "delta", "fit"),
        ("grades: [10%, 0.3, 0.5, 1]", "grades", (0.1, 0.3, 0.5, 1)),
        ("seed: 9007199254740993", "seed", 9007199254740993),
    ],
)
def test_spellings_of_assumptions(line, key, value):
    assert load(assumed(line)).settings[key].value == value


@pytest.mark.parametrize(
    "line",
    [
        *(f"gamma: {x}" for x in ("100", "1", "49", "0.3", "0.95%", "true", ".nan", "inf", "[95]", "{value: 5}")),
        *("gamma: {rationale: none}", "nu: 0", "nu: -1", "nu: 1,000", "xi: 0", "alpha: 1", "seed: 1.5", "seed: -1"),
        *("grades: [0.2, 0.2, 0.6, 0.8]", "grades: [0.2, 0.4, 0.6]", "grades: [20, 40, 60, 80]", "delta: auto"),
        "delta: -2",
    ],
)
def test_an_assumption_out_of_range_is_refused_by_name(line):
    message = error(assumed(line))
    assert message.startswith("spec.yaml:5:")
    assert f"`{line.partition(':')[0]}`" in message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (assumed("gama: 95"), "did you mean 'gamma'"),
        (assumed("gаmma: 95"), "Cyrillic"),
        (assumed("law: weibul"), "did you mean 'weibull'"),
        (assumed("gamma: {valeu: 95}"), "did you mean 'value'"),
        (HEAD + "gamma: 95\n" + PANEL, "belongs under `assumptions`"),
        (HEAD + "faulty: 1\n" + PANEL, "unknown key 'faulty'"),
        (HEAD.replace("as_of", "as-of") + PANEL, "did you mean 'as_of'"),
        (HEAD.replace("as_of: 2026-01-01\n", "") + PANEL, "`as_of` is missing"),
        (HEAD.replace("2026-01-01", "2026-02-30") + PANEL, "not a date"),
        (HEAD.replace("hours", "год") + PANEL, "an hour in Ukrainian"),
        (HEAD.replace("pump", '"a\\0b"') + PANEL, "control character"),
        (HEAD.replace("{id: pump}", "pump") + PANEL, "{id: TK21D01"),
        (HEAD + "spec_version: 2\nnew_key: 1\n" + PANEL, "upgrade rbm"),
        (HEAD + "nodes: []\n", "`nodes` is empty"),
        (HEAD + "nodes: {id: n}\n", "write a list"),
        (HEAD + PANEL + PANEL[7:], "repeated from spec.yaml:5:7"),
        (with_node(), "no data to assess"),
        (with_node("readings: [[0, 1]]"), "belongs in a parameter"),
        (with_node("experts: {t1: 4, t2: 8}"), "this is one row"),
        (with_node("expert: [{t1: 4, t2: 8}]"), "did you mean 'experts'"),
        (with_node("failures: {count: 3}"), "add `exposure`"),
        (with_node("failures: {count: 3, exposure: 0}"), "above 0"),
        (with_node("failures: {count: 3, exposure: 9, records: a.csv}"), "keep one"),
        (with_node("failures: {count: 3, exposure: 9}", "density:"), "needs `failures.records`"),
        (HEAD + PANEL + "  spares: {units: 1, horizon: 5, risk: 1e-99}\n", "limit of 1e-12"),
        (HEAD + PANEL + "  spares: {units: 1e9, horizon: 5, risk: 0.1}\n", "limit of 10000"),
        (with_readings("[[0, 1]]").replace("{max: 10}", "10"), "{min: 7.1} if lower is worse"),
        (with_readings("[[0, 1]]").replace("{max: 10}", "{}"), "`limit` is empty"),
        (with_readings("[[0, 1]]").replace("{max: 10}", "{max: 1, min: 1}"), "not below max"),
        (with_readings("[[0, 1]]", "- {id: p, limit: {max: 1}}"), "parameter id 'p' is repeated"),
        (with_readings("[[0, [1]]]"), "one value in each cell"),
        (with_readings("[{}]"), "rows are empty"),
        (with_readings("[{time: 0, value: 1, phaze: A}]"), "spec.yaml:9:36: 'phaze'"),
        (with_readings("[0]"), "[time, value]"),
        (with_readings("{file: a.csv, colums: {}}").replace("a.csv", "spec.yaml"), "did you mean 'columns'"),
    ],
    ids=lambda value: value[-30:],
)
def test_one_fault_gives_one_error_with_its_remedy(text, words):
    assert words in error(text)


@pytest.mark.parametrize(("letter", "category"), [*zip("абвгсAГ", "abcdcad", strict=True), ("auto", None)])
def test_category_letters(letter, category):
    text = with_readings("[[0, 1]]", "failures: {count: 1, exposure: 9}", "experts: [{t1: 4, t2: 8}]")
    assert load(f"{text}  category: {letter}\n").nodes[0].category == category


@pytest.mark.parametrize(("category", "needs"), [("a", "`failures`"), ("b", "`readings`"), ("c", "`readings` and `fa")])
def test_a_declared_category_needs_its_data(category, needs):
    assert f"needs {needs}" in error(f"{HEAD}{PANEL}  category: {category}\n")


def test_a_parameter_may_lack_readings_where_the_node_has_other_data():
    assert load(HEAD + PANEL + "  parameters: [{id: p, limit: {max: 1}}]\n").nodes[0].parameters[0].phases == ()


def test_a_spec_wide_nonparametric_law_allows_a_node_with_totals():
    spec = load(with_node("failures: {count: 3, exposure: 9}", top="assumptions: {law: nonparametric}\n"))
    assert spec.nodes[0].failures.count == 3


def test_an_empty_density_takes_the_defaults():
    node = load(with_node("failures: {records: [{time: 5, status: failure}]}", "density:")).nodes[0]
    assert node.density.methods == ("kernel", "projection", "root")


def test_faults_of_yaml_schema_tables_and_rows_come_in_one_run():
    text = with_readings(
        "r.csv",
        "experts: [{t1: 9, t2: 8}]",
        "maintenance: [{time: 70}]",
        "colour: red",
        top="age: 50\nassumptions: {nu: -1, q: 90, q: 95}\n",
    )
    found = errors(text, {"r.csv": "time,value\n0,1\n5,broken\n"})
    assert [message.split(": ")[0] for message in found] == [
        *("spec.yaml:5:19", "spec.yaml:5:30", "spec.yaml:12:25", "spec.yaml:13:24", "spec.yaml:14:3"),
        "r.csv:3:2",
    ]


def test_reading_stops_after_very_many_errors():
    found = errors(HEAD + PANEL + "".join(f"k{n}: 1\n" for n in range(5000)))
    assert len(found) == MOST_PROBLEMS + 1
    assert "reading stopped" in found[-1]


def test_specs_and_errors_pickle():
    spec = load(FULL)
    assert plain(pickle.loads(pickle.dumps(spec))) == plain(spec)
    with pytest.raises(InputError) as caught:
        load("nodes: []")
    assert pickle.loads(pickle.dumps(caught.value)).problems == caught.value.problems


def test_loading_imports_no_heavy_library():
    code = "import sys, rbm_engine.cli.check; print(sorted({'scipy', 'matplotlib', 'babel'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"
