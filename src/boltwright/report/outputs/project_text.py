"""A project's joints and its verdict, for a terminal."""

from collections import Counter
from collections.abc import Sequence

from boltwright.project.parts import in_brief
from boltwright.project.review import ProjectReview
from boltwright.report.outputs.many_cases import CaseLine, table_lines
from boltwright.report.outputs.project_signing import approval_lines
from boltwright.report.wording.coverage import count_of, coverage_sections, in_sum
from boltwright.report.wording.findings import finding_lines


def project_text(review: ProjectReview, joints: Sequence[CaseLine] = ()) -> str:
    project, joints = review.project, joints or [CaseLine.of(name, each) for name, each in review.reviews.items()]
    lines = [f"{' '.join(project.title.split())}, {count_of(len(joints), 'joints')}", "", *table_lines(joints, "Joint")]
    sections = {
        "Missing inputs": [
            f"{name}: {', '.join(each.missing)}" for name, each in review.briefs.items() if each.missing
        ],
        **coverage_sections(review),
        "Not a joint, so left out": list(project.other_files),
        "Read only as a base": list(project.only_bases),
        "To note": list(project.notes_on_reading),
        "Findings": finding_lines(review.approval.findings, review.briefs),
        "Approval": approval_lines(review),
    }
    for title, entries in sections.items():
        lines += ["", f"{title}:", *(f"  {' '.join(entry.splitlines())}" for entry in entries)] if entries else []
    verdict = f"Verdict: {review.verdict.upper()}. {project_headline(review)}"
    return "\n".join([*lines, "", verdict, ""])


def project_line(name: str, review: ProjectReview) -> CaseLine:
    """What its verdict leaves out stands in JUnit as skipped tests."""
    skipped = [
        (f"{title}: {entry}", "not_applicable", entry)
        for title, entries in (coverage_sections(review) | {"Not read as a joint": review.project.other_files}).items()
        for entry in entries
    ]
    words = f"Project. {project_headline(review)}"
    return CaseLine(name, review.verdict, words, review.approval.state, checks=skipped, is_project=True)


def project_headline(review: ProjectReview) -> str:
    """The tally, and all that the verdict leaves out."""
    coverage = review.coverage
    beside = {
        "Not assessed": ", ".join(review.not_assessed),
        "Unusual values in": in_brief(name for name, each in review.briefs.items() if each.unusual),
        "The pass does not survive the inputs' ranges in": in_brief(
            name for name, each in review.briefs.items() if each.is_overturned
        ),
        "Taken by no joint": in_sum([each for each in coverage.untaken if not each.reason]),
        "Left out on purpose": in_sum([each for each in coverage.untaken if each.reason]),
        "Taken twice": in_sum(list(coverage.twice)),
        "Not read as a joint": in_brief(review.project.other_files),
    }
    return " ".join(
        [_tally(review), *(f"{title}: {' '.join(text.split())}." for title, text in beside.items() if text)]
    )


def _tally(review: ProjectReview) -> str:
    counts, total = Counter(each.verdict for each in review.briefs.values()), len(review.reviews)
    failed, undecided, joints = counts["fail"], counts["incomplete"], count_of(total, "joints")
    incomplete = f"{'is' if undecided == 1 else 'are'} incomplete"
    if failed:
        return f"{failed} of {joints} fail{'s' * (failed == 1)}" + (
            f", and {undecided} {incomplete}." if undecided else "."
        )
    if undecided:
        return f"{undecided} of {joints} {incomplete}."
    return "The one joint passes." if total == 1 else f"All {joints} pass."
