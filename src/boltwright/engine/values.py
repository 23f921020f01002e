"""The values of a calculation, and how a formula's symbols find them."""

from collections.abc import MutableMapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from boltwright.case.model import Case
from boltwright.formula.arithmetic import FALSE, NAN, TRUE, Arithmetic, Data, Mask, choose
from boltwright.formula.compiled import Formula, Leaf, Selection
from boltwright.formula.tree import Aggregate, IsGiven, Name, Number, Word, walk
from boltwright.formula.words import code_of
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.rulebook.given import Given, item_key
from boltwright.rulebook.model import Branch, Rule
from boltwright.units.dimension import FORCE, LENGTH

Origin = Literal["input", "catalogue", "default", "computed", "override"]
Faults = tuple[tuple[Mask, str], ...]
FIRST = np.int16(0)
_COMBINED: dict[str, tuple[np.ufunc, float]] = {
    "sum": (np.add, 0),
    "smallest": (np.minimum, np.inf),
    "largest": (np.maximum, -np.inf),
}
_EXTREMES = {"highest": np.fmax, "lowest": np.fmin}
_PRESSURE = FORCE * LENGTH**-2


def in_row(data: Any, row: int) -> Any:
    return data[row] if isinstance(data, np.ndarray) and data.ndim else data


@frozen
class Value:
    """One symbol in every row. `data` is NaN where it has no value."""

    key: str
    rule: Rule
    item: int | None
    data: Data
    given: Given | None = None
    overrides: bool = False
    applies: Data = TRUE
    # The branch that was taken or could not be decided; one past the last where none matched.
    reached: Any = FIRST
    undecided: Mask = np.False_
    faults: Faults = ()

    def at(self, row: int) -> float:
        data: Any = self.data
        return float(data[row] if data.ndim else data)

    def branch(self, row: int) -> Branch | None:
        if self.given:
            return Branch(formula=self.given.formula) if self.given.formula else None
        if self.reached is FIRST and self.applies is TRUE and self.undecided is np.False_:
            return self.rule.branches[0] if self.rule.branches else None
        index = int(in_row(self.reached, row))
        taken = index < len(self.rule.branches) and in_row(self.applies, row) == 1 and not in_row(self.undecided, row)
        return self.rule.branches[index] if taken else None

    def origin(self, row: int) -> Origin:
        if self.given:
            return "computed" if self.given.distributed else "override" if self.overrides else "input"
        branch = self.branch(row)
        return (
            "computed"
            if branch is None
            else "catalogue"
            if branch.lookup
            else "default"
            if branch.is_default
            else "computed"
        )


