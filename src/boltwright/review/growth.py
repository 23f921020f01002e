"""Evaluates a calculation with its working loads multiplied. Only what the loads change is computed again."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import measure
from boltwright.engine.quantities import derived, needs_in_order
from boltwright.engine.values import Scope, Value
from boltwright.formula.arithmetic import Arithmetic, some
from boltwright.formula.compiled import Formula, Leaf
from boltwright.formula.tree import Aggregate, walk
from boltwright.frozen import frozen
from boltwright.rows.model import Rows
from boltwright.rows.names import Names
from boltwright.rulebook.given import item_key
from boltwright.rulebook.values import out_of_bounds
from boltwright.units.dimension import FORCE, LENGTH

UNDECIDED, FAILED = 2, 3  # as in a check's ranks
_FORCE_OR_MOMENT = (FORCE, FORCE * LENGTH)
_LOADS = (*_FORCE_OR_MOMENT, FORCE * LENGTH**-1, FORCE * LENGTH**-2)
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
    changed: set[str]  # the symbols that have moved
    skipped: set[str]  # symbols and checks that rest on a sum over the joint, where the rows stand alone
    fixed: list[str]  # stated values that would have moved, had they been computed

    def is_moved(self, name: str, reads: Collection[str]) -> bool:
        """What reads a skipped symbol is skipped too."""
        if self.skipped and not self.skipped.isdisjoint(reads):
            self.skipped.add(name)
            return False
        return not self.changed.isdisjoint(reads)

    @contextmanager
    def unless_skipped(self, name: str) -> Iterator[None]:
        try:
            yield
        except _NeedsItsJoint:
            self.skipped.add(name)

    def add(self, name: str, undecided: Any) -> None:
        if some(undecided):
            self.obstacles.append(Obstacle(name, False, UNDECIDED * undecided))

    def add_check(self, name: str, ranks: Any, utilisations: Any) -> None:
        if some(ranks >= UNDECIDED):
            failed = FAILED + 1 - 1 / (1 + np.fmax(utilisations, 0))
            severity = np.where(ranks == FAILED, failed, UNDECIDED * (ranks == UNDECIDED))
            self.obstacles.append(Obstacle(name, True, severity))


class _Picked(dict[str, Value]):
    """Today's values in some rows, picked when a formula asks for them."""

    def __init__(self, today: Mapping[str, Value], rows: Any) -> None:
        self.today, self.rows = today, rows

    def __missing__(self, key: str) -> Value:
        value = self.today[key]
        self[key] = replace(value, data=_picked(value.data, self.rows)) if value.data.ndim else value
        return self[key]


@dataclass
class _PartialScope(Scope):
    has_joints: bool = False

    def _leaf(self, formula: Formula, leaf: Leaf, item: int | None, arithmetic: Arithmetic) -> Any:
        if isinstance(leaf, Aggregate) and not self.has_joints and any(map(_is_total, walk(leaf))):
            raise _NeedsItsJoint
        return super()._leaf(formula, leaf, item, arithmetic)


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
    def _reached(self) -> dict[str, list[str]]:
        """The loads and what rests on them by any branch of the rules, each with what it needs."""
        reached: dict[str, list[str]] = {}
        for name, needs in self.needs.items():
            if name in self.loads or not reached.keys().isdisjoint(needs):
                reached[name] = needs
        return reached

    @cached_property
    def _read_by(self) -> dict[str, list[str]]:
        return {
            name: [read for formula in (each.when, each.require) if formula for read in formula.names]
            for name, each in self.calculation.case.procedure.checks.items()
        }

    def may_change(self, names: Collection[str]) -> bool:
        return not self._reached.keys().isdisjoint(names)

    def at(self, rows: Any, factors: Any, has_joints: bool, excused: Collection[str] = ()) -> Grown:
        """Evaluates each of `rows` with its own factor. The checks `excused` count only if the loads move them.

        With `has_joints`, the rows are those of whole joints, each with one factor.
        """
        case = self.calculation.case
        picked = Rows(Names(len(rows), str), "", (), "", joint_size=self.joint_size if has_joints else 1)
        values = _Picked(self.calculation.scope.values, rows)
        scope = _PartialScope(replace(case, rows=picked), values, has_joints=has_joints)
        grown = Grown([], set(), set(), [])
        for name, needs in self._reached.items():
            if name in self.loads or grown.is_moved(name, needs):
                with grown.unless_skipped(name):
                    self._compute(scope, name, factors, grown)
        for constraint in case.procedure.constraints:
            if grown.is_moved(constraint.id, constraint.require.names):
                with grown.unless_skipped(constraint.id):
                    grown.add(constraint.id, scope.run(constraint.require) == 0)
        for name, outcome in self.calculation.outcomes.items():
            if grown.is_moved(name, self._read_by[name]):
                with grown.unless_skipped(name):
                    grown.add_check(name, *measure(scope, outcome.check, Arithmetic())[:2])
            elif name not in grown.skipped and name not in excused and outcome.status == "fail":
                grown.add_check(name, _picked(outcome.ranks, rows), _picked(outcome.utilisations, rows))
        grown.fixed.extend(self._fixed(grown.changed))
        return grown

    def _compute(self, scope: Scope, name: str, factors: Any, grown: Grown) -> None:
        rule = scope.case.rules[name]
        if rule.parts and rule.list_name:  # its values are those of its parts
            grown.changed.add(name)
            return
        for item in scope.items(rule):
            today = scope.values[item_key(name, item)]
            if name in self.loads:
                value = replace(today, data=factors * today.data)
            elif not today.given:
                value = derived(scope, rule, item)
            elif today.given.formula and (rule.unit.dimension in _FORCE_OR_MOMENT or rule.section < 0):
                value = replace(today, data=scope.run(today.given.formula, item))
            else:
                continue  # a lever arm or a modulus stays, even if the case works it out from a load
            for rows, _ in out_of_bounds(value.data, rule) if today.given else ():
                grown.add(name, rows)
            if rule.is_result and not rule.optional:
                grown.add(name, np.isnan(value.data) & (value.applies != 0))
            if not _is_same(value.data, today.data):
                scope.values[value.key] = value
                grown.changed.add(name)

    def _fixed(self, changed: set[str]) -> Iterator[str]:
        case = self.calculation.case
        for name in (each for each in case.given if each in case.procedure.rules and each not in changed):
            rule = case.rules[name]
            is_force = rule.unit.dimension in _FORCE_OR_MOMENT and name not in (case.procedure.working_loads or ())
            if (is_force or not rule.is_input) and not rule.specified and not changed.isdisjoint(rule.needs()):
                yield name


def _is_total(node: object) -> bool:
    return isinstance(node, Aggregate) and node.function == "total"


def _picked(data: Any, rows: Any) -> Any:
    return data[rows] if np.ndim(data) else data


def _is_same(new: Any, old: Any) -> bool:
    last, last_old = (each[-1] if each.ndim else each for each in (new, old))
    if last != last_old and last == last:  # most that differ do so everywhere
        return False
    return not some((new != old) & ((new == new) | (old == old)))
