"""The element forces in Nastran's punch file: blocks of `$` lines, each followed by records in fields of 18."""

import re
from collections.abc import Sequence
from pathlib import Path

from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.rows.solvers.gathering import BAR, BAR_STATION, BEAM, BUSH, FAST, Gathering, Layout
from boltwright.rows.solvers.model import Results, Subcase, Wanted
from boltwright.rows.solvers.printed import AS_WRITTEN, RUN_AGAIN, Lines, as_text, element_id, is_whole, real
from boltwright.rows.solvers.printed_rows import PrintedRows, Table
from boltwright.rows.solvers.remarks import PUNCH_CUT_OFF

REQUEST = "Put FORCE(PUNCH) = ALL in the case control. Stresses and strains are not read."
TEXT, CARD = 72, 80  # columns; the card's number stands between them
MAX_HEADER = 30

_SIGNS = re.compile(rb"^\$TITLE *=[^\n]*\n\$SUBTITLE *=[^\n]*\n\$LABEL *=|^\$ELEMENT FORCES\b[^\n]*\n\$", re.MULTILINE)
_LAYOUTS = {102: BUSH, 126: FAST, 34: BAR, 100: BAR_STATION, 2: BEAM}
_CFAST_OR_CSEAM = 119  # in Simcenter and in MSC
_NAMES = ("TITLE", "SUBTITLE", "LABEL")
_STEPS = ("LOAD FACTOR", "LOAD STEP")
_STATIC = (*_NAMES, *_STEPS, "ELEMENT FORCES", "REAL OUTPUT", "SUBCASE ID", "ELEMENT TYPE", "SUPERELEMENT ID")
_NOT_STATIC = {
    "RANDOM|PSD|RMS|CROSSING|AUTO|ELEMENT FORCES.": "random",
    "IMAGINARY|PHASE|COMPLEX": "complex",
    "EIGENVALUE|MODE": "modal",
    "FREQUENCY": "frequency response",
    "TIME": "transient",
    "ELEMENT ID": "SORT2",
}


def looks_like(start: bytes) -> bool:
    return _SIGNS.search(start) is not None


def read(path: Path, wanted: Wanted | None = None) -> Results:
    lines, punch = Lines(path), _Punch(wanted)
    try:
        for line in lines:
            if lines.ends_inside_a_line and len(line) < CARD:
                raise Invalid("the file is cut off in the middle of a line", RUN_AGAIN)
            punch.take(line)
        results = punch.results()
    except Invalid as error:
        raise lines.error(error.cause, error.remedy) from None
    if not results.tables and not results.not_static:
        cause = "the file holds no $ELEMENT FORCES of CBUSH, CFAST, CBAR or CBEAM elements"
        raise InputError.at(Location(str(path)), cause, REQUEST)
    return results


