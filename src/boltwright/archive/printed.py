"""Compares what a report's pages say with its record, where the pages cannot be made again.

The patterns must go on reading the pages of every release. A new layout adds to them, and removes none.
"""

import html
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

from boltwright.archive.pages import hides_text, page_texts
from boltwright.frozen import frozen
from boltwright.report.wording.inline import unit_html
from boltwright.review.approval import Approval
from boltwright.review.review import Review
from boltwright.units.display import ALL_DIGITS, show
from boltwright.units.unit import Unit

_NUMBER = r"(−?\d+(?:\.\d+)?)(?:\s*×\s*10\s*(−?\d+))?"
_STATUS = r"\b(PASS|FAIL|INCOMPLETE|WAIVED)$"
_BANNER = re.compile(r"^(PASS|FAIL|INCOMPLETE)\s+(?:All\s|The\sone\s|\d+\sof\s|Not\severything|Nothing\shas)", re.M)
_CHECKS_HEADING = "Check Value Limit Utilisation Status"
_APPROVAL_HEADING = "Role Name Date Decision and signature"
_ROUNDING = 5.1e-4  # four significant digits
_CAN_HIDE = re.compile(r"\b(display|content|visibility|position|opacity|float|text-transform|font|page)\b")
_FRAME = ("report.html", "base.html", "summary.html", "parts.html")


Parts = dict[str, tuple[str, Callable[[], Iterator[str]]]]  # each with the template that prints it


@frozen
class Face:
    """What the report of a case and that of a project both say of the whole."""

    title: str
    document: Mapping[str, str]
    verdict: str
    approval: Approval
    fingerprint: str


@frozen
class Printed:
    pdf: bytes
    pages: Mapping[int, str]  # the text of those that are compared, by their number
    face: Face
    own_templates: Mapping[str, str]  # by name

    def parts(self) -> Parts:
        return {
            "the title block": ("title-block.html", self._title_block),
            "the verdict": ("checks.html", self._verdict),
            **self.own_parts(),
            "the signers' names": ("approval.html", self._signers),
            "the foot of every page": ("", self._feet),
            "that no text of the summary is hidden": ("*", self._hidden_text),
        }

    def own_parts(self) -> Parts:
        return {}

    def page_name(self, number: int) -> str:
        return f"page {number}"

    def compare(self) -> tuple[list[str], list[str], list[str]]:
        """What differs, the parts that were compared, and those that own templates keep from being compared."""
        differences, compared, left_out = [], [], []
        for part, (template, comparison) in self.parts().items():
            found = list(comparison())
            if found and self._may_be_redrawn(template):
                left_out.append(part)
            else:
                compared.append(part)
                differences += found
        return differences, compared, left_out

    def _may_be_redrawn(self, template: str) -> bool:
        return any(
            template == "*" or name in (template, *_FRAME) or (name.endswith(".css") and _CAN_HIDE.search(text))
            for name, text in self.own_templates.items()
        ) or (bool(template) and not self._summary_ends and bool(self.own_templates))

    @cached_property
    def _summary_ends(self) -> int:
        """The number of the page with the approval block, or 0."""
        return next((number for number, text in self.pages.items() if _APPROVAL_HEADING in text), 0)

    @cached_property
    def _summary_pages(self) -> list[int]:
        return [number for number in self.pages if number <= self._summary_ends] or list(self.pages)[:1]

    @cached_property
    def _summary(self) -> str:
        return "\n".join(self.pages[number] for number in self._summary_pages)

    def _title_block(self) -> Iterator[str]:
        face, head = self.face, squeezed(_BANNER.split(self._summary)[0])
        if squeezed(face.title) not in head:
            yield "the title is not the record's"
        cells = (face.document.get(key, "–") for key in ("number", "revision", "date", "project", "author"))
        if squeezed("".join(["Author", *cells])) not in head:
            yield "the title block is not the record's"

    def _verdict(self) -> Iterator[str]:
        verdict = self.face.verdict.upper()
        if _BANNER.findall(self._summary) != [verdict]:
            yield f"the verdict is not printed as {verdict}"

    def _signers(self) -> Iterator[str]:
        approval, block = self.face.approval, squeezed(self._summary.partition(_APPROVAL_HEADING)[2])
        state = approval.state + ", not approved" * (approval.state != "approved")
        if squeezed(f"approval {state}") not in squeezed(self._summary).lower():
            yield f"the approval is not printed as {approval.state}"
        records = [each.record for each in approval.standing]
        for record in records:
            if squeezed(f"{record.role.title()} {record.name} {record.date} {record.decision.title()}s.") not in block:
                yield f"{record.name} is not printed as {record.role}"
        if len(re.findall(r"\d(?:Accepts|Rejects)\.", block)) > len(records):
            yield "a signature is printed that the record lacks"
        if block.count("AuthenticatedbyanSSH") > sum(bool(record.signature) for record in records):
            yield "a name is printed as authenticated that has no key"

    def _feet(self) -> Iterator[str]:
        state, verdict = self.face.approval.state, self.face.verdict
        foot = (
            f"{state.upper()}{', not approved' * (state != 'approved')} · Verdict: {verdict.upper()}"
            f"{', waived' * (verdict == 'fail' and state == 'approved')} "
            f"Content {self.face.fingerprint[:12]}"
        )
        for number, text in self.pages.items():
            place = f"Page {number} of {len(self.pages)}"
            if not re.search(rf"(?<!\S){loose(foot + place)}(?!\d)", text):
                yield f"the foot of page {number} lacks the record's status or '{place}'"
                return

    def _pages_to_be_seen(self) -> list[int]:
        return self._summary_pages

    def _hidden_text(self) -> Iterator[str]:
        for number in self._pages_to_be_seen():
            if hides_text(self.pdf, number - 1):
                yield f"page {number} has text that is covered or invisible"


