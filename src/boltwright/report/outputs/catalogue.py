"""The catalogue's tables as `boltwright catalogue` shows them."""

import math
import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from boltwright.errors import Invalid
from boltwright.formula.words import spelling_key
from boltwright.joints import sizes
from boltwright.joints.reading import TAKEN, Reading
from boltwright.rulebook.tables import Row, Table

_WIDTH = 110
_STANDARD = re.compile(r"(?:ISO|DIN|EN) [0-9]+")
_MATCHES = {"up_to": "up to", "below": "below"}


def searched(table: Table, word: str, aliases: Mapping[str, str]) -> Table:
    """With the rows in which a text holds the word, or a key is that number. M12 is the number 12."""
    if thread := _unified_thread(word):
        return replace(table, rows=tuple(row for row in table.rows if _has_size(row, thread)))
    wanted = spelling_key(word)
    if "standard" not in table.columns and wanted in map(spelling_key, _STANDARD.findall(table.source.split(",")[0])):
        return table  # all of it is that standard's, so no row names it
    named = {name for alias, name in aliases.items() if wanted in spelling_key(alias)}

    def holds(row: Row, column: str) -> bool:
        if column == table.keys[0] and row.cells[column] in named:
            return True
        if isinstance(row.cells[column], str):
            return column != "source" and wanted in spelling_key(str(row.cells[column]))
        numbers = (wanted, wanted.removeprefix("m")) if column == "d" else (wanted,)
        return column in table.keys and _cell(table, row, column).strip("()") in numbers

    return replace(table, rows=tuple(row for row in table.rows if any(holds(row, each) for each in row.cells)))


def _unified_thread(word: str) -> dict[str, float]:
    reading = Reading.of(word)
    try:
        size = sizes.take_unified(reading)
    except Invalid:
        return {}
    return {} if reading.rest.strip(TAKEN) else {name: sizes.millimetres(size[name]) for name in ("d", "P") if size}


def _has_size(row: Row, size: Mapping[str, float]) -> bool:
    cells = {name: row.cells[name] for name in size if name in row.cells}
    return "d" in cells and all(
        not isinstance(cell, str) and math.isclose(cell, size[name], rel_tol=1e-3) for name, cell in cells.items()
    )


def overview(tables: Mapping[str, Table]) -> str:
    lines = _aligned([["table", "rows", "title"], *([n, str(len(t.rows)), t.title] for n, t in sorted(tables.items()))])
    return f"{lines}\nShow one with 'boltwright catalogue TABLE', or search all with 'boltwright catalogue WORD'.\n"


def as_text(table: Table) -> str:
    sources = list(dict.fromkeys(row.source for row in table.rows if row.source))
    columns = [name for name in table.columns if name != "source"]
    columns.sort(key=lambda name: table.columns[name].is_alias)  # they are long, and would push the numbers apart
    specs = [table.columns[name] for name in columns]
    units = [f"{_MATCHES.get(each.match, '')} {each.unit or ''}".strip() for each in specs]
    grid = [columns, *[units] * any(units), *([_cell(table, row, name) for name in columns] for row in table.rows)]
    if sources:
        marks = [f"[{sources.index(row.source) + 1}]" if row.source else "" for row in table.rows]
        grid = [[mark, *line] for mark, line in zip([""] * (len(grid) - len(marks)) + marks, grid, strict=True)]
    notes = [f"Source: {table.source}", *(f"[{number}] {each}" for number, each in enumerate(sources, 1))]
    notes += ["A value in brackets is unconfirmed."] * any(row.unconfirmed for row in table.rows)
    wrapped = (textwrap.fill(" ".join(each.split()), _WIDTH, break_long_words=False) + "\n" for each in notes)
    return f"{table.name}: {table.title}\n\n{_aligned(grid)}\n{''.join(wrapped)}"


def as_data(table: Table) -> dict[str, Any]:
    """Numbers are in the unit of their column."""
    return {
        "name": table.name,
        "title": table.title,
        "source": " ".join(table.source.split()),
        "columns": [
            {"name": name, "unit": None if each.unit is None else str(each.unit), "key": each.match or None}
            for name, each in table.columns.items()
        ],
        "rows": [
            {
                "cells": {name: _value(table, row, name) for name in table.columns},
                "aliases": table.aliases(row),
                "unconfirmed": sorted(row.unconfirmed),
                "source": row.source or None,
            }
            for row in table.rows
        ],
    }


def _value(table: Table, row: Row, column: str) -> float | str | None:
    cell, unit = row.cells.get(column), table.columns[column].unit
    if cell is None or isinstance(cell, str) or unit is None:
        return cell
    return None if math.isinf(cell) else float(f"{round((cell - unit.zero_point) / unit.factor, 12):.9g}")


def _cell(table: Table, row: Row, column: str) -> str:
    if (value := _value(table, row, column)) is None:
        return "any" if column in row.cells else "-"
    text = value if isinstance(value, str) else f"{value:.7g}"
    return f"({text})" if column in row.unconfirmed else text


def _aligned(grid: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    return "".join("  ".join(map(str.ljust, line, widths)).rstrip() + "\n" for line in grid)
