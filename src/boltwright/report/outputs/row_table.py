"""All results of all rows, as CSV or as an Excel sheet: unrounded, in N, mm, K and rad."""

import io
import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import STATUSES
from boltwright.errors import InputError, Location
from boltwright.formula.words import word_of
from boltwright.progress import tracked

MAX_SHEET_ROWS = 1_048_575
_CHUNK = 5_000
_Column = tuple[Any, Callable[[Any], str] | None]  # numbers, and how each becomes a word if it stands for one


def _columns(calculation: Calculation) -> dict[str, _Column]:
    """What differs between the rows comes first."""
    columns: dict[str, _Column] = {"verdict": (calculation.row_ranks, STATUSES.__getitem__)}
    used = calculation.used_in_any_row
    for value in calculation.scope.values.values():
        if (value.given or value.key in used) and value.rule.kind not in ("list", "group", "condition"):
            columns[value.key] = value.data, word_of if value.rule.kind in ("choice", "designation") else None
    for name, data in calculation.case.distribution.columns().items() if calculation.case.distribution else ():
        columns.setdefault(name, (data, None))
    for name, outcome in calculation.outcomes.items():
        columns[f"status {name}"] = outcome.ranks, STATUSES.__getitem__
        columns[f"utilisation {name}"] = outcome.utilisations, None
    return dict(sorted(columns.items(), key=lambda column: column[0] != "verdict" and not np.ndim(column[1][0])))


def _chunks(calculation: Calculation, cell: Callable[[Any], Any]) -> Iterator[Iterator[tuple[Any, ...]]]:
    """The header, then the rows a few thousand at a time. `cell` gets a text, a float or None."""
    columns, ids = _columns(calculation), calculation.case.rows.ids if calculation.case.rows else ["1"]
    yield iter([tuple(map(cell, ["id", *columns]))])

    def cells(data: Any, word: Callable[[Any], str] | None) -> list[Any]:
        return [cell(None if each - each else word(each) if word else each) for each in np.atleast_1d(data).tolist()]

    for start in tracked("Writing the rows", range(0, len(ids), _CHUNK)):
        names = list(map(cell, ids[start : start + _CHUNK]))
        parts = [
            cells(data[start : start + _CHUNK], word) if np.ndim(data) else cells(data, word) * len(names)
            for data, word in columns.values()
        ]
        yield zip(names, *parts, strict=True)


def _csv_cell(cell: str | float | None) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else repr(cell)
    # A spreadsheet would run it as a formula.
    text = f"'{cell}" if cell[:1] in "=+-@\t\r" and not re.fullmatch(r"[-+][0-9.]+", cell) else cell
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def as_csv(calculation: Calculation) -> Iterator[bytes]:
    for rows in _chunks(calculation, _csv_cell):
        yield "".join(",".join(row) + "\n" for row in rows).encode()


def as_xlsx(calculation: Calculation) -> bytes:
    import datetime

    import xlsxwriter

    if calculation.case.rows and len(calculation.case.rows.ids) > MAX_SHEET_ROWS:
        raise InputError.at(
            Location(calculation.case.rows.file), "there are more rows than a sheet holds", "Write CSV."
        )
    output = io.BytesIO()
    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False, "use_zip64": True}
    with xlsxwriter.Workbook(output, options) as workbook:
        workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})  # so that the bytes repeat
        sheet = workbook.add_worksheet("Results in N, mm, K, rad")
        sheet.freeze_panes(1, 1)
        for index, row in enumerate(row for rows in _chunks(calculation, lambda cell: cell) for row in rows):
            for column, cell in enumerate(row):
                if cell is not None:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(index, column, cell)
    return output.getvalue()
