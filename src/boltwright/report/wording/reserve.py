"""The reserve as a reader and a program see it."""

from decimal import ROUND_FLOOR, Decimal
from typing import Any

from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.review.reserve import NoReserve, Reserve
from boltwright.review.review import Review


@frozen
class ReserveView:
    reserve: Reserve | None
    factor: str
    title: str  # of its check
    why_none: str
    replaces_governing: bool
    sentence: str = ""  # where there is none, for a reader who has not written the rules


def reserve_view(review: Review) -> ReserveView | None:
    reserve, outcomes = review.reserve, review.calculation.outcomes
    if reserve is None:
        return ReserveView(None, "", "", why_no_reserve(review), False, _without_reserve(review)) if outcomes else None
    title = outcomes[reserve.check].check.title if reserve.check else ""
    return ReserveView(reserve, factor_text(reserve.factor), title, "", stands_for_governing(review))


def _without_reserve(review: Review) -> str:
    """That none can be computed must not read as if the joint had none."""
    first, why = review.reserves.first, why_no_reserve(review)
    cause = first.cause if isinstance(first, NoReserve) else ""
    if cause == "undeclared":
        return phrase("The procedure defines no reserve.")
    if cause == "fails_unloaded":
        return phrase("No reserve, since {cause}.", cause=why)
    return phrase("No reserve factor is stated, since {cause}.", cause=why)


def factor_text(factor: float) -> str:
    """Three digits, rounded down, so that it is never overstated."""
    exact = Decimal(repr(factor))
    return f"{exact.quantize(Decimal(1).scaleb(exact.adjusted() - 2), ROUND_FLOOR):f}"


def why_no_reserve(review: Review) -> str:
    first = review.reserves.first
    if not isinstance(first, NoReserve):
        return ""
    return {
        "undeclared": phrase("the procedure names no 'working_loads'"),
        "not_proportional": phrase("the results that this procedure takes do not follow a factor on the loads"),
        "no_checks": phrase("the procedure has no checks"),
        "incomplete": phrase("the calculation is incomplete"),
        "no_loads": phrase("there is no working load to multiply"),
        "fails_unloaded": phrase("{check} fails even with next to no working load", check=first.check),
        "unlimited": phrase("no check fails even at a million times the working loads"),
    }[first.cause]


def reserve_data(reserve: Reserve | None) -> dict[str, Any] | None:
    if reserve is None:
        return None
    further = {"limit": reserve.limit, "fixed": list(reserve.fixed), "waived": list(reserve.waived)}
    return {
        "factor": reserve.factor,
        "check": reserve.check or None,
        "row": reserve.row or None,
        "status": "fail" if reserve.fails else "incomplete",
    } | {key: each for key, each in further.items() if each}


def stands_for_governing(review: Review) -> bool:
    """In a joint that passes, the most utilised check is mostly the tightening, which no load moves."""
    return review.reserve is not None and review.calculation.verdict == "pass"


def limiting_row(review: Review) -> int | None:
    reserve = review.reserve
    return reserve.index if reserve and reserve.row and stands_for_governing(review) else None


def reserve_sentence(review: Review) -> str:
    """Nothing for a procedure without checks."""
    reserve = review.reserve
    if reserve is None:
        return f"Reserve: none, since {why_no_reserve(review)}." if review.calculation.outcomes else ""
    end = f"{reserve.check} {'fails' if reserve.fails else 'cannot be decided'}"
    end = end if reserve.check else f"{reserve.limit} is out of range"
    row = f" in row {reserve.row}" if reserve.row else ""
    line = f"Reserve: {factor_text(reserve.factor)} times the working loads; beyond that, {end}{row}."
    line += f" Stated, and so not growing with them: {', '.join(reserve.fixed)}." if reserve.fixed else ""
    return line + (f" Waived, and left out: {', '.join(reserve.waived)}." if reserve.waived else "")
