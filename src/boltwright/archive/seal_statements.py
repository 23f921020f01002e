"""What `verify` says of a report's seals, and of anything else that was laid over its pages."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

import pikepdf

from boltwright.archive import seal_library
from boltwright.archive.overlays import form_fields, is_seal, overlays
from boltwright.archive.statement import Statement
from boltwright.archive.unpack import damage_reported
from boltwright.files.text import read_bytes
from boltwright.rows.tables.raw import MAX_TABLE_BYTES

if TYPE_CHECKING:
    from boltwright.archive.seal_reading import Seal

_MOST_LISTED = 6
_ADDED = {
    "nothing": ("ok", "Intact; nothing was added after it."),
    "seals": ("ok", "Intact; only further seals were added after it."),
    "data": ("note", "Intact; more than seals was added after it, such as validation data, but no page or attachment."),
    "changes": ("problem", "Intact for the file as it then was, but the file was CHANGED after it."),
}
_BROKEN = ("problem", "BROKEN: the file is not the one that was sealed. Saving it with another program does that too.")
_LIMITS = (
    "Whether a certificate is to be trusted, or was revoked, is not judged here: a PDF reader does that. "
    "A seal is no sign-off, and approves nothing."
)


def overlay_and_seal_statements(path: Path) -> list[Statement]:
    content = read_bytes(path, MAX_TABLE_BYTES)
    with damage_reported(path), pikepdf.open(io.BytesIO(content)) as pdf:
        found = overlays(pdf)
        count = sum(is_seal(each) and "/V" in each for each in form_fields(pdf))
    statements = _seal_statements(content, count) if count else []
    if found:
        listed = "; ".join(found[:_MOST_LISTED]) + "; and more" * (len(found) > _MOST_LISTED)
        text = f"The file holds what can cover or change its pages in a PDF reader: {listed}."
        statements.insert(0, Statement("annotations", "problem", text))
    return statements


def _seal_statements(pdf: bytes, count: int) -> list[Statement]:
    if not seal_library.is_installed():
        seals = "1 seal, which was" if count == 1 else f"{count} seals, which were"
        text = f"The file has {seals} NOT checked: that needs pyHanko. {seal_library.INSTALL}"
        return [Statement("seals", "note", text)]
    with seal_library.quietly():
        from boltwright.archive.seal_reading import read_seals

        read = read_seals(pdf)
    statements = [_statement(number, each) for number, each in enumerate(read, 1)]
    if len(read) < count:
        text = f"BROKEN: {count - len(read)} of the file's {count} seals cannot be read."
        statements.append(Statement("seals", "problem", text))
    return [*statements, Statement("seals", "note", _LIMITS)]


def _statement(number: int, seal: "Seal") -> Statement:
    status, finding = _ADDED[seal.added] if seal.is_intact else _BROKEN
    certificate = f"certificate issued by {seal.issuer}" if seal.issuer else "self-signed certificate"
    when = f"{seal.when} by their own claim" if seal.when else "with no time claimed"
    return Statement(f"seal {number}", status, f"{seal.who} ({certificate}), {when}. {finding}")
