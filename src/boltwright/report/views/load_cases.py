"""What a report says of all rows at once. Its length does not depend on their number."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import STATUSES
from boltwright.engine.values import Value, in_row
from boltwright.frozen import frozen
from boltwright.report.views.checks import bar_length
from boltwright.report.views.inputs import symbol_html, value_html
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import factor_text
from boltwright.review.reserve import Reserve

WORST_ROWS = 12
_MOST_COLUMNS = 5
_MOST_SPECIFIED = 7


@frozen
class WorstRow:
    id: str
    values: list[Markup]
    check: str
    status: str
    percent: str
    bar: float | None
    reserve: str = ""
    limiting: str = ""  # the check that ends the reserve


def worst_rows(calculation: Calculation) -> list[int]:
    measure = calculation.row_utilisations
    if not np.ndim(measure):
        measure = calculation.leading_value.data if calculation.leading_value else np.zeros(calculation.row_count)
    order = np.lexsort(
        (-np.nan_to_num(measure, nan=-np.inf), -np.broadcast_to(calculation.varying_ranks, measure.shape))
    )
    return [int(row) for row in order[:WORST_ROWS]]


def _ranked(calculation: Calculation, reserves: Sequence[Reserve]) -> dict[int, Reserve | None]:
    """Rows that no factor makes fail come last."""
    by_row: dict[int, Reserve | None] = {each.index: each for each in reserves}
    others = [row for row in worst_rows(calculation) if row not in by_row] if len(by_row) < WORST_ROWS else []
    return by_row | dict.fromkeys(others[: WORST_ROWS - len(by_row)])


def rows_overview(calculation: Calculation, units: str, reserves: Sequence[Reserve] = ()) -> dict[str, Any] | None:
    rows, scope = calculation.case.rows, calculation.scope
    if rows is None:
        return None
    varying = [value for value in scope.values.values() if value.data.ndim and value.rule.kind != "condition"]
    columns: list[Value] = [value for value in varying if value.given and not value.given.implied_by]
    columns = (columns + [value for value in varying if value.rule.is_result and not calculation.outcomes])[
        :_MOST_COLUMNS
    ]
    readings = Readings(scope, 0, units)
    counts = {
        name: np.bincount(np.broadcast_to(outcome.ranks, len(rows.ids)), minlength=len(STATUSES)).tolist()
        for name, outcome in calculation.outcomes.items()
        if outcome.status != "not_applicable"
    }
    return {
        "count": len(rows.ids),
        "source": rows.source,
        "derived": rows.ids[calculation.row],
        "headings": [symbol_html(value, readings) or value.rule.title for value in columns],
        "worst": [
            _worst_row(calculation, row, columns, units, each) for row, each in _ranked(calculation, reserves).items()
        ],
        "by_reserve": bool(reserves),
        "specification": _specification(calculation, units),
        "by_check": bool(calculation.varying),
        "counts": {name: dict(zip(STATUSES, each, strict=True)) for name, each in counts.items()},
    }


def _specification(calculation: Calculation, units: str) -> dict[str, Any] | None:
    """Page 1 gives only the ends of what differs, but a few rows may each be a joint with a torque of its own."""
    scope, first = calculation.scope, Readings(calculation.scope, 0, units)
    values = [scope.values[name] for name in calculation.case.procedure.summary]
    values = [value for value in values if len(first.extremes(value)) > 1][:_MOST_SPECIFIED]
    if calculation.row_count > WORST_ROWS or calculation.case.distribution or not (values and calculation.outcomes):
        return None
    return {
        "headings": [symbol_html(value, first) or value.rule.title for value in values],
        "rows": {
            calculation.row_id(row): [value_html(value, replace(first, row=row)) for value in values]
            for row in range(calculation.row_count)
        },
    }


def _worst_row(
    calculation: Calculation, row: int, columns: list[Value], units: str, reserve: Reserve | None
) -> WorstRow:
    readings = Readings(calculation.scope, row, units)
    outcome = max(calculation.varying, key=lambda each: each.concern(row), default=None)
    utilisation = float(in_row(outcome.utilisations, row)) if outcome else math.nan
    return WorstRow(
        id=calculation.row_id(row),
        values=[value_html(value, readings) for value in columns],
        check=outcome.check.id if outcome else "",
        status=STATUSES[int(in_row(calculation.varying_ranks, row))],
        percent=percent(utilisation),
        bar=bar_length(utilisation),
        reserve=factor_text(reserve.factor) if reserve else "",
        limiting=reserve.check or reserve.limit if reserve else "",
    )
