"""A table that a case holds or names, with its columns matched to the symbols that they may set."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import reduce
from pathlib import Path
from typing import Literal

from boltwright.errors import InputError, Invalid, Problems, quoted, suggest
from boltwright.files.yaml_nodes import (
    Fields,
    Items,
    Node,
    Text,
    as_fields,
    as_items,
    as_text,
    check_keys,
    key_location,
    one_of,
    read_texts,
)
from boltwright.formula.words import spelling_key
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.rows.model import Folder
from boltwright.rows.tables.cells import with_zeros
from boltwright.rows.tables.picking import compound, picked
from boltwright.rows.tables.raw import RawColumn, RawTable
from boltwright.rows.tables.share import Share
from boltwright.rows.tables.tabular import read_table
from boltwright.rows.tables.units import other_units_in, with_unit
from boltwright.rulebook.model import Rule
from boltwright.units.unit import parse_unit

ID = "id"
_SIGNS = {"1": 1, "+1": 1, "+": 1, "-1": -1, "-": -1}


@frozen
class MatchedTable:
    table: RawTable
    columns: Mapping[str, RawColumn]  # by the symbol that each sets
    signs: Mapping[str, int]
    remarks: tuple[str, ...]
    file: str  # empty where the rows stand in the case
    source: str = ""
    picked: tuple[str, ...] = ()  # such as ", where Joint is cover"


@frozen
class _Mapped:
    names: tuple[str, ...]  # several for a compound id
    unit: str = ""
    sign: int = 1
    empty_is_zero: bool = False


def read_mark(fields: Mapping[str, Node]) -> str | None:
    return (
        {"point": ".", "comma": ","}[one_of(as_text(fields["decimal"]), ("point", "comma"))]
        if "decimal" in fields
        else None
    )


def match_table(
    node: Node, targets: Mapping[str, Rule], folder: Folder, further_keys: Sequence[str] = ()
) -> MatchedTable:
    """`node` is a list of rows, a file's name, or a mapping with `file` or `rows`."""
    source = as_text(node["source"]).strip() if isinstance(node, Fields) and "source" in node else ""
    return replace(_matched(node, targets, folder, further_keys), source=str(source))


def _matched(node: Node, targets: Mapping[str, Rule], folder: Folder, further_keys: Sequence[str]) -> MatchedTable:
    problems = Problems()
    if isinstance(node, Fields) and "rows" in node:
        check_keys(node, ("rows", "source", *further_keys), problems)
        node = as_items(node["rows"])
    if isinstance(node, Items):
        table = _listed_rows(node, targets, problems)
        problems.raise_if_any()
        return MatchedTable(table, {column.name: column for column in table.columns}, {}, (), "")
    fields: Mapping[str, Node] = node if isinstance(node, Fields) else {"file": node}
    if isinstance(node, Fields):
        check_keys(
            node,
            ("file", "sheet", "decimal", "columns", "ignore", "where", "source", *further_keys),
            problems,
            ["file"],
        )
    mapping = _read_mapping(as_fields(fields.get("columns", Fields())), targets, problems)
    problems.raise_if_any()
    where = {name: _one_or_more(values) for name, values in as_fields(fields.get("where", Fields())).items()}
    matcher = _Matcher(targets, mapping, [as_text(name) for name in as_items(fields.get("ignore", Items()))], where)
    path, sheet = folder.file(as_text(fields["file"])), as_text(fields["sheet"]) if "sheet" in fields else ""
    whole = read_table(path, matcher.kind_of, sheet, read_mark(fields))
    matched = matcher.matched(whole)
    folder.keep_share(path, matcher.share(whole, matched))
    return matched


def _one_or_more(node: Node) -> list[Text]:
    if isinstance(node, Items) and not node:
        raise Invalid("a list is empty")
    return [as_text(each) for each in (node if isinstance(node, Items) else [node])]


