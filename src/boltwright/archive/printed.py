"""Compares what a report's pages say with its record, where the pages cannot be made again.

The patterns must go on reading the pages of every release. A new layout adds to them, and removes none.
"""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property

from markupsafe import escape

from boltwright.archive.pages import hides_text, page_texts
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.language.speaking import _, current, decimals, of_rule, said, translated
from boltwright.report.printing.glyphs import restored
from boltwright.report.views.inputs import symbol_html
from boltwright.report.views.joint import joint_facts
from boltwright.report.wording.findings import finding_views
from boltwright.report.wording.headline import approval_words, foot_words, status_word, tally
from boltwright.report.wording.inline import unit_html, with_symbols
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.reserve import factor_text
from boltwright.report.wording.second_opinion import standing_of
from boltwright.report.wording.settings import specified_html, specified_number
from boltwright.review.approval import PROOF_WORDS, Approval
from boltwright.review.review import Review
from boltwright.units.display import ALL_DIGITS, show
from boltwright.units.unit import Unit

_ENGLISH_TALLY = r"(?:All\s|The\sone\s|\d+\sof\s|Not\severything|Nothing\shas)"
_WORD = r"[^\W\d]+"
_START_OF_PROOF = 20  # characters, which every release prints alike
_START_OF_REASON = 12  # characters; a page may end within the rest
_ROUNDING = 5.1e-4  # four significant digits
_CAN_HIDE = re.compile(r"\b(display|content|visibility|position|opacity|float|text-transform|font|page)\b")
_FRAME = ("report.html", "base.html", "summary.html", "parts.html", "words.html")
_INCLUDED = {
    "checks.html": ("verdict.html",),
    "reserve.html": ("checks.html", "verdict.html"),
    "joint.html": ("checks.html", "joint-parts.html", "joint-pattern.html"),
    "approval.html": ("verdict.html",),
    "findings.html": ("finding-parts.html", "findings-in-brief.html"),
}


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
            template == "*"
            or name in (template, *_FRAME, *_INCLUDED.get(template, ()))
            or (name.endswith(".css") and _CAN_HIDE.search(text))
            for name, text in self.own_templates.items()
        ) or (bool(template) and not self._summary_ends and bool(self.own_templates))

    @cached_property
    def _summary_ends(self) -> int:
        """The number of the page with the approval block, or 0."""
        return next((number for number, text in self.pages.items() if _approval_heading().search(text)), 0)

    @cached_property
    def _summary_pages(self) -> list[int]:
        return [number for number in self.pages if number <= self._summary_ends] or list(self.pages)[:1]

    @cached_property
    def _summary(self) -> str:
        return "\n".join(self.pages[number] for number in self._summary_pages)

    def _title_block(self) -> Iterator[str]:
        face, head = self.face, squeezed(_banner().split(self._summary)[0])
        if squeezed(face.title) not in head:
            yield "the title is not the record's"
        cells = (face.document.get(key, "–") for key in ("number", "revision", "date", "project", "author"))
        if squeezed("".join([_("Author"), *cells])) not in head:
            yield "the title block is not the record's"

    def _verdict(self) -> Iterator[str]:
        printed = [squeezed(each) for each in _banner().findall(self._above_the_table)]
        if printed != [squeezed(status_word(self.face.verdict))]:
            yield f"the verdict is not printed as {self.face.verdict.upper()}"

    @cached_property
    def _above_the_table(self) -> str:
        """Where only the verdict's own word begins a line. In English, the sentence after it tells it anywhere."""
        if current().code == "en":
            return self._summary
        first = _banner().search(self._summary)
        table = _checks_heading().search(self._summary)
        return self._summary[: table.start() if table else first.end() if first else 0]

    def _signers(self) -> Iterator[str]:
        approval, summary = self.face.approval, self._summary
        printed = {
            state
            for state, words in approval_words().items()
            if re.search(rf"(?<!\S){loose(_('Approval') + words)}(?!\w)", summary, re.I * (state == approval.state))
        }
        if printed != {approval.state}:
            yield f"the approval is not printed as {approval.state}"
        block = squeezed("".join(_approval_heading().split(summary, maxsplit=1)[1:]))
        continued = block + squeezed(self.pages.get(self._summary_ends + 1, ""))  # after long comments
        records = [each.record for each in approval.standing]
        roles = {"author": _("Author"), "checker": _("Checker"), "approver": _("Approver")}
        decisions = {"accept": squeezed(_("Accepts.")), "reject": squeezed(_("Rejects."))}
        for record in records:
            if (
                squeezed(f"{roles[record.role]} {record.name} {record.date}") + decisions[record.decision]
                not in continued
            ):
                yield f"{record.name} is not printed as {record.role}"
        if len(re.findall(rf"\d(?:{'|'.join(map(re.escape, decisions.values()))})", block)) > len(records):
            yield "a signature is printed that the record lacks"
        proof = squeezed(said(PROOF_WORDS["authenticated"]))[:_START_OF_PROOF]
        keys = sum(bool(record.signature) for record in records)
        if block.count(proof[:1].upper() + proof[1:]) > keys + self._keys_of_findings():
            yield "a name is printed as authenticated that has no key"

    def _keys_of_findings(self) -> int:
        """Their records may follow on the same page."""
        acts = (act for each in finding_views(self.face.approval.findings) for act in each.acts)
        return sum(bool(act.proof) for act in acts)

    def _feet(self) -> Iterator[str]:
        status = loose(foot_words(self.face.approval.state, self.face.verdict))
        for number, text in self.pages.items():
            content = rf"{_WORD}\s*{loose(self.face.fingerprint[:12])}"
            place = rf"{_WORD}\s*{number}\s*{_WORD}\s*{len(self.pages)}"
            if not re.search(rf"(?<!\S){status}\s*{content}\s*{place}(?!\d)", text):
                yield f"the foot of page {number} lacks the record's status or 'Page {number} of {len(self.pages)}'"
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
        parts: Parts = {
            "each check's numbers and status": ("checks.html", self._checks),
            "the specification's numbers": ("specification.html", self._specification),
        }
        if self.review.calculation.case.crosscheck:
            parts["the result of the cross-check"] = ("checks.html", self._crosscheck)
        if self.review.waivers:
            parts["who waived"] = ("checks.html", self._waivers)
        if self._describes_the_joint and self._lists_findings:
            parts["the names at the findings"] = ("findings.html", self._findings)
        if self._describes_the_joint or _reserve_pattern().search(self._summary):
            parts["the reserve"] = ("reserve.html", self._reserve)
        if self._describes_the_joint:
            parts["the joint's parts, loads and temperatures"] = ("joint.html", self._joint)
            parts["what is not assessed"] = ("checks.html", self._not_assessed)
        return parts

    @cached_property
    def _describes_the_joint(self) -> bool:
        """The first release's rules have no `describe`, and its pages state the approval once, not twice."""
        approval = squeezed(_("Approval") + approval_words()[self.face.approval.state])
        return bool(self.review.calculation.case.procedure.describe) or squeezed(self._summary).count(approval) > 1

    @cached_property
    def _readings(self) -> Readings:
        calculation = self.review.calculation
        return Readings(calculation.scope, calculation.row, self.units)

    def _verdict(self) -> Iterator[str]:
        yield from Printed._verdict(self)
        counts = re.findall(r"\d+", said(tally(self.review.calculation)))
        banner = _banner(with_tally=False).search(self._summary)
        if banner and re.findall(r"\d+", self._summary[banner.end() :])[: len(counts)] != counts:
            yield "the checks are not counted as recorded"

    def _crosscheck(self) -> Iterator[str]:
        standing = standing_of(self.review.calculation)
        if standing and squeezed(plain(with_symbols(standing.sentence, self._readings))) not in squeezed(self._summary):
            yield "the verdict is printed without the result of the cross-check"

    def _waivers(self) -> Iterator[str]:
        for name, state in self.review.waivers.items():
            waiver, outcome = state.waiver, self.review.calculation.outcomes[name]
            line = (
                rf"{re.escape(squeezed(waiver.by))}[^:]{{0,30}}:{re.escape(squeezed(waiver.reason)[:_START_OF_REASON])}"
            )
            if self.review.status(outcome) == "waived" and not re.search(line, squeezed(self._summary)):
                yield f"{name} is not printed as waived by {waiver.by}"

    @cached_property
    def _text(self) -> str:
        return squeezed("".join(self.pages.values()))

    @cached_property
    def _lists_findings(self) -> bool:
        in_brief = _("The report at standard detail lists all findings whole, with their answers.")
        return bool(self.face.approval.findings) and squeezed(in_brief) not in self._text

    def _findings(self) -> Iterator[str]:
        verbs = {"raise": _("Raised"), "reject": _("Rejected"), "answer": _("Answered"), "close": _("Closed")}
        for finding in finding_views(self.face.approval.findings):
            for act in finding.acts:
                if squeezed(verbs.get(act.kind, _("Accepted")) + act.name) not in self._text:
                    yield f"{act.name} is not printed at finding {finding.id}"

    def _reserve(self) -> Iterator[str]:
        reserve = self.review.reserve
        expected = [decimals(factor_text(reserve.factor))] if reserve else []
        if _reserve_pattern().findall(self._summary) != expected:
            yield "the reserve is not printed as recorded"

    def _joint(self) -> Iterator[str]:
        """The assumptions repeat some of these values, and must not vouch for them."""
        for each in joint_facts(self.review.calculation, self._readings):
            line = loose(plain(each.symbol or escape(each.title)) + plain(each.value))
            if not re.search(rf"{line}(?![\w.,])", self._above_the_assumptions):
                yield f"'{each.title}' is not printed as recorded"

    @cached_property
    def _above_the_assumptions(self) -> str:
        return re.split(rf"(?m)^{loose(_('Assumptions that matter'))}$", self._summary)[0]

    def _not_assessed(self) -> Iterator[str]:
        subjects = ", ".join(map(of_rule, self.review.calculation.not_assessed))
        if subjects and squeezed(_("Not assessed: {subjects}.", subjects=subjects)) not in squeezed(self._summary):
            yield "the verdict is printed without what is not assessed"

    def _checks(self) -> Iterator[str]:
        rest = "".join(_checks_heading().split(self._summary, maxsplit=1)[1:])
        any_status = _one_of(map(status_word, ("pass", "fail", "incomplete", "waived")))
        for name, outcome in self.review.calculation.outcomes.items():
            if outcome.status == "not_applicable":
                continue
            status = self.review.status(outcome)
            row = re.search(rf"^{loose(name)}\s(.*?)\b({any_status})$", rest, re.M | re.S)
            if row is None or squeezed(row[2]) != squeezed(status_word(status)):
                yield f"{name} is not printed as {status.upper()}"
            elif not self._has_numbers(row[1], name):
                yield f"{name} is printed with other numbers"
            rest = rest[row.end() :] if row else rest

    def _has_numbers(self, row: str, name: str) -> bool:
        entry = self.review.snapshot["checks"][name]
        comparison = self.review.calculation.outcomes[name].check.comparison
        if comparison is None or "value" not in entry:
            return True
        quantity = rf"{_number()}\s*{self._unit(comparison.unit)}"
        percent = rf"(>\s*)?([−-]?{_digits()})\s*%"
        found = re.search(rf"(?<!\S){quantity}\s*[<>≤≥]\s*{quantity}\s*(?:{percent})?\s*$", row)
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
                if self._describes_the_joint and self._readings.has(value) and not self._specifies(value):
                    yield f"{name} is not printed as recorded"
                continue
            pattern = rf"{loose(plain(value.rule.symbol.html()))}\s+{_number()}\s*{self._unit(value.rule.unit)}"
            printed = re.findall(pattern, self._above_the_assumptions)
            rounded = specified_number(calculation, value, self._readings).number
            if not any(_read(*each) == rounded or self._is(entry["value"], value.rule.unit, *each) for each in printed):
                yield f"{name} is not printed as recorded"

    def _specifies(self, value: Value) -> bool:
        """Words, and numbers that have a value for each row."""
        shown = plain(specified_html(self.review.calculation, value, self.units, with_rows=True))
        symbol = plain(symbol_html(value, self._readings))
        varies = len(self._readings.extremes(value)) > 1
        label = symbol or of_rule(value.rule.title) + ":" * (not varies)
        return bool(re.search(rf"{loose(label)}\s*:?\s*{loose(shown)}(?![\w.,])", self._above_the_assumptions))

    def _unit(self, unit: Unit) -> str:
        return loose(plain(unit_html(show(1, unit, system=self.units).unit)))

    def _is(self, value: float, unit: Unit, digits: str, exponent: str | None) -> bool:
        expected = show(value, unit, ALL_DIGITS, self.units).number
        printed = _read(digits, exponent)
        return abs(printed - expected) <= _ROUNDING * abs(expected) and (bool(exponent) or _rounds_to(expected, digits))


