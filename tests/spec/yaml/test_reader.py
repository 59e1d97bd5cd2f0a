import re

import pytest
import yaml

from rbm_engine.limits import YAML_DEPTH, YAML_VALUES
from rbm_engine.spec.yaml import reader as yaml_reader
from tests.spec.loading import FULL, HEAD, PANEL, error, errors, load, meaning, with_readings


def indented(text, spaces, by):
    return re.sub(rf"(?m)^(?: {{{spaces}}})+", lambda run: by * (len(run[0]) // spaces), text)


@pytest.mark.parametrize(
    "saved",
    [
        FULL.encode("utf-8-sig"),
        FULL.encode("utf-16"),
        FULL.encode("cp1251"),
        FULL.replace("\n", "\r\n"),
        FULL.replace("\n", "\r"),
        indented(FULL, 2, "\t"),
        indented(FULL, 4, "\t"),
        indented(FULL, 8, "\t"),
        indented(FULL, 1, "\u00a0"),
        FULL.replace(": ", ":\u00a0").replace("- ", "-\u00a0"),
        FULL.replace("\n", " \t\n"),
        FULL.replace("age:", "\u200bage:"),
        f"%YAML 1.1\n---\n{FULL}...\n",
        f"---\n{FULL}---\n# nothing more\n",
    ],
    ids=range(14),
)
def test_a_spec_means_the_same_however_it_was_saved(saved):
    assert meaning(load(saved)) == meaning(load(FULL))


def test_the_pure_python_parser_gives_the_same_spec_and_errors(monkeypatch):
    expected, faulty = meaning(load(FULL)), HEAD + "assumptions: {nu: 0,5, gama: 1}\n" + PANEL
    messages = errors(faulty)
    monkeypatch.setattr(yaml_reader, "_LOADER", yaml.BaseLoader)
    assert meaning(load(FULL)) == expected
    assert errors(faulty) == messages


def test_a_column_counts_a_tab_as_one_character():
    assert error(HEAD + "assumptions:\n\tnu: x\n" + PANEL).startswith("spec.yaml:5:6:")


def test_tabs_whose_width_changes_the_meaning_are_refused():
    # At width 2 `nu` is a key beside `gamma`; at width 4 it is inside it.
    assert "how wide a tab is" in error(HEAD + "assumptions:\n  gamma:\n\tnu: 0.5\n" + PANEL)


def test_a_no_break_space_inside_a_name_is_kept():
    assert load(HEAD.replace("pump", "pump, name: №\u00a05") + PANEL).equipment.name == "№\u00a05"


@pytest.mark.parametrize("name", ["010", "no", "1.10", "1:30", "1e3", "null", "2026-01-01", "0x1F"])
def test_an_id_stays_text(name):
    assert load(HEAD.replace(" {id: pump}", f"\n  id: {name}") + PANEL).equipment.id == name


def test_anchors_and_merge_keys():
    spec = load(
        HEAD + "nodes:\n- &a {id: a, name: A, experts: [{t1: 4, t2: 8}]}\n- {id: b, <<: *a}\n- {<<: [*a], id: c}\n"
    )
    assert [(node.id, node.name, node.experts[0].t2) for node in spec.nodes] == [(name, "A", 8) for name in "abc"]


def test_a_core_tag_is_accepted():
    assert load(HEAD + "age: !!float 12\n" + PANEL).age == 12


@pytest.mark.parametrize(
    ("lines", "place", "words"),
    [
        ("assumptions:\n  gamma: 95\n  gamma: 50", "6:3", "already on line 5"),
        ("assumptions:\n  gamma: 95\n  γ: 50", "6:3", "as 'gamma'"),
        ("assumptions: {nu: 0,5}", "4:19", "comma"),
        ("assumptions: {gamma: 99,5%, nu: 0.5}", "4:22", "'99,5%'"),
        ("assumptions: {grades: [0,2, 0,4, 0,6, 0,8]}", "4:23", "comma"),
        ("assumptions: {nu:0.5}", "4:15", "space after the colon"),
        ("document: {organisation: Plant, east wing}", "4:33", "holds a comma in quotes"),
        ("age: !!python/object/apply:os.getcwd 1", "4:6", "tag"),
        ("age: *nowhere", "4:6", "no anchor"),
        ("document: &a {number: *a}", "4:23", "no anchor"),
        ("document:\n  number: a: b", "5:12", "colon in quotes"),
        ('extends: "profiles\\site.yaml"', "4:19", "backslash"),
        ("downtime: [{from: 2025-01-01, to: 2025-02-01}", "4:11", "close this bracket"),
        ("assumptions: {<<: 5}", "4:19", "merges mappings"),
        ("? [a]\n: b", "4:3", "key must be a word"),
        ("age: 1\x07", "4:7", "U+0007"),
        ("---", "5:1", "second YAML document"),
    ],
)
def test_a_fault_of_yaml_has_a_place_and_a_remedy(lines, place, words):
    message = error(f"{HEAD}{lines}\n{PANEL}")
    assert message.startswith(f"spec.yaml:{place}:")
    assert words in message


@pytest.mark.parametrize("readings", ["[[0,5, 1,2]]", "[[100, 1,5]]", "[{time: 100, value: 1,5}]"])
def test_a_decimal_comma_in_a_reading_is_never_misread(readings):
    assert "comma" in error(with_readings(readings))


def test_a_pair_needs_no_space():
    series = load(with_readings("[[0,5],[10,6]]")).nodes[0].parameters[0].phases[0]
    assert (series.time.tolist(), series.value.tolist()) == ([0, 10], [5, 6])


def test_aliases_cannot_expand_past_the_limit():
    levels = "".join(f"k{n + 1}: &k{n + 1} [{', '.join([f'*k{n}'] * 9)}]\n" for n in range(12))
    assert f"{YAML_VALUES:,} values" in error(HEAD + "k0: &k0 x\n" + levels)


def test_aliases_of_long_text_count_by_their_length():
    assert f"{YAML_VALUES:,} values" in error(HEAD + f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 1000}]\n")


def test_nesting_is_limited_even_through_aliases():
    assert f"{YAML_DEPTH} levels" in error(HEAD + "nodes: " + "[" * 100_000)
    chain = "".join(f"k{n + 1}: &k{n + 1} [*k{n}]\n" for n in range(YAML_DEPTH + 1))
    assert f"{YAML_DEPTH} levels" in error(HEAD + "k0: &k0 x\n" + chain)
