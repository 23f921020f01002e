"""Catalogue tables: their form, and how a file declares one or adds rows to it."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from boltwright.errors import Invalid, Location, Problems, quoted, suggest
from boltwright.files.yaml_nodes import (
    Fields,
    Items,
    Node,
    Text,
    as_fields,
    as_items,
    as_text,
    check_keys,
    parse_yaml,
    read_texts,
)
from boltwright.formula.words import spelling_key
from boltwright.frozen import frozen, remembered
from boltwright.resources import RULES
from boltwright.units.quantity import read_quantity, split_quantity
from boltwright.units.unit import NO_UNIT, Unit, parse_unit

MATCHES = ("exact", "up_to", "below", "interpolate", "interpolate_clamped")
COLUMN_TYPES = ("number", "text", "alias")
Cell = float | str
_BETWEEN_ALIASES = ";"


@frozen
class Column:
    unit: Unit | None  # None for text
    match: str  # how a key column finds its row; empty for the others
    is_alias: bool  # further names for the row's first key


@frozen
class Row:
    cells: Mapping[str, Cell]  # an empty cell is absent
    unconfirmed: frozenset[str]
    source: str
    is_own: bool = False  # added by a user
    location: Location | None = field(default=None, compare=False)  # of a user's row


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: str
    source: str
    columns: Mapping[str, Column]
    rows: tuple[Row, ...] = ()
    reference: str = ""  # the standard that its own rows render; `source` says how they are known

    @property
    def keys(self) -> list[str]:
        return [name for name, column in self.columns.items() if column.match]

    @remembered
    def names(self) -> dict[str, str]:
        """Each way to name a row, with the first key that it stands for."""
        first = self.keys[0]
        own = {str(row.cells[first]): str(row.cells[first]) for row in self.rows}
        return own | {alias: str(row.cells[first]) for row in self.rows for alias in self.aliases(row)} | own

    def aliases(self, row: Row) -> list[str]:
        cells = (str(row.cells.get(name, "")) for name, column in self.columns.items() if column.is_alias)
        return [alias for cell in cells for alias in listed_in(cell)]


def read_table(document: Fields, known: Mapping[str, Table], problems: Problems) -> Table:
    """A new table if the file has `columns`; otherwise a known one with the file's rows added."""
    before = len(problems)
    keys = ("table", "title", "reference", "source", "columns", "rows")
    check_keys(document, keys, problems, ("table", "source", "rows"))
    if len(problems) > before:
        raise Invalid("the table cannot be read")
    name, source = str(as_text(document["table"])), str(as_text(document["source"])).strip()
    if "columns" in document:
        if name in known:
            raise Invalid(f"the table {quoted(name)} exists already", "To add rows to it, leave out 'columns'.")
        columns = {str(key): _column(spec, problems) for key, spec in as_fields(document["columns"]).items()}
        table = Table(name, str(as_text(document.get("title", document["table"]))), source, columns)
        if "reference" in document:
            table = replace(table, reference=str(as_text(document["reference"])))
        if not table.keys:
            raise Invalid("no column is a key", "Mark one with 'key: exact'.")
    elif name in known:
        table = known[name]
    else:
        raise Invalid(f"there is no table {quoted(name)} to add rows to", suggest(name, known))
    rows = {_identity(table, row): row for row in table.rows}
    taken = {name for row in table.rows for name in _names(table, row)}
    for node in as_items(document["rows"]):
        with problems.at(node.location):
            row = _row(table, node, "" if "columns" in document else source)
            if _identity(table, row) in rows or taken & _names(table, row):
                rows = _making_way(table, rows.values(), row)
            rows[_identity(table, row)] = row
    return replace(table, rows=tuple(rows.values()))


