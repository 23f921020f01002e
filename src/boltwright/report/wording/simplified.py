"""A formula without the terms that are zero and the factors that are one in a load case. Its value stays the same."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from boltwright.engine.values import Scope, Value
from boltwright.formula.arithmetic import Arithmetic
from boltwright.formula.compiled import LEAF_CODE, Formula
from boltwright.formula.parse import number
from boltwright.formula.tree import COMPARISONS, Aggregate, Name, Number, Operation, Pi, Tree, walk
from boltwright.frozen import frozen

ZERO, ONE = number(0), number(1)
Items = Sequence[int | None]
_ZERO_AT_ZERO = ("neg", "abs", "sqrt", "sin", "tan", "asin", "atan", "floor", "ceil")
_ONE_AT_ZERO = ("cos", "exp")
_OVER_ITEMS = ("sum", "sum_before", "smallest", "largest", "first", "last", "previous")
_NUMPY_NAMES = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "**": "power", "neg": "negative"}
_NUMPY_NAMES |= {"ln": "log", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}


@frozen
class Simplified:
    formula: Formula  # its tree is the shorter one; its code is the rule's
    kept: tuple[Value, ...]
    dropped: tuple[Value, ...]  # the zeros and ones that made it shorter


def as_written(formula: Formula, scope: Scope, item: int | None) -> Simplified:
    return Simplified(formula, tuple(scope.used_by(formula, item)), ())


def simplified(formula: Formula, scope: Scope, row: int, item: int | None = None, others: Items = ()) -> Simplified:
    """A formula that has no value stays as it is written, so that it shows what is lacking. The shorter one also
    holds for the items `others`."""
    if np.isnan(scope.result(formula, item, row)):
        return as_written(formula, scope, item)
    shorter, dropped = _Simplifier(scope, row, formula, list(dict.fromkeys([item, *others]))).run()
    return Simplified(shorter, tuple(_read_by(shorter, scope, item)), tuple(dropped))


def leaf_formula(formula: Formula, node: Aggregate) -> Formula:
    return replace(formula, tree=node, leaves=(node,), code=LEAF_CODE, terms=())


def _read_by(formula: Formula, scope: Scope, item: int | None) -> Iterator[Value]:
    for node in walk(formula.tree, into_aggregates=False):
        if isinstance(node, Name):
            yield scope.value(node.name, item)
        elif isinstance(node, Aggregate):
            over, body = formula.bodies[node]
            if not over:
                yield from scope.used_by(leaf_formula(formula, node), item)
            for member in scope.members(node, over, item) if over else ():
                yield from _read_by(body, scope, member)


@dataclass
class _Simplifier:
    scope: Scope
    row: int
    formula: Formula
    items: Items  # whatever it does must hold for each of these
    bodies: dict[Aggregate, tuple[str, Formula]] = field(default_factory=dict)

    def run(self) -> tuple[Formula, list[Value]]:
        tree, dropped = self._shortened(self.formula.tree)
        return replace(self.formula, tree=tree, bodies={**self.bodies, **self.formula.bodies}), dropped

    def _shortened(self, tree: Tree) -> tuple[Tree, list[Value]]:
        if isinstance(tree, Number):
            return (ZERO if tree.value == 0 else tree), []
        if isinstance(tree, Name):
            values = self._values(tree)
            is_zero = all(each.at(self.row) == 0 and _is_plain_number(each) for each in values)
            return (ZERO, values) if is_zero else (tree, [])
        if isinstance(tree, Aggregate):
            return self._aggregate(tree)
        if not isinstance(tree, Operation):
            return tree, []
        results = [self._shortened(each) for each in tree.operands]
        if tree.operator in COMPARISONS:  # a side that is zero keeps its name
            results = [(old, []) if new[0] is ZERO else new for old, new in zip(tree.operands, results, strict=True)]
        elif tree.operator in ("*", "/"):
            factors = results if tree.operator == "*" else results[:1]
            if zero := next((each for each in factors if each[0] is ZERO), None):
                return zero
            for index in (1, 0) if tree.operator == "*" else (1,):
                if (ones := self._ones(results[index][0])) is not None:
                    return results[1 - index][0], [*results[0][1], *results[1][1], *ones]
        operands = tuple(each for each, _ in results)
        return self._operation(tree, operands), [value for _, dropped in results for value in dropped]

    def _operation(self, written: Operation, operands: tuple[Tree, ...]) -> Tree:
        operator, first, last = written.operator, operands[0], operands[-1]
        if operator in ("+", "-") and last is ZERO:
            return first
        if operator in ("+", "-") and first is ZERO:
            return last if operator == "+" else Operation("neg", (last,))
        if first is ZERO and (operator in _ZERO_AT_ZERO or (operator == "**" and self._least(written.operands[1]) > 0)):
            return ZERO
        if first is ZERO and operator in _ONE_AT_ZERO:
            return ONE
        if (
            operator == "sqrt"
            and isinstance(first, Operation)
            and first.operator == "**"
            and first != written.operands[0]
        ):
            base, power = first.operands
            if isinstance(power, Number) and power.value == 2:
                return Operation("abs", (base,))
        if operator in ("min", "max") and any(each is ZERO for each in operands):
            others = tuple(each for each in operands if each is not ZERO)
            if not others:
                return ZERO
            decides = any((each == 0) for each in self._numbers(written))
            operands = (*others, ZERO) if decides else others
            return operands[0] if len(operands) == 1 else Operation(operator, operands)
        return Operation(operator, operands)

    def _aggregate(self, node: Aggregate) -> tuple[Tree, list[Value]]:
        over, body = self.formula.bodies[node]
        if not over or node.function not in _OVER_ITEMS:
            return node, []
        members = list(dict.fromkeys(each for item in self.items for each in self.scope.members(node, over, item)))
        if not members:
            return ZERO, []
        shorter, dropped = _Simplifier(self.scope, self.row, body, members).run()
        if shorter.tree is ZERO:
            return ZERO, dropped
        changed = replace(node, body=shorter.tree)
        self.bodies[changed] = (over, shorter)
        return changed, dropped

    def _values(self, name: Name) -> list[Value]:
        return [self.scope.value(name.name, item) for item in self.items]

    def _ones(self, tree: Tree) -> list[Value] | None:
        """None unless it is a factor of one that the rules set. One that the case states or a formula gives stays."""
        if isinstance(tree, Number):
            return [] if tree.value == 1 and not tree.shown.unit.terms else None
        values = self._values(tree) if isinstance(tree, Name) else []
        return values if values and all(self._is_set_to_one(each) for each in values) else None

    def _is_set_to_one(self, value: Value) -> bool:
        branch = value.branch(self.row)
        is_set = not value.given and branch and branch.formula and isinstance(branch.formula.tree, Number)
        return bool(is_set) and value.at(self.row) == 1 and not value.rule.unit.terms

    def _least(self, tree: Tree) -> float:
        return min(self._numbers(tree))

    def _numbers(self, tree: Tree) -> list[float]:
        with np.errstate(all="ignore"):
            return [self._number(tree, item) for item in self.items]

    def _number(self, tree: Tree, item: int | None) -> float:
        """Of a part of the formula as it is written."""
        match tree:
            case Number(value):
                return value
            case Pi():
                return np.pi
            case Name(name):
                return self.scope.value(name, item).at(self.row)
            case Aggregate():
                one_row = Scope(self.scope.case, self.scope.values, self.row)
                return float(one_row.operands(leaf_formula(self.formula, tree), item, Arithmetic())[0])
            case Operation("min" | "max" as operator, operands):
                return float(getattr(np, operator)([self._number(each, item) for each in operands]))
            case Operation(operator, operands) if function := getattr(np, _NUMPY_NAMES.get(operator, operator), None):
                return float(function(*(self._number(each, item) for each in operands)))
        return 0.0  # so that a zero beside it in a min or max is kept


def _is_plain_number(value: Value) -> bool:
    return value.rule.kind in ("number", "integer") and not value.rule.unit.zero_point
