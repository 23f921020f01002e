"""Each joint as a line of the project's tables."""

from markupsafe import Markup

from boltwright.engine.checks import Outcome
from boltwright.frozen import frozen
from boltwright.language.speaking import decimals, of_rule, said
from boltwright.report.views.project.assembly import Assembly, assembly_of
from boltwright.report.wording.inline import with_symbols
from boltwright.report.wording.project import STATES, VERDICTS
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import factor_text, stands_for_governing, why_no_reserve
from boltwright.review.reserve import Reserve
from boltwright.review.review import Review
from boltwright.review.waivers import WaiverState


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
class Check:
    id: str
    title: Markup
    status: str
    percent: str
    waiver: WaiverState | None


@frozen
class JointLine:
    joint: JointName
    verdict: str
    verdict_word: str
    approval: str
    approval_word: str
    assembly: Assembly
    governing: Check | None  # what ends the reserve of a joint that passes, or else the most utilised
    load_case: str
    reserve: Reserve | None
    factor: str  # of the reserve
    why_no_reserve: str
    waivers: list[Check]
    is_waived: bool  # it fails, but only in checks that are waived
    gaps: list[str]


def joint_line(joint: JointName, review: Review, units: str) -> JointLine:
    calculation, reserve, state = review.calculation, review.reserve, review.approval.state
    governing, outcomes = calculation.governing, calculation.outcomes
    load_case = (
        calculation.row_id(governing.row) if governing and (governing.varies or calculation.row_count == 1) else ""
    )
    if reserve and reserve.check and stands_for_governing(review):
        governing, load_case = outcomes[reserve.check], reserve.row

    def check(outcome: Outcome) -> Check:
        name, readings = outcome.check.id, Readings(calculation.scope, outcome.row, units)
        title = with_symbols(of_rule(outcome.check.title), readings)
        used = decimals(percent(outcome.utilisation))
        return Check(name, title, review.status(outcome), used, review.waivers.get(name))

    failing = [review.status(each) for each in outcomes.values() if each.status == "fail"]
    return JointLine(
        joint=joint,
        verdict=calculation.verdict,
        verdict_word=said(VERDICTS[calculation.verdict]),
        approval=state,
        approval_word=said(STATES[state]),
        assembly=assembly_of(calculation, units),
        governing=check(governing) if governing else None,
        load_case=load_case,
        reserve=reserve,
        factor=decimals(factor_text(reserve.factor)) if reserve else "",
        why_no_reserve=said(why_no_reserve(review)) if outcomes and not reserve else "",
        waivers=[check(outcomes[name]) for name in review.waivers],
        is_waived=set(failing) == {"waived"},
        gaps=[said(each.sentence) for each in calculation.gaps],
    )


def least_reserve(lines: list[JointLine]) -> JointLine | None:
    """Of the joints that have one. None if a joint fails without one, since that has less than any."""
    if any(line.verdict == "fail" and not line.reserve for line in lines):
        return None
    factors = {index: line.reserve.factor for index, line in enumerate(lines) if line.reserve}
    return lines[min(factors, key=factors.__getitem__)] if factors else None
