"""The gate reads the right files from git, or stops."""

import hashlib
import shutil
import subprocess

import pytest

from rbm_engine import InputError, diff, load_spec
from rbm_engine.revision import revision_of
from tests.support import commit, node, parameter, written


def git(folder, *arguments):
    subprocess.run(["git", *arguments], cwd=folder, check=True, capture_output=True)


def with_limit(path, limit):
    return written(path, node(parameter(limit={"max": limit})), assumptions={"planning": "dn"})


def flags(old, new):
    return [(change.path.split(".")[-1], change.flag) for change in diff(old, new).changes]


def uncommitted(path):
    return revision_of(load_spec(path).sources).uncommitted


@pytest.fixture(autouse=True)
def in_repository(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def submodule(tmp_path):
    inner = with_limit(tmp_path / "specs/unit1/a.yaml", 10).parent
    written(tmp_path / "specs/b.yaml", equipment={"id": "B"})
    commit(inner)
    commit(tmp_path)
    return inner


def test_a_limit_raised_inside_a_submodule_is_flagged(submodule, tmp_path):
    with_limit(submodule / "a.yaml", 100)
    assert flags("HEAD:specs", "specs") == [("max", "critical")]
    commit(submodule)
    commit(tmp_path)
    assert flags("HEAD~1:specs", "HEAD:specs") == flags("HEAD~1:specs/unit1/a.yaml", "specs") == [("max", "critical")]


@pytest.mark.parametrize("side", ["HEAD:specs", "HEAD:specs/unit1/a.yaml", "specs"])
def test_a_submodule_that_is_not_checked_out_stops_the_gate(submodule, side):
    shutil.rmtree(submodule)
    submodule.mkdir()
    with pytest.raises(InputError, match="git submodule update --init"):
        diff(side, side)
    assert flags("HEAD:specs/b.yaml", "specs/b.yaml") == []


def test_an_edit_in_a_submodule_is_uncommitted_until_the_plant_pins_it(tmp_path):
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/base.yaml").write_text("assumptions: {gamma: 95}")
    spec = written(tmp_path / "a.yaml", extends="profiles/base.yaml")
    commit(tmp_path / "profiles")
    commit(tmp_path)
    assert not uncommitted(spec)
    (tmp_path / "profiles/base.yaml").write_text("assumptions: {gamma: 80}")
    assert uncommitted(spec)
    commit(tmp_path / "profiles")
    assert uncommitted(spec)
    commit(tmp_path)
    assert not uncommitted(spec)


@pytest.mark.parametrize("flag", ["--assume-unchanged", "--skip-worktree"])
def test_an_edit_that_git_is_told_to_overlook_is_uncommitted(tmp_path, flag):
    spec = with_limit(tmp_path / "a.yaml", 10)
    commit(tmp_path)
    git(tmp_path, "update-index", flag, "a.yaml")
    assert uncommitted(with_limit(spec, 100))


def test_line_ends_that_git_converts_are_no_edit(tmp_path):
    spec = written(tmp_path / "a.yaml")
    spec.write_bytes(spec.read_bytes().replace(b"\n", b"\r\n"))
    (tmp_path / ".gitattributes").write_text("*.yaml text eol=crlf\n")
    commit(tmp_path)
    assert not uncommitted(spec)


def test_a_path_that_could_mean_two_folders_is_refused(tmp_path, monkeypatch):
    with_limit(tmp_path / "specs/a.yaml", 100)
    with_limit(tmp_path / "unit2/specs/a.yaml", 10)
    commit(tmp_path)
    with_limit(tmp_path / "unit2/specs/a.yaml", 100)
    monkeypatch.chdir(tmp_path / "unit2")
    with pytest.raises(InputError, match="may mean specs or unit2/specs"):
        diff("HEAD:specs", "specs")
    assert flags("HEAD:./specs", "specs") == flags("HEAD:.", ".") == [("max", "critical")]
    assert flags("HEAD:/specs", "specs") == []


def test_specs_behind_a_link_to_a_folder_are_compared(tmp_path):
    with_limit(tmp_path / "common/a.yaml", 10)
    written(tmp_path / "specs/b.yaml", equipment={"id": "B"})
    (tmp_path / "specs/linked").symlink_to("../common")
    commit(tmp_path)
    with_limit(tmp_path / "common/a.yaml", 100)
    assert flags("HEAD:specs", "specs") == [("max", "critical")]


def test_gits_ownership_error_is_shown(tmp_path, monkeypatch, caplog):
    spec = written(tmp_path / "a.yaml")
    commit(tmp_path)
    for name, value in {"TEST_ASSUME_DIFFERENT_OWNER": "1", "CONFIG_GLOBAL": "none", "CONFIG_NOSYSTEM": "1"}.items():
        monkeypatch.setenv(f"GIT_{name}", value)
    with pytest.raises(InputError, match=r"safe\.directory"):
        diff("HEAD:a.yaml", "a.yaml")
    assert revision_of(load_spec(spec).sources) is None
    assert "safe.directory" in caplog.text


def test_a_table_in_git_lfs_is_read_from_the_local_store_or_named(tmp_path):
    data = b"time,value\n0,0\n100,2\n"
    digest = hashlib.sha256(data).hexdigest()
    pointer = f"version https://git-lfs.github.com/spec/v1\noid sha256:{digest}\nsize {len(data)}\n"
    (tmp_path / "a.csv").write_text(pointer)
    written(tmp_path / "a.yaml", node(parameter("a.csv")), assumptions={"planning": "dn"})
    commit(tmp_path)
    (tmp_path / "a.csv").write_bytes(data.replace(b",2", b",1"))
    with pytest.raises(InputError, match="git lfs fetch origin HEAD"):
        diff("HEAD:a.yaml", "a.yaml")
    stored = tmp_path / ".git/lfs/objects" / digest[:2] / digest[2:4] / digest
    stored.parent.mkdir(parents=True)
    stored.write_bytes(data)
    assert flags("HEAD:a.yaml", "a.yaml") == [("readings", "critical")]
