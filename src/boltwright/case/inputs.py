"""Reads the `inputs` and `define` parts of a case."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from boltwright.case.designations import reconcile
from boltwright.case.folder import CaseFolder
from boltwright.case.model import BASES
from boltwright.case.own_symbols import OwnSymbols
from boltwright.errors import InputError, Invalid, Location, Problems, quoted, suggest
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
)
from boltwright.formula.words import code_of
from boltwright.joints.reading import Reading
from boltwright.language.phrases import joined
from boltwright.rulebook.designations import read_designation
from boltwright.rulebook.given import Given, item_key
from boltwright.rulebook.hints import input_hint
from boltwright.rulebook.model import Procedure, Rule
from boltwright.rulebook.values import difference_remark, read_value
from boltwright.units.dimension import Dimension
from boltwright.units.quantity import split_quantity
from boltwright.units.unit import parse_unit

MAX_ITEMS = 200
MAX_OWN_SYMBOLS = 1000
_TEMPERATURE = Dimension((0, 0, 0, 1))
_DETAILS = ("value", "formula", "source", "basis", "range")


def _names_file(node: Node) -> bool:
    if isinstance(node, Text):
        return bool(re.search(r"\.[A-Za-z]{3,4}$", node.strip()))
    return not isinstance(node, Items) and "file" in node


def _is_designated(group: Rule, field: Rule) -> bool:
    return bool(group.reader) and field.name == f"{group.name}.{group.shorthand}"


class InputReader:
    def __init__(
        self, procedure: Procedure, definitions: Fields, problems: Problems, folder: CaseFolder | None = None
    ) -> None:
        if len(definitions) > MAX_OWN_SYMBOLS:
            raise InputError.at(definitions.location, f"more than the limit of {MAX_OWN_SYMBOLS} symbols are defined")
        self.folder = folder
        self.procedure = procedure
        self.problems = problems
        self.given: dict[str, Given] = {}
        self.remarks: list[str] = []
        self._designations: dict[str, tuple[Reading, Location]] = {}
        self.own = OwnSymbols(procedure, definitions, problems)
        self.own.declare_all()
        for name, node in self.own.nodes().items():
            with problems.at(node.location, name):
                self.given[name] = self._single(self.own.rules[name], node, "title", "type")

    def read(self, inputs: Fields, owner: str = "", item: int | None = None) -> None:
        prefix = f"{owner}." if owner else ""
        rules = {
            rule.name.removeprefix(prefix): rule
            for rule in self.procedure.rules.values()
            if rule.name.rpartition(".")[0] == owner and not rule.parts and (rule.is_input or rule.kind != "condition")
        }
        for name, node in inputs.items():
            if name not in rules:
                remedy = input_hint(
                    name, rules, "'boltwright rules show' lists the inputs; your own go under 'define'."
                )
                self.problems.add(key_location(name), f"unknown input {quoted(prefix + name)}", remedy)
                continue
            key = item_key(rules[name].name, item)
            with self.problems.at(node.location, key):
                self.add(key, self._entry(rules[name], node, key_location(name)))
        for name, (reading, location) in () if owner else self._designations.items():
            with self.problems.at(location, name):
                reconcile(name, reading, self.given, self.procedure)

    def add(self, key: str, given: Given) -> None:
        known = self.given.setdefault(key, given)
        if known is not given and (known.data is None or known.data != given.data):
            designation = known.implied_by or given.implied_by
            elsewhere = f" (see {known.location})" * (known.location.file != given.location.file)
            cause = f"'{key}' contradicts the designation in '{designation}'{elsewhere}"
            raise Invalid(cause, "Keep only one of the two.")
        if not given.implied_by:
            self.given[key] = given

    def _entry(self, rule: Rule, node: Node, location: Location) -> Given:
        if rule.kind == "list" and _names_file(node):
            return self._list_from_file(rule, node, location)
        if rule.kind == "list":
            items = as_items(node)
            if len(items) > MAX_ITEMS:
                raise Invalid(f"the list is longer than the limit of {MAX_ITEMS} items")
            if not items and not rule.optional:
                raise Invalid("the list is empty", "Give at least one item.")
            for index, fields in enumerate(items):
                with self.problems.at(fields.location, rule.name):
                    self.read(as_fields(fields), rule.name, index)
            return Given(location, np.float64(len(items)))
        if rule.kind == "group":
            if isinstance(node, Text) and rule.shorthand:
                field = self.procedure.rules[f"{rule.name}.{rule.shorthand}"]
                self.add(field.name, self._single(field, node))
            else:
                self.read(as_fields(node), rule.name)
            return Given(location, np.float64(1))
        return self._single(rule, node)

    def _list_from_file(self, rule: Rule, node: Node, location: Location) -> Given:
        """A row is an item, and a column a field."""
        from boltwright.rows.tables.cells import read_column
        from boltwright.rows.tables.matching import ID, match_table

        fields = {
            name.partition(".")[2]: each for name, each in self.procedure.rules.items() if each.list_name == rule.name
        }
        matched = match_table(node, fields, self.folder or CaseFolder(Path(location.file), allow_outside=False))
        table = matched.table
        if len(table.lines) > MAX_ITEMS:
            raise Invalid(f"the list is longer than the limit of {MAX_ITEMS} items")
        if set(matched.columns) <= {ID}:
            raise Invalid("no column sets a field", f"Its fields are {', '.join(fields)}.")
        for name, column in matched.columns.items():
            if name == ID:
                continue
            with self.problems.at(table.header, f"column {column.name}"):
                cells = read_column(table, column, fields[name], self.procedure.tables, matched.signs.get(name, 1))
                for index, cell in enumerate(cells):
                    self.add(
                        item_key(fields[name].name, index),
                        Given(table.location(index), cell, source=matched.source or matched.file),
                    )
        self.remarks += matched.remarks
        return Given(location, np.float64(len(table.lines)))

    def _single(self, rule: Rule, node: Node, *further_keys: str) -> Given:
        details = node if isinstance(node, Fields) else {"value": node}
        repeating = (each.choices for each in self.procedure.rules.values() if each.every_if_given)
        choices = (
            next((list(each) for each in repeating if not each.keys().isdisjoint(details)), [])
            if details is node
            else []
        )
        if isinstance(node, Fields):
            keys = (*choices, "source", "basis") if choices else _DETAILS
            check_keys(node, (*keys, *further_keys), self.problems, choices)
        if not choices and ("value" in details) == ("formula" in details):
            raise Invalid("give exactly one of 'value' and 'formula'")
        source, basis = (str(as_text(details[key])).strip() if key in details else "" for key in ("source", "basis"))
        if basis and basis.lower() not in BASES:
            raise Invalid(f"unknown basis {quoted(basis)}", suggest(basis, BASES))
        given = Given(node.location, source=source, basis=basis.lower())
        if rule.kind not in ("number", "integer") and (numeric_only := {"formula", "range"} & set(details)):
            raise Invalid(f"only a number can have a {min(numeric_only)}")
        if choices:
            return self._by_choice(rule, {each: details[each] for each in choices if each in details}, given)
        if "formula" in details:
            given = replace(given, formula=self.own.formula(as_text(details["formula"]), rule))
        elif (group := self.procedure.rules.get(rule.name.partition(".")[0])) and _is_designated(group, rule):
            given = self._designated_field(group, rule, as_text(details["value"]), given)
        elif rule.kind == "designation":
            given = self._designation(rule, as_text(details["value"]), given)
        else:
            given = replace(given, data=self._value(rule, details["value"]))
        return replace(given, range=self._range(rule, details["range"], given)) if "range" in details else given

    def _value(self, rule: Rule, node: Node) -> np.float64:
        value = read_value(as_text(node), rule, self.procedure.tables)
        if rule.unit.dimension == _TEMPERATURE:
            self.remarks += difference_remark(rule.name, parse_unit(split_quantity(as_text(node))[1]), rule.unit)
        return value

    def _by_choice(self, rule: Rule, nodes: dict[str, Node], given: Given) -> Given:
        if rule.kind == "designation":
            raise Invalid("a designation is the same in every row")
        values = {key: float(self._value(rule, node)) for key, node in nodes.items()}
        return replace(given, by_choice=values)

    def _designation(self, rule: Rule, text: str, given: Given) -> Given:
        for name, data in self._designated(rule, text, given.location).items():
            self.add(name, replace(given, data=data, implied_by=rule.name))
        return replace(given, data=code_of(text.strip()))

    def _designated_field(self, group: Rule, field: Rule, text: str, given: Given) -> Given:
        """The field that a group's single value stands for takes the group's whole designation."""
        with suppress(Invalid):
            return replace(given, data=read_value(text, field, self.procedure.tables))
        values = self._designated(group, text, given.location)
        if field.name not in values:
            raise Invalid(f"{quoted(text)} names no {group.shorthand}", group.text)
        for name in (name for name in values if name != field.name):
            self.add(name, replace(given, data=values[name], implied_by=field.name))
        return replace(given, data=values[field.name])

    def _designated(self, rule: Rule, text: str, location: Location) -> dict[str, np.float64]:
        rules, reading = self.procedure.rules, read_designation(text, rule, self.procedure)
        self._designations[rule.name] = reading, location
        self.remarks += [joined("", (rule.name, ": ", remark, ".")) for remark in reading.remarks]
        return {name: read_value(each, rules[name], self.procedure.tables) for name, each in reading.inputs.items()}

    def _range(self, rule: Rule, node: Node, given: Given) -> tuple[float, float]:
        if len(as_items(node)) != 2:
            raise Invalid(
                "a range is [lowest, highest]", "Inside brackets a comma separates: write decimals with a point."
            )
        ends = [float(read_value(as_text(end), rule, self.procedure.tables)) for end in as_items(node)]
        if ends[0] > ends[1]:
            raise Invalid("a range is [lowest, highest]", "Swap its ends.")
        if given.data is not None and not ends[0] <= given.data <= ends[1]:
            raise Invalid("the value lies outside its own range")
        return ends[0], ends[1]
