"""The element forces in an f06 of MSC Nastran, Simcenter Nastran, NASTRAN-95 or MYSTRAN."""

import re
from collections.abc import Callable
from pathlib import Path

from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.rows.solvers import f06_headings as headings
from boltwright.rows.solvers.gathering import Gathering, Layout
from boltwright.rows.solvers.model import Results, Subcase, Wanted
from boltwright.rows.solvers.printed import (
    AS_WRITTEN,
    RUN_AGAIN,
    Lines,
    as_text,
    element_id,
    fields,
    is_whole,
    reals,
)
from boltwright.rows.solvers.printed_rows import BEAM_STATION, PrintedRows, Table
from boltwright.rows.solvers.remarks import TABLES_NOT_READ

REQUEST = "Put FORCE(PRINT) = ALL in the case control. With FORCE(PLOT) the forces are in the op2: name that file."
MAX_HEAD = 12  # lines kept from the top of a page, and lines of headings above the columns
MAX_REMARKS = 10

_SIGNS = re.compile(
    rb"^1[^\n]{0,130}(?i:nastran)[^\n]{0,60}PAGE +\d|^[ 0*]{1,100}N A S T R A N\b|^ MYSTRAN Version|^ >> MYSTRAN BEGIN"
    rb"|^[ 0]{1,100}(C O M P L E X +)?F O R C E S +I N +[A-Z ]{1,40}E L E M E N T S|Welcome to MSC.Nastran",
    re.MULTILINE,
)
_PAGE = re.compile(r"\f|1($|.*PAGE *[0-9*]+$)")
_MYSTRAN_PAGE = (" OUTPUT FOR SUBCASE", " OUTPUT FOR EIGENVECTOR", " OUTPUT FOR CRAIG-BAMPTON")
_END = re.compile(r"[1 ] *(\* \* \* END OF JOB \* \* \*$|>> MYSTRAN END)")
_FATAL = re.compile(r"[ 01+]?[ *^]*(USER|SYSTEM|DMAP) +FATAL +(MESSAGE|ERROR)| \*ERROR +[0-9]+ *:")
_OTHER_TABLE = re.compile(r"[ 0] *([-*A-Z] +){6}|.* T1 +T2 +T3 ")
_AFTER_ROWS = re.compile(r"[ 0] *(\*\*\*|\^\^\^|>> |-{9}[- ]*$|(MAX|MIN|ABS)\b[^:]{0,30}:)")
_SOLUTION = re.compile(r" +SOL +([0-9A-Z]+) *(,.*|\$.*)?")
_DYNAMIC = {
    solution: holds
    for holds, solutions in {
        "modal": "3 103 SEMODES",
        "complex": "7 10 107 110 SEDCEIG SEMCEIG",
        "frequency response": "8 11 108 111 SEDFREQ SEMFREQ",
        "transient": "9 12 109 112 129 SEDTRAN SEMTRAN NLTRAN",
    }.items()
    for solution in solutions.split()
}


def looks_like(start: bytes) -> bool:
    return _SIGNS.search(start) is not None


def read(path: Path, wanted: Wanted | None = None) -> Results:
    lines, listing = Lines(path), _Listing(wanted)
    try:
        for line in lines:
            listing.take(line)
        if not listing.ended:
            where = "in a table of forces" if listing.in_table else "before the end of the job"
            raise Invalid(f"the file is cut off {where}", RUN_AGAIN)
        results = listing.results()
    except Invalid as error:
        if lines.ends_inside_a_line and not listing.ended and not listing.failed:
            raise lines.error("the file is cut off in the middle of a line", RUN_AGAIN) from None
        raise lines.error(error.cause, error.remedy) from None
    if not results.tables and not results.not_static:
        cause = "the file holds no table of forces in CBUSH, CFAST, CBAR or CBEAM elements"
        raise InputError.at(Location(str(path)), cause, " ".join([*results.remarks, REQUEST]))
    return results


