"""A project's joints and its verdict, for a terminal."""

from collections import Counter
from collections.abc import Sequence

from boltwright.language.composing import sentences
from boltwright.language.phrases import counted, joined, phrase
from boltwright.project.parts import in_brief
from boltwright.project.placeholders import placeholder_lines
from boltwright.project.review import ProjectReview
from boltwright.report.outputs.many_cases import CaseLine, table_lines
from boltwright.report.outputs.project_signing import approval_lines
from boltwright.report.wording.coverage import count_of, coverage_sections, in_sum
from boltwright.report.wording.findings import finding_lines
from boltwright.report.wording.interpolation import interpolation_in_joints
from boltwright.report.wording.second_opinion import of_joints, remedies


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
        "To note": [*project.notes_on_reading, *placeholder_lines(project)],
        "Findings": finding_lines(review.approval.findings, review.briefs),
        "Approval": approval_lines(review),
    }
    for title, entries in sections.items():
        lines += ["", f"{title}:", *(f"  {' '.join(entry.splitlines())}" for entry in entries)] if entries else []
    verdict = f"Verdict: {review.verdict.upper()}. {project_headline(review)}{remedies(review.briefs)}"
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
        phrase("Not assessed: {names}."): joined(", ", map(_on_one_line, review.not_assessed)),
        phrase("Unusual values in: {names}."): in_brief(name for name, each in review.briefs.items() if each.unusual),
        phrase("The pass does not survive the inputs' ranges in: {names}."): in_brief(
            name for name, each in review.briefs.items() if each.is_overturned
        ),
        phrase("Taken by no joint: {names}."): in_sum([each for each in coverage.untaken if not each.reason]),
        phrase("Left out on purpose: {names}."): in_sum([each for each in coverage.untaken if each.reason]),
        phrase("Taken twice: {names}."): in_sum(list(coverage.twice)),
        phrase("Not read as a joint: {names}."): in_brief(review.project.other_files),
    }
    return sentences(
        _tally(review),
        of_joints(review.briefs),
        *(phrase(words, names=_on_one_line(text)) for words, text in beside.items() if text),
        *interpolation_in_joints(review.briefs),
    )


def _on_one_line(text: str) -> str:
    return text if (line := " ".join(text.split())) == text else line


def _tally(review: ProjectReview) -> str:
    counts, total = Counter(each.verdict for each in review.briefs.values()), len(review.reviews)
    failed, undecided, joints = counts["fail"], counts["incomplete"], count_of(total, "joints")
    if failed and undecided:
        failing = counted("{count} of {joints} fails", "{count} of {joints} fail", failed, joints=joints)
        return counted(
            "{failing}, and {count} is incomplete.",
            "{failing}, and {count} are incomplete.",
            undecided,
            failing=failing,
        )
    if failed:
        return counted("{count} of {joints} fails.", "{count} of {joints} fail.", failed, joints=joints)
    if undecided:
        return counted(
            "{count} of {joints} is incomplete.", "{count} of {joints} are incomplete.", undecided, joints=joints
        )
    return counted("The one joint passes.", "All {count} joints pass.", total)
