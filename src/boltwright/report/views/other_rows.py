"""The further load cases that govern a check, as the templates of release 0.1.0 show them: after the steps."""

from dataclasses import replace
from typing import Any

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome, check_uses
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.report.views.checks import CheckRow
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.inputs import input_groups
from boltwright.report.views.pattern import PatternChapter


def other_row_view(
    calculation: Calculation, derivation: Derivation, checks: dict[str, CheckRow], pattern: PatternChapter | None
) -> dict[str, Any]:
    procedure, row = calculation.case.procedure, derivation.readings.row
    sections = sorted(
        range(len(procedure.sections)), key=lambda index: procedure.steps.index(procedure.sections[index].step)
    )
    return {
        "id": calculation.row_id(row),
        "inputs": [each for group in input_groups(derivation, []) for each in group.rows],
        "blocks": [
            *(pattern.blocks(row) if pattern else []),
            *(each for index in (-1, *sections) for each in derivation.blocks(index)),
        ],
        "checks": [(checks[each.check.id], derivation.requirement(each)) for each in governed_by(calculation, row)],
    }


def governed_by(calculation: Calculation, row: int) -> list[Outcome]:
    return [each for each in calculation.outcomes.values() if each.row == row and each.status != "not_applicable"]


def other_rows(calculation: Calculation, main: Derivation) -> list[Derivation]:
    """For each further row that governs a check: what those checks use and the main derivation does not show."""
    rows = dict.fromkeys(each.row for each in calculation.varying if each.status != "not_applicable")
    derivations = []
    for number, row in enumerate(row for row in rows if row != calculation.row):
        trace = Trace(calculation.scope, row)
        needed = trace.closure(
            value for each in governed_by(calculation, row) for value in check_uses(trace, each.check)
        )
        own = {
            key: value for key, value in needed.items() if key not in main.used or _differs(value, row, calculation.row)
        }
        derivations.append(replace(main.at(row), used=own, prefix=f"row{number + 2}", was={}, only=None))
    return derivations


def _differs(value: Value, row: int, other: int) -> bool:
    return bool(value.data.ndim) and (value.at(row) != value.at(other) or value.branch(row) != value.branch(other))
