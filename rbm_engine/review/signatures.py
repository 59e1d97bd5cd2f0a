"""Check a report's PAdES signatures with pyHanko, offline."""

import io
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from rbm_engine.errors import InputError, Place, RbmError
from rbm_engine.logs import silenced
from rbm_engine.review.pdf_reader import ReportFile

INSTALL = "pip install 'rbm-engine[sign]'"


@dataclass(frozen=True)
class Signature:
    """`signer` is the certificate's subject, which anyone can choose unless it is `trusted`. None: not checked.

    `intact`: the signed bytes are as they were. `changed_after`: more than signatures and time stamps were added.
    """

    signer: str
    intact: bool
    changed_after: bool
    trusted: bool | None

    def faults(self) -> Iterator[str]:
        if not self.intact:
            yield f"the signature of {self.signer} is broken: the signed bytes have changed, or it cannot be checked"
        elif self.changed_after:
            yield f"the file was changed after {self.signer} signed it"
        elif self.trusted is False:
            yield f"the certificate of {self.signer} does not lead to a --trust certificate, or is not valid today"


def can_check_signatures() -> bool:
    return find_spec("pyhanko") is not None


def check_signatures(file: ReportFile, trust: Sequence[Path]) -> list[Signature]:
    if not can_check_signatures():
        if trust:
            raise RbmError(f"--trust needs pyHanko; install it with: {INSTALL}")
        return []
    if not trust and not file.is_signed():
        return []
    # pyHanko logs a traceback for each certificate that it cannot trust, and warns of its own imports.
    with silenced("pyhanko", "pyhanko_certvalidator"), warnings.catch_warnings(action="ignore"):
        from pyhanko.pdf_utils.reader import PdfFileReader

        roots = [certificate for path in trust for certificate in _certificates(path)]
        try:
            embedded = PdfFileReader(io.BytesIO(file.data), strict=False).embedded_regular_signatures
            return [_checked(signature, roots) for signature in embedded]
        except Exception:  # damage is met with errors of many types
            return [Signature("an unknown signer", intact=False, changed_after=False, trusted=None)]


def _checked(signature: Any, roots: list[Any]) -> Signature:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    # With a list of roots, even an empty one, the system's store is not used. Nothing is fetched.
    context = ValidationContext(trust_roots=roots, allow_fetching=False)
    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"}, match_all_key_usages=False)
    status = validate_pdf_signature(signature, context, context, key_usage_settings=usage)
    return Signature(
        signer=status.signing_cert.subject.human_friendly,
        intact=status.intact and status.valid,
        changed_after=status.modification_level in (None, ModificationLevel.ANNOTATIONS, ModificationLevel.OTHER)
        or status.docmdp_ok is False,
        trusted=status.trusted if roots else None,
    )


def _certificates(path: Path) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder

    try:
        loaded = load_certs_from_pemder([str(path)])  # type: ignore[no-untyped-call]
        found = [certificate for certificate in loaded if certificate.subject]
    except (OSError, ValueError, TypeError):
        found = []
    if not found:
        raise InputError.at(Place(str(path)), "this is not a certificate that can be read; give one in PEM or DER")
    return found
