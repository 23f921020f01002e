"""Evaluates a calculation with its working loads multiplied. Only what the loads change is computed again."""

from collections.abc import Collection, Iterable, Iterator, Mapping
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


class RowsDependOnOthers(Exception):
    """A formula looks at other rows than its own, which have to be evaluated with it."""

    def __init__(self, on_all: bool) -> None:
        self.on_all = on_all  # or on those of its joint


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
    fixed: list[str]  # stated values that would have moved, had they been computed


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
    has_all: bool = False

    def _leaf(self, formula: Formula, leaf: Leaf, item: int | None, arithmetic: Arithmetic) -> Any:
        if isinstance(leaf, Aggregate) and not self.has_all:
            functions = {node.function for node in walk(leaf) if isinstance(node, Aggregate)}
            on_all = not functions.isdisjoint(("highest", "lowest"))
            if on_all or ("total" in functions and not self.has_joints):
                raise RowsDependOnOthers(on_all)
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

    def may_change(self, names: Collection[str]) -> bool:
        """Whether one of them rests on a load, by any branch of the rules."""
        reached = set(self.loads)
        for name, needs in self.needs.items():
            if not reached.isdisjoint(needs):
                reached.add(name)
        return not reached.isdisjoint(names)

    def at(self, rows: Any, factors: Any, *, has_joints: bool, has_all: bool, excused: Collection[str] = ()) -> Grown:
        """Evaluates each of `rows` with its own factor. The checks `excused` count only if the loads move them."""
        case = self.calculation.case
        picked = Rows(Names(len(rows), str), "", (), "", joint_size=self.joint_size if has_joints else 1)
        values = _Picked(self.calculation.scope.values, rows)
        scope = _PartialScope(replace(case, rows=picked), values, has_joints=has_joints, has_all=has_all)
        grown = Grown([], set(), [])
        for name, needs in self.needs.items():
            if name in self.loads or not grown.changed.isdisjoint(needs):
                self._compute(scope, name, factors, grown)
        grown.obstacles.extend(self._obstacles(scope, rows, grown.changed, excused))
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
            lacking = [rows for rows, _ in out_of_bounds(value.data, rule)] if today.given else []
            if rule.is_result and not rule.optional:
                lacking.append(np.isnan(value.data) & (value.applies != 0))
            grown.obstacles.extend(Obstacle(value.key, False, UNDECIDED * rows) for rows in lacking if some(rows))
            if not _is_same(value.data, today.data):
                scope.values[value.key] = value
                grown.changed.add(name)

    def _obstacles(self, scope: Scope, rows: Any, changed: set[str], excused: Collection[str]) -> Iterator[Obstacle]:
        for constraint in scope.case.procedure.constraints:
            if reads_any([constraint.require], changed) and some(broken := scope.run(constraint.require) == 0):
                yield Obstacle(constraint.id, False, UNDECIDED * broken)
        for name, outcome in self.calculation.outcomes.items():
            check = outcome.check
            if reads_any([check.when, check.require], changed):
                ranks, utilisations, _ = measure(scope, check, Arithmetic())
            elif outcome.status == "fail" and name not in excused:
                ranks, utilisations = _picked(outcome.ranks, rows), _picked(outcome.utilisations, rows)
            else:
                continue
            if some(ranks >= UNDECIDED):
                failed = FAILED + 1 - 1 / (1 + np.fmax(utilisations, 0))
                yield Obstacle(name, True, np.where(ranks == FAILED, failed, UNDECIDED * (ranks == UNDECIDED)))

    def _fixed(self, changed: set[str]) -> Iterator[str]:
        case = self.calculation.case
        for name in (each for each in case.given if each in case.procedure.rules and each not in changed):
            rule = case.rules[name]
            is_force = rule.unit.dimension in _FORCE_OR_MOMENT and name not in (case.procedure.working_loads or ())
            if (is_force or not rule.is_input) and not rule.specified and not changed.isdisjoint(rule.needs()):
                yield name


def reads_any(formulas: Iterable[Formula | None], names: set[str]) -> bool:
    return any(each and not names.isdisjoint(each.names) for each in formulas)


def _picked(data: Any, rows: Any) -> Any:
    return data[rows] if np.ndim(data) else data


def _is_same(new: Any, old: Any) -> bool:
    last, last_old = (each[-1] if each.ndim else each for each in (new, old))
    if last != last_old and last == last:  # most that differ do so everywhere
        return False
    return not some((new != old) & ((new == new) | (old == old)))
