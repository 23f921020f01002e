"""What `inspect` says of a table."""

import re
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from typing import Any

from boltwright.errors import Invalid
from boltwright.report.outputs.inspection.block import OPEN, commented, word, words
from boltwright.report.wording.columns import aligned
from boltwright.rows.solvers.ids import first_few
from boltwright.rows.tables.raw import RawColumn, RawTable
from boltwright.rows.tables.survey import survey
from boltwright.units.dimension import FORCE
from boltwright.units.unit import parse_unit

_MOST_VALUES = 200
_MOST_KEYS = 5
_NUMBERING = re.compile(r"case|step|elem|node|grid|bolt|joint|^(e?id|lc|no|nr|set)\b", re.IGNORECASE)
_LOAD_CASE = re.compile(r"case|step|report|^(lc|set)\b", re.IGNORECASE)
_LOAD_SYMBOL = re.compile(r"F_(A|Amax|Amin|Qx|Qy|Qmax|Smax|p|[xyz])|M_(Bmax|Bmin|Ymax|Sbo|[xyz])")


def described_table(path: Path, sheet: str) -> tuple[dict[str, Any], list[str], list[str]]:
    table = survey(path, sheet)
    table = replace(table, columns=list(map(_measuring, table.columns)))
    keys = {each.name: texts for each in table.columns if (texts := _as_names(each)) is not None}
    columns = [_column(table, each, keys.get(each.name)) for each in table.columns]
    data = {"file": path.name, "format": "table", "rows": len(table.lines), "columns": columns}
    count = f"{len(table.lines)} row{'s' * (len(table.lines) != 1)}"
    rows = aligned([["Column", "Unit", "Holds"], *([each["name"], each["unit"], _holds(each)] for each in columns)])
    lines = [f"{path.name}: a table of {count}, below line {table.header.line or 1}", "", *(f"  {row}" for row in rows)]
    return data | {"remarks": list(table.remarks)}, lines, _block(path, sheet, columns, keys, table.remarks)


def _measuring(column: RawColumn) -> RawColumn:
    """Whole numbers in the first column come as ids, but ids have no unit."""
    is_measure = column.unit or _LOAD_SYMBOL.fullmatch(column.name)
    if is_measure and all(isinstance(cell, str) and cell.isdecimal() for cell in column.cells):
        return replace(column, cells=list(map(float, column.cells)))
    return column


def _as_names(column: RawColumn) -> list[str] | None:
    """The cells of a column that names rows and does not measure them."""
    if all(isinstance(cell, str) for cell in column.cells):
        return list(map(str, column.cells))
    if (
        not column.unit
        and _NUMBERING.search(column.name)
        and all(cell != "" and cell.is_integer() for cell in column.cells)
    ):
        return [f"{cell:.0f}" for cell in column.cells]
    return None


def _column(table: RawTable, column: RawColumn, names: list[str] | None) -> dict[str, Any]:
    entry: dict[str, Any] = {"name": column.name, "unit": column.unit}
    if names is None:
        for end, choose in (("least", min), ("greatest", max)):
            row = choose((row for row, cell in enumerate(column.cells) if cell != ""), key=column.cells.__getitem__)
            entry[end] = {"value": column.cells[row], "line": int(table.lines[row])}
        return entry
    counts = Counter(names)
    repeats = len(counts) < len(names) and len(counts) <= _MOST_VALUES
    return entry | {
        "distinct": len(counts),
        "first": names[0],
        "last": names[-1],
        "repeated": counts if repeats else {},
    }


def _holds(column: dict[str, Any]) -> str:
    if "least" in column:
        return " to ".join(f"{column[end]['value']:.6g} (line {column[end]['line']})" for end in ("least", "greatest"))
    if column["distinct"] == 1:
        return str(column["first"])
    if column["repeated"]:
        return first_few([f"{name} ({count}×)" for name, count in column["repeated"].items()])
    return f"{column['distinct']} different, from {column['first']} to {column['last']}"


def _may_be_force(unit: str) -> bool:
    try:
        return not unit or parse_unit(unit).dimension == FORCE
    except Invalid:
        return True


def _identifying(keys: dict[str, list[str]]) -> tuple[str, ...]:
    """The fewest columns that tell all rows apart."""
    names = [name for name in keys if name and not _LOAD_SYMBOL.fullmatch(name)][:_MOST_KEYS]
    names.sort(key=lambda name: "joint" in name.lower())  # that one is for `where`
    for chosen in (each for size in (1, 2, 3) for each in combinations(names, size)):
        if len(set(zip(*(keys[name] for name in chosen), strict=True))) == len(keys[chosen[0]]):
            return tuple(sorted(chosen, key=lambda name: not _LOAD_CASE.search(name)))
    return ()


def _block(
    path: Path, sheet: str, columns: list[dict[str, Any]], keys: dict[str, list[str]], remarks: tuple[str, ...]
) -> list[str]:
    entries = [(f"file: {word(path.name)}", ""), *([(f"sheet: {word(sheet)}", "")] if sheet else [])]
    if any("'decimal" in each for each in remarks):
        entries.append((f"decimal: {OPEN}", "point or comma; see the note"))
    if shared := [each for each in columns if len(each.get("repeated", ())) > 1]:
        column = min(shared, key=lambda each: "joint" not in each["name"].lower())
        choice = f"to take only the rows of one of {first_few(list(column['repeated']))}"
        optional = "" if "joint" in column["name"].lower() else "# "
        entries.append((f"{optional}where: {{{word(column['name'])}: {OPEN}}}", choice))
    mapping = []
    if (ids := _identifying(keys)) and [each.lower() for each in ids] != ["id"]:
        mapping.append((f"  id: {words(ids) if ids[1:] else word(ids[0])}", ""))
    numbers = [each for each in columns if "least" in each]
    if named := [each for each in columns if _LOAD_SYMBOL.fullmatch(each["name"])]:
        mapping += [
            (f"  {each['name']}: {{unit: {OPEN}}}", "") for each in named if each in numbers and not each["unit"]
        ]
    else:
        unit = "" if all(each["unit"] for each in numbers) else f", unit: {OPEN}"
        choices = first_few([each["name"] for each in numbers if _may_be_force(each["unit"])]) or "no column"
        mapping += [
            (f"  F_Amax: {{name: {OPEN}{unit}}}", f"the axial force, F_A in ecss; from {choices}"),
            (f"  F_Qx: {{name: {OPEN}{unit}}}", "the two shear forces; remove what the table lacks"),
            (f"  F_Qy: {{name: {OPEN}{unit}}}", "loads on a whole joint go to F_x to M_z instead, with a pattern"),
        ]
    return commented([*entries, *([("columns:", ""), *mapping] if mapping else [])])
