"""Adds a PAdES signature to a report that verifies. It is appended, so every earlier seal stays valid."""

import io
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import pikepdf

from boltwright.archive import seal_library
from boltwright.archive.unpack import read_attachments
from boltwright.archive.verify import Verification, verify
from boltwright.errors import InputError, Location
from boltwright.files.output import write_atomically
from boltwright.files.text import read_bytes
from boltwright.frozen import frozen
from boltwright.rows.tables.raw import MAX_TABLE_BYTES

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

    from boltwright.archive.seal_reading import Seal


@frozen
class Sealing:
    verification: Verification
    seals: list["Seal"]  # the new one is last; none if the report does not verify


def seal(report: Path, certificate: Path, output: Path, ask_password: Callable[[], str]) -> Sealing:
    if not seal_library.is_installed():
        raise InputError.at(Location(str(report)), "sealing needs pyHanko", seal_library.INSTALL)
    content = _report_bytes(report)
    if output.exists() and any(each.exists() and output.samefile(each) for each in (report, certificate)):
        raise InputError.at(Location(str(output)), "the output would replace an input", "Choose another name.")
    if output.suffix.lower() != ".pdf":
        raise InputError.at(Location(str(output)), "the output's name must end in .pdf")
    with seal_library.quietly():
        from boltwright.archive.seal_certificate import load_signer
        from boltwright.archive.seal_reading import read_seals

        signer = load_signer(certificate, ask_password)
        verification = verify(report, None, allow_outside=False)
        if not verification.holds:
            return Sealing(verification, [])
        if read_bytes(report, MAX_TABLE_BYTES) != content:
            raise InputError.at(Location(str(report)), "the file changed while it was verified", "Seal it again.")
        sealed = _signed(content, signer, report)
        seals = read_seals(sealed)
        if not seals or not all(each.is_intact and each.added != "changes" for each in seals):
            raise InputError.at(Location(str(report)), "with a further seal, not all of its seals would hold")
        replaced = read_seals(read_bytes(output, MAX_TABLE_BYTES)) if output.is_file() else []
    if lost := sorted({each.who for each in replaced} - {each.who for each in seals}):
        cause = f"this file has a seal by {'; '.join(lost)}, which would be lost"
        raise InputError.at(Location(str(output)), cause, "Seal that file in turn, or choose another name.")
    write_atomically(output, sealed)
    return Sealing(verification, seals)


def _report_bytes(report: Path) -> bytes:
    """Refuses any other file before a password is asked for."""
    content, is_encrypted = read_bytes(report, MAX_TABLE_BYTES), False
    with suppress(pikepdf.PdfError):
        try:
            with pikepdf.open(io.BytesIO(content)) as pdf:
                is_encrypted = pdf.is_encrypted
        except pikepdf.PasswordError:
            is_encrypted = True
    if is_encrypted:
        raise InputError.at(Location(str(report)), "the PDF is encrypted", "Seal the report as Boltwright wrote it.")
    if report.suffix.lower() != ".pdf":
        raise InputError.at(
            Location(str(report)), "only a report's .pdf can be sealed", "'boltwright report' writes it."
        )
    read_attachments(report)
    return content


def _signed(pdf: bytes, signer: "SimpleSigner", report: Path) -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import fields, signers
    from pyhanko.sign.general import SigningError

    class Writer(IncrementalPdfFileWriter):
        def _update_meta(self) -> None:
            """pyHanko would name one producer in the XMP and another in /Info, and for PDF/A they should agree."""

        def ensure_output_version(self, version: tuple[int, int]) -> None:
            """PDF/A-3 forbids PDF 2.0, and PAdES is defined for 1.7 too."""
            super().ensure_output_version(min(version, (1, 7)))  # type: ignore[no-untyped-call]

    try:
        writer = Writer(io.BytesIO(pdf))
        taken = {name for name, _, _ in fields.enumerate_sig_fields(writer)}
        name = next(each for number in count(1) if (each := f"Seal{number}") not in taken)
        details = signers.PdfSignatureMetadata(field_name=name, subfilter=fields.SigSeedSubFilter.PADES)
        output = io.BytesIO()
        signers.sign_pdf(writer, details, signer, output=output)
    except (PdfError, SigningError) as error:
        raise InputError.at(Location(str(report)), f"it cannot be sealed: {error}") from None
    return output.getvalue()