class _Punch:
    def __init__(self, wanted: Wanted | None) -> None:
        self._gathered = Gathering(wanted)
        self._rows = PrintedRows(self._gathered)
        self._header: dict[str, str] = {}  # until its first record
        self._card: int | None = None
        self._element = 0  # of the record that is being read
        self._values: list[float] = []
        self._count = 0  # of the records in this table
        self._counts: dict[Layout, int] = {}  # in the last table of each kind
        self._after_forces = False

    def take(self, line: str) -> None:
        text, number = line[:TEXT], line[TEXT:].strip()
        if not text.strip():
            return
        card = int(number) if is_whole(number) else None
        in_forces = self._rows.table is not None or "ELEMENT FORCES" in self._header
        if in_forces and card and self._card and card != self._card + 1 and (card > 1 or text[0] != "$"):
            raise Invalid(f"card {card} follows card {self._card}: lines are missing or out of order", AS_WRITTEN)
        self._card = card
        if text[0] == "$":
            self._header_line(text)
            return
        if self._header:
            self._begin(text)
        if self._rows.table:
            self._record_line(text, self._rows.table.layout)

    def results(self) -> Results:
        if "TITLE" in self._header:
            raise Invalid("the file is cut off in the heading of a table", RUN_AGAIN)
        table = self._rows.table
        if table and self._element:
            raise Invalid(f"the file is cut off in the forces of element {self._element}", RUN_AGAIN)
        if table and self._count < self._counts.get(table.layout, 0):
            self._gathered.remarks[PUNCH_CUT_OFF.format(subcase=table.subcase.number, kind=table.layout.kind)] = None
        self._rows.end()
        return self._gathered.results("Nastran pch")

    def _header_line(self, text: str) -> None:
        if table := self._rows.table:
            self._require_whole_record()
            self._counts[table.layout], self._after_forces = self._count, True
            self._rows.end()
        key, _, value = text[1:].partition("=")
        key = " ".join(key.split())
        if key == "TITLE":
            self._header = {}
        if len(self._header) < MAX_HEADER:
            self._header[key] = value.strip()
        elif "ELEMENT FORCES" in self._header:
            raise Invalid(f"the heading of these forces has more than {MAX_HEADER} lines", AS_WRITTEN)

    def _begin(self, first: str) -> None:
        header, self._header = self._header, {}
        after_forces, self._after_forces, self._count = self._after_forces, False, 0
        if not any(key.startswith("ELEMENT FORCES") for key in header):
            is_record = first.startswith("-CONT-") or is_whole(first[:18].strip())
            unnamed = all(key in _STATIC for key in header) and "ELEMENT TYPE" in header
            if is_record and (unnamed or (after_forces and "TITLE" not in header)):
                raise Invalid("this record stands under no heading that says what it holds", AS_WRITTEN)
            return
        if not (layout := _layout_of(header)):
            return
        subcase = Subcase(_whole(header, "SUBCASE ID", 1), as_text(header.get("LABEL") or header.get("SUBTITLE", "")))
        if holds := _held_under([key for key in header if key not in _STATIC]):
            self._gathered.add_not_static(subcase, holds)
            return
        if "REAL OUTPUT" not in header or "SUBCASE ID" not in header:
            raise Invalid("the heading of these forces lacks $REAL OUTPUT or $SUBCASE ID", AS_WRITTEN)
        step = next((real(header[key]) for key in _STEPS if key in header), None)
        self._rows.begin(Table(layout, subcase, step))

    def _record_line(self, text: str, layout: Layout) -> None:
        first, *cells = text.split()
        if first != "-CONT-":
            self._require_whole_record()
            self._element = element_id(first)
        elif not self._element:
            raise Invalid("this -CONT- line continues no element's forces", AS_WRITTEN)
        expected = min(3, layout.width - len(self._values))
        if len(cells) != expected:
            raise Invalid(f"this line of element {self._element} has {len(cells)} numbers, not {expected}", AS_WRITTEN)
        for cell in cells:
            is_grid = layout is BEAM and len(self._values) % 9 == 0 and is_whole(cell)
            self._values.append(0.0 if is_grid else real(cell))
        if len(self._values) == layout.width:
            self._rows.add(self._element, self._values)
            self._element, self._values = 0, []
            self._count += 1

    def _require_whole_record(self) -> None:
        if self._element:
            raise Invalid(f"a -CONT- line of element {self._element} is missing above this line", AS_WRITTEN)


def _whole(header: dict[str, str], key: str, otherwise: int | None = None) -> int:
    if key not in header and otherwise is not None:
        return otherwise
    first = header.get(key, "").partition(" ")[0]
    if not is_whole(first):
        raise Invalid(f"the heading of these forces has no ${key} that can be read", AS_WRITTEN)
    return int(first)


def _layout_of(header: dict[str, str]) -> Layout | None:
    number = _whole(header, "ELEMENT TYPE")
    if number == _CFAST_OR_CSEAM:
        return FAST if "FAST" in header["ELEMENT TYPE"] else None
    return _LAYOUTS.get(number)


def _held_under(unusual: Sequence[str]) -> str:
    """What the lines of a heading show its table to hold, if it is not static."""
    for pattern, holds in _NOT_STATIC.items():
        if any(re.search(pattern, key) for key in unusual):
            return holds
    if unusual:
        cause = f"cannot tell whether forces under {quoted('$' + as_text(unusual[0]))} are static"
        raise Invalid(cause, "Use the op2 of this run.")
    return ""
