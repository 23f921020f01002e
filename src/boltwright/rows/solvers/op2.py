"""Element forces from Nastran's op2 files."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from boltwright.errors import InputError, Invalid, Location
from boltwright.rows.solvers import gathering
from boltwright.rows.solvers.gathering import NONLINEAR, Gathering, Layout, label_of, listed, other_analysis
from boltwright.rows.solvers.model import Results, Subcase, Wanted
from boltwright.rows.solvers.op2_records import PIECE, Records, framing
from boltwright.rows.solvers.remarks import OP2_BOLT_ENTRIES, OP2_ENDS_AFTER_FORCES, OP2_NO_SOLVER

_LAYOUTS = {2: gathering.BEAM, 34: gathering.BAR, 100: gathering.BAR_STATION, 102: gathering.BUSH}
_CFAST_IN_SIMCENTER, _CFAST_IN_MSC = 119, 126  # in MSC Nastran, 119 is CSEAM
_HEADER_WORDS = 146
_FORCES = 4  # the table code
_STATIC_TABLES = ("OEF1", "OEF1X")
_FORCE_TABLES = ("OEF", "DOEF", "HOEF")
_RANDOM_TABLES = ("OEFATO", "OEFCRM", "OEFNO", "OEFPSD", "OEFRMS")


def looks_like(start: bytes) -> bool:
    return framing(start) is not None


def read(path: Path, wanted: Wanted | None = None) -> Results:
    try:
        with path.open("rb") as file:
            found = framing(file.read(20))
            if found is None:
                raise Invalid("this is not a binary op2 file", "Have Nastran write one with PARAM,POST,-1.")
            return _results(Records(file, *found), Gathering(wanted))
    except Invalid as error:
        raise InputError.at(Location(str(path)), error.cause, error.remedy) from None
    except OSError as error:
        raise InputError.at(Location(str(path)), f"cannot be read: {error.strerror}") from error


def _results(file: Records, gathered: Gathering) -> Results:
    source = 0
    last = ""
    for last in file.tables():
        if last.startswith("OBOLT"):
            gathered.remarks[OP2_BOLT_ENTRIES] = None
        if not last.startswith(_FORCE_TABLES):
            continue
        records = file.records()
        for record in records:
            header = _header(file, record)
            data = next(records, None)
            if data is None:
                file.damaged("a header has no forces after it")
            source += 1
            _gather(file, header, data, source, gathered)
    if not file.has_end_mark:
        gathered.remarks[_on_missing_end(last, gathered.subcases())] = None
    return gathered.results("Nastran op2")


def _header(file: Records, record: Iterator[bytes]) -> bytes:
    header = b""
    for piece in record:
        header += piece
        if len(header) > _HEADER_WORDS * file.word:
            break
    if len(header) != _HEADER_WORDS * file.word:
        file.damaged(f"a header of {_HEADER_WORDS} words should stand here")
    return header


def _on_missing_end(table: str, subcases: Sequence[int]) -> str:
    if subcases:
        return OP2_ENDS_AFTER_FORCES.format(table=table, subcases=listed(subcases))
    return (
        f"The op2 file has no end mark after {f'table {table}' if table else 'its header'}. Some sound runs write "
        "none, but the file may be cut off there. It has no static forces: "
        "check in the f06 that the run has ended and that no subcase is missing."
    )


def _gather(file: Records, header: bytes, data: Iterator[bytes], source: int, gathered: Gathering) -> None:
    whole, real = f"{file.order}i{file.word}", f"{file.order}f{file.word}"
    words = np.frombuffer(header, whole, 23).tolist()
    analysis, table_code, element_type, number, width = words[0] // 10, words[1], words[2], words[3], words[9]
    layout = _layout(file, element_type, width)
    if layout is None:
        return
    subtitle, label = (file.text(header[at * file.word : (at + 32) * file.word]) for at in (82, 114))
    subcase = Subcase(number, label_of(number, label, subtitle))
    if what := _not_static(file.table, table_code, analysis, thermal=words[22]):
        gathered.add_not_static(subcase, what)
        return
    if width != layout.width + 1:
        file.damaged(f"a {layout.kind} of subcase {number} has {width} words instead of {layout.width + 1}")
    if element_type == _CFAST_IN_SIMCENTER and not file.label:
        gathered.remarks[OP2_NO_SOLVER] = None
    step = float(np.frombuffer(header, real, 5)[4]) if analysis == NONLINEAR else None
    for rows in _whole_rows(file, data, width * file.word):
        ids = np.frombuffer(rows, whole)[::width] // 10  # the last digit is the device code
        gathered.add(layout, subcase, step, source, ids, np.frombuffer(rows, real).reshape(-1, width)[:, 1:])


def _layout(file: Records, element_type: int, width: int) -> Layout | None:
    if element_type not in (_CFAST_IN_SIMCENTER, _CFAST_IN_MSC):
        return _LAYOUTS.get(element_type)
    if not file.label:  # a real or a complex CFAST, to judge by its width
        return gathering.FAST if element_type == _CFAST_IN_MSC or width in (7, 13) else None
    fastener = _CFAST_IN_SIMCENTER if file.label.startswith("NX") else _CFAST_IN_MSC
    return gathering.FAST if element_type == fastener else None


def _not_static(table: str, table_code: int, analysis: int, thermal: int) -> str:
    """What a table holds instead of static forces. The analysis code alone does not tell: an RMS table can have 1."""
    sort_code, content = divmod(table_code, 1000)
    if thermal == 1 or table.startswith("HOEF"):
        return "thermal"
    if thermal or table.startswith("DOEF"):
        return "response spectrum"
    if sort_code >= 4 or table.startswith(_RANDOM_TABLES):
        return "random"
    if content != _FORCES or sort_code < 0:
        return f"table code {table_code}"
    if sort_code in (1, 3):
        return "complex"
    if other := other_analysis(analysis):
        return other
    if sort_code == 2:
        return "SORT2"
    return "" if table in _STATIC_TABLES else f"table {table}"


def _whole_rows(file: Records, data: Iterator[bytes], row_size: int) -> Iterator[bytearray]:
    """A block may end within a row, and may be too small to be worth a call of NumPy."""
    held = bytearray()
    for piece in data:
        held += piece
        if len(held) >= PIECE:
            end = len(held) - len(held) % row_size
            yield held[:end]
            del held[:end]
    if len(held) % row_size:
        file.damaged("the forces end within an element")
    yield held
