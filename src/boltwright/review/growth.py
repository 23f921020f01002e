"""Evaluates a calculation with its working loads multiplied. Only what the loads change is computed again."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome, measure
from boltwright.engine.quantities import derived, needs_in_order
from boltwright.engine.values import Scope, Value
from boltwright.formula.arithmetic import TRUE, Arithmetic, some
from boltwright.formula.compiled import Formula, Leaf
from boltwright.formula.tree import Aggregate, walk
from boltwright.frozen import frozen
from boltwright.rows.model import Rows
from boltwright.rows.names import Names
from boltwright.rulebook.given import item_key
from boltwright.rulebook.model import Constraint
from boltwright.rulebook.values import out_of_bounds
from boltwright.units.dimension import FORCE, LENGTH

UNDECIDED, FAILED = 2, 3  # as in a check's ranks
_FORCE_OR_MOMENT = (FORCE, FORCE * LENGTH)
_LOADS = (*_FORCE_OR_MOMENT, FORCE * LENGTH**-1, FORCE * LENGTH**-2)
_DEEPEST = 40
_PATTERN_LOADS = ("axial", "least_axial", "shear_x", "shear_y", "tilting", "faintest_load")


class _NeedsItsJoint(Exception):
    """A formula adds up the rows of a joint, but the rows stand alone."""


@frozen
class Obstacle:
    """What keeps some of the evaluated rows from passing."""

    name: str  # a check; or a symbol or constraint, beyond whose range nothing is verified
    is_check: bool
    severity: Any  # 0 where it does not; UNDECIDED; or from FAILED up to FAILED + 1, rising with the utilisation


@frozen
class Grown:
    obstacles: list[Obstacle]
    changed: set[str]  # the symbols that were needed, and have moved
    skipped: set[str]  # what rests on a sum over the joint, where the rows stand alone
    fixed: list[str]  # stated values that would have moved, had they been computed


@frozen
class Growth:
    calculation: Calculation

    @cached_property
    def needs(self) -> Mapping[str, list[str]]:
        return needs_in_order(self.calculation.case)

    @cached_property
    def joint_size(self) -> int:
        rows = self.calculation.case.rows
        return (rows and rows.joint_size) or self.calculation.row_count

    @cached_property
    def loads(self) -> set[str]:
        """The symbols that are multiplied. Each becomes the factor times today's value, so none is multiplied twice."""
        case, scope = self.calculation.case, self.calculation.scope
        if not case.procedure.working_loads:
            return set()
        names = set(case.procedure.working_loads)
        if case.distribution:
            names.update(name for role, name in case.procedure.pattern_roles.items() if role in _PATTERN_LOADS)
        values = [scope.value(name, item) for name in names for item in scope.items(case.rules[name])]
        acting = [each for each in values if some(np.abs(each.data) > 0)]
        stated = [each for each in acting if each.given or each.origin(0) in ("default", "catalogue")]
        loads = {each.rule.name for each in stated}
        # The case's own pressures and forces that they are made of grow too, for whatever else follows from those.
        pending, own = list(loads), set[str]()
        while pending:
            read = {name for name in self.needs[pending.pop()] if name not in case.procedure.rules} - own
            own |= read
            pending += read
        return loads | {name for name in own if case.rules[name].unit.dimension in _LOADS}

    @cached_property
    def reached(self) -> dict[str, int]:
        """The loads, and what rests on them by any branch of the rules, each with the length of that chain."""
        reached: dict[str, int] = {}
        for name, needs in self.needs.items():
            if name in self.loads or not reached.keys().isdisjoint(needs):
                reached[name] = 1 + max((reached.get(each, 0) for each in needs), default=0)
        return reached

    @cached_property
    def _deep(self) -> list[str]:
        """Working these out in order keeps a long chain from exhausting the stack."""
        return [name for name, depth in self.reached.items() if depth >= _DEEPEST]

    @cached_property
    def _reads(self) -> dict[str, list[str]]:
        return {}

    def reads(self, value: Value) -> list[str]:
        """What it reads on today's way through its rule, conditions first. If none of that moves, it stays."""
        if value.key not in self._reads:
            self._reads[value.key] = self._among(_formulas_run(value))
        return self._reads[value.key]

    def _among(self, formulas: Iterable[Formula | None]) -> list[str]:
        return [name for formula in formulas if formula for name in formula.names if name in self.reached]

    @cached_property
    def _checks(self) -> list[tuple[Outcome, list[str]]]:
        return [
            (each, self._among([each.check.when, None if each.status == "not_applicable" else each.check.require]))
            for each in self.calculation.outcomes.values()
        ]

    @cached_property
    def _constraints(self) -> list[tuple[Constraint, list[str]]]:
        constraints = self.calculation.case.procedure.constraints
        return [(each, reads) for each in constraints if (reads := self._among([each.require]))]

    @cached_property
    def _results(self) -> list[Value]:
        return [each for each in self.calculation.results if each.rule.name in self.reached and not each.rule.optional]

    @cached_property
    def _stand_ins(self) -> dict[str, list[str]]:
        """Stated forces and overrides, with what their rules would have read."""
        case = self.calculation.case
        rules = (case.rules[name] for name in case.given if name in case.procedure.rules)
        return {
            rule.name: reads
            for rule in rules
            if not (rule.specified or rule.name in (case.procedure.working_loads or ()))
            and (rule.unit.dimension in _FORCE_OR_MOMENT or not rule.is_input)
            and (reads := self._among(rule.formulas()))
        }

    def at(self, rows: Any, factors: Any, has_joints: bool, excused: Collection[str] = ()) -> Grown:
        """Evaluates each of `rows` with its own factor. The checks `excused` count only if the loads move them.

        With `has_joints`, the rows are those of whole joints, each with one factor.
        """
        values = _GrownValues(self, rows, factors, has_joints)
        grown, scope = values.grown, values.scope
        for name in self._deep:
            with values.unless_skipped(name):
                values.moves([name])
        for result in self._results:
            with values.unless_skipped(result.rule.name):
                if values.moves([result.rule.name]):
                    value = values[result.key]
                    values.add(result.rule.name, np.isnan(value.data) & (value.applies != 0))
        for constraint, reads in self._constraints:
            with values.unless_skipped(constraint.id):
                if values.moves(reads):
                    values.add(constraint.id, scope.run(constraint.require) == 0)
        for outcome, reads in self._checks:
            with values.unless_skipped(name := outcome.check.id):
                if reads and values.moves(reads):
                    values.add_check(name, *measure(scope, outcome.check, Arithmetic())[:2])
                elif name not in excused and outcome.status == "fail":
                    values.add_check(name, _picked(outcome.ranks, rows), _picked(outcome.utilisations, rows))
        for name, reads in self._stand_ins.items():
            with suppress(_NeedsItsJoint):
                grown.fixed.extend([name] if values.moves(reads) and not values.moves([name]) else [])
        values.clear()  # it and its scope hold each other, which would keep the arrays alive
        return grown


