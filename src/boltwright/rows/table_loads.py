"""Reads loads from a table: each column becomes an input with one value for each row."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from boltwright.errors import Invalid, Location, Problems
from boltwright.files.yaml_nodes import Node
from boltwright.formula.symbol import symbol_for
from boltwright.formula.words import code_of
from boltwright.language.composing import all_of
from boltwright.language.phrases import joined, phrase
from boltwright.rows.model import COMMON_KEYS, Folder, Inputs, InputsT, Rows
from boltwright.rows.pattern.statics import JOINT_LOADS
from boltwright.rows.tables.cells import each_cell, read_column, read_ids, text_of
from boltwright.rows.tables.matching import ID, MatchedTable, match_table
from boltwright.rows.tables.raw import RawColumn
from boltwright.rulebook.designations import read_designation
from boltwright.rulebook.given import OWN, Given, item_key
from boltwright.rulebook.model import Rule
from boltwright.rulebook.values import difference_remark, read_value
from boltwright.units.unit import parse_unit

ON_THE_JOINT = {
    name: Rule(
        name,
        phrase("Load on the joint, {name}", name=name),
        symbol_for(name),
        Location(""),
        is_input=True,
        unit=parse_unit(unit),
    )
    for name, unit in JOINT_LOADS.items()
}


def with_table_loads(case: InputsT, node: Node, has_pattern: bool, folder: Folder, problems: Problems) -> InputsT:
    targets = column_targets(case)
    on_joint = {name: rule for name, rule in ON_THE_JOINT.items() if has_pattern or name not in targets}
    # Without a pattern they are no inputs that a column's name might have been meant for.
    on_joint = {name: replace(rule, is_input=has_pattern) for name, rule in on_joint.items()}
    matched = match_table(node, targets | on_joint, folder, COMMON_KEYS)
    table, given, joint_loads = matched.table, dict(case.given), {}
    ids: Sequence[str] = []
    remarks = [*case.remarks, *matched.remarks]
    with problems.at(table.header):
        ids = read_ids(table, matched.columns.get(ID))
    if set(matched.columns) <= {ID}:
        raise Invalid("no column sets an input")
    for key, column in matched.columns.items():
        with problems.at(table.header, f"column {column.name}"):
            if key in on_joint and not has_pattern:
                raise Invalid("this is a load on a whole joint, but the case has no pattern", "Add 'pattern'.")
            if key in on_joint:
                joint_loads[key] = read_column(table, column, on_joint[key], {}, matched.signs.get(key, 1))
            elif key != ID:
                for name, each in _column_inputs(case, matched, key, targets[key], column).items():
                    name = targets[key].name if targets[key].name.startswith(OWN) else name
                    if name in given:
                        raise Invalid(f"'{name}' is set at {given[name].location} too", "Keep only one of the two.")
                    given[name] = each
                remarks += _on_differences(targets[key], column)
    remarks += _on_one_column_twice(case, matched)
    units = tuple((each.name, each.unit) for each in matched.columns.values() if each.unit)
    rows = Rows(ids, table.header.file, table.lines, matched.file, joint_loads, cited=matched.source, units=units)
    return replace(case, given=given, rows=rows, remarks=tuple(remarks))


def _on_one_column_twice(case: Inputs, matched: MatchedTable) -> list[str]:
    """Two directions of a load seldom come from one column; more often, a line was copied."""
    roles = case.procedure.pattern_roles
    directions = [*(roles.get(role) for role in ("axial", "shear_x", "shear_y")), *JOINT_LOADS]
    by_column: dict[str, list[str]] = {}
    for key in (each for each in matched.columns if each in directions):
        by_column.setdefault(matched.columns[key].name, []).append(key)
    return [
        phrase("{names} are read from the same column, {column}.", names=all_of(keys), column=name)
        for name, keys in by_column.items()
        if keys[1:]
    ]


def _on_differences(rule: Rule, column: RawColumn) -> list[str]:
    if str(rule.unit) != "K":
        return []
    first = column.cells[0]
    unit = column.unit or (re.sub(r"^[^A-Za-z°℃℉]*(?:[eE][-+0-9]+)? *", "", first) if isinstance(first, str) else "")
    return difference_remark(rule.name, parse_unit(unit), rule.unit)


def column_targets(case: Inputs) -> dict[str, Rule]:
    targets: dict[str, Rule] = {}
    for name, rule in case.rules.items():
        owner = name.rpartition(".")[0]
        if rule.kind in ("list", "group") or rule.parts or (rule.kind == "condition" and not rule.is_input):
            continue
        if rule.list_name:
            count = int(case.given[owner].data or 0) if owner in case.given else 0
            targets |= {item_key(name, item): rule for item in range(count)}
        elif not owner or owner in case.given:
            targets[name] = rule
    # A column that the case has declared under `define` is its own, even if the procedure has such a symbol too.
    return targets | {
        name.removeprefix(OWN): rule
        for name, rule in case.rules.items()
        if name.startswith(OWN) and name not in case.given
    }


def _column_inputs(case: Inputs, matched: MatchedTable, key: str, rule: Rule, column: RawColumn) -> dict[str, Given]:
    table, tables, sign = matched.table, case.procedure.tables, matched.signs.get(key, 1)
    source = (
        phrase("Column {column} of {file}", column=column.name, file=matched.file)
        if matched.file
        else phrase("Rows of the case")
    )
    details = [source, *matched.picked, *[phrase("sign reversed")] * (sign < 0)]
    stated = Given(table.header, source=matched.source, column=joined(", ", details))
    if rule.kind != "designation":
        return {key: replace(stated, data=read_column(table, column, rule, tables, sign))}

    def parts(cell: str | float) -> dict[str, np.float64]:
        written = read_designation(text_of(cell), rule, case.procedure).inputs
        values = {name: read_value(text, case.rules[name], tables) for name, text in written.items()}
        return {key: code_of(text_of(cell))} | values

    rows = each_cell(table, column, parts)
    if any(row.keys() != rows[0].keys() for row in rows):
        raise Invalid("the designations differ in what they state", "State the same parts in each, the pitch too.")
    return {
        name: replace(stated, data=np.array([row[name] for row in rows]), implied_by="" if name == key else key)
        for name in rows[0]
    }
