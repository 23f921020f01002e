"""Reads the attachments of a PDF report. It may come from anyone, so no name in it decides where a file goes."""

import io
import json
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import pikepdf

from boltwright.archive.pack import FORMAT, MANIFEST, RULES
from boltwright.case.document import with_options
from boltwright.case.folder import CaseFolder, read_picture
from boltwright.case.model import Case, Layout
from boltwright.case.read import read_case
from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.files.text import MEGABYTE, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES
from boltwright.rows.tables.raw import MAX_TABLE_BYTES
from boltwright.rulebook.editions import known_editions
from boltwright.rulebook.load import load_sources
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.sources import Role, Source

MAX_UNPACKED_BYTES = 400 * MEGABYTE
_PLAIN_NAME = re.compile(r'(?!\.\.?$)[^/\\:*?"<>|\x00-\x1f]{1,200}')


@contextmanager
def damage_reported(path: Path) -> Iterator[None]:
    """What is missing or of the wrong shape in a report's record shows as one of these."""
    try:
        yield
    except (
        pikepdf.PdfError,
        pikepdf.PasswordError,
        zlib.error,
        zipfile.BadZipFile,
        Invalid,
        LookupError,
        TypeError,
        ValueError,
        AttributeError,
        RecursionError,
    ) as error:
        raise InputError.at(Location(str(path)), "this is not a Boltwright report, or its record is damaged") from error


def read_attachments(path: Path) -> dict[str, bytes]:
    found, room = {}, MAX_UNPACKED_BYTES
    with damage_reported(path), pikepdf.open(io.BytesIO(read_bytes(path, MAX_TABLE_BYTES))) as pdf:
        for name, attachment in pdf.attachments.items():
            stream = attachment.get_file().obj
            content = stream.read_raw_bytes()
            if "/Filter" in stream:
                if sum(map(len, _inflated(content, room))) > room:
                    raise InputError.at(
                        Location(str(path)), f"its attachments exceed the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB"
                    )
                content = zlib.decompress(content)
            found[name], room = content, room - len(content)
        if json.loads(found[MANIFEST])["format"] != FORMAT:
            raise InputError.at(
                Location(str(path)), "the report is in a format that this version does not know", "Update Boltwright."
            )
    return found


def _inflated(content: bytes, room: int) -> Iterator[bytes]:
    """Piece by piece, to learn the size without holding it."""
    inflater = zlib.decompressobj()
    while room >= 0 and (piece := inflater.decompress(content, MEGABYTE)):
        yield piece
        content, room = inflater.unconsumed_tail, room - len(piece)


class PackedFolder(CaseFolder):
    """Stands in for the folder that the case was read from. All that can be damaged in the manifest is read at once."""

    is_replay = True

    def __init__(self, attachments: dict[str, bytes], scratch: Path) -> None:
        self.attachments, self.scratch = attachments, scratch
        self.manifest: dict[str, Any] = json.loads(attachments[MANIFEST])
        self.unpacked = {
            name: self._unpack(entry, str(index)) for index, (name, entry) in enumerate(self.manifest["files"].items())
        }
        super().__init__(self.unpacked[self.manifest["case"]], allow_outside=False)
        manifest = self.manifest
        self.version, self.procedure_name, self.paper, self.units = (
            str(manifest[key]) for key in ("version", "procedure", "paper", "units")
        )
        self.detail = str(manifest.get("detail", "standard"))
        self.made_with = {str(name): str(each) for name, each in manifest.get("made_with", {}).items()}
        if not "".join([self.version, *self.made_with.values()]).isprintable():
            raise Invalid("a version cannot be printed")
        self.templates = {
            name: self._unpack(entry, "templates", *name.split("/")[:-1])
            for name, entry in manifest["templates"].items()
        }
        self.logo = read_picture(self._unpack(manifest["logo"], "logo")) if manifest["logo"] else None
        attached = self._attached_rules()
        # Only rules that an edition recognises count as built-in, so edited ones cannot inherit a signature.
        known = {each.name: each.recognised(self.procedure_name, attached) for each in known_editions()}
        self.editions = [name for name, sources in known.items() if sources]
        self.sources = next(filter(None, known.values()), attached)

    def _unpack(self, entry: dict[str, str], *folders: str) -> Path:
        if not all(map(_PLAIN_NAME.fullmatch, (*folders, entry["name"]))):
            raise Invalid(f"{quoted(entry['name'])} is not a plain file name")
        path = self.scratch.joinpath(*folders, entry["name"])
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            # Taking it out keeps one attachment from being unpacked many times over.
            path.write_bytes(self.attachments.pop(entry["attachment"]))
        except OSError as error:
            raise InputError.at(Location(entry["name"]), f"cannot be unpacked: {error.strerror}") from None
        return path

    def path(self, name: str) -> Path:
        return self.unpacked.get(self.from_case(name), self.scratch / "absent")

    def directory(self, name: str) -> Path:
        return self.scratch  # the templates come from the manifest

    def procedure(self, name: str) -> Procedure:
        return load_sources(self.procedure_name, self.sources)

    def _attached_rules(self) -> list[Source]:
        with zipfile.ZipFile(io.BytesIO(self.attachments[RULES])) as archive:
            members = [(archive.getinfo(member), role, step) for member, role, step in self.manifest["rules"]]
            if sum(member.file_size for member, _, _ in members) > 4 * MAX_YAML_BYTES:
                raise Invalid("the attached rules are too large")
            if any(role not in get_args(Role) or Path(each.filename).is_absolute() for each, role, _ in members):
                raise Invalid("the attached rules are not listed as a report lists them")
            return [Source(Path(each.filename), archive.read(each), role, str(step)) for each, role, step in members]

    def template_texts(self) -> dict[str, str]:
        return {name: path.read_text("utf-8", "replace") for name, path in self.templates.items()}

    def case_and_layout(self) -> tuple[Case, Layout]:
        case = read_case(self)
        layout = replace(case.layout, templates=self.scratch / "templates" if self.templates else None)
        layout = replace(layout, logo=self.logo or layout.logo)
        return case, with_options(layout, self.paper, self.units, detail=self.detail)
