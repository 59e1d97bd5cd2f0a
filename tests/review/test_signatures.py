import datetime as dt
import io
import json

import pytest

from rbm_engine import RbmError, assess, load_spec, verify, write_report
from rbm_engine.review import signatures
from tests.support import rbm, written

pytest.importorskip("pyhanko")

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers


def identity(folder, name):
    """A synthetic self-signed certificate and its key, as files."""
    key, now = ec.generate_private_key(ec.SECP256R1()), dt.datetime.now(dt.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = x509.CertificateBuilder(
        subject, subject, key.public_key(), 1, now - dt.timedelta(1), now + dt.timedelta(1)
    )
    usage = x509.KeyUsage(True, True, *[False] * 7)
    pem, paths = serialization.Encoding.PEM, (folder / f"{name}.key", folder / f"{name}.pem")
    paths[0].write_bytes(key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()))
    paths[1].write_bytes(builder.add_extension(usage, True).sign(key, hashes.SHA256()).public_bytes(pem))
    return paths


def sign(source, target, key, certificate, box=None):
    meta = signers.PdfSignatureMetadata(field_name=target.stem, subfilter=fields.SigSeedSubFilter.PADES)
    writer, field = IncrementalPdfFileWriter(io.BytesIO(source.read_bytes())), fields.SigFieldSpec(target.stem, box=box)
    target.write_bytes(
        signers.sign_pdf(writer, meta, signers.SimpleSigner.load(key, certificate), new_field_spec=field).getvalue()
    )
    return target


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("signed")
    report = write_report(assess(load_spec(written(folder / "a.yaml"))), folder / "plain.pdf")
    sign(report, folder / "signed.pdf", *identity(folder, "Test plant"))
    identity(folder, "Stranger")
    return folder


def test_a_signed_report_verifies_and_names_its_signer(folder):
    run = rbm("verify", folder / "signed.pdf")
    assert run.exit_code == 0
    assert "Signed by Common Name: Test plant. Nothing has changed since. The certificate was not checked" in run.stdout


@pytest.mark.parametrize(
    ("report", "certificate", "trusted"),
    [("signed", "Test plant", [True]), ("signed", "Stranger", [False]), ("plain", "Test plant", [])],
)
def test_trust_needs_a_signature_that_leads_to_the_certificate(folder, report, certificate, trusted):
    run = rbm("verify", folder / f"{report}.pdf", "--trust", folder / f"{certificate}.pem", "--json")
    assert [signature["trusted"] for signature in json.loads(run.stdout)["signatures"]] == trusted
    assert run.exit_code == (trusted != [True])


def test_a_file_that_is_no_certificate_is_bad_input(folder):
    run = rbm("verify", folder / "signed.pdf", "--trust", folder / "a.yaml")
    assert (run.exit_code, "not a certificate" in run.stderr) == (2, True)


def test_a_shape_drawn_after_signing_fails(folder, tmp_path):
    writer = IncrementalPdfFileWriter(io.BytesIO((folder / "signed.pdf").read_bytes()))
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 600 800 re f")))
    with (tmp_path / "x.pdf").open("wb") as stream:
        writer.write(stream)
    assert verify(tmp_path / "x.pdf").differences[0] == "the file was changed after Common Name: Test plant signed it"


def test_a_change_of_the_signed_bytes_fails(folder, tmp_path):
    (tmp_path / "x.pdf").write_bytes((folder / "signed.pdf").read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6", 1))
    assert "is broken" in verify(tmp_path / "x.pdf").differences[0]


@pytest.mark.parametrize(("box", "outcome"), [((400, 5, 550, 45), "verified"), ((50, 500, 550, 780), "failed")])
def test_a_second_and_visible_signature_passes_unless_it_covers_a_figure(folder, tmp_path, box, outcome):
    found = verify(sign(folder / "signed.pdf", tmp_path / "x.pdf", *identity(tmp_path, "Checker"), box))
    assert (found.outcome, [signature.changed_after for signature in found.signatures]) == (outcome, [False, False])


def test_without_pyhanko_a_signed_report_passes_and_says_what_was_not_checked(folder, monkeypatch):
    monkeypatch.setattr(signatures, "find_spec", lambda _: None)
    found = verify(folder / "signed.pdf")
    assert found.consistent and "pyHanko is not installed" in found.not_compared[-1]
    with pytest.raises(RbmError, match=r"rbm-engine\[sign\]"):
        verify(folder / "signed.pdf", trust=folder / "Stranger.pem")