@dataclass
class _PartialScope(Scope):
    has_joints: bool = False

    def _leaf(self, formula: Formula, leaf: Leaf, item: int | None, arithmetic: Arithmetic) -> Any:
        if isinstance(leaf, Aggregate) and not self.has_joints and any(map(_is_total, walk(leaf))):
            raise _NeedsItsJoint
        return super()._leaf(formula, leaf, item, arithmetic)


class _GrownValues(dict[str, Value]):
    """The values in some rows under greater loads, each worked out when a formula asks for it."""

    def __init__(self, growth: Growth, rows: Any, factors: Any, has_joints: bool) -> None:
        self.growth, self.today, self.rows, self.factors = growth, growth.calculation.scope.values, rows, factors
        picked = Rows(Names(len(rows), str), "", (), "", joint_size=growth.joint_size if has_joints else 1)
        self.scope = _PartialScope(replace(growth.calculation.case, rows=picked), self, has_joints=has_joints)
        self.grown, self.settled = Grown([], set(), set(), []), set[str]()

    def __missing__(self, key: str) -> Value:
        self.moves([self.today[key].rule.name])
        return self.get(key) or self.setdefault(key, self._as_today(key))

    def _as_today(self, key: str) -> Value:
        value = self.today[key]
        return Value(key, value.rule, value.item, _picked(value.data, self.rows)) if value.data.ndim else value

    def moves(self, names: Iterable[str]) -> bool:
        for name in names:
            if name in self.growth.reached and name not in self.settled:
                self._settle(name)
                self.settled.add(name)
            if name in self.grown.changed:
                return True
        return False

    def _settle(self, name: str) -> None:
        rule = self.scope.case.rules[name]
        if rule.parts and rule.list_name:  # its values are those of its parts
            self.grown.changed.update([name] if self.moves(rule.parts) else [])
            return
        for item in self.scope.items(rule):
            if (value := self._anew(self.today[key := item_key(name, item)])) is None:
                continue
            for rows, _ in out_of_bounds(value.data, rule) if value.given else ():
                self.add(name, rows)
            today = self._as_today(key)
            # A result that begins to apply may still have no value.
            is_same = _is_same(value.data, today.data) and (
                not (rule.is_result and rule.when)
                or _is_same(value.applies, _picked(self.today[key].applies, self.rows))
            )
            self[key] = today if is_same else value
            self.grown.changed.update([] if is_same else [name])

    def _anew(self, today: Value) -> Value | None:
        """None where it stays, as a lever arm or a modulus does even if the case works it out from a load."""
        rule, given = today.rule, today.given
        if rule.name in self.growth.loads:
            return replace(today, data=self.factors * _picked(today.data, self.rows), applies=TRUE)
        if given is None:
            return derived(self.scope, rule, today.item) if self.moves(self.growth.reads(today)) else None
        follows = rule.unit.dimension in _FORCE_OR_MOMENT or rule.section < 0
        if given.formula and follows and self.moves(given.formula.names):
            return replace(today, data=self.scope.run(given.formula, today.item))
        return None

    @contextmanager
    def unless_skipped(self, name: str) -> Iterator[None]:
        try:
            yield
        except _NeedsItsJoint:
            self.grown.skipped.add(name)

    def add(self, name: str, undecided: Any) -> None:
        if some(undecided):
            self.grown.obstacles.append(Obstacle(name, False, UNDECIDED * undecided))

    def add_check(self, name: str, ranks: Any, utilisations: Any) -> None:
        if some(ranks >= UNDECIDED):
            failed = FAILED + 1 - 1 / (1 + np.fmax(utilisations, 0))
            severity = np.where(ranks == FAILED, failed, UNDECIDED * (ranks == UNDECIDED))
            self.grown.obstacles.append(Obstacle(name, True, severity))


def _formulas_run(value: Value) -> Iterator[Formula | None]:
    rule = value.rule
    yield rule.when
    if some(value.applies == 1):
        first, last = int(value.reached.min()), int(value.reached.max())
        for index, branch in enumerate(rule.branches[: last + 1]):
            yield branch.when
            yield from branch.formulas if index >= first or branch.lookup else ()
        yield from (each.require for each in rule.valid)


def _is_total(node: object) -> bool:
    return isinstance(node, Aggregate) and node.function == "total"


def _picked(data: Any, rows: Any) -> Any:
    return data[rows] if np.ndim(data) else data


def _is_same(new: Any, old: Any) -> bool:
    last, last_old = (each[-1] if each.ndim else each for each in (new, old))
    if last != last_old and last == last:  # most that differ do so everywhere
        return False
    return not some((new != old) & ((new == new) | (old == old)))
