"""The forces in a solver's file, as every reader hands them on: in the file's own units and the element's own axes."""

from collections.abc import Callable, Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from boltwright.frozen import frozen

Kind = Literal["CBUSH", "CFAST", "CBAR", "CBEAM", "SECTION"]
# Except in a CBUSH, x is the fastener's axis, and tension is positive. A SECTION has only the sizes of its shear and
# bending, which stand in FY and MY.
COMPONENTS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
MAX_FORCES = 5_000_000  # lines of forces kept from one file


@frozen
class Subcase:
    number: int  # in CalculiX, that of the step
    label: str = ""
    step: str = ""  # the load step or time, only where a nonlinear run has several in one subcase

    @property
    def name(self) -> str:
        return f"{self.number}@{self.step}" if self.step else str(self.number)


@frozen
class ForceTable:
    """A line for each element, or for each end or station of a beam."""

    kind: Kind
    subcase: Subcase
    elements: NDArray[Any]  # whole numbers; for a SECTION, the names of the surfaces
    stations: NDArray[np.float64]  # from 0 at end A to 1 at end B
    forces: NDArray[np.float64]  # a column for each of COMPONENTS

    def lines(self, kept: NDArray[np.bool_]) -> "ForceTable":
        return ForceTable(self.kind, self.subcase, self.elements[kept], self.stations[kept], self.forces[kept])


@frozen
class Results:
    format: str  # such as "Nastran op2"
    tables: Sequence[ForceTable]  # static ones only; a subcase may have several of one kind
    not_static: Sequence[tuple[Subcase, str]] = ()  # each with what it holds instead: "modal", "complex", "random"
    remarks: Sequence[str] = ()
    has_repeats: bool = False  # some element comes twice in a subcase, which is numbered in steps for that


# Which of these element ids to keep, so that a large file need not be held whole.
Wanted = Callable[[NDArray[Any]], NDArray[np.bool_]]
