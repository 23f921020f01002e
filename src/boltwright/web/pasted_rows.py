"""Takes cells that were copied from a spreadsheet as a case's load rows, through the reader of load tables."""

import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from boltwright.case.draft import Draft, place_of
from boltwright.case.folder import CaseFolder
from boltwright.case.read import case_of
from boltwright.errors import InputError, Invalid, Location, Problems
from boltwright.files.yaml_nodes import text_at
from boltwright.rows.table_loads import ON_THE_JOINT, column_targets
from boltwright.rows.tables.cells import each_cell, text_of
from boltwright.rows.tables.matching import match_table
from boltwright.rows.tables.raw import RawColumn, RawTable
from boltwright.units.quantity import split_quantity

MAX_PASTED_ROWS = 1000
_NAME = "pasted"


def with_pasted_rows(draft: Draft, text: str) -> tuple[dict[str, Any], list[str]]:
    """The case's data with these rows as its loads, and what the user should know of that."""
    draft = draft.copy()
    problems = Problems()
    procedure = draft.only("procedure", "catalogue").case().procedure
    # Errors in the inputs show at their fields; here only the names count.
    folder = CaseFolder(draft.path, draft.allows_outside)
    document = draft.merged(folder)
    case = case_of(document, procedure, Problems(), folder)
    targets = column_targets(case) | (ON_THE_JOINT if "pattern" in document else {})
    with tempfile.TemporaryDirectory() as scratch, problems.at(Location(_NAME)):
        Path(scratch, _NAME).write_bytes(text.encode(errors="replace"))
        matched = match_table(text_at(_NAME, Location(_NAME)), targets, CaseFolder(Path(scratch, "case"), False))
        if len(matched.table.lines) > MAX_PASTED_ROWS:
            raise Invalid(f"more than the limit of {MAX_PASTED_ROWS} rows", "Save them as a file beside the case.")
        columns = {
            key: _texts(matched.table, column, key in targets and targets[key].kind in ("number", "integer"))
            for key, column in matched.columns.items()
        }
    try:
        problems.raise_if_any()
    except InputError as error:
        raise InputError(
            replace(each, location=Location(_NAME, each.location.line)) for each in error.problems
        ) from None
    draft.data["loads"] = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    replaced = [key for key in columns if key in case.given and not case.given[key].implied_by]
    for key in replaced:
        is_own = place_of(key, case)[0] == "define"
        draft.put(
            key, case, partial(_column_entry, unit=str(case.rules[key].unit) or "1") if is_own else lambda _: None
        )
    remarks = [f"The rows now give {', '.join(replaced)}, in place of the single value."] * bool(replaced)
    return draft.data, [f"{len(draft.data['loads'])} rows were read.", *remarks, *matched.remarks]


def _column_entry(old: object, unit: str) -> dict[str, str]:
    return {"unit": unit} | ({"title": old["title"]} if isinstance(old, dict) and "title" in old else {})


def _texts(table: RawTable, column: RawColumn, is_numeric: bool) -> list[str]:
    def with_unit(cell: str | float) -> str:
        number, unit = split_quantity(cell, table.decimal_mark) if isinstance(cell, str) else (cell, "")
        return f"{number:.15g} {unit or column.unit.strip('-')}".strip()

    return each_cell(table, column, with_unit if is_numeric else text_of)
