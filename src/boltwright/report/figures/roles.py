"""The values that a rule file has put into the roles of a drawing."""

import math

from boltwright.engine.values import Value
from boltwright.formula.symbol import Symbol
from boltwright.formula.words import word_of
from boltwright.frozen import frozen
from boltwright.report.figures.lettering import plain, written
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.figure_roles import OPTIONAL
from boltwright.rulebook.model import Figure
from boltwright.units.dimension import LENGTH
from boltwright.units.display import display_unit
from boltwright.units.unit import Unit, parse_unit


@frozen
class Roles:
    figure: Figure
    readings: Readings

    def values(self, role: str) -> list[Value]:
        if role not in self.figure.values:
            return []
        scope, name = self.readings.scope, self.figure.values[role]
        return [scope.value(name, item) for item in scope.items(scope.case.rules[name])]

    def __getitem__(self, role: str) -> float:
        return self.each(role)[0]

    def each(self, role: str) -> list[float]:
        return [value.at(self.readings.row) for value in self.values(role)]

    def has(self, role: str) -> bool:
        values = self.values(role)
        return bool(values) and all(math.isfinite(value.at(self.readings.row)) for value in values)

    def key(self, role: str) -> str:
        return self.values(role)[0].key

    def optional(self, role: str) -> float:
        return self[role] if self.has(role) else 0.0

    def is_complete(self) -> bool:
        return all(self.has(role) for role in self.figure.values if role not in OPTIONAL)

    def word(self, role: str) -> str:
        return word_of(self[role]) if self.has(role) else ""

    def label(self, role: str) -> list[Symbol | str]:
        value = self.values(role)[0]
        if words := self.readings.words(value):
            return [words]
        return [self.readings.symbol_of(value), f" = {written(self.readings.number(value))}"]

    @property
    def length_unit(self) -> Unit:
        return display_unit(parse_unit("mm"), self.readings.units)

    def figures(self, length: float) -> str:
        """A length as a drawing has it, without its unit."""
        return plain(length / self.length_unit.factor, 5 if self.readings.units == "si" else 4)

    def size(self, role: str, item: int = 0) -> list[Symbol | str]:
        value = self.values(role)[item]
        if value.rule.unit.dimension != LENGTH:
            return self.label(role)
        return [self.readings.symbol_of(value), f" = {self.figures(value.at(self.readings.row))}"]
