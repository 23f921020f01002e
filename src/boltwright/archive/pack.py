"""What a PDF report carries, so that it can be computed again with nothing else at hand."""

import io
import json
import zipfile
from pathlib import Path
from typing import Any

from boltwright.archive.made_with import made_with
from boltwright.case.folder import stamp_of
from boltwright.case.model import Case, Layout
from boltwright.errors import InputError, Location
from boltwright.files.text import MEGABYTE, file_within, read_bytes
from boltwright.review.snapshot import Snapshot
from boltwright.rows.tables.raw import MAX_TABLE_BYTES
from boltwright.version import __version__

FORMAT = 1
MANIFEST, RESULTS, RULES, EARLIER = (
    "boltwright-manifest.json",
    "boltwright-results.json",
    "boltwright-rules.zip",
    "boltwright-earlier.json",
)


def attachments(case: Case, layout: Layout, results: bytes, earlier: Snapshot | None) -> dict[str, bytes]:
    packed = {RESULTS: results, RULES: _rules(case)} | ({EARLIER: json.dumps(earlier).encode()} if earlier else {})

    def attach(path: Path, content: bytes) -> dict[str, str]:
        name = path.name if path.name not in (*packed, MANIFEST) else f"{len(packed)}-{path.name}"
        packed[name] = content
        return {"attachment": name, "name": path.name}

    files: dict[str, Any] = {}
    for file in case.named_files:
        if file.name not in files and file.solver_file:
            from boltwright.rows.solvers.extract import written_extract
            from boltwright.rows.solvers.files import EXTRACT_SUFFIX

            extract = file.path.with_name(file.path.name.removesuffix(EXTRACT_SUFFIX) + EXTRACT_SUFFIX)
            files[file.name] = attach(extract, written_extract(file.solver_file, file.extracts))
        elif file.name not in files:
            files[file.name] = attach(file.path, file.unsaved or read_bytes(file.path, MAX_TABLE_BYTES))
        if not file.unsaved and stamp_of(file.path) != file.stamp:
            raise InputError.at(
                Location(str(file.path)), "the file has changed since it was read", "Run the command again."
            )
    own = sorted(layout.templates.rglob("*")) if layout.templates else []
    templates = {
        path.relative_to(layout.templates).as_posix(): attach(
            path, read_bytes(file_within(layout.templates, path), MEGABYTE)
        )
        for path in own
        if layout.templates and path.suffix in (".html", ".css") and path.is_file()
    }
    manifest = {
        "format": FORMAT,
        "version": __version__,
        "made_with": made_with(),
        "case": case.named_files[0].name,
        "files": files,
        "procedure": case.procedure.name,
        "rules": [
            [_member(index, each.path), each.role, each.step] for index, each in enumerate(case.procedure.sources)
        ],
        "paper": layout.paper,
        "units": layout.units,
        "detail": layout.detail,
        "logo": attach(layout.logo.path, layout.logo.content)
        if layout.logo and layout.logo != case.layout.logo
        else None,
        "templates": templates,
    }
    return packed | {MANIFEST: json.dumps(manifest, indent=1).encode()}


def _member(index: int, path: Path) -> str:
    return f"{path.absolute().parent.name}/{index:03}-{path.name}"


def _rules(case: Case) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for index, source in enumerate(case.procedure.sources):
            member = zipfile.ZipInfo(_member(index, source.path))
            member.create_system, member.external_attr = 3, 0o644 << 16  # the same bytes on every system
            archive.writestr(member, source.content)
    return output.getvalue()
