"""The table of someone else's figures beside ours."""

import math
from dataclasses import replace

from markupsafe import Markup, escape

from boltwright.frozen import frozen
from boltwright.language.speaking import _, of_rule, said
from boltwright.report.views.inputs import symbol_html
from boltwright.report.wording.inline import number_html
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.review import comparison_numbers
from boltwright.review.reported import ComparedFigure
from boltwright.review.review import Review
from boltwright.units.display import show


@frozen
class ReportedRow:
    title: str
    symbol: Markup
    row: str
    theirs: Markup
    tolerance: Markup
    ours: str
    recomputed: str
    kind: str
    side: str
    words: Markup
    source: str


def _words(compared: ComparedFigure, sources: Markup) -> Markup:
    if compared.kind in ("agrees", "not_computed"):
        return escape(_("Agrees") if compared.agrees else _("Cannot be compared: we have no value"))
    is_inherited = compared.kind == "inherited"
    start = _("Inherited from {figures}", figures=sources) if is_inherited else _("The error starts here")
    sides = {
        "unsafe": _("on the UNSAFE side of {checks}", checks=", ".join(compared.flattered)),
        "safe": _("on the safe side"),
    }
    return Markup("{}; {}").format(start, sides.get(compared.side) or _("no check moves with it"))


def reported_rows(review: Review, readings: Readings) -> list[ReportedRow]:
    rows = []
    for key, compared in review.reported.items():
        value = review.calculation.scope.values[key]
        theirs, ours = comparison_numbers(review, key, readings.units)
        difference_unit = (
            replace(value.rule.unit, terms=(("K", 1),), factor=1.0) if value.rule.unit.zero_point else value.rule.unit
        )
        upstream = math.isfinite(compared.recomputed) and abs(compared.recomputed - compared.ours) > 1e-9 * abs(
            compared.ours
        )
        sources = [symbol_html(review.calculation.scope.values[each], readings) for each in compared.inherited_from]
        rows.append(
            ReportedRow(
                title=(of_rule(value.rule.title) if value.rule.section >= 0 else value.rule.title) or key,
                symbol=symbol_html(value, readings),
                row=said(review.calculation.row_id(compared.row)) if value.data.ndim else "",
                theirs=number_html(theirs),
                tolerance=number_html(show(compared.figure.tolerance, difference_unit, 2, readings.units)),
                ours=number_html(ours) if ours else "",
                recomputed=number_html(show(compared.recomputed, value.rule.unit, system=readings.units))
                if upstream
                else "",
                kind=compared.kind,
                side=compared.side,
                words=_words(compared, Markup(", ").join(sources)),
                source=compared.figure.source,
            )
        )
    return rows