def _making_way(table: Table, rows: Collection[Row], new: Row) -> dict[tuple[Cell, ...], Row]:
    """A user's row stays in force when a later release brings one of that name. The first release's are fixed."""
    names, fixed = _names(table, new), _in_first_release(table.name) if new.is_own else None

    def clashes(other: Table, row: Row) -> bool:
        is_same = other.keys == table.keys and _identity(other, row) == _identity(table, new)
        return is_same or bool(names & _names(other, row))

    is_fixed = not fixed or any(clashes(fixed, row) for row in fixed.rows)
    if is_fixed or any(row.is_own and _identity(table, row) == _identity(table, new) for row in rows):
        raise Invalid(f"'{table.name}' has this row already", "Use another name, or give the value under 'inputs'.")
    kept = {}
    for row in rows:
        if row.is_own:
            kept[_identity(table, row)] = row
        elif spelling_key(str(row.cells[table.keys[0]])) not in names:
            aliases = {
                column: f"{_BETWEEN_ALIASES} ".join(each for each in listed_in(cell) if spelling_key(each) not in names)
                for column, cell in row.cells.items()
                if table.columns[column].is_alias
            }
            kept[_identity(table, row)] = replace(row, cells={**row.cells, **aliases})
    return kept


@cache
def _in_first_release(name: str) -> Table | None:
    import zipfile

    with zipfile.ZipFile(Path(__file__).with_name("released_rules") / "0.1.0.zip") as archive:
        for file in archive.namelist():
            if f"table: {name}".encode() in (content := archive.read(file)).splitlines():
                return read_table(as_fields(parse_yaml(content, file)), {}, Problems())
    return None


def listed_in(cell: Cell) -> list[str]:
    return [alias for each in str(cell).split(_BETWEEN_ALIASES) if (alias := each.strip())]


def _names(table: Table, row: Row) -> set[str]:
    """Under a name that is taken, a new row could hide a known one by a range of its own, or by an alias."""
    exact = [key for key in table.keys if table.columns[key].match == "exact"]
    if len(exact) != 1 or table.columns[exact[0]].unit is not None:
        return set()
    return set(map(spelling_key, [str(row.cells[exact[0]]), *table.aliases(row)]))


def _identity(table: Table, row: Row) -> tuple[Cell, ...]:
    return tuple(spelling_key(cell) if isinstance(cell := row.cells[key], str) else cell for key in table.keys)


def _column(node: Node, problems: Problems) -> Column:
    spec = read_texts(node, ("unit", "type", "key"), problems)
    kind, match = str(spec.get("type", "number")), str(spec.get("key", ""))
    if kind not in COLUMN_TYPES:
        problems.add(node.location, f"unknown type {quoted(kind)}", suggest(kind, COLUMN_TYPES))
    allowed = MATCHES if kind == "number" else MATCHES[:1]
    if match and match not in allowed:
        problems.add(node.location, f"{quoted(match)} is no way to match this column", suggest(match, allowed))
    return Column(parse_unit(spec.get("unit", "")) if kind == "number" else None, match, kind == "alias")


def _row(table: Table, node: Node, added_from: str) -> Row:
    if isinstance(node, Items):
        if len(node) != len(table.columns):
            raise Invalid(
                f"the row has {len(node)} cells for {len(table.columns)} columns", "Write ~ for an empty one."
            )
        written: Mapping[str, Node] = dict(zip(table.columns, node, strict=True))
    else:
        written = as_fields(node)
    cells: dict[str, Cell] = {}
    unconfirmed = set()
    for name, cell in written.items():
        if name not in table.columns:
            raise Invalid(f"unknown column {quoted(name)}", suggest(name, table.columns))
        if isinstance(cell, Text) and cell in ("", "~"):
            continue
        if isinstance(cell, Items) and table.columns[name].is_alias:
            cells[str(name)] = f"{_BETWEEN_ALIASES} ".join(as_text(each).strip() for each in cell)
            continue
        text, unit = as_text(cell).strip(), table.columns[name].unit
        if unit is not None and text.startswith("(") and text.endswith(")"):
            text = text[1:-1]
            unconfirmed.add(str(name))
        # Only the file that declares a column's unit may leave it out.
        if unit not in (None, NO_UNIT) and not added_from and not split_quantity(text)[1]:
            text = f"{text} {unit}"
        cells[str(name)] = text if unit is None else read_quantity(text, unit)
    for key in table.keys:
        if key not in cells and table.columns[key].match not in ("up_to", "below"):
            raise Invalid(f"the row has no '{key}'")
        cells.setdefault(key, math.inf)
    is_own = bool(added_from) and not Path(node.location.file).is_relative_to(RULES)
    return Row(
        cells, frozenset(unconfirmed), str(cells.get("source", added_from)), is_own, node.location if is_own else None
    )
