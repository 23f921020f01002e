"""The chapters of a project's report that stand before those of its joints."""

from collections.abc import Mapping

from markupsafe import Markup

from boltwright.case.placeholders import printable_description
from boltwright.files.prose import prose_html
from boltwright.frozen import frozen
from boltwright.language.speaking import _, of_rule, said
from boltwright.project.review import ProjectReview
from boltwright.report.views.project.history import RevisionLine, revision_history
from boltwright.report.views.project.joint_lines import JointLine, JointName, joint_line, least_reserve
from boltwright.report.views.project.shared import SharedAssumption, shared_assumptions
from boltwright.report.wording.coverage import LEFT_OUT, TWICE, UNTAKEN, coverage_sections
from boltwright.report.wording.inline import data_address
from boltwright.review.review import Review


@frozen
class Method:
    title: str
    notice: str
    joints: list[JointName]


@frozen
class ProjectView:
    description: Markup
    joints: list[JointLine]
    methods: list[Method]
    least: JointLine | None  # in reserve
    all_have_reserve: bool
    failing: list[JointName]
    waived: list[JointName]  # that fail only in checks that are waived
    incomplete: list[JointName]
    fragile: list[JointName]  # whose pass does not survive their ranges
    not_assessed: dict[str, list[JointName]]
    coverage: dict[str, list[str]]  # by heading
    other_files: list[str]
    notes_on_reading: list[str]
    shared: dict[str, list[SharedAssumption]]  # by file
    history: list[RevisionLine]

    @property
    def has_open_points(self) -> bool:
        return bool(self.not_assessed or self.coverage or self.other_files or any(each.gaps for each in self.joints))

    @property
    def symbols(self) -> dict[Markup, str]:
        """Those of the torque sheet, with their titles."""
        stated = (
            entry
            for each in self.joints
            for entry in (each.assembly.tolerance, *each.assembly.method, *each.assembly.friction)
        )
        return {each.symbol: each.title for each in stated if each and each.symbol}

    @property
    def has_waivers(self) -> bool:
        return any(each.waivers for each in self.joints)


def project_view(review: ProjectReview, joints: Mapping[JointName, Review], units: str) -> ProjectView:
    project, named = review.project, {each.name: each for each in joints}
    lines = [joint_line(joint, each, units) for joint, each in joints.items()]
    headings: dict[str, str] = {
        UNTAKEN: _("Loads taken by no joint"),
        LEFT_OUT: _("Loads left out on purpose"),
        TWICE: _("Loads taken twice"),
    }
    by_heading = {headings[title]: parts for title, parts in coverage_sections(review).items() if parts}
    return ProjectView(
        description=Markup(
            prose_html(printable_description(project), lambda name: data_address(project.pictures.get(name)) or None)
        ),
        joints=lines,
        methods=_methods(joints),
        least=least_reserve(lines),
        all_have_reserve=all(each.reserve for each in lines),
        failing=[each.joint for each in lines if each.verdict == "fail" and not each.is_waived],
        waived=[each.joint for each in lines if each.is_waived],
        incomplete=[each.joint for each in lines if each.verdict == "incomplete"],
        fragile=[joint for joint, each in joints.items() if _passes_only_as_stated(each)],
        not_assessed={said(what): [named[each] for each in names] for what, names in review.not_assessed.items()},
        coverage={heading: list(map(said, parts)) for heading, parts in by_heading.items()},
        other_files=list(project.other_files),
        notes_on_reading=list(map(said, project.notes_on_reading)),
        shared=shared_assumptions({joint: each.calculation for joint, each in joints.items()}, units),
        history=revision_history(review),
    )


def _methods(joints: Mapping[JointName, Review]) -> list[Method]:
    methods: dict[str, Method] = {}
    for joint, review in joints.items():
        procedure = review.calculation.case.procedure
        method = Method(of_rule(procedure.title), of_rule(procedure.notice), [])
        methods.setdefault(procedure.title, method).joints.append(joint)
    return list(methods.values())


def _passes_only_as_stated(review: Review) -> bool:
    if review.calculation.verdict != "pass" or not review.calculation.outcomes:
        return False
    search = review.brief_audit.ranges
    return search is not None and search.verdict != "pass"