class _Listing:
    """Takes the file line by line. `_next` is the method that knows what may come next."""

    def __init__(self, wanted: Wanted | None) -> None:
        self.ended = self.failed = False
        self._gathered = Gathering(wanted)
        self._rows = PrintedRows(self._gathered)
        self._next: Callable[[str], None] = self._elsewhere
        self._head: list[str] = []  # the page so far, below its title
        self._mystran = False
        self._solution_holds = ""  # what its tables hold, if the solution has no static subcases
        self._before_cend = True
        self._numbered: set[bool] = set()  # whether the static tables name their subcases
        self._page = headings.Page()
        self._layout = BEAM_STATION
        self._columns: list[str] = []
        self._beam = 0
        self._beam_is_empty = False

    @property
    def in_table(self) -> bool:
        return self._next in (self._column_headings, self._row)

    def results(self) -> Results:
        self._end_table()
        return self._gathered.results("MYSTRAN f06" if self._mystran else "Nastran f06")

    def take(self, line: str) -> None:
        if ("FATAL" in line or "*ERROR" in line) and _FATAL.match(line):
            self.failed = True
            raise Invalid(f"the run failed: {quoted(as_text(line[1:]))}", "Mend the model and repeat the run.")
        if "END" in line and _END.match(line):
            self._turn_page()
            self.ended = True
        elif line[:1] in ("1", "\f") and _PAGE.match(line):
            self._turn_page()
        elif line.startswith(_MYSTRAN_PAGE):
            self._turn_page()
            self._head, self._mystran = [line], True
        else:
            self._next(line)

    def _turn_page(self) -> None:
        if self._next == self._column_headings and self._columns:
            headings.check_columns(self._layout, " ".join(self._columns))
        self._next = self._after_rows if self.in_table else self._elsewhere
        self._head = []

    def _elsewhere(self, line: str) -> None:
        if "F O R C E" in line and self._heading(headings.squeezed(line)):
            return
        if len(self._head) < MAX_HEAD:
            self._head.append(line)
        if self._before_cend:
            self._before_cend = line.strip() != "CEND"
            if solution := _SOLUTION.fullmatch(line.upper()):
                self._solution_holds = _DYNAMIC.get(solution[1], "")
        elif self._solution_holds and "STATSUB" in line.partition("$")[0]:
            self._solution_holds = ""  # it has a static subcase, for the preload

    def _after_rows(self, line: str) -> None:
        """Up to the next heading. A row here would be lost, as nothing says whose it is."""
        if _OTHER_TABLE.match(line) and len(self._head) > 1:
            self._next = self._elsewhere
        elif len(cells := fields(line[1:])) > self._layout.width and is_whole(cells[0]) and _all_numbers(cells[1:]):
            raise Invalid("this line of forces stands under no heading that can be read", AS_WRITTEN)
        self._elsewhere(line)

    def _heading(self, heading: str) -> bool:
        if heading == headings.MYSTRAN_FORCES:
            self._next = self._element_type
            return True
        layout, holds = headings.layout_under(heading)
        if layout:
            self._open(layout, holds)
        elif re.search(r"\(C(BUSH|FAST|BAR|BEAM)\)", heading) and len(self._gathered.remarks) < MAX_REMARKS:
            self._gathered.remarks[TABLES_NOT_READ.format(heading=quoted(as_text(heading)))] = None
        return layout is not None

    def _element_type(self, line: str) -> None:
        heading = headings.squeezed(line)
        if not heading.startswith("FORELEMENTTYPE") or not self._head:
            raise Invalid("this table of forces does not name its subcase and its type of element", AS_WRITTEN)
        self._next = self._elsewhere
        if layout := headings.layout_under(heading)[0]:
            self._open(layout, "")

    def _open(self, layout: Layout, holds: str) -> None:
        page = (headings.mystran_page if self._mystran and self._head else headings.nastran_page)(self._head)
        if page.number is None and not page.holds and (layout, page.label) == (self._layout, self._page.label):
            page = headings.Page(self._page.number, page.label, page.step, page.holds)
        self._page, self._layout, self._columns = page, layout, []
        self._next, self.ended = self._column_headings, False
        if holds or page.holds:
            self._pass_over(holds or page.holds)

    def _subcase(self) -> Subcase:
        return Subcase(1 if self._page.number is None else self._page.number, self._page.label)

    def _pass_over(self, holds: str) -> None:
        self._gathered.add_not_static(self._subcase(), holds)
        self._next = self._elsewhere

    def _column_headings(self, line: str) -> None:
        if not (text := line[1:].lstrip()):
            return
        if not text[0].isdigit() and len(self._columns) < MAX_HEAD:
            self._columns.append(text)
            if holds := headings.held_under(text):
                self._pass_over(holds)
        elif self._solution_holds:
            self._pass_over(self._solution_holds)
        else:
            headings.check_columns(self._layout, " ".join(self._columns))
            self._begin_table()
            self._row(line)

    def _begin_table(self) -> None:
        self._numbered.add(self._page.number is not None)
        if len(self._numbered) > 1:
            raise Invalid(
                "some tables of forces name their subcase and some do not", f"{AS_WRITTEN} {headings.USE_OP2}"
            )
        table = Table(self._layout, self._subcase(), self._page.step)
        if table != self._rows.table:
            self._end_table()
            self._rows.begin(table)
        self._next = self._row

    def _end_table(self) -> None:
        self._name_beam(0)
        self._rows.end()

    def _name_beam(self, element: int) -> None:
        if self._beam_is_empty and element != self._beam:
            raise Invalid(f"the forces of element {self._beam} are missing", RUN_AGAIN)
        self._beam, self._beam_is_empty = element, bool(element)

    def _row(self, line: str) -> None:
        if line in ("", "0"):
            return
        cells = fields(line[1:])
        if line[0] not in " 0" or not cells:
            raise Invalid(f"this line in a table of forces cannot be read: {quoted(as_text(line))}", AS_WRITTEN)
        if not cells[0].isdigit() and (_AFTER_ROWS.match(line) or _OTHER_TABLE.match(line)):
            self._next = self._after_rows
            self._after_rows(line)
        elif self._layout is BEAM_STATION:
            self._beam_row(cells)
        else:
            self._require(cells, 1 + self._layout.width)
            self._rows.add(element_id(cells[0]), reals(cells[1:]))

    def _beam_row(self, cells: list[str]) -> None:
        """The id has a line of its own. Each station has a grid, its place, six forces and the warping torque."""
        if len(cells) == 1:
            self._name_beam(element_id(cells[0]))
            return
        self._require(cells, 9)
        if not self._beam or not is_whole(cells[0]):
            raise Invalid("this line of a CBEAM's forces lacks its element or its grid", AS_WRITTEN)
        values = reals(cells[1:])[:-1]
        if not values[0] and not self._beam_is_empty:
            raise Invalid(f"element {self._beam} has end A twice: the id of the next element is missing", AS_WRITTEN)
        self._rows.add(self._beam, values)
        self._beam_is_empty = False

    def _require(self, cells: list[str], count: int) -> None:
        if len(cells) != count:
            cause = f"this line in the forces of {self._layout.kind} elements has {len(cells)} fields, not {count}"
            raise Invalid(f"{cause}: {quoted(as_text(' '.join(cells)))}", AS_WRITTEN)


def _all_numbers(cells: list[str]) -> bool:
    try:
        reals(cells)
    except Invalid:
        return False
    return True
