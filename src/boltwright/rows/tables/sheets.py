"""Finds the table in a workbook."""

from collections.abc import Iterator
from dataclasses import replace
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from boltwright.errors import InputError, Location, quoted, suggest
from boltwright.language.phrases import counted, joined, phrase
from boltwright.rows.tables.body import cell_by_cell
from boltwright.rows.tables.cells import UNCALCULATED, VALUELESS, text_of
from boltwright.rows.tables.headings import column_of, no_header, recognised, skipped_remarks, with_units
from boltwright.rows.tables.raw import HEADER_WITHIN, KindOf, RawColumn, RawTable
from boltwright.rows.tables.sheet_cells import DATES, shown_numbers, stale_remarks, text_or_number
from boltwright.rows.tables.sheet_xml import column_letters
from boltwright.rows.tables.spans import LONGEST_CELL
from boltwright.rows.tables.workbook import Sheet, read_sheets

_PACKED_FROM = 1000  # rows
_FOOTER = 30  # rows at the end, which are always read cell by cell


def from_workbook(path: Path, content: bytes, kind_of: KindOf, wanted: str) -> RawTable:
    sheets = read_sheets(path, content)
    if wanted and wanted not in sheets:
        raise InputError.at(Location(str(path)), f"there is no sheet {quoted(wanted)}", suggest(wanted, sheets))
    tops = {name: _top(sheets[name]) for name in ([wanted] if wanted else sheets)}
    # A heading that is merged downwards counts in a lower row only if that row has headings of its own.
    merits = {
        name: [
            recognised(own, kind_of) and recognised(row, kind_of)
            for row, own in zip(top[:HEADER_WITHIN], sheets[name].rows, strict=False)
        ]
        for name, top in tops.items()
    }
    candidates = [name for name in tops if any(merits[name])]
    if not candidates:
        raise no_header(str(path))
    if len(candidates) > 1:
        cause = f"more than one sheet holds a table: {', '.join(candidates)}"
        raise InputError.at(Location(str(path)), cause, "Choose one with 'sheet' beside 'file'.")
    name = candidates[0]
    sheet, top, index = sheets[name], tops[name], merits[name].index(max(merits[name]))
    header = Location(str(path), index + 1)
    if UNCALCULATED in top[index]:
        raise InputError.at(header, *VALUELESS[UNCALCULATED])
    columns, start = [column_of(cell, kind_of) for cell in top[index]], index + 1
    if start < len(sheet.rows) and (united := with_units(columns, _merged_across(sheet, start), kind_of)):
        columns, start = united, start + 1
    _apply_merges(sheet, header, columns, start, kind_of)
    table = _body(sheet, header, columns, start, kind_of)
    above = [";".join(str(text_or_number(each)) for each in row) for row in top[:index]]
    table, remarks = replace(table, title="\n".join(above)), skipped_remarks(header, above)
    if not wanted and (others := [each for each, other in sheets.items() if each != name and other.rows]):
        remarks += (
            phrase(
                "{file}: only the sheet '{sheet}' is read, not {others}.",
                file=path.name,
                sheet=name,
                others=", ".join(others),
            ),
        )
    remarks += tuple(joined(": ", (path.name, each)) for each in _remarks(sheet, table, kind_of)) + stale_remarks(
        sheet, path
    )
    with_loads = tuple(each for each, other in sheets.items() if each != name and _may_hold_loads(other, kind_of))
    return replace(table, remarks=remarks, sheet=name, other_sheets=with_loads)


def _may_hold_loads(sheet: Sheet, kind_of: KindOf) -> bool:
    """Unlike a sheet of notes, it has numbers or a heading that the case knows."""
    has_numbers = any(isinstance(cell, float | int) for row in sheet.rows for cell in row)
    return has_numbers or any(recognised(row, kind_of) for row in _top(sheet))


def _top(sheet: Sheet) -> list[list[Any]]:
    """The rows that may hold the header. A cell that is merged downwards stands in each of its rows."""
    top = [list(map(text_or_number, row)) for row in sheet.rows[:HEADER_WITHIN]]
    for down, across in sheet.merged:
        for row in top[down.start + 1 : down.stop]:
            if across.start < len(row) and isinstance(heading := top[down.start][across.start], str):
                row[across.start] = heading
    return top


def _merged_across(sheet: Sheet, row: int) -> list[str | float]:
    cells = list(map(text_or_number, sheet.rows[row]))
    for down, across in sheet.merged:
        if down.start == row and (count := len(cells[across.start : across.stop])):
            cells[across.start : across.stop] = [cells[across.start]] * count
    return cells


