"""Rows, and the part of a case that they are made from and added to."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Protocol, TypeVar

from boltwright.errors import Location
from boltwright.formula.arithmetic import Data
from boltwright.frozen import frozen
from boltwright.rows.pattern.statics import Floats, Positions
from boltwright.rulebook.given import Given
from boltwright.rulebook.model import Procedure, Rule

if TYPE_CHECKING:
    from boltwright.rows.pattern.distribution import Distribution
    from boltwright.rows.solvers.model import Results
    from boltwright.rows.solvers.origin import Origins, SolverFile
    from boltwright.rows.tables.share import Share

COMMON_KEYS = ("factor", "fatigue")  # of `loads`; they work on the rows of any source
Pairs = tuple[tuple[int, int], ...]  # of loads, between which a joint cycles


@frozen
class Rows:
    ids: Sequence[str]
    file: str
    lines: Sequence[int]
    source: str  # the file's name, unless the rows stand in the case
    joint_loads: Mapping[str, Floats] = field(default_factory=dict)  # for a pattern to distribute
    joint_size: int = 0  # the rows that `total` adds up, if not all
    cited: str = ""  # what the case gives as their source
    fatigue: Pairs = ()
    origins: "Origins | None" = None  # where they are from a solver's file
    factor: float = 1.0  # that the case has put on the loads as read
    units: tuple[tuple[str, str], ...] = ()  # the columns of a file, each with the unit that it was read in

    def location(self, row: int) -> Location:
        return Location(self.file, self.lines[row])


@frozen
class Pattern:
    location: Location
    ids: Sequence[str]
    positions: Positions
    is_ring: bool = False
    point: tuple[float, float, float] = (0.0, 0.0, 0.0)  # where the loads act
    stiffness: Floats | None = None
    matrices: Mapping[str, Floats] = field(default_factory=dict)
    matrix_sources: Mapping[str, str] = field(default_factory=dict)
    sweep: str = ""  # the structure that the loads stay with, where B is turned against A
    fatigue: Pairs = ()
    source: str = ""
    interpolated_from: Mapping[str, Floats] = field(default_factory=dict)  # as read, where bolts lie between the points

    @property
    def signed_matrices(self) -> Mapping[str, Floats]:
        """For fingerprints, which must not depend on how well a release interpolates."""
        from boltwright.rows.pattern.flexibility import around_ring

        linear = {name: around_ring(each, len(self.ids)) for name, each in self.interpolated_from.items()}
        return {**self.matrices, **linear}


@dataclass(frozen=True)
class Inputs:
    """The numbers of a case. A value that differs between the rows holds an array."""

    location: Location
    procedure: Procedure
    rules: Mapping[str, Rule]  # the procedure's, and the case's own symbols
    given: Mapping[str, Given]
    rows: Rows | None = None
    pattern: Pattern | None = None
    distribution: "Distribution | None" = None  # once the loads are shared among the pattern's bolts
    remarks: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()  # what the source holds and the procedure does not take


InputsT = TypeVar("InputsT", bound=Inputs)
# Computes one symbol for rows that wait on it, and names the inputs that it lacks.
Evaluate = Callable[[InputsT, str], tuple[Data, list[str]]]


class Folder(Protocol):
    def path(self, name: str) -> Path:
        """Where such a file would lie."""

    def file(self, name: str) -> Path:
        """A file that the case names."""

    def keep_extract(self, name: str, file: "SolverFile", results: "Results") -> None:
        """Notes what the case takes from a solver's file."""

    def keep_share(self, path: Path, share: "Share") -> None:
        """Notes what the case takes from a table."""
