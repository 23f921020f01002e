"""Which quantities the steps show, and for which load cases: each check is derived for the one that governs it."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome, check_uses
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value, in_row
from boltwright.formula.compiled import Formula
from boltwright.frozen import frozen
from boltwright.report.wording.conditions import telling_terms
from boltwright.report.wording.inline import anchor
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.simplified import Items, Simplified, as_written, simplified
from boltwright.rulebook.model import Figure


def is_derived(value: Value, row: int) -> bool:
    """Whether it stands in a step, rather than in the table of inputs."""
    branch = value.branch(row)
    if value.rule.kind in ("list", "group", "condition", "designation"):
        return False
    if not value.rule.is_input:
        return True
    if value.rule.kind == "choice" or branch is None or branch.is_default:
        return False
    return bool(branch.formula or (branch.lookup and branch.reference))


@frozen
class Appearance:
    """A quantity, derived once for all the load cases in which it has the same numbers."""

    values: list[Value]  # one, or one for each item of a list
    rows: list[int]
    anchor: str
    is_common: bool  # it holds for every load case that is derived


@dataclass
class Selection:
    calculation: Calculation
    is_full: bool = False  # every value, with its formula as the rule writes it
    pinned: Collection[str] = ()  # symbols that the report points at
    _printed: dict[tuple[str, int], Simplified | None] = field(default_factory=dict)

    def printed(self, value: Value, row: int) -> Simplified | None:
        """The items of a list that take the same formula keep a common one."""
        if (value.key, row) not in self._printed:
            scope, branch = self.calculation.scope, value.branch(row)
            items = (scope.value(value.rule.name, each) for each in scope.items(value.rule) if each is not None)
            alike = [each.item for each in items if each.branch(row) is branch and not math.isnan(each.at(row))]
            formula = branch.formula if branch else None
            self._printed[value.key, row] = self._form(formula, row, value.item, alike) if formula else None
        return self._printed[value.key, row]

    def requirement(self, outcome: Outcome) -> Simplified | None:
        require = outcome.check.require
        if require and not outcome.check.comparison:
            return as_written(require, self.calculation.scope, None)
        return self._form(require, outcome.row) if require else None

    def _form(self, formula: Formula, row: int, item: int | None = None, others: Items = ()) -> Simplified:
        scope = self.calculation.scope
        return as_written(formula, scope, item) if self.is_full else simplified(formula, scope, row, item, others)

    @cached_property
    def checks(self) -> list[Outcome]:
        return [each for each in self.calculation.outcomes.values() if each.status != "not_applicable"]

    @cached_property
    def needed(self) -> dict[int, dict[str, Value]]:
        """For each load case that is derived, what is shown of it. The first is the one in the table of inputs."""
        calculation, main = self.calculation, self.calculation.row
        needed: dict[int, dict[str, Value]] = {main: {}}
        for outcome in self.checks:
            own = needed.setdefault(outcome.row, {})
            own |= self._closure(self._check_uses(outcome), outcome.row, own)
        used = calculation.used(main)
        for value in self._for_their_own_sake():
            self._add_once(value, needed)
        shown = [value for figure in calculation.case.procedure.figures for value in self._drawn(figure)]
        shown += [value for value in used.values() if value.rule.section < 0]
        needed[main] |= self._closure(shown, main, needed[main])
        for row in needed:
            for value in self._never_left_out(row):
                if not any(value.key in each for each in needed.values()):
                    needed[row] |= self._closure([value], row, needed[row])
        return needed

    def _for_their_own_sake(self) -> Iterator[Value]:
        calculation = self.calculation
        yield from (calculation.scope.values[name] for name in calculation.case.procedure.summary)
        yield from (each for each in calculation.results if self.is_full or not (each.rule.optional and self.checks))

    def _add_once(self, value: Value, needed: dict[int, dict[str, Value]]) -> None:
        """To the load case that has most of what it rests on, so that a safety factor goes with its check."""
        if any(value.key in each for each in needed.values()):
            return
        step = self.calculation.case.procedure.step_of
        beside = {each.row for each in self.checks if step(each.check) == step(value.rule)}
        rows = [row for row in needed if value.key in self.calculation.used(row)]
        if not rows and Trace(self.calculation.scope, self.calculation.row).has(value):
            rows = [self.calculation.row]
        if extra := {row: self._closure([value], row, needed[row]) for row in rows}:
            row = min(extra, key=lambda row: (row not in beside, sum(v.data.ndim for v in extra[row].values())))
            needed[row] |= extra[row]

    def _never_left_out(self, row: int) -> Iterator[Value]:
        readings = Readings(self.calculation.scope, row)
        for value in self.calculation.used(row).values():
            is_stated = value.given and value.given.formula and not value.given.implied_by
            is_unconfirmed = readings.has(value) and provenance(value, readings).unconfirmed
            if self.is_full or is_stated or is_unconfirmed or self.stands_out(value):
                yield value

    def stands_out(self, value: Value) -> bool:
        """Such a value is always shown, and never in passing."""
        return value.overrides or value.key in self.pinned or value.rule.name in self.pinned

    def _drawn(self, figure: Figure) -> list[Value]:
        """The numbers that a joint diagram prints."""
        used, names = self.calculation.used(self.calculation.row), set(figure.values.values())
        return [each for each in used.values() if figure.kind == "joint_diagram" and each.rule.name in names]

    def _check_uses(self, outcome: Outcome) -> list[Value]:
        scope, check, printed = self.calculation.scope, outcome.check, self.requirement(outcome)
        trace = Trace(scope, outcome.row)
        if self.is_full or outcome.status == "incomplete":
            return check_uses(trace, check)
        uses = (
            [*printed.kept, *printed.dropped] if printed and check.comparison else trace.condition_uses(check.require)
        )
        return uses + (scope.used_by(check.utilisation) if check.utilisation else [])

    def uses(self, value: Value, row: int) -> list[Value]:
        scope = self.calculation.scope
        trace = Trace(scope, row)
        if self.is_full or not trace.has(value) or value.rule.kind == "condition":
            return trace.known_uses(value)
        branch, printed = value.branch(row), self.printed(value, row)
        formulas = telling_terms(value, scope, row) if is_derived(value, row) else []
        formulas += branch.formulas if branch and not printed else []
        uses = [each for formula in formulas for each in scope.used_by(formula, value.item)]
        if printed and not is_derived(value, row):  # the table of inputs prints a default as it is written
            return uses + scope.used_by(printed.formula, value.item)
        return [*uses, *printed.kept, *printed.dropped] if printed else uses

    def _closure(self, roots: Iterable[Value], row: int, known: Collection[str]) -> dict[str, Value]:
        found: dict[str, Value] = {}
        pending = list(roots)
        while pending:
            value = pending.pop()
            if value.key not in found and value.key not in known:
                found[value.key] = value
                pending += self.uses(value, row)
        return found

    @cached_property
    def appearances(self) -> dict[str, list[Appearance]]:
        """Of each quantity that is derived, by its name."""
        by_name: dict[str, list[Value]] = {}
        for value in self.calculation.scope.values.values():
            if any(value.key in own and is_derived(value, row) for row, own in self.needed.items()):
                by_name.setdefault(value.rule.name, []).append(value)
        return {name: list(self._appearances(name, values)) for name, values in by_name.items()}

    def _appearances(self, name: str, values: list[Value]) -> Iterator[Appearance]:
        numbers = {row: tuple(self._numbers(value, row) for value in values) for row in self.needed}
        groups: dict[object, list[int]] = {}
        for row, own in self.needed.items():
            if any(value.key in own and is_derived(value, row) for value in values):
                groups.setdefault(numbers[row], []).append(row)
        is_an_input = self._is_an_input(values[0])
        for index, rows in enumerate(groups.values()):
            prefix = self.prefix(rows[0]) if index or is_an_input else "symbol"
            shown = [each for each in values if any(each.key in self.needed[row] for row in rows)]
            yield Appearance(shown, rows, anchor(prefix, name), len(set(numbers.values())) == 1)

    def _numbers(self, value: Value, row: int) -> object:
        """All that its equation shows. `repr` makes one missing value equal to another."""
        if not value.data.ndim:
            return None
        operands = (each.at(row) for each in self.uses(value, row))
        return repr([value.at(row), int(in_row(value.reached, row)), *operands])

    def _is_an_input(self, value: Value) -> bool:
        main = self.calculation.row
        is_used = value.key in self.calculation.used(main)
        return not is_derived(value, main) if is_used else bool(value.given and not value.given.implied_by)

    def prefix(self, row: int) -> str:
        return f"row{list(self.needed).index(row) + 1}"

    def place(self, name: str, row: int) -> str:
        """The anchor of a derived quantity: for this load case, or else for any."""
        appearances = self.appearances.get(name, [])
        return next((each.anchor for each in [*(a for a in appearances if row in a.rows), *appearances]), "")

    def inputs(self, row: int) -> list[Value]:
        """Those that the table of inputs does not give for every load case."""
        own, listed = self.needed[row], self.calculation.used(self.calculation.row)
        return [
            value
            for value in self.calculation.scope.values.values()
            if value.key in own
            and value.rule.is_input
            and value.rule.kind in ("number", "integer", "choice")
            and not is_derived(value, row)
            and (len({repr(value.at(each)) for each in self.needed}) > 1 or not (value.key in listed or value.given))
        ]

    @cached_property
    def input_places(self) -> dict[tuple[str, int], str]:
        rows = list(self.needed)[1:]
        return {(v.rule.name, row): anchor("load-case", self.prefix(row)) for row in rows for v in self.inputs(row)}
