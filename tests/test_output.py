import os
from pathlib import Path

import pytest

from rbm_engine import RbmError
from rbm_engine.output import write_whole


def refuse(*_, **__):
    raise PermissionError(13, "Permission denied")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("hard_links", [True, False])
def test_files_are_rolled_back_when_a_later_one_is_held_open(tmp_path, monkeypatch, hard_links):
    write_whole({tmp_path / "a.pdf": b"old", tmp_path / "a.xlsx": b"old"})
    replace = Path.replace
    monkeypatch.setattr(Path, "replace", lambda old, new: refuse() if new.suffix == ".xlsx" else replace(old, new))
    if not hard_links:
        monkeypatch.setattr(os, "link", refuse)
    with pytest.raises(RbmError, match=r"a\.xlsx: cannot be written"):
        write_whole({tmp_path / f"a.{ending}": b"new" for ending in ("pdf", "json", "xlsx")})
    assert contents(tmp_path) == {"a.pdf": b"old", "a.xlsx": b"old"}


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_named(tmp_path, monkeypatch):
    (tmp_path / "a.pdf").write_bytes(b"old")
    steps = iter([Path.replace, refuse, refuse])
    monkeypatch.setattr(Path, "replace", lambda old, new: next(steps)(old, new))
    with pytest.raises(RbmError, match=r"its earlier version is .*\.tmp"):
        write_whole({tmp_path / "a.pdf": b"new", tmp_path / "a.json": b"new"})
    assert sorted(contents(tmp_path).values()) == [b"new", b"old"]


def test_replacing_files_leaves_no_backup(tmp_path):
    for data in (b"old", b"new"):
        write_whole({tmp_path / "a.pdf": data, tmp_path / "a.json": data})
    assert contents(tmp_path) == {"a.pdf": b"new", "a.json": b"new"}
