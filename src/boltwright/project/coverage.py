"""What no joint takes from the load files, and what several do."""

from typing import Literal

from boltwright.frozen import frozen
from boltwright.project.model import Project

Kind = Literal["rows", "sheets", "elements", "subcases"]


@frozen
class Part:
    """Some of a load file."""

    file: str  # from the project's folder; for the rows of a workbook, with the sheet
    kind: Kind
    count: int
    names: tuple[str, ...]  # all of them, with runs of numbers as ranges
    joints: tuple[str, ...] = ()  # that take it twice; or, for subcases, whose elements are not checked in them
    reason: str = ""  # that the project gives for leaving it out

    @property
    def in_brief(self) -> str:
        return ", ".join(self.names[:12]) + ", ..." * (len(self.names) > 12)


@frozen
class Coverage:
    untaken: tuple[Part, ...] = ()
    twice: tuple[Part, ...] = ()


def coverage_of(project: Project) -> Coverage:
    return Coverage()
