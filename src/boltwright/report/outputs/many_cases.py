"""Many cases at a glance: one table for the terminal, and JUnit XML for CI."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import field
from xml.etree import ElementTree

from boltwright.errors import InputError
from boltwright.frozen import frozen
from boltwright.report.wording.columns import aligned
from boltwright.report.wording.headline import headline
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import factor_text
from boltwright.report.wording.rule_change import rule_change_in_short
from boltwright.report.wording.second_opinion import after_verdict
from boltwright.review.review import Review

# As in the exit status, nothing but a pass is a success.
_ELEMENTS = {
    "fail": "failure",
    "waived": "failure",
    "incomplete": "error",
    "error": "error",
    "not_applicable": "skipped",
}
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@frozen
class CaseLine:
    name: str
    verdict: str  # or "error"
    words: str
    approval: str = ""
    governing: str = ""
    checks: list[tuple[str, str, str]] = field(default_factory=list)  # name, status and what was found
    rule_change: str = ""  # since it was signed
    is_project: bool = False

    @classmethod
    def of(cls, name: str, review: Review) -> "CaseLine":
        calculation, checks = review.calculation, []
        for outcome in calculation.outcomes.values():
            check, sides = (
                outcome.check,
                Readings(calculation.scope, outcome.row).sides(outcome) if outcome.status == "fail" else None,
            )
            found = [f"{sides.value} {sides.relation} {sides.limit}." if sides else "", *map(str, outcome.gaps)]
            found += [f"Row {calculation.row_id(outcome.row)}."] * outcome.varies
            found += [check.reason if outcome.status == "not_applicable" else check.remedy * (outcome.status == "fail")]
            checks.append((f"{check.id} {check.title}", review.status(outcome), " ".join(filter(None, found))))
        most = calculation.governing
        governing = f"{most.check.id} {percent(most.utilisation)}" if most else ""
        if calculation.verdict == "pass" and (reserve := review.reserve):
            governing = f"{reserve.check or reserve.limit}, reserve {factor_text(reserve.factor)}"
        state, change = review.approval.state, rule_change_in_short(review)
        words = headline(calculation) + after_verdict(calculation)
        if review.approval.blocking:
            from boltwright.report.wording.findings import tally

            words += f" {tally(review.findings)}."
        if any(each.has_lapsed for each in review.findings):
            words += " Approved under 0.1.0 past a rejection that was never withdrawn."
        return cls(name, calculation.verdict, words, state, governing, checks, change)

    @classmethod
    def of_error(cls, name: str, error: InputError, is_project: bool = False) -> "CaseLine":
        return cls(name, "error", str(error), is_project=is_project)


def as_table(lines: Sequence[CaseLine]) -> str:
    tallies = []
    for noun, is_project in (("case", False), ("project", True)):
        counts = Counter(line.verdict for line in lines if line.is_project == is_project)
        tally = ", ".join(f"{counts[each]} {each}" for each in ("pass", "fail", "incomplete", "error") if counts[each])
        tallies += [f"{counts.total()} {noun}{'s' * (counts.total() != 1)}: {tally}."] if counts else []
    return "\n".join([*table_lines(lines, "Case"), "", " ".join(tallies), ""])


def table_lines(lines: Sequence[CaseLine], heading: str) -> list[str]:
    rows = [["Verdict", heading, "Governing", "Approval", ""]]
    for line in lines:
        words = "Bad input." if line.verdict == "error" else line.words
        rows.append([line.verdict.upper(), line.name, line.governing, line.approval, words])
    changes = aligned([[line.name, line.approval, line.rule_change] for line in lines if line.rule_change])
    changes = ["", "Unchanged, but signed under other rules:", *(f"  {each}" for each in changes)] if changes else []
    return [*aligned(rows), *changes]


def as_junit(lines: Sequence[CaseLine]) -> bytes:
    """A suite for each case, with a test for each check and one for the verdict."""

    def add(parent: ElementTree.Element, tag: str, **attributes: str) -> ElementTree.Element:
        return ElementTree.SubElement(
            parent, tag, {key: _NOT_IN_XML.sub("?", each) for key, each in attributes.items()}
        )

    root = ElementTree.Element("testsuites", name="boltwright")
    for line in lines:
        suite = add(root, "testsuite", name=line.name)
        for name, status, message in [("Verdict", line.verdict, line.words), *line.checks]:
            test = add(suite, "testcase", classname=line.name, name=name)
            if status == "not_applicable":
                add(test, _ELEMENTS[status], message=message)
            elif status != "pass":
                trouble = add(test, _ELEMENTS[status], message=message, type=status)
                trouble.text = trouble.get("message")  # GitLab shows the text alone
    for element in (root, *root):
        for key, tag in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            element.set(key, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"
