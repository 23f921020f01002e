"""The table of someone else's figures beside ours."""

import math
from dataclasses import replace
from typing import Any

from markupsafe import Markup, escape

from boltwright.report.views.inputs import symbol_html
from boltwright.report.wording.inline import number_html
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.review import comparison_numbers, comparison_words
from boltwright.review.review import Review
from boltwright.units.display import show


def reported_rows(review: Review, readings: Readings) -> list[dict[str, Any]]:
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
            {
                "title": value.rule.title or key,
                "symbol": symbol_html(value, readings),
                "row": review.calculation.row_id(compared.row) if value.data.ndim else "",
                "theirs": number_html(theirs),
                "tolerance": number_html(show(compared.figure.tolerance, difference_unit, 2, readings.units)),
                "ours": number_html(ours) if ours else "",
                "recomputed": number_html(show(compared.recomputed, value.rule.unit, system=readings.units))
                if upstream
                else "",
                "kind": compared.kind,
                "side": compared.side,
                "words": escape(comparison_words(compared, "{}")).format(Markup(", ").join(sources)),
                "source": compared.figure.source,
            }
        )
    return rows