@frozen
class PrintedPages(Printed):
    """Of a case."""

    review: Review
    units: str

    @classmethod
    def of(
        cls,
        pdf: bytes,
        review: Review,
        units: str,
        own_templates: Mapping[str, str],
        pages: Mapping[int, str] | None = None,
    ) -> "PrintedPages":
        calculation, case = review.calculation, review.calculation.case
        face = Face(case.title, case.document, calculation.verdict, review.approval, review.snapshot["fingerprint"])
        return cls(
            pdf, dict(enumerate(page_texts(pdf), 1)) if pages is None else pages, face, own_templates, review, units
        )

    def own_parts(self) -> Parts:
        return {
            "each check's numbers and status": ("checks.html", self._checks),
            "the specification's numbers": ("specification.html", self._specification),
        }

    def _checks(self) -> Iterator[str]:
        rest = self._summary.partition(_CHECKS_HEADING)[2]
        for name, outcome in self.review.calculation.outcomes.items():
            if outcome.status == "not_applicable":
                continue
            status = self.review.status(outcome).upper()
            row = re.search(rf"^{loose(name)}\s(.*?){_STATUS}", rest, re.M | re.S)
            if row is None or row[2] != status:
                yield f"{name} is not printed as {status}"
            elif not self._has_numbers(row[1], name):
                yield f"{name} is printed with other numbers"
            rest = rest[row.end() :] if row else rest

    def _has_numbers(self, row: str, name: str) -> bool:
        entry = self.review.snapshot["checks"][name]
        comparison = self.review.calculation.outcomes[name].check.comparison
        if comparison is None or "value" not in entry:
            return True
        quantity = rf"{_NUMBER}\s*{self._unit(comparison.unit)}"
        found = re.search(rf"(?<!\S){quantity}\s*[<>≤≥]\s*{quantity}\s*(?:(>\s*)?([−-]?\d+(?:\.\d+)?)\s*%)?\s*$", row)
        if found is None:
            return False
        share = entry["utilisation"]
        if share is None or found[6] is None:
            has_share = share is None and found[6] is None
        else:
            has_share = share >= 100 if found[5] else _rounds_to(100 * share, found[6])
        return (
            has_share
            and self._is(entry["value"], comparison.unit, found[1], found[2])
            and self._is(entry["limit"], comparison.unit, found[3], found[4])
        )

    def _specification(self) -> Iterator[str]:
        calculation = self.review.calculation
        for name in calculation.case.procedure.summary:
            value, entry = calculation.scope.values[name], self.review.snapshot["symbols"].get(name, {})
            if value.data.ndim or value.rule.kind not in ("number", "integer") or entry.get("value") is None:
                continue
            pattern = rf"{loose(plain(value.rule.symbol.html()))}\s+{_NUMBER}\s*{self._unit(value.rule.unit)}"
            printed = re.findall(pattern, self._summary)
            if not any(self._is(entry["value"], value.rule.unit, *each) for each in printed):
                yield f"{name} is not printed as recorded"

    def _unit(self, unit: Unit) -> str:
        return loose(plain(unit_html(show(1, unit, system=self.units).unit)))

    def _is(self, value: float, unit: Unit, digits: str, exponent: str | None) -> bool:
        expected = show(value, unit, ALL_DIGITS, self.units).number
        printed = float(f"{digits}e{exponent or 0}".replace("−", "-"))
        return abs(printed - expected) <= _ROUNDING * abs(expected) and (bool(exponent) or _rounds_to(expected, digits))


def _rounds_to(number: float, digits: str) -> bool:
    last_digit = 10.0 ** -len(digits.partition(".")[2])
    return abs(float(digits.replace("−", "-")) - number) <= 0.501 * last_digit + 1e-9 * abs(number)


def squeezed(text: str) -> str:
    return "".join(text.split())


def plain(markup: str) -> str:
    return html.unescape(re.sub("<[^>]*>", "", str(markup)))


def loose(text: str) -> str:
    """A pattern that lets the text break anywhere."""
    return r"\s*".join(map(re.escape, squeezed(text)))
