"""A check as the report shows it, on page 1 and in its step."""

import math

from markupsafe import Markup

from boltwright.case.model import Attestation
from boltwright.engine.checks import Outcome
from boltwright.formula.tree import Name
from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals, of_rule, said
from boltwright.report.wording.inline import SIGNS, anchor, data_address, formula_html, number_html, with_symbols
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import stands_for_governing
from boltwright.review.review import Review
from boltwright.review.waivers import WaiverState

BAR_END = 1.25  # the utilisation at which the bar is full
_MOST_NAMED = 4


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
    # Without a unit, only its symbol tells what a number is.
    left = check.comparison.left.tree if check.comparison and not check.comparison.unit.terms else None
    named = formula_html(left, readings) + " = " if isinstance(left, Name) else Markup()

    def worded(text: str) -> Markup:
        return with_symbols(of_rule(text), readings)

    return CheckRow(
        id=check.id,
        anchor=anchor("check", check.id),
        title=worded(check.title),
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
        percent=decimals(percent(utilisation)),
        bar=bar_length(utilisation),
        needs=_needs(outcome, readings),
        reason=worded(check.reason),
        remedy=worded(check.remedy),
        reference=of_rule(check.reference),
        note=worded(check.note),
        unconfirmed=worded(check.unconfirmed),
        attestation=outcome.attestation,
        picture=data_address(outcome.attestation.picture if outcome.attestation else None),
    )


def _needs(outcome: Outcome, readings: Readings) -> str:
    names = list(dict.fromkeys(gap.key for gap in outcome.gaps if gap.key != outcome.check.id))
    if not names:
        causes = (said(gap.cause) for gap in outcome.gaps)
        return " ".join(each[:1].upper() + each[1:] for each in causes)
    named, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    text = _("Needs {names} and {count} more", names=named, count=more) if more > 0 else _("Needs {names}", names=named)
    return with_symbols(text, readings)
