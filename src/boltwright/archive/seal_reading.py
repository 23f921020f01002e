"""Checks a PDF's seals with pyHanko. No certificate is trusted, and nothing is looked up."""

import io
from datetime import UTC
from typing import Literal

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.status import (
    DocumentTimestampStatus,
    ModificationInfo,
    PdfSignatureStatus,
    SignatureCoverageLevel,
)
from pyhanko_certvalidator import ValidationContext

from boltwright.frozen import frozen

Added = Literal["nothing", "seals", "data", "changes"]  # "data" touches neither pages nor attachments


@frozen
class Seal:
    who: str
    issuer: str | None  # None if it signed its own certificate
    when: str | None
    is_intact: bool
    added: Added


def read_seals(pdf: bytes) -> list[Seal]:
    """The oldest first. One that cannot be read is left out."""
    signatures = []
    # A damaged file makes pyHanko raise errors of any kind.
    try:
        reader = PdfFileReader(io.BytesIO(pdf))
        fields = list(enumerate_sig_fields(reader, filled_status=True))
    except Exception:
        return []
    for name, _, field in fields:
        try:
            signature = EmbeddedPdfSignature(reader, field, name)
            signatures.append((signature, _claims(signature)))
        except Exception:
            continue
    signatures.sort(key=lambda each: each[0].signed_revision)
    checked = [each for each, _ in signatures]
    statuses = [_status(each) for each in checked]
    return [
        Seal(*claims, status is not None, _added(signature, status, checked) if status else "changes")
        for (signature, claims), status in zip(signatures, statuses, strict=True)
    ]


def _claims(signature: EmbeddedPdfSignature) -> tuple[str, str | None, str | None]:
    certificate, time = signature.signer_cert, signature.self_reported_timestamp
    issuer = None if certificate.self_issued else _name(certificate.issuer.native)
    when = f"{time.astimezone(UTC):%Y-%m-%d %H:%M} UTC" if time else None
    return _name(certificate.subject.native), issuer, when


def _name(parts: dict[str, object]) -> str:
    known = [parts[key] for key in ("common_name", "organization_name") if key in parts]
    name = ", ".join(map(str, known or parts.values()))[:200]
    return "".join(each if each.isprintable() else "?" for each in name) or "no name"


def _status(signature: EmbeddedPdfSignature) -> ModificationInfo | None:
    """None unless the seal holds for all that the file had when it was made."""
    status: DocumentTimestampStatus | PdfSignatureStatus
    offline = ValidationContext(trust_roots=[], allow_fetching=False)
    try:
        if signature.sig_object_type == "/DocTimeStamp":
            status = validate_pdf_timestamp(signature, offline)
        else:
            status = validate_pdf_signature(signature, offline, offline)
    except Exception:
        return None
    is_whole = status.coverage in (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE)
    return status if status.intact and status.valid and is_whole else None


def _added(signature: EmbeddedPdfSignature, status: ModificationInfo, all_seals: list[EmbeddedPdfSignature]) -> Added:
    if status.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return "nothing"
    if status.modification_level in (None, ModificationLevel.OTHER):
        return "changes"
    reader = signature.reader
    revisions = reader.xrefs.total_revisions
    if all_seals[-1].coverage != SignatureCoverageLevel.ENTIRE_FILE:
        # An archive appends what validates the certificates. Any other unsealed end may mean anything to a reader.
        return "data" if "/DSS" in reader.root and all_seals[-1].signed_revision < revisions - 1 else "changes"
    sealed = {each.signed_revision for each in all_seals}
    return "seals" if sealed.issuperset(range(signature.signed_revision, revisions)) else "data"
