"""The approval of a project, and what a signature on it has covered, in words and as data."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from boltwright.project.changes import listed
from boltwright.project.placeholders import placeholder_lines
from boltwright.project.review import ProjectReview
from boltwright.report.wording.coverage import coverage_lines
from boltwright.report.wording.review import signoff_data
from boltwright.report.wording.second_opinion import of_joints, remedies, standing_data

if TYPE_CHECKING:
    from boltwright.project.signing import Signed


def approval_lines(review: ProjectReview) -> list[str]:
    approval = review.approval
    return [approval.headline, *approval.reasons, *approval.doubts, *approval.remarks_on_keys]


def approval_data(review: ProjectReview) -> dict[str, Any]:
    approval = review.approval
    return {
        "signoffs": [signoff_data(each) for each in approval.entries],
        "changes_since_signed": asdict(approval.changes),
        "joints_to_check_again": approval.to_check,
    }


def signed_text(signed: "Signed") -> str:
    review, record = signed.review, signed.review.project.signoffs[-1]
    count, total = len(signed.joints), len(review.reviews)
    if record.decision == "reject":
        lines = [f"Rejected as {record.role}. That is finding {review.approval.findings[-1].id} of the project."]
    elif count == total:
        lines = [f"Signed as {record.role}: the project and its {f'{total} joints' if total > 1 else 'joint'}."]
    else:
        rest = "the others" if count else "all its joints"
        lines = [f"Signed as {record.role}: {', '.join(['the project', *signed.joints])}. Your word stood on {rest}."]
    changes = [each for each in signed.changes.sentences if each not in review.approval.reasons]
    lines += [f"New to this role: {' '.join(changes)}"] if changes else []
    lines += listed("Earlier sign-offs were gone, with any findings, of: {names}.", signed.lost)
    lines += coverage_lines(review)
    lines += listed("Not read as a joint: {names}.", review.project.other_files)
    lines += listed("Not assessed: {names}.", review.not_assessed)
    for verdict, title in (("fail", "Failing"), ("incomplete", "Incomplete")):
        lines += listed(
            f"{title}: {{names}}.",
            (name for name, each in review.reviews.items() if each.calculation.verdict == verdict),
        )
    lines += [doubts + remedies(review.briefs)] if (doubts := of_joints(review.briefs)) else []
    lines += placeholder_lines(review.project)
    headline, *reasons = approval_lines(review)
    return "\n".join([*lines, f"The verdict is {review.verdict}. {headline}", *reasons])


def signed_data(signed: "Signed") -> dict[str, Any]:
    review = signed.review
    return {
        "approval": review.approval.state,
        "verdict": review.verdict,
        "joints": [
            {
                "case": name,
                "verdict": each.calculation.verdict,
                "approval": each.approval.state,
                "signed": name in signed.joints,
                **standing_data(each.calculation),
            }
            for name, each in review.reviews.items()
        ],
        "changes": asdict(signed.changes),
        "coverage": asdict(review.coverage),
    }
