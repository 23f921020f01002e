"""Each joint as a line of the project's tables."""

from boltwright.frozen import frozen
from boltwright.report.views.checks import CheckRow, check_row
from boltwright.report.views.project.assembly import Assembly, assembly_of
from boltwright.report.wording.reserve import ReserveView, reserve_view
from boltwright.review.review import Review


@frozen
class JointName:
    number: int
    name: str
    title: str
    anchor: str

    @classmethod
    def of(cls, number: int, name: str, review: Review) -> "JointName":
        return cls(number, name, review.calculation.case.title, f"joint-{number}")


@frozen
class JointLine:
    joint: JointName
    procedure: str
    revision: str
    verdict: str
    approval: str
    assembly: Assembly
    governing: CheckRow | None  # what ends the reserve of a joint that passes, or else the most utilised
    load_case: str
    reserve: ReserveView | None
    waivers: list[CheckRow]
    is_waived: bool  # it fails, but only in checks that are waived
    gaps: list[str]
    fingerprint: str


def joint_line(joint: JointName, review: Review, units: str) -> JointLine:
    calculation, reserve = review.calculation, reserve_view(review)
    governing, outcomes = calculation.governing, calculation.outcomes
    load_case = (
        calculation.row_id(governing.row) if governing and (governing.varies or calculation.row_count == 1) else ""
    )
    if reserve and reserve.reserve and reserve.reserve.check and reserve.replaces_governing:
        governing, load_case = outcomes[reserve.reserve.check], reserve.reserve.row
    failing = [review.status(each) for each in outcomes.values() if each.status == "fail"]
    return JointLine(
        joint=joint,
        procedure=calculation.case.procedure.title,
        revision=calculation.case.document.get("revision", ""),
        verdict=calculation.verdict,
        approval=review.approval.state,
        assembly=assembly_of(calculation, units),
        governing=check_row(review, governing, units, None) if governing else None,
        load_case=load_case,
        reserve=reserve,
        waivers=[check_row(review, outcomes[name], units, None) for name in review.waivers],
        is_waived=set(failing) == {"waived"},
        gaps=list(map(str, calculation.gaps)),
        fingerprint=review.snapshot["fingerprint"],
    )


def least_reserve(lines: list[JointLine]) -> JointLine | None:
    """Of the joints that have one. None if a joint fails without one, since that has less than any."""
    if any(line.verdict == "fail" and not (line.reserve and line.reserve.reserve) for line in lines):
        return None
    factors = {
        index: line.reserve.reserve.factor for index, line in enumerate(lines) if line.reserve and line.reserve.reserve
    }
    return lines[min(factors, key=factors.__getitem__)] if factors else None
