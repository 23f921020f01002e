"""The report of a project: its own chapters, then each joint's report."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from boltwright.case.model import Layout
from boltwright.language.phrases import counted
from boltwright.language.speaking import said
from boltwright.project.review import ProjectReview
from boltwright.report.outputs.case_document import report_document
from boltwright.report.outputs.project_text import project_headline
from boltwright.report.printing.binder import Binder, Volume
from boltwright.report.printing.document import Document
from boltwright.report.views.project.front import project_view
from boltwright.report.views.project.joint_lines import JointName
from boltwright.report.wording.findings import FindingView, finding_views, subjects_of
from boltwright.report.wording.project import STATES, VERDICTS
from boltwright.report.wording.review import approval_content
from boltwright.report.wording.second_opinion import of_joints
from boltwright.review.review import Review

if TYPE_CHECKING:
    from boltwright.project.diff import ProjectDiff
    from boltwright.project.snapshot import ProjectSnapshot


def project_document(review: ProjectReview, layout: Layout, earlier: "ProjectSnapshot | None" = None) -> Binder:
    diff = None
    if earlier:
        from boltwright.project.diff import ProjectDiff

        diff = ProjectDiff(earlier, review.snapshot)
    joints = {JointName.of(number, *each): each[1] for number, each in enumerate(review.reviews.items(), 1)}
    running = {
        "title": review.project.title,
        "document": dict(review.project.document),
        "verdict": review.verdict,
        "approval": review.approval.state,
        "approval_word": said(STATES[review.approval.state]),
        "fingerprints": {"content": review.fingerprint},
    }

    def front(format: str) -> Document:
        return Document("project.html", running | _chapters(review, joints, layout, diff), layout)

    return Binder(Volume(front), [_volume(*each, layout, diff) for each in joints.items()], layout, running)


def _volume(joint: JointName, review: Review, layout: Layout, diff: "ProjectDiff | None") -> Volume:
    own = replace(layout, logo=layout.logo or review.calculation.case.layout.logo)
    head = {
        "number": str(joint.number),
        "name": joint.name,
        "verdict": review.calculation.verdict,
        "verdict_word": said(VERDICTS[review.calculation.verdict]),
        "approval_word": said(STATES[review.approval.state]),
    }
    document = partial(
        report_document, review, own, earlier=diff.earlier(joint.name) if diff else None, in_project=True
    )
    return Volume(document, joint.anchor, f"{joint.number}  {joint.title}", head)


def _chapters(
    review: ProjectReview, joints: dict[JointName, Review], layout: Layout, diff: "ProjectDiff | None"
) -> dict[str, Any]:
    changes = None
    if diff:
        from boltwright.report.views.project.changes import changes_view

        changes = changes_view(diff, layout.units)
    approval = review.approval
    return {
        "project": project_view(review, joints, layout.units),
        "changes": changes,
        # These it has in common with a joint's report, whose title block and approval it uses.
        "procedure": {"title": counted("{count} joint", "{count} joints", len(joints))},
        "headline": said(project_headline(review)),
        "crosschecks": said(of_joints(review.briefs)),
        "checks": [],
        "findings": _findings(review),
        "signoffs": approval_content(approval) | {"rule_change": [] if approval.reasons else None},
    }


def _findings(review: ProjectReview) -> list[FindingView]:
    """The project's own, then each joint's; those that are closed come last."""
    views = finding_views(review.approval.findings, review.reviews)
    for name, each in review.reviews.items():
        views += finding_views(each.findings, subjects_of(each), name) if each.findings else []
    return sorted(views, key=lambda view: view.status == "closed")
