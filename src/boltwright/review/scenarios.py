"""Asks what would be if: evaluates many variations of a calculation at once, as rows."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from boltwright.case.model import Case
from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import measure
from boltwright.engine.plausibility import impossible_rows
from boltwright.engine.quantities import computed_in, needs_in_order
from boltwright.engine.values import Scope, Value, in_row
from boltwright.formula.arithmetic import Arithmetic, Data
from boltwright.formula.compiled import Formula, Leaf
from boltwright.formula.tree import Aggregate, IsGiven, walk
from boltwright.frozen import frozen
from boltwright.review.natures import counts
from boltwright.rows.model import Rows
from boltwright.rows.names import Names
from boltwright.rulebook.given import item_key
from boltwright.rulebook.graph import Loop, dependency_order
from boltwright.rulebook.values import out_of_bounds

ALL_ROWS_UP_TO = 40
_WORST_OF_EACH_CHECK = 4
_MOST_CELLS = 200_000  # rows times variations in one evaluation


def is_column(value: Value) -> bool:
    """It is stated for each row, and so is varied by a factor."""
    return bool(value.given and value.given.column and value.data.ndim)


@frozen
class Results:
    """Each array has a row for each check and a column for each variation, and tells of the worst load row."""

    ranks: Any
    utilisations: Any
    excesses: Any
    possible: Any  # for each variation: it breaks no bound, no constraint and no limit of the possible
    complete: Any  # for each variation: every result has a value


@dataclass
class _VariedScope(Scope):
    """A value counts as stated in the rows that vary it, as it would if it were written into the case."""

    stated: Mapping[str, Data] = field(default_factory=dict)

    def result(self, formula: Formula, item: int | None, row: int) -> float:
        return float(_VariedScope(self.case, self.values, row, stated=self.stated).run(formula, item))

    def _leaf(self, formula: Formula, leaf: Leaf, item: int | None, arithmetic: Arithmetic) -> Any:
        if isinstance(leaf, IsGiven):
            key = item_key(leaf.name, item if self.case.rules[leaf.name].list_name else None)
            if key in self.stated:
                return self.stated[key] if self.row is None else in_row(self.stated[key], self.row)
        return super()._leaf(formula, leaf, item, arithmetic)


@frozen
class Scenarios:
    calculation: Calculation
    rows: Sequence[int]  # the load rows that take part

    @classmethod
    def on_worst_rows(cls, calculation: Calculation, also: Sequence[int] = ()) -> "Scenarios":
        if calculation.row_count <= ALL_ROWS_UP_TO:
            return cls(calculation, range(calculation.row_count))
        rows = {calculation.row, *also, *(outcome.row for outcome in calculation.varying)}
        for outcome in (each for each in calculation.varying if np.ndim(each.utilisations)):
            scores = np.nan_to_num(outcome.utilisations, nan=-1.0)
            rows.update(np.argpartition(scores, -_WORST_OF_EACH_CHECK)[-_WORST_OF_EACH_CHECK:].tolist())
        return cls(calculation, sorted(rows))

    @property
    def is_partial(self) -> bool:
        return len(self.rows) < self.calculation.row_count

    @cached_property
    def _counts(self) -> set[str]:
        return counts(self.calculation.scope)

    def is_whole(self, value: Value) -> bool:
        return value.key in self._counts and not is_column(value)

    @cached_property
    def held(self) -> list[str]:
        """Sums over all rows cannot be made of some, so they keep their values."""
        values = self.calculation.scope.values.values() if self.is_partial else ()
        nodes = ((value.key, node) for value in values for each in value.rule.formulas() for node in walk(each.tree))
        return list(
            dict.fromkeys(key for key, node in nodes if isinstance(node, Aggregate) and node.function == "total")
        )

    @cached_property
    def _order(self) -> dict[str, list[str]]:
        """A rule may read a symbol only where it is stated. Varying it states it, so it comes first if it can."""
        case = self.calculation.case
        needs = needs_in_order(case)
        for name, rule in case.rules.items():
            for read in sorted(rule.stated_only.difference(needs[name])) if name not in case.given else ():
                more = needs | {name: [*needs[name], read]}
                with suppress(Loop):
                    needs = {each: more[each] for each in dependency_order(more)}
        return needs

    @cached_property
    def _circular(self) -> set[str]:
        """The symbols that cannot come first, and so never count as stated for being varied."""
        case = self.calculation.case
        unstated = (rule for name, rule in case.rules.items() if name not in case.given)
        return {read for rule in unstated for read in rule.stated_only.difference(self._order[rule.name])}

    @cached_property
    def _asks(self) -> dict[str, set[str]]:
        """For each rule, the symbols of which it asks whether they are stated."""
        return {
            name: {leaf.name for each in rule.formulas() for leaf in each.leaves if isinstance(leaf, IsGiven)}
            for name, rule in self.calculation.case.rules.items()
        }

    def spread(self, data: Any, count: int) -> Any:
        """A value of the calculation, for `count` variations."""
        if not np.ndim(data):
            return data
        return data[self.rows[0]] if len(self.rows) == 1 else np.tile(data[list(self.rows)], count)

    def _case(self, count: int) -> Case:
        case = self.calculation.case
        given = {
            key: replace(each, data=self.spread(each.data, count)) if each.column else each
            for key, each in case.given.items()
        }
        joint_size = (not self.is_partial and case.rows and case.rows.joint_size) or len(self.rows)
        return replace(
            case, given=given, rows=Rows(Names(count * len(self.rows), str), "", (), "", joint_size=joint_size)
        )

    def scope(self, count: int, values: Mapping[str, Any], factors: Mapping[str, Any] | None = None) -> Scope:
        """Each of `values` and `factors` has a number for each variation, or NaN where that leaves it alone."""

        def in_rows(changes: Any) -> Any:
            return np.ravel(changes) if np.ndim(changes) == 2 else np.repeat(changes, len(self.rows))

        def adjusted(changes: Any, scaling: bool) -> Callable[[Data], Data]:
            column = in_rows(changes)
            return lambda data: np.where(np.isnan(column), data, column * data if scaling else column)

        def kept(key: str) -> Callable[[Data], Data]:
            return lambda _: self.spread(self.calculation.scope.values[key].data, count)

        adjust = {key: kept(key) for key in self.held} | {key: adjusted(each, False) for key, each in values.items()}
        adjust |= {key: adjusted(each, True) for key, each in (factors or {}).items()}
        given = self.calculation.case.given
        stated = {key: 1.0 - np.isnan(in_rows(each)) for key, each in values.items() if key not in given}
        stated = {key: each for key, each in stated.items() if key not in self._circular}
        if self.calculation.case.rows:
            return computed_in(_VariedScope(self._case(count), stated=stated), self._order, adjust)
        # Of a single joint, what no change reaches stays as it is.
        today, reached = self.calculation.scope.values, dict[str, list[str]]()
        changed = {each.rule.name for key, each in today.items() if key in adjust or each.given is not given.get(key)}
        for name, needs in self._order.items():
            if name in changed or not reached.keys().isdisjoint(needs) or not changed.isdisjoint(self._asks[name]):
                reached[name] = needs
        return computed_in(_VariedScope(self._case(count), dict(today), stated=stated), reached, adjust)

    def results(self, count: int, values: Mapping[str, Any], factors: Mapping[str, Any] | None = None) -> Results:
        size, parts = max(_MOST_CELLS // len(self.rows), 1), []
        for start in range(0, count, size):
            some = [
                {key: each[start : start + size] for key, each in changes.items()}
                for changes in (values, factors or {})
            ]
            parts.append(self._measured(min(size, count - start), *some))
        return Results(*(np.concatenate(each, axis=-1) for each in zip(*parts, strict=True)))

    def _measured(self, count: int, values: Mapping[str, Any], factors: Mapping[str, Any]) -> tuple[Any, ...]:
        scope, shape = self.scope(count, values, factors), (count, len(self.rows))

        def worst(data: Any) -> Any:
            return np.fmax.reduce(np.reshape(data, shape), axis=1) if np.ndim(data) else np.full(count, data)

        measured = [measure(scope, outcome.check, Arithmetic()) for outcome in self.calculation.outcomes.values()]
        by_check = [np.reshape([worst(each[index]) for each in measured], (len(measured), count)) for index in range(3)]
        broken = [scope.run(constraint.require) == 0 for constraint in scope.case.procedure.constraints]
        broken += self.beyond_limits(scope, values, factors)
        results = (each for each in scope.values.values() if each.rule.is_result and not each.rule.optional)
        absent = [np.isnan(each.data) & (each.applies != 0) for each in results]
        return *by_check, *(~worst(sum(masks, np.int64(0)) > 0) for masks in (broken, absent))

    def beyond_limits(self, scope: Scope, values: Mapping[str, Any], factors: Mapping[str, Any]) -> list[Any]:
        """Masks of the rows in which a value is one that no case could state."""
        following = (key for key, given in scope.case.given.items() if given.formula)
        varied = (scope.values[key] for key in (*values, *factors, *following))
        bounds = [rows for value in varied for rows, _ in out_of_bounds(value.data, value.rule)]
        return bounds + impossible_rows(scope, {*values, *factors})