@dataclass
class Scope:
    case: Case
    values: MutableMapping[str, Value] = field(default_factory=dict)
    row: int | None = None  # where formulas are run for one row only
    traced: dict[object, list[Value]] = field(default_factory=dict)  # what `Trace` has found

    def result(self, formula: Formula, item: int | None, row: int) -> float:
        return float(Scope(self.case, self.values, row).run(formula, item))

    def length(self, name: str) -> int:
        count = float(self.values[name].data)
        return 0 if count != count else int(count)

    def items(self, rule: Rule) -> list[int | None]:
        return list(range(self.length(rule.list_name))) if rule.list_name else [None]

    def value(self, name: str, item: int | None = None) -> Value:
        return self.values[self._key(name, item) if self.case.rules[name].list_name else name]

    def _key(self, name: str, item: int | None) -> str:
        """The field of a joined list is that of the part which the item comes from."""
        rule = self.case.rules[name]
        if not rule.list_name:
            return name
        assert item is not None
        for part in rule.parts:
            length = self.length(part.partition(".")[0])
            if item < length:
                return self._key(part, item)
            item -= length
        return item_key(name, item)

    def members(self, aggregate: Aggregate, over: str, item: int | None) -> range:
        """The items that an aggregate looks at."""
        every = range(self.length(over))
        chosen = {"first": every[:1], "last": every[-1:], "sum_before": every[:item], "count": range(0)}
        chosen["previous"] = every[:item][-1:]
        return chosen.get(aggregate.function, every)

    def used_by(self, formula: Formula, item: int | None = None) -> list[Value]:
        used = []
        for name, leaf in formula.named_leaves:
            if name:
                used.append(self.values.get(name) or self.value(name, item))
            elif isinstance(leaf, Aggregate) and (chosen := formula.selections.get(leaf)):
                used.append(self.values[chosen.over])
                for member in range(self.length(chosen.over)):
                    used += self.used_by(chosen.term, member) + self.used_by(chosen.condition, member)
            elif isinstance(leaf, Aggregate):
                over, body = formula.bodies[leaf]
                if not over:
                    used += self.used_by(body)
                    continue
                used.append(self.values[over])
                used += [value for member in self.members(leaf, over, item) for value in self.used_by(body, member)]
        return used

    def run(self, formula: Formula, item: int | None = None, arithmetic: Arithmetic | None = None) -> Data:
        arithmetic = arithmetic or Arithmetic()
        operands = self.operands(formula, item, arithmetic)
        if formula.only_compares and np.ndarray not in map(type, operands):
            return formula.run(arithmetic, operands)
        with np.errstate(all="ignore"):
            return formula.run(arithmetic, operands)

    def operands(self, formula: Formula, item: int | None, arithmetic: Arithmetic) -> list[Data]:
        values, row, found = self.values, self.row, []
        for name, leaf in formula.named_leaves:
            if name in values:  # unlike a list's field, which is kept under the key of each item
                data = values[name].data
                found.append(data if row is None or not data.ndim else data[row])  # type: ignore[index]
            else:
                found.append(self._leaf(formula, leaf, item, arithmetic))
        return found

    def _total(self, body: Formula, arithmetic: Arithmetic) -> Any:
        """Over all rows; in a pattern, over the bolts of each load."""
        count = len(self.case.rows.ids) if self.case.rows else 1
        group = (self.case.rows and self.case.rows.joint_size) or count
        terms = Scope(self.case, self.values).run(body)
        totals = np.broadcast_to(terms, count).reshape(-1, group).sum(axis=1)
        data = totals[0] if len(totals) == 1 else np.repeat(totals, group)
        if terms.ndim and np.isnan(data).any():
            arithmetic.faults.append((np.isnan(data), phrase("a row in its sum has no value")))
        return data if self.row is None else in_row(data, self.row)

    def _rests_on_pressure(self, name: str) -> bool:
        """Whether the formula that the case gives for it holds a pressure, itself or through the case's own symbols."""
        pending, seen = [name], set()
        while pending:
            given = self.case.given.get(key := pending.pop())
            if key in seen or not given:
                continue
            seen.add(key)
            nodes = list(walk(given.formula.tree)) if given.formula else []
            units = [self.case.rules[key].unit, *(node.shown.unit for node in nodes if isinstance(node, Number))]
            if any(unit.dimension == _PRESSURE for unit in units):
                return True
            pending += [node.name for node in nodes if isinstance(node, Name)]
        return False

    def _selected(self, function: str, chosen: Selection, arithmetic: Arithmetic) -> Any:
        """An item whose condition is unknown might count, so it leaves no value."""
        if np.isnan(self.values[chosen.over].data):
            return NAN
        combine, neutral = _COMBINED[function]
        result: Any = np.float64(neutral)
        for member in range(self.length(chosen.over)):
            holds = self.run(chosen.condition, member, arithmetic)
            if (holds != 0).any():
                term = choose(holds == 1, self.run(chosen.term, member, arithmetic), NAN)
                result = choose(holds == 0, result, combine(result, term))
        if function != "sum" and (empty := result == neutral).any():
            arithmetic.faults.append(
                (empty, phrase("no item of the list '{name}' meets the condition", name=chosen.over))
            )
            return choose(empty, NAN, result)
        return result

    def _leaf(self, formula: Formula, leaf: Leaf, item: int | None, arithmetic: Arithmetic) -> Any:
        if isinstance(leaf, Name):
            data = self.value(leaf.name, item).data
            return data if self.row is None else in_row(data, self.row)
        if isinstance(leaf, Word):
            return code_of(leaf.text)
        if isinstance(leaf, IsGiven):
            return TRUE if self._key(leaf.name, item) in self.case.given else FALSE
        with np.errstate(all="ignore"):
            return self._aggregate(formula, leaf, item, arithmetic)

    def _aggregate(self, formula: Formula, leaf: Aggregate, item: int | None, arithmetic: Arithmetic) -> Any:
        if leaf in formula.selections:
            return self._selected(leaf.function, formula.selections[leaf], arithmetic)
        over, body = formula.bodies[leaf]
        if leaf.function == "from_pressure":
            return TRUE if self._rests_on_pressure(body.names[0]) else FALSE
        if leaf.function in _EXTREMES:
            return _EXTREMES[leaf.function].reduce(Scope(self.case, self.values).run(body), axis=None)
        if not over:
            return self._total(body, arithmetic)
        count = self.values[over].data
        if leaf.function == "count" or np.isnan(count):
            return count
        terms = [self.run(body, member, arithmetic) for member in self.members(leaf, over, item)]
        if leaf.function in ("sum", "sum_before"):
            return sum(terms, np.float64(0))
        if not terms:
            arithmetic.faults.append((np.True_, phrase("the list '{name}' has no such item", name=over)))
            return NAN
        return arithmetic.min(*terms) if leaf.function == "smallest" else arithmetic.max(*terms)
