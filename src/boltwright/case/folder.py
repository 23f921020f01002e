"""The files that a case names: all are read through here, so none comes from elsewhere unasked."""

import os
import posixpath
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from boltwright.case.model import NamedFile, Picture
from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.files.pictures import MAX_PICTURE_BYTES, media_type_of
from boltwright.files.text import file_within, read_bytes
from boltwright.files.yaml_nodes import Fields, Text, parse_yaml, read_yaml
from boltwright.language.misread import notes_on_yaml_files
from boltwright.resources import RULES
from boltwright.rulebook.load import load_folder
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.sources import built_in_names, find_procedure

if TYPE_CHECKING:
    from boltwright.rows.solvers.model import Results
    from boltwright.rows.solvers.origin import SolverFile
    from boltwright.rows.tables.share import Share

_ADDRESS = r"[A-Za-z][A-Za-z0-9+.-]+:|[/\\]{2}"
_NO_PROJECT = (
    "A case with a base may reach up to the folder of its project. Put a project.yaml there that lists the case, "
    "like 'joints: [joints]', or pass --allow-outside if you trust the case."
)


class CaseFolder:
    is_replay = False  # of a case that was read before, away from the files that stood around it
    foreign_inputs: Collection[str] | None = None  # of its bases, where they are settled already

    def __init__(self, case_file: Path, allow_outside: bool, unsaved: bytes | None = None) -> None:
        """`unsaved` stands in for the case file's content."""
        self.unsaved = unsaved
        self.root = case_file.parent
        self.confined_to = None if allow_outside else self.root
        self.case_file = case_file
        self.files = [NamedFile(case_file.name, case_file, stamp_of(case_file), unsaved)]
        self.inherits = False
        self.bases: dict[str, str] = {}  # each one's name from the case, by the file of its locations

    def for_case(self, path: Path) -> "CaseFolder":
        """That of a project's joint, which may name no more than it may alone."""
        return CaseFolder(path, self.confined_to is None)

    def document(self) -> Fields:
        return read_yaml(self.case_file) if self.unsaved is None else parse_yaml(self.unsaved, str(self.case_file))

    def procedure(self, name: str) -> Procedure:
        if name not in built_in_names():
            name = self.from_case(name)
            self.confined(self.root / name.replace("\\", "/"))
        folder = find_procedure(name, self.root, self.confined_to)
        try:
            return load_folder(folder, self.confined_to)
        except InputError:
            from boltwright.rulebook.editions import on_a_release

            if procedure := on_a_release(folder, self.confined_to):
                return procedure
            raise

    def directory(self, name: str) -> Path:
        if not os.path.isdir(path := self.path(name)):  # noqa: PTH112
            raise Invalid(f"there is no folder {quoted(name)}")
        return path

    def file_if_there(self, name: str) -> Path | None:
        return self.file(name) if self.path(name).exists() else None

    def from_case(self, name: str) -> str:
        """A name that a base states is relative to the base."""
        base = self.bases.get(name.location.file) if isinstance(name, Text) else None
        if base is None or re.match(rf"{_ADDRESS}|[A-Za-z]:", name):
            return str(name)
        return posixpath.join(posixpath.dirname(base.replace("\\", "/")), name.replace("\\", "/"))

    def base_name(self, location: Location) -> str:
        return posixpath.normpath(self.bases[location.file].replace("\\", "/"))

    def yaml_files(self, folder: Path) -> list[Path]:
        return sorted(folder.glob("*.[yY]*[mM][lL]"))

    def confined(self, path: Path) -> Path:
        if self.confined_to is None:
            return path
        try:
            return file_within(self.confined_to, path)
        except Invalid as error:
            if not self.inherits or error.__cause__:
                raise
            from boltwright.case.reach import project_folder

            if (folder := project_folder(self.root, path, self.yaml_files)) is None:
                raise Invalid(error.cause, _NO_PROJECT) from None
            self.confined_to = folder
            return path

    def path(self, name: str) -> Path:
        with self._where_stated(name):
            name = self.from_case(name)
            if re.match(_ADDRESS, name):
                raise Invalid(f"{quoted(name)} is an address, and nothing is fetched", "Save the file beside the case.")
            path = self.root / name.replace("\\", "/")
            return self.confined(_shortened(path) if self.inherits else path)

    @contextmanager
    def _where_stated(self, name: str) -> Iterator[None]:
        """A block may be merged from two files, so its own line does not tell where a name in it stands."""
        try:
            yield
        except Invalid as error:
            if isinstance(name, Text) and name.location.file in self.bases:
                remedy = error.remedy.replace("the case file", "the base")
                raise InputError.at(name.location, error.cause, remedy) from None
            raise

    def file(self, name: str) -> Path:
        path = self.path(name)
        if not os.path.exists(path):  # noqa: PTH110 - unlike Path.exists, it takes a name that is too long
            with self._where_stated(name):
                raise Invalid(f"there is no file {quoted(name)}", "Names are relative to the case file.")
        self.files.append(NamedFile(self.from_case(name), path, stamp_of(path)))
        return path

    def keep_extract(self, name: str, file: "SolverFile", results: "Results") -> None:
        for index, each in enumerate(self.files):
            if each.name == self.from_case(name):
                self.files[index] = replace(each, solver_file=file, extracts=(*each.extracts, results))

    def keep_share(self, path: Path, share: "Share") -> None:
        index = max(index for index, each in enumerate(self.files) if each.path == path)
        self.files[index] = replace(self.files[index], shares=(*self.files[index].shares, share))

    def notes_on_reading(self, procedure: Procedure | None = None) -> list[str]:
        """Of the YAML files that were read; a table has its own."""
        named = [each for each in self.files if each is self.files[0] or each.path.suffix.lower() in (".yaml", ".yml")]
        files = [(Path(each.name).name, each.path, each.unsaved) for each in named]
        built_in = str(RULES)
        rules = (each for each in (procedure.sources if procedure else ()) if not str(each.path).startswith(built_in))
        return notes_on_yaml_files([*files, *((each.path.name, each.path, each.content) for each in rules)])

    def picture(self, name: str) -> Picture:
        return read_picture(self.file(name))


def _shortened(path: Path) -> Path:
    """`joints/../common.yaml` is `common.yaml`, unless `joints` is a link."""
    with suppress(OSError, ValueError):
        if (short := Path(os.path.normpath(path))) != path and os.path.realpath(short) == os.path.realpath(path):
            return short
    return path


def stamp_of(path: Path) -> tuple[int, int]:
    try:
        return path.stat().st_size, path.stat().st_mtime_ns
    except OSError:
        return 0, 0


def read_picture(path: Path) -> Picture:
    content = read_bytes(path, MAX_PICTURE_BYTES)
    return Picture(path, content, media_type_of(content, path.name))
