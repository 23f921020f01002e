"""What a reader must know beside the verdict: what was not assessed, what is unusual, and what had no effect."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import check_uses
from boltwright.engine.parallel import each_after
from boltwright.engine.plausibility import Breach, unusual_values
from boltwright.engine.trace import Trace, rows_named
from boltwright.engine.values import Scope
from boltwright.formula.arithmetic import Mask, some
from boltwright.formula.compiled import Formula
from boltwright.formula.tree import Operation
from boltwright.frozen import frozen
from boltwright.language.composing import sentences, stored_with_rows
from boltwright.language.phrases import joined, phrase, worded
from boltwright.rulebook.model import Caution
from boltwright.rulebook.sources import built_in_names

_MOST_NAMED = 4  # values in one note


def _rows_that_meet(scope: Scope, condition: Formula) -> Mask:
    """In a table, the rest of an `and` is not computed once no row is left."""
    operator = condition.tree.operator if scope.case.rows and isinstance(condition.tree, Operation) else ""
    if operator not in ("and", "or"):
        return np.asarray(scope.run(condition) == 1)[()]
    rows = _rows_that_meet(scope, condition.terms[0])
    for term in condition.terms[1:]:
        if operator == "or" and not rows.all():
            rows = rows | _rows_that_meet(scope, term)
        elif operator == "and" and some(rows):
            rows = rows & _rows_that_meet(scope, term)
    return rows


@frozen
class Notes:
    calculation: Calculation

    @cached_property
    def raised(self) -> list[Caution]:
        case, scope = self.calculation.case, self.calculation.scope
        cautions = {each.id: each for each in case.procedure.cautions}
        holds = each_after(
            case,
            "Checking",
            dict.fromkeys(cautions, ()),
            lambda name: some(_rows_that_meet(scope, cautions[name].when)),
        )
        return [each for each in cautions.values() if holds[each.id]]

    @cached_property
    def breaches(self) -> list[Breach]:
        return list(unusual_values(self.calculation.scope))

    @property
    def unusual(self) -> list[str]:
        return list(dict.fromkeys(each.value.key for each in self.breaches))

    @cached_property
    def texts(self) -> list[str]:
        case, unused = self.calculation.case, self.calculation.unused
        texts = [*self._on_unusual_values(), *self._on_specified_values(), *self._on_negative_demands()]
        texts += [joined(": ", (worded(case.procedure.step_of(each)), worded(each.text))) for each in self.raised]
        if unused:
            texts.append(
                phrase("Given, but without effect on any check: {names}.", names=", ".join(each.key for each in unused))
            )
        if idle := self._idle_overrides():
            texts.append(phrase("Overridden, but no check reads it: {names}.", names=", ".join(idle)))
        return [*texts, *case.remarks]

    def _where(self, affected: Mask) -> str:
        rows = self.calculation.case.rows
        return rows_named(rows, affected) if rows and affected.ndim else ""

    def _reading(self, breach: Breach) -> str:
        rows = self._where(breach.rows)
        return phrase("{value} in {rows}", value=breach.reading, rows=rows) if rows else breach.reading

    def _on_unusual_values(self) -> Iterator[str]:
        by_message: dict[str, list[Breach]] = {}
        for breach in self.breaches:
            by_message.setdefault(breach.limit.message, []).append(breach)
        for message, breaches in by_message.items():
            values: str = joined(", ", map(self._reading, breaches[:_MOST_NAMED]))
            if len(breaches) > _MOST_NAMED:
                values = phrase("{first} and {count} more", first=values, count=len(breaches) - _MOST_NAMED)
            yield joined(" ", (phrase("Unusual, and without a source: {values}.", values=values), worded(message)))

    def _on_specified_values(self) -> Iterator[str]:
        for each in self.calculation.disagreements:
            if each.value.given or not each.within_a_joint:
                yield (
                    stored_with_rows(
                        phrase(
                            "{name} goes on the drawing, but differs between the load cases: {span}. "
                            "Each load case holds "
                            "for its own value only.",
                            name=each.value.key,
                            span=each.span(self.calculation.scope),
                        )
                    )
                )

    def _on_negative_demands(self) -> Iterator[str]:
        """A forgotten sign passes any upper limit. The built-in rules are written with their signs in mind; they are
        known by their folder's name, which they keep inside a PDF."""
        for outcome in self.calculation.outcomes.values():
            comparison = outcome.check.comparison
            if comparison is None or Path(outcome.check.location.file).parent.name in built_in_names():
                continue
            demand, capacity = (self.calculation.scope.run(side) for side in comparison.demand_and_capacity)
            if some(rows := np.asarray((outcome.ranks == 1) & (demand < 0) & (capacity > 0))[()]):
                name, where = outcome.check.id, self._where(rows)
                yield sentences(
                    phrase(
                        "{check} passes in {rows} with a negative value under an upper limit.", check=name, rows=where
                    )
                    if where
                    else phrase("{check} passes with a negative value under an upper limit.", check=name),
                    phrase("If its size counts, the rule needs abs(...)."),
                )

    def _idle_overrides(self) -> list[str]:
        """A result such as a safety factor, where the checks compare what it is made of."""
        calculation = self.calculation
        outcomes = () if calculation.gaps else calculation.outcomes.values()
        idle = [value.key for value in calculation.results if value.overrides and outcomes]
        for trace in (Trace(calculation.scope, row) for row in calculation.differing_rows()) if idle else ():
            read = trace.closure(value for each in outcomes for value in check_uses(trace, each.check))
            idle = [key for key in idle if key not in read]
        return idle
