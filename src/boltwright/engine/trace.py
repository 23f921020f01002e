"""What a value was computed from in one row, and why it has none where it has none."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import field, replace

import numpy as np

from boltwright.engine.quantities import NOT_LISTED
from boltwright.engine.values import Scope, Value, in_row
from boltwright.formula.arithmetic import Mask
from boltwright.formula.compiled import Formula
from boltwright.formula.plain_text import plain_text
from boltwright.formula.tree import Operation
from boltwright.formula.words import word_of
from boltwright.frozen import frozen, remembered
from boltwright.language.composing import sentences, stored_with_rows
from boltwright.language.phrases import Figures, joined, phrase, worded
from boltwright.rows.model import Rows
from boltwright.rulebook.model import Branch, Rule
from boltwright.units.display import INPUT_DIGITS, show

_DECIDING = {"and": 0, "or": 1}


def rows_named(rows: Rows, affected: Mask) -> str:
    more = int(np.count_nonzero(affected)) - 1
    first = rows.ids[int(np.argmax(affected))]
    # The row of a pattern or of a solver's file is a load case and a bolt.
    named = phrase("row {id}", id=first) if rows.joint_size else stored_with_rows(phrase("load case {id}", id=first))
    return phrase("{first} and {count} more", first=named, count=more) if more else named


@remembered
def _read_by_logic(rule: Rule) -> set[str]:
    return {name for formula in rule.formulas() if formula.terms for name in formula.names}


@frozen
class Gap:
    """Where a chain of values breaks off."""

    key: str
    cause: str
    is_missing: bool = False  # giving the input would close it
    rows: str = field(default="", compare=False)  # where only some are affected

    def in_rows(self, rows: Rows, affected: Mask) -> "Gap":
        return replace(self, rows=rows_named(rows, affected))

    def __str__(self) -> str:
        return str(self.sentence)

    @property
    def sentence(self) -> str:
        return joined(": ", (self.key, self.explanation)) if self.key else self.cause

    @property
    def explanation(self) -> str:
        return phrase("{cause} (in {rows})", cause=self.cause, rows=self.rows) if self.rows else self.cause


@frozen
class Trace:
    scope: Scope
    row: int
    looks_ahead: bool = True  # past a condition that cannot be decided, so that all missing inputs are named at once

    def has(self, value: Value) -> bool:
        return not math.isnan(value.at(self.row))

    def condition_uses(self, condition: Formula | None, item: int | None = None) -> list[Value]:
        """An `and` or an `or` needs only the term that decides it."""
        if condition is None:
            return []
        if not isinstance(condition.tree, Operation) or not condition.terms:
            return self.scope.used_by(condition, item)
        terms = self._terms_read(condition.terms, _DECIDING.get(condition.tree.operator), item)
        return [value for term in terms for value in self.condition_uses(term, item)]

    def _terms_read(self, terms: Sequence[Formula], deciding: int | None, item: int | None) -> Sequence[Formula]:
        known = []
        for term in () if deciding is None else terms:
            if not math.isnan(result := self.scope.result(term, item, self.row)):
                known.append(term)
            if result == deciding:
                return known
        return terms

    def uses(self, value: Value) -> list[Value]:
        rule, item = value.rule, value.item
        branch = value.branch(self.row)
        uses_of = self.condition_uses if rule.kind == "condition" else self.scope.used_by
        used = [each for formula in branch.formulas for each in uses_of(formula, item)] if branch else []
        if value.given:
            return used + ([self.scope.values[value.given.implied_by]] if value.given.implied_by else [])
        used += [self.scope.values[part] for part in rule.parts] + self.condition_uses(rule.when, item)
        if in_row(value.applies, self.row) != 1:
            return used
        reached = int(in_row(value.reached, self.row))
        for condition in [each.when for each in rule.branches[: reached + 1]] + [each.require for each in rule.valid]:
            used += self.condition_uses(condition, item)
        if self.looks_ahead and in_row(value.undecided, self.row) and not (rule.is_input and rule.branches[-1].when):
            used += self._lacking_in_all(rule.branches[reached:], item)
        return used

    def _lacking_in_all(self, branches: Iterable[Branch], item: int | None) -> list[Value]:
        """Whichever of these branches is taken in the end, it will need these values."""
        ahead, options = replace(self, looks_ahead=False), []
        for branch in branches:
            used = [each for formula in branch.formulas for each in self.scope.used_by(formula, item)]
            options.append(ahead.closure(each for each in used if not self.has(each)))
        return [
            each for key, each in options[0].items() if not self.has(each) and all(key in other for other in options)
        ]

    def known_uses(self, value: Value) -> list[Value]:
        """`uses`, worked out only once."""
        traced = self.scope.traced
        if value.key in traced:
            return traced[value.key]
        if (key := (value.key, self.row, self.looks_ahead)) in traced:
            return traced[key]
        traced[value.key if self._goes_one_way(value) else key] = uses = self.uses(value)
        return uses

    def _goes_one_way(self, value: Value) -> bool:
        """Whether it is sure to use the same values in every row."""
        if value.given:
            return value.rule.kind != "condition"
        if value.reached.ndim or value.applies.ndim or value.undecided.ndim or value.undecided:
            return False
        values = self.scope.values
        return all(name in values and not values[name].data.ndim for name in _read_by_logic(value.rule))

    def closure(self, roots: Iterable[Value]) -> dict[str, Value]:
        """The roots and all that they were computed from."""
        found: dict[str, Value] = {}
        pending = list(roots)[::-1]
        while pending:
            value = pending.pop()
            if value.key not in found:
                found[value.key] = value
                pending += self.known_uses(value)[::-1]
        return found

    def gaps(self, roots: Iterable[Value]) -> list[Gap]:
        absent = self.closure(value for value in roots if not self.has(value)).values()
        return [gap for value in absent if not self.has(value) for gap in self.own_gaps(value)]

    def own_gaps(self, value: Value) -> Iterator[Gap]:
        rule = value.rule
        causes = list(dict.fromkeys(cause for rows, cause in value.faults if in_row(rows, self.row)))
        for cause in causes:
            yield Gap(value.key, self._unlisted(value), True) if cause == NOT_LISTED else Gap(value.key, cause)
        if causes or value.given or rule.parts:
            return
        if rule.when and in_row(value.applies, self.row) == 0:
            yield Gap(
                value.key,
                phrase("it is needed, but is defined only where {condition}", condition=plain_text(rule.when.tree)),
            )
        elif (
            rule.is_input
            and in_row(value.applies, self.row) == 1
            and in_row(value.reached, self.row) == len(rule.branches)
        ):
            yield Gap(
                value.key,
                sentences(phrase("{title} is not given.", title=worded(rule.title)), worded(rule.text.rstrip())),
                True,
            )

    def _unlisted(self, value: Value) -> str:
        branch = value.branch(self.row)
        assert branch and branch.lookup
        table = self.scope.case.procedure.tables[branch.lookup.table]
        keys = []
        for name, formula in branch.lookup.keys.items():
            key, unit = self.scope.result(formula, value.item, self.row), table.columns[name].unit
            shown = Figures(show(float(key), unit, INPUT_DIGITS)) if unit else word_of(key)
            keys.append(joined(" = ", (name, shown)))
        return phrase(
            "{title} is not in the table '{table}' for {keys}. Give it as an input.",
            title=worded(value.rule.title),
            table=worded(table.title),
            keys=joined(", ", keys),
        )