def _listed_rows(rows: Items, targets: Mapping[str, Rule], problems: Problems) -> RawTable:
    if not rows:
        raise Invalid("the list has no rows")
    read = [read_texts(row, (ID, *targets), problems) for row in rows]
    names = dict.fromkeys(str(name) for row in read for name in row)
    columns = [RawColumn(name, "", [str(row.get(name, "")) for row in read]) for name in names]
    return RawTable(rows.location, columns, [row.location.line or 0 for row in rows])


def _read_mapping(columns: Fields, targets: Mapping[str, Rule], problems: Problems) -> dict[str, _Mapped]:
    mapping = {}
    for target, node in columns.items():
        with problems.at(key_location(target), "columns"):
            if target != ID and target not in targets:
                raise Invalid(f"unknown input {quoted(target)}", suggest(target, targets))
            if target == ID and isinstance(node, Items):
                mapping[ID] = _Mapped(tuple(map(str, _one_or_more(node))))
                continue
            spec = (
                {"name": as_text(node)}
                if isinstance(node, Text)
                else read_texts(node, ("name", "unit", "sign", "empty"), problems)
            )
            sign = _SIGNS[one_of(spec.get("sign", "1"), tuple(_SIGNS))]
            if sign < 0 and (target == ID or targets[target].kind != "number" or targets[target].unit.zero_point):
                raise Invalid(f"the sign of {quoted(target)} cannot be reversed")
            parse_unit(spec.get("unit", ""))
            empty_is_zero = "empty" in spec and bool(one_of(spec["empty"], ("0",)))
            mapping[str(target)] = _Mapped(
                (str(spec.get("name", target)),), str(spec.get("unit", "")), sign, empty_is_zero
            )
    return mapping


