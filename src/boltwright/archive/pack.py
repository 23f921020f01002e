"""What a PDF report carries, so that it can be computed again with nothing else at hand."""

import io
import json
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from boltwright.archive.made_with import made_with
from boltwright.archive.wording import WORDING, packed_wording
from boltwright.case.folder import stamp_of
from boltwright.case.model import Layout, NamedFile
from boltwright.engine.calculation import Calculation
from boltwright.errors import InputError, Location
from boltwright.files.text import MEGABYTE, file_within, read_bytes
from boltwright.report.translation import Translation
from boltwright.review.snapshot import Snapshot
from boltwright.rows.tables.raw import MAX_TABLE_BYTES
from boltwright.rulebook.sources import Source
from boltwright.version import __version__

FORMAT, PROJECT_FORMAT = 1, 2
MANIFEST, RESULTS, RULES, EARLIER = (
    "boltwright-manifest.json",
    "boltwright-results.json",
    "boltwright-rules.zip",
    "boltwright-earlier.json",
)


def attachments(
    calculation: Calculation, layout: Layout, results: bytes, earlier: Snapshot | None, translation: Translation
) -> dict[str, bytes]:
    case = calculation.case
    packer = Packer(results, case.procedure.sources, earlier)
    files: dict[str, Any] = {}
    for file in case.named_files:
        if file.name not in files:
            files[file.name] = packer.attach(*carried(file))
        require_unchanged(file)
    contents = {
        "case": case.named_files[0].name,
        "files": files,
        "procedure": case.procedure.name,
        "rules": packer.listed(case.procedure.sources),
        **crosscheck_entry(calculation, layout, translation),
    }
    return packer.with_manifest(FORMAT, contents, layout, case.layout, translation)


def crosscheck_entry(calculation: Calculation, layout: Layout, translation: Translation) -> dict[str, Any]:
    if calculation.case.crosscheck is None:
        return {}
    from boltwright.archive.crosscheck_records import packed

    with translation.spoken():
        return {"crosscheck": packed(calculation, layout)}


def carried(file: NamedFile) -> tuple[Path, bytes]:
    """The file, or in place of a solver's the forces that were taken from it."""
    if not file.solver_file:
        return file.path, file.unsaved or read_bytes(file.path, MAX_TABLE_BYTES)
    from boltwright.rows.solvers.extract import written_extract
    from boltwright.rows.solvers.files import EXTRACT_SUFFIX

    extract = file.path.with_name(file.path.name.removesuffix(EXTRACT_SUFFIX) + EXTRACT_SUFFIX)
    return extract, written_extract(file.solver_file, file.extracts)


def require_unchanged(file: NamedFile) -> None:
    if not file.unsaved and stamp_of(file.path) != file.stamp:
        raise InputError.at(
            Location(str(file.path)), "the file has changed since it was read", "Run the command again."
        )


class Packer:
    def __init__(self, results: bytes, rules: Iterable[Source], earlier: Snapshot | None) -> None:
        self.sources = list(rules)
        files = dict.fromkeys((each.path.absolute(), each.content) for each in self.sources)
        self.members = {file: f"{file[0].parent.name}/{index:03}-{file[0].name}" for index, file in enumerate(files)}
        self.packed = {RESULTS: results, RULES: self._rules()}
        self.packed |= {EARLIER: json.dumps(earlier).encode()} if earlier else {}

    def _rules(self) -> bytes:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for (_, content), name in self.members.items():
                member = zipfile.ZipInfo(name)
                member.create_system, member.external_attr = 3, 0o644 << 16  # the same bytes on every system
                archive.writestr(member, content)
        return output.getvalue()

    def listed(self, rules: Iterable[Source]) -> list[list[str]]:
        return [[self.members[each.path.absolute(), each.content], each.role, each.step] for each in rules]

    def attach(self, path: Path, content: bytes) -> dict[str, str]:
        name = path.name
        while name in self.packed or name in (MANIFEST, EARLIER, WORDING):
            name = f"{len(self.packed)}-{name}"
        self.packed[name] = content
        return {"attachment": name, "name": path.name}

    def with_manifest(
        self, format: int, contents: dict[str, Any], layout: Layout, own: Layout, translation: Translation
    ) -> dict[str, bytes]:
        """`own` is the layout that the attached files state."""
        folder = layout.templates
        templates = {
            path.relative_to(folder).as_posix(): self.attach(path, read_bytes(file_within(folder, path), MEGABYTE))
            for path in (sorted(folder.rglob("*")) if folder else [])
            if folder and path.suffix in (".html", ".css") and path.is_file()
        }
        logo = layout.logo if layout.logo != own.logo else None
        manifest = {
            "format": format,
            "version": __version__,
            "made_with": made_with(),
            **contents,
            "paper": layout.paper,
            "units": layout.units,
            "detail": layout.detail,
            "language": translation.code,
            **({"pdfa": True} if layout.pdfa else {}),
            "translations": [
                {**self.attach(each.path, each.content), "of_rules": each.is_of_rules} for each in translation.own
            ],
            "logo": self.attach(logo.path, logo.content) if logo else None,
            "templates": templates,
        }
        if translation.code != "en":
            self.packed[WORDING] = packed_wording(translation.language, self.sources)
        return self.packed | {MANIFEST: json.dumps(manifest, indent=1).encode()}
