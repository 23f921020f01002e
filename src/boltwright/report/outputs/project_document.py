"""The report of a project: its own chapters, then each joint's report."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from boltwright.case.model import Layout
from boltwright.files.prose import prose_html
from boltwright.project.review import ProjectReview
from boltwright.report.outputs.case_document import report_document
from boltwright.report.outputs.project_text import project_headline
from boltwright.report.printing.binder import Binder, Volume
from boltwright.report.printing.document import Document
from boltwright.report.views.project.history import revision_history
from boltwright.report.views.project.joint_lines import JointName, joint_line, least_reserve
from boltwright.report.views.project.shared import load_files, shared_assumptions
from boltwright.report.wording.coverage import coverage_sections
from boltwright.report.wording.findings import FindingView, finding_views, subjects_of
from boltwright.report.wording.inline import data_address
from boltwright.report.wording.review import approval_content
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
        "approval": review.approval.state,
    }
    document = partial(report_document, review, own, earlier=diff.earlier(joint.name) if diff else None)
    return Volume(document, joint.anchor, f"{joint.number}  {joint.title}", head)


def _chapters(
    review: ProjectReview, joints: dict[JointName, Review], layout: Layout, diff: "ProjectDiff | None"
) -> dict[str, Any]:
    project, approval, named = review.project, review.approval, {each.name: each for each in joints}
    lines = [joint_line(joint, each, layout.units) for joint, each in joints.items()]
    changes = None
    if diff:
        from boltwright.report.views.project.changes import changes_view

        changes = changes_view(diff, layout.units)
    pictures, calculations = project.pictures, {joint: each.calculation for joint, each in joints.items()}
    return {
        "description": Markup(prose_html(project.description, lambda name: data_address(pictures.get(name)) or None)),
        "procedure": {"title": f"{len(lines)} joint{'s' * (len(lines) != 1)}"},
        "headline": project_headline(review),
        "checks": [],
        "joints": lines,
        "notices": {each.case.procedure.title: each.case.procedure.notice for each in calculations.values()},
        "least": least_reserve(lines),
        "fragile": [joint for joint, each in joints.items() if _passes_only_as_stated(each)],
        "not_assessed": {subject: [named[each] for each in names] for subject, names in review.not_assessed.items()},
        "coverage": {title: parts for title, parts in coverage_sections(review).items() if parts},
        "other_files": project.other_files,
        "findings": _findings(review),
        "signoffs": approval_content(approval) | {"rule_change": [] if approval.reasons else None},
        "shared": shared_assumptions(calculations, layout.units),
        "load_files": load_files(calculations),
        "history": revision_history(review),
        "changes": changes,
    }


def _passes_only_as_stated(review: Review) -> bool:
    if review.calculation.verdict != "pass" or not review.calculation.outcomes:
        return False
    search = review.brief_audit.ranges
    return search is not None and search.verdict != "pass"


def _findings(review: ProjectReview) -> list[FindingView]:
    """The project's own, then each joint's; those that are closed come last."""
    views = finding_views(review.approval.findings, review.reviews)
    for name, each in review.reviews.items():
        views += finding_views(each.findings, subjects_of(each), name) if each.findings else []
    return sorted(views, key=lambda view: view.status == "closed")
