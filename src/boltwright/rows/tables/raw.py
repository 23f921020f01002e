"""A table as it was read: columns of cells, before any rule has said what they mean."""

from collections.abc import Callable, Sequence
from typing import Any, Literal

from boltwright.errors import Location
from boltwright.files.text import MEGABYTE
from boltwright.frozen import frozen

MAX_TABLE_BYTES = 300 * MEGABYTE
MAX_CELLS = 50_000_000
MAX_ERRORS_SHOWN = 20
HEADER_WITHIN = 60  # lines
KindOf = Callable[[str], Literal["number", "text"] | None]  # of a column's name; None if it is not wanted


@frozen
class RawColumn:
    name: str
    unit: str
    cells: Any  # a list of texts and floats, or an array: of floats, NaN where empty, or of stripped UTF-8


@frozen
class RawTable:
    header: Location
    columns: list[RawColumn]
    lines: Sequence[int]
    decimal_mark: str | None = None
    remarks: tuple[str, ...] = ()
    title: str = ""  # what stands above the header
    sheet: str = ""
    other_sheets: tuple[str, ...] = ()  # that may hold loads

    def location(self, row: int) -> Location:
        return Location(self.header.file, int(self.lines[row]))
