"""Whether a pass survives the ranges of its inputs, in words and for programs."""

import math
from typing import TYPE_CHECKING, Any

from boltwright.report.wording.readings import Readings, percent
from boltwright.review.review import Review

if TYPE_CHECKING:
    from boltwright.review.audit import Audit
    from boltwright.review.ranges import RangeSearch


def held_words(audit: "Audit", units: str) -> str:
    """Such as `M_A = 291.2 N*m`; empty if nothing is specified."""
    readings = Readings(audit.calculation.scope, audit.calculation.row, units)
    return ", ".join(
        f"each row's {each.key}" if each.data.min() < each.data.max() else f"{each.key} = {readings.text(each)}"
        for each in audit.scenarios.specified
    )


def range_sentence(audit: "Audit", units: str) -> str:
    if (search := audit.ranges) is None:
        return "No input has a range, so no combination was searched."
    held, given = held_words(audit, units), audit.calculation.case.given
    moving = ", ".join(key for key, each in given.items() if each.range and key in audit.scenarios.drawn)
    at = held and f", with {held} held" + (f" but for the range of {moving}" if moving else "")
    if search.verdict == "pass":
        return f"The pass survives the worst combination found within the inputs' ranges{at}."
    worse = ", ".join(
        f"{name} {percent(each.utilisation)}".strip()
        for name, each in search.checks.items()
        if each.status in ("fail", "incomplete")
    )
    worst = f"the worst combination is {search.verdict} ({worse or 'a result has no value'})"
    if audit.calculation.verdict == "pass":
        return f"The pass does not survive the inputs' ranges{at}: {worst}."
    return f"Within the inputs' ranges{at}{',' * bool(at)} {worst}."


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