class _Matcher:
    def __init__(
        self,
        targets: Mapping[str, Rule],
        mapping: Mapping[str, _Mapped],
        ignored: list[Text],
        where: Mapping[str, list[Text]],
    ) -> None:
        self.where = where
        self.targets, self.mapping = targets, mapping
        self.ignored = {spelling_key(name) for name in ignored}
        self.free = [name for name in (ID, *targets) if name not in mapping]
        self.by_lower_case: dict[str, list[str]] = {}
        for name in self.free:
            self.by_lower_case.setdefault(name.lower(), []).append(name)

    def targets_of(self, heading: str) -> list[str]:
        mapped = [target for target, each in self.mapping.items() if _is_among(heading, each.names)]
        if mapped or spelling_key(heading) in self.ignored:
            return mapped
        if _is_among(heading, self.where):
            return [heading] if heading in self.free else []  # `Joint` names a joint, and is not the input `joint`
        alike = self.by_lower_case.get(heading.lower(), [])
        # Letter case is all that tells a modulus E from a distance e.
        return [heading] if heading in alike else alike if len(alike) == 1 and len(heading) > 1 else []

    def kind_of(self, heading: str) -> Literal["number", "text"] | None:
        numeric = [each != ID and self.targets[each].kind in ("number", "integer") for each in self.targets_of(heading)]
        numeric += [False] * _is_among(heading, self.where)
        return None if not numeric else "number" if all(numeric) else "text"

    def matched(self, table: RawTable) -> MatchedTable:
        columns: dict[str, RawColumn] = {}
        problems, unused = Problems(), []
        table = picked(table, {_index_of(name, table): values for name, values in self.where.items()})
        if ID in self.mapping:
            columns[ID] = compound(table, [table.columns[_index_of(name, table)] for name in self.mapping[ID].names])
        for index, column in enumerate(table.columns):
            for target in (each for each in self.targets_of(column.name) if each != ID or ID not in self.mapping):
                with problems.at(table.header, f"column {column.name}"):
                    if target in columns:
                        raise Invalid(f"another column sets '{target}' too", "Keep only one.")
                    columns[target] = self._prepared(column, target)
            expected = self.kind_of(column.name) or spelling_key(column.name) in self.ignored
            if not expected and (column.name or any(str(cell).strip() for cell in column.cells)):
                unused.append(replace(column, name=column.name or f"column {index + 1}"))
        for column in unused:
            if near := self._misspelt(column, columns):
                name = column.name
                remedy = f"Rename it to '{near}', map it under 'columns', or list it under 'ignore'."
                problems.add(table.header, f"the column {quoted(name)} sets nothing, but looks like '{near}'", remedy)
        for target, each in self.mapping.items():
            if target not in columns and not problems:
                with problems.at(table.header):
                    _index_of(each.names[0], table)
        problems.raise_if_any()
        file = Path(table.header.file).name
        remarks = (
            (
                phrase(
                    "{file}: columns that are not used: {columns}.",
                    file=file,
                    columns=", ".join((each.name for each in unused)),
                ),
            )
            if unused
            else ()
        )
        chosen = tuple(
            phrase("where {column} is {values}", column=name, values=reduce(_either, map(str, values)))
            for name, values in self.where.items()
        )
        signs = {target: each.sign for target, each in self.mapping.items()}
        return MatchedTable(
            table, columns, signs, (*table.remarks, *remarks, *self._on_title(table, file)), file, picked=chosen
        )

    def share(self, whole: RawTable, matched: MatchedTable) -> Share:
        picked_by = tuple(whole.columns[_index_of(name, whole)] for name in self.where)
        if ID in self.mapping:
            ids = tuple(whole.columns[_index_of(name, whole)] for name in self.mapping[ID].names)
        else:
            ids = tuple(each for each in whole.columns if ID in self.targets_of(each.name))
        columns = frozenset(spelling_key(each.name) for target, each in matched.columns.items() if target != ID)
        return Share(whole.sheet, whole.other_sheets, whole.lines, matched.table.lines, picked_by, ids, columns)

    def _prepared(self, column: RawColumn, target: str) -> RawColumn:
        if target == ID or self.targets[target].kind not in ("number", "integer"):
            return column
        if target in self.mapping:
            column = with_unit(column, self.mapping[target].unit, self.targets[target].unit)
        return with_zeros(column) if target in self.mapping and self.mapping[target].empty_is_zero else column

    def _on_title(self, table: RawTable, file: str) -> list[str]:
        return [
            phrase(
                "{file}: the lines above the header speak of {other}, but {column} is read in {unit}.",
                file=file,
                other=other,
                column=each.names[0],
                unit=each.unit,
            )
            for each in self.mapping.values()
            if each.unit and not table.columns[_index_of(each.names[0], table)].unit
            for other in other_units_in(table.title, each.unit)[:1]
        ]

    def _misspelt(self, column: RawColumn, taken: Mapping[str, RawColumn]) -> str:
        """A load under a wrong name would leave its input at the default of zero."""
        inputs = {
            spelling_key(name): name for name, rule in self.targets.items() if rule.is_input and name not in taken
        }
        key = spelling_key(column.name)
        if len(key) == 1:
            return inputs[key] if key in inputs and _may_measure(column.unit, self.targets[inputs[key]]) else ""
        near = get_close_matches(key, inputs, 1, 0.8) or [each for each in inputs if each == f"{key}max"]
        return inputs[near[0]] if near else ""


def _is_among(heading: str, names: Iterable[str]) -> bool:
    return spelling_key(heading) in map(spelling_key, names)


def _index_of(name: str, table: RawTable) -> int:
    found = [index for index, column in enumerate(table.columns) if _is_among(column.name, [name])]
    if len(found) != 1:
        cause = f"there is {'more than one' if found else 'no'} column {quoted(name)}"
        raise InputError.at(table.header, cause, "" if found else suggest(name, (each.name for each in table.columns)))
    return found[0]


def _may_measure(unit: str, rule: Rule) -> bool:
    try:
        return not unit or parse_unit(unit).dimension == rule.unit.dimension
    except Invalid:
        return True


def _either(first: str, last: str) -> str:
    return phrase("{first} or {last}", first=first, last=last)
