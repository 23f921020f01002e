"""Gathers everything that the templates show. They get plain data, and nothing to call."""

from typing import Any

from markupsafe import Markup

from boltwright.case.model import Layout
from boltwright.engine.values import Value
from boltwright.files.prose import prose_html
from boltwright.report.printing.document import Document
from boltwright.report.printing.equations import Equations
from boltwright.report.views.audit import AuditView
from boltwright.report.views.checks import check_row
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.finding_places import placed_findings
from boltwright.report.views.inputs import input_groups, list_tables, span_html, symbol_html, title_of
from boltwright.report.views.joint import joint_view
from boltwright.report.views.load_cases import WORST_ROWS, rows_overview
from boltwright.report.views.other_rows import other_row_view, other_rows
from boltwright.report.views.pattern import PatternChapter
from boltwright.report.views.reported import reported_rows
from boltwright.report.views.steps import derived_load_cases, selection_for, step_views
from boltwright.report.views.summary import caveats, specification
from boltwright.report.wording.headline import headline, tally
from boltwright.report.wording.inline import data_address, unit_html, with_symbols
from boltwright.report.wording.origin import origin_content
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.reserve import reserve_view
from boltwright.report.wording.review import signoffs_content
from boltwright.review.review import Review
from boltwright.review.snapshot import Snapshot
from boltwright.rulebook.model import Rule
from boltwright.units.display import display_unit


def report_document(
    review: Review, layout: Layout, format: str, earlier: Snapshot | None = None, in_project: bool = False
) -> Document:
    equations, audit = Equations(), AuditView(review.brief_audit, layout.units)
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
    content = calculation_content(review, layout, derivation, others)
    distribution, checks = calculation.case.distribution, {row.id: row for row in content["checks"]}
    pattern = PatternChapter(calculation, distribution, layout.units, equations) if distribution else None
    content |= {
        "pattern": pattern and pattern.content(),
        "other_rows": [other_row_view(calculation, each, checks, pattern) for each in others if not each.selection],
        "derived_load_cases": derived_load_cases(derivation, checks, pattern),
    }
    # A summary shows no equation and no break-even, which are most of the work.
    is_brief = layout.detail == "summary" and layout.templates is None
    assumptions = (lambda: {"ranges": audit.ranges()}) if is_brief else audit.brief
    if is_brief:
        equations = Equations()
    else:
        equations.start(format)
    content |= {
        "inputs": (inputs := input_groups(derivation, calculation.unused)),
        "findings": placed_findings(review, derivation, inputs),
        "lists": list_tables(derivation),
        "nomenclature": _nomenclature([derivation, *others]),
        "flips": {} if is_brief else audit.nearest(),
        "joint": joint_view(calculation, readings, content["description"]),
        "caveats": caveats(calculation, readings, in_project),
        "tally": tally(calculation),
        "approval": review.approval.state,
        "signoffs": signoffs_content(review),
        "reported": reported_rows(review, readings),
        "assumptions": assumptions() if calculation.outcomes else None,
        "revision": revision.content() if revision else None,
        "fingerprints": review.fingerprints,
    }
    return Document("report.html", content, layout, equations)


def calculation_content(
    review: Review, layout: Layout, derivation: Derivation, others: list[Derivation]
) -> dict[str, Any]:
    """What the report and the workbench share. `others` are the further rows that govern a check."""
    calculation, readings = review.calculation, derivation.readings
    case, procedure = calculation.case, calculation.case.procedure
    checks = {
        name: check_row(review, each, layout.units, derivation.was.get(name))
        for name, each in calculation.outcomes.items()
    }
    values = [value for value in calculation.scope.values.values() if value.key in derivation.used]
    known = [
        (value, provenance(value, each.readings))
        for each in (derivation, *others)
        for value in each.used.values()
        if each.readings.has(value)
    ]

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
    doubts = {
        value.rule.name: entry(value) | {"why": with_symbols(each.unconfirmed, readings), "title": value.rule.title}
        for value, each in known
        if each.unconfirmed
    }
    doubts |= {
        row.id: {"title": row.title, "symbol": row.id, "anchor": row.anchor, "why": row.unconfirmed}
        for row in checks.values()
        if row.unconfirmed and row.status != "not_applicable"
    }
    return {
        "title": case.title,
        "document": dict(case.document),
        "description": Markup(prose_html(case.description, lambda name: data_address(case.pictures.get(name)) or None)),
        "procedure": {"name": procedure.name, "title": procedure.title, "notice": procedure.notice},
        "verdict": calculation.verdict,
        "headline": headline(calculation),
        "not_assessed": calculation.not_assessed,
        "checks": list(checks.values()),
        "governing": calculation.governing and checks[calculation.governing.check.id],
        "gaps": calculation.gaps,
        "cautions": [with_symbols(each, readings) for each in calculation.cautions],
        "summary": specification(calculation, readings, [derivation, *others]),
        "overrides": [entry(value) for value in values if value.overrides],
        "default_count": len(defaults),
        "own_formulas": derivation.blocks(-1),
        "steps": step_views(calculation, derivation, checks),
        "reserve": reserve_view(review),
        "rows": rows_overview(calculation, layout.units, review.reserves.ranked(WORST_ROWS) if case.rows else ()),
        "load_origin": origin_content(calculation),
        "unconfirmed": list(doubts.values()),
        "bibliography": dict(procedure.bibliography),
        "tables": {each.table.title: each.table.source for _, each in known if each.table},
    }


def _full_title(rule: Rule, readings: Readings) -> str:
    if rule.list_name and rule.is_input:
        return f"{readings.scope.case.rules[rule.list_name].title}: {rule.title.lower()}"
    return rule.title or "Symbol of this case"


def _nomenclature(derivations: list[Derivation]) -> list[dict[str, Any]]:
    readings = derivations[0].readings
    used = [(value.rule, each) for each in reversed(derivations) for value in each.used.values()]
    rules = {rule.name: rule for rule, _ in used if rule.kind in ("number", "integer")}
    defining = {rule.name: each for rule, each in used}
    ordered = sorted(
        rules.values(), key=lambda rule: (rule.symbol.base.lstrip("Δ").lower(), rule.symbol.below.lower(), rule.name)
    )
    return [
        {
            "symbol": Markup(readings.symbol(rule.name).html()),
            "title": _full_title(rule, readings),
            "unit": unit_html(display_unit(rule.unit, readings.units)),
            "anchor": defining[rule.name].link(rule.name),
        }
        for rule in ordered
    ]
