"""A case: what one user's files say, converted to base units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from boltwright.case.signoffs import Signoff
from boltwright.errors import Location
from boltwright.frozen import frozen
from boltwright.rows.model import Inputs

if TYPE_CHECKING:
    from boltwright.rows.solvers.model import Results
    from boltwright.rows.solvers.origin import SolverFile
    from boltwright.rows.tables.share import Share
    from boltwright.rulebook.tables import Row

BASES = ("measured", "specified", "simulated", "assumed")


@frozen
class Picture:
    path: Path
    content: bytes
    media_type: str


@frozen
class Attestation:
    by: str
    date: str
    holds: bool
    note: str = ""
    picture: Picture | None = None


@frozen
class Reported:
    """A figure of someone else's calculation."""

    location: Location
    value: float
    tolerance: float
    text: str
    source: str = ""
    row: str = ""


@frozen
class Waiver:
    reason: str
    by: str
    date: str
    up_to: float | None  # the utilisation that it was given for


@frozen
class Crosscheck:
    """What a finite-element model of the joint needs beyond the case's inputs, in mm."""

    location: Location
    load_radius: float | None = None
    head_height: float | None = None
    nut_height: float | None = None


@frozen
class NamedFile:
    """A file that the case was read from."""

    name: str  # as the case names it
    path: Path
    stamp: tuple[int, int]  # size and time, to notice a change before it is attached to a report
    unsaved: bytes | None = None  # what was read in place of its content
    solver_file: "SolverFile | None" = None
    extracts: "tuple[Results, ...]" = field(default=(), compare=False)  # what was taken from a solver's file
    shares: "tuple[Share, ...]" = field(default=(), compare=False)  # and from a table


@frozen
class Layout:
    paper: str = "a4"
    units: str = "si"
    logo: Picture | None = None
    templates: Path | None = None
    detail: str = "standard"
    language: str = "en"
    pdfa: bool = False


@dataclass(frozen=True)
class Case(Inputs):
    title: str = ""
    document: Mapping[str, str] = field(default_factory=dict)
    description: str = ""
    pictures: Mapping[str, Picture] = field(default_factory=dict)
    attestations: Mapping[str, Attestation] = field(default_factory=dict)
    reported: Mapping[str, Reported] = field(default_factory=dict)
    waivers: Mapping[str, Waiver] = field(default_factory=dict)
    crosscheck: Crosscheck | None = None
    signoffs: tuple[Signoff, ...] = ()
    allowed_signers: Path | None = None
    revoked_keys: tuple[Path, ...] = ()
    layout: Layout = field(default_factory=Layout)
    named_files: tuple[NamedFile, ...] = ()  # the case file first
    allows_outside: bool = False
    bases: Mapping[str, str] = field(default_factory=dict)  # each one's name from the case, by its locations' file
    inherited_rows: "tuple[tuple[Row, str], ...]" = field(default=(), compare=False)  # of the catalogue, with the base
    foreign_inputs: tuple[str, ...] = ()  # of a base, and meant for another procedure

    def base_of(self, key: str) -> str:
        """The base that states a value, if any does."""
        return self.bases.get(self.given[key].location.file, "") if key in self.given else ""

    @property
    def files(self) -> list[Path]:
        return [*(each.path for each in self.named_files), *(source.path for source in self.procedure.sources)]
