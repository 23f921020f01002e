"""A check as the report shows it, on page 1 and in its step."""

import math

from markupsafe import Markup

from boltwright.case.model import Attestation
from boltwright.engine.checks import Outcome
from boltwright.formula.tree import Name
from boltwright.frozen import frozen
from boltwright.report.wording.inline import SIGNS, anchor, data_address, formula_html, number_html, with_symbols
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import stands_for_governing
from boltwright.review.review import Review
from boltwright.review.waivers import WaiverState

BAR_END = 1.25  # the utilisation at which the bar is full


@frozen
class CheckRow:
    id: str
    anchor: str
    title: str
    status: str
    waiver: WaiverState | None
    was: Markup | None  # in the earlier revision, where it has moved
    governs: bool
    value: Markup
    relation: str
    limit: Markup
    row: str  # the one that governs, where rows differ
    percent: str
    bar: float | None  # its length in percent
    needs: str
    reason: str
    remedy: str
    reference: str
    note: str
    unconfirmed: str
    attestation: Attestation | None
    picture: str


def bar_length(utilisation: float) -> float | None:
    return None if math.isnan(utilisation) else round(100 * min(max(utilisation, 0) / BAR_END, 1), 1)


def check_row(review: Review, outcome: Outcome, units: str, was: Markup | None) -> CheckRow:
    calculation = review.calculation
    check, readings = outcome.check, Readings(calculation.scope, outcome.row, units)
    sides, utilisation = readings.sides(outcome), outcome.utilisation
    names = list(dict.fromkeys(gap.key for gap in outcome.gaps if gap.key != check.id))
    needs = ", ".join(names[:4]) + (f" and {len(names) - 4} more" if len(names) > 4 else "")
    # Without a unit, only its symbol tells what a number is.
    left = check.comparison.left.tree if check.comparison and not check.comparison.unit.terms else None
    named = formula_html(left, readings) + " = " if isinstance(left, Name) else Markup()
    return CheckRow(
        id=check.id,
        anchor=anchor("check", check.id),
        title=with_symbols(check.title, readings),
        status=review.status(outcome),
        waiver=review.waivers.get(check.id),
        was=was,
        governs=check.id == review.reserve.check
        if review.reserve and stands_for_governing(review)
        else outcome is calculation.governing,
        value=named + number_html(sides.value) if sides else Markup(),
        relation=SIGNS.get(sides.relation, sides.relation) if sides else "",
        limit=number_html(sides.limit) if sides else Markup(),
        row=calculation.row_id(outcome.row) if outcome.varies else "",
        percent=percent(utilisation),
        bar=bar_length(utilisation),
        needs=with_symbols(f"Needs {needs}", readings)
        if names
        else " ".join(gap.cause[:1].upper() + gap.cause[1:] for gap in outcome.gaps),
        reason=with_symbols(check.reason, readings),
        remedy=with_symbols(check.remedy, readings),
        reference=check.reference,
        note=with_symbols(check.note, readings),
        unconfirmed=with_symbols(check.unconfirmed, readings),
        attestation=outcome.attestation,
        picture=data_address(outcome.attestation.picture if outcome.attestation else None),
    )
