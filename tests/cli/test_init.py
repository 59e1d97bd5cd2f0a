import pytest
from click.testing import CliRunner

from rbm_engine.cli import main
from rbm_engine.spec import load_spec
from tests.spec.loading import load


def init(*arguments):
    return CliRunner().invoke(main, ["init", *map(str, arguments)])


@pytest.mark.parametrize(("letter", "category"), [*zip("abcdвA", "abcdca", strict=True)])
def test_each_starter_loads_as_it_is(letter, category):
    assert load(init("--category", letter).stdout).nodes[0].category == category


def test_a_path_gets_the_printed_starter(tmp_path):
    path = tmp_path / "specs" / "pump.yaml"
    assert init(path).exit_code == 0
    assert path.read_text(encoding="utf-8") == init().stdout


def test_a_folder_gets_spec_yaml(tmp_path):
    init(tmp_path)
    assert load_spec(tmp_path / "spec.yaml").equipment.id == "PUMP-01"


@pytest.mark.parametrize(("name", "words"), [("a.yaml", "exists"), ("a.yaml/b.yaml", "cannot be"), ("b", ".yaml")])
def test_nothing_is_overwritten(tmp_path, name, words):
    (tmp_path / "a.yaml").write_text("mine")
    result = init(tmp_path / name)
    assert (result.exit_code, (tmp_path / "a.yaml").read_text()) == (2, "mine")
    assert words in result.stderr
