import doctest
import inspect
import shutil

import pytest

import rbm_engine
from tests.support import ROOT

PUBLIC = sorted(set(rbm_engine.__all__) - {"__version__"})


@pytest.mark.parametrize("name", [name for name in PUBLIC if not isinstance(getattr(rbm_engine, name), type)])
def test_a_public_function_describes_each_argument(name):
    function = getattr(rbm_engine, name)
    lines = inspect.getdoc(function).splitlines()
    described = {line.split(":")[0].strip() for line in lines if line.startswith("    ")}
    assert set(inspect.signature(function).parameters) - described == set()


@pytest.mark.parametrize("name", PUBLIC)
def test_a_public_name_has_an_example_that_works_in_a_clone(name, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "specs", tmp_path / "specs")
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(inspect.getdoc(getattr(rbm_engine, name)), {}, name, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example)
    assert attempted
    assert not failed
