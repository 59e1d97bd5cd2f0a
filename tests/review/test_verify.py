import json
import shutil

import numpy
import pytest
import scipy

from rbm_engine import assess, load_spec, verify, write_report
from rbm_engine.report.bundle import result_json
from rbm_engine.review import pdf_reader
from rbm_engine.review.figures import differences
from tests.review.forging import with_attachment
from tests.support import assessed, node, parameter, rbm, written


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A report with a profile, and a no-break space in its table's name. The inputs are gone once it is written."""
    folder = tmp_path_factory.mktemp("report")
    inputs = folder / "inputs"
    spec = written(inputs / "specs" / "pump.yaml", node(parameter("../data/замеры\u00a01.csv")), extends="../base.yaml")
    (inputs / "base.yaml").write_text("assumptions: {gamma: 90}\n")
    (inputs / "data").mkdir()
    (inputs / "data" / "замеры\u00a01.csv").write_text("time,value\n0,1\n5000,3\n")
    result = assess(load_spec(spec, inputs))
    path = write_report(result, folder / "report.pdf")
    shutil.rmtree(inputs)
    return path, result


def test_a_report_verifies_in_an_empty_folder(made, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = rbm("verify", shutil.copy(made[0], "report.pdf"))
    assert run.exit_code == 0
    assert "consistency" in run.stdout and "not prove who wrote" in run.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["report.pdf"]


def test_the_extracted_inputs_give_the_stored_result(made, tmp_path):
    assert rbm("verify", made[0], "--extract", tmp_path).exit_code == 0
    assert assess(load_spec(tmp_path / "specs" / "pump.yaml", tmp_path)) == made[1]
    (tmp_path / "base.yaml").write_text("mine")
    assert rbm("verify", made[0], "--extract", tmp_path).exit_code == 2
    assert (tmp_path / "base.yaml").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "old", "new", "causes"),
    [
        ("base.yaml", b"90", b"50", ["base.yaml is changed", "gamma: the stored result has"]),
        ("base.yaml", b"\n", b" # a comment\n", ["base.yaml is changed"]),
        ("base.yaml", b"gamma", b"gama", ["inputs do not load"]),
        ("result.json", b'"good"', b'"excellent"', ["grade: the stored result has excellent", "SHA-256 of the att"]),
        ("result.json", b"{", b"[", ["result.json is changed or damaged"]),
        ("rbm-manifest.json", b'"commit": null', b'"commit": "abc123"', ["abc123"]),
    ],
)
def test_a_changed_attachment_fails_with_the_cause(made, tmp_path, name, old, new, causes):
    run = rbm("verify", with_attachment(made[0], tmp_path / "x.pdf", name, lambda data: data.replace(old, new)))
    assert run.exit_code == 1
    assert all(cause in run.stderr for cause in causes)


def test_the_json_gives_the_outcome_and_both_answers(made):
    found = json.loads(rbm("verify", made[0], "--json").stdout)
    assert (found["outcome"], found["differences"], found["signatures"]) == ("verified", [], [])
    assert found["stored"] == found["recomputed"] and found["stored"]["due_date"] == str(made[1].due_date)


def test_the_manifest_records_the_numerical_libraries(made):
    libraries = json.loads(pdf_reader.ReportFile(made[0]).attachments()["rbm-manifest.json"])["libraries"]
    assert (libraries["numpy"], libraries["scipy"]) == (numpy.__version__, scipy.__version__)


@pytest.mark.parametrize("version", ["0.1.1", "9.0.0", "0.1.0"])
def test_naming_another_version_does_not_pass(made, tmp_path, version):
    def rename(data):
        return json.dumps(json.loads(data) | {"rbm": version}).encode()

    run = rbm("verify", with_attachment(made[0], tmp_path / "x.pdf", "rbm-manifest.json", rename), "--json")
    found = json.loads(run.stdout)
    assert (run.exit_code, found["outcome"]) == (1, "failed")
    assert "the version in rbm-manifest.json is not the one printed" in found["differences"][0]


def test_a_tiny_value_has_an_absolute_tolerance():
    assert list(differences({"unplaced": 3e-17}, {"unplaced": 0.0})) == []
    assert len(list(differences({"unplaced": 3e-7}, {"unplaced": 0.0}))) == 1


@pytest.mark.parametrize("share", [0, 0.1, 0.9, 0.9999])
def test_a_cut_file_fails_with_the_cause(made, tmp_path, share):
    data = made[0].read_bytes()
    (tmp_path / "x.pdf").write_bytes(data[: int(share * len(data))])
    run = rbm("verify", tmp_path / "x.pdf")
    assert (run.exit_code, "cut short" in run.stderr) == (1, True)


@pytest.mark.parametrize("path", ["../escape.yaml", "/escape.yaml", "a\\..\\..\\escape.yaml", ".git/config"])
def test_a_path_in_the_manifest_cannot_leave_the_folder(made, tmp_path, path):
    def redirect(data):
        return data.replace(b'"base.yaml":', json.dumps(path).encode() + b":")

    forged = with_attachment(made[0], tmp_path / "x.pdf", "rbm-manifest.json", redirect)
    assert "could leave its folder" in verify(forged, extract=tmp_path / "out").differences[0]
    assert list(tmp_path.iterdir()) == [forged]


def test_an_attachment_over_the_limit_is_not_unpacked(made, tmp_path, monkeypatch):
    forged = with_attachment(made[0], tmp_path / "x.pdf", "base.yaml", lambda _: bytes(3_000_000))
    monkeypatch.setattr(pdf_reader, "TABLE_BYTES", 1000)
    assert "size limit" in verify(forged).differences[0]


def test_a_missing_file_is_bad_input(tmp_path):
    assert rbm("verify", tmp_path / "none.pdf").exit_code == 2


def test_a_name_that_no_font_can_draw_does_not_fail_the_report(tmp_path):
    result = assess(load_spec(written(tmp_path / "a.yaml", node(parameter(), name="Pump \U00013000 泵 مضخة"))))
    assert verify(write_report(result, tmp_path / "a.pdf")).differences == ()


def test_a_huge_figure_is_written_alike_by_every_pydantic_and_text_is_left_alone():
    result = assessed().model_copy(update={"gamma_life": 2.5e38, "rationale": "1e+38"})
    assert b'"gamma_life": 2.5e38,' in result_json(result) and b'"rationale": "1e+38"' in result_json(result)
