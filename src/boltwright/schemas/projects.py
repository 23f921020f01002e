"""The schema of a project file."""

from boltwright.case.document import DOCUMENT_KEYS
from boltwright.schemas.cases import REPORT
from boltwright.schemas.shapes import SCALAR, as_file, either, list_of, mapping, scalars


def project_schema() -> bytes:
    picked = dict.fromkeys(("rows", "sheets", "elements", "subcases"), either(SCALAR, list_of(SCALAR)))
    parts = scalars("title", "description") | {
        "joints": list_of({"type": "string"}) | {"description": "Case files, or folders of them."},
        "document": mapping(scalars(*DOCUMENT_KEYS)),
        "report": REPORT,
        "revisions": list_of(mapping(scalars("revision", "date", "author", "change"), ["revision", "change"])),
        "left_out": list_of(mapping(scalars("file", "reason") | picked, ["file", "reason"])),
    }
    return as_file("A project", mapping(parts, ["joints"]))
