"""Judges a case's values by what its procedure holds to be possible, and usual."""

from collections import ChainMap
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from boltwright.engine.values import Scope, Value
from boltwright.formula.arithmetic import Mask, some
from boltwright.formula.compiled import Formula
from boltwright.frozen import frozen
from boltwright.language.phrases import Figures, joined
from boltwright.rulebook.model import JUDGED, Validity
from boltwright.units.display import INPUT_DIGITS, show


@frozen
class Breach:
    value: Value
    limit: Validity
    rows: Mask

    @property
    def reading(self) -> str:
        """The value in the first row that breaks the limit."""
        number = self.value.at(int(np.argmax(self.rows)))
        return joined(" = ", (self.value.key, Figures(show(number, self.value.rule.unit, INPUT_DIGITS))))


def impossible_values(scope: Scope, also: Collection[str] = ()) -> Iterator[Breach]:
    """Among what is stated or looked up, and the values that `also` names."""
    limits = scope.case.procedure.plausibility
    for value in (each for each in scope.values.values() if each.rule.name in limits):
        if value.given or value.key in also or value.origin(0) == "catalogue":
            yield from _breaches(scope, value, [each.possible for each in limits[value.rule.name]])


def impossible_rows(scope: Scope, keys: Collection[str]) -> list[Mask]:
    """For a search that has varied the values `keys`."""
    return [each.rows for each in impossible_values(scope, keys)]


def unusual_values(scope: Scope) -> Iterator[Breach]:
    """Among what is stated without a source."""
    limits = scope.case.procedure.plausibility
    for value in scope.values.values():
        if value.given and value.rule.name in limits and not value.given.is_sourced:
            yield from _breaches(scope, value, [each.usual for each in limits[value.rule.name]])


def is_unusual(scope: Scope, value: Value) -> bool:
    """Whether or not it has a source."""
    limits = scope.case.procedure.plausibility.get(value.rule.name, ())
    return any(_breaches(scope, value, [each.usual for each in limits]))


def _breaches(scope: Scope, value: Value, limits: list[Validity | None]) -> Iterator[Breach]:
    if not any(limits) or not some(value.data == value.data):
        return
    for limit in filter(None, limits):
        if some(rows := _judging(scope, value, limit.require).run(limit.require, value.item) == 0):
            yield Breach(value, limit, rows)


def _judging(scope: Scope, value: Value, formula: Formula) -> Scope:
    """In which `value` goes by the name that the limits call it."""
    if formula.names == [JUDGED] and not (formula.asks_for or formula.bodies):
        return Scope(scope.case, {JUDGED: value})
    rules = ChainMap({JUDGED: replace(value.rule, list_name="")}, scope.case.rules)  # type: ignore[arg-type]
    return Scope(replace(scope.case, rules=rules), ChainMap({JUDGED: value}, scope.values))
