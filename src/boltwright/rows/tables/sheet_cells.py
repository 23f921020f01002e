"""Reads the cells of a sheet's column as the sheet shows them."""

import datetime
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from boltwright.errors import InputError, Invalid, Location
from boltwright.language.phrases import phrase
from boltwright.rows.tables.raw import RawColumn
from boltwright.rows.tables.workbook import Sheet

DATES = (datetime.date, datetime.time, datetime.timedelta)


def text_or_number(cell: Any) -> str | float:
    return float(cell) if type(cell) in (int, float) else str(cell)


def shown_numbers(sheet: Sheet, index: int, column: RawColumn, lines: Any, file: str) -> RawColumn:
    """`column` holds the cells of these lines of the sheet's column `index`. Formats may scale them, or give a unit."""
    if index not in sheet.formats and set(map(type, column.cells)) == {float}:
        return replace(column, cells=np.array(column.cells))
    rows, cells = np.array(lines, int) - 1, np.array(column.cells, object)
    is_number = np.array([type(cell) is float for cell in column.cells], bool)
    for row in rows[~is_number].tolist():
        if isinstance(date := sheet.rows[row][index], DATES):
            cause = f"column {column.name}: the cell holds the date or time {date}, not a number"
            remedy = "A spreadsheet takes entries like 1.5 or 3/4 for dates. Set the format General and type it again."
            raise InputError.at(Location(file, row + 1), cause, remedy)
    units = np.full(len(cells), "", object)
    for number_format, styled in sheet.formats.get(index, ()):
        if (chosen := np.isin(rows, styled) & is_number).any():
            try:
                power, units[chosen] = number_format.reading(column.unit)
            except Invalid as error:
                location = Location(file, int(rows[chosen][0]) + 1)
                raise InputError.at(location, f"column {column.name}: {error.cause}", error.remedy) from None
            if power:
                cells[chosen] = [float(f"{each * 10.0**power:.15g}") for each in cells[chosen]]
    if len(shown := set(units.tolist())) == 1:
        column = replace(column, unit=shown.pop() or column.unit)
    else:
        for row in np.flatnonzero((units != "") & (units != column.unit)):
            cells[row] = _with_unit(cells[row], units[row])
    return replace(column, cells=cells.astype(np.float64) if is_number.all() and not shown - {""} else cells.tolist())


def _with_unit(number: float, unit: str) -> str:
    """Without a decimal mark, which would count as evidence of how the sheet's texts are written."""
    sign, digits, exponent = Decimal(repr(number)).as_tuple()
    return f"{'-' * sign}{''.join(map(str, digits))}e{exponent} {unit}"


def stale_remarks(sheet: Sheet, path: Path) -> tuple[str, ...]:
    remark = phrase(
        "{file}: its formulas were not calculated when it was saved, so their stored results may be out "
        "of date. Recalculate it and save it.",
        file=path.name,
    )
    return (remark,) if sheet.may_be_stale else ()


def matrix_rows(sheet: Sheet, unit: str, file: str) -> list[list[str | float]]:
    """The cells of a sheet that holds numbers in `unit`."""
    lines = range(1, len(sheet.rows) + 1)
    columns = [
        RawColumn(str(index + 1), unit, list(map(text_or_number, cells)))
        for index, cells in enumerate(zip(*sheet.rows, strict=True))
    ]
    # A title above the numbers may hold a date.
    first = next((row for row, cells in enumerate(sheet.rows) if type(cells[0]) in (int, float)), 0)
    title, lines = [list(map(text_or_number, row)) for row in sheet.rows[:first]], lines[first:]
    columns = [replace(each, cells=each.cells[first:]) for each in columns]
    shown = (shown_numbers(sheet, index, each, lines, file).cells for index, each in enumerate(columns))
    return title + [list(row) for row in zip(*shown, strict=True)]
