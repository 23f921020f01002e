"""A project: the joints of one machine, under one title block."""

from collections.abc import Mapping
from dataclasses import field
from pathlib import Path
from typing import TYPE_CHECKING

from boltwright.case.model import Case, Layout, NamedFile, Picture
from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen

if TYPE_CHECKING:
    from boltwright.rows.solvers.holdings import Holdings


@frozen
class Joint:
    name: str  # the case's path from the project's folder, with forward slashes
    case: Case


@frozen
class Project:
    path: Path
    title: str
    joints: tuple[Joint, ...] = ()
    document: Mapping[str, str] = field(default_factory=dict)
    description: str = ""
    pictures: Mapping[str, Picture] = field(default_factory=dict)
    layout: Layout = field(default_factory=Layout)
    revisions: tuple["Revision", ...] = ()
    exclusions: tuple["Exclusion", ...] = ()
    other_files: tuple[str, ...] = ()  # in the listed folders: what looks like a joint or is YAML, and nothing reads
    only_bases: tuple[str, ...] = ()  # in the listed folders too
    recorded_elements: Mapping[str, "Holdings"] = field(default_factory=dict)  # by digest, for absent solver files
    signoffs: tuple[Signoff, ...] = ()
    allowed_signers: Path | None = None
    revoked_keys: tuple[Path, ...] = ()
    named_files: tuple[NamedFile, ...] = ()  # the project file first; the joints have their own
    allows_outside: bool = False
    notes_on_reading: tuple[str, ...] = ()  # of its own file and its joints', where text may have been misread

    @property
    def files(self) -> list[Path]:
        own = [each.path for each in self.named_files]
        return list(dict.fromkeys([*own, *(path for joint in self.joints for path in joint.case.files)]))


@frozen
class Revision:
    """A line of the history, as its author wrote it."""

    revision: str
    change: str
    date: str = ""
    author: str = ""


@frozen
class Exclusion:
    """Why no joint takes some part of a load file."""

    file: str  # from the project's folder
    reason: str
    rows: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()
    elements: tuple[str, ...] = ()
    subcases: tuple[str, ...] = ()
