"""What a project needs to know of a joint. Unlike a review, it can be sent from one process to another."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from boltwright.engine.calculation import Verdict
from boltwright.frozen import frozen
from boltwright.review.approval import Approval
from boltwright.review.review import Review

if TYPE_CHECKING:
    from boltwright.crosscheck.standing import Standing
    from boltwright.review.interpolation import Interpolation


@frozen
class Brief:
    verdict: Verdict
    not_assessed: Sequence[str]
    unusual: Sequence[str]
    missing: Sequence[str]
    approval: Approval
    case_fingerprint: str  # empty where it was not asked for, since it takes as long as the calculation
    is_overturned: bool = False  # a pass that does not survive the ranges of its inputs
    interpolation: "Interpolation | None" = None
    crosscheck: "Standing | None" = None

    @classmethod
    def of(cls, review: Review, with_fingerprint: bool = False) -> "Brief":
        calculation = review.calculation
        return cls(
            calculation.verdict,
            calculation.not_assessed,
            calculation.notes.unusual,
            [gap.key for gap in calculation.gaps if gap.is_missing],
            review.approval,
            review.signed_content.case_fingerprint if with_fingerprint else "",
            _is_overturned(review),
            interpolation=review.interpolation,
            crosscheck=_standing(review),
        )


def _standing(review: Review) -> "Standing | None":
    if review.calculation.case.crosscheck is None:
        return None
    from boltwright.crosscheck.standing import Standing

    return Standing.of(review.calculation)


def _is_overturned(review: Review) -> bool:
    calculation = review.calculation
    if calculation.verdict != "pass" or not any(each.range for each in calculation.case.given.values()):
        return False
    return (search := review.audit.ranges) is not None and search.verdict != "pass"
