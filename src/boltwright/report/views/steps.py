"""The steps of a report, each with its quantities, checks and diagrams."""

from dataclasses import dataclass, field, replace
from typing import Any

from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome, check_uses
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.files.prose import prose_html
from boltwright.report.figures import Drawing, draw
from boltwright.report.views.checks import CheckRow
from boltwright.report.views.derivation import Derivation, QuantityBlock
from boltwright.report.views.inputs import input_groups
from boltwright.report.views.pattern import PatternChapter
from boltwright.report.wording.inline import anchor, with_symbols


@dataclass
class SectionView:
    title: str
    text: Markup
    blocks: list[QuantityBlock]
    checks: list[tuple[CheckRow, int | None]]  # each with its equation
    figures: list[Drawing]


@dataclass
class StepView:
    id: str
    title: str
    anchor: str
    sections: list[SectionView] = field(default_factory=list)


def step_views(calculation: Calculation, derivation: Derivation, checks: dict[str, CheckRow]) -> list[StepView]:
    procedure, readings = calculation.case.procedure, derivation.readings
    steps: dict[str, StepView] = {}
    for index, section in enumerate(procedure.sections):
        step = steps.setdefault(section.step, StepView(section.step, section.title, anchor("step", section.step)))
        own = [outcome for outcome in calculation.outcomes.values() if outcome.check.section == index]
        view = SectionView(
            title=section.title,
            text=with_symbols(Markup(prose_html(section.text)), readings),
            blocks=derivation.blocks(index),
            checks=[
                (
                    checks[each.check.id],
                    derivation.requirement(each)
                    if each.status != "not_applicable" and each.row == readings.row
                    else None,
                )
                for each in own
            ],
            figures=[
                each for figure in procedure.figures if figure.section == index and (each := draw(figure, readings))
            ],
        )
        if view.blocks or view.checks or view.figures or not step.sections:
            step.sections.append(view)
    borrowed = set(steps) - {section.step for section in procedure.sections if not section.is_borrowed}
    filled = {name for name, step in steps.items() if any(each.blocks or each.checks for each in step.sections)}
    return [steps[name] for name in procedure.steps if name in filled or name not in borrowed]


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
        derivations.append(Derivation(replace(main.readings, row=row), own, main.equations, f"row{number + 2}", main))
    return derivations


def _differs(value: Value, row: int, other: int) -> bool:
    return bool(value.data.ndim) and (value.at(row) != value.at(other) or value.branch(row) != value.branch(other))
