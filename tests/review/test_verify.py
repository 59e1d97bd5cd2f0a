import json
import shutil

import pypdf
import pytest
from pypdf.annotations import FreeText

from rbm_engine import Result, assess, load_spec, verify, write_report
from rbm_engine.report.document import report_document
from rbm_engine.report.layout import FilledPage
from rbm_engine.review import pdf_reader
from tests.support import ROOT, node, parameter, rbm, written


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A report of a spec with a profile and a table. The inputs are gone once it is written."""
    folder = tmp_path_factory.mktemp("report")
    inputs = folder / "inputs"
    spec = written(inputs / "specs" / "pump.yaml", node(parameter("../data/замеры.csv")), extends="../base.yaml")
    (inputs / "base.yaml").write_text("assumptions: {gamma: 90}\n")
    (inputs / "data").mkdir()
    (inputs / "data" / "замеры.csv").write_text("time,value\n0,1\n5000,3\n")
    result = assess(load_spec(spec, inputs))
    path = write_report(result, folder / "report.pdf")
    shutil.rmtree(inputs)
    return path, result


def with_attachment(source, target, name, change):
    writer = pypdf.PdfWriter(clone_from=source)
    item = next(item for item in writer.attachment_list if item.name == name)
    stream = item.pdf_object["/EF"]["/F"].get_object()
    stream.set_data(change(stream.get_data()))
    writer.write(target)
    return target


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
        ("base.yaml", b"90", b"50", ["base.yaml is changed", "due_date: the stored result has"]),
        ("base.yaml", b"\n", b" # a comment\n", ["base.yaml is changed"]),
        ("base.yaml", b"gamma", b"gama", ["inputs do not load"]),
        ("result.json", b'"good"', b'"excellent"', ["grade: the stored result has excellent", "SHA-256 of the att"]),
        ("result.json", b"{", b"[", ["result.json is changed or damaged"]),
        ("rbm-manifest.json", b'"commit": null', b'"commit": "abc123"', ["the commit"]),
    ],
)
def test_a_changed_attachment_fails_with_the_cause(made, tmp_path, name, old, new, causes):
    run = rbm("verify", with_attachment(made[0], tmp_path / "x.pdf", name, lambda data: data.replace(old, new)))
    assert run.exit_code == 1
    assert all(cause in run.stderr for cause in causes)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("({due})", "(2031-01-01)", "due_date (Maintenance due by)"),
        ("\u00a02026.", "\u00a02031.", "first recommendation"),
        (">good<", ">excellent<", "grade (Technical state)"),
        ("</ol>", "</ol><p>Extended to 5 May 2031</p>", "a date that is not in the result"),
    ],
)
def test_a_changed_printed_figure_fails_with_the_cause(made, tmp_path, old, new, cause):
    page = report_document(made[1], None, None)
    forged = page.html.replace(old.format(due=made[1].due_date), new, 1)
    (tmp_path / "x.pdf").write_bytes(FilledPage(forged, page.day, page.attached).files(["pdf"])["pdf"])
    assert cause in "\n".join(verify(tmp_path / "x.pdf").differences)


def test_a_note_laid_over_page_one_fails(made, tmp_path):
    writer = pypdf.PdfWriter(clone_from=made[0])
    writer.add_annotation(0, FreeText(text="1 May 2031", rect=(400, 700, 550, 730)))
    writer.write(tmp_path / "x.pdf")
    assert "annotation" in verify(tmp_path / "x.pdf").differences[0]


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


@pytest.mark.parametrize("path", sorted((ROOT / "tests" / "stored").glob("*.pdf")), ids=lambda path: path.name)
def test_a_report_of_an_earlier_release_still_verifies_and_its_result_still_renders(path, tmp_path):
    assert verify(path, extract=tmp_path).differences == ()
    stored = Result.model_validate_json((tmp_path / "result.json").read_bytes())
    assert str(stored.due_date) in write_report(stored, tmp_path / "again.html").read_text(encoding="utf-8")


def test_a_name_that_no_font_can_draw_does_not_fail_the_report(tmp_path):
    result = assess(load_spec(written(tmp_path / "a.yaml", node(parameter(), name="Pump \U00013000 泵 مضخة"))))
    assert verify(write_report(result, tmp_path / "a.pdf")).differences == ()