def _apply_merges(sheet: Sheet, header: Location, columns: list[RawColumn], start: int, kind_of: KindOf) -> None:
    """A merged text holds for each row beside it. A merged heading must leave no doubt which column it names."""
    for down, across in sheet.merged:
        kind = kind_of(columns[across.start].name) if across.start < len(columns) else None
        if kind and (header.line or 0) - 1 in down:
            if any(cell != "" for row in sheet.rows[start:] for cell in row[across.start + 1 : across.stop]):
                cause = f"the heading {quoted(columns[across.start].name)} is merged over more than one column"
                raise InputError.at(header, cause, "Give each column a heading of its own.")
        elif kind == "text" and down.start >= start:
            for row in sheet.rows[down.start + 1 : down.stop]:
                if any(cell != "" for cell in row):
                    row[across.start] = sheet.rows[down.start][across.start]


def _body(sheet: Sheet, header: Location, columns: list[RawColumn], start: int, kind_of: KindOf) -> RawTable:
    """Rows with a number wherever one is wanted are taken as they are. The others are read cell by cell."""
    rows, width = sheet.rows[start:], max(index for index, column in enumerate(columns, 1) if column.name)
    cells = [np.fromiter(map(itemgetter(index), rows), object, len(rows)) for index in range(len(columns))]
    kinds = [kind_of(column.name) for column in columns]
    clear = np.arange(len(rows)) < (len(rows) - _FOOTER if "number" in kinds else 0)
    for index, each in enumerate(cells):
        types = set(map(type, each))
        if index >= width:
            clear &= each == ""
        elif not types <= {str, float}:
            each[:] = list(map(text_or_number, each))
        if kinds[index] == "number" and types != {float}:
            clear &= np.array([type(cell) is float for cell in each], bool)
    odd = ((start + 1 + row, list(map(text_or_number, rows[row]))) for row in np.flatnonzero(~clear).tolist())
    rest = cell_by_cell(header, columns, odd)
    others = np.array(rest.lines, int) - start - 1
    clear[others] = True
    lines, read = np.flatnonzero(clear) + start + 1, []
    for index, column in enumerate(rest.columns):
        cells[index][others] = column.cells
        column = replace(column, cells=cells[index][clear].tolist())
        if kinds[index] == "number":
            column = shown_numbers(sheet, index, column, lines, header.file)
        for mark in VALUELESS if kinds[index] == "text" else ():  # `where` would pass over such a row
            if mark in column.cells:
                cause, remedy = VALUELESS[mark]
                location = Location(header.file, int(lines[column.cells.index(mark)]))
                raise InputError.at(location, f"column {column.name}: {cause}", remedy)
        read.append(_packed(column) if kinds[index] == "text" else column)
    return replace(rest, columns=read, lines=lines.tolist())


def _packed(column: RawColumn) -> RawColumn:
    """Many short texts as one array, as in a long text table."""
    texts = [text_of(cell).encode() for cell in column.cells] if len(column.cells) >= _PACKED_FROM else []
    return replace(column, cells=np.array(texts, "S")) if texts and max(map(len, texts)) <= LONGEST_CELL else column


def _remarks(sheet: Sheet, table: RawTable, kind_of: KindOf) -> Iterator[str]:
    if sheet.hidden_rows and (hidden := sorted({row + 1 for row in sheet.hidden_rows}.intersection(table.lines))):
        yield counted(
            "row {row} is hidden or filtered out, and read all the same. To pick rows, use 'where'.",
            "{count} rows, from row {row} on, are hidden or filtered out, and read all the same. "
            "To pick rows, use 'where'.",
            len(hidden),
            row=hidden[0],
        )
    for index, column in enumerate(table.columns):
        if (kind := kind_of(column.name)) is None:
            continue
        if any(index in each for each in sheet.hidden_columns):
            yield phrase(
                "column {letters}, {column}, is hidden, and read all the same.",
                letters=column_letters(index),
                column=column.name,
            )
        if kind == "number":
            for text in sorted({each.unknown_text for each, _ in sheet.formats.get(index, ())} - {""}):
                yield phrase(
                    "the format of column {column} shows {text}, which is not taken for a unit.",
                    column=column.name,
                    text=quoted(text),
                )
            continue
        types = set(map(type, map(itemgetter(index), sheet.rows)))
        lines = table.lines if any(issubclass(each, DATES) for each in types) else ()
        if line := next((line for line in lines if isinstance(sheet.rows[line - 1][index], DATES)), None):
            yield (
                phrase(
                    "column {column} holds a date in row {row}, read as '{date}'. A spreadsheet takes entries like "
                    "1-2 or 3/4 for dates.",
                    column=column.name,
                    row=line,
                    date=str(sheet.rows[line - 1][index]),
                )
            )
