import pytest

from rbm_engine.spec import load_spec
from tests.spec.loading import error, load, with_readings

FILES = {"d/a.csv": "time,value\n0,1\n10,2\n", "d/b.csv": "Наработка;Значение\n10;2\n20;3,5\n", "d/~$a.csv": "x"}


@pytest.mark.parametrize("names", ["[d/a.csv, d/b.csv]", "'d/*.csv'", "[d/b.csv, 'd/?.csv']"])
def test_one_series_in_files_that_overlap(names):
    spec = load(with_readings(f"{{file: {names}}}"), FILES)
    assert spec.nodes[0].parameters[0].phases[0].value.tolist() == [1, 2, 3.5]
    assert sorted((use.rows_read, use.rows_repeated) for use in spec.tables) == [(1, 1), (2, 0)]


def test_a_pattern_on_disk(tmp_path):
    (tmp_path / "d").mkdir()
    for name, text in (FILES | {"spec.yaml": with_readings("d/*.csv")}).items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert set(load_spec(tmp_path / "spec.yaml").sources.files) == {"spec.yaml", "d/a.csv", "d/b.csv"}


def test_a_filter_need_match_only_one_file():
    files = {"a.csv": "tag,time,value\nx,0,1\ny,0,5\n", "b.csv": "tag,time,value\ny,9,6\n"}
    assert (
        load(with_readings("{file: '*.csv', where: {tag: x}}"), files).nodes[0].parameters[0].phases[0].value.size == 1
    )
    assert "matches no row" in error(with_readings("{file: '*.csv', where: {tag: z}}"), files)


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        ("tag,time,value|x,0,1", "tag,time,value|y,9,2", "different things"),
        ("time,value|0,1|5,1.2|9,1.4", "time,value|0,5|5,6|9,7", "different series"),
        ("time,value,phase|0,1,A", "time,value|9,2", "one layout"),
        ("time,value (mm)|0,1", "time,value (in)|9,2", "state the parameter's `unit`"),
        ("time,value|0,1", "time,value|-9,2", "b.csv:2:1"),
    ],
)
def test_files_that_do_not_belong_together(first, second, words):
    files = {"a.csv": first.replace("|", "\n"), "b.csv": second.replace("|", "\n")}
    assert words in error(with_readings("'*.csv'"), files)


def test_a_pattern_must_fit_a_file():
    assert "fits no file" in error(with_readings("'e/*.csv'"), FILES)
