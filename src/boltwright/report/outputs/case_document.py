"""Gathers everything that the templates show. They get plain data, and nothing to call."""

from typing import Any

from markupsafe import Markup

from boltwright.case.model import Layout
from boltwright.case.placeholders import printable_description
from boltwright.engine.values import Value
from boltwright.files.prose import prose_html
from boltwright.language.composing import sentences
from boltwright.language.speaking import said
from boltwright.report.printing.document import Document
from boltwright.report.printing.equations import Equations
from boltwright.report.views.appendix import Appendix
from boltwright.report.views.checks import check_row
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.inputs import span_html, symbol_html, title_of
from boltwright.report.views.joint import joint_view
from boltwright.report.views.load_cases import load_cases
from boltwright.report.views.other_rows import other_row_view, other_rows
from boltwright.report.views.pattern import PatternChapter
from boltwright.report.views.registers import registers
from boltwright.report.views.reported import reported_rows
from boltwright.report.views.steps import derived_load_cases, selection_for, step_views
from boltwright.report.views.summary import caveats, specification
from boltwright.report.wording.headline import headline, tally
from boltwright.report.wording.inline import data_address, with_symbols
from boltwright.report.wording.interpolation import interpolation_warning
from boltwright.report.wording.origin import origin_content
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.reserve import limiting_row, reserve_view
from boltwright.report.wording.review import signoffs_content
from boltwright.review.review import Review
from boltwright.review.snapshot import Snapshot


def report_document(
    review: Review, layout: Layout, format: str, earlier: Snapshot | None = None, in_project: bool = False
) -> Document:
    equations = Equations()
    calculation = review.calculation
    readings = Readings(calculation.scope, calculation.row, layout.units)
    revision = None
    if earlier:
        from boltwright.report.views.diff import DiffView
        from boltwright.review.diff import Diff

        revision = DiffView(Diff(earlier, review.snapshot | {"label": "this report"}), layout.units)
    was = revision.change_bars() if revision else {}
    derivation = Derivation(
        readings, calculation.used(readings.row), equations, was=was, selection=selection_for(review, layout)
    )
    others = other_rows(calculation, derivation)
    appendix = Appendix(calculation, [derivation, *others])
    on_screen = format == "html" and layout.detail != "summary"
    content = calculation_content(review, layout, derivation, others, appendix, on_screen)
    distribution, checks = calculation.case.distribution, {row.id: row for row in content["checks"]}
    pattern = PatternChapter(calculation, distribution, layout.units, equations) if distribution else None
    content |= {
        "pattern": pattern and pattern.content(layout.detail),
        "other_rows": [other_row_view(calculation, each, checks, pattern) for each in others if not each.selection],
        "derived_load_cases": derived_load_cases(derivation, checks, pattern),
    }
    # A summary shows no equations, which are most of the work.
    is_brief = layout.detail == "summary" and layout.templates is None
    if is_brief:
        equations = Equations()
    else:
        equations.start(format)
    content |= registers(review, layout, derivation, appendix)
    content |= {
        "joint": joint_view(
            calculation, readings, content["description"], review.reserve.index if review.reserve else None
        ),
        "caveats": caveats(calculation, readings, in_project),
        "tally": tally(calculation),
        "approval": review.approval.state,
        "signoffs": signoffs_content(review),
        "reported": reported_rows(review, readings),
        "revision": revision.content() if revision else None,
        "fingerprints": review.fingerprints,
    }
    if calculation.case.crosscheck:
        from boltwright.report.views.crosscheck import crosscheck_view

        content["crosscheck"] = view = crosscheck_view(calculation, layout)
        content["headline"] = sentences(content["headline"], view.standing.sentence)  # for a checks.html of the user's
    return Document("report.html", content, layout, equations)


def calculation_content(
    review: Review,
    layout: Layout,
    derivation: Derivation,
    others: list[Derivation],
    appendix: Appendix | None = None,
    on_screen: bool = False,
) -> dict[str, Any]:
    """What the report and the workbench share. `others` are the further rows that govern a check."""
    calculation, readings = review.calculation, derivation.readings
    case, procedure = calculation.case, calculation.case.procedure
    checks = {
        name: check_row(review, each, layout.units, derivation.was.get(name))
        for name, each in calculation.outcomes.items()
    }
    values = [value for value in calculation.scope.values.values() if value.key in derivation.used]

    def entry(value: Value) -> dict[str, Any]:
        symbol, shown = symbol_html(value, readings), span_html(value, readings, with_rows=True)
        return {
            "title": title_of(value, readings),
            "symbol": symbol,
            "value": shown,
            "varies": len(readings.extremes(value)) > 1,
            "anchor": next(filter(None, (each.link(value.rule.name) for each in (derivation, *others))), ""),
        }

    defaults = {
        key
        for each in (derivation, *others)
        for key, value in each.used.items()
        if value.origin(each.readings.row) == "default"
    }
    return {
        "title": case.title,
        "document": dict(case.document),
        "description": Markup(
            prose_html(printable_description(case), lambda name: data_address(case.pictures.get(name)) or None)
        ),
        "procedure": {"name": procedure.name, "title": procedure.title, "notice": procedure.notice},
        "verdict": calculation.verdict,
        "headline": headline(calculation),
        "interpolation": interpolation_warning(calculation),
        "not_assessed": calculation.not_assessed,
        "checks": list(checks.values()),
        "governing": calculation.governing and checks[calculation.governing.check.id],
        "gaps": calculation.gaps,
        "cautions": [with_symbols(said(each), readings) for each in calculation.cautions],
        "summary": specification(calculation, readings, [derivation, *others]),
        "overrides": [entry(value) for value in values if value.overrides],
        "default_count": len(defaults),
        "own_formulas": derivation.blocks(-1),
        "steps": step_views(calculation, derivation, checks),
        "reserve": reserve_view(review),
        "rows": load_cases(review, layout.units, on_screen),
        "load_origin": origin_content(calculation, limiting_row(review)),
        "unconfirmed": (appendix or Appendix(calculation, [derivation, *others])).unconfirmed(),
    }
