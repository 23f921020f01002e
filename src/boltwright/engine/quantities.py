"""Computes every input and quantity of a case."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from boltwright.case.model import Case
from boltwright.engine.lookup import look_up
from boltwright.engine.parallel import each_after
from boltwright.engine.values import FIRST, Scope, Value
from boltwright.errors import InputError
from boltwright.formula.arithmetic import FALSE, NAN, TRUE, Arithmetic, Data, Mask, choose, some
from boltwright.formula.compiled import Formula
from boltwright.language.phrases import phrase, worded
from boltwright.rulebook.given import Given, item_key
from boltwright.rulebook.graph import Loop, dependency_order
from boltwright.rulebook.model import Branch, Rule
from boltwright.rulebook.values import out_of_bounds

NOT_LISTED = phrase("the catalogue has no value")
_NEXT = np.int16(1)
Adjustments = Mapping[str, Callable[[Data], Data]]


def compute_all(case: Case, adjust: Adjustments | None = None) -> Scope:
    """`adjust` changes values as they come, to ask what would be if."""
    scope = computed_in(Scope(case), needs_in_order(case), adjust or {})
    for value in [each for each in scope.values.values() if adjust is None and _departs_from_catalogue(scope, each)]:
        scope.values[value.key] = replace(value, overrides=True)
    return scope


def compute_for(case: Case, name: str) -> Scope:
    """Only what it takes to know one symbol, and to trace it."""
    needs, wanted = needs_in_order(case), set[str]()
    pending = [name, *(_rule_of(case, each.implied_by) for each in case.given.values() if each.implied_by)]
    while pending:
        if (current := pending.pop()) not in wanted:
            wanted.add(current)
            pending += needs[current] + ([] if current in case.given else case.rules[current].needs())
    return computed_in(Scope(case), {each: needed for each, needed in needs.items() if each in wanted}, {})


def _rule_of(case: Case, key: str) -> str:
    return key if key in case.rules else f"{key.partition('[')[0]}.{key.partition('.')[2]}"


def computed_in(scope: Scope, needs: Mapping[str, list[str]], adjust: Adjustments) -> Scope:
    """Computes the rules that `needs` lists, in its order. `scope` holds whatever else they use."""
    case, known = scope.case, dict(scope.values)

    def compute(name: str) -> list[Value]:
        rule, values = case.rules[name], []
        # The values of a joined list's field are those of its parts.
        for item in () if rule.parts and rule.list_name else scope.items(rule):
            key = item_key(name, item)
            given = case.given.get(key)
            value = _stated(scope, rule, item, given) if given else derived(scope, rule, item)
            scope.values[key] = replace(value, data=adjust[key](value.data)) if key in adjust else value
            values.append(scope.values[key])
        return values

    computed = each_after(case, "Computing", needs, compute)
    scope.values = known | {value.key: value for values in computed.values() for value in values}
    return scope


def _departs_from_catalogue(scope: Scope, value: Value) -> bool:
    """An input overrides only a table row that the case itself has chosen, and that says otherwise."""
    if not value.given or value.given.implied_by or not any(each.lookup for each in value.rule.branches):
        return False
    listed = derived(scope, value.rule, value.item)
    branch = listed.branch(0)
    if branch is None or branch.lookup is None:
        return False
    keys = (key for formula in branch.formulas for key in scope.used_by(formula, value.item))
    differs = np.abs(listed.data - value.data) > 1e-9 * np.abs(value.data)
    return bool(differs.any()) and all(key.origin(0) != "default" for key in keys)


def needs_in_order(case: Case) -> dict[str, list[str]]:
    needs = {name: [] if name in case.given else rule.needs_with(case.given) for name, rule in case.rules.items()}
    stated = {}
    for key, given in case.given.items():
        if given.formula:
            name = _rule_of(case, key)
            needs[name] += given.formula.names
            stated[name] = given.location
    try:
        return {name: needs[name] for name in _in_order(tuple(needs), tuple(map(tuple, needs.values())))}
    except Loop as loop:
        location = next(stated[name] for name in loop.names if name in stated)
        raise InputError.at(
            location, f"these depend on each other in a loop: {loop}", "Give one as a number."
        ) from None


@lru_cache(maxsize=16)
def _in_order(names: tuple[str, ...], needs: tuple[tuple[str, ...], ...]) -> list[str]:
    return dependency_order(dict(zip(names, needs, strict=True)))


def _stated(scope: Scope, rule: Rule, item: int | None, given: Given) -> Value:
    arithmetic = Arithmetic()
    data = scope.run(given.formula, item, arithmetic) if given.formula else given.data
    assert data is not None
    return Value(
        item_key(rule.name, item),
        rule,
        item,
        data,
        given,
        not (rule.is_input or given.distributed),
        faults=tuple(arithmetic.faults),
    )


def derived(scope: Scope, rule: Rule, item: int | None) -> Value:
    if rule.kind in ("list", "group"):
        lengths = [scope.values[part].data for part in rule.parts]
        absent = FALSE if rule.optional or rule.kind == "group" or rule.parts else NAN
        return Value(rule.name, rule, None, sum(lengths, absent))
    with np.errstate(all="ignore"):
        return _Derivation(scope, rule, item).value()


class _Derivation:
    """Takes each row through a rule's condition, its branches and its range of validity."""

    def __init__(self, scope: Scope, rule: Rule, item: int | None) -> None:
        self.scope, self.rule, self.item = scope, rule, item
        self.faults: list[tuple[Mask, str]] = []
        self.arithmetic = Arithmetic()

    def value(self) -> Value:
        rule, key = self.rule, item_key(self.rule.name, self.item)
        applies = self.run(rule.when, np.True_) if rule.when else TRUE
        if applies is FALSE:
            return Value(key, rule, self.item, NAN, applies=FALSE, faults=tuple(self.faults))
        waiting: Any = np.True_ if applies is TRUE else applies == 1
        data: Any = NAN
        reached: Any = FIRST
        undecided: Any = np.False_
        for branch in rule.branches:
            if not some(waiting):
                break
            holds = self.run(branch.when, waiting) if branch.when else TRUE
            # Mostly all rows go the same way, and NumPy is slow to join single flags.
            if waiting is np.True_ and holds is FALSE:
                reached = reached + _NEXT
                continue
            if waiting is np.True_ and holds is TRUE:
                data, waiting = self.branch(branch, waiting)
                if waiting is np.False_:
                    break
            else:
                undecided = undecided | _both(waiting, np.isnan(holds))
                taken, waiting = _both(waiting, holds == 1), _both(waiting, holds == 0)
                if some(taken):
                    result, passed_over = self.branch(branch, taken)
                    data, waiting = choose(taken, result, data), waiting | passed_over
            reached = reached + waiting
        if rule.branches and not rule.is_input:
            self.fault(waiting, phrase("none of its cases applies"))
        data = self.within_limits(data, applies)
        return Value(key, rule, self.item, data, None, False, applies, reached, undecided, tuple(self.faults))

    def branch(self, branch: Branch, rows: Mask) -> tuple[Data, Mask]:
        """The branch's result, and the rows that it hands on to the next."""
        if branch.formula:
            return self.run(branch.formula, rows), np.False_
        assert branch.lookup
        keys = {column: self.run(formula, rows) for column, formula in branch.lookup.keys.items()}
        result = look_up(self.scope.case.procedure.tables[branch.lookup.table], branch.lookup.column, keys)
        if not some(absent := result != result):
            return result, np.False_
        unlisted = _both(rows, absent & ~np.isnan(sum(keys.values())))
        if branch.lookup.if_listed:
            return result, unlisted
        self.fault(unlisted, NOT_LISTED)
        return result, np.False_

    def within_limits(self, data: Data, condition: Data) -> Data:
        for validity in self.rule.valid if self.rule.valid and some(applies := condition == 1) else ():
            holds = self.run(validity.require, applies)
            if some(outside := _both(applies, holds == 0)):
                self.fault(outside, phrase("outside its range of validity: {reason}", reason=worded(validity.message)))
            data = choose(holds == 1, data, NAN)
        for rows, demand in () if data is NAN else out_of_bounds(data, self.rule):
            self.fault(rows, phrase("out of range; it {demand}", demand=demand))
            data = choose(rows, NAN, data)
        return data

    def run(self, formula: Formula, rows: Mask) -> Data:
        arithmetic = self.arithmetic
        result = formula.run(arithmetic, self.scope.operands(formula, self.item, arithmetic))
        while arithmetic.faults:
            faulty, cause = arithmetic.faults.pop(0)
            self.fault(_both(faulty, rows), cause)
        return result

    def fault(self, rows: Mask, cause: str) -> None:
        if some(rows):
            self.faults.append((rows, cause))


def _both(first: Any, second: Any) -> Any:
    """Rows in both masks; one flag if that is all of them or none."""
    if not (first.ndim or second.ndim):
        return first and second
    if not (first.ndim and second.ndim):  # NumPy is slow to join an array with one flag
        flag, rows = (second, first) if first.ndim else (first, second)
        if not flag:
            return np.False_
    else:
        rows = first & second
    count = np.count_nonzero(rows)
    return np.True_ if count == rows.size else rows if count else np.False_
