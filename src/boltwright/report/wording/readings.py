"""One row of a calculation as a reader sees it: symbols, and numbers rounded in their display units."""

import math
from collections import ChainMap
from dataclasses import replace
from functools import reduce

import numpy as np

from boltwright.engine.checks import Outcome
from boltwright.engine.values import Scope, Value
from boltwright.formula.arithmetic import are_equal
from boltwright.formula.compiled import LEAF_CODE, Formula
from boltwright.formula.dimensions import Signature, infer
from boltwright.formula.parse import number
from boltwright.formula.symbol import Symbol
from boltwright.formula.tree import Aggregate, Name, Number, Operation, Tree, Word, rewritten, walk
from boltwright.formula.words import word_of
from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals, of_choice, of_rule
from boltwright.units.dimension import FORCE, LENGTH, STRESS, Dimension
from boltwright.units.display import INPUT_DIGITS, RESULT_DIGITS, Shown, show, show_apart
from boltwright.units.unit import parse_unit

_CONTRARY = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_MOST_DIGITS = 10
_ROUNDING_ERROR = 1e-12
_CANCELLED = 1e-10  # in N, mm or MPa: what is left of terms that cancel
_RECOMPUTED_WITHIN = 1e-3


@frozen
class Sides:
    """A check's value and limit, and the relation that truly holds between them."""

    value: Shown
    relation: str
    limit: Shown


