"""Whether a pass survives the ranges of its inputs, in words and for programs."""

import math
from typing import TYPE_CHECKING, Any

from boltwright.language.phrases import Figures, joined, phrase
from boltwright.report.wording.readings import Readings, percent
from boltwright.review.review import Review

if TYPE_CHECKING:
    from boltwright.review.audit import Audit
    from boltwright.review.ranges import RangeSearch


def held_words(audit: "Audit", units: str) -> str:
    """Such as `M_A = 291.2 N*m`; empty if nothing is specified."""
    readings = Readings(audit.calculation.scope, audit.calculation.row, units)
    held = (
        phrase("each load case's {name}", name=each.key)
        if each.data.min() < each.data.max()
        else joined(" = ", [each.key, Figures(readings.text(each))])
        for each in audit.scenarios.specified
    )
    return joined(", ", held)


def range_sentence(audit: "Audit", units: str) -> str:
    if (search := audit.ranges) is None:
        return phrase("No input has a range, so no combination was searched.")
    held, given, at = held_words(audit, units), audit.calculation.case.given, ""
    if moving := ", ".join(key for key, each in given.items() if each.range and key in audit.scenarios.drawn):
        at = phrase(", with {values} held but for the range of {names}", values=held, names=moving) if held else ""
    elif held:
        at = phrase(", with {values} held", values=held)
    if search.verdict == "pass":
        return phrase("The pass survives the worst combination found within the inputs' ranges{held}.", held=at)
    worse = [
        joined(" ", filter(None, [name, Figures(percent(each.utilisation))]))
        for name, each in search.checks.items()
        if each.status in ("fail", "incomplete")
    ]
    checks = joined(", ", worse) or phrase("a result has no value")
    worst = (
        phrase("the worst combination fails ({checks})", checks=checks)
        if search.verdict == "fail"
        else phrase("the worst combination is incomplete ({checks})", checks=checks)
    )
    if audit.calculation.verdict == "pass":
        return phrase("The pass does not survive the inputs' ranges{held}: {worst}.", held=at, worst=worst)
    return phrase("Within the inputs' ranges{held}: {worst}.", held=at, worst=worst)


def _search(review: Review) -> "RangeSearch | None":
    """A case without a range does not pay for the audit."""
    return review.audit.ranges if any(each.range for each in review.calculation.case.given.values()) else None


def range_warning(review: Review, units: str = "si") -> str:
    """To follow the verdict, where that is a pass which the ranges overturn."""
    search = _search(review) if review.calculation.verdict == "pass" else None
    return f" {range_sentence(review.audit, units)}" if search and search.verdict != "pass" else ""


def held_data(audit: "Audit") -> dict[str, float]:
    return {each.key: each.at(audit.calculation.row) for each in audit.scenarios.specified}


def range_data(review: Review) -> dict[str, Any] | None:
    if (search := _search(review)) is None:
        return None
    return {
        "verdict": search.verdict,
        "survives": search.verdict == "pass",
        "held": held_data(review.audit),
        "method": search.method,
        "checks": {
            name: vars(each) | {"utilisation": each.utilisation if math.isfinite(each.utilisation) else None}
            for name, each in search.checks.items()
        },
    }
