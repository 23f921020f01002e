"""What the workbench shows of a draft: its errors by field, or its checks, figures and equations."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from boltwright.case.draft import Draft, place_of
from boltwright.case.model import Layout
from boltwright.engine.calculation import Calculation, calculate
from boltwright.engine.checks import check_uses
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.errors import InputError, Location, Problem
from boltwright.files.yaml_nodes import Place
from boltwright.report.figures import joint_figures
from boltwright.report.outputs.case_document import calculation_content
from boltwright.report.outputs.explain import explain
from boltwright.report.printing.equations import Equations
from boltwright.report.printing.templating import filled
from boltwright.report.views.checks import check_row
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.inputs import symbol_html, title_of, value_html
from boltwright.report.views.other_rows import other_rows
from boltwright.report.wording.inline import anchor
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings
from boltwright.review.review import Review


def results(
    draft: Draft, units: str | None, watch: Callable[[Iterable[Path]], None], only: set[str] | None
) -> dict[str, Any]:
    """`watch` is told the files that the results rest on. With `only`, no other quantity gets its equation."""
    places: list[Place] = []
    try:
        calculation = calculate(draft.case(places))
    except InputError as error:
        if "base" in draft.data:  # an error there is put right in an editor
            watch(Path(each.location.file) for each in error.problems)
        return {"errors": [_error(each, draft, places) for each in error.problems]}
    watch(calculation.case.files)
    review, equations = Review(calculation), Equations()
    readings = Readings(calculation.scope, calculation.row, units or calculation.case.layout.units)
    derivation = Derivation(readings, calculation.used(readings.row), equations, only=only)
    content = calculation_content(review, Layout(units=readings.units), derivation, other_rows(calculation, derivation))
    if calculation.case.crosscheck:  # too slow for every keystroke
        content["headline"] += " The finite-element cross-check is not run here; 'boltwright check' runs it."
    equations.start("html")
    content["joint_figures"] = joint_figures(readings)
    content["approval"] = review.approval.state
    content["approval_summary"] = review.approval.summary if calculation.case.signoffs else ""
    missing = {gap.key for gap in calculation.gaps if gap.is_missing}
    fields = [_state(value, readings, missing) for value in _applicable(calculation)]
    content["equations"] = equations.as_mathml()
    return {"errors": [], "verdict": calculation.verdict, "fields": fields, "html": filled("workbench.html", content)}


def _error(problem: Problem, draft: Draft, places: list[Place]) -> dict[str, Any]:
    here = problem.location.file == str(draft.path)
    text = f"{problem.cause}. {problem.remedy}".strip() if here else str(problem)
    return {"place": places[problem.location.line or 0] if here else [], "text": text}


def _applicable(calculation: Calculation) -> list[Value]:
    """What is stated or used, and what a rule would use if it were stated."""
    values, used = calculation.scope.values, calculation.used_in_any_row
    formulas = [each for key in used for each in values[key].rule.formulas()]
    formulas += [each.check.when for each in calculation.outcomes.values() if each.check.when]
    asked = {name for each in formulas for name in each.asks_for}
    return [
        value
        for key, value in values.items()
        if value.given or (value.rule.is_input and (key in used or value.rule.name in asked or value.rule.reader))
    ]


def _state(value: Value, readings: Readings, missing: set[str]) -> dict[str, Any]:
    given, known = value.given, readings.has(value)
    origin = (
        "missing" * (value.key in missing)
        if not known
        else "rows"
        if given and given.column
        else value.origin(readings.row)
    )
    return {
        "place": place_of(value.key, readings.scope.case),
        "origin": "designation" if given and given.implied_by else origin,
        "text": readings.text(value) if known else "",
        "base": readings.scope.case.base_of(value.key),
        "anchor": anchor("symbol", value.rule.name),
    }


def derivation_html(draft: Draft, target: str, units: str | None) -> str:
    """`target` is the anchor of a symbol or a check."""
    calculation = calculate(draft.case())
    scope = calculation.scope
    outcome = next((each for name, each in calculation.outcomes.items() if anchor("check", name) == target), None)
    readings = Readings(scope, outcome.row if outcome else calculation.row, units or scope.case.layout.units)
    values = [each for each in scope.values.values() if anchor("symbol", each.rule.name) == target]
    if not (values or outcome):
        raise InputError.at(Location(draft.path.name), "this case no longer has that value")
    trace, equations = Trace(scope, readings.row), Equations()
    uses = check_uses(trace, outcome.check) if outcome else [each for value in values for each in trace.uses(value)]
    derivation = Derivation(readings, trace.closure([*values, *uses]), equations)

    def entry(value: Value) -> dict[str, Any]:
        known = provenance(value, readings)
        return {
            "anchor": anchor("symbol", value.rule.name),
            "symbol": symbol_html(value, readings),
            "title": title_of(value, readings) or value.key,
            "value": value_html(value, readings),
            "origin": value.origin(readings.row),
            "source": " · ".join(filter(None, (known.source, known.base and f"from {known.base}"))),
        }

    names = [outcome.check.id] if outcome else [value.key for value in values]
    content = {
        "check": outcome and check_row(Review(calculation), outcome, readings.units, None),
        "requirement": outcome and derivation.requirement(outcome),
        "block": derivation.block(values)
        if values and values[0].rule.kind in ("number", "integer", "choice")
        else None,
        "row": readings.row_id,
        "uses": [entry(each) for each in {each.key: each for each in uses}.values()],
        "tree": "".join(explain(calculation, name, readings.units, None) for name in names[:10]),
    }
    return filled("workbench-derivation.html", content | {"equations": equations.as_mathml()})
