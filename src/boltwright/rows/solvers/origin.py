"""Where the rows from a solver's file come from."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from boltwright.frozen import frozen
from boltwright.language.phrases import phrase

if TYPE_CHECKING:
    from boltwright.rows.pattern.statics import Floats
    from boltwright.rows.solvers.model import Subcase


@frozen
class SolverFile:
    name: str
    format: str
    sha256: str


@frozen
class Origin:
    file: SolverFile
    subcase: "Subcase"
    kind: str
    element: str

    def __str__(self) -> str:
        step, element = ("step", "surface") if self.kind == "SECTION" else ("subcase", self.kind)
        return f"{step} {labelled(self.subcase)}, {element} {self.element}"


@frozen
class Origins:
    file: SolverFile
    subcases: "Sequence[Subcase]"  # these three have an entry for each load
    kinds: Sequence[str]
    elements: Sequence[str]
    forces: str = ""  # what they were taken for, as a sentence
    taken: str = ""  # the elements, subcases, units and axes, as a sentence
    moments: tuple[float, ...] = ()  # the greatest bending moment and torque
    fall: "Floats | None" = None  # of the axial force along each beam, until the cycles are known

    def of(self, row: int) -> Origin:
        load = row % len(self.subcases)  # a temperature range repeats the loads
        return Origin(self.file, self.subcases[load], self.kinds[load], self.elements[load])


def labelled(subcase: "Subcase") -> str:
    return phrase("{name} ({label})", name=subcase.name, label=subcase.label) if subcase.label else subcase.name
