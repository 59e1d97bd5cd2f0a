import os
from pathlib import Path

import pytest

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import SPEC_BYTES, TABLE_BYTES
from rbm_engine.spec import MemoryStore, find_specs, load_found, load_from, load_spec, repeated_ids
from tests.spec.loading import HEAD, PANEL, error, plain, with_readings

CSV = "time,value\n0,1\n10,2\n"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def refusal(load, *arguments):
    with pytest.raises(InputError) as caught:
        load(*arguments)
    return str(caught.value)


def test_the_root_is_the_option_then_the_work_tree_then_the_folder_given_then_the_specs_own(tmp_path):
    write(tmp_path, {"plant/specs/a.yaml": with_readings("../r.csv"), "plant/r.csv": CSV})
    plant = tmp_path / "plant"
    spec = plant / "specs/a.yaml"
    assert "root" in refusal(load_spec, spec)
    assert [file.root for file in find_specs([spec], None)] == [spec.parent]
    assert load_found(find_specs([plant], None)[0]).age == 10
    write(tmp_path, {".git": "gitdir: elsewhere"})
    assert load_spec(str(spec)).age == 10
    assert [file.root for file in find_specs([plant], None)] == [tmp_path]
    assert "root" in refusal(load_spec, spec, spec.parent)
    assert "outside the root" in refusal(load_spec, plant / "r.csv", spec.parent)


@pytest.mark.parametrize("path", ["../gone.csv", "a/../../gone.csv", "..\\gone.csv", "/gone.csv", "C:\\gone.csv"])
def test_a_path_stays_inside_the_root(path):
    assert "root" in error(with_readings(path))


def test_a_backslash_that_became_an_escape_is_named():
    assert "backslash" in error(with_readings('"data\\new.csv"'))


def test_a_link_stays_inside_the_root(tmp_path):
    write(tmp_path, {"in/a.yaml": with_readings("link.csv"), "out/r.csv": CSV})
    (tmp_path / "in/link.csv").symlink_to("../out/r.csv")
    (tmp_path / "in/more").symlink_to("../out")
    assert "root" in refusal(load_spec, tmp_path / "in/a.yaml")
    assert load_spec(tmp_path / "in/a.yaml", tmp_path).age == 10
    assert "root" in refusal(load_found, find_specs([tmp_path / "in"], None)[1])


def test_only_regular_files_within_the_size_limit_are_read(tmp_path):
    spec = tmp_path / "a.yaml"
    os.mkfifo(tmp_path / "pipe.csv")
    (tmp_path / "loop.csv").symlink_to("loop.csv")
    write(tmp_path, {"big.csv": "", "Data.csv": CSV})
    os.truncate(tmp_path / "big.csv", TABLE_BYTES + 1)
    for name, words in [
        ("pipe.csv", "not a regular file"),
        (".", "a folder"),
        ("loop.csv", "cannot be read"),
        ("big.csv", "limit of 100 MB"),
        ("data.CSV", "did you mean 'Data.csv'"),
        ("x" * 5000, "cannot be read"),
    ]:
        spec.write_text(with_readings(name))
        assert words in refusal(load_spec, spec)
    os.truncate(spec, SPEC_BYTES + 1)
    assert "limit of 5 MB" in refusal(load_spec, spec)


@pytest.mark.parametrize(
    ("readings", "keys"),
    [
        ("data\\r.csv", {"a.yaml", "p.yaml", "data/r.csv"}),
        ("../r.csv", {"specs/a.yaml", "specs/p.yaml", "r.csv"}),
        ("../../plant/specs/data/r.csv", {"plant/specs/a.yaml", "plant/specs/p.yaml", "plant/specs/data/r.csv"}),
    ],
)
def test_the_sources_alone_load_the_same_spec(tmp_path, readings, keys):
    files = {"specs/a.yaml": with_readings(readings, top="extends: p.yaml\n"), "specs/p.yaml": "assumptions: {nu: 1}"}
    write(tmp_path / "site/plant", files | {"specs/data/r.csv": CSV, "r.csv": CSV})
    spec = load_spec(tmp_path / "site/plant/specs/a.yaml", tmp_path)
    sources = spec.sources
    assert set(sources.files) == keys
    assert all((sources.base / key).read_bytes() == data for key, data in sources.files.items())
    assert {spec.settings["nu"].origin.file, spec.tables[0].file, sources.spec} == keys
    again = load_from(MemoryStore(sources.files), sources.spec)
    as_the_store_names_them = "base", "place", "cells"
    assert plain(again, skip=as_the_store_names_them) == plain(spec, skip=as_the_store_names_them)


def test_errors_name_files_as_the_user_did(tmp_path, monkeypatch):
    write(tmp_path, {"specs/a.yaml": with_readings("data/r.csv"), "specs/data/r.csv": "time,value\n-1,1\n"})
    monkeypatch.chdir(tmp_path)
    assert refusal(load_spec, "specs/a.yaml").startswith("specs/data/r.csv:2:1:")
    assert refusal(load_spec, tmp_path / "specs/a.yaml").startswith(f"{tmp_path}/specs/data/r.csv:2:1:")


def test_finding_lists_each_yaml_file_once_in_order(tmp_path):
    write(tmp_path, dict.fromkeys(["b.YML", "a/c.yaml", ".github/ci.yaml", "._b.yaml", "r.csv"], ""))
    (tmp_path / "a/up").symlink_to("..")
    (tmp_path / "z.yaml").symlink_to("b.YML")
    found = find_specs([tmp_path / "a/c.yaml", tmp_path, tmp_path / "a/../a"], tmp_path)
    assert [(file.path.name, file.named) for file in found] == [("c.yaml", True), ("b.YML", False)]


@pytest.mark.parametrize("text", ["assumptions: {nu: 1}", PANEL + "as_of: 2026-01-01", "- {from: 1}", ""])
def test_a_profile_is_passed_over_in_a_folder_and_refused_by_name(tmp_path, text):
    write(tmp_path, {"p.yaml": text})
    assert load_found(find_specs([tmp_path], None)[0]) is None
    assert "p.yaml:1:1:" in refusal(load_found, find_specs([tmp_path / "p.yaml"], None)[0])


@pytest.mark.parametrize("key", ["equipement", "Equipment", "еquipment", "equipment_id", "eqiupment"])
def test_a_misspelt_equipment_key_is_not_a_profile(tmp_path, key):
    write(tmp_path, {"a.yaml": HEAD.replace("equipment", key) + PANEL})
    assert "'equipment'" in refusal(load_found, find_specs([tmp_path], None)[0])


def test_a_missing_path_and_an_empty_folder_fail_when_loaded(tmp_path):
    empty, missing = find_specs([tmp_path, tmp_path / "gone/a.yaml"], None)
    assert "no .yaml" in refusal(load_found, empty)
    assert "does not exist" in refusal(load_found, missing)
    assert "does not exist" in refusal(load_spec, Path(tmp_path, "a.yaml"))


def test_repeated_ids_ignore_case():
    (problem,) = repeated_ids([("Pump", Place("a.yaml")), ("fan", Place("b.yaml")), ("PUMP", Place("c.yaml"))])
    assert problem.place == Place("c.yaml")
    assert "a.yaml:1:1" in problem.message
