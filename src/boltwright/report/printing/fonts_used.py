"""Which fonts a PDF was really set in. Only its finished pages tell what the system has supplied."""

import json
import struct
from collections.abc import Mapping

import pikepdf

MANIFEST = "boltwright-manifest.json"


def with_fonts(attachments: Mapping[str, bytes], report: pikepdf.Pdf) -> Mapping[str, bytes]:
    if MANIFEST not in attachments:
        return attachments
    manifest = json.loads(attachments[MANIFEST]) | {"fonts": fonts_used(report)}
    return {**attachments, MANIFEST: json.dumps(manifest, indent=1).encode()}


def fonts_used(report: pikepdf.Pdf) -> list[str]:
    """Each by its name, and by its revision where it states one."""
    fonts = (each for each in report.objects if isinstance(each, pikepdf.Dictionary) and "/FontName" in each)
    return sorted({str(each.FontName).rpartition("+")[2].lstrip("/") + _revision(each) for each in fonts})


def _revision(font: pikepdf.Object) -> str:
    """From the table 'head', which a subset keeps."""
    program = font.get("/FontFile2", font.get("/FontFile3"))
    if not isinstance(program, pikepdf.Stream):
        return ""
    content = program.read_bytes()
    if content[:4] not in (b"\0\1\0\0", b"OTTO") or (entry := content.find(b"head", 12, 1024)) < 0:
        return ""
    (start,) = struct.unpack_from(">I", content, entry + 8)
    return f" {struct.unpack_from('>i', content, start + 4)[0] / 0x10000:.3f}"