@frozen
class Readings:
    scope: Scope
    row: int
    units: str = "si"

    def has(self, value: Value) -> bool:
        return not math.isnan(value.at(self.row))

    def symbol(self, name: str, index: str = "i") -> Symbol:
        rule = self.scope.case.rules[name]
        return rule.symbol.indexed(index) if rule.list_name else rule.symbol

    def symbol_of(self, value: Value) -> Symbol:
        return self.symbol(value.rule.name, str((value.item or 0) + 1))

    def number(self, value: Value, digits: int = RESULT_DIGITS) -> Shown:
        """What was typed or looked up keeps its digits, where they are few."""
        branch, unit = value.branch(self.row), value.rule.unit
        stated = branch is None or branch.formula is None or isinstance(branch.formula.tree, Number)
        stated &= not (value.given and value.given.distributed)
        if not stated and unit.dimension in (FORCE, LENGTH, STRESS) and abs(value.at(self.row)) < _CANCELLED:
            return show(0, unit, digits, self.units)
        full = show(value.at(self.row), unit, INPUT_DIGITS, self.units)
        exact = full == show(value.at(self.row), unit, INPUT_DIGITS + 4, self.units)
        return full if stated and exact else show(value.at(self.row), unit, digits, self.units)

    def words(self, value: Value) -> str | None:
        """The value of whatever is not a number."""
        if not self.has(value):
            return _("no value")
        match value.rule.kind:
            case "choice" | "designation":
                word = word_of(value.at(self.row))
                is_users = value.rule.is_free_text and value.given is not None
                return of_rule(value.rule.choices.get(word) or "") or (word if is_users else of_choice(word))
            case "condition" | "group":
                return _("yes") if value.at(self.row) else _("no")
        return None

    def text(self, value: Value) -> str:
        return self.words(value) or str(self.number(value))

    def extremes(self, value: Value) -> list["Readings"]:
        """The rows of its least and its greatest value; this row alone where all are the same."""
        if not value.data.ndim or not np.nanmax(value.data, initial=-np.inf) > np.nanmin(value.data, initial=np.inf):
            return [self]
        return [replace(self, row=int(find(value.data))) for find in (np.nanargmin, np.nanargmax)]

    @property
    def row_id(self) -> str:
        return self.scope.case.rows.ids[self.row] if self.scope.case.rows else ""

    def result(self, formula: Formula, item: int | None = None) -> float:
        return self.scope.result(formula, item, self.row)

    def sides(self, outcome: Outcome) -> Sides | None:
        comparison, status = outcome.check.comparison, outcome.status_at(self.row)
        if comparison is None or status not in ("pass", "fail"):
            return None
        left, right = self.result(comparison.left), self.result(comparison.right)
        value, limit = show_apart(right if are_equal(left, right) else left, right, comparison.unit, self.units)
        return Sides(value, comparison.operator if status == "pass" else _CONTRARY[comparison.operator], limit)

    def with_numbers(self, formula: Formula, item: int | None = None) -> Tree:
        """The formula with enough digits in its numbers for a calculator to give its result again."""
        return self._substituted(formula, item, self._rounded(formula, item)[1])

    def _rounded(self, formula: Formula, item: int | None) -> tuple[int, dict[str, Tree]]:
        result, used = self.result(formula, item), self.scope.used_by(formula, item)
        for digits in range(RESULT_DIGITS, _MOST_DIGITS):
            numbers = {value.key: self._operand(value, digits) for value in used}
            rounded = {
                value.key: replace(
                    value, data=np.float64(each.value if isinstance(each, Number) else value.at(self.row))
                )
                for value in used
                for each in [numbers[value.key]]
            }
            again = Scope(self.scope.case, ChainMap(rounded, self.scope.values)).result(formula, item, self.row)
            if not abs(again - result) > _RECOMPUTED_WITHIN * abs(result):
                break
        return digits, numbers

    def sums(self, formula: Formula, item: int | None) -> list[tuple[Tree, Tree, Tree]]:
        """Each sum over several items in the formula, with its terms in numbers and its total."""
        found: list[tuple[Tree, Tree, Tree]] = []
        digits, numbers = self._rounded(formula, item)
        for node in dict.fromkeys(walk(formula.tree, into_aggregates=False)):
            over = formula.bodies[node][0] if isinstance(node, Aggregate) else ""
            if isinstance(node, Aggregate) and over and len(self.scope.members(node, over, item)) > 1:
                terms = self._substituted(replace(formula, tree=node), item, numbers)
                found.append((node, terms, self._total(formula, node, item, digits + 1)))
        return found

    def _operand(self, value: Value, digits: int) -> Tree:
        if words := self.words(value):
            return Word(words)
        # A temperature enters a formula in kelvin.
        shown = show(value.at(self.row), parse_unit("K"), digits + 1) if value.rule.unit.zero_point else None
        shown = shown or self.number(value, digits)
        return Number(shown.number * shown.unit.factor, shown)

    def _total(self, formula: Formula, node: Aggregate, item: int | None = None, digits: int = INPUT_DIGITS) -> Tree:
        signatures = {name: Signature(rule.unit.dimension) for name, rule in self.scope.case.rules.items()}
        signatures |= self.scope.case.procedure.signatures
        alone = replace(formula, tree=node, leaves=(node,), code=LEAF_CODE, terms=())
        total, dimension = self.result(alone, item), infer(node, signatures)
        numbers = (each for each in self.scope.used_by(alone, item) if each.rule.kind != "list")
        alike = [each for each in numbers if each.rule.unit.dimension == dimension]
        if any(abs(total) < _ROUNDING_ERROR * np.abs(each.data).max() for each in alike):
            total = 0.0  # terms that cancel
        unit = alike[0].rule.unit if alike else None
        unit = None if unit and unit.zero_point else unit
        unit = unit or parse_unit(dimension.base_unit() if isinstance(dimension, Dimension) else "")
        return Word(_("no value")) if math.isnan(total) else Number(total, show(total, unit, digits, self.units))

    def _substituted(self, formula: Formula, item: int | None, numbers: dict[str, Tree]) -> Tree:
        def substitute(node: Tree) -> Tree | None:
            if isinstance(node, Name):
                return numbers[self.scope.value(node.name, item).key]
            if not isinstance(node, Aggregate):
                return None
            over, body = formula.bodies[node]
            if not over:
                return self._total(formula, node)
            if node.function == "count":
                return numbers[over]
            terms = [self._substituted(body, member, numbers) for member in self.scope.members(node, over, item)]
            if len(terms) > 1 and node.function in ("smallest", "largest"):
                return Operation("min" if node.function == "smallest" else "max", tuple(terms))
            return reduce(lambda total, term: Operation("+", (total, term)), terms) if terms else number(0)

        return rewritten(formula.tree, substitute)


def percent(utilisation: float) -> str:
    """The utilisation, which reads 100 % only if it is."""
    if not math.isfinite(utilisation):
        return ""
    if utilisation >= 100:
        return "> 9999 %"
    places = next((n for n in range(16) if round(100 * utilisation, n) != 100), 0)
    return decimals(f"{100 * utilisation:.{places}f} %")
