"""Reads a table's headings: the names of its columns, and their units."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from boltwright.errors import InputError, Invalid, Location
from boltwright.files.text import plain
from boltwright.language.phrases import phrase
from boltwright.rows.tables.raw import KindOf, RawColumn
from boltwright.units.unit import parse_unit

_HEADING = re.compile(
    r"(?P<name>.+?)\s*(?:\[(?P<square>[^\]]*)\]|\((?P<round>(?:[^()]|\([^()]*\))*)\)|(?:/| in )\s*(?P<after>.+))"
)
_ROW_OF_NUMBERS = re.compile(r"\s*(?:[0-9]+|\S+\s+[-+]?[0-9][0-9.eE+-]*)(?:\s+[-+]?[0-9][0-9.eE+-]*)+\s*")


def column_of(cell: object, kind_of: KindOf) -> RawColumn:
    text = " ".join(plain(str(cell)).lstrip("#").split())
    if kind_of(text) is None and (match := _HEADING.fullmatch(text)):
        return RawColumn(match["name"], (match["square"] or match["round"] or match["after"] or "").strip(), None)
    name, _, unit = text.rpartition(" ")
    return (
        RawColumn(name, unit, None)
        if kind_of(text) is None and kind_of(name) and is_unit(unit)
        else RawColumn(text, "", None)
    )


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except Invalid:
        return False


def recognised(cells: Iterable[object], kind_of: KindOf) -> int:
    return sum(kind_of(column_of(cell, kind_of).name) is not None for cell in cells if len(str(cell)) < 200)


def no_header(file: str) -> InputError:
    remedy = "Name the columns like 'id, F_Amax [kN]', or map them under 'columns'."
    return InputError.at(Location(file, 1), "no line names a column that is known", remedy)


def with_units(columns: list[RawColumn], cells: Sequence[object], kind_of: KindOf) -> list[RawColumn] | None:
    """The columns with their units, if the row below the header holds units and no number."""
    units = [str(cell).strip() for cell in cells] + [""] * len(columns)
    units = [unit[1:-1] if unit[:1] + unit[-1:] in ("[]", "()") else unit for unit in units]
    wanted = [(column, unit) for column, unit in zip(columns, units, strict=False) if kind_of(column.name) == "number"]
    if not any(unit == "-" or is_unit(unit) for _, unit in wanted) or any(
        column.unit not in ("", unit) for column, unit in wanted if unit.strip("-")
    ):
        return None
    if all(unit in ("", "-") for _, unit in wanted) and units[0] not in ("", "-"):
        return None  # a row with an id, whose loads are dashes
    if not all(unit in ("", "-", "1") or is_unit(unit) for _, unit in wanted):
        return None
    return [replace(column, unit=column.unit or unit) for column, unit in zip(columns, units, strict=False)]


def skipped_remarks(header: Location, above: Sequence[str]) -> tuple[str, ...]:
    """Lines above the header are a title, unless they look like rows."""
    delimited = re.compile(r"(?:^|[\t;,|])\s*[-+]?[0-9][0-9.eE+-]*\s*(?=$|[\t;,|])")
    if any(delimited.search(line) or _ROW_OF_NUMBERS.fullmatch(line) for line in above):
        return (
            phrase(
                "{file}: there are numbers above the header in line {line}; they are not read.",
                file=Path(header.file).name,
                line=header.line,
            ),
        )
    return ()
