"""A case, evaluated: its values, its checks and the verdict."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from boltwright.case.model import Case
from boltwright.engine.checks import Outcome, check_uses, decide
from boltwright.engine.impossible import refuse_impossible
from boltwright.engine.one_joint import Disagreement, disagreements
from boltwright.engine.parallel import each_after
from boltwright.engine.quantities import compute_all, compute_for
from boltwright.engine.trace import Gap, Trace
from boltwright.engine.values import Scope, Value, in_row
from boltwright.formula.arithmetic import NAN, Data, Mask, some
from boltwright.language.composing import stored_with_rows
from boltwright.language.phrases import phrase, worded
from boltwright.rows.expand import with_all_rows
from boltwright.rulebook.model import Caution

if TYPE_CHECKING:
    from boltwright.engine.notes import Notes

Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True)
class Calculation:
    scope: Scope
    outcomes: Mapping[str, Outcome]

    @property
    def case(self) -> Case:
        return self.scope.case

    @cached_property
    def verdict(self) -> Verdict:
        if any(outcome.status == "fail" for outcome in self.outcomes.values()):
            return "fail"
        return "incomplete" if self.gaps else "pass"

    @cached_property
    def results(self) -> list[Value]:
        """What the procedure computes for its own sake."""
        return [value for value in self.scope.values.values() if value.rule.is_result]

    @cached_property
    def _absent_results(self) -> list[tuple[Value, Mask]]:
        lists = {rule.list_name for rule in self.case.rules.values() if rule.is_result and not rule.optional}
        needed = [value for value in self.results if not value.rule.optional]
        needed += [self.scope.values[name] for name in sorted(lists) if name]
        return [(value, rows) for value in needed if some(rows := np.isnan(value.data) & (value.applies != 0))]

    @cached_property
    def disagreements(self) -> list[Disagreement]:
        return list(disagreements(self.scope))

    @cached_property
    def gaps(self) -> list[Gap]:
        """Everything that keeps the calculation from being complete."""
        gaps = [gap for outcome in self.outcomes.values() for gap in outcome.gaps]
        for value, absent in self._absent_results:
            found = Trace(self.scope, int(np.argmax(absent))).gaps([value]) or [
                Gap(value.key, phrase("it has no value"))
            ]
            gaps += [
                gap.in_rows(self.case.rows, absent) if self.case.rows and not absent.all() else gap for gap in found
            ]
        for each in self.disagreements:
            if each.within_a_joint and not each.value.given:
                cause = phrase(
                    "the load cases would need {span}, but the joint gets one value. "
                    "Give it, and every load case is checked at that one.",
                    span=each.span(self.scope),
                )
                gaps.append(Gap(each.value.key, stored_with_rows(cause), True))
        if self.outcomes and all(outcome.status == "not_applicable" for outcome in self.outcomes.values()):
            gaps.append(Gap("", phrase("No check applies to this case, so nothing has been verified.")))
        if not self.outcomes and not any((each.applies == 1).any() and not each.rule.optional for each in self.results):
            gaps.append(Gap("", phrase("The procedure has neither a check nor a result for this case.")))
        return list(dict.fromkeys(gaps))

    @cached_property
    def governing(self) -> Outcome | None:
        """The failed check, or else the passed one, that is most utilised."""
        decided = [outcome for outcome in self.outcomes.values() if outcome.status in ("pass", "fail")]
        return max(decided, key=lambda outcome: outcome.concern(outcome.row), default=None)

    @property
    def row_count(self) -> int:
        return len(self.case.rows.ids) if self.case.rows else 1

    def row_id(self, row: int) -> str:
        return self.case.rows.ids[row] if self.case.rows else ""

    @cached_property
    def varying(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes.values() if outcome.varies]

    @cached_property
    def leading_value(self) -> Value | None:
        """What ranks the rows where no check does."""
        summary = (self.scope.values[name] for name in self.case.procedure.summary)
        return next((value for value in (*summary, *self.results) if value.data.ndim), None)

    @cached_property
    def row(self) -> int:
        """The row that the report derives in full."""
        if self.varying:
            return max(self.varying, key=lambda outcome: outcome.concern(outcome.row)).row
        return int(np.argmax(self.leading_value.data)) if self.leading_value else 0

    @cached_property
    def varying_ranks(self) -> Any:
        """Each row's worst status among what differs between the rows, as an index into STATUSES."""
        ranks = [each.ranks for each in self.varying] + [
            np.int8(2) * rows for _, rows in self._absent_results if rows.ndim
        ]
        return reduce(np.maximum, ranks, np.int8(0 if self.varying else 1))

    @property
    def row_ranks(self) -> Any:
        """The same over everything: each row's own verdict."""
        ranks = [each.ranks for each in self.outcomes.values()] + [
            np.int8(2) * rows for _, rows in self._absent_results
        ]
        return reduce(np.maximum, ranks, np.int8(0 if self.outcomes else 1))

    @cached_property
    def row_utilisations(self) -> Data:
        highest: Data = NAN
        for outcome in self.varying:
            highest = np.fmax(highest, outcome.utilisations)
        return highest

    def used(self, row: int) -> dict[str, Value]:
        """The values that the checks and results of one row rest on."""
        if row not in self._used:
            self._used[row] = self._trace_all(row)
        return self._used[row]

    @cached_property
    def kept(self) -> dict[type, Any]:
        """What later stages have worked out from it."""
        return {}

    @cached_property
    def _used(self) -> dict[int, dict[str, Value]]:
        return {}

    def _trace_all(self, row: int) -> dict[str, Value]:
        trace = Trace(self.scope, row)
        roots = [value for outcome in self.outcomes.values() for value in check_uses(trace, outcome.check)]
        for value in self.results:
            if trace.has(value) or (not value.rule.optional and in_row(value.applies, row) != 0):
                roots.append(value)
        return trace.closure(roots)

    def differing_rows(self) -> list[int]:
        """One row for each way in which some rule or check goes."""
        return list(self._differing_rows)

    @cached_property
    def _differing_rows(self) -> dict[int, None]:
        forking = (value for value in self.scope.values.values() if value.reached.ndim or value.applies.ndim)
        courses = [each for value in forking for each in (value.reached, value.applies == 1)]
        rows = [self.row]
        for course in (each for each in [*courses, *(outcome.ranks for outcome in self.varying)] if each.ndim):
            firsts = ((way, int(np.argmax(course == way))) for way in range(int(course.min()), int(course.max()) + 1))
            rows += [row for way, row in firsts if course[row] == way]
        return dict.fromkeys(rows)

    @cached_property
    def used_in_any_row(self) -> set[str]:
        return {key for row in self.differing_rows() for key in self.used(row)}

    @cached_property
    def unused(self) -> list[Value]:
        """What the case states to no effect: often a sign that something else was forgotten."""
        read_by_cautions = {name for each in self.case.procedure.cautions for name in each.when.names}
        stated = [
            value
            for value in self.scope.values.values()
            if value.given
            and not (value.given.implied_by or value.given.distributed or value.rule.kind in ("list", "group"))
            and not (value.key in read_by_cautions and value.rule.kind == "choice" and not value.rule.is_free_text)
        ]
        for row in () if self.gaps else self.differing_rows():
            used = self.used(row)
            if not (stated := [value for value in stated if value.key not in used]):
                break
        return [] if self.gaps else stated

    @cached_property
    def notes(self) -> "Notes":
        from boltwright.engine.notes import Notes

        return Notes(self)

    @property
    def raised(self) -> list[Caution]:
        return self.notes.raised

    @property
    def not_assessed(self) -> list[str]:
        return list(dict.fromkeys([*(worded(each.omits) for each in self.raised if each.omits), *self.case.left_out]))

    @property
    def cautions(self) -> list[str]:
        return self.notes.texts


def calculate(case: Case) -> Calculation:
    scope = compute_all(with_all_rows(case, _value_of))
    refuse_impossible(scope)
    return decided(scope)


def _value_of(case: Case, name: str) -> tuple[Data, list[str]]:
    if (
        (given := case.given.get(name))
        and not given.formula
        and given.data is not None
        and not np.isnan(given.data).any()
    ):
        return given.data, []
    scope = compute_for(case, name)
    return scope.values[name].data, [gap.key for gap in Trace(scope, 0).gaps([scope.values[name]])]


def decided(scope: Scope) -> Calculation:
    case, procedure = scope.case, scope.case.procedure
    checks = sorted(procedure.checks.values(), key=lambda check: procedure.steps.index(procedure.step_of(check)))
    outcomes = each_after(
        case, "Checking", {check.id: () for check in checks}, lambda name: decide(scope, procedure.checks[name])
    )
    # A check that is the same in every row is shown with the row that is derived anyway.
    row = Calculation(scope, outcomes).row
    return Calculation(
        scope, {name: each if each.varies else replace(each, row=row) for name, each in outcomes.items()}
    )