def _read(digits: str, exponent: str | None = None) -> float:
    return float(f"{digits}e{exponent or 0}".replace("−", "-").replace(current().decimal_mark, "."))


def _rounds_to(number: float, digits: str) -> bool:
    last_digit = 10.0 ** -len(digits.partition(current().decimal_mark)[2])
    return abs(_read(digits) - number) <= 0.501 * last_digit + 1e-9 * abs(number)


def _digits() -> str:
    return rf"\d+(?:{re.escape(current().decimal_mark)}\d+)?"


def _number() -> str:
    return rf"(−?{_digits()})(?:\s*×\s*10\s*(−?\d+))?"


def _one_of(words: Iterable[str]) -> str:
    """The longest first: one language's word for a failure ends with its word for a pass."""
    return "|".join(r"\s+".join(map(re.escape, each.split())) for each in sorted(words, key=len, reverse=True))


def _banner(with_tally: bool = True) -> re.Pattern[str]:
    verdicts = _one_of(map(status_word, ("pass", "fail", "incomplete")))
    return re.compile(rf"^({verdicts})\s+" + _ENGLISH_TALLY * (with_tally and current().code == "en"), re.M)


def _checks_heading() -> re.Pattern[str]:
    return re.compile(loose("".join([_("Check"), _("Value"), _("Limit"), _("Utilisation"), _("Status")])))


def _approval_heading() -> re.Pattern[str]:
    return re.compile(loose("".join([_("Role"), _("Name"), _("Date"), _("Decision and signature")])))


def _reserve_pattern() -> re.Pattern[str]:
    start, _factor, end = plain(translated("<b>Reserve: {factor}</b> times the working loads.")).partition("{factor}")
    return re.compile(rf"{loose(start)}\s*({_digits()})\s*{loose(end)}")


def squeezed(text: str) -> str:
    return restored("".join(text.split()))


def plain(markup: str) -> str:
    return html.unescape(re.sub("<[^>]*>", "", str(markup)))


def loose(text: str) -> str:
    """A pattern that lets the text break anywhere."""
    return r"\s*".join(map(re.escape, squeezed(text)))
