"""The case's own mathematics: symbols under `define`, and formulas in place of values."""

from collections.abc import Mapping
from dataclasses import replace

from boltwright.case.angles import check_angles
from boltwright.case.temperatures import DIFFERENCE, TEMPERATURE, check_temperatures
from boltwright.errors import Invalid, Problems, quoted
from boltwright.files.cache import cached
from boltwright.files.yaml_nodes import Fields, Node, Text, as_fields, as_text, key_location
from boltwright.formula.compiled import Formula, compile_formula
from boltwright.formula.dimensions import Kind, Signature, check_type, infer
from boltwright.formula.parse import check_name, parse
from boltwright.formula.symbol import symbol_for
from boltwright.formula.tree import Name, Tree, names_in, rewritten
from boltwright.language.phrases import phrase
from boltwright.rulebook.given import OWN
from boltwright.rulebook.graph import Loop, dependency_order
from boltwright.rulebook.model import Procedure, Rule
from boltwright.units.dimension import PURE
from boltwright.units.quantity import split_quantity
from boltwright.units.unit import Unit, parse_unit


def is_column(node: object) -> bool:
    """A symbol that has only a unit takes its values from the load table."""
    return isinstance(node, dict) and "unit" in node and set(node) <= {"unit", "title"}


def _typed(rule: Rule, written: str) -> Rule:
    if written not in ("integer", "number"):
        raise Invalid(f"unknown type {quoted(written)}", "Write 'integer' for a count, or 'number'.")
    if written == "integer" and rule.unit.terms:
        raise Invalid("a count has no unit", "Leave out the unit, or 'type'.")
    return replace(rule, kind="integer") if written == "integer" else replace(rule, may_count=False)


class OwnSymbols:
    def __init__(self, procedure: Procedure, definitions: Fields, problems: Problems) -> None:
        self.procedure = procedure
        self.definitions = definitions
        self.problems = problems
        self.names = {str(name): OWN + name if name in procedure.rules else str(name) for name in definitions}
        self.signatures = dict(procedure.signatures)
        self.rules: dict[str, Rule] = {}
        self.used: set[str] = set()
        self.trees: dict[str, Tree] = {}  # of those that have a formula
        self.mixed_scales: list[str] = []  # whose formulas subtract K and °C

    def declare_all(self) -> None:
        trees = {}
        for key, node in self.definitions.items():
            with self.problems.at(node.location, key):
                check_name(key)
                if isinstance(node, Fields) and "formula" in node:
                    trees[self.names[key]] = (key, self._tree(as_text(node["formula"])))
                elif is_column(node):
                    self._declare(key, parse_unit(as_text(as_fields(node)["unit"])))
                else:
                    written = node.get("value", node) if isinstance(node, Fields) else node
                    self._declare(key, parse_unit(split_quantity(as_text(written))[1]))
        try:
            order = dependency_order({name: names_in(tree) for name, (_, tree) in trees.items()})
        except Loop as loop:
            self.problems.add(key_location(trees[loop.names[0]][0]), f"these depend on each other in a loop: {loop}")
            return
        for key, tree in (trees[name] for name in order):
            with self.problems.at(self.definitions[key].location, key):
                found = infer(tree, self.signatures)
                if isinstance(found, Kind) and found is not Kind.ZERO:
                    raise Invalid(f"the formula gives {found}, but a number is needed")
                self._declare(key, parse_unit((PURE if isinstance(found, Kind) else found).base_unit()))
                self.trees[self.names[key]] = tree

    def _meaning(self, name: str) -> Tree | Unit:
        return self.trees.get(name) or (self.rules.get(name) or self.procedure.rules[name]).unit

    def _declare(self, key: str, unit: Unit) -> None:
        name, node = self.names[key], self.definitions[key]
        title = node["title"] if isinstance(node, Fields) and isinstance(node.get("title"), Text) else ""
        rule = Rule(name, str(title), symbol_for(key), key_location(key), is_input=True, unit=unit)
        self.rules[name] = _typed(rule, as_text(node["type"])) if isinstance(node, Fields) and "type" in node else rule
        self.signatures[name] = Signature(unit.dimension)

    def _tree(self, text: str) -> Tree:
        def own(node: Tree) -> Tree | None:
            return Name(self.names[node.name]) if isinstance(node, Name) and node.name in self.names else None

        return rewritten(parse(text, {*self.signatures, *self.names}, with_celsius=True), own)

    def formula(self, text: str, rule: Rule) -> Formula:
        tree = self._tree(text)
        check_type(tree, self.signatures[rule.name].type, self.signatures, rule.list_name)
        names = names_in(tree)
        self.used.update(names)
        check_angles(tree, self._meaning, rule.unit.is_angle)
        wanted = {DIFFERENCE, TEMPERATURE} if rule.name in self.trees else {float(bool(rule.unit.zero_point))}
        if check_temperatures(tree, self._meaning, wanted):
            self.mixed_scales.append(rule.name)
        lists = [self.signatures[name].list_name for name in names]
        return cached(["formula", repr(tree), repr(lists)], lambda: compile_formula(tree, self.signatures))

    def remarks(self) -> list[str]:
        """A name that the procedure has too may have been meant as its input."""
        remarks: list[str] = [
            phrase("In the formula of {name}, the value in K is read as a temperature from absolute zero.", name=name)
            for name in self.mixed_scales
        ]
        for key in self.definitions:
            if self.names[key] != key and self.names[key] not in self.used and self._was_always_taken(key):
                cause = f"'{key}' is a symbol of the procedure, but 'define' does not set it"
                self.problems.add(key_location(key), cause, "Move it to 'inputs'.")
            elif self.names[key] != key:
                remarks.append(
                    phrase(
                        "The case defines its own {name}; the procedure's symbol of that name is not set by it.",
                        name=key,
                    )
                )
        return remarks

    def _was_always_taken(self, name: str) -> bool:
        """A case that was written before the procedure had this symbol must still open."""
        from boltwright.rulebook.editions import FIRST, released

        edition = released(FIRST)
        earlier = edition.in_place_of(self.procedure) if edition else None
        return earlier is None or name in earlier.rules

    def nodes(self) -> Mapping[str, Node]:
        return {
            self.names[key]: node
            for key, node in self.definitions.items()
            if self.names[key] in self.rules and not is_column(node)
        }
