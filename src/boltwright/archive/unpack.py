"""Reads the attachments of a PDF report. It may come from anyone, so no name in it decides where a file goes."""

import io
import json
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import pikepdf

from boltwright.archive.made_with import PROGRAM, program_digest
from boltwright.archive.pack import FORMAT, MANIFEST, PROJECT_FORMAT, RULES
from boltwright.archive.wording import WORDING, as_worded, read_wording
from boltwright.case.document import language_code, with_options
from boltwright.case.folder import CaseFolder, read_picture
from boltwright.case.model import Case, Layout
from boltwright.case.read import read_case
from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.files.text import MEGABYTE, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES
from boltwright.frozen import frozen
from boltwright.language.catalogues import MAX_BYTES
from boltwright.language.speaking import Language
from boltwright.report.translation import Translation, TranslationFile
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


@contextmanager
def no_fault_of_the_file() -> Iterator[None]:
    """For the program's own work amid the reading of a report, whose errors must not pass for damage."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise RuntimeError(f"{type(error).__name__}: {error}") from error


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
                content = content and zlib.decompress(content)  # an empty file has no stream
            found[name], room = content, room - len(content)
        if json.loads(found[MANIFEST])["format"] not in (FORMAT, PROJECT_FORMAT):
            raise InputError.at(
                Location(str(path)), "the report is in a format that this version does not know", "Update Boltwright."
            )
    return found


def is_of_a_project(attachments: dict[str, bytes]) -> bool:
    return bool(json.loads(attachments[MANIFEST])["format"] == PROJECT_FORMAT)


def _inflated(content: bytes, room: int) -> Iterator[bytes]:
    """Piece by piece, to learn the size without holding it."""
    inflater = zlib.decompressobj()
    while room >= 0 and (piece := inflater.decompress(content, MEGABYTE)):
        yield piece
        content, room = inflater.unconsumed_tail, room - len(piece)


@frozen
class AttachedRules:
    name: str
    sources: list[Source]
    editions: list[str]  # those that hold just these built-in rules


class Envelope:
    """What every report's manifest holds. All that can be damaged in it is read at once."""

    editions: list[str]  # those that recognise all its rules

    def __init__(self, attachments: dict[str, bytes], scratch: Path) -> None:
        self.attachments, self.scratch = attachments, scratch
        manifest: dict[str, Any] = json.loads(attachments[MANIFEST])
        self.manifest = manifest
        self.version, self.paper, self.units = (str(manifest[key]) for key in ("version", "paper", "units"))
        self.detail = str(manifest.get("detail", ""))
        self.made_with = {str(name): str(each) for name, each in manifest.get("made_with", {}).items()}
        self.fonts = set(map(str, manifest.get("fonts", ())))
        self.wording = read_wording(attachments[WORDING]) if WORDING in attachments else None
        if not "".join([self.version, *self.made_with.values(), *self.fonts]).isprintable():
            raise Invalid("a version cannot be printed")
        self.templates = {
            name: self.unpack(entry, "templates", *name.split("/")[:-1])
            for name, entry in manifest["templates"].items()
        }
        own = [
            (self.unpack(entry, "translations", str(index)), bool(entry["of_rules"]))
            for index, entry in enumerate(manifest.get("translations", ()))
        ]
        self.translation = Translation(
            language_code(manifest.get("language", "en")),
            tuple(TranslationFile(path, read_bytes(path, MAX_BYTES), is_of_rules) for path, is_of_rules in own),
        )
        logo = self.unpack(manifest["logo"], "logo") if manifest["logo"] else None
        with no_fault_of_the_file():
            self.logo = read_picture(logo) if logo else None

    @property
    def language(self) -> Language:
        """That of the pages. Another program may have had other words."""
        today = self.translation.language
        is_ours = self.made_with.get(PROGRAM) == program_digest()
        return as_worded(today, self.wording) if self.wording and today.code != "en" and not is_ours else today

    def unpack(self, entry: dict[str, str], *folders: str) -> Path:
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

    def attached_rules(self, entry: dict[str, Any]) -> AttachedRules:
        with zipfile.ZipFile(io.BytesIO(self.attachments[RULES])) as archive:
            members = [(archive.getinfo(member), role, step) for member, role, step in entry["rules"]]
            if sum(member.file_size for member, _, _ in members) > 4 * MAX_YAML_BYTES:
                raise Invalid("the attached rules are too large")
            if any(role not in get_args(Role) or Path(each.filename).is_absolute() for each, role, _ in members):
                raise Invalid("the attached rules are not listed as a report lists them")
            found = [Source(Path(each.filename), archive.read(each), role, str(step)) for each, role, step in members]
        # Only rules that an edition recognises count as built-in, so edited ones cannot inherit a signature.
        name = str(entry["procedure"])
        with no_fault_of_the_file():
            known = {each.name: sources for each in known_editions() if (sources := each.recognised(name, found))}
        return AttachedRules(name, next(iter(known.values()), found), list(known))

    def template_texts(self) -> dict[str, str]:
        return {name: path.read_text("utf-8", "replace") for name, path in self.templates.items()}

    def layout(self, own: Layout) -> Layout:
        """`own` is the one that the attached files state."""
        templates = self.scratch / "templates" if self.templates else None
        layout = replace(own, templates=templates, logo=self.logo or own.logo, pdfa="pdfa" in self.manifest)
        return with_options(layout, self.paper, self.units, detail=self.detail or None, language=self.translation.code)


class PackedFolder(CaseFolder):
    """Stands in for the folder that a case or a project was read from."""

    is_replay = True

    def __init__(self, name: str, files: Mapping[str, Path], scratch: Path, rules: AttachedRules | None) -> None:
        super().__init__(files[name], allow_outside=False)
        self.unpacked, self.scratch, self.rules = files, scratch, rules

    def path(self, name: str) -> Path:
        return self.unpacked.get(self.from_case(name), self.scratch / "absent")

    def directory(self, name: str) -> Path:
        return self.scratch  # the templates come from the manifest

    def procedure(self, name: str) -> Procedure:
        assert self.rules
        return load_sources(self.rules.name, self.rules.sources)


class PackedCase(Envelope):
    def __init__(self, attachments: dict[str, bytes], scratch: Path) -> None:
        super().__init__(attachments, scratch)
        entries = enumerate(self.manifest["files"].items())
        files = {name: self.unpack(entry, str(index)) for index, (name, entry) in entries}
        self.rules = self.attached_rules(self.manifest)
        self.editions = self.rules.editions
        self.folder = PackedFolder(self.manifest["case"], files, scratch, self.rules)

    def case_and_layout(self) -> tuple[Case, Layout]:
        case = read_case(self.folder)
        return case, self.layout(case.layout)
