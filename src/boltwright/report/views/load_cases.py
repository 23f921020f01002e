"""What a report says of all load cases at once. Its length is bounded, whatever their number."""

import math
from dataclasses import replace

import numpy as np
from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import STATUSES
from boltwright.engine.values import Value, in_row
from boltwright.frozen import frozen
from boltwright.language.speaking import decimals, of_rule, said
from boltwright.report.views.checks import bar_length
from boltwright.report.views.inputs import symbol_html, value_html
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import factor_text
from boltwright.review.reserve import Reserve
from boltwright.review.review import Review

WORST_ROWS = 12
ALL_ON_SCREEN = 1000
_WORST_ON_SCREEN = 50  # of more than that, since ranking each further one takes passes over the whole table
_MOST_COLUMNS = 5
_MOST_SPECIFIED = 7


@frozen
class LoadCase:
    id: str
    values: list[Markup]
    keys: list[str]  # the values as plain numbers in one unit, to sort by; empty for a word
    check: str
    status: str
    percent: str
    utilisation: str  # to sort by
    bar: float | None
    reserve: str = ""
    factor: str = ""  # to sort by
    limiting: str = ""  # the check that ends the reserve


@frozen
class ByLoadCase:
    headings: list[str]
    rows: dict[str, list[Markup]]


@frozen
class LoadCases:
    count: int
    source: str
    derived: str
    headings: list[str]
    listed: list[LoadCase]  # the worst first
    by_reserve: bool
    by_check: bool
    specification: ByLoadCase | None
    counts: dict[str, dict[str, int]]  # by check and status
    unmet_in_all: list[str]  # checks that are the same in all, so that no load case's status shows them
    limit: int = ALL_ON_SCREEN

    @property
    def worst(self) -> list[LoadCase]:
        return self.listed[:WORST_ROWS]


def load_cases(review: Review, units: str, on_screen: bool = False) -> LoadCases | None:
    calculation = review.calculation
    if (rows := calculation.case.rows) is None:
        return None
    count = len(rows.ids)
    wanted = WORST_ROWS if not on_screen else max(count, WORST_ROWS) if count <= ALL_ON_SCREEN else _WORST_ON_SCREEN
    reserves: dict[int, Reserve | None] = {each.index: each for each in review.reserves.ranked(wanted)}
    # Those that no factor makes fail come last.
    others = [row for row in _worst_rows(calculation, wanted) if row not in reserves] if len(reserves) < wanted else []
    ranked = reserves | dict.fromkeys(others[: wanted - len(reserves)])
    columns, readings = _columns(calculation), Readings(calculation.scope, 0, units)
    applicable = {name: each for name, each in calculation.outcomes.items() if each.status != "not_applicable"}
    counts = {
        name: np.bincount(np.broadcast_to(each.ranks, count), minlength=len(STATUSES)).tolist()
        for name, each in applicable.items()
    }
    return LoadCases(
        count=count,
        source=said(rows.source),
        derived=rows.ids[calculation.row],
        headings=[_heading(value, readings) for value in columns],
        listed=[_load_case(calculation, replace(readings, row=row), columns, each) for row, each in ranked.items()],
        by_reserve=bool(reserves),
        by_check=bool(calculation.varying),
        specification=_specification(calculation, readings),
        counts={name: dict(zip(STATUSES, each, strict=True)) for name, each in counts.items()},
        unmet_in_all=[name for name, each in applicable.items() if not each.varies and each.status != "pass"],
    )


def _worst_rows(calculation: Calculation, count: int) -> list[int]:
    measure = calculation.row_utilisations
    if not np.ndim(measure):
        measure = calculation.leading_value.data if calculation.leading_value else np.zeros(calculation.row_count)
    order = np.lexsort(
        (-np.nan_to_num(measure, nan=-np.inf), -np.broadcast_to(calculation.varying_ranks, measure.shape))
    )
    return [int(row) for row in order[:count]]


def _columns(calculation: Calculation) -> list[Value]:
    varying = [each for each in calculation.scope.values.values() if each.data.ndim and each.rule.kind != "condition"]
    given = [value for value in varying if value.given and not value.given.implied_by]
    return (given + [value for value in varying if value.rule.is_result and not calculation.outcomes])[:_MOST_COLUMNS]


def _heading(value: Value, readings: Readings) -> str:
    return symbol_html(value, readings) or of_rule(value.rule.title)


def _specification(calculation: Calculation, first: Readings) -> ByLoadCase | None:
    """Page 1 gives only the ends of what differs, but a few rows may each be a joint with a torque of its own."""
    values = [calculation.scope.values[name] for name in calculation.case.procedure.summary]
    values = [value for value in values if len(first.extremes(value)) > 1][:_MOST_SPECIFIED]
    if calculation.row_count > WORST_ROWS or calculation.case.distribution or not (values and calculation.outcomes):
        return None
    return ByLoadCase(
        [_heading(value, first) for value in values],
        {
            calculation.row_id(row): [value_html(value, replace(first, row=row)) for value in values]
            for row in range(calculation.row_count)
        },
    )


def _load_case(calculation: Calculation, readings: Readings, columns: list[Value], reserve: Reserve | None) -> LoadCase:
    row = readings.row
    outcome = max(calculation.varying, key=lambda each: each.concern(row), default=None)
    utilisation = float(in_row(outcome.utilisations, row)) if outcome else math.nan
    return LoadCase(
        id=calculation.row_id(row),
        values=[value_html(value, readings) for value in columns],
        keys=[_key(each.at(row)) if each.rule.kind in ("number", "integer") else "" for each in columns],
        check=outcome.check.id if outcome else "",
        status=STATUSES[int(in_row(calculation.varying_ranks, row))],
        percent=decimals(percent(utilisation)),
        utilisation=_key(utilisation),
        bar=bar_length(utilisation),
        reserve=decimals(factor_text(reserve.factor)) if reserve else "",
        factor=_key(reserve.factor if reserve else math.inf),
        limiting=reserve.check or reserve.limit if reserve else "",
    )


def _key(number: float) -> str:
    """What has no value sorts above all that have one."""
    return f"{number:.7g}" if math.isfinite(number) else "Infinity"
